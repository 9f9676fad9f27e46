// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.HessenbergForm;
import dev.estoc.linalg.factor.Scaled;

/** A square matrix as {@code Q * H * transpose(Q)}, where Q is orthogonal and H is zero below its first subdiagonal. */
public final class Hessenberg {
    private final HessenbergForm form;
    private final int exponent;
    private final DecompositionOptions defaults;

    private Hessenberg(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(Calls.square(a, "a Hessenberg decomposition"), "a");
        form = Calls.run(options, Calls.volume(a) * 1.7, job -> new HessenbergForm(scaled.block(), job));
        exponent = scaled.exponent();
        defaults = options.kept();
    }

    /** Decomposes a square matrix. */
    public static Hessenberg of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Hessenberg of(Matrix a, DecompositionOptions options) {
        return new Hessenberg(a, options);
    }

    /** Returns H. */
    public Matrix h() {
        return Scaled.result(form.h().copy(), exponent, "the factor H");
    }

    /** Returns Q. Each call works it out. */
    public Matrix q() {
        return q(defaults);
    }

    /** As {@link #q()}, with a thread limit or a progress callback. */
    public Matrix q(DecompositionOptions options) {
        int size = form.h().rows();
        return Calls.run(options, Calls.volume(size, size, size), form::q).release();
    }
}
