package dev.estoc.cli;

import static dev.estoc.mesh.DecompositionOptions.DEFAULT;

import dev.estoc.io.picture.Assembly;
import dev.estoc.mesh.ConvexDecomposition;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "decompose", description = "Cover a mesh with a few convex hulls.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Decompose extends Verb {
    @Parameters(paramLabel = "MESH", description = "The mesh file.")
    Path input;

    @Mixin
    ResultFile output;

    @Option(names = "--max-hulls", paramLabel = "N", description = "The most hulls (default: ${DEFAULT-VALUE}).")
    int maxHulls = DEFAULT.maxHulls();

    @Option(
            names = "--max-vertices",
            paramLabel = "N",
            description = "The most vertices a hull (default: ${DEFAULT-VALUE}).")
    int maxVertices = DEFAULT.maxVertices();

    @Option(
            names = "--resolution",
            paramLabel = "N",
            description = "Cells along the longest side (default: ${DEFAULT-VALUE}).")
    int resolution = DEFAULT.resolution();

    @Option(
            names = "--concavity",
            paramLabel = "SHARE",
            description = "The share of the volume that is not worth another hull (default: ${DEFAULT-VALUE}).")
    double concavity = DEFAULT.concavity();

    @Mixin
    FillOption fill;

    @Option(
            names = "--downsampling",
            paramLabel = "N",
            description = "Try planes this many cells apart (default: ${DEFAULT-VALUE}).")
    int downsampling = DEFAULT.downsampling();

    @Option(names = "--shrinking", description = "Shrink a hull with too many vertices, instead of growing it.")
    boolean shrinking;

    @Mixin
    Preview preview;

    @Override
    void run() throws IOException {
        output.check();
        preview.check();
        DecompositionOptions options = DEFAULT.withMaxHulls(maxHulls)
                .withMaxVertices(maxVertices)
                .withResolution(resolution)
                .withConcavity(concavity)
                .withFill(fill.get())
                .withDownsampling(downsampling)
                .withEnclosing(!shrinking);
        TriMesh mesh = load(input);
        ConvexDecomposition parts;
        try (ProgressBar bar = bar("Decomposing")) {
            parts = ConvexDecomposition.of(mesh, options.withProgress(bar));
        }
        output.write(this, () -> Assembly.of(parts.hulls()).mesh(), parts::toCompound);
        preview.draw(this, parts.hulls());
        int count = parts.hulls().size();
        output.report(
                this,
                String.format(
                        Locale.ROOT,
                        "%d %s, excess volume %.3g, mesh volume %.3g",
                        count,
                        count == 1 ? "hull" : "hulls",
                        parts.excessVolume(),
                        mesh.volume()));
    }
}
