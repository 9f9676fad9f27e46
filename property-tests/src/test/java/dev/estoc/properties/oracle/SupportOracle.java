package dev.estoc.properties.oracle;

import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A convex shape as its support function, from nothing but the numbers that it was made of. */
public final class SupportOracle {
    private SupportOracle() {}

    /** The greatest n · x over the shape. */
    public static double height(Shape shape, Vec3 n) {
        double across = Math.hypot(n.x(), n.z());
        return switch (shape) {
            case Ball ball -> ball.radius() * n.length();
            case Cuboid cuboid -> cuboid.halfExtents().dot(n.abs());
            case Capsule capsule -> highest(n, capsule.a(), capsule.b()) + capsule.radius() * n.length();
            case Cylinder cylinder -> cylinder.halfHeight() * Math.abs(n.y()) + cylinder.radius() * across;
            case Cone cone -> Math.max(cone.halfHeight() * n.y(), cone.radius() * across - cone.halfHeight() * n.y());
            case Segment segment -> highest(n, segment.a(), segment.b());
            case Triangle triangle -> highest(n, triangle.a(), triangle.b(), triangle.c());
            case Tetrahedron solid -> highest(n, solid.a(), solid.b(), solid.c(), solid.d());
            case ConvexHull hull -> highest(n, points(hull.vertices()).toArray(Vec3[]::new));
            case Rounded rounded -> height(rounded.inner(), n) + rounded.radius() * n.length();
            default -> throw new IllegalArgumentException(shape + " has no support function here");
        };
    }

    /** Whether a point is clearly behind the plane of support along the normal of every three corners. */
    public static boolean isInside(ConvexHull hull, Vec3 point) {
        List<Vec3> corners = points(hull.vertices());
        return corners.stream()
                .flatMap(a -> corners.stream()
                        .flatMap(b -> corners.stream().map(c -> b.sub(a).cross(c.sub(a)))))
                .filter(n -> n.length() > 0)
                .allMatch(n -> height(hull, n) - n.dot(point) > 1e-9 * n.length());
    }

    public static List<Vec3> points(double[] xyz) {
        return IntStream.range(0, xyz.length / 3)
                .mapToObj(at -> new Vec3(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]))
                .toList();
    }

    private static double highest(Vec3 n, Vec3... points) {
        return Arrays.stream(points).mapToDouble(n::dot).max().orElseThrow();
    }
}
