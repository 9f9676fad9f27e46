package dev.estoc.ffm;

import static dev.estoc.ffm.PlanarOutputs.flat;

import dev.estoc.ffm.generated.estoc_shapes_h;
import dev.estoc.planar.math.BoundingSphere2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.CompositeShape2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Rounded2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.SupportFace2;
import dev.estoc.planar.shape.SupportShape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.query.Feature;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The functions that describe or reshape shapes of the plane. */
final class PlanarFactCalls {
    private PlanarFactCalls() {}

    static void shape2Kind(Shape2 shape, MemorySegment kind) {
        Outputs.int32(
                kind,
                switch (shape) {
                    case Ball2 _ -> estoc_shapes_h.ESTOC_SHAPE_BALL();
                    case Cuboid2 _ -> estoc_shapes_h.ESTOC_SHAPE_CUBOID();
                    case Capsule2 _ -> estoc_shapes_h.ESTOC_SHAPE_CAPSULE();
                    case Segment2 _ -> estoc_shapes_h.ESTOC_SHAPE_SEGMENT();
                    case Triangle2 _ -> estoc_shapes_h.ESTOC_SHAPE_TRIANGLE();
                    case ConvexHull2 _ -> estoc_shapes_h.ESTOC_SHAPE_CONVEX_HULL();
                    case Rounded2 _ -> estoc_shapes_h.ESTOC_SHAPE_ROUNDED();
                    case HalfSpace2 _ -> estoc_shapes_h.ESTOC_SHAPE_HALF_SPACE();
                    case TriMesh2 _ -> estoc_shapes_h.ESTOC_SHAPE_TRIMESH();
                    case Polyline2 _ -> estoc_shapes_h.ESTOC_SHAPE_POLYLINE();
                    case HeightField2 _ -> estoc_shapes_h.ESTOC_SHAPE_HEIGHT_FIELD();
                    case Voxels2 _ -> estoc_shapes_h.ESTOC_SHAPE_VOXELS();
                    case Compound2 _ -> estoc_shapes_h.ESTOC_SHAPE_COMPOUND();
                    case SupportShape2 _ -> throw lacks("a kind", shape);
                });
    }

    static void shape2Numbers(Shape2 shape, MemorySegment numbers) {
        Outputs.array(
                numbers,
                switch (shape) {
                    case Ball2 ball -> new double[] {ball.radius()};
                    case Cuboid2 cuboid -> flat(List.of(cuboid.halfExtents()));
                    case Capsule2 capsule -> flat(List.of(capsule.a(), capsule.b()), capsule.radius());
                    case Segment2 segment -> flat(List.of(segment.a(), segment.b()));
                    case Triangle2 triangle -> flat(List.of(triangle.a(), triangle.b(), triangle.c()));
                    case ConvexHull2 hull -> hull.vertices();
                    case Rounded2 rounded -> new double[] {rounded.radius()};
                    case HalfSpace2 half -> flat(List.of(half.normal()));
                    case TriMesh2 mesh -> mesh.vertices();
                    case Polyline2 polyline -> polyline.vertices();
                    case HeightField2 field ->
                        DoubleStream.concat(Arrays.stream(field.heights()), Arrays.stream(flat(List.of(field.scale()))))
                                .toArray();
                    case Voxels2 voxels -> flat(List.of(voxels.origin(), voxels.voxelSize()));
                    default -> throw lacks("numbers", shape);
                });
    }

    static void shape2Indices(Shape2 shape, MemorySegment indices) {
        Outputs.array(
                indices,
                switch (shape) {
                    case TriMesh2 mesh -> mesh.faces();
                    case Polyline2 polyline -> polyline.segments();
                    case Voxels2 voxels -> voxels.indices();
                    case HeightField2 field -> {
                        byte[] cells = field.cells();
                        yield IntStream.range(0, cells.length)
                                .map(cell -> cells[cell])
                                .toArray();
                    }
                    default -> throw lacks("indices", shape);
                });
    }

    private static IllegalArgumentException lacks(String what, Shape2 shape) {
        return new Handles.InvalidHandleException("shape must be one that has " + what + ", but is " + shape);
    }

    static void rounded2Inner(Rounded2 rounded, MemorySegment inner) {
        PlanarOutputs.shape(inner, rounded.inner());
    }

