package dev.estoc.ffm;

import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.SupportFace;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.Triangle;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The functions that make convex shapes and half-spaces, and those that only they have. */
final class ConvexCalls {
    private ConvexCalls() {}

    static void ballCreate(double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Ball(radius));
    }

    static void cuboidCreate(Vec3 halfExtents, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Cuboid(halfExtents));
    }

    static void capsuleCreate(double halfHeight, double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Capsule(halfHeight, radius));
    }

    static void capsuleBetween(Vec3 a, Vec3 b, double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Capsule(a, b, radius));
    }

    static void cylinderCreate(double halfHeight, double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Cylinder(halfHeight, radius));
    }

    static void coneCreate(double halfHeight, double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Cone(halfHeight, radius));
    }

    static void segmentCreate(Vec3 a, Vec3 b, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Segment(a, b));
    }

    static void triangleCreate(Vec3 a, Vec3 b, Vec3 c, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Triangle(a, b, c));
    }

    static void tetrahedronCreate(Vec3 a, Vec3 b, Vec3 c, Vec3 d, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new Tetrahedron(a, b, c, d));
    }

    static void convexHullCreate(Reals points, int maxVertices, MemorySegment shape) {
        Outputs.handle(
                shape,
                Kind.SHAPE,
                maxVertices == 0
                        ? ConvexHull.of(Inputs.doubles("points", points))
                        : ConvexHull.of(Inputs.doubles("points", points), maxVertices));
    }

    static void roundedCreate(ConvexShape inner, double radius, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, inner.rounded(radius));
    }

    static void halfSpaceCreate(Vec3 normal, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, new HalfSpace(normal));
    }

    static void roundedInner(Rounded rounded, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, rounded.inner());
    }

    static void shapeNumbers(Shape shape, MemorySegment numbers) {
        Outputs.array(
                numbers,
                switch (shape) {
                    case Ball ball -> new double[] {ball.radius()};
                    case Cuboid cuboid -> flat(List.of(cuboid.halfExtents()));
                    case Capsule capsule ->
                        Arrays.copyOf(flat(List.of(capsule.a(), capsule.b(), Vec3.X.scale(capsule.radius()))), 7);
                    case Cylinder cylinder -> new double[] {cylinder.halfHeight(), cylinder.radius()};
                    case Cone cone -> new double[] {cone.halfHeight(), cone.radius()};
                    case Segment segment -> flat(List.of(segment.a(), segment.b()));
                    case Triangle triangle -> flat(List.of(triangle.a(), triangle.b(), triangle.c()));
                    case Tetrahedron solid -> flat(List.of(solid.a(), solid.b(), solid.c(), solid.d()));
                    case ConvexHull hull -> hull.vertices();
                    case Rounded rounded -> new double[] {rounded.radius()};
                    case HalfSpace space -> flat(List.of(space.normal()));
                    default ->
                        throw new Handles.InvalidHandleException(
                                "shape must be convex or a half-space, but is " + shape);
                });
    }

    static void supportPoint(ConvexShape shape, Vec3 direction, MemorySegment point) {
        Outputs.vec3(point, shape.supportPoint(direction));
    }

    static void supportFace(
            ConvexShape shape, Vec3 direction, MemorySegment feature, MemorySegment normal, MemorySegment corners) {
        SupportFace face = shape.supportFace(direction);
        Outputs.int32(feature, face.feature().code());
        Outputs.vec3(normal, face.normal());
        Outputs.array(corners, flat(face.corners()));
    }

    static void hullFaces(ConvexHull hull, MemorySegment offsets, MemorySegment vertices) {
        List<int[]> faces = IntStream.range(0, hull.faceCount())
                .mapToObj(hull::faceVertices)
                .toList();
        int[] starts = new int[faces.size() + 1];
        Arrays.setAll(starts, face -> face == 0 ? 0 : starts[face - 1] + faces.get(face - 1).length);
        Outputs.array(offsets, starts);
        Outputs.array(vertices, faces.stream().flatMapToInt(Arrays::stream).toArray());
    }

    static void hullEdges(ConvexHull hull, MemorySegment vertices) {
        Outputs.array(
                vertices,
                IntStream.range(0, hull.edgeCount())
                        .flatMap(edge -> Arrays.stream(hull.edgeVertices(edge)))
                        .toArray());
    }

    static void tetrahedronSignedVolume(Tetrahedron tetrahedron, MemorySegment volume) {
        Outputs.real(volume, tetrahedron.signedVolume());
    }

    static void tetrahedronBarycentrics(Tetrahedron tetrahedron, Vec3 point, MemorySegment weights) {
        Vec4 found = tetrahedron.barycentrics(point).orElse(Vec4.ZERO.scale(Double.NaN));
        Outputs.doubles(weights, found.x(), found.y(), found.z(), found.w());
    }

    private static double[] flat(List<Vec3> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
    }
}
