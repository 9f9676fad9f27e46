// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.kernel.Real;
import java.util.ArrayList;
import java.util.List;

/** Orthogonal changes to the diagonal blocks of a real Schur form T, which the columns of Q follow. */
record SchurBlocks(Block t, Block q) {
    /** An exchange that leaves more roundings than this under the new blocks would change the matrix too much. */
    private static final double EXCHANGE_ERROR = 10 * EPSILON;

    /** The rows of the block that ends before an index, and starts no higher than the top. */
    int sizeBefore(int end, int top) {
        return end - 2 >= top && t.get(end - 1, end - 2) != 0 ? 2 : 1;
    }

    /** The imaginary part of the eigenvalues of a block in standard form. */
    double imaginary(int k) {
        return Math.sqrt(Math.abs(t.get(k, k + 1))) * Math.sqrt(Math.abs(t.get(k + 1, k)));
    }

    /** The eigenvalues, as a column of real and one of imaginary parts. Of a pair, the upper one comes first. */
    Block eigenvalues() {
        Block values = new Block(t.rows, 2);
        values.column(0).copyFrom(t.diagonal());
        for (int k = 0; k + 1 < t.rows; k++) {
            if (t.get(k + 1, k) != 0) {
                values.set(k, 1, imaginary(k));
                values.set(k + 1, 1, -imaginary(k));
            }
        }
        return values;
    }

    /** Makes two rows triangular if their eigenvalues are real, and otherwise makes their diagonal entries equal. */
    void standardise(int k) {
        if (t.get(k + 1, k) == 0) {
            return;
        }
        if (Shifts.of(t, k).imaginary() > 0) {
            double gap = t.get(k, k) - t.get(k + 1, k + 1);
            double mean = t.get(k + 1, k + 1) + gap / 2;
            // The symmetric part turns at twice the rate, and (1 + cos, sin) points along half an angle.
            Rotation twice = Rotation.zeroing(t.get(k, k + 1) + t.get(k + 1, k), -gap);
            rotate(Rotation.zeroing(1 + twice.cosine(), twice.sine()), k);
            t.set(k, k, mean);
            t.set(k + 1, k + 1, mean);
        }
        Shifts values = Shifts.of(t, k);
        if (values.imaginary() == 0 && t.get(k + 1, k) != 0) {
            triangulate(values, k);
        }
    }

    /** Turns the eigenvector of the first of two real eigenvalues onto the first axis. */
    private void triangulate(Shifts values, int k) {
        // Each row of the shifted block gives the vector, and the longer one gives it accurately.
        double x = values.first() - t.get(k + 1, k + 1);
        double y = t.get(k + 1, k);
        double otherX = t.get(k, k + 1);
        double otherY = values.first() - t.get(k, k);
        boolean isLonger = Math.abs(x) + Math.abs(y) >= Math.abs(otherX) + Math.abs(otherY);
        rotate(isLonger ? Rotation.zeroing(x, y) : Rotation.zeroing(otherX, otherY), k);
        t.set(k, k, values.first());
        t.set(k + 1, k + 1, values.second());
        t.set(k + 1, k, 0);
    }

    private void rotate(Rotation rotation, int k) {
        rotation.applyToColumns(t.from(0, k).transposed(), k, k + 1);
        rotation.applyToColumns(t.rows(0, k + 2), k, k + 1);
        rotation.applyToColumns(q, k, k + 1);
    }

    /**
     * Exchanges the two blocks from k, unless their eigenvalues are too close for that to be accurate: Bai and Demmel,
     * "On swapping diagonal blocks in real Schur form".
     */
    boolean exchange(int k, int upper, int lower) {
        int size = upper + lower;
        Block pair = t.square(k, size).copy();
        double limit = EXCHANGE_ERROR * pair.largest();
        Block subspace = invariantSubspace(pair, upper, lower);
        List<Rotation> rotations = new ArrayList<>();
        for (int j = 0; j < lower; j++) {
            for (int i = size - 2; i >= j; i--) {
                Rotation rotation = Rotation.zeroing(subspace.get(i, j), subspace.get(i + 1, j));
                rotation.applyToColumns(subspace.transposed(), i, i + 1);
                rotation.applyToColumns(pair.transposed(), i, i + 1);
                rotation.applyToColumns(pair, i, i + 1);
                rotations.add(rotation);
            }
        }
        Block under = pair.part(lower, 0, upper, lower);
        if (!(under.largest() <= limit)) {
            return false;
        }
        under.fill(0);
        t.square(k, size).copyFrom(pair);
        for (int j = 0, next = 0; j < lower; j++) {
            for (int i = k + size - 2; i >= k + j; i--) {
                Rotation rotation = rotations.get(next++);
                rotation.applyToColumns(t.from(0, k + size).transposed(), i, i + 1);
                rotation.applyToColumns(t.rows(0, k), i, i + 1);
                rotation.applyToColumns(q, i, i + 1);
            }
        }
        if (lower == 2) {
            standardise(k);
        }
        if (upper == 2) {
            standardise(k + lower);
        }
        return true;
    }

    /** Columns that span the lower block's invariant subspace: X over the identity, where A X - X B = -C. */
    private static Block invariantSubspace(Block pair, int upper, int lower) {
        int unknowns = upper * lower;
        Block system = new Block(unknowns, unknowns + 1);
        for (int j = 0; j < lower; j++) {
            system.square(j * upper, upper).copyFrom(pair.square(0, upper));
            for (int i = 0; i < upper; i++) {
                int equation = j * upper + i;
                for (int other = 0; other < lower; other++) {
                    int unknown = other * upper + i;
                    system.set(equation, unknown, system.get(equation, unknown) - pair.get(upper + other, upper + j));
                }
                system.set(equation, unknowns, -pair.get(i, upper + j));
            }
        }
        solveSmall(system, Math.max(EPSILON * pair.largest(), Real.TINY));
        Block subspace = new Block(upper + lower, lower);
        for (int j = 0; j < lower; j++) {
            subspace.part(0, j, upper, 1).copyFrom(system.part(j * upper, unknowns, upper, 1));
            subspace.set(upper + j, j, 1);
        }
        return subspace;
    }

    /** Solves for the last column by rotations, raising any pivot that is below the floor. */
    private static void solveSmall(Block system, double floor) {
        int size = system.rows;
        for (int j = 0; j < size; j++) {
            for (int i = j + 1; i < size; i++) {
                Rotation.zeroing(system.get(j, j), system.get(i, j)).applyToColumns(system.transposed(), j, i);
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            double sum = system.get(j, size);
            for (int i = j + 1; i < size; i++) {
                sum -= system.get(j, i) * system.get(i, size);
            }
            system.set(j, size, sum / (Math.abs(system.get(j, j)) < floor ? floor : system.get(j, j)));
        }
    }
}
