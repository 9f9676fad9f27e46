// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;

/** Gaussian elimination: the rows and columns, once exchanged, are a unit lower triangle times an upper one. */
public final class LuFactors extends Factors {
    /** The widest panel that is eliminated a column at a time. */
    private static final int LEAF = 16;

    /** Both triangles. */
    private final Block lu;

    private final int[] rowPivots;
    private final int[] columnPivots;
    private final Equilibration sizes;

    private LuFactors(Scaled a, boolean exchangesColumns) {
        super(a.block().rows, a.block().columns, a.exponent());
        lu = a.block();
        sizes = Equilibration.of(lu);
        rowPivots = new int[Math.min(rows, columns)];
        columnPivots = new int[exchangesColumns ? rowPivots.length : 0];
    }

    /** With exchanges of rows, recursively: Toledo, "Locality of reference in LU decomposition with partial pivoting". */
    public static LuFactors partial(Scaled a, Job job) {
        LuFactors factors = new LuFactors(a, false);
        int steps = factors.rowPivots.length;
        factors.eliminate(0, steps, job);
        factors.update(0, steps, factors.columns - steps, job);
        // An overflow spreads down its column and along its row.
        Scaled.requireFinite(factors.rows == factors.columns ? factors.lu.diagonal() : factors.lu, "the LU factors");
        return factors;
    }

    /** With the largest entry left as each pivot. Finding it needs every entry up to date, which rules blocks out. */
    public static LuFactors full(Scaled a, Job job) {
        LuFactors factors = new LuFactors(a, true);
        factors.eliminateFully(job);
        return factors;
    }

    private void eliminate(int first, int width, Job job) {
        if (width <= LEAF) {
            eliminatePanel(first, width, job);
            return;
        }
        int half = Triangular.half(width);
        eliminate(first, half, job);
        update(first, half, width - half, job);
        eliminate(first + half, width - half, job);
        Exchanges.apply(rowPivots, first + half, first + width, lu.columns(first, half));
    }

    /** Applies a finished panel to the columns that follow it. */
    private void update(int first, int width, int count, Job job) {
        int next = first + width;
        Block following = lu.columns(next, count);
        Exchanges.apply(rowPivots, first, next, following);
        Block upper = following.rows(first, width);
        Triangular.UNIT_LOWER.solve(lu.square(first, width), upper, job);
        job.subtract(lu.part(next, first, rows - next, width), upper, following.from(next, 0));
    }

    private void eliminatePanel(int first, int width, Job job) {
        for (int k = first; k < first + width; k++) {
            update(first, k - first, 1, job);
            rowPivots[k] = k + lu.below(k, k).largestAt();
            lu.columns(first, k + 1 - first).swapRows(k, rowPivots[k]);
            if (lu.get(k, k) != 0) {
                lu.below(k + 1, k).divide(lu.get(k, k));
            }
        }
    }

    private void eliminateFully(Job job) {
        double[] largest = new double[columns];
        for (int j = 0; j < columns; j++) {
            largest[j] = lu.column(j).largest();
        }
        for (int k = 0; k < rowPivots.length; k++) {
            int best = k;
            for (int j = k + 1; j < columns; j++) {
                best = largest[j] > largest[best] ? j : best;
            }
            columnPivots[k] = best;
            lu.swapColumns(k, best);
            rowPivots[k] = k + lu.below(k, k).largestAt();
            lu.swapRows(k, rowPivots[k]);
            Block multipliers = lu.below(k + 1, k);
            if (lu.get(k, k) != 0) {
                multipliers.divide(lu.get(k, k));
            }
            for (int j = k + 1; j < columns; j++) {
                Block column = lu.below(k + 1, j);
                column.add(-lu.get(k, j), multipliers);
                largest[j] = column.largest();
            }
            job.advance((long) (rows - k) * (columns - k));
        }
    }

    public Matrix lower() {
        Block lower = lu.columns(0, rowPivots.length).copy();
        lower.clearAbove();
        lower.diagonal().fill(1);
        return lower.release();
    }

    public Matrix upper() {
        Block upper = lu.rows(0, rowPivots.length).copy();
        upper.clearBelow(0);
        return Scaled.result(upper, exponent, "the factor U");
    }

    public int[] rowOrder() {
        return Pivots.order(rowPivots, rows);
    }

    public int[] columnOrder() {
        return Pivots.order(columnPivots, columns);
    }

    public int rank(double tolerance) {
        return leadingPivots(lu, tolerance);
    }

    @Override
    void solveInPlace(Block b, Job job) {
        Exchanges.apply(rowPivots, b);
        Triangular.UNIT_LOWER.solve(lu, b, job);
        Triangular.UPPER.solve(lu, b, job);
        Exchanges.undo(columnPivots, b);
    }

    @Override
    void solveIdentity(Block identity, Job job) {
        Triangular.UNIT_LOWER.invertLower(lu, identity, job);
        Triangular.UPPER.solve(lu, identity, job);
        Exchanges.undo(columnPivots, identity);
        for (int k = rows - 1; k >= 0; k--) {
            identity.swapColumns(k, rowPivots[k]);
        }
    }

    private void solveTransposed(Block b, Job job) {
        Exchanges.apply(columnPivots, b);
        Triangular.LOWER.solve(lu.transposed(), b, job);
        Triangular.UNIT_UPPER.solve(lu.transposed(), b, job);
        Exchanges.undo(rowPivots, b);
    }

    @Override
    Determinant scaledDeterminant() {
        return diagonalProduct(lu).times(Pivots.sign(rowPivots) * Pivots.sign(columnPivots));
    }

    @Override
    double leastSingularValue(Job job) {
        return sizes.leastSingularValue(x -> solveInPlace(x, job), x -> solveTransposed(x, job));
    }
}
