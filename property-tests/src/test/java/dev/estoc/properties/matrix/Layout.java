package dev.estoc.properties.matrix;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Random;

/** A random way for a matrix to lie in memory: by rows or columns, padded, strided, backwards, on the heap or off it. */
record Layout(int rows, int columns, long offset, long rowStride, long columnStride, int length, Home home) {
    /** What lies around and between the entries. */
    static final int GUARD = -7777;

    enum Home {
        OFF_HEAP,
        MISALIGNED,
        HEAP,
        /** The engine's own, in its own order. */
        OWNED
    }

    static Layout random(Random random, int rows, int columns) {
        boolean byRows = random.nextInt(3) == 0;
        int step = random.nextInt(6) == 0 ? 2 : 1;
        int pitch = Math.max(1, (byRows ? columns : rows) * step) + random.nextInt(2) * random.nextInt(5);
        int rowStride = (byRows ? pitch : step) * (random.nextInt(10) == 0 ? -1 : 1);
        int columnStride = (byRows ? step : pitch) * (random.nextInt(10) == 0 ? -1 : 1);
        int offset = 3 + Math.max(0, -rowStride * (rows - 1)) + Math.max(0, -columnStride * (columns - 1));
        Home home = random.nextBoolean() ? Home.OFF_HEAP : Home.values()[random.nextInt(Home.values().length)];
        return new Layout(rows, columns, offset, rowStride, columnStride, pitch * (byRows ? rows : columns) + 6, home);
    }

    /** A matrix of these entries, in a random layout. */
    static Matrix place(Random random, Grid grid) {
        return random(random, grid.rows(), grid.columns()).doubles(grid);
    }

    private MemorySegment memory(int bytes) {
        return home == Home.HEAP
                ? MemorySegment.ofArray(new byte[length * bytes])
                : Arena.ofAuto()
                        .allocate((long) length * bytes + 1, 8)
                        .asSlice(home == Home.MISALIGNED ? 1 : 0, (long) length * bytes);
    }

    Matrix doubles(Grid grid) {
        MemorySegment memory = memory(Double.BYTES);
        Matrix.wrap(memory, length, 1).fill(GUARD);
        Matrix matrix = home == Home.OWNED
                ? Matrix.zeros(rows, columns)
                : Matrix.wrap(memory, offset, rows, columns, rowStride, columnStride);
        grid.forEach((i, j) -> matrix.set(i, j, grid.at(i, j)));
        return matrix;
    }

    FloatMatrix floats(Grid grid) {
        FloatMatrix matrix = FloatMatrix.wrap(memory(Float.BYTES), offset, rows, columns, rowStride, columnStride);
        grid.forEach((i, j) -> matrix.set(i, j, (float) grid.at(i, j)));
        return home == Home.OWNED ? matrix.copy() : matrix;
    }

    IntMatrix ints(Grid grid) {
        IntMatrix matrix = IntMatrix.wrap(memory(Integer.BYTES), offset, rows, columns, rowStride, columnStride);
        grid.forEach((i, j) -> matrix.set(i, j, (int) grid.at(i, j)));
        return home == Home.OWNED ? matrix.copy() : matrix;
    }

    /** Whether nothing but the entries of a matrix from {@link #doubles} was written. It wipes those. */
    static boolean guardsAreIntact(Matrix matrix) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int i = 0; i < matrix.rows(); i++) {
                matrix.set(i, j, GUARD);
            }
        }
        Matrix all = Matrix.wrap(matrix.segment(), (int) (matrix.segment().byteSize() / Double.BYTES), 1);
        return all.equals(Matrix.filled(all.rows(), 1, GUARD));
    }
}
