package dev.estoc.mesh.csg;

import dev.estoc.math.Vec3;

/**
 * A triangle's measures, in plain arithmetic on coordinates of a size near 1.
 *
 * @param area twice its area, which is the length of the normal x, y, z
 * @param length its longest side
 */
record Facet(double x, double y, double z, double area, double length) {
    static Facet of(double[] xyz, int a, int b, int c) {
        Vec3 ab = point(xyz, b).sub(point(xyz, a));
        Vec3 ac = point(xyz, c).sub(point(xyz, a));
        Vec3 normal = ab.cross(ac);
        double longest = Math.max(
                Math.max(ab.lengthSquared(), ac.lengthSquared()), ac.sub(ab).lengthSquared());
        return new Facet(normal.x(), normal.y(), normal.z(), Math.sqrt(normal.lengthSquared()), Math.sqrt(longest));
    }

    static Facet of(double[] xyz, int[] corners, int face) {
        return of(xyz, corners[3 * face], corners[3 * face + 1], corners[3 * face + 2]);
    }

    static Vec3 point(double[] xyz, int vertex) {
        return new Vec3(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    Vec3 normal() {
        return new Vec3(x, y, z);
    }

    boolean isThin(double tolerance) {
        return area <= tolerance * length;
    }
}
