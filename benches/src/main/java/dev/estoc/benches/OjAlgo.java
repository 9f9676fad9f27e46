package dev.estoc.benches;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R032Store;
import org.ojalgo.matrix.store.R064Store;

/** ojAlgo's primitive stores, held to one thread. */
final class OjAlgo implements MatrixPeer {
    static final String NAME = "ojAlgo";

    static {
        // Or it prints a notice about the hardware among the results.
        System.setProperty("shut.up.ojAlgo", "true");
        OjAlgoUtils.limitThreadsTo(1);
        OjAlgoUtils.pushUpConcurrencyThresholds(Integer.MAX_VALUE);
    }

    @Override
    public String version() {
        return OjAlgoUtils.getVersion();
    }

    private static R064Store of(Matrix matrix) {
        return R064Store.wrap(matrix.toColumnMajor(), matrix.rows());
    }

    private static R032Store of(FloatMatrix matrix) {
        return R032Store.wrap(matrix.toColumnMajor(), matrix.rows());
    }

    @Override
    public Job<Matrix> product(Matrix a, Matrix b, int repeats) {
        R064Store left = of(a);
        R064Store right = of(b);
        R064Store c = of(a.zeroLike());
        return new Job<>(
                () -> IntStream.range(0, repeats).forEach(_ -> c.fillByMultiplying(left, right)),
                () -> Matrix.fromColumnMajor(a.rows(), b.columns(), c.data));
    }

    @Override
    public Job<FloatMatrix> product(FloatMatrix a, FloatMatrix b, int repeats) {
        R032Store left = of(a);
        R032Store right = of(b);
        R032Store c = of(a.zeroLike());
        return new Job<>(
                () -> IntStream.range(0, repeats).forEach(_ -> c.fillByMultiplying(left, right)),
                () -> FloatMatrix.fromColumnMajor(a.rows(), b.columns(), c.data));
    }

    @Override
    public Job<double[]> factor(Factorization kind, Matrix a) {
        R064Store input = of(a);
        double[] answer = new double[a.rows()];
        return new Job<>(
                () -> {
                    MatrixStore<Double> factor = decompose(kind, input);
                    Arrays.setAll(answer, i -> factor.doubleValue(i, i));
                },
                answer::clone);
    }

    /** The factor whose diagonal is the answer. ojAlgo forms the orthogonal ones only when asked. */
    private static MatrixStore<Double> decompose(Factorization kind, R064Store a) {
        return switch (kind) {
            case LU -> run(LU.R064.make(a), a).getU();
            case CHOLESKY -> run(Cholesky.R064.make(a), a).getL();
            case QR -> {
                var qr = run(QR.R064.make(a), a);
                qr.getQ();
                yield qr.getR();
            }
            case SVD -> {
                var svd = run(SingularValue.R064.make(a), a);
                svd.getU();
                svd.getV();
                yield svd.getS();
            }
            case SYMMETRIC_EIGEN -> {
                var eigen = run(Eigenvalue.R064.make(a, true), a);
                eigen.getV();
                yield eigen.getD();
            }
        };
    }

    private static <T extends MatrixDecomposition<Double>> T run(T decomposition, R064Store a) {
        if (!decomposition.decompose(a)) {
            throw new IllegalStateException("ojAlgo refused the matrix");
        }
        return decomposition;
    }
}
