// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.STATUS;
import static dev.estoc.linalg.lanes.Slots.entry;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Arithmetic on whole strips. Here and in the other kernels, {@code w} is the sheet, {@code count} the number of
 * matrices in it, and a strip is given by its offset. The lanes past the count hold leftovers, which nothing keeps.
 */
final class Strips {
    static final int STEP = DOUBLES.length();

    private Strips() {}

    static void fill(double[] w, int count, int target, double value) {
        DoubleVector values = DoubleVector.broadcast(DOUBLES, value);
        for (int i = 0; i < count; i += STEP) {
            values.intoArray(w, target + i);
        }
    }

    static void identity(double[] w, int count, int slot, int size) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                fill(w, count, entry(slot, row, column), row == column ? 1 : 0);
            }
        }
    }

    static void copy(double[] w, int count, int target, int source) {
        System.arraycopy(w, source, w, target, count);
    }

    static void multiply(double[] w, int count, int target, int a, int b) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, w, a + i)
                    .mul(DoubleVector.fromArray(DOUBLES, w, b + i))
                    .intoArray(w, target + i);
        }
    }

    static void divide(double[] w, int count, int target, int divisor) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, w, target + i)
                    .div(DoubleVector.fromArray(DOUBLES, w, divisor + i))
                    .intoArray(w, target + i);
        }
    }

    static void squareRoot(double[] w, int count, int target) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, w, target + i).sqrt().intoArray(w, target + i);
        }
    }

    static void addProduct(double[] w, int count, int target, int a, int b) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, w, a + i)
                    .fma(DoubleVector.fromArray(DOUBLES, w, b + i), DoubleVector.fromArray(DOUBLES, w, target + i))
                    .intoArray(w, target + i);
        }
    }

    static void subtractProduct(double[] w, int count, int target, int a, int b) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(DOUBLES, w, a + i)
                    .neg()
                    .fma(DoubleVector.fromArray(DOUBLES, w, b + i), DoubleVector.fromArray(DOUBLES, w, target + i))
                    .intoArray(w, target + i);
        }
    }

    /** Fails the matrices whose number in a strip is NaN or infinite: only then is it not zero less itself. */
    static void requireFinite(double[] w, int count, int strip) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector value = DoubleVector.fromArray(DOUBLES, w, strip + i);
            DoubleVector.fromArray(DOUBLES, w, STATUS + i).add(value.sub(value)).intoArray(w, STATUS + i);
        }
    }

    static void requireFinite(double[] w, int count, int slot, int rows, int columns) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                requireFinite(w, count, entry(slot, row, column));
            }
        }
    }

    /** Whether a strip of zeros and NaNs has a NaN, perhaps among the leftovers. */
    static boolean anyNaN(double[] w, int count, int strip) {
        DoubleVector sum = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += STEP) {
            sum = sum.add(DoubleVector.fromArray(DOUBLES, w, strip + i));
        }
        return sum.compare(VectorOperators.NE, sum).anyTrue();
    }
}
