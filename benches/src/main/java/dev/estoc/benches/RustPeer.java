package dev.estoc.benches;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** nalgebra or faer, through the crate in peers/linalg. */
final class RustPeer implements MatrixPeer {
    static final String NALGEBRA = "nalgebra";
    static final String FAER = "faer";

    private static final Library LIBRARY = new Library("linalg");

    private final String crate;

    RustPeer(String crate) {
        this.crate = crate;
    }

    /** nalgebra's loop over 3x3 matrices, each 9 doubles in column-major order. A singular one gives NaN. */
    static void inverses(long count, MemorySegment matrices, MemorySegment inverses) {
        LIBRARY.call("nalgebra_inverses", count, matrices, inverses);
    }

    /** As {@link #inverses}. Each matrix has 3 values, in descending order. */
    static void svds(
            long count, MemorySegment matrices, MemorySegment u, MemorySegment values, MemorySegment vTransposed) {
        LIBRARY.call("nalgebra_svds", count, matrices, u, values, vTransposed);
    }

    @Override
    public String version() {
        try {
            List<String> lock = Files.readAllLines(Library.PEERS.resolve("linalg/Cargo.lock"));
            return lock.get(lock.indexOf("name = \"" + crate + "\"") + 1).replaceAll("[^0-9.]", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Job<Matrix> product(Matrix a, Matrix b, int repeats) {
        Matrix c = a.zeroLike();
        return new Job<>(
                () -> LIBRARY.call(crate + "_product", a.rows(), a.segment(), b.segment(), c.segment(), repeats),
                () -> c);
    }

    @Override
    public Job<FloatMatrix> product(FloatMatrix a, FloatMatrix b, int repeats) {
        FloatMatrix c = a.zeroLike();
        return new Job<>(
                () -> LIBRARY.call(crate + "_float_product", a.rows(), a.segment(), b.segment(), c.segment(), repeats),
                () -> c);
    }

    @Override
    public Job<double[]> factor(Factorization kind, Matrix a) {
        String function = crate + "_" + kind.name().toLowerCase(Locale.ROOT);
        Matrix answer = Matrix.zeros(a.rows(), 1, Arena.ofAuto());
        return new Job<>(() -> LIBRARY.call(function, a.rows(), a.segment(), answer.segment()), answer::toColumnMajor);
    }
}
