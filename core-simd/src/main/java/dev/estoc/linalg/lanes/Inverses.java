// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.C;
import static dev.estoc.linalg.lanes.Slots.D;
import static dev.estoc.linalg.lanes.Slots.STATUS;
import static dev.estoc.linalg.lanes.Slots.entry;

/**
 * Inverses and determinants: by {@link Adjugates} for 2x2 and 3x3, and otherwise by {@link Elimination}, which also
 * takes over the matrices whose size could make the closed form overflow or underflow.
 */
final class Inverses {
    /** No product of three entries of this size underflows, and nor does its rounding error. */
    private static final double LEAST_ENTRY = Math.scalb(1.0, -Double.MAX_EXPONENT / 6);

    private Inverses() {}

    /** Sets B to the inverse of A. */
    static void invert(double[] w, int count, int size) {
        if (size != 2 && size != 3) {
            Strips.identity(w, count, B, size);
            Elimination.solve(w, count, size, B, size);
            return;
        }
        boolean safe = size == 2 ? Adjugates.two(w, count) : Adjugates.startThree(w, count);
        if (size == 3) {
            Adjugates.finishThree(w, count);
        }
        if (!safe) {
            acceptZeros(w, count, size);
            Strips.identity(w, count, C, size);
            Elimination.solve(w, count, size, C, size);
            takeWhereUnsafe(w, count, B, C, size);
            Strips.requireFinite(w, count, B);
        }
    }

    /** Sets the first strip of D to the determinant of A. */
    static void determinant(double[] w, int count, int size) {
        if (size != 2 && size != 3) {
            Elimination.determinant(w, count, size, D);
        } else if (!(size == 2 ? Adjugates.two(w, count) : Adjugates.startThree(w, count))) {
            acceptZeros(w, count, size);
            Elimination.determinant(w, count, size, C);
            takeWhereUnsafe(w, count, D, C, 1);
        }
    }

    /** A determinant that is zero with nothing out of range is surer than elimination, which rounds its multipliers. */
    private static void acceptZeros(double[] w, int count, int size) {
        for (int lane = 0; lane < count; lane++) {
            boolean singular = w[D + lane] == 0;
            for (int at = 0; singular && at < size * size; at++) {
                double value = w[entry(A, at / size, at % size) + lane];
                singular = value == 0 || (Math.abs(value) >= LEAST_ENTRY && value * value < Adjugates.MOST_SQUARES);
            }
            if (singular) {
                w[Adjugates.RECIPROCAL + lane] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** A safe matrix keeps its closed form, so that no answer depends on the matrices beside it. */
    private static void takeWhereUnsafe(double[] w, int count, int target, int source, int size) {
        for (int lane = 0; lane < count; lane++) {
            if (!Double.isNaN(w[Adjugates.RECIPROCAL + lane])) {
                w[STATUS + lane] = 0;
                continue;
            }
            for (int at = 0; at < size * size; at++) {
                int offset = entry(lane, at / size, at % size);
                w[target + offset] = w[source + offset];
            }
        }
    }
}
