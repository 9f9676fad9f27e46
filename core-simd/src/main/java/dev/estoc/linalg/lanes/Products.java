// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.ACROSS;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.C;
import static dev.estoc.linalg.lanes.Slots.DOWN;
import static dev.estoc.linalg.lanes.Slots.entry;

import jdk.incubator.vector.DoubleVector;

/** Products of the matrices in a sheet. */
final class Products {
    private Products() {}

    /** Sets C to A times B. */
    static void multiply(double[] w, int count, int rows, int inner, int columns) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                dot(w, count, entry(C, row, column), entry(A, row, 0), entry(B, 0, column), DOWN, inner);
            }
        }
    }

    /** Sets a strip to the product of the row that starts at {@code a} and the strips a step apart from {@code b}. */
    static void dot(double[] w, int count, int target, int a, int b, int step, int terms) {
        int done = terms >= 3 ? 3 : 1;
        if (done == 3) {
            threeTerms(w, count, target, a, b, step);
        } else {
            Strips.multiply(w, count, target, a, b);
        }
        for (int term = done; term < terms; term++) {
            Strips.addProduct(w, count, target, a + term * ACROSS, b + term * step);
        }
    }

    private static void threeTerms(double[] w, int count, int target, int a, int b, int step) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, w, a + i).mul(DoubleVector.fromArray(DOUBLES, w, b + i));
            sum = DoubleVector.fromArray(DOUBLES, w, a + ACROSS + i)
                    .fma(DoubleVector.fromArray(DOUBLES, w, b + step + i), sum);
            DoubleVector.fromArray(DOUBLES, w, a + 2 * ACROSS + i)
                    .fma(DoubleVector.fromArray(DOUBLES, w, b + 2 * step + i), sum)
                    .intoArray(w, target + i);
        }
    }
}
