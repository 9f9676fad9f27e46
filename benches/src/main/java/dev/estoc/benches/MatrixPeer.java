package dev.estoc.benches;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.util.function.Supplier;

/** Another library's dense linear algebra, on one thread. Operands are square, contiguous and off the heap. */
interface MatrixPeer {
    /**
     * Work whose operands are already in the peer's own form.
     *
     * @param work one turn, which leaves its operands as they were
     * @param answer reads the result of the last turn
     */
    record Job<T>(Runnable work, Supplier<T> answer) {}

    /** Loads OpenBLAS, nalgebra, faer, EJML or ojAlgo. */
    static MatrixPeer named(String name) {
        return switch (name) {
            case OpenBlas.NAME -> new OpenBlas();
            case RustPeer.NALGEBRA, RustPeer.FAER -> new RustPeer(name);
            case Ejml.NAME -> new Ejml();
            case OjAlgo.NAME -> new OjAlgo();
            default -> throw new IllegalArgumentException("no matrix peer is named " + name);
        };
    }

    /** For the report. */
    String version();

    /** Multiplies this many times a turn, into a matrix that is already there. */
    Job<Matrix> product(Matrix a, Matrix b, int repeats);

    Job<FloatMatrix> product(FloatMatrix a, FloatMatrix b, int repeats);

    /** Decomposes a copy. The answer is the one that {@link Factorization#comparable} takes. */
    Job<double[]> factor(Factorization kind, Matrix a);
}
