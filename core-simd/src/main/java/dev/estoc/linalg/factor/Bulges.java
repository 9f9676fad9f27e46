// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/**
 * Francis's implicit QR steps with two shifts, on the rows from {@code top} up to {@code end} of a Hessenberg matrix.
 * A step's reflectors of three rows chase a bulge down the diagonal.
 */
record Bulges(Block h, int top, int end) {
    /**
     * Starts a bulge at the top, or moves one down to a row.
     *
     * @param from the first row of h to keep up to date
     * @param to the end of the columns of h to keep up to date
     * @param q takes the reflector on its columns from {@code column}
     */
    void move(Shifts shifts, int row, int from, int to, Block q, int column) {
        boolean isShort = row + 2 == end;
        double x;
        double y;
        double z;
        if (row == top) {
            // The first column of the product of the shifted matrices, over a scale that keeps it in range.
            double near = h.get(row, row) - shifts.second();
            double below = h.get(row + 1, row);
            double scale = Math.abs(near) + shifts.imaginary() + Math.abs(below);
            if (scale == 0) {
                return;
            }
            below /= scale;
            x = (h.get(row, row) - shifts.first()) * (near / scale)
                    + shifts.imaginary() * (shifts.imaginary() / scale)
                    + h.get(row, row + 1) * below;
            y = below * (near + (h.get(row + 1, row + 1) - shifts.first()));
            z = below * h.get(row + 2, row + 1);
        } else {
            x = h.get(row, row - 1);
            y = h.get(row + 1, row - 1);
            z = isShort ? 0 : h.get(row + 2, row - 1);
        }
        if (y == 0 && z == 0) {
            return;
        }
        double unit = Math.abs(x) + Math.abs(y) + Math.abs(z);
        x /= unit;
        y /= unit;
        z /= unit;
        double beta = -Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
        if (row > top) {
            h.set(row, row - 1, beta * unit);
            h.set(row + 1, row - 1, 0);
            h.set(isShort ? row + 1 : row + 2, row - 1, 0);
        }
        Reflector reflector = Reflector.along(y / (x - beta), z / (x - beta));
        int width = isShort ? 2 : 3;
        reflector.apply(h.part(row, row, width, to - row).transposed());
        reflector.apply(h.part(from, row, Math.min(row + 4, end) - from, width));
        reflector.apply(q.columns(column, width));
    }

    /** The reflector whose vector is (1, second, third). */
    private record Reflector(double tau, double second, double third) {
        /** Taking tau from the rounded vector keeps the reflector as near to orthogonal as it can be. */
        static Reflector along(double second, double third) {
            return new Reflector(2 / Math.fma(second, second, Math.fma(third, third, 1)), second, third);
        }

        /** Multiplies two or three columns from the right. */
        void apply(Block a) {
            if (a.columns == 2) {
                for (int i = 0; i < a.rows; i++) {
                    double sum = tau * (a.get(i, 0) + second * a.get(i, 1));
                    a.set(i, 0, a.get(i, 0) - sum);
                    a.set(i, 1, a.get(i, 1) - sum * second);
                }
                return;
            }
            int wide = a.hasRuns() ? a.rows & -LANES : 0;
            if (wide > 0) {
                applyToRuns(wide, a.data, a.offset * BYTES, a.columnStride * BYTES);
            }
            for (int i = wide; i < a.rows; i++) {
                double x = a.get(i, 0);
                double y = a.get(i, 1);
                double z = a.get(i, 2);
                double sum = Math.fma(z, third, Math.fma(y, second, x)) * -tau;
                a.set(i, 0, x + sum);
                a.set(i, 1, Math.fma(sum, second, y));
                a.set(i, 2, Math.fma(sum, third, z));
            }
        }

        private void applyToRuns(int count, MemorySegment data, long start, long stride) {
            DoubleVector seconds = DoubleVector.broadcast(SPECIES, second);
            DoubleVector thirds = DoubleVector.broadcast(SPECIES, third);
            DoubleVector negated = DoubleVector.broadcast(SPECIES, -tau);
            long middle = start + stride;
            long last = middle + stride;
            for (int i = 0; i < count; i += LANES) {
                DoubleVector x = DoubleVector.fromMemorySegment(SPECIES, data, start + i * BYTES, NATIVE);
                DoubleVector y = DoubleVector.fromMemorySegment(SPECIES, data, middle + i * BYTES, NATIVE);
                DoubleVector z = DoubleVector.fromMemorySegment(SPECIES, data, last + i * BYTES, NATIVE);
                DoubleVector sum = z.fma(thirds, y.fma(seconds, x)).mul(negated);
                x.add(sum).intoMemorySegment(data, start + i * BYTES, NATIVE);
                sum.fma(seconds, y).intoMemorySegment(data, middle + i * BYTES, NATIVE);
                sum.fma(thirds, z).intoMemorySegment(data, last + i * BYTES, NATIVE);
            }
        }
    }
}
