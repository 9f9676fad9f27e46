// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;

/** A finite matrix, as a block of safe size times two to an exponent. */
public record Scaled(Block block, int exponent) {
    /** The binary orders that elimination leaves free at the top of the range, for its entries to grow into. */
    private static final int HEADROOM = 24;

    /** A copy that is scaled only near the ends of the range, and by an even power, so that no small entry is lost. */
    public static Scaled mildly(Matrix matrix, String name) {
        return mildly(Block.copyOf(matrix), name);
    }

    /** As {@link #mildly(Matrix, String)}, in place. */
    public static Scaled mildly(Block block, String name) {
        int exponent = exponentOf(block, name);
        int excess = Math.max(0, exponent + HEADROOM - Double.MAX_EXPONENT);
        return reduce(block, (exponent < Double.MIN_EXPONENT / 4 ? exponent : excess) & ~1);
    }

    /** A copy whose largest entry is near 1, so that squares neither overflow nor vanish. */
    public static Scaled fully(Matrix matrix, String name) {
        Block block = Block.copyOf(matrix);
        return reduce(block, exponentOf(block, name));
    }

    /** As {@link #fully}, of the symmetric matrix with this one's lower triangle. Zeros stand above the diagonal. */
    public static Scaled lowerFully(Matrix matrix, String name) {
        Block block = Block.copyOf(matrix);
        int _ = exponentOf(block, name);
        block.clearAbove();
        return reduce(block, exponentOf(block, name));
    }

    /** As {@link #mildly}, of a matrix's lower triangle. Zeros stand above the diagonal. */
    public static Scaled lowerMildly(Matrix matrix, String name) {
        Block block = Block.copyOf(matrix);
        int _ = exponentOf(block, name);
        block.clearAbove();
        return mildly(block, name);
    }

    /** A copy as it is. */
    public static Block checked(Matrix matrix, String name) {
        Block block = Block.copyOf(matrix);
        int _ = exponentOf(block, name);
        return block;
    }

    /** A result at its true scale. The block is used up. */
    public static Matrix result(Block block, int exponent, String name) {
        requireFinite(block.shift(exponent), name);
        return block.release();
    }

    static void requireFinite(Block block, String name) {
        if (!Double.isFinite(block.largest())) {
            throw new ArithmeticException(name + " would overflow a double: scale the problem down");
        }
    }

    private static Scaled reduce(Block block, int exponent) {
        return new Scaled(block.shift(-exponent), exponent);
    }

    /** The exponent of the largest entry, or 0 if all are zero. */
    static int exponentOf(Block block, String name) {
        double largest = block.largest();
        for (int j = 0; !Double.isFinite(largest); j++) {
            for (int i = 0; i < block.rows; i++) {
                if (!Double.isFinite(block.get(i, j))) {
                    throw new IllegalArgumentException(
                            name + " must be finite, but its entry (" + i + ", " + j + ") is " + block.get(i, j));
                }
            }
        }
        return largest == 0 ? 0 : Math.getExponent(largest);
    }
}
