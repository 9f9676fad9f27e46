// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.QrFactors;
import dev.estoc.linalg.factor.Scaled;

/** A matrix as {@code Q * R}. It is the quickest way to fit independent columns by least squares. */
public final class Qr extends OrthogonalFactorization {
    private Qr(QrFactors factors, DecompositionOptions options) {
        super(factors, options);
    }

    /** Decomposes a matrix of any shape and rank. */
    public static Qr of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Qr of(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(a, "a");
        return new Qr(Calls.run(options, Calls.volume(a), job -> QrFactors.plain(scaled, job)), options);
    }
}
