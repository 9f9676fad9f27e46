package dev.estoc.cli;

import dev.estoc.io.stream.FormatException;
import dev.estoc.io.table.TableReader;
import dev.estoc.query.Reals;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.HullOptions;
import dev.estoc.shape.Hulls;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "hull", description = "Write the convex hull of meshes or points.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Hull extends Verb {
    private static final int BLOCK_ROWS = 4096;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Mesh files, or .csv or .npy tables of x, y, z.")
    List<Path> inputs;

    @Mixin
    ResultFile output;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Keep to this many vertices (default: all).")
    int maxVertices = Integer.MAX_VALUE;

    @Option(names = "--enclosing", description = "Then grow to hold every point, instead of shrinking.")
    boolean enclosing;

    @Option(names = "--flat-allowed", description = "Give flat points a flat hull instead of an error.")
    boolean flatAllowed;

    @Mixin
    Preview preview;

    @Override
    void run() throws IOException {
        output.check();
        preview.check();
        HullOptions options = HullOptions.DEFAULT
                .withMaxVertices(maxVertices)
                .withEnclosing(enclosing)
                .withFlatAllowed(flatAllowed);
        DoubleStream.Builder points = DoubleStream.builder();
        for (Path input : inputs) {
            if (hasExtension(input, ".csv") || hasExtension(input, ".npy")) {
                readTable(input, points);
            } else {
                Arrays.stream(load(input).vertices()).forEach(points);
            }
        }
        TriMesh hull;
        try (ProgressBar bar = bar("Wrapping")) {
            hull = Hulls.of(Reals.of(points.build().toArray()), options.withProgress(bar));
        }
        output.write(this, () -> hull, () -> ConvexHull.of(hull.vertices()));
        preview.draw(this, List.of(hull));
        output.report(
                this,
                String.format(
                        Locale.ROOT,
                        "%d vertices, %d triangles, volume %.9g",
                        hull.vertexCount(),
                        hull.faceCount(),
                        hull.volume()));
    }

    private static void readTable(Path input, DoubleStream.Builder points) throws IOException {
        try (FileChannel file = FileChannel.open(input)) {
            TableReader table = TableReader.of(file);
            int[] columns = QueryVerb.chooseColumns(table, List.of("x", "y", "z"));
            double[] block = new double[3 * BLOCK_ROWS];
            for (int rows = table.read(columns, block); rows > 0; rows = table.read(columns, block)) {
                Arrays.stream(block, 0, 3 * rows).forEach(points);
            }
        } catch (FormatException e) {
            throw new IOException(input + ": " + e.getMessage(), e);
        }
    }
}
