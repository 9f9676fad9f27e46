// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Scaled;
import dev.estoc.linalg.factor.Spectrum;

/** The eigenvalues and eigenvectors of any square matrix. For a symmetric one, {@link SymmetricEigen} is better. */
public final class Eigen {
    private final Spectrum spectrum;
    private final int exponent;

    private Eigen(Matrix a, boolean wantsVectors, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(Calls.square(a, "an eigendecomposition"), "a");
        var work = Calls.volume(a) * (wantsVectors ? 16 : 6);
        spectrum = Calls.run(options, work, job -> Spectrum.of(scaled.block(), wantsVectors, job));
        exponent = scaled.exponent();
    }

    /** Decomposes a square matrix. */
    public static Eigen of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Eigen of(Matrix a, DecompositionOptions options) {
        return new Eigen(a, true, options);
    }

    /** Returns the eigenvalues without the work of finding the vectors. */
    public static ComplexMatrix valuesOf(Matrix a) {
        return valuesOf(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #valuesOf(Matrix)}, with a thread limit or a progress callback. */
    public static ComplexMatrix valuesOf(Matrix a, DecompositionOptions options) {
        return new Eigen(a, false, options).values();
    }

    /**
     * Returns the eigenvalues as a column. Conjugates are neighbours, the one above the real axis first, and otherwise
     * they are in no order.
     */
    public ComplexMatrix values() {
        return ComplexMatrix.ofValues(spectrum.values(), exponent);
    }

    /**
     * Returns a column x with {@code a * x = value * x} for each value. It has length 1, and its largest entry is real
     * and positive. If the matrix has too few independent eigenvectors, some columns are nearly parallel.
     */
    public ComplexMatrix vectors() {
        return new ComplexMatrix(
                spectrum.realVectors().release(), spectrum.imaginaryVectors().release());
    }
}
