package dev.estoc.planar.shape.geometry;

import dev.estoc.math.exact.Exact;

/** Cross products with exact signs, for callers that have no scratch space, and the crossings that they decide. */
public final class Turns {
    /** A result of this share of its terms has a relative error under 2^-31. */
    private static final double TRUSTED = 0x1p-20;

    private static final ThreadLocal<Turns> CAREFUL = ThreadLocal.withInitial(Turns::new);

    private final Exact exact = new Exact();

    /** The four points, and then the ends of a unit step along z. */
    private final double[] points = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0};

    private Turns() {}

    /** Positive if p is to the left of the line from a to b, and zero if it is on it. */
    public static double left(double ax, double ay, double bx, double by, double px, double py) {
        return cross(ax, ay, bx, by, ax, ay, px, py);
    }

    /** Positive if p is to the left of the line from (x, y) along d, and zero if it is on it. */
    public static double side(double x, double y, double dx, double dy, double px, double py) {
        return cross(0, 0, dx, dy, x, y, px, py);
    }

    /** The t at which the line from (x, y) along d meets the line through a and b, to which it is not parallel. */
    public static double crossing(
            double x, double y, double dx, double dy, double ax, double ay, double bx, double by) {
        return left(ax, ay, bx, by, x, y) / side(ax, ay, dx, dy, bx, by);
    }

    /** The t at which the line from (x, y) along d is nearest to p. */
    public static double passing(double x, double y, double dx, double dy, double px, double py) {
        return ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy);
    }

    /** Whether p lies on the segment from a to b. */
    public static boolean isOn(double ax, double ay, double bx, double by, double px, double py) {
        return (ax <= px ? px <= bx || px == ax : bx <= px)
                && (ay <= py ? py <= by || py == ay : by <= py)
                && left(ax, ay, bx, by, px, py) == 0;
    }

    /** {@code (b - a) x (d - c)}. */
    private static double cross(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double first = (bx - ax) * (dy - cy);
        double second = (by - ay) * (dx - cx);
        if (Math.abs(first - second) >= TRUSTED * (Math.abs(first) + Math.abs(second))) {
            return first - second;
        }
        Turns careful = CAREFUL.get();
        careful.set(0, bx, by);
        careful.set(3, ax, ay);
        careful.set(6, dx, dy);
        careful.set(9, cx, cy);
        return careful.exact.determinant(careful.points, 12, 15, 0, 3, 6, 9);
    }

    private void set(int at, double x, double y) {
        points[at] = x;
        points[at + 1] = y;
    }
}
