// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.kernel.Blas;
import dev.estoc.linalg.kernel.Real;
import dev.estoc.linalg.kernel.Strided;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * A view of the decompositions' own memory: a column-major matrix, a part of one, or the transpose of either. A vector
 * is a block of one column. Indices are checked only against the memory.
 */
public final class Block {
    final MemorySegment data;
    final long offset;
    final int rows;
    final int columns;

    /** One of the two strides is 1. */
    final long rowStride;

    final long columnStride;

    /** The same memory, if it is on the heap. So {@link #get} and {@link #set} meet one kind of segment. */
    private final double @Nullable [] array;

    private Block(Block whole, long offset, int rows, int columns, long rowStride, long columnStride) {
        this.data = whole.data;
        this.array = whole.array;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
        this.rowStride = rowStride;
        this.columnStride = columnStride;
    }

    /** Makes a block of zeros. */
    public Block(int rows, int columns) {
        long count = (long) rows * columns;
        this.array = count <= Real.SMALL ? new double[(int) count] : null;
        this.data = array == null ? Real.allocate(count) : MemorySegment.ofArray(array);
        this.offset = 0;
        this.rows = rows;
        this.columns = columns;
        this.rowStride = 1;
        this.columnStride = rows;
    }

    public static Block identity(int rows, int columns) {
        Block identity = new Block(rows, columns);
        identity.diagonal().fill(1);
        return identity;
    }

    public static Block vectorOf(double[] values) {
        Block vector = new Block(values.length, 1);
        vector.copyFrom(values);
        return vector;
    }

