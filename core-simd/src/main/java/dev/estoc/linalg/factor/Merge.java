// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.kernel.Real;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Joins two solved halves of a divided problem. Their values are the poles of a secular equation, and z holds its
 * weights' roots. A pole whose weight is negligible, or can be rotated away, is already a value of the whole: it is
 * deflated, as in Dongarra and Sorensen, "A fully parallel algorithm for the symmetric eigenvalue problem".
 */
final class Merge {
    /** Nothing, in a matrix of unit size. Keeping above it keeps products of a few entries from underflowing. */
    private static final double FLOOR = EPSILON * EPSILON;

    private final double[] values;
    private final int first;
    private final double[] poles;
    private final double[] z;

    /** How much one deflation may change the matrix. */
    private final double tolerance;

    /** The kept poles, rising, and from the far end the deflated ones. */
    private final int[] order;

    private int kept;

    /** Works on the values from {@code first} on, in a part whose norm is about {@code scale}. */
    Merge(double[] values, int first, double[] z, double scale) {
        this.values = values;
        this.first = first;
        this.poles = Arrays.copyOfRange(values, first, first + z.length);
        this.z = z;
        this.tolerance = Math.max(2 * EPSILON * scale, FLOOR);
        this.order = new int[z.length];
    }

    /** Whether an entry of a matrix of unit size is lost in the rounding of its two neighbours. */
    static boolean isNegligible(double entry, double neighbour, double other) {
        return Math.abs(entry) <= Math.max(EPSILON / 2 * (Math.abs(neighbour) + Math.abs(other)), FLOOR);
    }

    /** Diagonalises the poles plus {@code z * transpose(z)}, where each half of z has the given length. */
    void eigenvalues(double length, Basis basis, Job job) {
        deflate(-1, length, basis);
        basis.combine(order, solve(false, job), false, job);
    }

    /** Diagonalises the poles with z in place of one row, whose pole is zero. */
    void singularValues(int row, Basis left, Basis right, Job job) {
        for (int j = 0; j < z.length; j++) {
            if (j != row && poles[j] <= tolerance) {
                Rotation rotation = Rotation.zeroing(z[row], z[j]);
                right.rotate(rotation, row, j);
                z[row] = rotation.length();
                z[j] = 0;
                poles[j] *= rotation.cosine();
            }
        }
        order[kept++] = row;
        deflate(row, 1, left, right);
        if (kept > 1 && Math.abs(z[row]) < tolerance) {
            // The row cannot be deflated, and its root must stay apart from its pole.
            z[row] = tolerance;
        }
        Secular secular = solve(true, job);
        left.combine(order, secular, true, job);
        right.combine(order, secular, false, job);
    }

    /** Orders all poles but one. Dropping an entry of z changes the matrix by {@code reach} times as much. */
    private void deflate(int skipped, double reach, Basis... bases) {
        int[] rising = IntStream.range(0, z.length)
                .filter(j -> j != skipped)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> poles[j]))
                .mapToInt(j -> j)
                .toArray();
        int end = order.length;
        int previous = -1;
        for (int j : rising) {
            if (Math.abs(z[j]) * reach <= tolerance) {
                order[--end] = j;
                continue;
            }
            if (previous >= 0 && absorb(j, previous, bases)) {
                order[--end] = previous;
                kept--;
            }
            order[kept++] = j;
            previous = j;
        }
    }

    /** Rotates the previous pole's weight into this one's, if the poles are close enough. */
    private boolean absorb(int pole, int previous, Basis[] bases) {
        Rotation rotation = Rotation.zeroing(z[pole], z[previous]);
        double gap = poles[pole] - poles[previous];
        if (Math.abs(gap * rotation.cosine() * rotation.sine()) > tolerance) {
            return false;
        }
        for (Basis basis : bases) {
            basis.rotate(rotation, pole, previous);
        }
        double moved = gap * rotation.sine() * rotation.sine();
        z[pole] = rotation.length();
        poles[pole] = Math.max(poles[pole] - moved, poles[previous]);
        poles[previous] += moved;
        return true;
    }

    private Secular solve(boolean isSquared, Job job) {
        Secular secular = new Secular(kept, j -> poles[order[j]], j -> z[order[j]], isSquared);
        for (int j = 0; j < order.length; j++) {
            values[first + j] = j < kept ? Real.of(secular.solve(j)) : poles[order[j]];
            job.advance(j < kept ? kept : 0);
        }
        return secular;
    }
}
