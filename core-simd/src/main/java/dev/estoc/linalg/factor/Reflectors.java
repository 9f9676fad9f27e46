// twins: float
package dev.estoc.linalg.factor;

import java.util.Arrays;

/** An orthogonal matrix Q as a product of reflectors, applied a panel at a time. */
final class Reflectors {
    static final int PANEL = 96;

    /** Column j is zero above row j, and 1 there. */
    private final Block v;

    /** Each panel's T, side by side. */
    private final Block triangles;

    /** Takes vectors whose triangles are yet to be written. */
    Reflectors(Block v) {
        this.v = v;
        this.triangles = new Block(Math.min(PANEL, v.columns), v.columns);
    }

    /** Takes the vectors that lie on and below the diagonal, and clears what is above it. */
    static Reflectors of(Block v, double[] taus, Job job) {
        Reflectors reflectors = new Reflectors(v);
        for (int first = 0; first < v.columns; first += PANEL) {
            Block vectors = reflectors.vectors(first);
            Block t = reflectors.triangle(first);
            vectors.clearAbove();
            t.diagonal().copyFrom(Arrays.copyOfRange(taus, first, first + t.rows));
            Householder.accumulate(vectors, t, job);
        }
        return reflectors;
    }

    /** The V of the panel that starts at a column. */
    Block vectors(int first) {
        return v.part(first, first, v.rows - first, Math.min(PANEL, v.columns - first));
    }

    Block triangle(int first) {
        int width = Math.min(PANEL, v.columns - first);
        return triangles.part(0, first, width, width);
    }

    private int lastPanel() {
        return Math.floorDiv(v.columns - 1, PANEL) * PANEL;
    }

    /** Multiplies the last rows of c by Q. */
    void apply(Block c, Job job) {
        for (int first = lastPanel(); first >= 0; first -= PANEL) {
            Householder.apply(vectors(first), triangle(first), c.from(c.rows - v.rows + first, 0), job);
        }
    }

    void applyTransposed(Block c, Job job) {
        for (int first = 0; first < v.columns; first += PANEL) {
            Householder.apply(vectors(first), triangle(first).transposed(), c.from(first, 0), job);
        }
    }

    /** The first columns of Q, after as many rows and columns of the identity as make up the size. */
    Block form(int size, int columns, Job job) {
        Block q = Block.identity(size, columns);
        job.reserve(triangles.rows, columns);
        for (int first = lastPanel(); first >= 0; first -= PANEL) {
            // Later panels have left this one's rows and columns as in the identity.
            Block vectors = vectors(first);
            int width = vectors.columns;
            int start = size - v.rows + first;
            Block rest = q.from(start, start);
            Block products = job.spare(0, width, rest.columns);
            Block weights = job.spare(1, width, rest.columns);
            products.columns(0, width).copyFrom(vectors.rows(0, width).transposed());
            job.multiply(1, vectors.from(width, 0).transposed(), rest.from(width, width), 0, products.from(0, width));
            job.multiply(1, triangle(first), products, 0, weights);
            job.subtract(vectors, weights, rest);
        }
        return q;
    }

    int determinant() {
        int sign = 1;
        for (int j = 0; j < v.columns; j++) {
            sign = triangles.get(j % PANEL, j) == 0 ? sign : -sign;
        }
        return sign;
    }
}
