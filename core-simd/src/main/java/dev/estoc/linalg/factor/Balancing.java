// twins: float
package dev.estoc.linalg.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Exact similarities that make eigenvalues easier to find: Parlett and Reinsch, "Balancing a matrix for calculation of
 * eigenvalues and eigenvectors".
 */
final class Balancing {
    /** Balancing only helps, so it may stop early. It seldom takes ten rounds. */
    private static final int MOST_ROUNDS = 100;

    /** A scaling must take at least a twentieth off the row and column. */
    private static final double GAIN = 0.95;

    /** The most binary orders by which a row is scaled, so that an eigenvector can be scaled back. */
    private static final int REACH = Double.MAX_EXPONENT / 2;

    private Balancing() {}

    /**
     * Moves to the corners the eigenvalues that need no arithmetic, as all of a lower triangle's, by exchanging rows
     * and columns alike. Returns the exchanges.
     */
    static int[] isolate(Block a) {
        int size = a.rows;
        // Of each row and column that has no place yet, the entries in others of those that are not zero.
        int[] inRow = new int[size];
        int[] inColumn = new int[size];
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                int count = i != j && a.get(i, j) != 0 ? 1 : 0;
                inRow[i] += count;
                inColumn[j] += count;
            }
        }
        List<Integer> open = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        int[] order = new int[size];
        int top = 0;
        int end = size;
        for (int at = 0; at < open.size(); at++) {
            int k = open.get(at);
            if (inColumn[k] == 0 || inRow[k] == 0) {
                order[inColumn[k] == 0 ? top++ : --end] = k;
                open.remove(/* index */ at);
                for (int other : open) {
                    inRow[other] -= a.get(other, k) != 0 ? 1 : 0;
                    inColumn[other] -= a.get(k, other) != 0 ? 1 : 0;
                }
                at = -1;
            }
        }
        for (int k : open) {
            order[top++] = k;
        }
        int[] pivots = Pivots.of(order);
        for (int k = 0; k < size; k++) {
            a.swapRows(k, pivots[k]);
            a.swapColumns(k, pivots[k]);
        }
        return pivots;
    }

    /**
     * Multiplies each column by a power of two, and divides its row by the same, until their lengths are close.
     * Returns the exponents. The diagonal counts, as in James, Langou and Lowery, "On matrix balancing and eigenvector
     * computation", so that nothing is scaled without need.
     */
    static int[] scale(Block a, Job job) {
        int[] exponents = new int[a.rows];
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            for (int k = 0; k < a.rows; k++) {
                double column = a.column(k).length();
                double row = a.row(k).length();
                int wanted = exponents[k] + (Math.getExponent(row) - Math.getExponent(column)) / 2;
                int step = Math.clamp(wanted, -REACH, REACH) - exponents[k];
                if (column > 0
                        && row > 0
                        && Math.scalb(column, step) + Math.scalb(row, -step) < GAIN * (column + row)) {
                    double diagonal = a.get(k, k);
                    a.column(k).shift(step);
                    a.row(k).shift(-step);
                    a.set(k, k, diagonal);
                    exponents[k] += step;
                    changed = true;
                }
            }
            job.advance(2L * a.rows * a.rows);
        }
        return exponents;
    }
}
