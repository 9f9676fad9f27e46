package dev.estoc.mesh.csg;

import java.util.Arrays;

/**
 * A grid of 2^20 cells along each axis, which are smallest where points are densest, so that a detailed solid keeps its
 * detail beside a vast one. A cell is three fields of one long, and so all three are compared by one subtraction.
 */
final class Cells {
    private static final int FIELD = 21;

    /** The spare top bit of each field, which survives a subtraction unless the field borrows. */
    private static final long GUARDS = (1L | (1L << FIELD) | (1L << (2 * FIELD))) << (FIELD - 1);

    /** The highest cell. */
    static final long LAST = Long.MAX_VALUE & ~GUARDS;

    private static final int SPANS = 64;
    private static final int CELLS_PER_SPAN = (1 << (FIELD - 1)) / SPANS;

    /** For each axis, rising coordinates from the least to the greatest, between which the cells are even. */
    private final double[][] knots = new double[3][SPANS + 1];

    Cells(double[] xyz, int count) {
        for (int axis = 0; axis < 3 && count > 0; axis++) {
            double[] line = knots[axis];
            for (int knot = 0; knot <= SPANS; knot++) {
                line[knot] = xyz[3 * (int) ((count - 1L) * knot / SPANS) + axis];
            }
            Arrays.sort(line);
            for (int at = axis; at < 3 * count; at += 3) {
                line[0] = xyz[at] < line[0] ? xyz[at] : line[0];
                line[SPANS] = xyz[at] > line[SPANS] ? xyz[at] : line[SPANS];
            }
        }
    }

    /** The cell of the point whose x is at {@code at}. */
    long of(double[] xyz, int at) {
        return field(0, xyz[at]) | field(1, xyz[at + 1]) | field(2, xyz[at + 2]);
    }

    /** One field of a cell. It never falls as the coordinate rises, and so boxes that touch have cells that do. */
    private long field(int axis, double coordinate) {
        double[] line = knots[axis];
        int span = 0;
        for (int step = SPANS / 2; step > 0; step /= 2) {
            span += step & (int) (~Double.doubleToRawLongBits(coordinate - line[span + step]) >> 63);
        }
        // An empty span gives an infinity or a NaN, which the cast and the clamp put in order.
        int within = (int) ((coordinate - line[span]) / (line[span + 1] - line[span]) * CELLS_PER_SPAN);
        return (long) (span * CELLS_PER_SPAN + Math.min(Math.max(within, 0), CELLS_PER_SPAN - 1)) << (FIELD * axis);
    }

    static long min(long a, long b) {
        return a ^ ((a ^ b) & notBelow(a, b));
    }

    static long max(long a, long b) {
        return b ^ ((a ^ b) & notBelow(a, b));
    }

    /** All the bits of each field in which a is at least b. */
    private static long notBelow(long a, long b) {
        long guards = ((a | GUARDS) - b) & GUARDS;
        return guards - (guards >>> (FIELD - 1));
    }

    /** 1 if two boxes of cells share a cell, and otherwise 0. */
    static int overlap(long low, long high, long otherLow, long otherHigh) {
        long borrowed = ~(((high | GUARDS) - otherLow) & ((otherHigh | GUARDS) - low)) & GUARDS;
        return (int) ((borrowed - 1) >>> 63);
    }
}