    /** A matrix that owns this block's memory from now on, unless the block is only a part of it. */
    public Matrix release() {
        if (array == null && rowStride == 1 && data.byteSize() == (long) rows * columns * BYTES) {
            return Matrix.wrap(data, rows, columns);
        }
        Matrix matrix = Matrix.zeros(rows, columns);
        strided().copyTo(rows, columns, new Strided(matrix.segment(), 0, 1, rows));
        return matrix;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    long index(int row, int column) {
        return offset + row * rowStride + column * columnStride;
    }

    double get(int row, int column) {
        long index = index(row, column);
        return array == null ? data.get(Real.LAYOUT, index * BYTES) : array[(int) index];
    }

    void set(int row, int column, double value) {
        long index = index(row, column);
        if (array == null) {
            data.set(Real.LAYOUT, index * BYTES, value);
        } else {
            array[(int) index] = value;
        }
    }

    Strided strided() {
        return new Strided(data, offset, rowStride, columnStride);
    }

    /** Whether the vector kernels can run down its columns. */
    boolean hasRuns() {
        return array == null && rowStride == 1;
    }

    Block part(int row, int column, int rows, int columns) {
        // An empty part may start beyond the memory's end.
        long start = rows == 0 || columns == 0 ? 0 : index(row, column);
        return new Block(this, start, rows, columns, rowStride, columnStride);
    }

    /** All that lies below and to the right of an entry, and the entry itself. */
    Block from(int row, int column) {
        return part(row, column, rows - row, columns - column);
    }

    Block square(int start, int size) {
        return part(start, start, size, size);
    }

    Block rows(int first, int count) {
        return part(first, 0, count, columns);
    }

    Block columns(int first, int count) {
        return part(0, first, rows, count);
    }

    public Block column(int column) {
        return part(0, column, rows, 1);
    }

    /** A column, from a row downwards. */
    Block below(int row, int column) {
        return part(row, column, rows - row, 1);
    }

    /** A row, as a vector. */
    Block row(int row) {
        return transposed().column(row);
    }

    Block diagonal() {
        return new Block(this, offset, Math.min(rows, columns), 1, rowStride + columnStride, 1);
    }

    Block transposed() {
        return new Block(this, offset, columns, rows, columnStride, rowStride);
    }

    /** The start of the same memory in another shape. */
    Block reshaped(int rows, int columns) {
        return new Block(this, 0, rows, columns, 1, rows);
    }

    public Block copy() {
        Block copy = new Block(rows, columns);
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Block source) {
        if (rowStride != 1 && columnStride == 1 && columns > 1) {
            transposed().copyFrom(source.transposed());
        } else {
            source.strided().copyTo(rows, columns, strided());
        }
    }

    /** Fills a vector from the start of an array. */
    void copyFrom(double[] values) {
        if (hasRuns()) {
            MemorySegment.copy(values, 0, data, Real.LAYOUT, offset * BYTES, rows);
        } else {
            copyFrom(values, 0, 1);
        }
    }

    void copyFrom(double[] values, int start, int step) {
        for (int i = 0, at = start; i < rows; i++, at += step) {
            set(i, 0, values[at]);
        }
    }

    /** Copies a vector to the start of an array. */
    void copyTo(double[] values) {
        if (hasRuns()) {
            MemorySegment.copy(data, Real.LAYOUT, offset * BYTES, values, 0, rows);
        } else {
            copyTo(values, 0, 1);
        }
    }

    void copyTo(double[] values, int start, int step) {
        for (int i = 0, at = start; i < rows; i++, at += step) {
            values[at] = get(i, 0);
        }
    }

    void fill(double value) {
        for (int j = 0; j < columns; j++) {
            Blas.fill(rows, value, data, index(0, j), rowStride);
        }
    }

    /** Zeros the entries whose row is more than {@code band} beyond their column. */
    void clearBelow(int band) {
        for (int j = 0; j < Math.min(columns, rows - band - 1); j++) {
            below(j + band + 1, j).fill(0);
        }
    }

    /** Zeros the entries above the diagonal. */
    void clearAbove() {
        for (int j = 1; j < columns; j++) {
            part(0, j, Math.min(j, rows), 1).fill(0);
        }
    }

    /** Copies the lower triangle over the upper. */
    void mirror() {
        for (int j = 0; j < columns; j += 32) {
            int width = Math.min(32, columns - j);
            for (int k = j + 1; k < j + width; k++) {
                part(j, k, k - j, 1).copyFrom(part(k, j, 1, k - j).transposed());
            }
            Block under = part(j + width, j, rows - j - width, width);
            part(j, j + width, width, under.rows).copyFrom(under.transposed());
        }
    }

    void scale(double factor) {
        for (int j = 0; j < columns; j++) {
            Blas.scal(rows, factor, data, index(0, j), rowStride);
        }
    }

    /** Multiplies by a power of two, which itself may lie beyond the range of the type. */
    public Block shift(int exponent) {
        for (int left = exponent; left != 0; ) {
            int step = Math.clamp(left, Double.MIN_EXPONENT, Double.MAX_EXPONENT);
            scale(Math.scalb(1.0, step));
            left -= step;
        }
        return this;
    }

    /** Divides by a number whose reciprocal may overflow. */
    void divide(double divisor) {
        if (Math.abs(divisor) < Double.MIN_NORMAL) {
            scale(1 / EPSILON);
            scale(1 / (divisor / EPSILON));
        } else {
            scale(1 / divisor);
        }
    }

    /** Adds a multiple of another block. */
    void add(double factor, Block other) {
        for (int j = 0; j < columns; j++) {
            Blas.axpy(rows, factor, other.data, other.index(0, j), other.rowStride, data, index(0, j), rowStride);
        }
    }

    /** Exchanges two vectors' entries. */
    void swap(Block other) {
        Blas.swap(rows, data, offset, rowStride, other.data, other.offset, other.rowStride);
    }

    void swapColumns(int first, int second) {
        if (first != second) {
            column(first).swap(column(second));
        }
    }

    void swapRows(int first, int second) {
        transposed().swapColumns(first, second);
    }

    double dot(Block other) {
        return Blas.dot(rows, data, offset, rowStride, other.data, other.offset, other.rowStride);
    }

    /** A vector's Euclidean length. */
    double length() {
        return Blas.nrm2(rows, data, offset, rowStride);
    }

    /** The largest magnitude, or NaN if there is one. */
    double largest() {
        double largest = 0;
        for (int j = 0; j < columns; j++) {
            largest = Math.max(largest, Blas.amax(rows, data, index(0, j), rowStride));
        }
        return largest;
    }

    /** Where a vector first has its largest magnitude. */
    int largestAt() {
        return Blas.iamax(rows, data, offset, rowStride);
    }
}
