package dev.estoc.planar.math;

import dev.estoc.math.Summable;
import dev.estoc.math.Vec3;

/** A point or a vector in the plane. Its components may be any doubles, NaN and the infinities included. */
public record Vec2(double x, double y) implements Summable<Vec2> {
    /** The origin. */
    public static final Vec2 ZERO = new Vec2(0, 0);

    /** The unit vector along x. */
    public static final Vec2 X = new Vec2(1, 0);

    /** The unit vector along y. */
    public static final Vec2 Y = new Vec2(0, 1);

    /** The component along axis 0 (x) or 1 (y). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            default -> throw new IllegalArgumentException("axis must be 0 or 1, but is " + axis);
        };
    }

    /** The sum. */
    @Override
    public Vec2 add(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    @Override
    public Vec2 zeroLike() {
        return ZERO;
    }

    /** This less {@code other}. */
    public Vec2 sub(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    /** Every component times {@code factor}. */
    public Vec2 scale(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    /** The product, component by component. */
    public Vec2 mul(Vec2 other) {
        return new Vec2(x * other.x, y * other.y);
    }

    /** The opposite vector. A zero component becomes {@code 0.0}, never {@code -0.0}. */
    public Vec2 negate() {
        return ZERO.sub(this);
    }

    /** The absolute value of each component. */
    public Vec2 abs() {
        return new Vec2(Math.abs(x), Math.abs(y));
    }

    /** The dot product. */
    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** The z of the cross product in space: positive when {@code other} points to the left of this. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    /** This vector after a quarter turn counter-clockwise. */
    public Vec2 perpendicular() {
        return new Vec2(0 - y, x);
    }

    /** The length, without overflow or underflow on the way. */
    public double length() {
        return inSpace().length();
    }

    /** The square of the length. */
    public double lengthSquared() {
        return dot(this);
    }

    /** The distance between two points. */
    public double distance(Vec2 other) {
        return sub(other).length();
    }

    /** The unit vector in this direction, for a finite vector of any size. The zero vector gives {@link #ZERO}. */
    public Vec2 normalize() {
        return fromSpace(inSpace().normalize());
    }

    /** The smaller of each pair of components. */
    public Vec2 min(Vec2 other) {
        return new Vec2(Math.min(x, other.x), Math.min(y, other.y));
    }

    /** The larger of each pair of components. */
    public Vec2 max(Vec2 other) {
        return new Vec2(Math.max(x, other.x), Math.max(y, other.y));
    }

    /** The point at {@code t} on the line that is exactly at this point for 0 and at {@code other} for 1. */
    public Vec2 lerp(Vec2 other, double t) {
        return scale(1 - t).add(other.scale(t));
    }

    /** Whether no component is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    Vec3 inSpace() {
        return new Vec3(x, y, 0);
    }

    static Vec2 fromSpace(Vec3 point) {
        return new Vec2(point.x(), point.y());
    }
}
