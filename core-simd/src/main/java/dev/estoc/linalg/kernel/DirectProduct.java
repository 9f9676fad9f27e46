// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/**
 * A small product, on A and C where they lie, in tiles of two vectors by four columns. A last vector that the rows do not
 * fill is moved up to overlap its neighbour, so no access needs a mask.
 */
final class DirectProduct {
    /** The most entries of A: half of a 32 kB first cache, where it then stays without being packed. */
    private static final long ENTRIES = 16384 / BYTES;

    /** The most columns of A. */
    private static final int DEPTH = 64;

    /** Four columns of B. The compiler lifts an array's range checks out of a loop far more cheaply than a segment's. */
    private static final ThreadLocal<double[]> STRIP = ThreadLocal.withInitial(() -> new double[4 * DEPTH]);

    private DirectProduct() {}

    static boolean suits(int m, int k) {
        return m >= LANES && k <= DEPTH && (long) m * k <= ENTRIES;
    }

    /** As {@link Gemm#multiply}, for an A and a C that have runs. */
    static void multiply(int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c) {
        double[] strip = STRIP.get();
        for (int column = 0; column < n; column += 4) {
            int columns = Math.min(4, n - column);
            if (columns == 4 && k >= LANES && b.hasRuns()) {
                copyStrip(k, b.data(), b.index(0, column) * BYTES, b.columnStep() * BYTES, strip);
            } else {
                b.copyColumns(k, column, columns, strip, DEPTH);
            }
            multiplyStrip(m, columns, k, alpha, a, strip, beta, c, column);
        }
    }

    private static void copyStrip(int k, MemorySegment b, long at, long ldb, double[] strip) {
        // Not a counted loop, which would take longer to set up than such short columns take to copy.
        for (int row = 0; ; row = Math.min(row + LANES, k - LANES)) {
            long from = at + row * BYTES;
            DoubleVector.fromMemorySegment(SPECIES, b, from, NATIVE).intoArray(strip, row);
            DoubleVector.fromMemorySegment(SPECIES, b, from + ldb, NATIVE).intoArray(strip, row + DEPTH);
            DoubleVector.fromMemorySegment(SPECIES, b, from + 2 * ldb, NATIVE).intoArray(strip, row + 2 * DEPTH);
            DoubleVector.fromMemorySegment(SPECIES, b, from + 3 * ldb, NATIVE).intoArray(strip, row + 3 * DEPTH);
            if (row == k - LANES) {
                return;
            }
        }
    }

    private static void multiplyStrip(
            int m, int columns, int k, double alpha, Strided a, double[] b, double beta, Strided c, int column) {
        MemorySegment source = a.data();
        MemorySegment target = c.data();
        long lda = a.columnStep() * BYTES;
        long ldc = c.columnStep() * BYTES;
        // Of an odd number of vectors the first goes alone, so that the two which overlap are in one tile.
        int height = ((m - 1) & LANES) == 0 ? LANES : 2 * LANES;
        for (int row = 0; row < m; row += height, height = 2 * LANES) {
            long gap = (Math.min(height, m - row) - LANES) * BYTES;
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector top0 = zero, low0 = zero;
            DoubleVector top1 = zero, low1 = zero;
            DoubleVector top2 = zero, low2 = zero;
            DoubleVector top3 = zero, low3 = zero;
            long from = (a.at() + row) * BYTES;
            for (int inner = 0; inner < k; inner++) {
                DoubleVector top = DoubleVector.fromMemorySegment(SPECIES, source, from, NATIVE);
                DoubleVector low = DoubleVector.fromMemorySegment(SPECIES, source, from + gap, NATIVE);
                from += lda;
                DoubleVector factor = DoubleVector.broadcast(SPECIES, b[inner]);
                top0 = top.fma(factor, top0);
                low0 = low.fma(factor, low0);
                factor = DoubleVector.broadcast(SPECIES, b[inner + DEPTH]);
                top1 = top.fma(factor, top1);
                low1 = low.fma(factor, low1);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 2 * DEPTH]);
                top2 = top.fma(factor, top2);
                low2 = low.fma(factor, low2);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 3 * DEPTH]);
                top3 = top.fma(factor, top3);
                low3 = low.fma(factor, low3);
            }
            DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
            long to = (c.at() + row) * BYTES + column * ldc;
            long end = to + columns * ldc;
            do {
                DoubleVector top = zero;
                DoubleVector low = zero;
                if (beta != 0) {
                    top = DoubleVector.fromMemorySegment(SPECIES, target, to, NATIVE)
                            .mul(beta);
                    low = DoubleVector.fromMemorySegment(SPECIES, target, to + gap, NATIVE)
                            .mul(beta);
                }
                top0.fma(scale, top).intoMemorySegment(target, to, NATIVE);
                low0.fma(scale, low).intoMemorySegment(target, to + gap, NATIVE);
                top0 = top1;
                low0 = low1;
                top1 = top2;
                low1 = low2;
                top2 = top3;
                low2 = low3;
                to += ldc;
            } while (to != end);
        }
    }
}
