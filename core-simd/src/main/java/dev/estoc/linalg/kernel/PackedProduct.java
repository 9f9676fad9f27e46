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
    /** Rows of a block of A. It fills half of a 512 kB cache, and leaves the rest for B and C to pass through. */
    private static final int HEIGHT = Integer.getInteger("mc", 128);

    /** Columns of a block of B, about 4 MB. */
    private static final int WIDTH = Integer.getInteger("nc", 2052);

    private static final Scratch<PackedProduct> IDLE = new Scratch<>(PackedProduct::new);

    // An array for each tile, although arrays are not aligned: the kernel's loop then has no offsets to add, and its
    // range checks are lifted out far more cheaply than a segment's.
    private final double[][] packedA = new double[HEIGHT / Tile.ROWS][Tile.ROWS * Tile.PITCH];
    private final List<double[]> packedB = new ArrayList<>();

    /** Stands in for a tile of C that vectors cannot reach: one cut by the last row, or one with a step between rows. */
    private final Strided edge = new Strided(Memory.allocate(null, BYTES * Tile.ROWS * Tile.COLUMNS), 0, 1, Tile.ROWS);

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
                    int rows = Math.min(Tile.ROWS, height - row);
                    Strided tile = c.from(row, column);
                    if (beta != 0) {
                        tile.copyTo(rows, columns, edge);
                    }
                    Tile.multiply(depth, alpha, a, b, columns, beta, edge.data(), 0, Tile.ROWS);
                    edge.copyTo(rows, columns, tile);
                }
            }
        }
    }

    /** Copies each tile's rows of A column by column. Rows that the last tile lacks are zeros. */
    private void packA(int height, int depth, Strided a) {
        int whole = a.hasRuns() ? height / Tile.ROWS : 0;
        if (whole > 0) {
            packRuns(whole, depth, a.data(), a.at(), a.columnStep(), packedA);
        }
        if (height % Tile.ROWS != 0) {
            Arrays.fill(packedA[height / Tile.ROWS], 0, Tile.ROWS * depth, 0);
        }
        for (int row = whole * Tile.ROWS; row < height; row++) {
            a.gather(depth, a.index(row, 0), a.columnStep(), packedA[row / Tile.ROWS], row % Tile.ROWS, Tile.ROWS);
        }
    }

    private static void packRuns(int tiles, int depth, MemorySegment a, long at, long step, double[][] packed) {
        for (int inner = 0; inner < depth; inner++) {
            long from = (at + inner * step) * BYTES;
            int to = inner * Tile.ROWS;
            for (int tile = 0; tile < tiles; tile++, from += Tile.ROWS * BYTES) {
                DoubleVector.fromMemorySegment(SPECIES, a, from, NATIVE).intoArray(packed[tile], to);
                DoubleVector.fromMemorySegment(SPECIES, a, from + LANES * BYTES, NATIVE)
                        .intoArray(packed[tile], to + LANES);
            }
        }
    }

    /** Copies each tile's columns of B. What the last tile makes of the columns that it lacks is never stored. */
    private void packB(int depth, int width, Strided b) {
        for (int column = 0, tile = 0; column < width; column += Tile.COLUMNS, tile++) {
            if (tile == packedB.size()) {
                packedB.add(new double[Tile.COLUMNS * Tile.PITCH]);
            }
            b.copyColumns(depth, column, Math.min(Tile.COLUMNS, width - column), packedB.get(tile), Tile.PITCH);
        }
    }
}
