// twins: float
package dev.estoc.linalg.decomposition;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Job;
import java.util.function.Function;

/** What the public calls share: checks of their arguments, and a job to run in. */
final class Calls {
    private Calls() {}

    /** Runs work of about so many multiply-adds, which only scales the progress reports. */
    static <T> T run(DecompositionOptions options, /* keep */ double work, Function<Job, T> task) {
        Job job = new Job(options.threads(), work, options.progress()::report);
        T result = task.apply(job);
        job.finish();
        return result;
    }

    /** The longer side times the square of the shorter, of which each decomposition's work is a multiple. */
    static /* keep */ double volume(Matrix a) {
        return volume(
                Math.max(a.rows(), a.columns()), Math.min(a.rows(), a.columns()), Math.min(a.rows(), a.columns()));
    }

    static /* keep */ double volume(int rows, int columns, int depth) {
        return (/* keep */ double) rows * columns * depth;
    }

    static Matrix square(Matrix a, String purpose) {
        requireSquare(a.rows(), a.columns(), purpose);
        return a;
    }

    static void requireSquare(int rows, int columns, String purpose) {
        if (rows != columns) {
            throw new IllegalArgumentException(purpose + " needs a square matrix, but a is " + rows + "x" + columns);
        }
    }

    /** Checks right-hand sides against the matrix's shape. */
    static Matrix sides(Matrix b, int rows, int columns) {
        if (b.rows() != rows) {
            throw new IllegalArgumentException("b must have as many rows as a, but a is " + rows + "x" + columns
                    + " and b is " + b.rows() + "x" + b.columns());
        }
        return b;
    }

    /** What rounding leaves of a zero singular value, over the largest. */
    static double defaultTolerance(int rows, int columns) {
        return Math.max(rows, columns) * EPSILON;
    }

    static double tolerance(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("tolerance must be finite and not negative, but is " + tolerance);
        }
        return tolerance;
    }

    static ArithmeticException singular() {
        return new ArithmeticException("a is singular, to within rounding, so the system has no single solution:"
                + " leastSquares finds the shortest of the best");
    }
}
