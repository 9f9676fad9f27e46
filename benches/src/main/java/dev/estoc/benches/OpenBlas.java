package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** The OpenBLAS and LAPACK inside NumPy's wheel, whose integers have 64 bits, by the routines that NumPy calls. */
final class OpenBlas implements MatrixPeer {
    static final String NAME = "OpenBLAS";

    private static final int COLUMN_MAJOR = 102;

    private final Library library = new Library("openblas");
    private final Arena arena = Arena.ofAuto();

    OpenBlas() {
        library.call("scipy_openblas_set_num_threads64_", 1);
        library.call("scipy_LAPACKE_set_nancheck64_", 0);
    }

    /** Its version, and the processor whose kernels it chose. */
    @Override
    public String version() {
        return text("scipy_openblas_get_config64_").split(" ", -1)[1] + " (" + text("scipy_openblas_get_corename64_")
                + " kernels)";
    }

    @SuppressWarnings("restricted")
    private String text(String function) {
        return MemorySegment.ofAddress(library.call(function))
                .reinterpret(Integer.MAX_VALUE)
                .getString(0);
    }

    @Override
    public Job<Matrix> product(Matrix a, Matrix b, int repeats) {
        Matrix c = a.zeroLike();
        MemorySegment factors = arena.allocateFrom(JAVA_DOUBLE, 0, 1);
        return new Job<>(gemm("d", a.rows(), factors, a.segment(), b.segment(), c.segment(), repeats), () -> c);
    }

    @Override
    public Job<FloatMatrix> product(FloatMatrix a, FloatMatrix b, int repeats) {
        FloatMatrix c = a.zeroLike();
        MemorySegment factors = arena.allocateFrom(JAVA_FLOAT, 0, 1);
        return new Job<>(gemm("s", a.rows(), factors, a.segment(), b.segment(), c.segment(), repeats), () -> c);
    }

    private Runnable gemm(
            String type,
            int size,
            MemorySegment zeroAndOne,
            MemorySegment a,
            MemorySegment b,
            MemorySegment c,
            int repeats) {
        String name = "scipy_" + type + "gemm_64_";
        MemorySegment plain = arena.allocateFrom("N");
        MemorySegment n = arena.allocateFrom(JAVA_LONG, size);
        MemorySegment one = zeroAndOne.asSlice(zeroAndOne.byteSize() / 2);
        return () -> {
            for (int repeat = 0; repeat < repeats; repeat++) {
                library.call(name, plain, plain, n, n, n, one, a, n, b, n, zeroAndOne, c, n);
            }
        };
    }

    @Override
    public Job<double[]> factor(Factorization kind, Matrix a) {
        int n = a.rows();
        Matrix work = a.zeroLike();
        Matrix answer = Matrix.zeros(n, 1, arena);
        MemorySegment data = work.segment();
        MemorySegment vector = arena.allocate(JAVA_LONG, n);
        MemorySegment left = a.zeroLike().segment();
        MemorySegment right = a.zeroLike().segment();
        return new Job<>(
                () -> {
                    work.copyFrom(a);
                    switch (kind) {
                        case LU -> lapack("dgetrf", COLUMN_MAJOR, n, n, data, n, vector);
                        case CHOLESKY -> lapack("dpotrf", COLUMN_MAJOR, 'L', n, data, n);
                        case QR -> lapack("dgeqrf", COLUMN_MAJOR, n, n, data, n, vector);
                        case SVD ->
                            lapack("dgesdd", COLUMN_MAJOR, 'A', n, n, data, n, answer.segment(), left, n, right, n);
                        case SYMMETRIC_EIGEN -> lapack("dsyevd", COLUMN_MAJOR, 'V', 'L', n, data, n, answer.segment());
                    }
                    if (kind != Factorization.SVD && kind != Factorization.SYMMETRIC_EIGEN) {
                        answer.copyFrom(work.diagonal());
                    }
                    if (kind == Factorization.QR) {
                        lapack("dorgqr", COLUMN_MAJOR, n, n, n, data, n, vector);
                    }
                },
                answer::toColumnMajor);
    }

    private void lapack(String routine, Object... arguments) {
        long info = library.call("scipy_LAPACKE_" + routine + "64_", arguments);
        if (info != 0) {
            throw new IllegalStateException("LAPACK's " + routine + " failed with info " + info);
        }
    }
}
