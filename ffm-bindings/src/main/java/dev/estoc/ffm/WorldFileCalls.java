package dev.estoc.ffm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.io.WorldFiles;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.DebugLines;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.stream.IntStream;

/** The functions that store worlds, and draw them. */
final class WorldFileCalls {
    /** In the order of the header's numbers. */
    private static final LineKind[] KINDS = LineKind.values();

    private WorldFileCalls() {}

    static void worldSnapshot(HostWorld world, MemorySegment bytes) {
        Outputs.array(bytes, world.spatial().snapshot());
    }

    static void worldToJson(HostWorld world, MemorySegment text) {
        Outputs.array(text, WorldFiles.toJson(world.spatial()).getBytes(UTF_8));
    }

    static void worldRestore(MemorySegment data, long length, MemorySegment world) throws IOException {
        byte[] bytes = Inputs.bytes("data", data, length);
        make(world, options -> WorldFiles.fromBytes(bytes, options));
    }

    static void world2Restore(MemorySegment data, long length, MemorySegment world) throws IOException {
        HostWorld.register(world, WorldFiles.planarFromBytes(Inputs.bytes("data", data, length)));
    }

    static void worldRead(MemorySegment path, MemorySegment world) throws IOException {
        make(world, options -> WorldFiles.read(HostPaths.of(path), options));
    }

    static void world2Read(MemorySegment path, MemorySegment world) throws IOException {
        HostWorld.register(world, WorldFiles.readPlanar(HostPaths.of(path)));
    }

    static void worldWrite(HostWorld world, MemorySegment path) throws IOException {
        WorldFiles.write(world.spatial(), HostPaths.of(path));
    }

    static void worldDebugLines(HostWorld world, int wanted, MemorySegment points, MemorySegment kinds) {
        if (wanted >>> KINDS.length != 0) {
            throw new IllegalArgumentException("wanted is " + wanted + ", but must be made of bits 1 << ESTOC_LINE_*");
        }
        DebugLines lines = world.spatial()
                .debugLines(IntStream.range(0, KINDS.length)
                        .filter(kind -> (wanted >> kind & 1) != 0)
                        .mapToObj(kind -> KINDS[kind])
                        .toArray(LineKind[]::new));
        Outputs.array(points, lines.points());
        Outputs.array(kinds, lines.kinds());
    }

    /** The world's handle owns the memory of its shapes. */
    private static void make(MemorySegment world, ShapeMemory.Maker<World> maker) throws IOException {
        try (ShapeMemory memory = new ShapeMemory()) {
            HostWorld.register(world, maker.make(BuildOptions.DEFAULT.withArena(memory)));
        }
    }
}
