package dev.estoc.hull;

import dev.estoc.math.exact.Exact;

/** Exact tests on the points of a 3D {@link Cloud}, named by index. An instance serves one thread. */
final class Predicates {
    private final double[] points;
    private final Exact exact = new Exact();

    Predicates(double[] points) {
        this.points = points;
    }

    /** Six times the signed volume of a tetrahedron: positive if a, b, c turn counter-clockwise as seen from p. */
    double height(int a, int b, int c, int p) {
        return exact.determinant(points, 3 * p, 3 * a, 3 * b, 3 * a, 3 * c, 3 * a);
    }

    /** One component of (b - a) x (c - a). */
    double normal(int a, int b, int c, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double[] p = points;
        return exact.orient2d(p[3 * a + u], p[3 * a + v], p[3 * b + u], p[3 * b + v], p[3 * c + u], p[3 * c + v]);
    }

    /** The sum of the magnitudes of {@link #normal}: zero exactly if the points are on one line. */
    double spread(int a, int b, int c) {
        return Math.abs(normal(a, b, c, 0)) + Math.abs(normal(a, b, c, 1)) + Math.abs(normal(a, b, c, 2));
    }

    /** Up to four points, far apart, that span as many dimensions as all the points do. */
    int[] simplex(int[] extremes, double[] extents) {
        int axis = extents[0] >= extents[1] && extents[0] >= extents[2] ? 0 : extents[1] >= extents[2] ? 1 : 2;
        int a = extremes[2 * axis];
        int b = extremes[2 * axis + 1];
        if (extents[axis] == 0) {
            return new int[] {a};
        }
        int c = farthest(a, b, -1);
        if (c < 0) {
            return new int[] {a, b};
        }
        int d = farthest(a, b, c);
        return d < 0 ? new int[] {a, b, c} : height(a, b, c, d) < 0 ? new int[] {a, b, c, d} : new int[] {b, a, c, d};
    }

    /** A point far from the plane abc, or if c is -1 from the line ab. It is -1 if all are on it. */
    private int farthest(int a, int b, int c) {
        int count = points.length / 3;
        // A few points nearly always hold a good one. All are looked at only if those fail.
        for (int step = count / 64 + 1; ; step = 1) {
            int best = -1;
            double most = 0;
            for (int p = 0; p < count; p += step) {
                double size = p == a || p == b || p == c ? 0 : c < 0 ? spread(a, b, p) : Math.abs(height(a, b, c, p));
                if (size > most) {
                    most = size;
                    best = p;
                }
            }
            if (best >= 0 || step == 1) {
                return best;
            }
        }
    }
}
