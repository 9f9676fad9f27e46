package dev.estoc.shape.trimesh;

import dev.estoc.bvh.Frame;
import dev.estoc.math.Vec3;
import dev.estoc.math.exact.Exact;
import dev.estoc.query.batch.Triples;

/** Small steps on a triangle held as the nine coordinates at the front of an array. */
public final class Corners {
    private Corners() {}

    /** The unit normal of the triangle at the front of the array, which is accurate for a sliver, or zero for no area. */
    public static Vec3 unitNormal(double[] corners) {
        double[] normal = new double[3];
        unitNormal(corners, new Exact(), normal);
        return Triples.get(normal, 0);
    }

    /** Writes that normal, and returns whether there is one. */
    public static boolean unitNormal(double[] corners, Exact exact, double[] normal) {
        double largest = 0;
        for (int at = 0; at < 9; at++) {
            largest = Math.max(largest, Math.abs(corners[at]));
        }
        double scale = Frame.exactScale(largest);
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            normal[axis] = exact.orient2d(
                    scale * corners[u],
                    scale * corners[v],
                    scale * corners[3 + u],
                    scale * corners[3 + v],
                    scale * corners[6 + u],
                    scale * corners[6 + v]);
        }
        double size = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
        if (size == 0) {
            return false;
        }
        double x = normal[0] / size;
        double y = normal[1] / size;
        double z = normal[2] / size;
        double length = Math.sqrt(x * x + y * y + z * z);
        Triples.set(normal, 0, x / length + 0.0, y / length + 0.0, z / length + 0.0);
        return true;
    }

    /** An order of points that does not depend on which face they are seen from. */
    static boolean precedes(double[] points, int first, int second) {
        if (points[first] != points[second]) {
            return points[first] < points[second];
        }
        if (points[first + 1] != points[second + 1]) {
            return points[first + 1] < points[second + 1];
        }
        return points[first + 2] < points[second + 2];
    }

    /** Writes the point with the given weights. A corner, and a coordinate that all corners share, come out exactly. */
    static void blend(double[] corners, double a, double b, double c, double[] into, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double base = corners[a != 0 ? axis : b != 0 ? 3 + axis : 6 + axis];
            into[to + axis] = base + (b * (corners[3 + axis] - base) + c * (corners[6 + axis] - base));
        }
    }

    static double min(double[] corners, int axis) {
        return Math.min(corners[axis], Math.min(corners[3 + axis], corners[6 + axis]));
    }

    static double max(double[] corners, int axis) {
        return Math.max(corners[axis], Math.max(corners[3 + axis], corners[6 + axis]));
    }
}
