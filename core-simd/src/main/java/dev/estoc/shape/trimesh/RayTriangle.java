package dev.estoc.shape.trimesh;

import dev.estoc.bvh.Frame;
import dev.estoc.math.exact.Exact;
import dev.estoc.query.batch.Triples;

/**
 * Decides exactly whether a ray meets a triangle, edges and corners included, and says where. A triangle that the ray
 * sees edge-on, or that has no area, is not hit. Faces that share an edge or a corner give the same t there, to the
 * bit. An instance is one thread's scratch space.
 */
public final class RayTriangle {
    /** Bounds the rounding of a triple product of differences, as a share of the product of their sizes. */
    static final double ROUNDING = 0x1p-48;

    /** A ray that meets the plane at a smaller angle than about this gets its t from exact sums. */
    static final double GRAZING = 0x1p-20;

    /** Smaller products may have underflowed. */
    static final double UNDERFLOW = 1e-200;

    /** The exact test scales its input to this exponent: three such numbers multiply, and leave most room below. */
    private static final int EXACT_EXPONENT = 300;

    // The points of the exact test. The corners come first.
    private static final int ORIGIN = 9;
    private static final int DIRECTION = 12;
    private static final int ZERO = 15;
    private static final int AXES = 18;

    private final Exact exact = new Exact();

    private final double[] points = new double[AXES + 9];

    /** The triangle, set by the caller. */
    public final double[] corners = new double[9];

    /** Of the last hit: the corners' weights, each times {@link #facing}. */
    double weightA;

    double weightB;
    double weightC;

    /** Of the last hit: positive if the ray met the face's front. */
    double facing;

    public RayTriangle() {
        for (int axis = 0; axis < 3; axis++) {
            points[AXES + 4 * axis] = 1;
        }
    }

    /** Returns t, or infinity for a miss. It gives the bits that {@link Candidates} gives, step for step. */
    public double intersect(double[] origin, double[] direction) {
        double[] p = corners;
        double acz = p[8] - p[2];
        double acy = p[7] - p[1];
        double acx = p[6] - p[0];
        double abz = p[5] - p[2];
        double aby = p[4] - p[1];
        double abx = p[3] - p[0];
        double sz = origin[2] - p[2];
        double sy = origin[1] - p[1];
        double sx = origin[0] - p[0];
        double dz = direction[2];
        double dy = direction[1];
        double dx = direction[0];
        double px = dy * acz - dz * acy;
        double py = dz * acx - dx * acz;
        double pz = dx * acy - dy * acx;
        double qx = sy * abz - sz * aby;
        double qy = sz * abx - sx * abz;
        double qz = sx * aby - sy * abx;
        facing = dot(abx, aby, abz, px, py, pz);
        weightB = dot(sx, sy, sz, px, py, pz);
        weightC = dot(dx, dy, dz, qx, qy, qz);
        weightA = facing - weightB - weightC;
        double height = dot(acx, acy, acz, qx, qy, qz);
        double t = height / facing;
        double ab = size(abx, aby, abz);
        double ac = size(acx, acy, acz);
        double s = size(sx, sy, sz);
        double d = size(dx, dy, dz);
        double doubt = Math.fma(d * (s + ab) * (ab + ac), ROUNDING, UNDERFLOW);
        if (!(Math.abs(weightA) > doubt
                && Math.abs(weightB) > doubt
                && Math.abs(weightC) > doubt
                && Math.abs(facing) > d * (ab * ac) * GRAZING
                && Math.abs(height) > Math.fma(s * (ab * ac), ROUNDING, UNDERFLOW)
                && Math.abs(t) >= Double.MIN_NORMAL)) {
            return intersectExactly(origin, direction, 0);
        }
        long a = Double.doubleToRawLongBits(weightA);
        long disagree = (a ^ Double.doubleToRawLongBits(weightB)) | (a ^ Double.doubleToRawLongBits(weightC));
        return disagree < 0 || t < 0 ? Double.POSITIVE_INFINITY : t;
    }

    /** Whether the last hit was on the face's front. */
    public boolean metFront() {
        return facing > 0;
    }

    /** Writes the last hit's point, its unit normal facing the ray, and its corners' weights. */
    public void describe(double[] hitPoints, double[] normals, double[] barycentrics, int at) {
        double a = Math.abs(weightA / facing);
        double b = Math.abs(weightB / facing);
        double c = Math.abs(weightC / facing);
        Triples.set(barycentrics, at, a, b, c);
        Corners.blend(corners, a, b, c, hitPoints, at);
        setNormal(normals, at);
    }

