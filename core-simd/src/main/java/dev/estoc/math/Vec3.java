package dev.estoc.math;

/** A point or a vector in space. Its components may be any doubles, NaN and the infinities included. */
public record Vec3(double x, double y, double z) implements Summable<Vec3> {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** The unit vector along x. */
    public static final Vec3 X = new Vec3(1, 0, 0);

    /** The unit vector along y, which is up. */
    public static final Vec3 Y = new Vec3(0, 1, 0);

    /** The unit vector along z. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The component along axis 0 (x), 1 (y) or 2 (z). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IllegalArgumentException("axis must be 0, 1 or 2, but is " + axis);
        };
    }

    /** The sum. */
    @Override
    public Vec3 add(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    @Override
    public Vec3 zeroLike() {
        return ZERO;
    }

    /** This less {@code other}. */
    public Vec3 sub(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** Every component times {@code factor}. */
    public Vec3 scale(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** The product, component by component. */
    public Vec3 mul(Vec3 other) {
        return new Vec3(x * other.x, y * other.y, z * other.z);
    }

    /** The opposite vector. A zero component becomes {@code 0.0}, never {@code -0.0}. */
    public Vec3 negate() {
        return ZERO.sub(this);
    }

    /** The absolute value of each component. */
    public Vec3 abs() {
        return new Vec3(Math.abs(x), Math.abs(y), Math.abs(z));
    }

    /** The dot product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The right-handed cross product. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The length, without overflow or underflow on the way. */
    public double length() {
        return Lengths.of(x, y, z, 0);
    }

    /** The square of the length. */
    public double lengthSquared() {
        return dot(this);
    }

    /** The distance between two points. */
    public double distance(Vec3 other) {
        return sub(other).length();
    }

    /** The unit vector in this direction, for a finite vector of any size. The zero vector gives {@link #ZERO}. */
    public Vec3 normalize() {
        Vec3 safe = scale(Lengths.safeScale(x, y, z, 0));
        double length = Math.sqrt(safe.lengthSquared());
        return length == 0 ? ZERO : new Vec3(safe.x / length, safe.y / length, safe.z / length);
    }

    /** The smaller of each pair of components. */
    public Vec3 min(Vec3 other) {
        return new Vec3(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
    }

    /** The larger of each pair of components. */
    public Vec3 max(Vec3 other) {
        return new Vec3(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
    }

    /** The point at {@code t} on the line that is exactly at this point for 0 and at {@code other} for 1. */
    public Vec3 lerp(Vec3 other, double t) {
        return scale(1 - t).add(other.scale(t));
    }

    /** Whether no component is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
