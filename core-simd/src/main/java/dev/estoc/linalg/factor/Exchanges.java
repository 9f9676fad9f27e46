// twins: float
package dev.estoc.linalg.factor;

/** Applies {@link Pivots} to rows, and sorts columns. */
final class Exchanges {
    /** With fewer rows than this to an exchange, streaming a column through an array beats fetching its lines at random. */
    private static final int SPARSE = 12;

    private Exchanges() {}

    static void apply(int[] pivots, Block block) {
        apply(pivots, 0, pivots.length, block);
    }

    /** Makes the exchanges from {@code first} up to {@code end}, a column at a time, which stays in the cache. */
    static void apply(int[] pivots, int first, int end, Block block) {
        Block rows = block.from(first, 0);
        if (block.columns < 2 || !block.hasRuns() || (end - first) * SPARSE < rows.rows) {
            for (int j = 0; j < block.columns; j++) {
                for (int k = first; k < end; k++) {
                    exchange(block, k, pivots[k], j);
                }
            }
            return;
        }
        double[] entries = new double[rows.rows];
        for (int j = 0; j < block.columns; j++) {
            rows.column(j).copyTo(entries);
            exchange(pivots, first, end, entries);
            rows.column(j).copyFrom(entries);
        }
    }

    private static void exchange(int[] pivots, int first, int end, double[] entries) {
        for (int k = first; k < end; k++) {
            double kept = entries[k - first];
            entries[k - first] = entries[pivots[k] - first];
            entries[pivots[k] - first] = kept;
        }
    }

    static void undo(int[] pivots, Block block) {
        for (int j = 0; j < block.columns; j++) {
            for (int k = pivots.length - 1; k >= 0; k--) {
                exchange(block, k, pivots[k], j);
            }
        }
    }

    private static void exchange(Block block, int first, int second, int column) {
        double kept = block.get(first, column);
        block.set(first, column, block.get(second, column));
        block.set(second, column, kept);
    }

    /** Sorts the values, upwards if the direction is 1 and downwards if it is -1, and the blocks' columns with them. */
    static void sort(double[] values, int direction, Block... blocks) {
        // Selection moves each column once, and its comparisons cost less than that.
        for (int k = 0; k < values.length; k++) {
            int best = k;
            double value = values[k];
            for (int i = k + 1; i < values.length; i++) {
                if (direction * values[i] < direction * value) {
                    best = i;
                    value = values[i];
                }
            }
            values[best] = values[k];
            values[k] = value;
            for (Block block : blocks) {
                block.swapColumns(k, best);
            }
        }
    }
}
