package dev.estoc.benches;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.EjmlVersion;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;

/** EJML's procedural interface, which is its fastest on one thread. */
final class Ejml implements MatrixPeer {
    static final String NAME = "EJML";

    @Override
    public String version() {
        return EjmlVersion.VERSION;
    }

    private static DMatrixRMaj of(Matrix matrix) {
        return DMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toRowMajor());
    }

    private static FMatrixRMaj of(FloatMatrix matrix) {
        return FMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toRowMajor());
    }

    @Override
    public Job<Matrix> product(Matrix a, Matrix b, int repeats) {
        DMatrixRMaj left = of(a);
        DMatrixRMaj right = of(b);
        DMatrixRMaj c = left.createLike();
        return new Job<>(
                () -> IntStream.range(0, repeats).forEach(_ -> CommonOps_DDRM.mult(left, right, c)),
                () -> Matrix.fromRowMajor(c.numRows, c.numCols, c.data));
    }

    @Override
    public Job<FloatMatrix> product(FloatMatrix a, FloatMatrix b, int repeats) {
        FMatrixRMaj left = of(a);
        FMatrixRMaj right = of(b);
        FMatrixRMaj c = left.createLike();
        return new Job<>(
                () -> IntStream.range(0, repeats).forEach(_ -> CommonOps_FDRM.mult(left, right, c)),
                () -> FloatMatrix.fromRowMajor(c.numRows, c.numCols, c.data));
    }

    @Override
    public Job<double[]> factor(Factorization kind, Matrix a) {
        DMatrixRMaj input = of(a);
        double[] answer = new double[a.rows()];
        return new Job<>(() -> Arrays.setAll(answer, decompose(kind, input)), answer::clone);
    }

    private static IntToDoubleFunction decompose(Factorization kind, DMatrixRMaj a) {
        int n = a.numRows;
        return switch (kind) {
            case LU -> diagonal(run(DecompositionFactory_DDRM.lu(n, n), a).getUpper(null));
            case CHOLESKY ->
                diagonal(run(DecompositionFactory_DDRM.chol(n, true), a).getT(null));
            case QR -> {
                var qr = run(DecompositionFactory_DDRM.qr(n, n), a);
                qr.getQ(null, false);
                yield diagonal(qr.getR(null, false));
            }
            case SVD -> {
                double[] values = run(DecompositionFactory_DDRM.svd(n, n, true, true, false), a)
                        .getSingularValues();
                yield i -> values[i];
            }
            case SYMMETRIC_EIGEN -> {
                var eigen = run(DecompositionFactory_DDRM.eig(n, true, true), a);
                yield i -> eigen.getEigenvalue(i).real;
            }
        };
    }

    private static <T extends DecompositionInterface<DMatrixRMaj>> T run(T decomposition, DMatrixRMaj a) {
        if (!DecompositionFactory_DDRM.decomposeSafe(decomposition, a)) {
            throw new IllegalStateException("EJML refused the matrix");
        }
        return decomposition;
    }

    private static IntToDoubleFunction diagonal(DMatrixRMaj matrix) {
        return i -> matrix.get(i, i);
    }
}
