// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

/**
 * The eigenvectors of a real Schur form of about unit size. A complex one takes the two columns of its block, as its
 * real and imaginary parts, and belongs to the eigenvalue above the real axis.
 */
final class BackSubstitution {
    /** No pivot is smaller, and no entry stays above {@link #LARGE}, so that no quotient overflows. */
    private static final double FLOOR = Math.sqrt(Double.MIN_NORMAL);

    private static final double LARGE = 0x1p16;

    private final Block t;
    private final SchurBlocks blocks;
    private final Complex value;
    private final double leastPivot;

    /** The solved entries, and above them the right-hand side: one column if it is real, and otherwise two. */
    private final Block x;

    private BackSubstitution(SchurBlocks blocks, Complex value, Block x) {
        this.t = blocks.t();
        this.blocks = blocks;
        this.value = value;
        this.leastPivot = Math.max(EPSILON * value.size(), FLOOR);
        this.x = x;
    }

    static Block eigenvectors(SchurForm schur, Job job) {
        Block t = schur.t();
        SchurBlocks blocks = new SchurBlocks(t, schur.q());
        Block vectors = new Block(t.rows, t.rows);
        for (int end = t.rows; end > 0; ) {
            int size = blocks.sizeBefore(end, 0);
            int k = end - size;
            Complex value = new Complex(t.get(k, k), size == 2 ? blocks.imaginary(k) : 0);
            new BackSubstitution(blocks, value, vectors.part(0, k, end, size)).solve(k);
            job.advance((long) k * k * size / 2);
            end = k;
        }
        return vectors;
    }

    private void solve(int own) {
        if (x.columns == 1) {
            x.set(own, 0, 1);
        } else {
            double above = t.get(own, own + 1);
            double unit = Math.max(Math.abs(above), value.imaginary());
            x.set(own, 0, above / unit);
            x.set(own + 1, 1, value.imaginary() / unit);
        }
        eliminate(own, x.columns);
        for (int end = own; end > 0; ) {
            int size = blocks.sizeBefore(end, 0);
            end -= size;
            if (size == 1) {
                set(end, get(end).over(raised(shifted(end, end))));
            } else {
                solvePair(end);
            }
            double largest = Math.max(get(end).size(), get(end + size - 1).size());
            if (largest > LARGE) {
                x.divide(largest);
            }
            eliminate(end, size);
        }
    }

    /** Takes solved entries out of the right-hand side. */
    private void eliminate(int first, int count) {
        for (int part = 0; part < x.columns; part++) {
            for (int k = first; k < first + count; k++) {
                x.part(0, part, first, 1).add(-x.get(k, part), t.part(0, k, first, 1));
            }
        }
    }

    /** Solves two rows by elimination, with their largest entry as the pivot. */
    private void solvePair(int k) {
        int row = k;
        int column = k;
        for (int j = k; j < k + 2; j++) {
            for (int i = k; i < k + 2; i++) {
                if (shifted(i, j).size() > shifted(row, column).size()) {
                    row = i;
                    column = j;
                }
            }
        }
        int otherRow = 2 * k + 1 - row;
        int otherColumn = 2 * k + 1 - column;
        Complex pivot = raised(shifted(row, column));
        Complex multiplier = shifted(otherRow, column).over(pivot);
        Complex last = raised(shifted(otherRow, otherColumn).minus(multiplier.times(shifted(row, otherColumn))));
        Complex second = get(otherRow).minus(multiplier.times(get(row))).over(last);
        Complex first = get(row).minus(shifted(row, otherColumn).times(second)).over(pivot);
        set(column, first);
        set(otherColumn, second);
    }

    private Complex shifted(int row, int column) {
        Complex entry = new Complex(t.get(row, column), 0);
        return row == column ? entry.minus(value) : entry;
    }

    /** A repeated eigenvalue gives a zero pivot. Raising it changes the matrix by no more than a rounding. */
    private Complex raised(Complex pivot) {
        return pivot.size() < leastPivot ? new Complex(leastPivot, 0) : pivot;
    }

    private Complex get(int row) {
        return new Complex(x.get(row, 0), x.columns == 2 ? x.get(row, 1) : 0);
    }

    private void set(int row, Complex entry) {
        x.set(row, 0, entry.real());
        if (x.columns == 2) {
            x.set(row, 1, entry.imaginary());
        }
    }
}