    /** Returns t, or infinity for a miss, for the ray whose origin's x and direction's x are at {@code ray}. */
    double intersectExactly(double[] origins, double[] directions, int ray) {
        System.arraycopy(corners, 0, points, 0, 9);
        Triples.copy(origins, ray, points, ORIGIN);
        Triples.copy(directions, ray, points, DIRECTION);
        int exponent = rescale(DIRECTION, DIRECTION + 3) - rescale(0, ORIGIN + 3);
        double a = exact.determinant(points, DIRECTION, ZERO, 6, 3, 3, ORIGIN);
        double b = exact.determinant(points, DIRECTION, ZERO, 0, 6, 6, ORIGIN);
        if ((a < 0 && b > 0) || (a > 0 && b < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double c = exact.determinant(points, DIRECTION, ZERO, 3, 0, 0, ORIGIN);
        double sum = a + b + c;
        if (sum == 0 || (a + b < 0 && c > 0) || (a + b > 0 && c < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double height = exact.determinant(points, ORIGIN, 0, 3, 0, 6, 0);
        if (height != 0 && (height < 0) != (sum < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        weightA = a;
        weightB = b;
        weightC = c;
        facing = sum;

        if (height == 0) {
            return 0;
        }
        double t;
        if (a != 0 && b != 0 && c != 0) {
            t = height / exact.determinant(points, DIRECTION, ZERO, 6, 0, 3, 0);
        } else {
            t = toRim(a != 0 ? 0 : b != 0 ? 3 : 6, c != 0 ? 6 : b != 0 ? 3 : 0);
        }
        return Math.scalb(t, exponent);
    }

    /** The t of a hit on the edge between two corners, or on a corner given twice, from nothing but those corners. */
    private double toRim(int first, int second) {
        if (first == second) {
            int longest = 0;
            for (int axis = 1; axis < 3; axis++) {
                longest = Math.abs(points[DIRECTION + axis]) > Math.abs(points[DIRECTION + longest]) ? axis : longest;
            }
            return (points[first + longest] - points[ORIGIN + longest]) / points[DIRECTION + longest];
        }
        int from = Corners.precedes(points, first, second) ? first : second;
        int to = first + second - from;
        int best = AXES;
        double largest = 0;
        for (int axis = AXES; axis < AXES + 9; axis += 3) {
            double across = exact.determinant(points, axis, ZERO, DIRECTION, ZERO, to, from);
            if (Math.abs(across) > Math.abs(largest)) {
                largest = across;
                best = axis;
            }
        }
        return exact.determinant(points, best, ZERO, from, ORIGIN, to, from) / largest;
    }

    /** Scales some coordinates by a power of two, and returns its exponent. */
    private int rescale(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(points[i]));
        }
        int exponent = Math.min(EXACT_EXPONENT - Math.getExponent(largest), Double.MAX_EXPONENT);
        double factor = Math.scalb(1.0, exponent);
        for (int i = from; i < to; i++) {
            points[i] *= factor;
        }
        return exponent;
    }

    private void setNormal(double[] normals, int at) {
        double abx = corners[3] - corners[0];
        double aby = corners[4] - corners[1];
        double abz = corners[5] - corners[2];
        double acx = corners[6] - corners[0];
        double acy = corners[7] - corners[1];
        double acz = corners[8] - corners[2];
        double x = aby * acz - abz * acy;
        double y = abz * acx - abx * acz;
        double z = abx * acy - aby * acx;
        if (!(size(x, y, z) > size(abx, aby, abz) * size(acx, acy, acz) * GRAZING + UNDERFLOW)) {
            System.arraycopy(corners, 0, points, 0, 9);
            rescale(0, 9);
            x = exact.determinant(points, 3, 0, 6, 0, AXES, ZERO);
            y = exact.determinant(points, 3, 0, 6, 0, AXES + 3, ZERO);
            z = exact.determinant(points, 3, 0, 6, 0, AXES + 6, ZERO);
        }
        double scale = Frame.exactScale(size(x, y, z));
        x *= scale;
        y *= scale;
        z *= scale;
        double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), facing);
        // Adding zero turns -0 into 0.
        Triples.set(normals, at, x / length + 0.0, y / length + 0.0, z / length + 0.0);
    }

    private static double size(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    private static double dot(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.fma(ax, bx, Math.fma(ay, by, az * bz));
    }
}
