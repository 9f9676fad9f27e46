package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_bridge;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.shape.BuildOptions;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;

/** The run from which the package's start-up cache is made, which holds the classes that it loads. */
final class Training {
    private Training() {}

    /** Takes a folder for scratch files. */
    static void main(String[] arguments) throws IOException {
        Arena arena = Arena.global();
        Bridge.open(estoc_bridge.allocate(arena).address(), false);
        for (String name : Upcalls.NAMES) {
            var _ = Upcalls.stub(name);
        }
        Rehearsal rehearsal = new Rehearsal();
        MemorySegment handle = arena.allocate(Long.BYTES, Long.BYTES);
        for (MeshFormat format : MeshFormat.values()) {
            Path file = Path.of(arguments[0], "mesh." + format.name().replace("_TEXT", ""));
            MeshFiles.write(rehearsal.mesh(), file, format);
            TrimeshCalls.read(arena.allocateFrom(file.toString()), BuildOptions.DEFAULT, handle);
        }
        rehearsal.castRays();
        rehearsal.askTheRest();
        WorldRehearsal.run(rehearsal.mesh());
        WarmUp.prepare();
    }
}
