// twins: float
package dev.estoc.linalg.lanes;

/**
 * Moves numbers between matrices that lie back to back and the strips of a sheet. For each packed number, {@code places}
 * has its index in the sheet. Scalar moves are as quick here as gathers or shuffles, and serve every shape and width.
 */
final class Packing {
    private Packing() {}

    static void spread(double[] packed, double[] w, int[] places, int width, int count) {
        if (width == 9) {
            spreadNine(packed, w, places, count);
            return;
        }
        // The sheet's length is a power of two, and the mask spares each move a range check.
        int mask = w.length - 1;
        for (int at = 0; at < width * count; at++) {
            w[places[at] & mask] = packed[at];
        }
    }

    static void pack(double[] w, double[] packed, int[] places, int width, int count) {
        if (width == 9) {
            packNine(w, packed, places, count);
            return;
        }
        int mask = w.length - 1;
        for (int at = 0; at < width * count; at++) {
            packed[at] = w[places[at] & mask];
        }
    }

    /** 3x3 is the commonest shape, and a constant stride needs no table. */
    private static void spreadNine(double[] packed, double[] w, int[] places, int count) {
        for (int entry = 0; entry < 9; entry += 3) {
            int a = places[entry];
            int b = places[entry + 1];
            int c = places[entry + 2];
            for (int lane = 0; lane < count; lane++) {
                w[a + lane] = packed[9 * lane + entry];
                w[b + lane] = packed[9 * lane + entry + 1];
                w[c + lane] = packed[9 * lane + entry + 2];
            }
        }
    }

    private static void packNine(double[] w, double[] packed, int[] places, int count) {
        for (int entry = 0; entry < 9; entry += 3) {
            int a = places[entry];
            int b = places[entry + 1];
            int c = places[entry + 2];
            for (int lane = 0; lane < count; lane++) {
                packed[9 * lane + entry] = w[a + lane];
                packed[9 * lane + entry + 1] = w[b + lane];
                packed[9 * lane + entry + 2] = w[c + lane];
            }
        }
    }
}
