package dev.estoc.linalg.factor;

/** The bound on the QR iterations, which in practice take about two sweeps for each value. */
final class Iterations {
    private long left;

    Iterations(int size) {
        left = 40L * Math.max(size, 10);
    }

    void count() {
        if (--left < 0) {
            throw new ArithmeticException(
                    "the QR iteration did not converge. No matrix is known to cause this: please report yours");
        }
    }
}
