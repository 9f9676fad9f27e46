package dev.estoc.cli;

import dev.estoc.io.picture.Assembly;
import dev.estoc.io.picture.Renderer;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a verb that can draw its result. */
final class Preview {
    private static final int SAMPLES = 16;

    @Option(names = "--preview", paramLabel = "PNG", description = "Also draw the result, with a colour for each part.")
    @Nullable
    Path file;

    @Option(
            names = "--preview-size",
            paramLabel = "PIXELS",
            description = "That picture's width and height (default: ${DEFAULT-VALUE}).")
    int size = 600;

    /** Refuses bad options. Call it before the work. */
    void check() {
        if (file != null && !Verb.hasExtension(file, ".png")) {
            throw new IllegalArgumentException(file + ": a preview is written as PNG; end the name in .png");
        }
        if (size < 1 || size > Renderer.MOST_PIXELS_A_SIDE) {
            throw new IllegalArgumentException(
                    "--preview-size must be from 1 to " + Renderer.MOST_PIXELS_A_SIDE + ", but is " + size);
        }
    }

    boolean isWanted() {
        return file != null;
    }

    /** Draws meshes, each in its own colour, if a preview was asked for. */
    void draw(Verb verb, List<TriMesh> parts) throws IOException {
        if (isWanted()) {
            draw(verb, Assembly.of(parts));
        }
    }

    /** Draws a mesh, if a preview was asked for. With no faces, it gives the bare background. */
    void draw(Verb verb, Assembly assembly) throws IOException {
        if (file == null) {
            return;
        }
        Assembly drawn = assembly.mesh().faceCount() > 0
                ? assembly
                : Assembly.of(List.of(TriMesh.of(new double[3], new int[3])));
        try (AtomicFile picture = new AtomicFile(file);
                ProgressBar bar = verb.bar("Drawing")) {
            byte[] png = Renderer.render(drawn, size, size, SAMPLES, 0, bar).png();
            picture.output().flush().write(png);
            picture.commit();
        }
    }
}
