// twins: float int
package dev.estoc.linalg;

/** Order and equality of matrices, entry by entry. */
final class Comparisons {
    @FunctionalInterface
    interface Test {
        boolean holds(double x, double y);
    }

    private Comparisons() {}

    static boolean all(Matrix a, Matrix b, Test test) {
        Entrywise.checkShapes("compare", a, b);
        for (int column = 0; column < a.columns(); column++) {
            for (int row = 0; row < a.rows(); row++) {
                if (!test.holds(a.load(row, column), b.load(row, column))) {
                    return false;
                }
            }
        }
        return true;
    }

    static boolean equal(Matrix a, Matrix b) {
        return a.rows() == b.rows() && a.columns() == b.columns() && all(a, b, (x, y) -> Double.compare(x, y) == 0);
    }

    static int hash(Matrix matrix) {
        int hash = 31 * matrix.rows() + matrix.columns();
        for (int column = 0; column < matrix.columns(); column++) {
            for (int row = 0; row < matrix.rows(); row++) {
                hash = 31 * hash + Double.hashCode(matrix.load(row, column));
            }
        }
        return hash;
    }

    // only: double float
    static boolean close(Matrix a, Matrix b, /* keep */ double relative, /* keep */ double absolute) {
        checkTolerance("relative", relative);
        checkTolerance("absolute", absolute);
        return all(a, b, (x, y) -> {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                return x == y;
            }
            double gap = Math.abs(x - y);
            double larger = Math.max(Math.abs(x), Math.abs(y));
            // Halves, where the gap itself overflows.
            return gap <= absolute
                    || (Double.isFinite(gap)
                            ? gap <= relative * larger
                            : Math.abs(x / 2 - y / 2) <= relative / 2 * larger);
        });
    }

    static boolean withinUlps(Matrix a, Matrix b, int ulps) {
        checkTolerance("ulps", ulps);
        return all(
                a,
                b,
                (x, y) -> (Double.isFinite(x) && Double.isFinite(y))
                        ? place(Math.min(x, y)) + ulps >= place(Math.max(x, y))
                        : x == y);
    }

    /** Numbers the finite doubles in order, with both zeros at 0. */
    private static long place(double value) {
        long magnitude = Double.doubleToRawLongBits(Math.abs(value));
        return value < 0 ? -magnitude : magnitude;
    }

    private static void checkTolerance(String name, /* keep */ double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance " + name + " must be 0 or more, but is " + tolerance);
        }
    }
    // end
}
