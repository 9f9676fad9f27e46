// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;
import java.util.function.Consumer;

/** A positive definite matrix as a lower triangle times its transpose. */
public final class CholeskyFactor extends Factors {
    /** The largest triangle that is factored a column at a time. */
    private static final int LEAF = 32;

    /** What lies above its diagonal means nothing. */
    private final Block lower;

    /** The first column whose pivot was not positive, or -1. */
    private int failure = -1;

    private CholeskyFactor(Block lower, int exponent) {
        super(lower.rows, lower.rows, exponent);
        this.lower = lower;
    }

    /** Factors recursively: Gustavson, "Recursion leads to automatic variable blocking". The exponent is even. */
    public static CholeskyFactor of(Scaled a, Job job) {
        CholeskyFactor factor = new CholeskyFactor(a.block(), a.exponent());
        factor.factor(0, factor.rows, job);
        return factor;
    }

    /** The size of the first leading block that is not positive definite, or 0 if there is none. */
    public int indefiniteSize() {
        return failure + 1;
    }

    private void factor(int first, int size, Job job) {
        if (size <= LEAF) {
            factorLeaf(first, lower.square(first, size), job);
            return;
        }
        int half = Triangular.half(size);
        factor(first, half, job);
        if (failure < 0) {
            Block under = lower.part(first + half, first, size - half, half);
            Triangular.LOWER.solve(lower.square(first, half), under.transposed(), job);
            job.subtractLower(under, under.transposed(), lower.square(first + half, size - half));
            factor(first + half, size - half, job);
        }
    }

    private void factorLeaf(int first, Block leaf, Job job) {
        for (int k = 0; k < leaf.rows; k++) {
            job.subtract(leaf.part(k, 0, leaf.rows - k, k), leaf.row(k).rows(0, k), leaf.below(k, k));
            if (!(leaf.get(k, k) > 0)) {
                failure = first + k;
                return;
            }
            leaf.set(k, k, Math.sqrt(leaf.get(k, k)));
            leaf.below(k + 1, k).divide(leaf.get(k, k));
        }
    }

    /**
     * The factor of the matrix plus {@code weight * x * transpose(x)}. It adds by plane rotations, and takes away by
     * the mixed form of Bojanczyk, Brent, van Dooren and de Hoog, "A note on downdating the Cholesky factorization".
     */
    public CholeskyFactor updated(Block x, double weight) {
        // The factor's entries are square roots, so at their true scale they are far from both ends of the range.
        Block updated = triangle().shift(exponent / 2);
        x.scale(Math.sqrt(Math.abs(weight)));
        for (int k = 0; k < rows; k++) {
            Block column = updated.below(k, k);
            Block rest = x.below(k, 0);
            double pivot = column.get(0, 0);
            if (weight >= 0) {
                Rotation.zeroing(pivot, rest.get(0, 0)).apply(column, rest);
                continue;
            }
            double sine = rest.get(0, 0) / pivot;
            if (!(Math.abs(sine) < 1)) {
                CholeskyFactor failed = new CholeskyFactor(updated, 0);
                failed.failure = k;
                return failed;
            }
            double cosine = Math.sqrt((1 - sine) * (1 + sine));
            column.add(-sine, rest);
            column.divide(cosine);
            column.set(0, 0, pivot * cosine);
            rest.scale(cosine);
            rest.add(-sine, column);
        }
        Scaled.requireFinite(updated, "the updated factor");
        // Tiny right-hand sides are scaled up, and a solution would overflow unless a tiny matrix is too.
        int shift = Math.min(0, Scaled.exponentOf(updated));
        return new CholeskyFactor(updated.shift(-shift), 2 * shift);
    }

    private Block triangle() {
        Block triangle = lower.copy();
        triangle.clearAbove();
        return triangle;
    }

    public Matrix lower() {
        return triangle().shift(exponent / 2).release();
    }

    @Override
    void solveInPlace(Block b, Job job) {
        Triangular.LOWER.solve(lower, b, job);
        Triangular.UPPER.solve(lower.transposed(), b, job);
    }

    @Override
    void solveIdentity(Block identity, Job job) {
        Triangular.LOWER.invertLower(lower, identity, job);
        Triangular.UPPER.solve(lower.transposed(), identity, job);
    }

    @Override
    Determinant scaledDeterminant() {
        Determinant product = new Determinant();
        for (int i = 0; i < rows; i++) {
            product.times(lower.get(i, i)).times(lower.get(i, i));
        }
        return product;
    }

    @Override
    double leastSingularValue(Job job) {
        double[] roots = new double[rows];
        for (int i = 0; i < rows; i++) {
            roots[i] = lower.row(i).rows(0, i + 1).length();
        }
        Consumer<Block> solver = x -> solveInPlace(x, job);
        return new Equilibration(roots, roots).leastSingularValue(solver, solver);
    }
}
