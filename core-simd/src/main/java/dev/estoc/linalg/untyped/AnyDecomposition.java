package dev.estoc.linalg.untyped;

import dev.estoc.linalg.decomposition.DecompositionOptions;

/**
 * A decomposition by any method. It refuses what that method does not give. A negative tolerance stands for the default
 * one.
 */
public interface AnyDecomposition {
    /** In the order of the header's constants. */
    enum Method {
        LU,
        FULL_PIVOT_LU,
        CHOLESKY,
        LDLT,
        QR,
        PIVOTED_QR,
        SVD,
        FULL_SVD,
        SYMMETRIC_EIGEN,
        HESSENBERG,
        SCHUR,
        EIGEN
    }

    /** In the order of the header's constants. */
    enum Factor {
        LOWER,
        UPPER,
        BLOCK_DIAGONAL,
        Q,
        FULL_Q,
        R,
        U,
        V,
        H,
        T,
        VALUES,
        IMAGINARY_VALUES,
        VECTORS,
        IMAGINARY_VECTORS,
        ROW_ORDER,
        COLUMN_ORDER
    }

    /** A determinant, with the logarithm and the sign that are in range when it is not. */
    record Determinant(double value, double logAbs, int sign) {}

    /** The size of the matrix that was decomposed. */
    long bytes();

    void factor(Factor factor, DecompositionOptions options, AnyMatrix result);

    void solve(AnyMatrix b, DecompositionOptions options, AnyMatrix x);

    void inverse(DecompositionOptions options, AnyMatrix result);

    boolean isSingular();

    Determinant determinant();

    void leastSquares(AnyMatrix b, double tolerance, DecompositionOptions options, AnyMatrix x);

    void pseudoInverse(double tolerance, DecompositionOptions options, AnyMatrix result);

    int rank(double tolerance);

    double conditionNumber();

    AnyDecomposition rankOneUpdate(AnyMatrix x, double weight);
}
