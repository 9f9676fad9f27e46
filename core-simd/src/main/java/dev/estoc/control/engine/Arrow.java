package dev.estoc.control.engine;

import dev.estoc.math.Vec3;
import dev.estoc.shape.gjk.Rigid;

/** A vector that can be changed, so that a move allocates nothing. One of the plane has z = 0. */
public final class Arrow {
    public double x;
    public double y;
    public double z;

    public Arrow() {}

    public Arrow set(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
        return this;
    }

    public Arrow set(Arrow other) {
        return set(other.x, other.y, other.z);
    }

    public Arrow set(Vec3 other) {
        return set(other.x(), other.y(), other.z());
    }

    Arrow clear() {
        return set(0, 0, 0);
    }

    /** Adds a multiple of another. */
    Arrow add(double times, Arrow other) {
        return set(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Arrow scale(double factor) {
        return set(factor * x, factor * y, factor * z);
    }

    /** Becomes the cross product of two, of which either may be this. */
    Arrow cross(Arrow a, Arrow b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Loses its part along a unit vector. */
    Arrow flatten(Arrow unit) {
        return add(-dot(unit), unit);
    }

    /** Takes length 1 and returns true, unless it is so short that its direction is rounding. */
    boolean normalize() {
        double length = length();
        scale(length > 1e-9 ? 1 / length : 0);
        return length > 1e-9;
    }

    /** Takes a pose's rotation. */
    Arrow turn(Rigid by) {
        return set(by.turnX(x, y, z), by.turnY(x, y, z), by.turnZ(x, y, z));
    }

    double dot(Arrow other) {
        return Rigid.dot(x, y, z, other.x, other.y, other.z);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    boolean same(Arrow other) {
        return x == other.x && y == other.y && z == other.z;
    }

    public Vec3 toVec3() {
        return new Vec3(x + 0.0, y + 0.0, z + 0.0);
    }
}
