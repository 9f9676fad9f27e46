package dev.estoc.linalg.factor;

/** A product of many factors, which neither overflows nor vanishes on the way. */
public final class Determinant {
    private double fraction = 1;
    private long exponent;

    Determinant times(double factor) {
        int own = Math.getExponent(factor);
        fraction *= Math.scalb(factor, -own);
        int carried = Math.getExponent(fraction);
        fraction = Math.scalb(fraction, -carried);
        return shift((long) own + carried);
    }

    /** Multiplies by a power of two. */
    Determinant shift(long power) {
        exponent += power;
        return this;
    }

    public double value() {
        return fraction == 0 ? 0 : Math.scalb(fraction, Math.clamp(exponent, Short.MIN_VALUE, Short.MAX_VALUE));
    }

    public int sign() {
        return (int) Math.signum(fraction);
    }

    public double logMagnitude() {
        double magnitude = Math.abs(value());
        return magnitude >= Double.MIN_NORMAL && magnitude <= Double.MAX_VALUE
                ? StrictMath.log(magnitude)
                : StrictMath.log(Math.abs(fraction)) + exponent * StrictMath.log(2);
    }
}
