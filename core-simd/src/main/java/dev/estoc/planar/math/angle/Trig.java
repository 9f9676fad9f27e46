package dev.estoc.planar.math.angle;

/**
 * Sines and cosines, within two roundings, that are the same bits on every machine. Those of {@link StrictMath} are too,
 * but each call of theirs allocates.
 */
public final class Trig {
    /** What the double nearest to a quarter turn leaves out. */
    private static final double QUARTER_REST = 6.123233995736766e-17;

    /** Up to this angle, two terms take whole quarter turns off without losing a digit that matters. */
    private static final double LARGEST = 0x1p20;

    /** For the sine and the cosine: the coefficients after the first, from the highest power down. */
    private static final double[][] TERMS = new double[2][8];

    static {
        double factorial = 1;
        for (int power = 2; power < 18; power++) {
            factorial *= power;
            TERMS[~power & 1][8 - power / 2] = (1 - (power & 2)) / factorial;
        }
    }

    private Trig() {}

    public static double sin(double angle) {
        return Math.abs(angle) <= LARGEST ? sinAfter(angle, 0) : StrictMath.sin(angle);
    }

    public static double cos(double angle) {
        return Math.abs(angle) <= LARGEST ? sinAfter(angle, 1) : StrictMath.cos(angle);
    }

    /** The sine of an angle and some quarter turns, by Taylor's series about the nearest quarter turn. */
    private static double sinAfter(double angle, int quarters) {
        double turns = Math.rint(angle * (2 / Math.PI));
        double x = Math.fma(-turns, QUARTER_REST, Math.fma(-turns, Math.PI / 2, angle));
        int quadrant = (int) turns + quarters;
        double z = x * x;
        double[] terms = TERMS[quadrant & 1];
        double sum = 0;
        for (double term : terms) {
            sum = Math.fma(sum, z, term);
        }
        double first = (quadrant & 1) == 0 ? x : 1;
        return (1 - (quadrant & 2)) * Math.fma(first * z, sum, first) + 0.0;
    }
}
