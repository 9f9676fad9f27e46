// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.LAYOUT;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import dev.estoc.internal.Simd;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/**
 * A small or thin product, on operands where they lie, in tiles of two vectors by four columns. A last vector that the
 * rows do not fill is moved up to overlap its neighbour, and a missing column repeats the last, so no load needs a mask.
 */
final class DirectProduct {
    /** Operands of this side stay in the caches without being packed. */
    private static final int SIDE = Integer.getInteger("side", 64);

    private DirectProduct() {}

    static boolean suits(int m, int n, int k) {
        return m >= LANES && n > 1 && k <= SIDE && (long) m * n <= SIDE * SIDE;
    }

    /** As {@link Blas#gemm}, off the heap. */
    static void multiply(int m, int n, int k, double alpha, MemorySegment a, long aAt, long lda, MemorySegment b, long bAt, long ldb,
            double beta, MemorySegment c, long cAt, long ldc) {
        // Of an odd number of vectors the first goes alone, so that the two which overlap are in one tile.
        int first = Math.ceilDiv(m, LANES) % 2 == 0 ? 2 * LANES : LANES;
        for (int column = 0; column < n; column += 4) {
            int columns = Math.min(4, n - column);
            for (int row = 0, height = first; row < m; row += height, height = 2 * LANES) {
                int lower = Math.min(height, m - row) - LANES;
                tile(k, alpha, a, aAt + row, lda, lower, b, bAt + column * ldb, ldb, columns, beta, c, cAt + row + column * ldc, ldc);
            }
        }
    }

    private static void tile(int k, double alpha, MemorySegment a, long aAt, long lda, int lower, MemorySegment b, long bAt, long ldb,
            int columns, double beta, MemorySegment c, long cAt, long ldc) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
DoubleVector top0 = zero, low0 = zero;
DoubleVector top1 = zero, low1 = zero;
DoubleVector top2 = zero, low2 = zero;
DoubleVector top3 = zero, low3 = zero;
        long column0 = bAt * BYTES;
long column1 = (bAt + Math.min(1, columns - 1) * ldb) * BYTES;
long column2 = (bAt + Math.min(2, columns - 1) * ldb) * BYTES;
long column3 = (bAt + Math.min(3, columns - 1) * ldb) * BYTES;
        long from = aAt * BYTES;
        long gap = lower * BYTES;
        for (int inner = 0; inner < k; inner++) {
            DoubleVector top = DoubleVector.fromMemorySegment(SPECIES, a, from, NATIVE);
            DoubleVector low = DoubleVector.fromMemorySegment(SPECIES, a, from + gap, NATIVE);
            from += lda * BYTES;
            DoubleVector factor = DoubleVector.broadcast(SPECIES, b.get(LAYOUT, column0 + inner * BYTES));
top0 = top.fma(factor, top0);
low0 = low.fma(factor, low0);
factor = DoubleVector.broadcast(SPECIES, b.get(LAYOUT, column1 + inner * BYTES));
top1 = top.fma(factor, top1);
low1 = low.fma(factor, low1);
factor = DoubleVector.broadcast(SPECIES, b.get(LAYOUT, column2 + inner * BYTES));
top2 = top.fma(factor, top2);
low2 = low.fma(factor, low2);
factor = DoubleVector.broadcast(SPECIES, b.get(LAYOUT, column3 + inner * BYTES));
top3 = top.fma(factor, top3);
low3 = low.fma(factor, low3);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        long to = cAt * BYTES;
        for (int left = columns; left > 0; left--) {
            DoubleVector top = zero;
            DoubleVector low = zero;
            if (beta != 0) {
                top = DoubleVector.fromMemorySegment(SPECIES, c, to, NATIVE).mul(beta);
                low = DoubleVector.fromMemorySegment(SPECIES, c, to + gap, NATIVE).mul(beta);
            }
            top0.fma(scale, top).intoMemorySegment(c, to, NATIVE);
            low0.fma(scale, low).intoMemorySegment(c, to + gap, NATIVE);
            to += ldc * BYTES;
top0 = top1;
low0 = low1;
top1 = top2;
low1 = low2;
top2 = top3;
low2 = low3;
        }
    }
}
