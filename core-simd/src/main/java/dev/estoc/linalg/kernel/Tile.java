// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/**
 * The product's innermost kernel: a tile of C, two vectors tall, summed in registers. With 16 registers it is 6 columns
 * wide, which takes 12 sums, 2 vectors of A and 2 of B. 512-bit processors have 32, and it is 12 wide.
 *
 * <p>The tests of {@code inner} in its loop never hold. They are fences: within a stretch that has no branch, the compiler
 * moves loads ahead until it runs out of registers, then keeps one sum in memory, and that halves the speed.
 */
final class Tile {
    private static final boolean WIDE = LANES * BYTES * Byte.SIZE == 512;

    static final int ROWS = 2 * LANES;
    static final int COLUMNS = WIDE ? 12 : 6;

    /** The most terms summed in one call. A tile's columns of B then take 24 kB of the first cache. */
    static final int DEPTH = (int) (24 * 1024 / COLUMNS / BYTES);

    /** From one packed column of B to the next. The extra cache line keeps them out of each other's cache sets. */
    static final int PITCH = DEPTH + (int) (64 / BYTES);

    private Tile() {}

    /** Sets the first columns of a tile of C to beta times them, plus alpha times the product of packed A and B. */
    static void multiply(
            int depth,
            double alpha,
            double[] a,
            double[] b,
            int columns,
            double beta,
            MemorySegment c,
            long cAt,
            long ldc) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector top0 = zero, low0 = zero;
        DoubleVector top1 = zero, low1 = zero;
        DoubleVector top2 = zero, low2 = zero;
        DoubleVector top3 = zero, low3 = zero;
        DoubleVector top4 = zero, low4 = zero;
        DoubleVector top5 = zero, low5 = zero;
        DoubleVector top6 = zero, low6 = zero;
        DoubleVector top7 = zero, low7 = zero;
        DoubleVector top8 = zero, low8 = zero;
        DoubleVector top9 = zero, low9 = zero;
        DoubleVector top10 = zero, low10 = zero;
        DoubleVector top11 = zero, low11 = zero;
        for (int inner = 0; inner < depth; inner++) {
            DoubleVector top = DoubleVector.fromArray(SPECIES, a, inner * ROWS);
            DoubleVector low = DoubleVector.fromArray(SPECIES, a, inner * ROWS + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, b[inner]);
            top0 = top.fma(factor, top0);
            low0 = low.fma(factor, low0);
            factor = DoubleVector.broadcast(SPECIES, b[inner + PITCH]);
            top1 = top.fma(factor, top1);
            low1 = low.fma(factor, low1);
            if (inner == depth) {
                break;
            }
            factor = DoubleVector.broadcast(SPECIES, b[inner + 2 * PITCH]);
            top2 = top.fma(factor, top2);
            low2 = low.fma(factor, low2);
            factor = DoubleVector.broadcast(SPECIES, b[inner + 3 * PITCH]);
            top3 = top.fma(factor, top3);
            low3 = low.fma(factor, low3);
            if (inner == depth + 1) {
                break;
            }
            factor = DoubleVector.broadcast(SPECIES, b[inner + 4 * PITCH]);
            top4 = top.fma(factor, top4);
            low4 = low.fma(factor, low4);
            factor = DoubleVector.broadcast(SPECIES, b[inner + 5 * PITCH]);
            top5 = top.fma(factor, top5);
            low5 = low.fma(factor, low5);
            if (WIDE) {
                if (inner == depth + 2) {
                    break;
                }
                factor = DoubleVector.broadcast(SPECIES, b[inner + 6 * PITCH]);
                top6 = top.fma(factor, top6);
                low6 = low.fma(factor, low6);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 7 * PITCH]);
                top7 = top.fma(factor, top7);
                low7 = low.fma(factor, low7);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 8 * PITCH]);
                top8 = top.fma(factor, top8);
                low8 = low.fma(factor, low8);
                if (inner == depth + 3) {
                    break;
                }
                factor = DoubleVector.broadcast(SPECIES, b[inner + 9 * PITCH]);
                top9 = top.fma(factor, top9);
                low9 = low.fma(factor, low9);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 10 * PITCH]);
                top10 = top.fma(factor, top10);
                low10 = low.fma(factor, low10);
                factor = DoubleVector.broadcast(SPECIES, b[inner + 11 * PITCH]);
                top11 = top.fma(factor, top11);
                low11 = low.fma(factor, low11);
            }
        }
        // The sums move up through the first pair, since a store written out for each would be too much to inline.
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        long to = cAt * BYTES;
        // No count: a counted loop would take longer to set up than to run.
        long end = to + columns * ldc * BYTES;
        // This loop too must fit the registers, or the sum that it keeps in memory stays there in the loop above. So it
        // holds one vector of C at a time, and tests beta as an integer.
        int reads = Double.compare(Math.abs(beta), 0);
        do {
            DoubleVector kept = zero;
            if (reads != 0) {
                kept = DoubleVector.fromMemorySegment(SPECIES, c, to, NATIVE).mul(beta);
            }
            top0.fma(scale, kept).intoMemorySegment(c, to, NATIVE);
            kept = zero;
            if (reads != 0) {
                kept = DoubleVector.fromMemorySegment(SPECIES, c, to + LANES * BYTES, NATIVE)
                        .mul(beta);
            }
            low0.fma(scale, kept).intoMemorySegment(c, to + LANES * BYTES, NATIVE);
            to += ldc * BYTES;
            top0 = top1;
            low0 = low1;
            top1 = top2;
            low1 = low2;
            top2 = top3;
            low2 = low3;
            top3 = top4;
            low3 = low4;
            top4 = top5;
            low4 = low5;
            if (WIDE) {
                top5 = top6;
                low5 = low6;
                top6 = top7;
                low6 = low7;
                top7 = top8;
                low7 = low8;
                top8 = top9;
                low8 = low9;
                top9 = top10;
                low9 = low10;
                top10 = top11;
                low10 = low11;
            }
        } while (to != end);
    }
}
