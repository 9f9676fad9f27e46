// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Eigensystem;
import dev.estoc.linalg.factor.Scaled;

/** A symmetric matrix as {@code V * diag(values) * transpose(V)}, with orthogonal V. */
public final class SymmetricEigen {
    private final Eigensystem system;
    private final int exponent;

    private SymmetricEigen(Matrix a, boolean wantsVectors, DecompositionOptions options) {
        Scaled scaled = Scaled.lowerFully(Calls.square(a, "an eigendecomposition"), "a");
        var work = Calls.volume(a) * (wantsVectors ? 2.4 : 0.7);
        system = Calls.run(options, work, job -> Eigensystem.of(scaled.block(), wantsVectors, job));
        exponent = scaled.exponent();
    }

    /** Decomposes the symmetric matrix that has a's lower triangle. */
    public static SymmetricEigen of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static SymmetricEigen of(Matrix a, DecompositionOptions options) {
        return new SymmetricEigen(a, true, options);
    }

    /** Returns {@link #values} without the work of finding the vectors. */
    public static Matrix valuesOf(Matrix a) {
        return valuesOf(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #valuesOf(Matrix)}, with a thread limit or a progress callback. */
    public static Matrix valuesOf(Matrix a, DecompositionOptions options) {
        return new SymmetricEigen(a, false, options).values();
    }

    /** Returns the eigenvalues as a column, from the lowest up. */
    public Matrix values() {
        return Scaled.result(system.values().copy(), exponent, "an eigenvalue");
    }

    /** Returns V, whose columns are the eigenvectors. They are orthonormal even where eigenvalues repeat. */
    public Matrix vectors() {
        return system.vectors().copy().release();
    }
}
