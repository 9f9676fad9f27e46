// twins: float
package dev.estoc.linalg.factor;

/** Two shifts of the QR iteration, or the eigenvalues of two rows: both real, or a conjugate pair. */
record Shifts(double first, double second, double imaginary) {
    /** The eigenvalues of the two rows and columns from k. If they are real, the second is nearer the last entry. */
    static Shifts of(Block h, int k) {
        double halfGap = (h.get(k, k) - h.get(k + 1, k + 1)) / 2;
        double last = h.get(k + 1, k + 1);
        double above = h.get(k, k + 1);
        double below = h.get(k + 1, k);
        // The geometric mean of the two, found so that nothing underflows.
        double mean = Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below));
        if (mean == 0) {
            return new Shifts(h.get(k, k), last, 0);
        }
        boolean isSkew = (above < 0) != (below < 0);
        double excess = Math.abs(halfGap) - mean;
        double radius =
                isSkew ? Math.sqrt(Math.abs(excess)) * Math.sqrt(Math.abs(halfGap) + mean) : Math.hypot(halfGap, mean);
        if (isSkew && excess < 0) {
            return new Shifts(last + halfGap, last + halfGap, radius);
        }
        double reach = halfGap + Math.copySign(radius, halfGap);
        return new Shifts(last + reach, last - above / reach * below, 0);
    }

    /** Shifts that no symmetry of the matrix foresees, for when the usual ones stall at a row. They differ each time. */
    static Shifts exceptional(Block h, int row, int attempt) {
        double reach = Math.abs(h.get(row, row - 1)) + Math.abs(h.get(row - 1, row - 2));
        double real = h.get(row, row) + reach * StrictMath.cos(attempt);
        return new Shifts(real, real, reach * Math.abs(StrictMath.sin(attempt)));
    }

    /** If they are real, the second twice, which converges faster than both. */
    Shifts nearer() {
        return new Shifts(second, second, imaginary);
    }
}
