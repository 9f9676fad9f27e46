// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.LAYOUT;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Scratch;
import java.lang.foreign.MemorySegment;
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

    private final MemorySegment packedA = Memory.allocate(null, BYTES * HEIGHT * Tile.DEPTH);
    private double[] packedB = new double[0];

    /** Stands in for a tile of C that vectors cannot reach: one cut by the last row, or one with a step between rows. */
    private final Strided edge = new Strided(Memory.allocate(null, BYTES * Tile.ROWS * Tile.COLUMNS), 0, 1, Tile.ROWS);

    private PackedProduct() {}

    /** As {@link Gemm#multiply}. Entry (i, j) of C is needed only if {@code j - i <= diagonal}. */
    static void multiply(int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c, int diagonal) {
        IDLE.use(product -> product.run(m, n, k, alpha, a, b, beta, c, diagonal));
    }

    private void run(int m, int n, int k, double alpha, Strided a, Strided b, double beta, Strided c, long diagonal) {
        // Equal parts, since a shallow last one would pay for a whole pass over C.
        int fullDepth = Math.ceilDiv(k, Math.ceilDiv(k, Tile.DEPTH));
        for (int column = 0, width; column < n; column += width) {
            width = Math.min(WIDTH, n - column);
            for (int inner = 0, depth; inner < k; inner += depth) {
                depth = Math.min(fullDepth, k - inner);
                packB(depth, width, b, b.index(inner, column));
                for (int row = Math.clamp(column - diagonal, 0, m), height; row < m; row += height) {
                    height = Math.min(HEIGHT, m - row);
                    packA(height, depth, a, a.index(row, inner));
                    block(height, width, depth, alpha, inner == 0 ? beta : 1, c, c.index(row, column), diagonal + row - column);
                }
            }
        }
    }

    private void block(int height, int width, int depth, double alpha, double beta, Strided c, long at, long diagonal) {
        MemorySegment data = c.data();
        int whole = c.hasRuns() ? height - Tile.ROWS : -1;
        for (int column = 0; column < width && column - diagonal < height; column += Tile.COLUMNS) {
            int columns = Math.min(Tile.COLUMNS, width - column);
            int first = Math.clamp(column - diagonal, 0, height) & -Tile.ROWS;
            long top = at + column * c.columnStep();
            for (int j = 0; j < columns && beta != 1; j++) {
                Blas.prepare(height - first, beta, data, top + first * c.rowStep() + j * c.columnStep(), c.rowStep());
            }
            for (int row = first; row < height; row += Tile.ROWS) {
                if (row <= whole) {
                    Tile.add(depth, alpha, packedA, row * depth, packedB, column * Tile.PITCH, columns, data, top + row, c.columnStep());
                } else {
                    Strided tile = new Strided(data, top + row * c.rowStep(), c.rowStep(), c.columnStep());
                    int rows = Math.min(Tile.ROWS, height - row);
                    tile.copyTo(rows, columns, edge);
                    Tile.add(depth, alpha, packedA, row * depth, packedB, column * Tile.PITCH, columns, edge.data(), 0, Tile.ROWS);
                    edge.copyTo(rows, columns, tile);
                }
            }
        }
    }

    /** Copies each tile's rows of A column by column. Rows that the last tile lacks are zeros. */
    private void packA(int height, int depth, Strided a, long at) {
        int whole = a.hasRuns() ? height & -Tile.ROWS : 0;
        if (whole > 0) {
            packRuns(whole, depth, a.data(), at, a.columnStep(), packedA);
        }
        for (int row = whole; row < height; row += Tile.ROWS) {
            int rows = Math.min(Tile.ROWS, height - row);
            if (rows < Tile.ROWS) {
                Runs.fill(Tile.ROWS * depth, 0, packedA, (long) row * depth);
            }
            for (int i = 0; i < rows; i++) {
                packRow(depth, a.data(), at + (row + i) * a.rowStep(), a.columnStep(), packedA, (long) row * depth + i);
            }
        }
    }

    private static void packRuns(int height, int depth, MemorySegment a, long at, long step, MemorySegment packed) {
        for (int inner = 0; inner < depth; inner++) {
            long from = (at + inner * step) * BYTES;
            long to = inner * BYTES * Tile.ROWS;
            for (int row = 0; row < height; row += Tile.ROWS) {
                DoubleVector.fromMemorySegment(SPECIES, a, from, NATIVE).intoMemorySegment(packed, to, NATIVE);
                DoubleVector.fromMemorySegment(SPECIES, a, from + LANES * BYTES, NATIVE)
                        .intoMemorySegment(packed, to + LANES * BYTES, NATIVE);
                from += Tile.ROWS * BYTES;
                to += depth * BYTES * Tile.ROWS;
            }
        }
    }

    private static void packRow(int depth, MemorySegment a, long at, long step, MemorySegment packed, long to) {
        for (int inner = 0; inner < depth; inner++) {
            packed.set(LAYOUT, to * BYTES + inner * (BYTES * Tile.ROWS), a.get(LAYOUT, (at + inner * step) * BYTES));
        }
    }

    /** Copies the columns of B to {@link Tile#PITCH} apart. What the last tile reads beyond them is never stored. */
    private void packB(int depth, int width, Strided b, long at) {
        int length = Math.ceilDiv(width, Tile.COLUMNS) * Tile.COLUMNS * Tile.PITCH;
        if (packedB.length < length) {
            packedB = new double[Math.clamp(2L * packedB.length, length, WIDTH * Tile.PITCH)];
        }
        double[] packed = packedB;
        MemorySegment data = b.data();
        long rowStep = b.rowStep();
        for (int column = 0; column < width; column++) {
            long from = at + column * b.columnStep();
            int to = column * Tile.PITCH;
            if (rowStep == 1) {
                MemorySegment.copy(data, LAYOUT, from * BYTES, packed, to, depth);
            } else {
                for (int inner = 0; inner < depth; inner++) {
                    packed[to + inner] = data.get(LAYOUT, (from + inner * rowStep) * BYTES);
                }
            }
        }
    }
}
