// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import dev.estoc.linalg.Matrix;
import java.util.Optional;

/** A matrix, times two to the power of {@code -exponent}, as a product of factors that are easy to solve with. */
public abstract class Factors {
    public final int rows;
    public final int columns;
    public final int exponent;

    Factors(int rows, int columns, int exponent) {
        this.rows = rows;
        this.columns = columns;
        this.exponent = exponent;
    }

    /** Solves in place with the scaled matrix. The solution is the block's first rows. */
    abstract void solveInPlace(Block b, Job job);

    /** As {@link #solveInPlace}, for those that can make use of an identity's zeros. */
    void solveIdentity(Block identity, Job job) {
        solveInPlace(identity, job);
    }

    /** The determinant of the scaled matrix, or of its triangular factor if it is not square. */
    abstract Determinant scaledDeterminant();

    /** About the least singular value of the matrix once it is equilibrated. There is no zero pivot. */
    abstract double leastSingularValue(Job job);

    static Determinant diagonalProduct(Block triangle) {
        Determinant product = new Determinant();
        for (int i = 0; i < Math.min(triangle.rows, triangle.columns); i++) {
            product.times(triangle.get(i, i));
        }
        return product;
    }

    /** How many leading entries of the diagonal are larger than the tolerance times the first. */
    static int leadingPivots(Block triangle, double tolerance) {
        int rank = 0;
        while (rank < Math.min(triangle.rows, triangle.columns)
                && Math.abs(triangle.get(rank, rank)) > tolerance * Math.abs(triangle.get(0, 0))) {
            rank++;
        }
        return rank;
    }

    public Determinant determinant() {
        return scaledDeterminant().shift((long) exponent * rows);
    }

    public boolean hasZeroPivot() {
        return scaledDeterminant().sign() == 0;
    }

    /** Whether roundings of the entries could make the columns dependent, whatever the scales of rows and columns. */
    public boolean isSingular(Job job) {
        return columns > 0 && (hasZeroPivot() || !(leastSingularValue(job) > 2 * EPSILON * Math.sqrt(rows)));
    }

    /** Solves, and uses the right-hand sides up. There is no zero pivot. */
    public Matrix solve(Scaled b, Job job) {
        solveInPlace(b.block(), job);
        return Scaled.result(b.block().rows(0, columns), b.exponent() - exponent, "the solution");
    }

    /** The inverse, unless the matrix is singular or the inverse overflows. */
    public Optional<Block> inverse(Job job) {
        if (isSingular(job)) {
            return Optional.empty();
        }
        Block inverse = Block.identity(rows, rows);
        solveIdentity(inverse, job);
        return Double.isFinite(inverse.shift(-exponent).largest()) ? Optional.of(inverse) : Optional.empty();
    }
}
