package dev.estoc.math.exact;

import org.jspecify.annotations.Nullable;

/** The exact centroid of three points of a set, which is strictly inside their triangle however thin that is. */
public final class Centroid {
    private final PointSet points;
    private final int[] corners;
    private final double[] nearby = new double[3];
    private final double slack;
    private @Nullable Rational exactly;

    public Centroid(PointSet points, int a, int b, int c) {
        this.points = points;
        corners = new int[] {a, b, c};
        double[] xyz = points.coordinates();
        double total = 0;
        for (int axis = 0; axis < 3; axis++) {
            nearby[axis] = (xyz[3 * a + axis] + xyz[3 * b + axis] + xyz[3 * c + axis]) / 3;
            total += points.slack(a, b, c, axis);
        }
        // The corners' rounding, two sums and a division each move it by at most a third of the total.
        slack = 2 * total;
    }

    /** The scaled coordinates, lowered or raised by a margin and by more than they may be off. */
    public double[] bound(int sign, double margin) {
        double[] bound = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            bound[axis] = nearby[axis] + sign * (2 * slack + margin);
        }
        return bound;
    }

    /** As {@link PointSet#turn}, with this as the third point. */
    public int turn(int a, int b, int u, int v) {
        int sign = Signs.turn(points.coordinates(), 3 * a, 3 * b, nearby[u], nearby[v], u, v, slack);
        return sign != 0
                ? sign
                : Rational.turn(points.rational(a), points.rational(b), rational(), u, v)
                        .signum();
    }

    /** As {@link PointSet#side}, or 0 if plain arithmetic cannot tell. */
    public int plainSide(int a, int b, int c) {
        return Signs.side(points.coordinates(), 3 * a, 3 * b, 3 * c, nearby, 0, slack);
    }

    /** As {@link PointSet#side}, but slow. */
    public int exactSide(int a, int b, int c) {
        return rational()
                .heightOver(points.rational(a), points.rational(b), points.rational(c))
                .signum();
    }

    private Rational rational() {
        if (exactly == null) {
            exactly = Rational.centroid(
                    points.rational(corners[0]), points.rational(corners[1]), points.rational(corners[2]));
        }
        return exactly;
    }
}
