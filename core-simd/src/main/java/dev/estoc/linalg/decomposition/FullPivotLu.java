// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.LuFactors;
import dev.estoc.linalg.factor.Scaled;

/**
 * A matrix, with its rows and columns reordered, as {@code L * U}. It shows the rank, and its entries cannot grow as
 * {@link Lu}'s do on contrived matrices, but it is much slower on large ones.
 */
public final class FullPivotLu extends Factorization {
    private final LuFactors factors;

    private FullPivotLu(LuFactors factors, DecompositionOptions options) {
        super(factors, options);
        this.factors = factors;
    }

    /** Decomposes a matrix of any shape and rank, with the largest entry left as each pivot. */
    public static FullPivotLu of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static FullPivotLu of(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(a, "a");
        return new FullPivotLu(Calls.run(options, Calls.volume(a) / 3, job -> LuFactors.full(scaled, job)), options);
    }

    /** Returns L, which has ones on its diagonal, no larger entry, and as many columns as the matrix's shorter side. */
    public Matrix lower() {
        return factors.lower();
    }

    /** Returns U. */
    public Matrix upper() {
        return factors.upper();
    }

    /** Returns which row of the matrix each row of {@code L * U} is. */
    public int[] rowOrder() {
        return factors.rowOrder();
    }

    /** Returns which column of the matrix each column of {@code L * U} is. */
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
}
