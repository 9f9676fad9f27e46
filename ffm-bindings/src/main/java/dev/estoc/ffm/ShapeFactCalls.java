package dev.estoc.ffm;

import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** The functions that describe or reshape any shape. */
final class ShapeFactCalls {
    private ShapeFactCalls() {}

    static void shapeKind(Shape shape, MemorySegment kind) {
        Outputs.int32(
                kind,
                1
                        + List.of(
                                        "Ball Cuboid Capsule Cylinder Cone Segment Triangle Tetrahedron ConvexHull Rounded HalfSpace TriMesh Polyline HeightField Voxels Compound"
                                                .split(" "))
                                .indexOf(shape.getClass().getSimpleName()));
    }

    static void shapePosedBounds(Shape shape, Pose pose, MemorySegment bounds) {
        Outputs.aabb(bounds, shape.bounds(pose));
    }

    static void shapeSweptBounds(Shape shape, Pose start, Pose end, MemorySegment bounds) {
        Outputs.aabb(bounds, shape.sweptBounds(start, end));
    }

    static void shapeBoundingSphere(Shape shape, MemorySegment center, MemorySegment radius) {
        BoundingSphere sphere = shape.boundingSphere();
        Outputs.vec3(center, sphere.center());
        Outputs.real(radius, sphere.radius());
    }

    static void shapeFeatureNormal(Shape shape, int part, int feature, MemorySegment normal) {
        Outputs.vec3(normal, shape.featureNormal(part, Feature.ofCode(feature)).orElse(Vec3.ZERO));
    }

    static void shapeLinearThickness(Shape shape, MemorySegment distance) {
        Outputs.real(distance, shape.linearThickness());
    }

    static void shapeAngularThickness(Shape shape, MemorySegment angle) {
        Outputs.real(angle, shape.angularThickness());
    }

    static void shapeToTrimesh(Shape shape, int subdivisions, MemorySegment mesh) {
        Outputs.handle(mesh, Kind.SHAPE, shape.toTriMesh(subdivisions));
    }

    static void shapeScaled(Shape shape, Vec3 factors, int subdivisions, MemorySegment result) {
        Outputs.handle(result, Kind.SHAPE, shape.scaled(factors, subdivisions));
    }
}
