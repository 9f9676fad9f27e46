// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A symmetric matrix, once its rows and columns are exchanged alike, as {@code L * D * transpose(L)}, where D has
 * blocks of one or two rows. The pivoting is the bounded Bunch-Kaufman rule of Ashcraft, Grimes and Lewis, "Accurate
 * symmetric indefinite linear equation solvers", which keeps L's entries below 2.8.
 */
public final class LdltFactors extends Factors {
    private static final int PANEL = 48;

    /** Makes two single pivots and one double one allow the same growth. */
    private static final double ALPHA = (1 + Math.sqrt(17)) / 8;

    /** L, below the diagonal. */
    private final Block a;

    private final double[] diagonal;

    /** D's entry under each diagonal one: not zero exactly where a block of two starts. */
    private final double[] couplings;

    private final int[] pivots;
    private final Equilibration sizes;

    /** Factors the matrix with this lower triangle. */
    public LdltFactors(Scaled matrix, Job job) {
        super(matrix.block().rows, matrix.block().rows, matrix.exponent());
        a = matrix.block();
        a.mirror();
        sizes = Equilibration.of(a);
        diagonal = new double[rows];
        couplings = new double[rows];
        pivots = IntStream.range(0, rows).toArray();
        Deferred rest = new Deferred(a, PANEL, job);
        for (int k = 0; k < rows; ) {
            k += choosePivot(k, rest) == 1 ? eliminateOne(k, rest) : eliminateTwo(k, rest);
            if (!rest.hasRoom(2)) {
                rest.flushLower(k);
            }
        }
        Scaled.requireFinite(Block.vectorOf(diagonal), "the factor D");
    }

    /** Moves a pivot to k, and returns its size. Its columns are left as the next right vectors. */
    private int choosePivot(int k, Deferred rest) {
        Block first = rest.nextRight(0, k);
        Block second = rest.nextRight(1, k);
        int column = k;
        read(column, first, rest);
        int row = k + largestBeside(first, 0);
        double largest = row == column ? 0 : Math.abs(first.get(row - k, 0));
        if (!(Math.abs(first.get(0, 0)) < ALPHA * largest)) {
            return 1;
        }
        // Each round finds a larger entry, so it visits a new column.
        for (int round = k; ; round++) {
            read(row, second, rest);
            int next = k + largestBeside(second, row - k);
            double found = Math.abs(second.get(next - k, 0));
            if (!(Math.abs(second.get(row - k, 0)) < ALPHA * found)) {
                first.copyFrom(second);
                exchange(k, row, rest);
                return 1;
            }
            if (next == column || !(found > largest) || round == rows) {
                exchange(k, column, rest);
                exchange(k + 1, row == k ? column : row, rest);
                return 2;
            }
            first.copyFrom(second);
            column = row;
            row = next;
            largest = found;
        }
    }

    /** Reads the end of a column, of which the part above the diagonal is stored as a row. */
    private void read(int column, Block entries, Deferred rest) {
        int first = rows - entries.rows;
        entries.rows(0, column - first).copyFrom(a.row(column).rows(first, column - first));
        entries.below(column - first, 0).copyFrom(a.below(column, column));
        rest.updateColumn(column, entries);
    }

    private static int largestBeside(Block entries, int skipped) {
        double kept = entries.get(skipped, 0);
        entries.set(skipped, 0, 0);
        int at = entries.largestAt();
        entries.set(skipped, 0, kept);
        return at == skipped ? (skipped + 1) % entries.rows : at;
    }

    private void exchange(int k, int other, Deferred rest) {
        pivots[k] = other;
        if (other != k) {
            a.columns(0, k).swapRows(k, other);
            a.diagonal().swapRows(k, other);
            a.part(k + 1, k, other - k - 1, 1).swap(a.row(other).rows(k + 1, other - k - 1));
            a.from(other + 1, 0).swapColumns(k, other);
            rest.swapRows(k, other);
            rest.swapColumns(k, other);
        }
    }

    private int eliminateOne(int k, Deferred rest) {
        diagonal[k] = rest.nextRight(0, k).get(0, 0);
        Block multipliers = a.below(k + 1, k);
        multipliers.copyFrom(rest.nextRight(0, k + 1));
        if (diagonal[k] != 0) {
            multipliers.divide(diagonal[k]);
        }
        rest.nextLeft(0, k + 1).copyFrom(multipliers);
        rest.accept(1);
        return 1;
    }

    private int eliminateTwo(int k, Deferred rest) {
        diagonal[k] = rest.nextRight(0, k).get(0, 0);
        couplings[k] = rest.nextRight(0, k).get(1, 0);
        diagonal[k + 1] = rest.nextRight(1, k).get(1, 0);
        a.set(k + 1, k, 0);
        Block first = a.below(k + 2, k);
        Block second = a.below(k + 2, k + 1);
        first.copyFrom(rest.nextRight(0, k + 2));
        second.copyFrom(rest.nextRight(1, k + 2));
        divideByPair(k, first, second);
        rest.nextLeft(0, k + 2).copyFrom(first);
        rest.nextLeft(1, k + 2).copyFrom(second);
        rest.accept(2);
        return 2;
    }

    /** Solves with D's block at k for each pair of entries. The coupling is the block's largest entry. */
    private void divideByPair(int k, Block first, Block second) {
        double top = diagonal[k] / couplings[k];
        double bottom = diagonal[k + 1] / couplings[k];
        double divisor = couplings[k] * (top * bottom - 1);
        for (int i = 0; i < first.rows; i++) {
            double x = first.get(i, 0);
            double y = second.get(i, 0);
            first.set(i, 0, (bottom * x - y) / divisor);
            second.set(i, 0, (top * y - x) / divisor);
        }
    }

    public Matrix lower() {
        Block lower = a.copy();
        lower.clearAbove();
        lower.diagonal().fill(1);
        return lower.release();
    }

    public Matrix blockDiagonal() {
        Block d = new Block(rows, rows);
        d.diagonal().copyFrom(diagonal);
        for (int k = 0; k + 1 < rows; k++) {
            d.set(k + 1, k, couplings[k]);
            d.set(k, k + 1, couplings[k]);
        }
        return Scaled.result(d, exponent, "the factor D");
    }

    public int[] order() {
        return Pivots.order(pivots, rows);
    }

    @Override
    void solveInPlace(Block b, Job job) {
        Exchanges.apply(pivots, b);
        Triangular.UNIT_LOWER.solve(a, b, job);
        for (int k = 0; k < rows; k += couplings[k] == 0 ? 1 : 2) {
            if (couplings[k] == 0) {
                b.row(k).divide(diagonal[k]);
            } else {
                divideByPair(k, b.row(k), b.row(k + 1));
            }
        }
        Triangular.UNIT_UPPER.solve(a.transposed(), b, job);
        Exchanges.undo(pivots, b);
    }

    @Override
    Determinant scaledDeterminant() {
        Determinant product = new Determinant();
        for (int k = 0; k < rows; k += couplings[k] == 0 ? 1 : 2) {
            double coupling = couplings[k];
            if (coupling == 0) {
                product.times(diagonal[k]);
            } else {
                product.times(coupling)
                        .times(coupling)
                        .times(diagonal[k] / coupling * (diagonal[k + 1] / coupling) - 1);
            }
        }
        return product;
    }

    @Override
    double leastSingularValue(Job job) {
        Consumer<Block> solver = x -> solveInPlace(x, job);
        return sizes.leastSingularValue(solver, solver);
    }
}
