// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Block;
import dev.estoc.linalg.factor.Determinant;
import dev.estoc.linalg.factor.Factors;
import dev.estoc.linalg.factor.Scaled;
import dev.estoc.linalg.kernel.Real;
import java.util.Optional;

/** A matrix as a product of triangular and other simple factors: what the LU, Cholesky and QR families share. */
public abstract sealed class Factorization permits Lu, FullPivotLu, Cholesky, Ldlt, OrthogonalFactorization {
    private final Factors factors;
    final DecompositionOptions defaults;

    Factorization(Factors factors, DecompositionOptions options) {
        this.factors = factors;
        this.defaults = options.kept();
    }

    /** Returns the rows of the matrix. */
    public int rows() {
        return factors.rows;
    }

    /** Returns the columns of the matrix. */
    public int columns() {
        return factors.columns;
    }

    /** Refuses a shape that this factorization cannot solve with. */
    void requireSolvable(String purpose) {
        Calls.requireSquare(rows(), columns(), purpose);
    }

    /**
     * Returns the x with {@code a * x = b}, a column for each of b's. It solves a system within rounding of the one
     * given, however ill-conditioned that is: {@link #isSingular} tells whether x means anything.
     *
     * @throws ArithmeticException if a pivot is exactly zero, or x would overflow
     */
    public Matrix solve(Matrix b) {
        return solve(b, defaults);
    }

    /** As {@link #solve(Matrix)}, with a thread limit or a progress callback. */
    public Matrix solve(Matrix b, DecompositionOptions options) {
        requireSolvable("solve");
        Scaled sides = Scaled.mildly(Calls.sides(b, rows(), columns()), "b");
        if (factors.hasZeroPivot()) {
            throw Calls.singular();
        }
        return Calls.run(options, Calls.volume(rows(), columns(), b.columns()), job -> factors.solve(sides, job));
    }

    /** Returns the inverse, or nothing if the matrix {@linkplain #isSingular is singular} or the inverse would overflow. */
    public Optional<Matrix> inverse() {
        return inverse(defaults);
    }

    /** As {@link #inverse()}, with a thread limit or a progress callback. */
    public Optional<Matrix> inverse(DecompositionOptions options) {
        Calls.requireSquare(rows(), columns(), "inverse");
        return Calls.run(options, Calls.volume(rows(), rows(), rows()), factors::inverse)
                .map(Block::release);
    }

    /**
     * Returns whether the matrix is singular to within rounding, once its rows and columns are scaled to like sizes
     * (in a QR decomposition, its columns only). So their units do not matter. It costs two solves with a vector.
     */
    public boolean isSingular() {
        requireSolvable("isSingular");
        return Calls.run(defaults, 0, factors::isSingular);
    }

    /** Returns the determinant, which is infinite or zero only if its true value is out of range. */
    public double determinant() {
        return Real.of(product().value());
    }

    /** Returns the natural logarithm of the determinant's magnitude, which is in range when the determinant is not. */
    public double logAbsDeterminant() {
        return Real.of(product().logMagnitude());
    }

    /** Returns the determinant's sign: -1, 0 or 1. */
    public int determinantSign() {
        return product().sign();
    }

    private Determinant product() {
        Calls.requireSquare(rows(), columns(), "a determinant");
        return factors.determinant();
    }
}
