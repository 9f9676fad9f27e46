// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Block;
import dev.estoc.linalg.factor.Exponential;
import dev.estoc.linalg.factor.LuFactors;
import dev.estoc.linalg.factor.Powers;
import dev.estoc.linalg.factor.Scaled;
import dev.estoc.linalg.factor.SingularSystem;
import java.util.Optional;

/** Functions of a matrix, each by the decomposition that suits it. None changes its arguments. */
public final class Linalg {
    private Linalg() {}

    /**
     * Returns the x with {@code a * x = b}, a column for each of b's, by {@link Lu}.
     *
     * @throws ArithmeticException if a {@linkplain Factorization#isSingular is singular}, or x would overflow
     */
    public static Matrix solve(Matrix a, Matrix b) {
        return solve(a, b, DecompositionOptions.DEFAULT);
    }

    /** As {@link #solve(Matrix, Matrix)}, with a thread limit or a progress callback. */
    public static Matrix solve(Matrix a, Matrix b, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(Calls.square(a, "solve"), "a");
        Scaled sides = Scaled.mildly(Calls.sides(b, a.rows(), a.columns()), "b");
        return Calls.run(options, Calls.volume(a) / 3 + Calls.volume(a.rows(), a.rows(), b.columns()), job -> {
            LuFactors factors = LuFactors.partial(scaled, job);
            if (factors.isSingular(job)) {
                throw Calls.singular();
            }
            return factors.solve(sides, job);
        });
    }

    /** Returns the shortest x that brings {@code a * x} nearest to b, for any shape and rank: see {@link Svd#leastSquares(Matrix)}. */
    public static Matrix leastSquares(Matrix a, Matrix b) {
        return leastSquares(a, b, DecompositionOptions.DEFAULT);
    }

    /** As {@link #leastSquares(Matrix, Matrix)}, with a thread limit or a progress callback. */
    public static Matrix leastSquares(Matrix a, Matrix b, DecompositionOptions options) {
        Scaled sides = Scaled.mildly(Calls.sides(b, a.rows(), a.columns()), "b");
        return Svd.decompose(
                a, SingularSystem.Vectors.THIN, options, (system, job) -> system.solve(sides, rank(a, system), job));
    }

    /** Returns the inverse, or nothing if a {@linkplain Factorization#isSingular is singular} or the inverse would overflow. */
    public static Optional<Matrix> inverse(Matrix a) {
        return inverse(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #inverse(Matrix)}, with a thread limit or a progress callback. */
    public static Optional<Matrix> inverse(Matrix a, DecompositionOptions options) {
        Scaled scaled = Scaled.mildly(Calls.square(a, "inverse"), "a");
        return Calls.run(
                        options,
                        Calls.volume(a),
                        job -> LuFactors.partial(scaled, job).inverse(job))
                .map(Block::release);
    }

    /** Returns the Moore-Penrose inverse, for any shape and rank: see {@link Svd#pseudoInverse()}. */
    public static Matrix pseudoInverse(Matrix a) {
        return pseudoInverse(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #pseudoInverse(Matrix)}, with a thread limit or a progress callback. */
    public static Matrix pseudoInverse(Matrix a, DecompositionOptions options) {
        return Svd.decompose(
                a, SingularSystem.Vectors.THIN, options, (system, job) -> system.pseudoInverse(rank(a, system), job));
    }

    /** Returns the determinant, which is infinite or zero only if its true value is out of range. */
    public static double determinant(Matrix a) {
        return determinant(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #determinant(Matrix)}, with a thread limit or a progress callback. */
    public static double determinant(Matrix a, DecompositionOptions options) {
        return Lu.of(Calls.square(a, "a determinant"), options).determinant();
    }

    /** Returns how many singular values exceed the largest times the longer side times the precision. */
    public static int rank(Matrix a) {
        return rank(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #rank(Matrix)}, with a thread limit or a progress callback. */
    public static int rank(Matrix a, DecompositionOptions options) {
        return Svd.decompose(a, SingularSystem.Vectors.NONE, options, (system, _) -> rank(a, system));
    }

    private static int rank(Matrix a, SingularSystem system) {
        return system.rank(Calls.defaultTolerance(a.rows(), a.columns()));
    }

    /** Returns the largest singular value over the least: infinite if that is zero, and 1 if a is empty. */
    public static double conditionNumber(Matrix a) {
        return conditionNumber(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #conditionNumber(Matrix)}, with a thread limit or a progress callback. */
    public static double conditionNumber(Matrix a, DecompositionOptions options) {
        return Svd.decompose(a, SingularSystem.Vectors.NONE, options, (system, _) -> system.condition());
    }

    /**
     * Returns the matrix exponential, the sum of {@code a^k / k!}.
     *
     * @throws ArithmeticException if it would overflow
     */
    public static Matrix exp(Matrix a) {
        return exp(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #exp(Matrix)}, with a thread limit or a progress callback. */
    public static Matrix exp(Matrix a, DecompositionOptions options) {
        Block block = Scaled.checked(Calls.square(a, "the exponential"), "a");
        return Scaled.result(
                Calls.run(options, Calls.volume(a) * 12, job -> Exponential.of(block, job)), 0, "the exponential");
    }

    /**
     * Returns a multiplied by itself so many times: the identity for 0, and a power of the inverse for less.
     *
     * @throws ArithmeticException if the exponent is negative and a has no inverse, or the power would overflow
     */
    public static Matrix power(Matrix a, int exponent) {
        return power(a, exponent, DecompositionOptions.DEFAULT);
    }

    /** As {@link #power(Matrix, int)}, with a thread limit or a progress callback. */
    public static Matrix power(Matrix a, int exponent, DecompositionOptions options) {
        Block block = Scaled.checked(Calls.square(a, "a power"), "a");
        long count = Math.abs((long) exponent);
        int products = Long.SIZE - Long.numberOfLeadingZeros(count) + Long.bitCount(count) - (exponent < 0 ? 1 : 2);
        Block power = Calls.run(options, Calls.volume(a) * products, job -> {
            Block base = exponent >= 0
                    ? block
                    : LuFactors.partial(Scaled.mildly(a, "a"), job)
                            .inverse(job)
                            .orElseThrow(() -> new ArithmeticException(
                                    "a is singular, to within rounding, and so has no power " + exponent));
            return Powers.of(base, count, job);
        });
        return Scaled.result(power, 0, "the power");
    }

    /** Returns the polar decomposition of a matrix of any shape and rank. */
    public static Polar polar(Matrix a) {
        return polar(a, DecompositionOptions.DEFAULT);
    }

    /** As {@link #polar(Matrix)}, with a thread limit or a progress callback. */
    public static Polar polar(Matrix a, DecompositionOptions options) {
        return Svd.decompose(
                a,
                SingularSystem.Vectors.THIN,
                options,
                (system, job) -> new Polar(system.orthogonal(job), system.symmetric(job)));
    }
}
