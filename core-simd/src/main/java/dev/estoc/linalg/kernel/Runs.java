// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.LAYOUT;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The vector loops under {@link Blas}, over off-heap runs of whole vectors. Lanes are summed one by one, because the
 * order of {@code reduceLanes} changes when the code is compiled, and with it the last bit.
 */
final class Runs {
    private static final long VECTOR = LANES * BYTES;

    private Runs() {}

    static double dot(int n, MemorySegment x, long xAt, MemorySegment y, long yAt) {
        // Four sums hide the latency of a multiply-add.
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        int grouped = n & -(4 * LANES);
        for (int i = 0; i < grouped; i += 4 * LANES) {
            long xByte = xAt * BYTES + i * BYTES;
            long yByte = yAt * BYTES + i * BYTES;
            DoubleVector y0 = DoubleVector.fromMemorySegment(SPECIES, y, yByte, NATIVE);
            sum0 = DoubleVector.fromMemorySegment(SPECIES, x, xByte, NATIVE).fma(y0, sum0);
            DoubleVector y1 = DoubleVector.fromMemorySegment(SPECIES, y, yByte + VECTOR, NATIVE);
            sum1 = DoubleVector.fromMemorySegment(SPECIES, x, xByte + VECTOR, NATIVE)
                    .fma(y1, sum1);
            DoubleVector y2 = DoubleVector.fromMemorySegment(SPECIES, y, yByte + 2 * VECTOR, NATIVE);
            sum2 = DoubleVector.fromMemorySegment(SPECIES, x, xByte + 2 * VECTOR, NATIVE)
                    .fma(y2, sum2);
            DoubleVector y3 = DoubleVector.fromMemorySegment(SPECIES, y, yByte + 3 * VECTOR, NATIVE);
            sum3 = DoubleVector.fromMemorySegment(SPECIES, x, xByte + 3 * VECTOR, NATIVE)
                    .fma(y3, sum3);
        }
        for (int i = grouped; i < n; i += LANES) {
            DoubleVector y0 = DoubleVector.fromMemorySegment(SPECIES, y, yAt * BYTES + i * BYTES, NATIVE);
            sum0 = DoubleVector.fromMemorySegment(SPECIES, x, xAt * BYTES + i * BYTES, NATIVE)
                    .fma(y0, sum0);
        }
        DoubleVector sums = sum0.add(sum1).add(sum2.add(sum3));
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums.lane(lane);
        }
        return sum;
    }

    static void axpy(int n, double alpha, MemorySegment x, long xAt, MemorySegment y, long yAt) {
        DoubleVector factor = DoubleVector.broadcast(SPECIES, alpha);
        for (int i = 0; i < n; i += LANES) {
            long yByte = yAt * BYTES + i * BYTES;
            DoubleVector sum = DoubleVector.fromMemorySegment(SPECIES, y, yByte, NATIVE);
            sum = DoubleVector.fromMemorySegment(SPECIES, x, xAt * BYTES + i * BYTES, NATIVE)
                    .fma(factor, sum);
            sum.intoMemorySegment(y, yByte, NATIVE);
        }
    }

    static void scale(int n, double alpha, MemorySegment x, long at) {
        for (int i = 0; i < n; i += LANES) {
            long xByte = at * BYTES + i * BYTES;
            DoubleVector.fromMemorySegment(SPECIES, x, xByte, NATIVE).mul(alpha).intoMemorySegment(x, xByte, NATIVE);
        }
    }

    static void fill(int n, double value, MemorySegment x, long at) {
        DoubleVector values = DoubleVector.broadcast(SPECIES, value);
        for (int i = 0; i < n; i += LANES) {
            values.intoMemorySegment(x, at * BYTES + i * BYTES, NATIVE);
        }
    }

    static void swap(int n, MemorySegment x, long xAt, MemorySegment y, long yAt) {
        for (int i = 0; i < n; i += LANES) {
            long xByte = xAt * BYTES + i * BYTES;
            long yByte = yAt * BYTES + i * BYTES;
            DoubleVector kept = DoubleVector.fromMemorySegment(SPECIES, x, xByte, NATIVE);
            DoubleVector.fromMemorySegment(SPECIES, y, yByte, NATIVE).intoMemorySegment(x, xByte, NATIVE);
            kept.intoMemorySegment(y, yByte, NATIVE);
        }
    }

    static double largest(int n, MemorySegment x, long at) {
        DoubleVector largest = DoubleVector.zero(SPECIES);
        for (int i = 0; i < n; i += LANES) {
            largest = largest.max(DoubleVector.fromMemorySegment(SPECIES, x, at * BYTES + i * BYTES, NATIVE)
                    .abs());
        }
        return largest.reduceLanes(VectorOperators.MAX);
    }

    /** Adds alpha times the dot products of x with four columns to four elements of y. */
    static void dotFour(
            int n,
            double alpha,
            MemorySegment a,
            long aAt,
            long lda,
            MemorySegment x,
            long xAt,
            MemorySegment y,
            long yAt,
            long yStep) {
        DoubleVector sums0 = DoubleVector.zero(SPECIES);
        DoubleVector sums1 = sums0;
        DoubleVector sums2 = sums0;
        DoubleVector sums3 = sums0;
        long column0 = aAt * BYTES;
        long column1 = column0 + lda * BYTES;
        long column2 = column1 + lda * BYTES;
        long column3 = column2 + lda * BYTES;
        for (int i = 0; i < n; i += LANES) {
            DoubleVector factor = DoubleVector.fromMemorySegment(SPECIES, x, xAt * BYTES + i * BYTES, NATIVE);
            sums0 = DoubleVector.fromMemorySegment(SPECIES, a, column0 + i * BYTES, NATIVE)
                    .fma(factor, sums0);
            sums1 = DoubleVector.fromMemorySegment(SPECIES, a, column1 + i * BYTES, NATIVE)
                    .fma(factor, sums1);
            sums2 = DoubleVector.fromMemorySegment(SPECIES, a, column2 + i * BYTES, NATIVE)
                    .fma(factor, sums2);
            sums3 = DoubleVector.fromMemorySegment(SPECIES, a, column3 + i * BYTES, NATIVE)
                    .fma(factor, sums3);
        }
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum0 += sums0.lane(lane);
            sum1 += sums1.lane(lane);
            sum2 += sums2.lane(lane);
            sum3 += sums3.lane(lane);
        }
        for (int j = 0; j < 4; j++) {
            double sum = j == 0 ? sum0 : j == 1 ? sum1 : j == 2 ? sum2 : sum3;
            long yByte = (yAt + j * yStep) * BYTES;
            y.set(LAYOUT, yByte, y.get(LAYOUT, yByte) + alpha * sum);
        }
    }

    /** Adds to y four columns, each times alpha and its element of x. */
    static void axpyFour(
            int n,
            double alpha,
            MemorySegment a,
            long aAt,
            long lda,
            MemorySegment x,
            long xAt,
            long xStep,
            MemorySegment y,
            long yAt) {
        DoubleVector factor0 = DoubleVector.broadcast(SPECIES, alpha * x.get(LAYOUT, xAt * BYTES));
        DoubleVector factor1 = DoubleVector.broadcast(SPECIES, alpha * x.get(LAYOUT, (xAt + xStep) * BYTES));
        DoubleVector factor2 = DoubleVector.broadcast(SPECIES, alpha * x.get(LAYOUT, (xAt + 2 * xStep) * BYTES));
        DoubleVector factor3 = DoubleVector.broadcast(SPECIES, alpha * x.get(LAYOUT, (xAt + 3 * xStep) * BYTES));
        long column0 = aAt * BYTES;
        long column1 = column0 + lda * BYTES;
        long column2 = column1 + lda * BYTES;
        long column3 = column2 + lda * BYTES;
        for (int i = 0; i < n; i += LANES) {
            long yByte = yAt * BYTES + i * BYTES;
            DoubleVector sum = DoubleVector.fromMemorySegment(SPECIES, y, yByte, NATIVE);
            sum = DoubleVector.fromMemorySegment(SPECIES, a, column0 + i * BYTES, NATIVE)
                    .fma(factor0, sum);
            sum = DoubleVector.fromMemorySegment(SPECIES, a, column1 + i * BYTES, NATIVE)
                    .fma(factor1, sum);
            sum = DoubleVector.fromMemorySegment(SPECIES, a, column2 + i * BYTES, NATIVE)
                    .fma(factor2, sum);
            sum = DoubleVector.fromMemorySegment(SPECIES, a, column3 + i * BYTES, NATIVE)
                    .fma(factor3, sum);
            sum.intoMemorySegment(y, yByte, NATIVE);
        }
    }
}
