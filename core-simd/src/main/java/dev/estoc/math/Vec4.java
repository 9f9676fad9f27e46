package dev.estoc.math;

/** A vector of four components, such as a point in homogeneous coordinates. Its components may be any doubles, NaN and the infinities included. */
public record Vec4(double x, double y, double z, double w) implements Summable<Vec4> {
    /** The origin. */
    public static final Vec4 ZERO = new Vec4(0, 0, 0, 0);

    /** The unit vector along x. */
    public static final Vec4 X = new Vec4(1, 0, 0, 0);

    /** The unit vector along y. */
    public static final Vec4 Y = new Vec4(0, 1, 0, 0);

    /** The unit vector along z. */
    public static final Vec4 Z = new Vec4(0, 0, 1, 0);

    /** The unit vector along w. */
    public static final Vec4 W = new Vec4(0, 0, 0, 1);

    /** The component along axis 0 (x), 1 (y), 2 (z) or 3 (w). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            case 3 -> w;
            default -> throw new IllegalArgumentException("axis must be 0, 1, 2 or 3, but is " + axis);
        };
    }

    /** The sum. */
    @Override
    public Vec4 add(Vec4 other) {
        return new Vec4(x + other.x, y + other.y, z + other.z, w + other.w);
    }

    @Override
    public Vec4 zeroLike() {
        return ZERO;
    }

    /** This less {@code other}. */
    public Vec4 sub(Vec4 other) {
        return new Vec4(x - other.x, y - other.y, z - other.z, w - other.w);
    }

    /** Every component times {@code factor}. */
    public Vec4 scale(double factor) {
        return new Vec4(x * factor, y * factor, z * factor, w * factor);
    }

    /** The product, component by component. */
    public Vec4 mul(Vec4 other) {
        return new Vec4(x * other.x, y * other.y, z * other.z, w * other.w);
    }

    /** The opposite vector. A zero component becomes {@code 0.0}, never {@code -0.0}. */
    public Vec4 negate() {
        return ZERO.sub(this);
    }

    /** The absolute value of each component. */
    public Vec4 abs() {
        return new Vec4(Math.abs(x), Math.abs(y), Math.abs(z), Math.abs(w));
    }

    /** The dot product. */
    public double dot(Vec4 other) {
        return x * other.x + y * other.y + z * other.z + w * other.w;
    }

    /** The length, without overflow or underflow on the way. */
    public double length() {
        return Lengths.of(x, y, z, w);
    }

    /** The square of the length. */
    public double lengthSquared() {
        return dot(this);
    }

    /** The distance between two points. */
    public double distance(Vec4 other) {
        return sub(other).length();
    }

    /** The unit vector in this direction, for a finite vector of any size. The zero vector gives {@link #ZERO}. */
    public Vec4 normalize() {
        Vec4 safe = scale(Lengths.safeScale(x, y, z, w));
        double length = Math.sqrt(safe.lengthSquared());
        return length == 0 ? ZERO : new Vec4(safe.x / length, safe.y / length, safe.z / length, safe.w / length);
    }

    /** The smaller of each pair of components. */
    public Vec4 min(Vec4 other) {
        return new Vec4(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z), Math.min(w, other.w));
    }

    /** The larger of each pair of components. */
    public Vec4 max(Vec4 other) {
        return new Vec4(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z), Math.max(w, other.w));
    }

    /** The point at {@code t} on the line that is exactly at this point for 0 and at {@code other} for 1. */
    public Vec4 lerp(Vec4 other, double t) {
        return scale(1 - t).add(other.scale(t));
    }

    /** Whether no component is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z) && Double.isFinite(w);
    }
}
