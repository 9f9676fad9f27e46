package dev.estoc.planar.mesh;

import dev.estoc.Progress;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.BooleanResult;
import dev.estoc.mesh.NotClosedException;
import dev.estoc.mesh.csg.Operands;
import dev.estoc.mesh.polygon.Drawing;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Overlay;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.mesh.polygon.Region;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Polyline2;

/**
 * Unions, intersections and differences of polygons with holes, given as closed polylines.
 *
 * <p>A point is in an operand if its winding number is not zero, so a hole must run against its outline, and loops may
 * cross. The result is worked out exactly, and then its new vertices are rounded to the nearest doubles. Its outlines run
 * counter-clockwise and its holes clockwise, one loop after another, and where it touches itself its vertices are
 * duplicated. What has no area is left out, so an empty result is a polyline with no segments.
 *
 * <p>Every method throws {@link NotClosedException} if an operand is neither empty nor {@linkplain Polyline2#isClosed closed}.
 */
public final class Booleans2 {
    private Booleans2() {}

    /** Returns what is in either polygon. */
    public static Polyline2 union(Polyline2 first, Polyline2 second) {
        return combine(BooleanOperation.UNION, first, Pose2.IDENTITY, second, Pose2.IDENTITY)
                .shape();
    }

    /** Returns what is in both polygons. */
    public static Polyline2 intersection(Polyline2 first, Polyline2 second) {
        return combine(BooleanOperation.INTERSECTION, first, Pose2.IDENTITY, second, Pose2.IDENTITY)
                .shape();
    }

    /** Returns what is in the first polygon and not in the second. */
    public static Polyline2 difference(Polyline2 first, Polyline2 second) {
        return combine(BooleanOperation.DIFFERENCE, first, Pose2.IDENTITY, second, Pose2.IDENTITY)
                .shape();
    }

    /** Combines two posed polygons, and says which segment each segment of the result is part of. */
    public static BooleanResult<Polyline2> combine(
            BooleanOperation operation, Polyline2 first, Pose2 firstPose, Polyline2 second, Pose2 secondPose) {
        return combine(operation, first, firstPose, second, secondPose, Progress.NONE);
    }

    /** Combines two posed polygons, and says which segment each segment of the result is part of. */
    public static BooleanResult<Polyline2> combine(
            BooleanOperation operation,
            Polyline2 first,
            Pose2 firstPose,
            Polyline2 second,
            Pose2 secondPose,
            Progress progress) {
        Pace pace = new Pace(progress);
        Drawing both = operand("first", first, firstPose).plus(operand("second", second, secondPose));
        int firstCount = first.segmentCount();
        int count = firstCount + second.segmentCount();
        Overlay overlay = new Overlay(both.vertices(), both.segments(), true, pace);
        int[] inFirst = overlay.windings(0, firstCount);
        int[] inSecond = overlay.windings(firstCount, count);
        Region region =
                new Region(overlay, triangle -> operation.holds(inFirst[triangle] != 0, inSecond[triangle] != 0));
        int[] along = overlay.origins(count);
        Drawing.Builder outlines = new Drawing.Builder();
        Ints origins = new Ints();
        for (int[] loop : region.outlines()) {
            outlines.add(region.points(loop), true);
            for (int edge : loop) {
                origins.add(along[edge]);
            }
        }
        Drawing result = outlines.build();
        Polyline2 shape = Polyline2.of(result.vertices(), result.segments());
        pace.finish();
        return Operands.result(shape, origins.toArray(), firstCount);
    }

    private static Drawing operand(String name, Polyline2 polygon, Pose2 pose) {
        double[] vertices = polygon.vertices();
        for (int at = 0; at < vertices.length; at += 2) {
            Vec2 point = pose.transformPoint(new Vec2(vertices[at], vertices[at + 1]));
            vertices[at] = point.x();
            vertices[at + 1] = point.y();
        }
        return new Drawing(Operands.requireInRange(name + "Pose", vertices, 2), polygon.segments())
                .requireClosed("the " + name + " polyline");
    }
}
