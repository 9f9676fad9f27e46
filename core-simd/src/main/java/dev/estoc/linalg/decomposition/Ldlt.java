// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.LdltFactors;
import dev.estoc.linalg.factor.Scaled;

/**
 * A symmetric matrix, with its rows and columns reordered alike, as {@code L * D * transpose(L)}. The matrix may be
 * indefinite or singular.
 */
public final class Ldlt extends Factorization {
    private final LdltFactors factors;

    private Ldlt(LdltFactors factors, DecompositionOptions options) {
        super(factors, options);
        this.factors = factors;
    }

    /** Decomposes the symmetric matrix that has a's lower triangle. */
    public static Ldlt of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Ldlt of(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.lowerMildly(Calls.square(a, "an LDLT decomposition"), "a");
        return new Ldlt(Calls.run(options, Calls.volume(a) / 5, job -> new LdltFactors(scaled, job)), options);
    }

    /** Returns L, which has ones on its diagonal and no entry above 2.8 in magnitude. */
    public Matrix lower() {
        return factors.lower();
    }

    /** Returns D, which has symmetric blocks of one or two rows on its diagonal. Only an indefinite matrix needs two. */
    public Matrix blockDiagonal() {
        return factors.blockDiagonal();
    }

    /** Returns which row and column of the matrix each row and column of the product is. */
    public int[] order() {
        return factors.order();
    }
}
