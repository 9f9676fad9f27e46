// twins: float int
package dev.estoc.linalg.kernel;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Workers;

/**
 * {@code C = alpha * A * B + beta * C} for any strides, where A is m by k and B is k by n: chooses the method, and shares
 * the work between threads. Only sizes and strides choose the method, and within one method an entry is summed in the
 * same order wherever it lies, so the number of threads changes no bit.
 */
public final class Gemm {
    /** Multiply-adds that take a few times as long as waking a thread does. */
    private static final long WORK_A_THREAD = 1 << 21;

    /** Fewer multiply-adds than this do not repay the packing of operands that vectors cannot read in place. */
    private static final int TINY_WORK = 512;

    private Gemm() {}

    /**
     * C must share no element with A or B, and is not read if beta is 0.
     *
     * @param lower whether the entries above C's diagonal may be left with anything
     * @param threads the limit, or 0 for the default
     */
    public static void multiply(
            int m,
            int n,
            int k,
            double alpha,
            Strided a,
            Strided b,
            double beta,
            Strided c,
            boolean lower,
            int threads) {
        if (m == 0 || n == 0) {
            return;
        }
        if (!lower && n > 1 && (m == 1 || (c.rowStep() != 1 && c.columnStep() == 1))) {
            byColumns(n, m, k, alpha, b.transpose(), a.transpose(), beta, c.transpose(), false, threads);
        } else {
            byColumns(m, n, k, alpha, a, b, beta, c, lower, threads);
        }
    }

    private static void byColumns(
            int m,
            int n,
            int k,
            double alpha,
            Strided a,
            Strided b,
            double beta,
            Strided c,
            boolean lower,
            int threads) {
        if (k == 0 || alpha == 0) {
            for (int j = 0; j < n; j++) {
                Blas.prepare(m, beta, c.data(), c.index(0, j), c.rowStep());
            }
        } else if (n > 1
                && DirectProduct.suits(m, k)
                && (long) m * k * n < 2 * WORK_A_THREAD
                && a.hasRuns()
                && c.hasRuns()) {
            DirectProduct.multiply(m, n, k, alpha, a, b, beta, c);
        } else if (n == 1 && (a.rowStep() == 1 || a.columnStep() == 1)) {
            boolean byRows = a.columnStep() == 1 && (a.rowStep() != 1 || m == 1);
            Blas.gemv(
                    byRows,
                    byRows ? k : m,
                    byRows ? m : k,
                    alpha,
                    a.data(),
                    a.at(),
                    byRows ? a.rowStep() : a.columnStep(),
                    b.data(),
                    b.at(),
                    b.rowStep(),
                    beta,
                    c.data(),
                    c.at(),
                    c.rowStep());
        } else if ((long) m * n < TINY_WORK && (long) m * n * k < TINY_WORK) {
            byDots(m, n, k, alpha, a, b, beta, c);
        } else {
            long most = (long) m * n / Math.ceilDiv(WORK_A_THREAD, k);
            int parts = Math.clamp(most, 1, threads == 0 ? Workers.defaultThreads() : threads);
            if (parts == 1) {
                PackedProduct.multiply(m, n, k, alpha, a, b, beta, c, lower ? 0 : n);
            } else {
                inParallel(m, n, k, alpha, a, b, beta, c, lower, parts);
            }
        }
    }

    private static void byDots(int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c) {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                double sum = Blas.dot(k, a.data(), a.index(i, 0), a.columnStep(), b.data(), b.index(0, j), b.rowStep());
                long at = c.index(i, j);
                Real.set(c.data(), at, Real.fma(sum, alpha, beta == 0 ? 0 : beta * Real.get(c.data(), at)));
            }
        }
    }

    /** Each thread packs for itself and fills its own block of C, so none waits for another. */
    private static void inParallel(
            int m,
            int n,
            int k,
            double alpha,
            Strided a,
            Strided b,
            double beta,
            Strided c,
            boolean lower,
            int threads) {
        Strided sharedA = shared(m, k, a);
        Strided sharedB = shared(k, n, b);
        Strided sharedC = shared(m, n, c);
        // The blocks of a triangle differ in cost, and more of them even that out.
        int blocks = lower ? 4 * threads : threads;
        int down = lower ? 1 : blocksDown(m, n, blocks);
        int height = share(m, down, Tile.ROWS);
        int width = share(n, blocks / down, Tile.COLUMNS);
        int across = Math.ceilDiv(n, width);
        new Workers(threads, 1, _ -> true).run((long) Math.ceilDiv(m, height) * across, block -> {
            int row = (int) (block / across) * height;
            int column = (int) (block % across) * width;
            PackedProduct.multiply(
                    Math.min(height, m - row),
                    Math.min(width, n - column),
                    k,
                    alpha,
                    sharedA.from(row, 0),
                    sharedB.from(0, column),
                    beta,
                    sharedC.from(row, column),
                    lower ? row - column : n);
        });
        if (Memory.isConfined(c.data())) {
            sharedC.copyTo(m, n, c);
        }
    }

    /** How to cut the rows so that blocks are nearest to square, which packs least. */
    private static int blocksDown(int m, int n, int blocks) {
        int best = 1;
        for (int down = 2; down <= blocks; down++) {
            if (blocks % down == 0
                    && (long) m / down + (long) n * down / blocks < (long) m / best + (long) n * best / blocks) {
                best = down;
            }
        }
        return best;
    }

    private static int share(int length, int parts, int multiple) {
        return (int) Math.min(length, Math.ceilDiv(length, (long) parts * multiple) * multiple);
    }

    /** The matrix, or a copy of it if only this thread may touch it. */
    private static Strided shared(int rows, int columns, Strided matrix) {
        if (!Memory.isConfined(matrix.data())) {
            return matrix;
        }
        Strided copy = new Strided(Memory.allocate(null, Real.BYTES * rows * columns), 0, 1, rows);
        matrix.copyTo(rows, columns, copy);
        return copy;
    }
}
