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
        double largest = 0;
        for (int at = 0; at < 9; at++) {
            largest = Math.max(largest, Math.abs(corners[at]));
        }
        double scale = Frame.exactScale(largest);
        Exact exact = new Exact();
        double[] normal = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double[] p = new double[6];
            for (int corner = 0; corner < 3; corner++) {
                p[2 * corner] = scale * corners[3 * corner + (axis + 1) % 3];
                p[2 * corner + 1] = scale * corners[3 * corner + (axis + 2) % 3];
            }
            normal[axis] = exact.orient2d(p[0], p[1], p[2], p[3], p[4], p[5]) + 0.0;
        }
        return Triples.get(normal, 0).normalize();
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
