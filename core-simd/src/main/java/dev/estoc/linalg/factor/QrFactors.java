// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.Matrix;

/** A matrix, once its columns are exchanged, as reflectors times an upper triangle. */
public final class QrFactors extends Factors {
    private static final int PIVOTED_PANEL = 32;

    final Reflectors q;
    final Block r;
    private final int[] pivots;

    private QrFactors(Scaled a, Reflectors q, Block r, int[] pivots) {
        super(a.block().rows, a.block().columns, a.exponent());
        this.q = q;
        this.r = r;
        this.pivots = pivots;
    }

    /**
     * Without exchanges: Elmroth and Gustavson, "Applying recursion to serial and parallel QR factorization leads to
     * better performance".
     */
    public static QrFactors plain(Scaled matrix, Job job) {
        Block a = matrix.block();
        int steps = Math.min(a.rows, a.columns);
        Block r = new Block(steps, a.columns);
        Reflectors q = new Reflectors(a.columns(0, steps));
        for (int first = 0; first < steps; first += Reflectors.PANEL) {
            Block t = q.triangle(first);
            factorPanel(a, first, t, r, job);
            Householder.apply(q.vectors(first), t.transposed(), a.from(first, first + t.rows), job);
        }
        r.from(0, steps).copyFrom(a.part(0, steps, steps, a.columns - steps));
        return new QrFactors(matrix, q, r, new int[0]);
    }

    /** Moves a panel's part of R out of a, which is left with the panel's V, and writes its T. */
    private static void factorPanel(Block a, int first, Block t, Block r, Job job) {
        int width = t.rows;
        Block panel = a.part(first, first, a.rows - first, width);
        if (width > Householder.LEAF) {
            int half = Triangular.half(width);
            factorPanel(a, first, t.square(0, half), r, job);
            Householder.apply(panel.columns(0, half), t.square(0, half).transposed(), panel.from(0, half), job);
            factorPanel(a, first + half, t.from(half, half), r, job);
            Householder.join(panel, t, half, job);
            return;
        }
        for (int j = 0; j < width; j++) {
            int k = first + j;
            Householder.apply(panel.columns(0, j), t.square(0, j).transposed(), panel.column(j), job);
            r.part(0, k, k, 1).copyFrom(a.part(0, k, k, 1));
            a.part(k - k % Reflectors.PANEL, k, k % Reflectors.PANEL, 1).fill(0);
            Block v = panel.below(j, j);
            Householder reflector = Householder.clearing(v);
            r.set(k, k, reflector.beta());
            t.set(j, j, reflector.tau());
            job.multiply(1, panel.part(j, 0, v.rows, j).transposed(), v, 0, t.part(0, j, j, 1));
            Householder.extend(t, j);
        }
    }

    /**
     * With the longest column left as each pivot: Quintana-Orti, Sun and Bischof, "A BLAS-3 version of the QR
     * factorization with column pivoting".
     */
    public static QrFactors pivoted(Scaled matrix, Job job) {
        Block a = matrix.block();
        int steps = Math.min(a.rows, a.columns);
        Block r = new Block(steps, a.columns);
        int[] pivots = new int[steps];
        double[] taus = new double[steps];
        // Each column's length below the finished rows, and what that was when it was last summed.
        Block lengths = new Block(a.columns, 2);
        lengths.column(0).copyFrom(Equilibration.lengths(a));
        lengths.column(1).copyFrom(lengths.column(0));
        Deferred rest = new Deferred(a, PIVOTED_PANEL, job);
        for (int k = 0; k < steps; k++) {
            pivots[k] = k + lengths.below(k, 0).largestAt();
            a.from(k, 0).swapColumns(k, pivots[k]);
            r.rows(0, k).swapColumns(k, pivots[k]);
            rest.swapColumns(k, pivots[k]);
            lengths.swapRows(k, pivots[k]);
            Block v = a.below(k, k);
            rest.updateColumn(k, v);
            Householder reflector = Householder.clearing(v);
            taus[k] = reflector.tau();
            r.set(k, k, reflector.beta());
            rest.reflectFromLeft(reflector.tau(), v, k + 1);
            Block row = job.spare(0, a.columns - k - 1, 1);
            row.copyFrom(a.row(k).below(k + 1, 0));
            rest.updateRow(k, row);
            r.row(k).below(k + 1, 0).copyFrom(row);
            boolean isStale = shorten(lengths.from(k + 1, 0), row);
            if (isStale || !rest.hasRoom(1)) {
                rest.flush(k + 1);
            }
            for (int j = k + 1; isStale && j < a.columns; j++) {
                lengths.row(j).fill(a.below(k + 1, j).length());
            }
        }
        return new QrFactors(matrix, Reflectors.of(a.columns(0, steps), taus, job), r, pivots);
    }

    /**
     * Takes a finished row out of the columns' lengths, and returns whether any has lost half its digits: Drmac and
     * Bujanovic, "On the failure of rank-revealing QR factorization software".
     */
    private static boolean shorten(Block lengths, Block row) {
        boolean isStale = false;
        for (int j = 0; j < row.rows; j++) {
            double length = lengths.get(j, 0);
            if (length > 0) {
                double share = Math.abs(row.get(j, 0)) / length;
                lengths.set(j, 0, length * Math.sqrt(Math.max(0, (1 - share) * (1 + share))));
                double kept = lengths.get(j, 0) / lengths.get(j, 1);
                isStale |= kept * kept <= Math.sqrt(EPSILON);
            }
        }
        return isStale;
    }

    public Matrix q(int count, Job job) {
        return q.form(rows, count, job).release();
    }

    public Matrix r() {
        return Scaled.result(r.copy(), exponent, "the factor R");
    }

    public int[] columnOrder() {
        return Pivots.order(pivots, columns);
    }

    public int rank(double tolerance) {
        return leadingPivots(r, tolerance);
    }

    /** The least-squares solution that uses only the first {@code rank} pivot columns. */
    public Matrix solveBasic(Scaled b, int rank, Job job) {
        q.applyTransposed(b.block(), job);
        Block x = new Block(columns, b.block().columns);
        x.rows(0, rank).copyFrom(b.block().rows(0, rank));
        Triangular.UPPER.solve(r.square(0, rank), x.rows(0, rank), job);
        Exchanges.undo(pivots, x);
        return Scaled.result(x, b.exponent() - exponent, "the solution");
    }

    @Override
    void solveInPlace(Block b, Job job) {
        q.applyTransposed(b, job);
        Triangular.UPPER.solve(r, b.rows(0, columns), job);
        Exchanges.undo(pivots, b);
    }

    @Override
    Determinant scaledDeterminant() {
        return diagonalProduct(r).times(q.determinant() * Pivots.sign(pivots));
    }

    @Override
    double leastSingularValue(Job job) {
        return Equilibration.ofColumns(r)
                .leastSingularValue(
                        x -> Triangular.UPPER.solve(r, x, job), x -> Triangular.LOWER.solve(r.transposed(), x, job));
    }
}
