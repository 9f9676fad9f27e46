// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.LuFactors;
import dev.estoc.linalg.factor.Scaled;

/** A matrix, with its rows reordered, as {@code L * U}. It is the quickest way to solve a general square system. */
public final class Lu extends Factorization {
    private final LuFactors factors;

    private Lu(LuFactors factors, DecompositionOptions options) {
        super(factors, options);
        this.factors = factors;
    }

    /** Decomposes a matrix of any shape and rank, with partial pivoting. */
    public static Lu of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Lu of(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(a, "a");
        return new Lu(Calls.run(options, Calls.volume(a) / 3, job -> LuFactors.partial(scaled, job)), options);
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
}
