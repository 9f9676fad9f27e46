// twins: float
package dev.estoc.linalg.untyped;

import static dev.estoc.linalg.untyped.TypedArithmetic.store;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.decomposition.ComplexMatrix;
import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.decomposition.Eigen;
import dev.estoc.linalg.decomposition.Linalg;
import dev.estoc.linalg.decomposition.Polar;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;

/** The functions of matrices of doubles. */
final class TypedLinalg implements AnyLinalg {
    @Override
    public AnyDecomposition decompose(AnyDecomposition.Method method, AnyMatrix a, DecompositionOptions options) {
        return new TypedDecomposition(method, a.doubles(), options);
    }

    @Override
    public void apply(Function function, AnyMatrix a, DecompositionOptions options, AnyMatrix result) {
        Matrix answer = switch (function) {
            case INVERSE -> Linalg.inverse(a.doubles(), options).orElseThrow(TypedDecomposition::noInverse);
            case PSEUDO_INVERSE -> Linalg.pseudoInverse(a.doubles(), options);
            case EXP -> Linalg.exp(a.doubles(), options);
            case SINGULAR_VALUES -> Svd.valuesOf(a.doubles(), options);
            case SYMMETRIC_EIGENVALUES -> SymmetricEigen.valuesOf(a.doubles(), options);
        };
        store(answer, result);
    }

    @Override
    public void solve(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        store(Linalg.solve(a.doubles(), b.doubles(), options), x);
    }

    @Override
    public void leastSquares(AnyMatrix a, AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        store(Linalg.leastSquares(a.doubles(), b.doubles(), options), x);
    }

    @Override
    public void power(AnyMatrix a, int exponent, DecompositionOptions options, AnyMatrix result) {
        store(Linalg.power(a.doubles(), exponent, options), result);
    }

    @Override
    public void polar(AnyMatrix a, DecompositionOptions options, AnyMatrix orthogonal, AnyMatrix symmetric) {
        Polar factors = Linalg.polar(a.doubles(), options);
        store(factors.orthogonal(), orthogonal);
        store(factors.symmetric(), symmetric);
    }

    @Override
    public void eigenvalues(AnyMatrix a, DecompositionOptions options, AnyMatrix real, AnyMatrix imaginary) {
        ComplexMatrix values = Eigen.valuesOf(a.doubles(), options);
        store(values.real(), real);
        store(values.imaginary(), imaginary);
    }

    @Override
    public /* keep */ double determinant(AnyMatrix a, DecompositionOptions options) {
        return Linalg.determinant(a.doubles(), options);
    }

    @Override
    public int rank(AnyMatrix a, DecompositionOptions options) {
        return Linalg.rank(a.doubles(), options);
    }

    @Override
    public /* keep */ double conditionNumber(AnyMatrix a, DecompositionOptions options) {
        return Linalg.conditionNumber(a.doubles(), options);
    }
}
