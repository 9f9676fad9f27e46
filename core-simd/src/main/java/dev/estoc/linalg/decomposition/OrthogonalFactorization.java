// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.QrFactors;

/**
 * What the QR decompositions share. The matrix may have more rows than columns: {@link #solve} then finds the
 * least-squares solution, and {@link #isSingular} tells whether the columns are dependent.
 */
public abstract sealed class OrthogonalFactorization extends Factorization permits Qr, PivotedQr {
    final QrFactors factors;

    OrthogonalFactorization(QrFactors factors, DecompositionOptions options) {
        super(factors, options);
        this.factors = factors;
    }

    @Override
    void requireSolvable(String purpose) {
        if (rows() < columns()) {
            throw new IllegalArgumentException(purpose + " needs at least as many rows as columns, but a is " + rows()
                    + "x" + columns() + ": leastSquares takes any shape");
        }
    }

    /** Returns Q, whose columns are orthonormal and as many as the matrix's shorter side. Each call works it out. */
    public Matrix q() {
        return q(defaults);
    }

    /** As {@link #q()}, with a thread limit or a progress callback. */
    public Matrix q(DecompositionOptions options) {
        return form(Math.min(rows(), columns()), options);
    }

    /** Returns Q with the further columns that make it square. */
    public Matrix fullQ() {
        return fullQ(defaults);
    }

    /** As {@link #fullQ()}, with a thread limit or a progress callback. */
    public Matrix fullQ(DecompositionOptions options) {
        return form(rows(), options);
    }

    private Matrix form(int count, DecompositionOptions options) {
        return Calls.run(
                options, Calls.volume(rows(), Math.min(rows(), columns()), count), job -> factors.q(count, job));
    }

    /** Returns R, which is zero below its diagonal and has as many rows as the matrix's shorter side. */
    public Matrix r() {
        return factors.r();
    }
}
