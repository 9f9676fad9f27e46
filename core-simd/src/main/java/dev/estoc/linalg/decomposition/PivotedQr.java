// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.QrFactors;
import dev.estoc.linalg.factor.Scaled;

/** A matrix, with its columns reordered, as {@code Q * R}, where R's diagonal falls in magnitude and shows the rank. */
public final class PivotedQr extends OrthogonalFactorization {
    private PivotedQr(QrFactors factors, DecompositionOptions options) {
        super(factors, options);
    }

    /** Decomposes a matrix of any shape and rank, with the longest column left as each pivot. */
    public static PivotedQr of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static PivotedQr of(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(a, "a");
        return new PivotedQr(Calls.run(options, Calls.volume(a), job -> QrFactors.pivoted(scaled, job)), options);
    }

    /** Returns which column of the matrix each column of {@code Q * R} is. */
    public int[] columnOrder() {
        return factors.columnOrder();
    }

    /** Returns {@link #rank(double)} at a tolerance of the longer side times the precision. */
    public int rank() {
        return rank(Calls.defaultTolerance(rows(), columns()));
    }

    /**
     * Returns how many leading pivots exceed the tolerance times the first. That is the rank of all but contrived
     * matrices; {@link Svd#rank} is right for those too.
     */
    public int rank(double tolerance) {
        return factors.rank(Calls.tolerance(tolerance));
    }

    /** Returns {@link #leastSquares(Matrix, double)} at the tolerance of {@link #rank()}. */
    public Matrix leastSquares(Matrix b) {
        return leastSquares(b, Calls.defaultTolerance(rows(), columns()));
    }

    /**
     * Returns an x that brings {@code a * x} nearest to b, for any shape and rank. It uses only the first {@link
     * #rank(double)} pivot columns, and has zeros for the others; {@link Svd#leastSquares} finds the shortest x instead.
     */
    public Matrix leastSquares(Matrix b, double tolerance) {
        return leastSquares(b, tolerance, defaults);
    }

    /** As {@link #leastSquares(Matrix, double)}, with a thread limit or a progress callback. */
    public Matrix leastSquares(Matrix b, double tolerance, DecompositionOptions options) {
        int rank = rank(tolerance);
        Scaled sides = Scaled.mildly(Calls.sides(b, rows(), columns()), "b");
        return Calls.run(
                options, 2 * Calls.volume(rows(), columns(), b.columns()), job -> factors.solveBasic(sides, rank, job));
    }
}
