package dev.estoc.cli;

import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.io.ShapeFiles;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The output of a verb whose result is both a mesh and a shape to collide with. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ResultFile {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "A mesh (.obj, .stl, .ply, .off, .gltf or .glb), or the shape itself (.json or .estoc).")
    Path file;

    /** Refuses an unknown extension. Call it before the work. */
    void check() {
        try {
            if (!isShape()) {
                MeshFormat _ = MeshFormat.of(file);
            }
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(unknown.getMessage() + ", or .json or .estoc for a shape", unknown);
        }
    }

    boolean isShape() {
        return Verb.hasExtension(file, ".json") || Verb.hasExtension(file, ".estoc");
    }

    void write(Verb verb, Supplier<TriMesh> mesh, Supplier<Shape> shape) throws IOException {
        if (isShape()) {
            ShapeFiles.write(shape.get(), file);
            return;
        }
        try (ProgressBar bar = verb.bar("Writing")) {
            MeshFiles.write(mesh.get(), file, MeshFormat.of(file), bar);
        }
    }

    void report(Verb verb, String summary) throws IOException {
        verb.streams().print("Wrote " + file + ": " + summary + "\n");
    }
}
