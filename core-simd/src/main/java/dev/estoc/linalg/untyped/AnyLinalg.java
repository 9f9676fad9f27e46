package dev.estoc.linalg.untyped;

import dev.estoc.linalg.decomposition.DecompositionOptions;

/** The methods of {@link dev.estoc.linalg.decomposition.Linalg}, and the making of decompositions. */
public interface AnyLinalg {
    /** Functions from one matrix to another. */
    enum Function {
        INVERSE,
        PSEUDO_INVERSE,
        EXP,
        SINGULAR_VALUES,
        SYMMETRIC_EIGENVALUES
    }

    AnyDecomposition decompose(AnyDecomposition.Method method, AnyMatrix a, DecompositionOptions options);

    void apply(Function function, AnyMatrix a, DecompositionOptions options, AnyMatrix result);

    void solve(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x);

    void leastSquares(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x);

    void power(AnyMatrix a, int exponent, DecompositionOptions options, AnyMatrix result);

    void polar(AnyMatrix a, DecompositionOptions options, AnyMatrix orthogonal, AnyMatrix symmetric);

    void eigenvalues(AnyMatrix a, DecompositionOptions options, AnyMatrix real, AnyMatrix imaginary);

    double determinant(AnyMatrix a, DecompositionOptions options);

    int rank(AnyMatrix a, DecompositionOptions options);

    double conditionNumber(AnyMatrix a, DecompositionOptions options);
}
