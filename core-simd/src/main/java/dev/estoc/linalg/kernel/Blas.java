// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.get;
import static dev.estoc.linalg.kernel.Real.set;

import java.lang.foreign.MemorySegment;

/**
 * The BLAS's vector routines, with its names and order of arguments. A vector is a segment, the index of its first element
 * and the step to the next. A matrix is a segment, the index of its first element and the step between columns.
 *
 * <p>Sizes are not checked, and an output must share no element with an input. Where {@code beta} is 0 the output is
 * not read. Only off-heap runs of step 1 reach the vector kernels, so those see one kind of segment. Products
 * of matrices are in {@link Gemm}.
 */
public final class Blas {
    private Blas() {}

    /** How many leading elements of a run the vector kernels take. */
    static int wide(int n, MemorySegment x, long step) {
        return step == 1 && n >= LANES && x.isNative() ? n & -LANES : 0;
    }

    static int wide(int n, MemorySegment x, long xStep, MemorySegment y, long yStep) {
        return wide(wide(n, x, xStep), y, yStep);
    }

    /** The sum of {@code x[i] * y[i]}. */
    public static double dot(int n, MemorySegment x, long xAt, long xStep, MemorySegment y, long yAt, long yStep) {
        int wide = wide(n, x, xStep, y, yStep);
        double sum = wide == 0 ? 0 : Runs.dot(wide, x, xAt, y, yAt);
        for (int i = wide; i < n; i++) {
            sum = Real.fma(get(x, xAt + i * xStep), get(y, yAt + i * yStep), sum);
        }
        return sum;
    }

    /** {@code y += alpha * x}. */
    public static void axpy(
            int n, double alpha, MemorySegment x, long xAt, long xStep, MemorySegment y, long yAt, long yStep) {
        int wide = wide(n, x, xStep, y, yStep);
        if (wide > 0) {
            Runs.axpy(wide, alpha, x, xAt, y, yAt);
        }
        for (int i = wide; i < n; i++) {
            set(y, yAt + i * yStep, Real.fma(get(x, xAt + i * xStep), alpha, get(y, yAt + i * yStep)));
        }
    }

    /** {@code x *= alpha}. */
    public static void scal(int n, double alpha, MemorySegment x, long at, long step) {
        int wide = wide(n, x, step);
        if (wide > 0) {
            Runs.scale(wide, alpha, x, at);
        }
        for (int i = wide; i < n; i++) {
            set(x, at + i * step, alpha * get(x, at + i * step));
        }
    }

    /** Sets every element to the value. */
    public static void fill(int n, double value, MemorySegment x, long at, long step) {
        int wide = wide(n, x, step);
        if (wide > 0) {
            Runs.fill(wide, value, x, at);
        }
        for (int i = wide; i < n; i++) {
            set(x, at + i * step, value);
        }
    }

    /** {@code y = x}. */
    public static void copy(int n, MemorySegment x, long xAt, long xStep, MemorySegment y, long yAt, long yStep) {
        if (xStep == 1 && yStep == 1 && n > LANES) {
            MemorySegment.copy(x, xAt * Real.BYTES, y, yAt * Real.BYTES, n * Real.BYTES);
        } else if (xStep == 0 && n > 0) {
            fill(n, get(x, xAt), y, yAt, yStep);
        } else {
            for (int i = 0; i < n; i++) {
                set(y, yAt + i * yStep, get(x, xAt + i * xStep));
            }
        }
    }

    /** Exchanges x and y. */
    public static void swap(int n, MemorySegment x, long xAt, long xStep, MemorySegment y, long yAt, long yStep) {
        int wide = wide(n, x, xStep, y, yStep);
        if (wide > 0) {
            Runs.swap(wide, x, xAt, y, yAt);
        }
        for (int i = wide; i < n; i++) {
            double kept = get(x, xAt + i * xStep);
            set(x, xAt + i * xStep, get(y, yAt + i * yStep));
            set(y, yAt + i * yStep, kept);
        }
    }

    /** The largest magnitude: 0 of nothing, and NaN if any element is. */
    public static double amax(int n, MemorySegment x, long at, long step) {
        int wide = wide(n, x, step);
        double largest = wide == 0 ? 0 : Runs.largest(wide, x, at);
        for (int i = wide; i < n; i++) {
            largest = Math.max(largest, Math.abs(get(x, at + i * step)));
        }
        return largest;
    }

    // only: double float
    /** The number, from 0, of the first element of the largest magnitude or of the first NaN; -1 if there is none. */
    public static int iamax(int n, MemorySegment x, long at, long step) {
        double largest = amax(n, x, at, step);
        for (int i = 0; i < n; i++) {
            double magnitude = Math.abs(get(x, at + i * step));
            if (magnitude == largest || Double.isNaN(magnitude)) {
                return i;
            }
        }
        return -1;
    }

    /** The Euclidean length, which overflows or underflows only if the result must. */
    public static double nrm2(int n, MemorySegment x, long at, long step) {
        double squares = dot(n, x, at, step, x, at, step);
        if (squares >= Real.TINY && squares <= Double.MAX_VALUE) {
            return Math.sqrt(squares);
        }
        double largest = amax(n, x, at, step);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        // A power of two scales without rounding.
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        /* keep */ double sum = 0;
        for (int i = 0; i < n; i++) {
            double scaled = get(x, at + i * step) * scale;
            sum += scaled * scaled;
        }
        return Math.sqrt(sum) / scale;
    }
    // end

    /** {@code x *= beta}, or zeros whatever x held if beta is 0. */
    static void prepare(int n, double beta, MemorySegment x, long at, long step) {
        if (beta == 0) {
            fill(n, 0, x, at, step);
        } else if (beta != 1) {
            scal(n, beta, x, at, step);
        }
    }

    /** {@code y = alpha * op(A) * x + beta * y}, where A as stored is m by n. */
    public static void gemv(
            boolean transpose,
            int m,
            int n,
            double alpha,
            MemorySegment a,
            long aAt,
            long lda,
            MemorySegment x,
            long xAt,
            long xStep,
            double beta,
            MemorySegment y,
            long yAt,
            long yStep) {
        prepare(transpose ? n : m, beta, y, yAt, yStep);
        int wide = transpose ? wide(m, a, 1, x, xStep) : wide(m, a, 1, y, yStep);
        int grouped = wide == 0 ? 0 : n & -4;
        for (int j = 0; j < grouped; j += 4) {
            if (transpose) {
                Runs.dotFour(wide, alpha, a, aAt + j * lda, lda, x, xAt, y, yAt + j * yStep, yStep);
            } else {
                Runs.axpyFour(wide, alpha, a, aAt + j * lda, lda, x, xAt + j * xStep, xStep, y, yAt);
            }
        }
        for (int j = wide == m ? grouped : 0; j < n; j++) {
            int from = j < grouped ? wide : 0;
            long column = aAt + j * lda + from;
            if (transpose) {
                double sum = dot(m - from, a, column, 1, x, xAt + from * xStep, xStep);
                set(y, yAt + j * yStep, Real.fma(sum, alpha, get(y, yAt + j * yStep)));
            } else {
                axpy(m - from, alpha * get(x, xAt + j * xStep), a, column, 1, y, yAt + from * yStep, yStep);
            }
        }
    }
}
