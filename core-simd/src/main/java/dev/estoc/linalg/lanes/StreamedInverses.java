// twins: float
package dev.estoc.linalg.lanes;

import dev.estoc.linalg.kernel.Real;
import java.lang.foreign.MemorySegment;

/**
 * The 3x3 inverse of {@link Adjugates}, bit for bit, straight from one off-heap buffer to another. It has so little
 * arithmetic that moving it into lanes costs more than the lanes save, and a single loop waits for memory as it computes.
 */
final class StreamedInverses {
    private static final long MATRIX = 9 * Real.BYTES;

    private StreamedInverses() {}

    /** Stops before a matrix for which the closed form is not safe, and returns how many it has done. */
    static int run(Operand source, Operand result, long first, int count) {
        MemorySegment from = source.values().segment().asSlice(first * MATRIX, count * MATRIX);
        MemorySegment to = result.values().segment().asSlice(first * MATRIX, count * MATRIX);
        boolean fromColumns = source.columnMajor();
        boolean toColumns = result.columnMajor();
        for (int done = 0; done < count; done++) {
            long at = done * MATRIX;
            double a = from.get(Real.LAYOUT, at);
            double b = from.get(Real.LAYOUT, at + (fromColumns ? 3 : 1) * Real.BYTES);
            double c = from.get(Real.LAYOUT, at + (fromColumns ? 6 : 2) * Real.BYTES);
            double d = from.get(Real.LAYOUT, at + (fromColumns ? 1 : 3) * Real.BYTES);
            double e = from.get(Real.LAYOUT, at + 4 * Real.BYTES);
            double f = from.get(Real.LAYOUT, at + (fromColumns ? 7 : 5) * Real.BYTES);
            double g = from.get(Real.LAYOUT, at + (fromColumns ? 2 : 6) * Real.BYTES);
            double h = from.get(Real.LAYOUT, at + (fromColumns ? 5 : 7) * Real.BYTES);
            double i = from.get(Real.LAYOUT, at + 8 * Real.BYTES);
            double x = minor(e, i, f, h);
            double y = minor(f, g, d, i);
            double z = minor(d, h, e, g);
            double last = c * z;
            double lastTwo = Math.fma(b, y, last);
            double determinant = Math.fma(a, x, lastTwo);
            double squares = Math.fma(d, d, Math.fma(e, e, f * f)) + Math.fma(g, g, Math.fma(h, h, i * i));
            if (!(Math.fma(a, a, Math.fma(b, b, Math.fma(c, c, squares))) < Adjugates.MOST_SQUARES
                    && Math.abs(determinant) > Adjugates.LEAST_DETERMINANT
                    && Math.abs(determinant) >= (Math.abs(last) + Math.abs(lastTwo)) * Adjugates.NOISE)) {
                return done;
            }
            double factor = 1 / determinant;
            to.set(Real.LAYOUT, at, x * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 3 : 1) * Real.BYTES, minor(c, h, b, i) * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 6 : 2) * Real.BYTES, minor(b, f, c, e) * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 1 : 3) * Real.BYTES, y * factor);
            to.set(Real.LAYOUT, at + 4 * Real.BYTES, minor(a, i, c, g) * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 7 : 5) * Real.BYTES, minor(c, d, a, f) * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 2 : 6) * Real.BYTES, z * factor);
            to.set(Real.LAYOUT, at + (toColumns ? 5 : 7) * Real.BYTES, minor(b, g, a, h) * factor);
            to.set(Real.LAYOUT, at + 8 * Real.BYTES, minor(a, e, b, d) * factor);
        }
        return count;
    }

    /** ab - cd. */
    private static double minor(double a, double b, double c, double d) {
        double rounded = -(c * d);
        return Math.fma(a, b, rounded) - Math.fma(c, d, rounded);
    }
}