    static void composite2PartCount(CompositeShape2 shape, MemorySegment count) {
        Outputs.int64(count, shape.partCount());
    }

    static void compound2Child(Compound2 compound, int part, MemorySegment pose, MemorySegment shape) {
        if (part < 0 || part >= compound.partCount()) {
            throw new IllegalArgumentException(
                    "part is " + part + ", but there are " + compound.partCount() + ", counted from 0");
        }
        PlanarOutputs.pose(pose, compound.parts().get(part).pose());
        PlanarOutputs.shape(shape, compound.parts().get(part).shape());
    }

    static void heightField2Segment(HeightField2 field, int part, MemorySegment ends) {
        List<Vec2> none = List.of(PlanarOutputs.NOWHERE, PlanarOutputs.NOWHERE);
        Outputs.doubles(
                ends,
                flat(field.segment(part).map(it -> List.of(it.a(), it.b())).orElse(none)));
    }

    static void voxels2PartAt(Voxels2 voxels, int i, int j, MemorySegment part) {
        Outputs.int32(part, voxels.partAt(i, j));
    }

    static void polyline2IsClosed(Polyline2 polyline, MemorySegment closed) {
        Outputs.bool(closed, polyline.isClosed());
    }

    static void polyline2IsInsideOut(Polyline2 polyline, MemorySegment insideOut) {
        Outputs.bool(insideOut, polyline.isInsideOut());
    }

    static void polyline2Reversed(Polyline2 polyline, MemorySegment result) {
        PlanarOutputs.shape(result, polyline.reversed());
    }

    static void polyline2Components(Polyline2 polyline, MemorySegment pieces) {
        Outputs.handles(pieces, PlanarInputs.SHAPE2, polyline.components());
    }

    static void shape2Bounds(Shape2 shape, MemorySegment bounds) {
        PlanarOutputs.aabb(bounds, shape.bounds());
    }

    static void shape2PosedBounds(Shape2 shape, Pose2 pose, MemorySegment bounds) {
        PlanarOutputs.aabb(bounds, shape.bounds(pose));
    }

    static void shape2SweptBounds(Shape2 shape, Pose2 start, Pose2 end, MemorySegment bounds) {
        PlanarOutputs.aabb(bounds, shape.sweptBounds(start, end));
    }

    static void shape2BoundingSphere(Shape2 shape, MemorySegment center, MemorySegment radius) {
        BoundingSphere2 disc = shape.boundingSphere();
        PlanarOutputs.vec2(center, disc.center());
        Outputs.real(radius, disc.radius());
    }

    static void shape2FeatureNormal(Shape2 shape, int part, int feature, MemorySegment normal) {
        PlanarOutputs.vec2(
                normal, shape.featureNormal(part, Feature.ofCode(feature)).orElse(Vec2.ZERO));
    }

    static void shape2LinearThickness(Shape2 shape, MemorySegment distance) {
        Outputs.real(distance, shape.linearThickness());
    }

    static void shape2AngularThickness(Shape2 shape, MemorySegment angle) {
        Outputs.real(angle, shape.angularThickness());
    }

    static void shape2ToTrimesh(Shape2 shape, int subdivisions, MemorySegment mesh) {
        PlanarOutputs.shape(mesh, shape.toTriMesh(subdivisions));
    }

    static void shape2ToOutline(Shape2 shape, int subdivisions, MemorySegment polyline) {
        PlanarOutputs.shape(polyline, shape.toOutline(subdivisions));
    }

    static void shape2Scaled(Shape2 shape, Vec2 factors, int subdivisions, MemorySegment result) {
        PlanarOutputs.shape(result, shape.scaled(factors, subdivisions));
    }

    static void convex2SupportPoint(ConvexShape2 shape, Vec2 direction, MemorySegment point) {
        PlanarOutputs.vec2(point, shape.supportPoint(direction));
    }

    static void convex2SupportFace(
            ConvexShape2 shape, Vec2 direction, MemorySegment feature, MemorySegment normal, MemorySegment corners) {
        SupportFace2 face = shape.supportFace(direction);
        Outputs.int32(feature, face.feature().code());
        PlanarOutputs.vec2(normal, face.normal());
        Outputs.array(corners, flat(face.corners()));
    }
}
