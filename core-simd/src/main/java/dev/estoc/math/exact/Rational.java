package dev.estoc.math.exact;

import java.math.BigInteger;

/** A point with rational coordinates: three whole numerators over one positive denominator. */
record Rational(BigInteger x, BigInteger y, BigInteger z, BigInteger denominator) {
    /** The bits of a double's significand after its leading one. */
    private static final int FRACTION_BITS = 52;

    /** A quotient of about this many bits fits a long, with bits to spare below those that a double keeps. */
    private static final int QUOTIENT_BITS = 60;

    /** The point whose x is at {@code at}, counted in steps of 2^unit, of which each coordinate is a multiple. */
    static Rational of(double[] coordinates, int at, int unit) {
        return new Rational(
                steps(coordinates[at], unit),
                steps(coordinates[at + 1], unit),
                steps(coordinates[at + 2], unit),
                BigInteger.ONE);
    }

    /** The exponent of the lowest bit that is set in a normal double. */
    static int lowestBit(double value) {
        return Math.getExponent(value) - FRACTION_BITS + Long.numberOfTrailingZeros(significand(value));
    }

    private static long significand(double value) {
        return (long) Math.scalb(value, FRACTION_BITS - Math.getExponent(value));
    }

    private static BigInteger steps(double value, int unit) {
        return value == 0
                ? BigInteger.ZERO
                : BigInteger.valueOf(significand(value)).shiftLeft(Math.getExponent(value) - FRACTION_BITS - unit);
    }

    BigInteger get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The area of a triangle in the plane of two axes, times twice its three denominators. */
    static BigInteger turn(Rational a, Rational b, Rational c, int u, int v) {
        BigInteger alongU = minor(a.get(v), a.denominator, b.get(v), b.denominator);
        BigInteger alongV = minor(a.denominator, a.get(u), b.denominator, b.get(u));
        BigInteger constant = minor(a.get(u), a.get(v), b.get(u), b.get(v));
        return alongU.multiply(c.get(u)).add(alongV.multiply(c.get(v))).add(constant.multiply(c.denominator));
    }

    /** How far this point is in front of a triangle with whole corners, times a positive factor of each. */
    BigInteger heightOver(Rational a, Rational b, Rational c) {
        BigInteger height = BigInteger.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            BigInteger offset = get(axis).subtract(a.get(axis).multiply(denominator));
            height = height.add(turn(a, b, c, (axis + 1) % 3, (axis + 2) % 3).multiply(offset));
        }
        return height;
    }

    /** Where a linear function vanishes between two points, at which it has these values of opposite sign. */
    static Rational root(Rational a, BigInteger atA, Rational b, BigInteger atB) {
        return mix(a, atB.abs(), b, atA.abs());
    }

    static Rational centroid(Rational a, Rational b, Rational c) {
        Rational middle = mix(a, b.denominator, b, a.denominator);
        return mix(middle, c.denominator.shiftLeft(1), c, middle.denominator);
    }

    private static Rational mix(Rational a, BigInteger ofA, Rational b, BigInteger ofB) {
        return new Rational(
                a.x.multiply(ofA).add(b.x.multiply(ofB)),
                a.y.multiply(ofA).add(b.y.multiply(ofB)),
                a.z.multiply(ofA).add(b.z.multiply(ofB)),
                a.denominator.multiply(ofA).add(b.denominator.multiply(ofB)));
    }

    private static BigInteger minor(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
        return a.multiply(d).subtract(b.multiply(c));
    }

    boolean isAt(Rational other) {
        for (int axis = 0; axis < 3; axis++) {
            if (minor(get(axis), denominator, other.get(axis), other.denominator)
                            .signum()
                    != 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes the nearest double of each coordinate, and returns a bit for each axis where nothing was lost. */
    int round(int unit, double[] rounded) {
        int exactAxes = 0;
        for (int axis = 0; axis < 3; axis++) {
            BigInteger size = get(axis).abs();
            int shift = QUOTIENT_BITS + denominator.bitLength() - size.bitLength();
            BigInteger[] division =
                    size.shiftLeft(Math.max(shift, 0)).divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
            // A remainder sets the last bit, so that the conversion cannot mistake it for a tie.
            long quotient = division[0].longValue() | division[1].signum();
            double nearest = (double) quotient;
            rounded[axis] = get(axis).signum() * Math.scalb(nearest, unit - shift) + 0.0;
            if ((long) nearest == quotient && (quotient == 0 || Math.abs(rounded[axis]) >= PointSet.SMALLEST)) {
                exactAxes |= 1 << axis;
            }
        }
        return exactAxes;
    }
}
