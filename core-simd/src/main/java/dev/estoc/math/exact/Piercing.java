package dev.estoc.math.exact;

import static dev.estoc.math.exact.Exact.sumError;
import static dev.estoc.math.exact.Height.PAIR_ERROR;

/**
 * Finds the nearest doubles to the point where a segment passes through a plane, in pairs of doubles. It tracks its error, and gives up when that
 * leaves the rounding in doubt. An instance is scratch space for one thread.
 */
final class Piercing {
    /** Beyond this error in the position along the segment, the first-order bound is not to be trusted. */
    private static final double HOPELESS = 0x1p-40;

    private final Height height = new Height();

    /**
     * Each argument is the index of a point's x. The ends p and q are strictly on opposite sides of a, b, c.
     *
     * @return a bit for each axis known to be exact, or -1 if {@code rounded} could not be filled
     */
    int round(double[] points, int p, int q, int a, int b, int c, double[] rounded) {
        height.setPlane(points, a, b, c);
        height.measure(points, q);
        double far = height.value();
        double farRest = height.rest();
        double farError = height.error();
        height.measure(points, p);
        double near = height.value();
        double span = near - far;
        double spanRest = sumError(near, -far) + (height.rest() - farRest);
        double t = near / span;
        double tRest = (Math.fma(-t, span, near) + height.rest() - t * spanRest) / span;
        double tError = 4 * (height.error() + farError) / Math.abs(span) + PAIR_ERROR;
        if (!(tError < HOPELESS)) {
            return -1;
        }
        int exactAxes = 0;
        for (int axis = 0; axis < 3; axis++) {
            double start = points[p + axis];
            double run = points[q + axis] - start;
            if (run == 0 || (points[a + axis] == points[b + axis] && points[a + axis] == points[c + axis])) {
                rounded[axis] = run == 0 ? start : points[a + axis];
                exactAxes |= 1 << axis;
                continue;
            }
            double step = t * run;
            double stepRest = Math.fma(t, run, -step) + t * sumError(points[q + axis], -start) + tRest * run;
            double rest = sumError(start, step) + stepRest;
            double error = Math.abs(run) * tError + PAIR_ERROR * Math.abs(start);
            rounded[axis] = start + step + (rest - error);
            if (rounded[axis] != start + step + (rest + error)) {
                return -1;
            }
        }
        return exactAxes;
    }
}
