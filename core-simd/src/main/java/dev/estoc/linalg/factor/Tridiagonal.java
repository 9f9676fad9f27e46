// twins: float
package dev.estoc.linalg.factor;

/**
 * Diagonalises a symmetric tridiagonal matrix of about unit size, in place and in no order. Each method takes the part
 * that starts at an index, and a block with a column for each of its rows, which it multiplies by the eigenvectors.
 */
final class Tridiagonal {
    /** The largest part that is not divided. */
    private static final int LEAF = 24;

    private final double[] diagonal;
    private final double[] beside;
    private final Job job;

    Tridiagonal(double[] diagonal, double[] beside, Job job) {
        this.diagonal = diagonal;
        this.beside = beside;
        this.job = job;
    }

    /**
     * Cuppen, "A divide and conquer method for the symmetric tridiagonal eigenproblem": the matrix is two halves plus
     * a matrix of rank one. The block must be an identity.
     */
    void divide(int first, Block q) {
        int size = q.columns;
        if (size <= LEAF) {
            iterate(first, q);
            return;
        }
        int half = size / 2;
        double coupling = beside[first + half - 1];
        diagonal[first + half - 1] -= Math.abs(coupling);
        diagonal[first + half] -= Math.abs(coupling);
        divide(first, q.square(0, half));
        divide(first + half, q.from(half, half));
        double root = Math.sqrt(Math.abs(coupling));
        double[] z = new double[size];
        double scale = Math.abs(coupling);
        for (int j = 0; j < size; j++) {
            z[j] = j < half ? root * q.get(half - 1, j) : Math.copySign(root, coupling) * q.get(half, j);
            scale = Math.max(scale, Math.abs(diagonal[first + j]));
        }
        new Merge(diagonal, first, z, scale).eigenvalues(root, new Basis(q, half), job);
    }

    /** The implicit QR iteration with Wilkinson's shift: Golub and Van Loan, "Matrix Computations", section 8.3. */
    void iterate(int first, Block q) {
        Iterations iterations = new Iterations(q.columns);
        for (int last = first + q.columns - 1; last > first; ) {
            int top = last;
            while (top > first && !Merge.isNegligible(beside[top - 1], diagonal[top - 1], diagonal[top])) {
                top--;
            }
            if (top > first) {
                beside[top - 1] = 0;
            }
            if (top == last) {
                last--;
            } else {
                iterations.count();
                sweep(top, last, q, first);
                job.advance(last - top);
            }
        }
    }

    private void sweep(int top, int last, Block q, int first) {
        double[] d = diagonal;
        double[] e = beside;
        double halfGap = (d[last - 1] - d[last]) / 2;
        double radius = Rotation.zeroing(halfGap, e[last - 1]).length();
        double shift = d[last] - e[last - 1] * (e[last - 1] / (halfGap + radius));
        double lead = d[top] - shift;
        double bulge = e[top];
        for (int k = top; k < last; k++) {
            Rotation rotation = Rotation.zeroing(lead, bulge);
            double c = rotation.cosine();
            double s = rotation.sine();
            if (k > top) {
                e[k - 1] = rotation.length();
            }
            // What one diagonal entry gains the other loses, which keeps the trace.
            double mixed = (d[k + 1] - d[k]) * s + 2 * c * e[k];
            d[k] += s * mixed;
            d[k + 1] -= s * mixed;
            lead = c * mixed - e[k];
            e[k] = lead;
            if (k + 1 < last) {
                bulge = s * e[k + 1];
                e[k + 1] *= c;
            }
            rotation.applyToColumns(q, k - first, k + 1 - first);
        }
    }
}
