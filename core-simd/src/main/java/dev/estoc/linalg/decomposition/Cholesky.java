// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.CholeskyFactor;
import dev.estoc.linalg.factor.Scaled;
import java.util.Optional;

/** A symmetric positive definite matrix as {@code L * transpose(L)}, in half the work of {@link Lu}. */
public final class Cholesky extends Factorization {
    private final CholeskyFactor factors;

    private Cholesky(CholeskyFactor factors, DecompositionOptions options) {
        super(factors, options);
        this.factors = factors;
    }

    /**
     * Decomposes the symmetric matrix that has a's lower triangle.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public static Cholesky of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Cholesky of(Matrix a, DecompositionOptions options) {
        return new Cholesky(definite(factor(a, options), "a"), options);
    }

    /** As {@link #of(Matrix)}, but returns nothing if the matrix is not positive definite. */
    public static Optional<Cholesky> tryOf(Matrix a) {
        return tryOf(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #tryOf(Matrix)}, with a thread limit or a progress callback. */
    public static Optional<Cholesky> tryOf(Matrix a, DecompositionOptions options) {
        CholeskyFactor factor = factor(a, options);
        return factor.indefiniteSize() > 0 ? Optional.empty() : Optional.of(new Cholesky(factor, options));
    }

    private static CholeskyFactor factor(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.lowerMildly(Calls.square(a, "a Cholesky decomposition"), "a");
        return Calls.run(options, Calls.volume(a) / 6, job -> CholeskyFactor.of(scaled, job));
    }

    private static CholeskyFactor definite(CholeskyFactor factor, String name) {
        int size = factor.indefiniteSize();
        if (size > 0) {
            throw new ArithmeticException(name + " is not positive definite, as its leading " + size + "x" + size
                    + " block shows: Ldlt takes any symmetric matrix");
        }
        return factor;
    }

    /** Returns L, whose diagonal is positive. */
    public Matrix lower() {
        return factors.lower();
    }

    /**
     * Returns the decomposition of the matrix plus {@code weight * x * transpose(x)}, in time proportional to the
     * number of entries.
     *
     * @param x one column
     * @throws ArithmeticException if the weight is negative, and leaves a matrix that is not positive definite
     */
    public Cholesky rankOneUpdate(Matrix x, double weight) {
        if (x.rows() != rows() || x.columns() != 1) {
            throw new IllegalArgumentException("x must be " + rows() + "x1 to update a " + rows() + "x" + rows()
                    + " matrix, but is " + x.rows() + "x" + x.columns());
        }
        if (!Double.isFinite(weight)) {
            throw new IllegalArgumentException("weight must be finite, but is " + weight);
        }
        return new Cholesky(definite(factors.updated(Scaled.checked(x, "x"), weight), "the updated matrix"), defaults);
    }
}
