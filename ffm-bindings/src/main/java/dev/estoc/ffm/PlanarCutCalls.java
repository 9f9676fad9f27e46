package dev.estoc.ffm;

import static dev.estoc.ffm.PlanarInputs.SHAPE2;

import dev.estoc.ffm.CutOutputs.Curve;
import dev.estoc.ffm.CutOutputs.Cut;
import dev.estoc.mesh.Halves;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.mesh.Booleans2;
import dev.estoc.planar.mesh.Cuts2;
import dev.estoc.planar.mesh.Line2;
import dev.estoc.planar.mesh.Polygons2;
import dev.estoc.planar.mesh.Section2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.List;

/** Sections, splits, booleans and tilings in the plane. */
final class PlanarCutCalls {
    private PlanarCutCalls() {}

    static void polyline2Sections(
            Polyline2 polyline,
            Vec2 normal,
            Reals offsets,
            double tolerance,
            BuildOptions options,
            MemorySegment sections,
            MemorySegment paths,
            MemorySegment points) {
        List<Section2> found =
                Cuts2.sections(polyline, normal, Inputs.doubles("offsets", offsets), tolerance, options.progress());
        CutOutputs.sections(found.stream().map(PlanarCutCalls::cut).toList(), 2, sections, paths, points);
    }

    private static Cut cut(Section2 section) {
        return new Cut(
                section.side(),
                section.length(),
                section.paths().stream()
                        .map(path -> new Curve(path.closed(), path.length(), DoubleBuffer.wrap(path.points())))
                        .toList());
    }

    static void polyline2Split(Polyline2 polyline, Line2 line, MemorySegment below, MemorySegment above) {
        CutOutputs.halves(SHAPE2, Cuts2.split(polyline, line), below, above);
    }

    static void segment2Split(Segment2 segment, Line2 line, MemorySegment below, MemorySegment above) {
        CutOutputs.halves(SHAPE2, Cuts2.split(segment, line), below, above);
    }

    static void aabb2Split(Aabb2 box, Line2 line, MemorySegment below, MemorySegment above) {
        Halves<Aabb2> halves = Cuts2.split(box, line);
        PlanarOutputs.aabb(below, halves.below().orElse(Aabb2.EMPTY));
        PlanarOutputs.aabb(above, halves.above().orElse(Aabb2.EMPTY));
    }

    static void polyline2Combine(
            int operation,
            Polyline2 first,
            Pose2 firstPose,
            Polyline2 second,
            Pose2 secondPose,
            BuildOptions options,
            MemorySegment result,
            MemorySegment operands,
            MemorySegment parts) {
        CutOutputs.combined(
                SHAPE2,
                Booleans2.combine(
                        CutInputs.operation(operation), first, firstPose, second, secondPose, options.progress()),
                result,
                operands,
                parts);
    }

    static void polyline2Triangulate(Polyline2 polygon, BuildOptions options, MemorySegment mesh) {
        PlanarOutputs.shape(mesh, Polygons2.triangulate(polygon, options.progress()));
    }

    static void polyline2ConvexPieces(Polyline2 polygon, BuildOptions options, MemorySegment pieces) {
        Outputs.handles(pieces, SHAPE2, Polygons2.convexPieces(polygon, options.progress()));
    }
}
