// twins: float int
package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Blas;
import dev.estoc.linalg.kernel.Lanewise;
import dev.estoc.linalg.kernel.Real;

/** One number from all the entries of a matrix. */
final class Reductions {
    /** Entries summed at a time. Their sums are gathered in 64 bits, so that a long sum of floats keeps its digits. */
    private static final int PIECE = 1024;

    /** Takes the entries from one on, down its column and into the next if that follows in step, into a total. */
    @FunctionalInterface
    private interface Step {
        /* keep */ double take(/* keep */ double total, int count, Matrix a, long aAt, Matrix b, long bAt);
    }

    private Reductions() {}

    private static double fold(Matrix a, Matrix b, double start, Step step) {
        if (a.runsAlongRows()) {
            return fold(a.transpose(), b.transpose(), start, step);
        }
        /* keep */ double total = start;
        int runs = a.size() == 0 || (a.isOneRun() && b.isOneRun()) ? 1 : a.columns();
        int length = (int) (a.size() / runs);
        for (int run = 0; run < runs; run++) {
            for (int done = 0, count; done < length; done += count) {
                count = Math.min(PIECE, length - done);
                total = step.take(total, count, a, a.index(done, run), b, b.index(done, run));
            }
        }
        // only: double float
        return Real.of(total);
        // end
        // int: return (int) (long) total;
    }

    static double sum(Matrix matrix) {
        return fold(
                matrix,
                matrix,
                0,
                (total, n, a, at, _, _) -> total + Lanewise.sum(false, n, a.segment(), at, a.rowStride()));
    }

    static double dot(Matrix first, Matrix second) {
        Entrywise.checkShapes("take the dot product of", first, second);
        return fold(
                first,
                second,
                0,
                (total, n, a, aAt, b, bAt) ->
                        total + Blas.dot(n, a.segment(), aAt, a.rowStride(), b.segment(), bAt, b.rowStride()));
    }

    static double extreme(boolean greatest, Matrix matrix) {
        if (matrix.size() == 0) {
            throw new IllegalArgumentException(
                    "a " + matrix.shape() + " matrix has no " + (greatest ? "greatest" : "least") + " entry");
        }
        return fold(matrix, matrix, matrix.load(0, 0), (total, n, a, at, _, _) -> {
            double extreme = Lanewise.extreme(greatest, n, a.segment(), at, a.rowStride());
            return greatest ? Math.max(total, extreme) : Math.min(total, extreme);
        });
    }

    static double trace(Matrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new IllegalArgumentException("only a square matrix has a trace, but this one is " + matrix.shape());
        }
        return sum(matrix.diagonal());
    }

    // only: double float
    static double normL1(Matrix matrix) {
        return fold(
                matrix,
                matrix,
                0,
                (total, n, a, at, _, _) -> total + Lanewise.sum(true, n, a.segment(), at, a.rowStride()));
    }

    static double normMax(Matrix matrix) {
        return fold(
                matrix,
                matrix,
                0,
                (total, n, a, at, _, _) -> Math.max(total, Blas.amax(n, a.segment(), at, a.rowStride())));
    }

    static double norm(Matrix matrix) {
        return fold(matrix, matrix, 0, (total, n, a, at, _, _) -> {
            double length = Blas.nrm2(n, a.segment(), at, a.rowStride());
            // hypot alone would let infinity hide a NaN.
            return total == 0 || /* keep */ Double.isNaN(total + length)
                    ? total + length
                    : /* keep */ StrictMath.hypot(total, length);
        });
    }

    static double normLp(Matrix matrix, /* keep */ double p) {
        if (!(p >= 1)) {
            throw new IllegalArgumentException("p must be at least 1, but is " + p);
        }
        if (p == 1 || p == 2) {
            return p == 1 ? normL1(matrix) : norm(matrix);
        }
        /* keep */ double largest = normMax(matrix);
        if (largest == 0 || ! /* keep */Double.isFinite(largest) || p == Double.POSITIVE_INFINITY) {
            return Real.of(largest);
        }
        /* keep */ double sum = 0;
        for (int column = 0; column < matrix.columns(); column++) {
            for (int row = 0; row < matrix.rows(); row++) {
                sum += /* keep */ StrictMath.pow(Math.abs(matrix.load(row, column)) / largest, p);
            }
        }
        return Real.of(largest * /* keep */ StrictMath.pow(sum, 1 / p));
    }

    static double largestColumnSum(Matrix matrix) {
        double largest = 0;
        for (int column = 0; column < matrix.columns(); column++) {
            largest = Math.max(largest, normL1(matrix.column(column)));
        }
        return largest;
    }

    static void normalize(Matrix matrix) {
        double length = norm(matrix);
        if (!(length >= Real.TINY && length <= Double.MAX_VALUE)) {
            double largest = normMax(matrix);
            if (!Double.isFinite(largest)) {
                throw new IllegalArgumentException("cannot normalize a matrix that holds " + largest);
            }
            if (largest == 0) {
                return;
            }
            matrix.scaleInPlace(Math.scalb(1.0, -Math.getExponent(largest)));
            length = norm(matrix);
        }
        matrix.divEntriesInPlace(Entrywise.constant(length, matrix));
    }
    // end
}
