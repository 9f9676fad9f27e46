// twins: float
package dev.estoc.linalg.untyped;

import static dev.estoc.linalg.untyped.TypedArithmetic.store;

import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.ComplexMatrix;
import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.decomposition.Eigen;
import dev.estoc.linalg.decomposition.Factorization;
import dev.estoc.linalg.decomposition.FullPivotLu;
import dev.estoc.linalg.decomposition.Hessenberg;
import dev.estoc.linalg.decomposition.Ldlt;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.OrthogonalFactorization;
import dev.estoc.linalg.decomposition.PivotedQr;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Schur;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import dev.estoc.linalg.kernel.Real;

/** A decomposition of a matrix of doubles. */
final class TypedDecomposition implements AnyDecomposition {
    private final Method method;
    private final Object kept;
    private final int rows;
    private final int columns;

    TypedDecomposition(Method method, Matrix a, DecompositionOptions options) {
        this(method, a.rows(), a.columns(), decompose(method, a, options));
    }

    private TypedDecomposition(Method method, int rows, int columns, Object kept) {
        this.method = method;
        this.rows = rows;
        this.columns = columns;
        this.kept = kept;
    }

    private static Object decompose(Method method, Matrix a, DecompositionOptions options) {
        return switch (method) {
            case LU -> Lu.of(a, options);
            case FULL_PIVOT_LU -> FullPivotLu.of(a, options);
            case CHOLESKY -> Cholesky.of(a, options);
            case LDLT -> Ldlt.of(a, options);
            case QR -> Qr.of(a, options);
            case PIVOTED_QR -> PivotedQr.of(a, options);
            case SVD -> Svd.of(a, options);
            case FULL_SVD -> Svd.full(a, options);
            case SYMMETRIC_EIGEN -> SymmetricEigen.of(a, options);
            case HESSENBERG -> Hessenberg.of(a, options);
            case SCHUR -> Schur.of(a, options);
            case EIGEN -> Eigen.of(a, options);
        };
    }

    static ArithmeticException noInverse() {
        return new ArithmeticException(
                "the matrix has no inverse: it is singular to within rounding, or the inverse would"
                        + " overflow. The pseudo-inverse serves any rank");
    }

    @Override
    public long bytes() {
        return Real.BYTES * rows * columns;
    }

    @Override
    public void factor(Factor factor, DecompositionOptions options, AnyMatrix result) {
        if (factor == Factor.ROW_ORDER || factor == Factor.COLUMN_ORDER) {
            IntTypedArithmetic.store(IntMatrix.vector(order(factor)), result);
        } else {
            store(matrix(factor, options), result);
        }
    }

    private int[] order(Factor factor) {
        return switch (kept) {
            case Lu lu when factor == Factor.ROW_ORDER -> lu.rowOrder();
            case FullPivotLu lu -> factor == Factor.ROW_ORDER ? lu.rowOrder() : lu.columnOrder();
            case Ldlt ldlt -> ldlt.order();
            case PivotedQr qr when factor == Factor.COLUMN_ORDER -> qr.columnOrder();
            default -> throw lacks("the factor " + factor);
        };
    }

