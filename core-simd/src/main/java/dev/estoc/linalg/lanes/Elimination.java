// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.STATUS;
import static dev.estoc.linalg.lanes.Slots.entry;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** Gaussian elimination of A with partial pivoting, in which each lane swaps its own rows by blending. */
final class Elimination {
    /** Positive where two rows are to be swapped. */
    private static final int EXCESS = Slots.SPARE + 2 * Slots.ACROSS;

    /** 1 or -1, as the number of swaps is even or odd. */
    private static final int PARITY = Slots.SPARE + 3 * Slots.ACROSS;

    /** The sizes of all that was subtracted from a pivot. */
    private static final int SUBTRACTED = Slots.SPARE + 4 * Slots.ACROSS;

    private Elimination() {}

    /** Replaces the right-hand sides in a slot by the solutions. A zero pivot makes them non-finite, which fails. */
    static void solve(double[] w, int count, int size, int sides, int columns) {
        eliminate(w, count, size, sides, columns);
        if (size > 2) {
            LastPivot.dropNoise(w, count, size);
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = 0; column < columns; column++) {
                int unknown = entry(sides, row, column);
                for (int later = row + 1; later < size; later++) {
                    Strips.subtractProduct(w, count, unknown, entry(A, row, later), entry(sides, later, column));
                }
                Strips.divide(w, count, unknown, entry(A, row, row));
            }
            Strips.requireFinite(w, count, entry(A, row, row));
        }
        // Whatever is not finite has reached a pivot, or has been carried up to the first row.
        Strips.requireFinite(w, count, sides, 1, columns);
    }

    static void determinant(double[] w, int count, int size, int target) {
        Strips.requireFinite(w, count, A, size, size);
        eliminate(w, count, size, A, 0);
        for (int lane = 0; lane < count; lane++) {
            double product = w[PARITY + lane];
            boolean normal = true;
            for (int k = 0; k < size; k++) {
                product *= w[entry(A, k, k) + lane];
                normal &= Math.abs(product) >= Double.MIN_NORMAL;
            }
            w[target + lane] = normal && Double.isFinite(product) ? product : scaledProduct(w, size, lane);
        }
    }

    /** The pivots' product with the exponent kept apart, so that only the answer can overflow or underflow. */
    private static double scaledProduct(double[] w, int size, int lane) {
        double product = w[PARITY + lane];
        int exponent = 0;
        for (int k = 0; k < size; k++) {
            double pivot = w[entry(A, k, k) + lane];
            if (pivot == 0) {
                return 0;
            }
            if (!Double.isFinite(pivot)) {
                w[STATUS + lane] = Double.NaN;
            }
            product *= Math.scalb(pivot, -Math.getExponent(pivot));
            exponent += Math.getExponent(pivot) + Math.getExponent(product);
            product = Math.scalb(product, -Math.getExponent(product));
        }
        return Math.scalb(product, exponent);
    }

    private static void eliminate(double[] w, int count, int size, int sides, int columns) {
        Strips.fill(w, count, PARITY, 1);
        for (int k = 0; k < size; k++) {
            for (int row = k + 1; row < size; row++) {
                compare(w, count, entry(A, k, k), entry(A, row, k));
                for (int column = 0; column < size; column++) {
                    swap(w, count, entry(A, k, column), entry(A, row, column));
                }
                for (int column = 0; column < columns; column++) {
                    swap(w, count, entry(sides, k, column), entry(sides, row, column));
                }
            }
            dropNoise(w, count, size, k);
            for (int row = k + 1; row < size; row++) {
                int factor = entry(A, row, k);
                Strips.divide(w, count, factor, entry(A, k, k));
                for (int column = k + 1; column < size; column++) {
                    Strips.subtractProduct(w, count, entry(A, row, column), factor, entry(A, k, column));
                }
                for (int column = 0; column < columns; column++) {
                    Strips.subtractProduct(w, count, entry(sides, row, column), factor, entry(sides, k, column));
                }
            }
        }
    }

    /** Makes a pivot zero if it is no more than the rounding of its own terms, as those of singular matrices are. */
    private static void dropNoise(double[] w, int count, int size, int k) {
        Strips.fill(w, count, SUBTRACTED, 0);
        for (int earlier = 0; earlier < k; earlier++) {
            int factor = entry(A, k, earlier);
            int upper = entry(A, earlier, k);
            for (int i = 0; i < count; i += Strips.STEP) {
                DoubleVector.fromArray(DOUBLES, w, factor + i)
                        .mul(DoubleVector.fromArray(DOUBLES, w, upper + i))
                        .abs()
                        .add(DoubleVector.fromArray(DOUBLES, w, SUBTRACTED + i))
                        .intoArray(w, SUBTRACTED + i);
            }
        }
        int strip = entry(A, k, k);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector pivot = DoubleVector.fromArray(DOUBLES, w, strip + i);
            DoubleVector noise =
                    DoubleVector.fromArray(DOUBLES, w, SUBTRACTED + i).mul(size * Real.EPSILON / 2);
            pivot.blend(0, pivot.abs().lt(noise)).intoArray(w, strip + i);
        }
    }

    private static void compare(double[] w, int count, int pivot, int rival) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector excess = DoubleVector.fromArray(DOUBLES, w, rival + i)
                    .abs()
                    .sub(DoubleVector.fromArray(DOUBLES, w, pivot + i).abs());
            excess.intoArray(w, EXCESS + i);
            DoubleVector parity = DoubleVector.fromArray(DOUBLES, w, PARITY + i);
            parity.blend(parity.neg(), excess.compare(VectorOperators.GT, 0)).intoArray(w, PARITY + i);
        }
    }

    private static void swap(double[] w, int count, int upper, int lower) {
        for (int i = 0; i < count; i += Strips.STEP) {
            VectorMask<Double> swaps =
                    DoubleVector.fromArray(DOUBLES, w, EXCESS + i).compare(VectorOperators.GT, 0);
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, upper + i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, lower + i);
            a.blend(b, swaps).intoArray(w, upper + i);
            b.blend(a, swaps).intoArray(w, lower + i);
        }
    }
}
