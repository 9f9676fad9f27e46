package dev.estoc.io.matrix;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.estoc.internal.Memory;
import dev.estoc.io.stream.FormatException;
import java.lang.foreign.MemorySegment;
import java.util.PrimitiveIterator;

/** A matrix of any element type, as the formats see it. The offset and the strides count elements. */
public record Grid(
        Element element, MemorySegment segment, long offset, int rows, int columns, long rowStride, long columnStride) {
    static Grid columnMajor(Element element, MemorySegment segment, int rows, int columns) {
        return new Grid(element, segment, 0, rows, columns, 1, Math.max(rows, 1));
    }

    /** Call it only once the file has shown that it holds this much. */
    static Grid zeros(Element element, long rows, long columns) throws FormatException {
        long bytes = count(rows, columns) * element.bytes();
        return columnMajor(element, Memory.allocate(null, bytes), (int) rows, (int) columns);
    }

    /** The entries of a shape that a file gives. */
    static long count(long rows, long columns) throws FormatException {
        if (Math.min(rows, columns) < 0
                || Math.max(rows, columns) > Integer.MAX_VALUE
                || rows * columns > Long.MAX_VALUE / Double.BYTES) {
            throw new FormatException(
                    "the file gives a shape of " + rows + "x" + columns + ", which no matrix can have");
        }
        return rows * columns;
    }

    long count() {
        return (long) rows * columns;
    }

    /** A dense row or column, as a column. */
    public Grid asColumn() throws FormatException {
        if (rows != 1 && columns != 1) {
            throw new FormatException("the file holds a " + shape() + " matrix, not a vector");
        }
        return columnMajor(element, segment, (int) count(), 1);
    }

    Grid transpose() {
        return new Grid(element, segment, offset, columns, rows, columnStride, rowStride);
    }

    /** The bits of an entry, with the sign extended. */
    long get(int row, int column) {
        long at = offset + row * rowStride + column * columnStride;
        return element == Element.DOUBLE
                ? segment.getAtIndex(JAVA_LONG_UNALIGNED, at)
                : segment.getAtIndex(JAVA_INT_UNALIGNED, at);
    }

    void set(int row, int column, long bits) {
        long at = offset + row * rowStride + column * columnStride;
        if (element == Element.DOUBLE) {
            segment.setAtIndex(JAVA_LONG_UNALIGNED, at, bits);
        } else {
            segment.setAtIndex(JAVA_INT_UNALIGNED, at, (int) bits);
        }
    }

    /** The columns that have entries. A loop over the others could take seconds. */
    int filledColumns() {
        return rows == 0 ? 0 : columns;
    }

    void fillByColumn(PrimitiveIterator.OfLong bits) {
        for (int column = 0; column < filledColumns(); column++) {
            for (int row = 0; row < rows; row++) {
                set(row, column, bits.nextLong());
            }
        }
    }

    String shape() {
        return rows + "x" + columns;
    }
}
