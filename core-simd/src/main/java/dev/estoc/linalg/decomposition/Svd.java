// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Job;
import dev.estoc.linalg.factor.Scaled;
import dev.estoc.linalg.factor.SingularSystem;
import java.util.function.BiFunction;

/** The singular value decomposition: a matrix as {@code U * diag(values) * transpose(V)}, with orthonormal U and V. */
public final class Svd {
    private final SingularSystem system;
    private final DecompositionOptions defaults;

    private Svd(SingularSystem system, DecompositionOptions options) {
        this.system = system;
        this.defaults = options.kept();
    }

    /** Decomposes a matrix of any shape and rank. U and V have as many columns as its shorter side. */
    public static Svd of(Matrix a) {
        return of(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #of(Matrix)}, with a thread limit or a progress callback. */
    public static Svd of(Matrix a, DecompositionOptions options) {
        return new Svd(decompose(a, SingularSystem.Vectors.THIN, options, (system, _) -> system), options);
    }

    /** As {@link #of(Matrix)}, but U and V are square: their further columns span the null spaces. */
    public static Svd full(Matrix a) {
        return full(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #full(Matrix)}, with a thread limit or a progress callback. */
    public static Svd full(Matrix a, DecompositionOptions options) {
        return new Svd(decompose(a, SingularSystem.Vectors.FULL, options, (system, _) -> system), options);
    }

    /** Returns {@link #values} without the work of finding U and V. */
    public static Matrix valuesOf(Matrix a) {
        return valuesOf(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #valuesOf(Matrix)}, with a thread limit or a progress callback. */
    public static Matrix valuesOf(Matrix a, DecompositionOptions options) {
        return decompose(a, SingularSystem.Vectors.NONE, options, (system, _) -> system.singularValues());
    }

    /** Decomposes a matrix and uses the result, as one job. */
    static <T> T decompose(
            Matrix a,
            SingularSystem.Vectors wanted,
            DecompositionOptions options,
            BiFunction<SingularSystem, Job, T> use) {
        Scaled scaled = Scaled.fully(a, "a");
        var work = Calls.volume(a) * (wanted == SingularSystem.Vectors.NONE ? 1.5 : 5);
        return Calls.run(options, work, job -> use.apply(SingularSystem.of(scaled, wanted, job), job));
    }

    /** Returns the rows of the matrix. */
    public int rows() {
        return system.u().rows();
    }

    /** Returns the columns of the matrix. */
    public int columns() {
        return system.v().rows();
    }

    /** Returns the singular values as a column, from the largest down. None is negative. */
    public Matrix values() {
        return system.singularValues();
    }

    /** Returns U, whose columns are the left singular vectors. */
    public Matrix u() {
        return system.u().copy().release();
    }

    /** Returns V, not its transpose: its columns are the right singular vectors. */
    public Matrix v() {
        return system.v().copy().release();
    }

    /** Returns {@link #rank(double)} at a tolerance of the longer side times the precision. */
    public int rank() {
        return rank(Calls.defaultTolerance(rows(), columns()));
    }

    /** Returns how many singular values exceed the tolerance times the largest. */
    public int rank(double tolerance) {
        return system.rank(Calls.tolerance(tolerance));
    }

    /** Returns the largest singular value over the least: infinite if that is zero, and 1 if the matrix is empty. */
    public double conditionNumber() {
        return system.condition();
    }

    /** Returns {@link #leastSquares(Matrix, double)} at the tolerance of {@link #rank()}. */
    public Matrix leastSquares(Matrix b) {
        return leastSquares(b, Calls.defaultTolerance(rows(), columns()));
    }

    /**
     * Returns the shortest x that brings {@code a * x} nearest to b, a column for each of b's. Singular values up to
     * the tolerance times the largest count as zero.
     */
    public Matrix leastSquares(Matrix b, double tolerance) {
        return leastSquares(b, tolerance, defaults);
    }

    /** As {@link #leastSquares(Matrix, double)}, with a thread limit or a progress callback. */
    public Matrix leastSquares(Matrix b, double tolerance, DecompositionOptions options) {
        int rank = rank(tolerance);
        Scaled sides = Scaled.mildly(Calls.sides(b, rows(), columns()), "b");
        return Calls.run(options, 2 * Calls.volume(rows(), rank, b.columns()), job -> system.solve(sides, rank, job));
    }

    /** Returns {@link #pseudoInverse(double)} at the tolerance of {@link #rank()}. */
    public Matrix pseudoInverse() {
        return pseudoInverse(Calls.defaultTolerance(rows(), columns()));
    }

    /** Returns the Moore-Penrose inverse. Singular values up to the tolerance times the largest count as zero. */
    public Matrix pseudoInverse(double tolerance) {
        return pseudoInverse(tolerance, defaults);
    }

    /** As {@link #pseudoInverse(double)}, with a thread limit or a progress callback. */
    public Matrix pseudoInverse(double tolerance, DecompositionOptions options) {
        int rank = rank(tolerance);
        return Calls.run(options, Calls.volume(rows(), columns(), rank), job -> system.pseudoInverse(rank, job));
    }
}
