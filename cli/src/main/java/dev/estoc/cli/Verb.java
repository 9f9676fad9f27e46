package dev.estoc.cli;

import dev.estoc.io.MeshFiles;
import dev.estoc.io.ShapeFiles;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.ParentCommand;

/** What every verb has. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Verb {
    @ParentCommand
    Main main;

    abstract void run() throws IOException;

    final Streams streams() {
        return main.streams;
    }

    final ProgressBar bar(String label) {
        return bar(label, true);
    }

    final ProgressBar bar(String label, boolean wanted) {
        return new ProgressBar(streams().err(), wanted && streams().errIsTerminal(), label, System::nanoTime);
    }

    final TriMesh load(Path file) throws IOException {
        try (ProgressBar bar = bar("Loading")) {
            return MeshFiles.read(file, BuildOptions.DEFAULT.withProgress(bar));
        }
    }

    final Shape loadShape(Path file) throws IOException {
        try (ProgressBar bar = bar("Loading")) {
            return ShapeFiles.read(file, BuildOptions.DEFAULT.withProgress(bar));
        }
    }

    static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    static void requireNotNegative(String option, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(option + " must be 0 or more, but is " + value);
        }
    }
}
