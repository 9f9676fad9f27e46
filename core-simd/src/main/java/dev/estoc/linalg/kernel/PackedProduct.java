// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Scratch;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * A large product on one thread, after Goto and van de Geijn, "Anatomy of high-performance matrix multiplication".
 * Blocks of A and B are copied into the order in which {@link Tile} reads them. One tile's columns of B then stay in the
 * first cache, the block of A in the second, and the block of B in the third.
 */
final class PackedProduct {
    /** Rows of a block of A, which then takes at most 512 kB. Whole tiles at every vector width, as is the next. */
    private static final int HEIGHT = 128;

    /** Columns of a block of B, which then takes at most 4 MB. */
    private static final int WIDTH = 1032;

    /** Columns of A that are packed side by side: few enough for the processor to fetch ahead in each. */
    private static final int STREAMS = 16;

    private static final Scratch<PackedProduct> IDLE = new Scratch<>(PackedProduct::new);

    // An array for each tile, although arrays are not aligned: the kernel's loop then has no offsets to add, and its
    // range checks are lifted out far more cheaply than a segment's.
    private final double[][] packedA = new double[HEIGHT / Tile.ROWS][Tile.ROWS * Tile.PITCH];
    private final List<double[]> packedB = new ArrayList<>();

    /** Stands in for a tile of C that vectors cannot reach: one cut by the last row, or one with a step between rows. */
    private final MemorySegment edge = Memory.allocate(null, BYTES * Tile.ROWS * Tile.COLUMNS);

    private final double[] edgeSums = new double[Tile.ROWS * Tile.COLUMNS];

    private PackedProduct() {}

    /** As {@link Gemm#multiply}. Entry (i, j) of C is needed only if {@code j - i <= diagonal}. */
    static void multiply(
            int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c, int diagonal) {
        IDLE.use(product -> product.run(m, n, k, alpha, a, b, beta, c, diagonal));
    }

    private void run(int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c, long diagonal) {
        // Equal parts, since a shallow last one would pay for a whole pass over C.
        int fullDepth = Math.ceilDiv(k, Math.ceilDiv(k, Tile.DEPTH));
        for (int column = 0, width; column < n; column += width) {
            width = Math.min(WIDTH, n - column);
            for (int inner = 0, depth; inner < k; inner += depth) {
                depth = Math.min(fullDepth, k - inner);
                packB(depth, width, b.from(inner, column));
                for (int row = Math.clamp(column - diagonal, 0, m), height; row < m; row += height) {
                    height = Math.min(HEIGHT, m - row);
                    packA(height, depth, a.from(row, inner));
                    block(
                            height,
                            width,
                            depth,
                            alpha,
                            inner == 0 ? beta : 1,
                            c.from(row, column),
                            diagonal + row - column);
                }
            }
        }
    }

    private void block(int height, int width, int depth, double alpha, double beta, Strided c, long diagonal) {
        MemorySegment data = c.data();
        long ldc = c.columnStep();
        int whole = c.hasRuns() ? height - Tile.ROWS : -1;
        for (int column = 0; column < width && column - diagonal < height; column += Tile.COLUMNS) {
            int columns = Math.min(Tile.COLUMNS, width - column);
            double[] b = packedB.get(column / Tile.COLUMNS);
            for (int row = Math.clamp(column - diagonal, 0, height) & -Tile.ROWS; row < height; row += Tile.ROWS) {
                double[] a = packedA[row / Tile.ROWS];
                if (row <= whole) {
                    Tile.multiply(depth, alpha, a, b, columns, beta, data, c.index(row, column), ldc);
                } else {
                    Tile.multiply(depth, 1, a, b, columns, 0, edge, 0, Tile.ROWS);
                    storeEdge(Math.min(Tile.ROWS, height - row), columns, alpha, beta, c, c.index(row, column));
                }
            }
        }
    }

    /** Rounds just as {@link Tile} does. */
    private void storeEdge(int rows, int columns, double alpha, double beta, Strided c, long at) {
        MemorySegment.copy(edge, Real.LAYOUT, 0, edgeSums, 0, edgeSums.length);
        MemorySegment data = c.data();
        for (int column = 0; column < columns; column++) {
            long to = at + column * c.columnStep();
            for (int row = 0; row < rows; row++, to += c.rowStep()) {
                double kept = beta == 0 ? 0 : beta * Real.get(data, to);
                Real.set(data, to, Real.fma(edgeSums[column * Tile.ROWS + row], alpha, kept));
            }
        }
    }

    /** Copies each tile's rows of A column by column. Rows that the last tile lacks are zeros. */
    private void packA(int height, int depth, Strided a) {
        int whole = a.hasRuns() ? height / Tile.ROWS : 0;
        for (int first = 0; first < depth; first += STREAMS) {
            for (int tile = 0; tile < whole; tile++) {
                packRuns(
                        first,
                        Math.min(first + STREAMS, depth),
                        a.data(),
                        a.index(tile * Tile.ROWS, 0),
                        a.columnStep(),
                        packedA[tile]);
            }
        }
        if (height % Tile.ROWS != 0) {
            Arrays.fill(packedA[height / Tile.ROWS], 0, Tile.ROWS * depth, 0);
        }
        for (int row = whole * Tile.ROWS; row < height; row++) {
            packRow(depth, a.data(), a.index(row, 0), a.columnStep(), packedA[row / Tile.ROWS], row % Tile.ROWS);
        }
    }

    private static void packRow(int depth, MemorySegment a, long at, long step, double[] packed, int row) {
        for (int inner = 0; inner < depth; inner++) {
            packed[inner * Tile.ROWS + row] = Real.get(a, at + inner * step);
        }
    }

    private static void packRuns(int first, int end, MemorySegment a, long at, long step, double[] packed) {
        long from = (at + first * step) * BYTES;
        for (int to = first * Tile.ROWS; to < end * Tile.ROWS; to += Tile.ROWS, from += step * BYTES) {
            DoubleVector.fromMemorySegment(SPECIES, a, from, NATIVE).intoArray(packed, to);
            DoubleVector.fromMemorySegment(SPECIES, a, from + LANES * BYTES, NATIVE)
                    .intoArray(packed, to + LANES);
        }
    }

    /** Copies each tile's columns of B. What the last tile makes of the columns that it lacks is never stored. */
    private void packB(int depth, int width, Strided b) {
        while (packedB.size() * Tile.COLUMNS < width) {
            packedB.add(new double[Tile.COLUMNS * Tile.PITCH]);
        }
        // If B lies by rows, only a few of them are read at a time.
        int band = b.rowStep() == 1 ? depth : STREAMS;
        for (int first = 0; first < depth; first += band) {
            int end = Math.min(first + band, depth);
            for (int column = 0, tile = 0; column < width; column += Tile.COLUMNS, tile++) {
                int columns = Math.min(Tile.COLUMNS, width - column);
                if (b.columnStep() == 1 && b.rowStep() != 1 && columns == Tile.COLUMNS) {
                    packAcross(first, end, b.data(), b.index(0, column), b.rowStep(), packedB.get(tile));
                } else if (first == 0) {
                    b.copyColumns(depth, column, columns, packedB.get(tile), Tile.PITCH);
                }
            }
        }
    }

    private static void packAcross(int first, int end, MemorySegment b, long at, long step, double[] packed) {
        for (int inner = first; inner < end; inner++) {
            long from = at + inner * step;
            for (int column = 0; column < Tile.COLUMNS; column++) {
                packed[column * Tile.PITCH + inner] = Real.get(b, from + column);
            }
        }
    }
}
