// twins: float int
package dev.estoc.linalg.kernel;

import java.lang.foreign.MemorySegment;

/** Where a matrix lies: entry (i, j) is element {@code at + i * rowStep + j * columnStep}. Its size is not kept. */
public record Strided(MemorySegment data, long at, long rowStep, long columnStep) {
    /** Rows of a band that is copied across the grain: few enough that their cache lines all stay in reach. */
    private static final int BAND = 32;

    /** Elements from which a bulk copy repays the call. */
    private static final int BULK = 8;

    long index(int row, int column) {
        return at + row * rowStep + column * columnStep;
    }

    /** The part from this entry on. */
    Strided from(int row, int column) {
        return new Strided(data, index(row, column), rowStep, columnStep);
    }

    Strided transpose() {
        return new Strided(data, at, columnStep, rowStep);
    }

    /** Whether vector kernels may run down its columns. */
    boolean hasRuns() {
        return rowStep == 1 && data.isNative();
    }

    /** Copies columns, from the first on, to a pitch apart in an array. */
    void copyColumns(int rows, int first, int columns, double[] target, int pitch) {
        if (rowStep == 1 && rows >= BULK) {
            for (int column = 0; column < columns; column++) {
                MemorySegment.copy(
                        data, Real.LAYOUT, index(0, first + column) * Real.BYTES, target, column * pitch, rows);
            }
        } else {
            // In pairs, which halves the loops, and the visits to each cache line if B lies by rows.
            for (int column = 0; column < columns; column += 2) {
                int next = Math.min(column + 1, columns - 1);
                for (int row = 0; row < rows; row++) {
                    target[column * pitch + row] = Real.get(data, index(row, first + column));
                    target[next * pitch + row] = Real.get(data, index(row, first + next));
                }
            }
        }
    }

    /** Copies to a place that does not overlap this one. */
    public void copyTo(int rows, int columns, Strided target) {
        int height = (columns == 1 || (Math.abs(rowStep) <= 1 && target.rowStep == 1)) ? rows : BAND;
        for (int row = 0; row < rows; row += Math.min(height, rows - row)) {
            for (int column = 0; column < columns; column++) {
                Blas.copy(
                        Math.min(height, rows - row),
                        data,
                        index(row, column),
                        rowStep,
                        target.data,
                        target.index(row, column),
                        target.rowStep);
            }
        }
    }
}
