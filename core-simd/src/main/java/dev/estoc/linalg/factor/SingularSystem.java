// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.Matrix;

/**
 * A matrix's singular values, falling, and its singular vectors, which have no rows unless they were wanted.
 *
 * @param exponent the power of two by which the values are yet to be multiplied
 */
public record SingularSystem(Block u, Block values, Block v, int exponent) {
    private static final int PANEL = 24;

    /** With this many rows a column, it is less work to reduce the matrix to a triangle first. */
    private static final double TALL = 1.6;

    /** Which singular vectors are wanted. */
    public enum Vectors {
        NONE,
        THIN,
        FULL
    }

    /** Decomposes a matrix whose entries are near 1, and uses it up. */
    public static SingularSystem of(Scaled matrix, Vectors wanted, Job job) {
        Block a = matrix.block();
        int size = a.columns;
        if (a.rows < size) {
            SingularSystem transposed = of(new Scaled(a.transposed().copy(), matrix.exponent()), wanted, job);
            return new SingularSystem(transposed.v, transposed.values, transposed.u, transposed.exponent);
        }
        Block u = Block.identity(wanted == Vectors.NONE ? 0 : a.rows, wanted == Vectors.FULL ? a.rows : size);
        if (a.rows <= TALL * size) {
            return solve(a, matrix.exponent(), u, job);
        }
        QrFactors qr = QrFactors.plain(matrix, job);
        SingularSystem small = solve(qr.r, matrix.exponent(), u.part(0, 0, Math.min(u.rows, size), size), job);
        if (u.rows > 0) {
            qr.q.apply(u, job);
        }
        return new SingularSystem(u, small.values, small.v, small.exponent);
    }

    /** Takes a matrix that is not wide, and an identity to turn into U. */
    private static SingularSystem solve(Block a, int exponent, Block u, Job job) {
        int size = a.columns;
        int steps = Math.max(size - 1, 0);
        double[] diagonal = new double[size];
        double[] beside = new double[steps];
        double[] leftTaus = new double[size];
        double[] rightTaus = new double[steps];
        Block rightVectors = new Block(steps, steps);
        Deferred rest = new Deferred(a, 2 * PANEL, job);
        for (int k = 0; k < size; k++) {
            Householder left = reflectColumn(a.below(k, k), k, rest);
            diagonal[k] = left.beta();
            leftTaus[k] = left.tau();
            if (k < steps) {
                Block row = rightVectors.below(k, k);
                row.copyFrom(a.row(k).below(k + 1, 0));
                Householder right = reflectRow(row, k, rest);
                beside[k] = right.beta();
                rightTaus[k] = right.tau();
            }
            if (!rest.hasRoom(2)) {
                rest.flush(k + 1);
            }
        }
        Bidiagonal bidiagonal = new Bidiagonal(diagonal, beside, job);
        Block v = Block.identity(Math.min(u.rows, size), size);
        Block corner = u.part(0, 0, v.rows, size);
        if (v.rows == 0) {
            bidiagonal.iterate(0, corner, v);
            Exchanges.sort(diagonal, -1);
        } else {
            job.reserve(size, size);
            bidiagonal.divide(0, corner, v);
            Exchanges.sort(diagonal, -1, corner, v);
            Reflectors.of(a, leftTaus, job).apply(u, job);
            Reflectors.of(rightVectors, rightTaus, job).apply(v, job);
        }
        return new SingularSystem(u, Block.vectorOf(diagonal), v, exponent);
    }

    private static Householder reflectColumn(Block column, int k, Deferred rest) {
        rest.updateColumn(k, column);
        Householder reflector = Householder.clearing(column);
        rest.reflectFromLeft(reflector.tau(), column, k + 1);
        return reflector;
    }

    private static Householder reflectRow(Block row, int k, Deferred rest) {
        rest.updateRow(k, row);
        Householder reflector = Householder.clearing(row);
        rest.reflectFromRight(reflector.tau(), row, k + 1);
        return reflector;
    }

    public Matrix singularValues() {
        return Scaled.result(values.copy(), exponent, "a singular value");
    }

    /** How many values exceed the tolerance times the largest. */
    public int rank(double tolerance) {
        int rank = 0;
        while (rank < values.rows && values.get(rank, 0) > tolerance * values.get(0, 0)) {
            rank++;
        }
        return rank;
    }

    /** The largest value over the least: infinite if that is zero, and 1 if there are none. */
    public double condition() {
        if (values.rows == 0) {
            return 1;
        }
        double least = values.get(values.rows - 1, 0);
        return least == 0 ? Double.POSITIVE_INFINITY : values.get(0, 0) / least;
    }

    public Matrix pseudoInverse(int rank, Job job) {
        return divideAndTurn(u.columns(0, rank).transposed().copy(), 0, "the pseudo-inverse", job);
    }

    /** The shortest least-squares solution, when all values but the first {@code rank} count as zero. */
    public Matrix solve(Scaled b, int rank, Job job) {
        return divideAndTurn(
                job.product(u.columns(0, rank).transposed(), b.block()), b.exponent(), "the solution", job);
    }

    private Matrix divideAndTurn(Block weights, int weightExponent, String name, Job job) {
        // Near 1, no weight can overflow when it is divided by a value that counts.
        int own = Scaled.exponentOf(weights);
        weights.shift(-own);
        for (int i = 0; i < weights.rows; i++) {
            weights.row(i).divide(values.get(i, 0));
        }
        return Scaled.result(job.product(v.columns(0, weights.rows), weights), own + weightExponent - exponent, name);
    }

    /** The orthogonal factor of the polar decomposition. */
    public Matrix orthogonal(Job job) {
        return job.product(u, v.transposed()).release();
    }

    /** The symmetric factor, which stands on the right. */
    public Matrix symmetric(Job job) {
        Block weighted = v.copy();
        for (int j = 0; j < values.rows; j++) {
            weighted.column(j).scale(values.get(j, 0));
        }
        Block symmetric = job.product(weighted, v.transposed());
        symmetric.mirror();
        return Scaled.result(symmetric, exponent, "the symmetric factor");
    }
}
