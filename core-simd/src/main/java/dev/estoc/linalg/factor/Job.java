// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.internal.Workers;
import dev.estoc.linalg.kernel.Gemm;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** One call's threads, progress and spare memory. All products go through it, and so count as its progress. */
public final class Job {
    /** A product of more multiply-adds and more rows than these is made in pieces, so that it can be cancelled. */
    private static final long PIECE = 1L << 31;

    private static final int PIECE_ROWS = 256;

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

    /** Spares work that starts small the cost of growing both slots at each step. */
    void reserve(int rows, int columns) {
        Block _ = spare(0, rows, columns);
        Block _ = spare(1, rows, columns);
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
        long work = (long) c.rows * c.columns * a.columns;
        if (work > PIECE && c.columns > c.rows) {
            multiply(alpha, b.transposed(), a.transposed(), beta, c.transposed());
        } else if (work > PIECE && c.rows > PIECE_ROWS) {
            int half = Triangular.half(c.rows);
            multiply(alpha, a.rows(0, half), b, beta, c.rows(0, half));
            multiply(alpha, a.from(half, 0), b, beta, c.from(half, 0));
        } else if (work > 0 || beta != 1) {
            Gemm.multiply(
                    c.rows,
                    c.columns,
                    a.columns,
                    alpha,
                    a.strided(),
                    b.strided(),
                    beta,
                    c.strided(),
                    false,
                    workers.threads());
            advance(work);
        }
    }

    /** {@code c -= a * b} on and below the diagonal of the square c. What lies above it is spoilt. */
    void subtractLower(Block a, Block b, Block c) {
        int size = c.rows;
        long work = (long) size * size * a.columns / 2;
        if (work > PIECE && size > PIECE_ROWS) {
            int half = Triangular.half(size);
            subtractLower(a.rows(0, half), b.columns(0, half), c.square(0, half));
            subtract(a.from(half, 0), b.columns(0, half), c.part(half, 0, size - half, half));
            subtractLower(a.from(half, 0), b.from(0, half), c.from(half, half));
        } else {
            Gemm.multiply(size, size, a.columns, -1, a.strided(), b.strided(), 1, c.strided(), true, workers.threads());
            advance(work);
        }
    }

    /** {@code a = a * square}. */
    void transform(Block a, Block square) {
        boolean across = a.rowStride != 1;
        Block old = across ? spare(0, a.columns, a.rows).transposed() : spare(0, a.rows, a.columns);
        old.copyFrom(a);
        multiply(1, old, square, 0, a);
    }
}
