// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.ACROSS;
import static dev.estoc.linalg.lanes.Slots.entry;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;

/**
 * Finds the singular matrices whose last pivot is made of the roundings of earlier steps. Elimination changes A by a
 * few roundings of {@code |L| |U|} (Higham, "Accuracy and Stability of Numerical Algorithms", theorem 9.3), and a change
 * D moves the last pivot by {@code y D z}, where y is the last row of L's inverse, and z is the last column of U's
 * inverse times the pivot. So the test does not depend on the units of the rows and columns.
 */
final class LastPivot {
    /** A strip for each entry of y, and of z. They lie past those that {@link Elimination} uses. */
    private static final int Y = Slots.SPARE + 5 * ACROSS;

    private static final int Z = Y + Slots.MAX_SIZE * ACROSS;

    /** {@code |y| |L| |U| |z|}, but for the pivot's own term. */
    private static final int REACH = Z + Slots.MAX_SIZE * ACROSS;

    private LastPivot() {}

    /** Makes the last pivot of the factors in A zero if one rounding of each term could move it that far. */
    static void dropNoise(double[] w, int count, int size) {
        int last = size - 1;
        Strips.fill(w, count, Y + last * ACROSS, 1);
        Strips.fill(w, count, Z + last * ACROSS, 1);
        Strips.fill(w, count, REACH, 0);
        for (int k = last - 1; k >= 0; k--) {
            substitute(w, count, size, k);
        }
        int strip = entry(A, last, last);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector pivot = DoubleVector.fromArray(DOUBLES, w, strip + i);
            DoubleVector noise = DoubleVector.fromArray(DOUBLES, w, REACH + i).mul(Real.EPSILON / 2);
            // A bound that has overflowed says nothing: this turns it to NaN, which no pivot is under.
            pivot.blend(0, pivot.abs().lt(noise.add(noise.sub(noise)))).intoArray(w, strip + i);
        }
    }

    /** Finds entry k of y and of z from the later ones, and adds the term of L's column k and U's row k. */
    private static void substitute(double[] w, int count, int size, int k) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector zero = DoubleVector.zero(DOUBLES);
            DoubleVector left = zero, leftSizes = zero;
            DoubleVector right = zero, rightSizes = zero;
            for (int later = k + 1; later < size; later++) {
                DoubleVector below = DoubleVector.fromArray(DOUBLES, w, entry(A, later, k) + i)
                        .mul(DoubleVector.fromArray(DOUBLES, w, Y + later * ACROSS + i));
                DoubleVector beside = DoubleVector.fromArray(DOUBLES, w, entry(A, k, later) + i)
                        .mul(DoubleVector.fromArray(DOUBLES, w, Z + later * ACROSS + i));
                left = left.sub(below);
                leftSizes = leftSizes.add(below.abs());
                right = right.sub(beside);
                rightSizes = rightSizes.add(beside.abs());
            }
            left.intoArray(w, Y + k * ACROSS + i);
            right.div(DoubleVector.fromArray(DOUBLES, w, entry(A, k, k) + i)).intoArray(w, Z + k * ACROSS + i);
            leftSizes
                    .add(left.abs())
                    .fma(rightSizes.add(right.abs()), DoubleVector.fromArray(DOUBLES, w, REACH + i))
                    .intoArray(w, REACH + i);
        }
    }
}
