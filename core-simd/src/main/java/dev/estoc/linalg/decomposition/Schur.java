// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Scaled;
import dev.estoc.linalg.factor.SchurForm;

/**
 * The real Schur decomposition: a square matrix as {@code Q * T * transpose(Q)}, with orthogonal Q. T is upper
 * triangular but for a block of two rows for each pair of complex eigenvalues.
 */
public final class Schur {
    private final SchurForm form;
    private final int exponent;

    private Schur(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.fully(Calls.square(a, "a Schur decomposition"), "a");
        form = Calls.run(options, Calls.volume(a) * 15, job -> SchurForm.of(scaled.block(), true, job));
        exponent = scaled.exponent();
    }

    /** Decomposes a square matrix. */
    public static Schur of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Schur of(Matrix a, DecompositionOptions options) {
        return new Schur(a, options);
    }

    /** Returns Q. */
    public Matrix q() {
        return form.q().copy().release();
    }

    /** Returns T. A block of two rows has equal diagonal entries, and the other two have opposite signs. */
    public Matrix t() {
        return Scaled.result(form.t().copy(), exponent, "the factor T");
    }

    /** Returns the eigenvalues as a column, in the order of T's diagonal. Of a pair, the one above the real axis is first. */
    public ComplexMatrix values() {
        return ComplexMatrix.ofValues(form.eigenvalues(), exponent);
    }
}
