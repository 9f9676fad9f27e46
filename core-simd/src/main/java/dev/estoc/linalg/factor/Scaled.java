// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.kernel.Blas;

/** A finite matrix, as a block of safe size times two to an exponent. */
public record Scaled(Block block, int exponent) {
    /** The binary orders that elimination leaves free at the top of the range, for its entries to grow into. */
    private static final int HEADROOM = 24;

    /** A copy that is scaled only near the ends of the range, and by an even power, so that no small entry is lost. */
    public static Scaled mildly(Matrix matrix, String name) {
        return mildly(matrix, name, false);
    }

    /** As {@link #mildly}, of a matrix's lower triangle. Zeros stand above the diagonal. */
    public static Scaled lowerMildly(Matrix matrix, String name) {
        return mildly(matrix, name, true);
    }

    /** A copy whose largest entry is near 1, so that squares neither overflow nor vanish. */
    public static Scaled fully(Matrix matrix, String name) {
        return mildly(matrix, name).fully();
    }

    public static Scaled lowerFully(Matrix matrix, String name) {
        return lowerMildly(matrix, name).fully();
    }

    /** A copy as it is. */
    public static Block checked(Matrix matrix, String name) {
        Block block = new Block(matrix.rows(), matrix.columns());
        double _ = read(matrix, name, false, block);
        return block;
    }

    private static Scaled mildly(Matrix matrix, String name, boolean isLower) {
        Block block = new Block(matrix.rows(), matrix.columns());
        double squares = read(matrix, name, isLower, block);
        if (squares > Math.sqrt(Double.MIN_NORMAL) && squares <= Double.MAX_VALUE) {
            return new Scaled(block, 0);
        }
        int exponent = exponentOf(block);
        int shift = (exponent < 0 ? exponent : Math.max(0, exponent + HEADROOM - Double.MAX_EXPONENT)) & ~1;
        return new Scaled(block.shift(-shift), shift);
    }

    private Scaled fully() {
        int shift = exponentOf(block);
        return new Scaled(block.shift(-shift), exponent + shift);
    }

    /** Copies and checks a column at a time, while it is in the cache. Returns the sum of the copy's squares. */
    private static double read(Matrix matrix, String name, boolean isLower, Block block) {
        double squares = 0;
        for (int j = 0; j < block.columns && block.rows > 0; j++) {
            Block column = block.column(j);
            long start = matrix.offset() + j * matrix.columnStride();
            Blas.copy(block.rows, matrix.segment(), start, matrix.rowStride(), block.data, column.offset, 1);
            Block skipped = column.rows(0, isLower ? j : 0);
            Block kept = column.below(skipped.rows, 0);
            squares += kept.dot(kept);
            boolean isSuspect = !Double.isFinite(squares + skipped.dot(skipped));
            for (int i = 0; isSuspect && i < block.rows; i++) {
                if (!Double.isFinite(column.get(i, 0))) {
                    throw new IllegalArgumentException(
                            name + " must be finite, but its entry (" + i + ", " + j + ") is " + column.get(i, 0));
                }
            }
            skipped.fill(0);
        }
        return squares;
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

    /** The exponent of the largest entry, or 0 if all are zero. */
    static int exponentOf(Block block) {
        double largest = block.largest();
        return largest == 0 ? 0 : Math.getExponent(largest);
    }
}
