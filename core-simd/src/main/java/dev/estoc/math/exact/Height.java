package dev.estoc.math.exact;

import static dev.estoc.math.exact.Exact.sumError;

/**
 * A point's height over a triangle, times twice the triangle's area, in pairs of doubles (Dekker, "A floating-point
 * technique for extending the available precision", 1971). Points are given by the index of their x. An instance is
 * scratch space for one thread.
 */
public final class Height {
    /** A height errs by about 100 squared roundings of its terms' total size. This is ten times as much. */
    static final double PAIR_ERROR = 0x1p-96;

    private final double[] normal = new double[3];
    private final double[] normalRest = new double[3];
    private final double[] normalSize = new double[3];
    private int origin;
    private double value;
    private double valueRest;
    private double error;

    public void setPlane(double[] points, int a, int b, int c) {
        origin = a;
        for (int axis = 0; axis < 3; axis++) {
            setNormal(points, a, b, c, axis);
        }
    }

    /** The height last measured, rounded. */
    public double value() {
        return value;
    }

    /** What rounding took from the value. */
    double rest() {
        return valueRest;
    }

    /** No less than the error of the value and the rest together. */
    public double error() {
        return error;
    }

    private void setNormal(double[] points, int a, int b, int c, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double bu = points[b + u] - points[a + u];
        double bv = points[b + v] - points[a + v];
        double cu = points[c + u] - points[a + u];
        double cv = points[c + v] - points[a + v];
        double left = bu * cv;
        double right = bv * cu;
        double leftRest = Math.fma(bu, cv, -left)
                + bu * sumError(points[c + v], -points[a + v])
                + cv * sumError(points[b + u], -points[a + u]);
        double rightRest = Math.fma(bv, cu, -right)
                + bv * sumError(points[c + u], -points[a + u])
                + cu * sumError(points[b + v], -points[a + v]);
        normal[axis] = left - right;
        normalRest[axis] = sumError(left, -right) + (leftRest - rightRest);
        normalSize[axis] = Math.abs(left) + Math.abs(right);
    }

    public void measure(double[] points, int point) {
        double sum = 0;
        double rest = 0;
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double offset = points[point + axis] - points[origin + axis];
            double term = normal[axis] * offset;
            rest += Math.fma(normal[axis], offset, -term)
                    + normal[axis] * sumError(points[point + axis], -points[origin + axis])
                    + normalRest[axis] * offset
                    + sumError(sum, term);
            sum += term;
            size += normalSize[axis] * Math.abs(offset);
        }
        value = sum + rest;
        valueRest = sumError(sum, rest);
        error = PAIR_ERROR * size;
    }
}
