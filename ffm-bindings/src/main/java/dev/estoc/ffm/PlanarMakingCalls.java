package dev.estoc.ffm;

import static dev.estoc.ffm.PlanarOutputs.shape;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.estoc.ffm.generated.estoc_compound_part2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;

/** The functions that make shapes of the plane. The collector owns their memory. */
final class PlanarMakingCalls {
    private PlanarMakingCalls() {}

    static void ball2Create(double radius, MemorySegment result) {
        shape(result, new Ball2(radius));
    }

    static void cuboid2Create(Vec2 halfExtents, MemorySegment result) {
        shape(result, new Cuboid2(halfExtents));
    }

    static void capsule2Create(double halfHeight, double radius, MemorySegment result) {
        shape(result, new Capsule2(halfHeight, radius));
    }

    static void capsule2Between(Vec2 a, Vec2 b, double radius, MemorySegment result) {
        shape(result, new Capsule2(a, b, radius));
    }

    static void segment2Create(Vec2 a, Vec2 b, MemorySegment result) {
        shape(result, new Segment2(a, b));
    }

    static void triangle2Create(Vec2 a, Vec2 b, Vec2 c, MemorySegment result) {
        shape(result, new Triangle2(a, b, c));
    }

    static void convexHull2Create(Reals points, int maxVertices, MemorySegment result) {
        double[] xy = Inputs.doubles("points", points);
        shape(result, maxVertices == 0 ? ConvexHull2.of(xy) : ConvexHull2.of(xy, maxVertices));
    }

    static void rounded2Create(ConvexShape2 inner, double radius, MemorySegment result) {
        shape(result, inner.rounded(radius));
    }

    static void halfSpace2Create(Vec2 normal, MemorySegment result) {
        shape(result, new HalfSpace2(normal));
    }

    static void polyline2Create(Reals vertices, MemorySegment segments, long count, MemorySegment result) {
        shape(result, Polyline2.of(Inputs.doubles("vertices", vertices), Inputs.ints("segments", segments, count, 2)));
    }

    static void polyline2Through(Reals vertices, boolean closed, MemorySegment result) {
        double[] xy = Inputs.doubles("vertices", vertices);
        shape(result, closed ? Polyline2.closed(xy) : Polyline2.of(xy));
    }

    static void trimesh2Create(Reals vertices, MemorySegment faces, long count, MemorySegment result) {
        shape(result, TriMesh2.of(Inputs.doubles("vertices", vertices), Inputs.ints("faces", faces, count, 3)));
    }

    static void heightField2Create(Reals heights, Vec2 scale, MemorySegment cells, MemorySegment result) {
        long count = Inputs.isNull(cells) ? 0 : Math.max(heights.length() - 1, 0);
        double[] values = Inputs.doubles("heights", heights);
        shape(
                result,
                HeightField2.of(
                        values, scale, Inputs.buffer("cells", cells, count, 1).toArray(JAVA_BYTE)));
    }

    static void voxels2Create(Vec2 origin, Vec2 voxelSize, MemorySegment indices, long count, MemorySegment result) {
        shape(result, Voxels2.of(origin, voxelSize, Inputs.ints("indices", indices, count, 2)));
    }

    static void compound2Create(MemorySegment list, long count, MemorySegment result) {
        shape(
                result,
                Compound2.of(
                        Inputs.list("part_list", list, count, estoc_compound_part2.sizeof(), PlanarMakingCalls::part)));
    }

    private static Compound2.Part part(String name, MemorySegment struct) {
        try (var lease = Handles.lease(PlanarInputs.SHAPE2, name + ".shape", estoc_compound_part2.shape(struct))) {
            return new Compound2.Part(
                    PlanarInputs.pose2(name + ".pose", estoc_compound_part2.pose(struct)), lease.value());
        }
    }
}
