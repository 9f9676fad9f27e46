package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Operation;
import java.math.BigInteger;

/** Checks of shapes, indices and strides, which are the same for every element type. */
final class Sizes {
    /** No memory holds more elements, and no count of their bytes overflows. */
    static final long MAX_ELEMENTS = 1L << 56;

    private Sizes() {}

    static String shape(int rows, int columns) {
        return rows + "x" + columns;
    }

    /** For the message about operands that do not match. */
    static String verb(Operation operation) {
        return switch (operation) {
            case ADD -> "add";
            case SUB -> "subtract";
            case MUL -> "multiply the entries of";
            case DIV -> "divide the entries of";
            case MIN, MAX, ABS -> "compare";
        };
    }

    /** A length that is the result of arithmetic. */
    static int length(String name, long length) {
        if (length > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "the result would have " + length + " " + name + ", and the most is " + Integer.MAX_VALUE);
        }
        return (int) length;
    }

    /** The number of entries of a shape that is allowed. */
    static long count(int rows, int columns) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException(
                    "rows and columns must not be negative, but the shape is " + shape(rows, columns));
        }
        if ((long) rows * columns > MAX_ELEMENTS) {
            throw new IllegalArgumentException("a " + shape(rows, columns) + " matrix is too large for any memory");
        }
        return (long) rows * columns;
    }

    /** Checks that each of {@code count} indices, from {@code first} in steps, is one of {@code length}. */
    static void range(String name, int first, int count, int step, int length) {
        if (step == 0) {
            throw new IllegalArgumentException("the step between " + name + " must not be 0");
        }
        long last = first + (count - 1L) * step;
        if (count < 0 || first < 0 || (count == 0 ? first > length : first >= length || last < 0 || last >= length)) {
            throw new IllegalArgumentException("cannot take " + count + " " + name + " from index " + first
                    + (step == 1 ? "" : " in steps of " + step) + ": there are " + length);
        }
    }

    /** Checks that every element of a strided shape lies in a segment of {@code available} elements. */
    static void within(long available, long offset, int[] shape, long[] strides) {
        BigInteger lowest = BigInteger.valueOf(offset);
        BigInteger highest = lowest;
        for (int axis = 0; axis < shape.length; axis++) {
            if (shape[axis] == 0) {
                return;
            }
            BigInteger reach = BigInteger.valueOf(strides[axis]).multiply(BigInteger.valueOf(shape[axis] - 1));
            lowest = lowest.add(reach.min(BigInteger.ZERO));
            highest = highest.add(reach.max(BigInteger.ZERO));
        }
        if (lowest.signum() < 0 || highest.compareTo(BigInteger.valueOf(available)) >= 0) {
            throw new IllegalArgumentException("the shape, offset and strides reach from element " + lowest + " to "
                    + highest + ", but the segment holds " + available + "; all are counted in elements, not bytes");
        }
    }

    /** Whether two entries of the matrix have one place in memory. */
    static boolean repeats(int rows, int columns, long rowStride, long columnStride) {
        if (rows <= 1 || columns <= 1) {
            return (rows > 1 && columns == 1 && rowStride == 0) || (columns > 1 && rows == 1 && columnStride == 0);
        }
        long divisor = Math.abs(rowStride);
        for (long rest = Math.abs(columnStride); rest != 0; ) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return divisor == 0 || (Math.abs(columnStride) / divisor < rows && Math.abs(rowStride) / divisor < columns);
    }
}
