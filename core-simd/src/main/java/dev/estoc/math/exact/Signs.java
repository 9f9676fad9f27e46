package dev.estoc.math.exact;

/**
 * Signs of determinants in plain arithmetic, each 0 unless it is certain. Points are given by the index of their x.
 * The bounds are those of Shewchuk's first stage, rounded up, for coordinates near 1 in size or smaller.
 */
public final class Signs {
    private static final double TURN_ERROR = 0x1p-51;
    private static final double HEIGHT_ERROR = 0x1p-49;
    private static final double CIRCLE_ERROR = 0x1p-48;

    private Signs() {}

    /** 1 if a, b, c turn counter-clockwise in the plane of the axes u and v, and -1 if clockwise. */
    public static int turn(double[] points, int a, int b, int c, int u, int v) {
        double left = (points[a + u] - points[c + u]) * (points[b + v] - points[c + v]);
        double right = (points[a + v] - points[c + v]) * (points[b + u] - points[c + u]);
        return beyond(left - right, TURN_ERROR * (Math.abs(left) + Math.abs(right)));
    }

    /** The turn of a, b and (cu, cv), where each coordinate may be off by {@code slack}. */
    static int turn(double[] points, int a, int b, double cu, double cv, int u, int v, double slack) {
        double au = points[a + u] - cu;
        double av = points[a + v] - cv;
        double bu = points[b + u] - cu;
        double bv = points[b + v] - cv;
        double reach = Math.abs(au) + Math.abs(av) + Math.abs(bu) + Math.abs(bv);
        return beyond(
                au * bv - av * bu,
                TURN_ERROR * (Math.abs(au * bv) + Math.abs(av * bu)) + 3 * slack * (reach + 4 * slack));
    }

    /** 1 if a point is in front of the triangle a, b, c, and -1 if behind. Its coordinates may be off by slack. */
    static int side(double[] points, int a, int b, int c, double[] others, int point, double slack) {
        double bx = points[b] - points[a];
        double by = points[b + 1] - points[a + 1];
        double bz = points[b + 2] - points[a + 2];
        double cx = points[c] - points[a];
        double cy = points[c + 1] - points[a + 1];
        double cz = points[c + 2] - points[a + 2];
        double x = others[point] - points[a];
        double y = others[point + 1] - points[a + 1];
        double z = others[point + 2] - points[a + 2];
        return beyond(
                x * (by * cz - bz * cy) + y * (bz * cx - bx * cz) + z * (bx * cy - by * cx),
                (HEIGHT_ERROR * Math.abs(x) + 2 * slack) * (Math.abs(by * cz) + Math.abs(bz * cy))
                        + (HEIGHT_ERROR * Math.abs(y) + 2 * slack) * (Math.abs(bz * cx) + Math.abs(bx * cz))
                        + (HEIGHT_ERROR * Math.abs(z) + 2 * slack) * (Math.abs(bx * cy) + Math.abs(by * cx)));
    }

    /** 1 if d is inside the circle through the counter-clockwise a, b, c, and -1 if outside. */
    public static int inCircle(double[] points, int a, int b, int c, int d, int u, int v) {
        double au = points[a + u] - points[d + u];
        double av = points[a + v] - points[d + v];
        double bu = points[b + u] - points[d + u];
        double bv = points[b + v] - points[d + v];
        double cu = points[c + u] - points[d + u];
        double cv = points[c + v] - points[d + v];
        double aLift = au * au + av * av;
        double bLift = bu * bu + bv * bv;
        double cLift = cu * cu + cv * cv;
        return beyond(
                aLift * (bu * cv - bv * cu) + bLift * (cu * av - cv * au) + cLift * (au * bv - av * bu),
                CIRCLE_ERROR
                        * (aLift * (Math.abs(bu * cv) + Math.abs(bv * cu))
                                + bLift * (Math.abs(cu * av) + Math.abs(cv * au))
                                + cLift * (Math.abs(au * bv) + Math.abs(av * bu))));
    }

    private static int beyond(double value, double error) {
        // The smallest normal number covers whatever underflowed. Sign bits spare two branches that are hard to
        // predict.
        double bound = error + Double.MIN_NORMAL;
        return (int)
                ((Double.doubleToRawLongBits(bound + value) >> 63) - (Double.doubleToRawLongBits(bound - value) >> 63));
    }
}
