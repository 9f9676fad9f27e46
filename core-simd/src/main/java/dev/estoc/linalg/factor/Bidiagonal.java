// twins: float
package dev.estoc.linalg.factor;

/**
 * Diagonalises an upper bidiagonal matrix of about unit size, in place and in no order. Each method takes the part
 * that starts at an index, and blocks with a column for each of its rows and columns, which it multiplies by the left
 * and right singular vectors.
 */
final class Bidiagonal {
    /** The largest part that is not divided. */
    private static final int LEAF = 24;

    private final double[] diagonal;
    private final double[] beside;
    private final Job job;

    Bidiagonal(double[] diagonal, double[] beside, Job job) {
        this.diagonal = diagonal;
        this.beside = beside;
        this.job = job;
    }

    /**
     * Gu and Eisenstat, "A divide-and-conquer algorithm for the bidiagonal SVD": the matrix is two halves and the row
     * between them. The blocks must be identities. A part may have one more column than rows, and then v's last column
     * becomes its null vector.
     */
    void divide(int first, Block u, Block v) {
        int size = u.columns;
        boolean isWide = v.columns > size;
        if (size <= LEAF) {
            if (isWide) {
                clearColumn(first, first + size, v, first);
            }
            iterate(first, u, v);
            return;
        }
        int middle = size / 2;
        double upper = diagonal[first + middle];
        double lower = beside[first + middle];
        divide(first, u.square(0, middle), v.square(0, middle + 1));
        divide(first + middle + 1, u.from(middle + 1, middle + 1), v.from(middle + 1, middle + 1));
        diagonal[first + middle] = 0;
        double[] z = new double[size];
        double scale = Math.max(Math.abs(upper), Math.abs(lower));
        for (int j = 0; j < size; j++) {
            z[j] = j <= middle ? upper * v.get(middle, j) : lower * v.get(middle + 1, j);
            scale = Math.max(scale, diagonal[first + j]);
        }
        Basis right = new Basis(v, middle + 1);
        if (isWide) {
            Rotation rotation = Rotation.zeroing(z[middle], lower * v.get(middle + 1, size));
            right.rotate(rotation, middle, size);
            z[middle] = rotation.length();
        }
        new Merge(diagonal, first, z, scale).singularValues(middle, new Basis(u, middle + 1), right, job);
    }

    /** The iteration of Golub and Reinsch, "Singular value decomposition and least squares solutions". */
    void iterate(int first, Block u, Block v) {
        Iterations iterations = new Iterations(u.columns);
        for (int last = first + u.columns - 1; last >= first; ) {
            int top = last;
            while (top > first && !Merge.isNegligible(beside[top - 1], diagonal[top - 1], diagonal[top])) {
                top--;
            }
            if (top > first) {
                beside[top - 1] = 0;
            }
            if (top == last) {
                if (diagonal[last] < 0) {
                    v.column(last - first).scale(-1);
                }
                diagonal[last] = Math.abs(diagonal[last]);
                last--;
                continue;
            }
            iterations.count();
            int zero = negligibleDiagonal(top, last);
            if (zero < top) {
                sweep(top, last, u, v, first);
            } else if (zero < last) {
                diagonal[zero] = 0;
                clearRow(zero, last, u, first);
            } else {
                diagonal[zero] = 0;
                clearColumn(top, last, v, first);
            }
            job.advance(last - top);
        }
    }

    /** The last diagonal entry that is as nothing beside its neighbours, or {@code top - 1}. */
    private int negligibleDiagonal(int top, int last) {
        int k = last;
        while (k >= top && !Merge.isNegligible(diagonal[k], k > top ? beside[k - 1] : 0, k < last ? beside[k] : 0)) {
            k--;
        }
        return k;
    }

    /** Chases the only entry of a row to the right, and out of the matrix. */
    private void clearRow(int row, int last, Block u, int first) {
        double stray = beside[row];
        beside[row] = 0;
        for (int k = row + 1; k <= last; k++) {
            Rotation rotation = Rotation.zeroing(diagonal[k], stray);
            diagonal[k] = rotation.length();
            if (k < last) {
                stray = -rotation.sine() * beside[k];
                beside[k] *= rotation.cosine();
            }
            rotation.applyToColumns(u, k - first, row - first);
        }
    }

    /** Chases the only entry of a column upwards, and out of the matrix. */
    private void clearColumn(int top, int column, Block v, int first) {
        double stray = beside[column - 1];
        beside[column - 1] = 0;
        for (int k = column - 1; k >= top; k--) {
            Rotation rotation = Rotation.zeroing(diagonal[k], stray);
            diagonal[k] = rotation.length();
            if (k > top) {
                stray = -rotation.sine() * beside[k - 1];
                beside[k - 1] *= rotation.cosine();
            }
            rotation.applyToColumns(v, k - first, column - first);
        }
    }

    /** The smaller singular value of the two rows that end at an index. */
    private double shift(int last) {
        double upper = Math.abs(diagonal[last - 1]);
        double lower = Math.abs(diagonal[last]);
        double sum = Rotation.zeroing(upper + lower, beside[last - 1]).length();
        double difference =
                Rotation.zeroing(Math.abs(upper - lower), beside[last - 1]).length();
        return upper * (2 * lower / (sum + difference));
    }

    private void sweep(int top, int last, Block u, Block v, int first) {
        double[] d = diagonal;
        double[] e = beside;
        double shift = shift(last);
        double lead = (d[top] - shift) * ((d[top] + shift) / d[top]);
        double bulge = e[top];
        for (int k = top; k < last; k++) {
            Rotation right = Rotation.zeroing(lead, bulge);
            if (k > top) {
                e[k - 1] = right.length();
            }
            double above = right.cosine() * e[k] - right.sine() * d[k];
            double next = right.cosine() * d[k + 1];
            Rotation left = Rotation.zeroing(right.cosine() * d[k] + right.sine() * e[k], right.sine() * d[k + 1]);
            d[k] = left.length();
            lead = left.cosine() * above + left.sine() * next;
            e[k] = lead;
            d[k + 1] = left.cosine() * next - left.sine() * above;
            if (k + 1 < last) {
                bulge = left.sine() * e[k + 1];
                e[k + 1] *= left.cosine();
            }
            right.applyToColumns(v, k - first, k + 1 - first);
            left.applyToColumns(u, k - first, k + 1 - first);
        }
    }
}
