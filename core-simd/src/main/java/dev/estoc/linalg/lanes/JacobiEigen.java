// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.C;
import static dev.estoc.linalg.lanes.Slots.D;
import static dev.estoc.linalg.lanes.Slots.entry;

import jdk.incubator.vector.DoubleVector;

/** Eigenvalues and vectors of symmetric 2x2 and 3x3 matrices, by the cyclic Jacobi method. */
final class JacobiEigen {
    private JacobiEigen() {}

    /** From the lower triangle of A, sets the first column of D to the rising values, and C to the vectors. */
    static void decompose(double[] w, int count, int size) {
        Jacobi.normalize(w, count, size, true);
        Strips.identity(w, count, C, size);
        int pairs = size == 2 ? 1 : 3;
        int settled = 0;
        for (int step = 0; settled < pairs && step < pairs * Jacobi.MOST_SWEEPS; step++) {
            settled = turn(w, count, size, Jacobi.first(step % pairs), Jacobi.second(step % pairs)) ? 1 : settled + 1;
        }
        for (int k = 0; k < size; k++) {
            Strips.copy(w, count, entry(D, k, 0), entry(A, k, k));
        }
        for (int pair = 0; pair < pairs; pair++) {
            int p = Jacobi.first(pair);
            int q = Jacobi.second(pair);
            Jacobi.order(w, count, entry(D, p, 0), entry(D, q, 0));
            Jacobi.turnColumns(w, count, C, p, q);
        }
        Jacobi.restore(w, count, size, D);
    }

    private static boolean turn(double[] w, int count, int size, int p, int q) {
        if (!Jacobi.chooseTurn(w, count, lower(p, p), lower(q, q), lower(p, q))) {
            return false;
        }
        diagonalize(w, count, lower(p, p), lower(q, q), lower(p, q));
        if (size == 3) {
            int other = 3 - p - q;
            Jacobi.turn(w, count, lower(other, p), lower(other, q));
        }
        Jacobi.turnColumns(w, count, C, p, q);
        return true;
    }

    private static void diagonalize(double[] w, int count, int first, int second, int coupling) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector removed = DoubleVector.fromArray(DOUBLES, w, Jacobi.COUPLING + i);
            DoubleVector shift = removed.mul(DoubleVector.fromArray(DOUBLES, w, Jacobi.TANGENT + i));
            DoubleVector.fromArray(DOUBLES, w, first + i).sub(shift).intoArray(w, first + i);
            DoubleVector.fromArray(DOUBLES, w, second + i).add(shift).intoArray(w, second + i);
            DoubleVector.fromArray(DOUBLES, w, coupling + i).sub(removed).intoArray(w, coupling + i);
        }
    }

    private static int lower(int row, int column) {
        return entry(A, Math.max(row, column), Math.min(row, column));
    }
}
