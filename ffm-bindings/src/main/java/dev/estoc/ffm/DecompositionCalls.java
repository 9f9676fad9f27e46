package dev.estoc.ffm;

import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.untyped.AnyDecomposition;
import dev.estoc.linalg.untyped.AnyDecomposition.Factor;
import dev.estoc.linalg.untyped.AnyDecomposition.Method;
import dev.estoc.linalg.untyped.AnyMatrix;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_decomposition_*}. */
final class DecompositionCalls {
    static final Kind<AnyDecomposition> DECOMPOSITION = Kind.of("a decomposition");

    private DecompositionCalls() {}

    static void create(AnyMatrix a, int method, DecompositionOptions options, MemorySegment decomposition) {
        Method chosen = MatrixInputs.choice("method", method, Method.values(), "from ESTOC_LU to ESTOC_EIGEN");
        Outputs.handle(
                decomposition, DECOMPOSITION, MatrixGarbage.expect(a).linalg().decompose(chosen, a, options));
    }

    static void factor(AnyDecomposition decomposition, int factor, DecompositionOptions options, AnyMatrix result) {
        Factor chosen = MatrixInputs.choice("factor", factor, Factor.values(), "one of the ESTOC_FACTOR constants");
        decomposition.factor(chosen, options, MatrixGarbage.expect(result));
    }

    static void solve(AnyDecomposition decomposition, AnyMatrix b, DecompositionOptions options, AnyMatrix x) {
        decomposition.solve(MatrixGarbage.expect(b), options, x);
    }

    static void inverse(AnyDecomposition decomposition, DecompositionOptions options, AnyMatrix result) {
        decomposition.inverse(options, MatrixGarbage.expect(result));
    }

    static void isSingular(AnyDecomposition decomposition, MemorySegment singular) {
        Outputs.bool(singular, decomposition.isSingular());
    }

    static void determinant(
            AnyDecomposition decomposition, MemorySegment value, MemorySegment logAbs, MemorySegment sign) {
        AnyDecomposition.Determinant determinant = decomposition.determinant();
        if (!Inputs.isNull(value)) {
            Outputs.real(value, determinant.value());
        }
        if (!Inputs.isNull(logAbs)) {
            Outputs.real(logAbs, determinant.logAbs());
        }
        if (!Inputs.isNull(sign)) {
            Outputs.int32(sign, determinant.sign());
        }
    }

    static void rank(AnyDecomposition decomposition, double tolerance, MemorySegment rank) {
        Outputs.int32(rank, decomposition.rank(tolerance));
    }

    static void leastSquares(
            AnyDecomposition decomposition, AnyMatrix b, double tolerance, DecompositionOptions options, AnyMatrix x) {
        decomposition.leastSquares(MatrixGarbage.expect(b), tolerance, options, x);
    }

    static void pseudoInverse(
            AnyDecomposition decomposition, double tolerance, DecompositionOptions options, AnyMatrix result) {
        decomposition.pseudoInverse(tolerance, options, MatrixGarbage.expect(result));
    }

    static void conditionNumber(AnyDecomposition decomposition, MemorySegment condition) {
        Outputs.real(condition, decomposition.conditionNumber());
    }

    static void rankOneUpdate(AnyDecomposition decomposition, AnyMatrix x, double weight, MemorySegment updated) {
        MatrixGarbage.expect(decomposition.bytes());
        Outputs.handle(updated, DECOMPOSITION, decomposition.rankOneUpdate(x, weight));
    }
}