    private Matrix matrix(Factor factor, DecompositionOptions options) {
        boolean values = factor == Factor.VALUES || factor == Factor.IMAGINARY_VALUES;
        boolean vectors = factor == Factor.VECTORS || factor == Factor.IMAGINARY_VECTORS;
        return switch (kept) {
            case Lu lu when factor == Factor.LOWER -> lu.lower();
            case Lu lu when factor == Factor.UPPER -> lu.upper();
            case FullPivotLu lu when factor == Factor.LOWER -> lu.lower();
            case FullPivotLu lu when factor == Factor.UPPER -> lu.upper();
            case Cholesky cholesky when factor == Factor.LOWER -> cholesky.lower();
            case Ldlt ldlt when factor == Factor.LOWER -> ldlt.lower();
            case Ldlt ldlt when factor == Factor.BLOCK_DIAGONAL -> ldlt.blockDiagonal();
            case OrthogonalFactorization qr when factor == Factor.Q -> qr.q(options);
            case OrthogonalFactorization qr when factor == Factor.FULL_Q -> qr.fullQ(options);
            case OrthogonalFactorization qr when factor == Factor.R -> qr.r();
            case Svd svd when factor == Factor.U -> svd.u();
            case Svd svd when factor == Factor.V -> svd.v();
            case Svd svd when factor == Factor.VALUES -> svd.values();
            case SymmetricEigen eigen when factor == Factor.VALUES -> eigen.values();
            case SymmetricEigen eigen when factor == Factor.VECTORS -> eigen.vectors();
            case Hessenberg hessenberg when factor == Factor.Q -> hessenberg.q(options);
            case Hessenberg hessenberg when factor == Factor.H -> hessenberg.h();
            case Schur schur when factor == Factor.Q -> schur.q();
            case Schur schur when factor == Factor.T -> schur.t();
            case Schur schur when values -> part(schur.values(), factor);
            case Eigen eigen when values -> part(eigen.values(), factor);
            case Eigen eigen when vectors -> part(eigen.vectors(), factor);
            default -> throw lacks("the factor " + factor);
        };
    }

    private static Matrix part(ComplexMatrix whole, Factor factor) {
        return factor == Factor.VALUES || factor == Factor.VECTORS ? whole.real() : whole.imaginary();
    }

    @Override
    public void solve(AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        store(as(Factorization.class, "a solution").solve(b.doubles(), options), x);
    }

    @Override
    public void inverse(DecompositionOptions options, AnyMatrix result) {
        store(
                as(Factorization.class, "an inverse").inverse(options).orElseThrow(TypedDecomposition::noInverse),
                result);
    }

    @Override
    public boolean isSingular() {
        return as(Factorization.class, "a test for singularity").isSingular();
    }

    @Override
    public Determinant determinant() {
        Factorization factors = as(Factorization.class, "a determinant");
        return new Determinant(factors.determinant(), factors.logAbsDeterminant(), factors.determinantSign());
    }

    @Override
    public void leastSquares(AnyMatrix b, /* keep */ double tolerance, DecompositionOptions options, AnyMatrix x) {
        Matrix solution = kept instanceof PivotedQr qr
                ? qr.leastSquares(b.doubles(), orDefault(tolerance), options)
                : as(Svd.class, "least squares").leastSquares(b.doubles(), orDefault(tolerance), options);
        store(solution, x);
    }

    @Override
    public void pseudoInverse(/* keep */ double tolerance, DecompositionOptions options, AnyMatrix result) {
        store(as(Svd.class, "a pseudo-inverse").pseudoInverse(orDefault(tolerance), options), result);
    }

    @Override
    public int rank(/* keep */ double tolerance) {
        return switch (kept) {
            case FullPivotLu lu -> lu.rank(orDefault(tolerance));
            case PivotedQr qr -> qr.rank(orDefault(tolerance));
            default -> as(Svd.class, "a rank").rank(orDefault(tolerance));
        };
    }

    @Override
    public /* keep */ double conditionNumber() {
        return as(Svd.class, "a condition number").conditionNumber();
    }

    @Override
    public AnyDecomposition rankOneUpdate(AnyMatrix x, /* keep */ double weight) {
        Cholesky updated =
                as(Cholesky.class, "an update").rankOneUpdate(x.shaped(rows, 1).doubles(), Real.of(weight));
        return new TypedDecomposition(method, rows, columns, updated);
    }

    private double orDefault(/* keep */ double tolerance) {
        return tolerance < 0 ? Math.max(rows, columns) * Real.EPSILON : Real.of(tolerance);
    }

    private <T> T as(Class<T> type, String wanted) {
        if (!type.isInstance(kept)) {
            throw lacks(wanted);
        }
        return type.cast(kept);
    }

    private IllegalArgumentException lacks(String wanted) {
        return new IllegalArgumentException("the method " + method + " does not give " + wanted + ": choose another");
    }
}
