// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.kernel.Real;

/**
 * A reflector is {@code I - tau * v * transpose(v)}, where v starts with 1. A product of them is {@code I - V * T *
 * transpose(V)}: Schreiber and Van Loan, "A storage-efficient WY representation for products of Householder
 * transformations". V and T are stored whole, zeros too, so that plain products serve.
 *
 * @param beta the first entry of the reflected vector, whose others are zero
 */
record Householder(double tau, double beta) {
    /** The widest T that is built a column at a time. */
    static final int LEAF = 16;

    /** Makes the reflector that clears all but the first entry of x, and replaces x by its v. */
    static Householder clearing(Block x) {
        Block tail = x.below(1, 0);
        double head = x.get(0, 0);
        double rest = tail.length();
        if (rest == 0) {
            x.set(0, 0, 1);
            return new Householder(0, head);
        }
        double beta = -Rotation.zeroing(head, rest).length();
        if (Math.abs(beta) < Real.TINY) {
            // Lengths this small have lost digits, and the reflector would not be orthogonal.
            x.scale(1 / Real.TINY);
            Householder scaled = clearing(x);
            return new Householder(scaled.tau, scaled.beta * Real.TINY);
        }
        tail.scale(1 / (head - beta));
        x.set(0, 0, 1);
        return new Householder((beta - head) / beta, beta);
    }

    /** Multiplies c by the product of reflectors. With T transposed, that is the product's transpose. */
    static void apply(Block v, Block t, Block c, Job job) {
        Block products = job.spare(0, v.columns, c.columns);
        Block weights = job.spare(1, v.columns, c.columns);
        job.multiply(1, v.transposed(), c, 0, products);
        job.multiply(1, t, products, 0, weights);
        job.subtract(v, weights, c);
    }

    /** Completes a T that has the taus on its diagonal and zeros elsewhere. */
    static void accumulate(Block v, Block t, Job job) {
        int width = t.rows;
        if (width > LEAF) {
            int half = Triangular.half(width);
            accumulate(v.columns(0, half), t.square(0, half), job);
            accumulate(v.from(half, half), t.from(half, half), job);
            join(v, t, half, job);
            return;
        }
        for (int j = 1; j < width; j++) {
            Block products = t.part(0, j, j, 1);
            job.multiply(1, v.part(j, 0, v.rows - j, j).transposed(), v.below(j, j), 0, products);
            extend(t, j);
        }
    }

    /** Finishes a column of T, which above its tau holds the products of its v with the earlier ones. */
    static void extend(Block t, int column) {
        for (int i = 0; i < column; i++) {
            double sum = 0;
            for (int k = i; k < column; k++) {
                sum += t.get(i, k) * t.get(k, column);
            }
            t.set(i, column, -t.get(column, column) * sum);
        }
    }

    /** Completes a T whose two diagonal blocks are complete. */
    static void join(Block v, Block t, int half, Job job) {
        int rest = t.rows - half;
        Block corner = t.part(0, half, half, rest);
        Block partial = job.spare(0, half, rest);
        job.multiply(1, v.part(half, 0, v.rows - half, half).transposed(), v.from(half, half), 0, corner);
        job.multiply(1, t.square(0, half), corner, 0, partial);
        job.multiply(-1, partial, t.from(half, half), 0, corner);
    }
}
