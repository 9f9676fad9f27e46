package dev.estoc.linalg.factor;

import java.util.stream.IntStream;

/** A permutation, as a sequence of exchanges: step k exchanges k with an index that is no smaller. */
final class Pivots {
    private Pivots() {}

    /** Which of the original indices stands at each place after all exchanges. */
    static int[] order(int[] pivots, int size) {
        int[] order = IntStream.range(0, size).toArray();
        for (int k = 0; k < pivots.length; k++) {
            int kept = order[k];
            order[k] = order[pivots[k]];
            order[pivots[k]] = kept;
        }
        return order;
    }

    /** The exchanges that bring the indices into an order. */
    static int[] of(int[] order) {
        int[] pivots = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            // Follow the wanted index through the exchanges that have moved it.
            int place = order[k];
            while (place < k) {
                place = pivots[place];
            }
            pivots[k] = place;
        }
        return pivots;
    }

    static int sign(int[] pivots) {
        int sign = 1;
        for (int k = 0; k < pivots.length; k++) {
            sign = pivots[k] == k ? sign : -sign;
        }
        return sign;
    }
}
