// twins: float int
package dev.estoc.linalg;

import dev.estoc.internal.Memory;
import dev.estoc.linalg.kernel.Blas;
import dev.estoc.linalg.kernel.Real;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A dense, mutable matrix of doubles, or a view of one. */
public final class Matrix {
    private final MemorySegment segment;
    private final double @Nullable [] array;
    private final long offset;
    private final int rows;
    private final int columns;
    private final long rowStride;
    private final long columnStride;

    private Matrix(
            MemorySegment segment,
            double @Nullable [] array,
            long offset,
            int rows,
            int columns,
            long rowStride,
            long columnStride) {
        this.segment = segment;
        this.array = array;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
        this.rowStride = rowStride;
        this.columnStride = columnStride;
    }

    /** A matrix of zeros. */
    public static Matrix zeros(int rows, int columns) {
        long count = Sizes.count(rows, columns);
        if (count <= Real.SMALL) {
            double[] array = new double[(int) count];
            return new Matrix(MemorySegment.ofArray(array), array, 0, rows, columns, 1, rows);
        }
        return new Matrix(Real.allocate(count), null, 0, rows, columns, 1, rows);
    }

    /** A matrix of zeros that lives as long as the arena. */
    public static Matrix zeros(int rows, int columns, Arena arena) {
        return wrap(
                Memory.allocate(arena, Sizes.count(rows, columns) * Real.BYTES).fill((byte) 0), rows, columns);
    }

    /** Ones on the diagonal. */
    public static Matrix identity(int size) {
        return identity(size, size);
    }

    /** Ones on the diagonal. */
    public static Matrix identity(int rows, int columns) {
        Matrix identity = zeros(rows, columns);
        for (int i = 0; i < Math.min(rows, columns); i++) {
            identity.set(i, i, 1);
        }
        return identity;
    }

    /** A view of column-major data. */
    public static Matrix wrap(MemorySegment segment, int rows, int columns) {
        return wrap(segment, 0, rows, columns, 1, rows);
    }

    /** A view of strided data. */
    public static Matrix wrap(
            MemorySegment segment, long offset, int rows, int columns, long rowStride, long columnStride) {
        Sizes.count(rows, columns);
        Sizes.within(
                segment.byteSize() / Real.BYTES, offset, new int[] {rows, columns}, new long[] {rowStride, columnStride
                });
        boolean repeats = Sizes.repeats(rows, columns, rowStride, columnStride);
        return new Matrix(
                repeats ? segment.asReadOnly() : segment, null, offset, rows, columns, rowStride, columnStride);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public MemorySegment segment() {
        return segment;
    }

    public long offset() {
        return offset;
    }

    public long rowStride() {
        return rowStride;
    }

    public long columnStride() {
        return columnStride;
    }

    private long index(int row, int column) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new IllegalArgumentException(
                    "(" + row + ", " + column + ") is outside a " + Sizes.shape(rows, columns) + " matrix");
        }
        return offset + row * rowStride + column * columnStride;
    }

    public double get(int row, int column) {
        return array != null ? array[(int) index(row, column)] : Real.get(segment, index(row, column));
    }

    public void set(int row, int column, double value) {
        if (array != null) {
            array[(int) index(row, column)] = value;
        } else {
            Real.set(segment, index(row, column), value);
        }
    }

    public Matrix block(int row, int column, int rows, int columns) {
        Sizes.range("rows", row, rows, 1, this.rows);
        Sizes.range("columns", column, columns, 1, this.columns);
        return new Matrix(
                segment,
                array,
                offset + row * rowStride + column * columnStride,
                rows,
                columns,
                rowStride,
                columnStride);
    }

    public Matrix row(int row) {
        return block(row, 0, 1, columns);
    }

    public Matrix column(int column) {
        return block(0, column, rows, 1);
    }

    public Matrix transpose() {
        return new Matrix(segment, array, offset, columns, rows, columnStride, rowStride);
    }

    public Matrix diagonal() {
        return new Matrix(segment, array, offset, Math.min(rows, columns), 1, rowStride + columnStride, 0);
    }

    public Matrix copy() {
        Matrix copy = zeros(rows, columns);
        for (int j = 0; j < columns; j++) {
            Blas.copy(rows, segment, offset + j * columnStride, rowStride, copy.segment, (long) j * rows, 1);
        }
        return copy;
    }

    public void copyFrom(Matrix source) {
        Matrix copy = source.copy();
        for (int j = 0; j < columns; j++) {
            Blas.copy(rows, copy.segment, (long) j * rows, 1, segment, offset + j * columnStride, rowStride);
        }
    }

    public Matrix mul(Matrix other) {
        Matrix product = zeros(rows, other.columns);
        Blas.gemm(
                false,
                false,
                rows,
                other.columns,
                columns,
                1,
                copy().segment,
                0,
                rows,
                other.copy().segment,
                0,
                columns,
                0,
                product.segment,
                0,
                rows,
                0);
        return product;
    }
}
