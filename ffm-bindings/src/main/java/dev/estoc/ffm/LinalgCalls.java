package dev.estoc.ffm;

import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.untyped.AnyLinalg;
import dev.estoc.linalg.untyped.AnyMatrix;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_linalg_*}. */
final class LinalgCalls {
    private LinalgCalls() {}

    static void solve(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        on(a).solve(a, MatrixGarbage.expect(b), options, x);
    }

    static void leastSquares(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        on(a).leastSquares(a, MatrixGarbage.expect(b), options, x);
    }

    static void inverse(AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        on(a).apply(AnyLinalg.Function.INVERSE, a, options, result);
    }

    static void pseudoInverse(AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        on(a).apply(AnyLinalg.Function.PSEUDO_INVERSE, a, options, result);
    }

    static void exp(AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        on(a).apply(AnyLinalg.Function.EXP, a, options, result);
    }

    static void singularValues(AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        on(a).apply(AnyLinalg.Function.SINGULAR_VALUES, a, options, result);
    }

    static void symmetricEigenvalues(AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        on(a).apply(AnyLinalg.Function.SYMMETRIC_EIGENVALUES, a, options, result);
    }

    static void determinant(AnyMatrix a, DecompositionOptions options, MemorySegment result) {
        Outputs.real(result, on(a).determinant(a, options));
    }

    static void rank(AnyMatrix a, DecompositionOptions options, MemorySegment result) {
        Outputs.int32(result, on(a).rank(a, options));
    }

    static void conditionNumber(AnyMatrix a, DecompositionOptions options, MemorySegment result) {
        Outputs.real(result, on(a).conditionNumber(a, options));
    }

    static void power(AnyMatrix a, int exponent, DecompositionOptions options, AnyMatrix result) {
        on(a).power(a, exponent, options, result);
    }

    static void polar(AnyMatrix a, DecompositionOptions options, AnyMatrix orthogonal, AnyMatrix symmetric) {
        on(a).polar(a, options, orthogonal, symmetric);
    }

    static void eigenvalues(AnyMatrix a, DecompositionOptions options, AnyMatrix real, AnyMatrix imaginary) {
        on(a).eigenvalues(a, options, real, imaginary);
    }

    private static AnyLinalg on(AnyMatrix a) {
        return MatrixGarbage.expect(a).linalg();
    }
}
