// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.internal.Workers;
import dev.estoc.linalg.kernel.Blas;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** One call's threads, progress and spare memory. All products go through it, and so count as its progress. */
public final class Job {
    private final Workers workers;
    private final @Nullable Block[] spares = new Block[2];

    /** Starts a job of about so many multiply-adds. */
    public Job(int threads, /* keep */ double work, DoublePredicate progress) {
        workers = new Workers(threads, (long) work, progress);
    }

    /** Reports that the job is done. */
    public void finish() {
        workers.finish();
    }

    /** Counts multiply-adds as done, and throws if the job is cancelled. */
    void advance(long work) {
        workers.advance(work);
    }

    /** Memory of any content, good until its slot, 0 or 1, is next asked for. */
    Block spare(int slot, int rows, int columns) {
        Block spare = spares[slot];
        if (spare == null || (long) spare.rows * spare.columns < (long) rows * columns) {
            spare = new Block(rows, columns);
            spares[slot] = spare;
        }
        return spare.reshaped(rows, columns);
    }

    Block product(Block a, Block b) {
        Block product = new Block(a.rows, b.columns);
        multiply(1, a, b, 0, product);
        return product;
    }

    /** {@code c -= a * b}. */
    void subtract(Block a, Block b, Block c) {
        multiply(-1, a, b, 1, c);
    }

    /** {@code c = alpha * a * b + beta * c}. */
    void multiply(double alpha, Block a, Block b, double beta, Block c) {
        if (c.rows == 0 || c.columns == 0 || (a.columns == 0 && beta == 1)) {
            return;
        }
        if (c.columns > 1 && (c.rows == 1 || c.rowStride != 1)) {
            multiply(alpha, b.transposed(), a.transposed(), beta, c.transposed());
            return;
        }
        boolean across = a.rowStride != 1;
        if (c.columns == 1) {
            Block stored = across ? a.transposed() : a;
            Blas.gemv(across, stored.rows, stored.columns, alpha, a.data, a.offset, lead(a),
                    b.data, b.offset, b.rowStride, beta, c.data, c.offset, c.rowStride);
        } else {
            Blas.gemm(across, b.rowStride != 1, c.rows, c.columns, a.columns, alpha, a.data, a.offset, lead(a),
                    b.data, b.offset, lead(b), beta, c.data, c.offset, c.columnStride, workers.threads());
        }
        advance((long) c.rows * c.columns * a.columns);
    }

    /** {@code c -= a * b} on and below the diagonal of the square c. What lies above it is spoilt. */
    void subtractLower(Block a, Block b, Block c) {
        int size = c.rows;
        if (size <= 64) {
            subtract(a, b, c);
            return;
        }
        int half = Triangular.half(size);
        int rest = size - half;
        subtractLower(a.rows(0, half), b.columns(0, half), c.square(0, half));
        subtract(a.rows(half, rest), b.columns(0, half), c.part(half, 0, rest, half));
        subtractLower(a.rows(half, rest), b.columns(half, rest), c.square(half, rest));
    }

    /** {@code a = a * square}. */
    void transform(Block a, Block square) {
        boolean across = a.rowStride != 1;
        Block old = across ? spare(0, a.columns, a.rows).transposed() : spare(0, a.rows, a.columns);
        old.copyFrom(a);
        multiply(1, old, square, 0, a);
    }

    private static long lead(Block block) {
        return block.rowStride == 1 ? block.columnStride : block.rowStride;
    }
}
