// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;

/** Solves triangular systems in place, by halving the triangle so that nearly all the work is products. */
public enum Triangular {
    LOWER,
    UNIT_LOWER,
    UPPER,
    UNIT_UPPER;

    /** The largest triangle that is solved by substitution. */
    private static final int LEAF = 48;

    /** The right-hand sides that the kernel takes at a time. */
    private static final int STRIP = 4 * LANES;

    /** About half of a size above 16, and whole tiles of the product kernel where that can be. */
    static int half(int size) {
        int unit = size > 64 ? 24 : 8;
        return (size / 2 + unit / 2) / unit * unit;
    }

    private boolean isLower() {
        return this == LOWER || this == UNIT_LOWER;
    }

    private boolean isUnit() {
        return this == UNIT_LOWER || this == UNIT_UPPER;
    }

    /** Replaces b by the x with {@code t * x = b}. Only this kind's part of t is read. */
    void solve(Block t, Block b, Job job) {
        int size = t.rows;
        if (size > LEAF) {
            int half = half(size);
            int first = isLower() ? 0 : size - half;
            int second = isLower() ? half : 0;
            Block solved = b.rows(first, half);
            Block rest = b.rows(second, size - half);
            solve(t.square(first, half), solved, job);
            job.subtract(t.part(second, first, size - half, half), solved, rest);
            solve(t.square(second, size - half), rest, job);
        } else if (b.columns < 3 || size * (long) b.columns <= Real.SMALL) {
            for (int j = 0; j < b.columns; j++) {
                substitute(t, b, j);
            }
        } else {
            solveStrips(t, b);
            job.advance((long) size * size * b.columns / 2);
        }
    }

    /** As {@link #solve} with a lower triangle and an identity, in a third of the work. */
    void invertLower(Block t, Block identity, Job job) {
        int width = 2 * LEAF;
        for (int j = 0; j < t.rows; j += width) {
            solve(t.from(j, j), identity.part(j, j, t.rows - j, Math.min(width, t.rows - j)), job);
        }
    }

    /** The row that is solved at a step. */
    private int place(int step, int size) {
        return isLower() ? step : size - 1 - step;
    }

    private void substitute(Block t, Block b, int column) {
        for (int step = 0; step < t.rows; step++) {
            int i = place(step, t.rows);
            double sum = b.get(i, column);
            for (int k = isLower() ? 0 : i + 1, end = k + step; k < end; k++) {
                sum = Math.fma(-t.get(i, k), b.get(k, column), sum);
            }
            b.set(i, column, isUnit() ? sum : sum / t.get(i, i));
        }
    }

    /** Packs the triangle by rows in the order of solving, and gives each right-hand side a lane. */
    private void solveStrips(Block t, Block b) {
        int size = t.rows;
        double[] triangle = new double[size * (size + 1) / 2];
        for (int i = 0, at = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                triangle[at++] = -t.get(place(i, size), place(k, size));
            }
            triangle[at++] = t.get(place(i, size), place(i, size));
        }
        double[] strip = new double[size * STRIP];
        int first = place(0, size) * STRIP;
        int step = isLower() ? STRIP : -STRIP;
        for (int j = 0; j < b.columns; j += STRIP) {
            Block sides = b.columns(j, Math.min(STRIP, b.columns - j));
            pack(sides, strip, first, step);
            solveStrip(triangle, size, isUnit(), strip);
            unpack(strip, first, step, sides);
        }
    }

    private static void pack(Block sides, double[] strip, int first, int step) {
        if (sides.columns == STRIP && sides.transposed().hasRuns()) {
            for (int i = 0; i < sides.rows; i++) {
                long start = sides.index(i, 0) * BYTES;
                for (int j = 0; j < STRIP; j += LANES) {
                    DoubleVector.fromMemorySegment(SPECIES, sides.data, start + j * BYTES, NATIVE)
                            .intoArray(strip, first + i * step + j);
                }
            }
            return;
        }
        for (int j = 0; j < sides.columns; j++) {
            sides.column(j).copyTo(strip, first + j, step);
        }
    }

    private static void unpack(double[] strip, int first, int step, Block sides) {
        if (sides.columns == STRIP && sides.transposed().hasRuns()) {
            for (int i = 0; i < sides.rows; i++) {
                long start = sides.index(i, 0) * BYTES;
                for (int j = 0; j < STRIP; j += LANES) {
                    DoubleVector.fromArray(SPECIES, strip, first + i * step + j)
                            .intoMemorySegment(sides.data, start + j * BYTES, NATIVE);
                }
            }
            return;
        }
        for (int j = 0; j < sides.columns; j++) {
            sides.column(j).copyFrom(strip, first + j, step);
        }
    }

    private static void solveStrip(double[] triangle, int size, boolean unit, double[] strip) {
        for (int i = 0, at = 0; i < size; at += ++i) {
            int row = i * STRIP;
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, strip, row);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, strip, row + LANES);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, strip, row + 2 * LANES);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, strip, row + 3 * LANES);
            for (int k = 0; k < i; k++) {
                DoubleVector factor = DoubleVector.broadcast(SPECIES, triangle[at + k]);
                x0 = DoubleVector.fromArray(SPECIES, strip, k * STRIP).fma(factor, x0);
                x1 = DoubleVector.fromArray(SPECIES, strip, k * STRIP + LANES).fma(factor, x1);
                x2 = DoubleVector.fromArray(SPECIES, strip, k * STRIP + 2 * LANES)
                        .fma(factor, x2);
                x3 = DoubleVector.fromArray(SPECIES, strip, k * STRIP + 3 * LANES)
                        .fma(factor, x3);
            }
            if (!unit) {
                DoubleVector pivot = DoubleVector.broadcast(SPECIES, triangle[at + i]);
                x0 = x0.div(pivot);
                x1 = x1.div(pivot);
                x2 = x2.div(pivot);
                x3 = x3.div(pivot);
            }
            x0.intoArray(strip, row);
            x1.intoArray(strip, row + LANES);
            x2.intoArray(strip, row + 2 * LANES);
            x3.intoArray(strip, row + 3 * LANES);
        }
    }
}
