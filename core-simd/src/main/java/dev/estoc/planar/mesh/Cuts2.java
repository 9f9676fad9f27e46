package dev.estoc.planar.mesh;

import dev.estoc.Progress;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.cut.Knife;
import dev.estoc.mesh.cut.Parting;
import dev.estoc.mesh.cut.PolylineCuts;
import dev.estoc.mesh.polygon.Drawing;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import java.util.List;
import java.util.Optional;

/**
 * Sections and splits by lines, which are in the shape's own space. A polyline's closed loops bound whatever they wind
 * round, and its open paths are only curves.
 */
public final class Cuts2 {
    private Cuts2() {}

    /** Returns where a line passes through a polyline. Where segments lie on the line, it passes just below them. */
    public static Section2 section(Polyline2 polyline, Line2 line) {
        return sections(polyline, line.normal(), new double[] {line.offset()}, line.tolerance(), Progress.NONE)
                .getFirst();
    }

    /** Returns the section by each of many parallel lines, which is much quicker than finding them one by one. */
    public static List<Section2> sections(Polyline2 polyline, Vec2 normal, double[] offsets) {
        return sections(polyline, normal, offsets, 0, Progress.NONE);
    }

    /**
     * Returns the section by each of many parallel lines.
     *
     * @param offsets each line's offset, in any order, which is also the order of the result
     * @param tolerance as in a {@link Line2}
     */
    public static List<Section2> sections(
            Polyline2 polyline, Vec2 normal, double[] offsets, double tolerance, Progress progress) {
        return cuts(polyline, new Line2(normal, 0, tolerance)).sections(offsets, new Pace(progress));
    }

    /**
     * Splits a polyline, and closes along the line the loops that it cuts. The halves of a closed polyline are closed and
     * run the way that it does, and their areas add up to its own.
     */
    public static Halves<Polyline2> split(Polyline2 polyline, Line2 line) {
        PolylineCuts cuts = cuts(polyline, line);
        return Parting.of(
                polyline,
                cuts.side(line.offset()),
                () -> positive -> Optional.of(cuts.half(line.offset(), positive))
                        .filter(half -> half.segments().length > 0)
                        .map(half -> Polyline2.of(half.vertices(), half.segments())));
    }

    /** Splits a segment. Both halves run the way that it does. */
    public static Halves<Segment2> split(Segment2 segment, Line2 line) {
        return Parting.ofSegment(
                segment,
                knife(segment.a(), segment.b(), false, line),
                line.offset(),
                ends -> new Segment2(new Vec2(ends[0], ends[1]), new Vec2(ends[2], ends[3])));
    }

    /**
     * Splits a finite box into two boxes. To cut a box at a slant, split the outline of a cuboid.
     *
     * @param line a line whose normal is along an axis
     */
    public static Halves<Aabb2> split(Aabb2 box, Line2 line) {
        return Parting.ofBox(
                box,
                knife(box.min(), box.max(), box.isEmpty(), line),
                line.offset(),
                corners -> new Aabb2(new Vec2(corners[0], corners[1]), new Vec2(corners[2], corners[3])));
    }

    private static PolylineCuts cuts(Polyline2 polyline, Line2 line) {
        return new PolylineCuts(new Drawing(polyline.vertices(), polyline.segments()), normal(line), line.tolerance());
    }

    private static Knife knife(Vec2 a, Vec2 b, boolean empty, Line2 line) {
        double[] points = {a.x(), a.y(), b.x(), b.y()};
        return new Knife(points, empty ? new int[0] : new int[] {0, 1}, normal(line), line.tolerance());
    }

    private static double[] normal(Line2 line) {
        return new double[] {line.normal().x(), line.normal().y()};
    }
}
