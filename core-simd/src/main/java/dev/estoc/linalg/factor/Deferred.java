// twins: float
package dev.estoc.linalg.factor;

/**
 * A matrix with updates that have not been made yet: it stands for {@code a - left * transpose(right)}. A reduction
 * reads single columns and products through it, and makes a panel's updates in one product. The method is that of
 * Dongarra, Sorensen and Hammarling, "Block reduction of matrices to condensed forms for eigenvalue computations".
 */
final class Deferred {
    private final Block a;
    private final Block left;
    private final Block right;
    private final Block weights;
    private final Job job;
    private int count;

    Deferred(Block a, int capacity, Job job) {
        int width = Math.min(capacity, 2 * Math.min(a.rows, a.columns));
        this.a = a;
        this.left = new Block(a.rows, width);
        this.right = new Block(a.columns, width);
        this.weights = new Block(width, 1);
        this.job = job;
    }

    /** Where to write the left vector of the update that is {@code ahead} after the next, from a row downwards. */
    Block nextLeft(int ahead, int row) {
        return left.below(row, count + ahead);
    }

    Block nextRight(int ahead, int column) {
        return right.below(column, count + ahead);
    }

    /** Takes in updates that have been written. */
    void accept(int updates) {
        count += updates;
    }

    boolean hasRoom(int updates) {
        return count + updates <= left.columns;
    }

    private Block lefts(int row) {
        return left.part(row, 0, left.rows - row, count);
    }

    private Block rights(int column) {
        return right.part(column, 0, right.rows - column, count);
    }

    /** Brings up to date what was read from the end of a column. */
    void updateColumn(int column, Block entries) {
        job.subtract(lefts(a.rows - entries.rows), right.row(column).rows(0, count), entries);
    }

    /** Brings up to date what was read from the end of a row. */
    void updateRow(int row, Block entries) {
        job.subtract(rights(a.columns - entries.rows), left.row(row).rows(0, count), entries);
    }

    /** Brings up to date the product y of a's last rows and columns with x. */
    void updateProduct(Block x, Block y) {
        correct(lefts(a.rows - y.rows), rights(a.columns - x.rows), x, y);
    }

    /** Reflects the last rows, from a column on. */
    void reflectFromLeft(double tau, Block v, int column) {
        int row = a.rows - v.rows;
        Block image = nextRight(0, column);
        job.multiply(1, a.from(row, column).transposed(), v, 0, image);
        correct(rights(column), lefts(row), v, image);
        image.scale(tau);
        nextLeft(0, row).copyFrom(v);
        count++;
    }

    /** Reflects the last columns, from a row on. */
    void reflectFromRight(double tau, Block v, int row) {
        int column = a.columns - v.rows;
        Block image = nextLeft(0, row);
        job.multiply(1, a.from(row, column), v, 0, image);
        updateProduct(v, image);
        image.scale(tau);
        nextRight(0, column).copyFrom(v);
        count++;
    }

    private void correct(Block outer, Block inner, Block x, Block y) {
        job.multiply(1, inner.transposed(), x, 0, weights.rows(0, count));
        job.subtract(outer, weights.rows(0, count), y);
    }

    /** Follows an exchange of two rows of a. */
    void swapRows(int first, int second) {
        left.swapRows(first, second);
    }

    /** Follows an exchange of two columns of a. */
    void swapColumns(int first, int second) {
        right.swapRows(first, second);
    }

    /** Makes the updates from a diagonal entry on, and forgets them. */
    void flush(int start) {
        job.subtract(lefts(start), rights(start).transposed(), a.from(start, start));
        count = 0;
    }

    /** As {@link #flush}, for a symmetric matrix that is kept in its lower triangle. */
    void flushLower(int start) {
        job.subtractLower(lefts(start), rights(start).transposed(), a.from(start, start));
        count = 0;
    }
}
