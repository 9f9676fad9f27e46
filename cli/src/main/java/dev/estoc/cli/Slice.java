package dev.estoc.cli;

import dev.estoc.Progress;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.io.picture.Assembly;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.Cuts;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.Plane;
import dev.estoc.mesh.Section;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "slice", description = "Cut a mesh by parallel planes, into outlines or pieces.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Slice extends Verb {
    private static final int MOST_PLANES = 1_000_000;

    /** In a preview the pieces are drawn apart, by gaps that add up to this share of the mesh's extent. */
    private static final double GAPS = 0.6;

    @Parameters(paramLabel = "MESH", description = "The mesh file.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "An .svg file for the outlines, or a mesh file for the capped pieces.")
    Path output;

    @Option(
            names = "--normal",
            paramLabel = "X,Y,Z",
            converter = VectorArgument.class,
            description = "The planes are where normal . point = offset (default: 0,1,0).")
    Vec3 normal = Vec3.Y;

    @Option(names = "--offset", paramLabel = "D", split = ",", description = "The offset of each plane.")
    double[] offsets = {};

    @Option(names = "--count", paramLabel = "N", description = "Or so many planes, evenly spaced (default: 1).")
    @Nullable
    Integer count;

    @Option(names = "--tolerance", paramLabel = "D", description = "A vertex this near to a plane is on it.")
    double tolerance;

    @Option(names = "--keep", paramLabel = "SIDE", description = "Keep only the piece below or above all the planes.")
    String keep = "all";

    @Mixin
    Preview preview;

    @Override
    void run() throws IOException {
        boolean outlines = hasExtension(output, ".svg");
        MeshFormat format = outlines ? null : meshFormat();
        check(outlines);
        TriMesh mesh = load(input);
        DoubleSummaryStatistics heights = heights(mesh);
        double extent = heights.getMax() - heights.getMin();
        int gaps = count == null ? 2 : count + 1;
        double[] planes = offsets.length > 0
                ? Arrays.stream(offsets).sorted().toArray()
                : IntStream.range(1, gaps)
                        .mapToDouble(plane -> heights.getMin() + extent * plane / gaps)
                        .toArray();
        List<TriMesh> pieces = outlines && !preview.isWanted() ? List.of() : pieces(mesh, planes);
        if (format == null) {
            writeOutlines(mesh, planes);
        } else {
            try (ProgressBar bar = bar("Writing")) {
                MeshFiles.write(Assembly.of(pieces).mesh(), output, format, bar);
            }
            streams().print("Wrote " + output + ": " + pieces.size() + (pieces.size() == 1 ? " piece\n" : " pieces\n"));
        }
        if (preview.isWanted()) {
            Vec3 gap = normal.normalize().scale(GAPS * extent / normal.length() / Math.max(pieces.size(), 2));
            preview.draw(
                    this,
                    IntStream.range(0, pieces.size())
                            .mapToObj(index -> moved(pieces.get(index), gap.scale(index)))
                            .toList());
        }
    }

    private MeshFormat meshFormat() {
        try {
            return MeshFormat.of(output);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(unknown.getMessage() + ", or .svg for outlines", unknown);
        }
    }

    private void check(boolean outlines) {
        preview.check();
        requireNotNegative("--tolerance", tolerance);
        if (normal.length() == 0) {
            throw new IllegalArgumentException("--normal must not be zero");
        }
        if (count != null && offsets.length > 0) {
            throw new IllegalArgumentException("give --offset or --count, not both");
        }
        if (count != null && (count < 1 || count > MOST_PLANES)) {
            throw new IllegalArgumentException("--count must be from 1 to " + MOST_PLANES + ", but is " + count);
        }
        if (!List.of("all", "below", "above").contains(keep)) {
            throw new IllegalArgumentException("--keep must be below, above or all, but is " + keep);
        }
        if (outlines && !keep.equals("all")) {
            throw new IllegalArgumentException("--keep chooses among pieces, so it needs a mesh file as the output");
        }
    }

    private DoubleSummaryStatistics heights(TriMesh mesh) {
        double[] xyz = mesh.vertices();
        return Arrays.stream(mesh.faces())
                .mapToDouble(vertex -> normal.dot(new Vec3(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2])))
                .summaryStatistics();
    }

    private void writeOutlines(TriMesh mesh, double[] planes) throws IOException {
        List<Section> sections;
        try (ProgressBar bar = bar("Slicing")) {
            sections = Cuts.sections(mesh, normal, planes, tolerance, bar);
        }
        new SectionSheet(normal, sections).write(planes, output);
        streams()
                .print(String.format(
                        Locale.ROOT,
                        "Wrote %s: sections %d, paths %d, area %.9g%n",
                        output,
                        sections.size(),
                        sections.stream()
                                .mapToInt(section -> section.paths().size())
                                .sum(),
                        sections.stream().mapToDouble(Section::area).sum()));
    }

    private List<TriMesh> pieces(TriMesh mesh, double[] planes) {
        try (ProgressBar bar = bar("Splitting")) {
            if (!keep.equals("all")) {
                boolean below = keep.equals("below");
                Halves<TriMesh> halves = Cuts.split(mesh, plane(planes[below ? 0 : planes.length - 1]), bar);
                return (below ? halves.below() : halves.above()).stream().toList();
            }
            List<TriMesh> pieces = new ArrayList<>();
            divide(mesh, planes, 0, planes.length, pieces, bar);
            return pieces;
        }
    }

    /** Cuts by the middle plane first, so that each face is handled a logarithmic number of times. */
    private void divide(TriMesh mesh, double[] planes, int first, int end, List<TriMesh> pieces, Progress progress) {
        if (first == end) {
            pieces.add(mesh);
            return;
        }
        int middle = (first + end) >>> 1;
        Halves<TriMesh> halves =
                Cuts.split(mesh, plane(planes[middle]), _ -> progress.report((double) first / planes.length));
        halves.below().ifPresent(half -> divide(half, planes, first, middle, pieces, progress));
        halves.above().ifPresent(half -> divide(half, planes, middle + 1, end, pieces, progress));
    }

    private Plane plane(double offset) {
        return new Plane(normal, offset, tolerance);
    }

    private static TriMesh moved(TriMesh mesh, Vec3 shift) {
        double[] vertices = mesh.vertices();
        Arrays.setAll(vertices, at -> vertices[at] + shift.get(at % 3));
        return TriMesh.of(vertices, mesh.faces());
    }
}
