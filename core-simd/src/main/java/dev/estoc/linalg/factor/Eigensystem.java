// twins: float
package dev.estoc.linalg.factor;

/** The eigenvalues of a symmetric matrix, rising, and its eigenvectors, which have no rows unless they were wanted. */
public record Eigensystem(Block values, Block vectors) {
    private static final int PANEL = 32;

    /** Reduces the matrix with this lower triangle, whose entries are near 1, to tridiagonal form and solves that. */
    public static Eigensystem of(Block a, boolean wantsVectors, Job job) {
        int size = a.rows;
        int steps = Math.max(size - 1, 0);
        double[] diagonal = new double[size];
        double[] beside = new double[steps];
        double[] taus = new double[steps];
        reduce(a, diagonal, beside, taus, job);
        Block vectors = Block.identity(wantsVectors ? size : 0, size);
        Tridiagonal tridiagonal = new Tridiagonal(diagonal, beside, job);
        if (wantsVectors) {
            job.reserve(size, size);
            tridiagonal.divide(0, vectors);
            Reflectors.of(a.part(size - steps, 0, steps, steps), taus, job).apply(vectors, job);
        } else {
            tridiagonal.iterate(0, vectors);
        }
        Exchanges.sort(diagonal, 1, vectors);
        return new Eigensystem(Block.vectorOf(diagonal), vectors);
    }

    /** Leaves the reflectors' vectors below a's diagonal. */
    private static void reduce(Block a, double[] diagonal, double[] beside, double[] taus, Job job) {
        Deferred rest = new Deferred(a, 2 * PANEL, job);
        for (int k = 0; k < a.rows; k++) {
            rest.updateColumn(k, a.below(k, k));
            diagonal[k] = a.get(k, k);
            if (k == taus.length) {
                break;
            }
            Block v = a.below(k + 1, k);
            Householder reflector = Householder.clearing(v);
            beside[k] = reflector.beta();
            taus[k] = reflector.tau();
            // Reflecting both sides takes v * transpose(w) + w * transpose(v) from the matrix.
            Block w = rest.nextRight(0, k + 1);
            SymmetricProduct.multiply(a.from(k + 1, k + 1), v, w);
            job.advance((long) v.rows * v.rows);
            rest.updateProduct(v, w);
            w.scale(taus[k]);
            w.add(-taus[k] / 2 * w.dot(v), v);
            rest.nextLeft(0, k + 1).copyFrom(v);
            rest.nextLeft(1, k + 1).copyFrom(w);
            rest.nextRight(1, k + 1).copyFrom(v);
            rest.accept(2);
            if (!rest.hasRoom(2)) {
                rest.flushLower(k + 1);
            }
        }
    }
}
