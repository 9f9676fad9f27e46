package dev.estoc.planar.math;

import dev.estoc.math.Quat;
import dev.estoc.planar.math.angle.Trig;

/** A rotation of the plane, as the cosine and sine of its counter-clockwise angle. */
public record Rot2(double cos, double sin) {
    /** The rotation that moves nothing. */
    public static final Rot2 IDENTITY = new Rot2(1, 0);

    /**
     * Normalises the components. Those already of unit length, to rounding, keep their bits.
     *
     * @throws IllegalArgumentException if a component is not finite, or both are zero
     */
    public Rot2 {
        Checks2.direction("a rotation (cos, sin)", new Vec2(cos, sin));
        Quat unit = new Quat(0, 0, sin, cos); // Only for its normalisation.
        cos = unit.w();
        sin = unit.z();
    }

    /** The turn by a finite {@code angle} in radians, counter-clockwise. */
    public static Rot2 fromAngle(double angle) {
        Checks2.finite("angle", angle);
        return new Rot2(Trig.cos(angle), Trig.sin(angle));
    }

    /**
     * The rotation that a matrix applies to column vectors.
     *
     * @throws IllegalArgumentException if the matrix mirrors, or its columns are not orthonormal to within 1e-4
     */
    public static Rot2 fromMatrix(Mat2 matrix) {
        try {
            return aboutZ(Quat.fromMatrix(matrix.inSpace()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "matrix must be a rotation, with no scale, shear or mirroring, but is " + matrix, e);
        }
    }

    /** A quaternion holds half the angle. */
    private static Rot2 aboutZ(Quat turn) {
        Rot2 half = new Rot2(turn.w(), turn.z());
        return half.mul(half);
    }

    /**
     * The rotation that takes one direction to another. Neither need be unit.
     *
     * @throws IllegalArgumentException if a vector is zero or not finite
     */
    public static Rot2 between(Vec2 from, Vec2 to) {
        Checks2.direction("from", from);
        Checks2.direction("to", to);
        Vec2 start = from.normalize();
        Vec2 end = to.normalize();
        return new Rot2(start.dot(end), start.cross(end));
    }

    /** The vector, rotated. */
    public Vec2 rotate(Vec2 vector) {
        return new Vec2(cos * vector.x() - sin * vector.y(), sin * vector.x() + cos * vector.y());
    }

    /** The vector, rotated back. */
    public Vec2 inverseRotate(Vec2 vector) {
        return new Vec2(cos * vector.x() + sin * vector.y(), cos * vector.y() - sin * vector.x());
    }

    /** The rotation by the sum of the two angles. */
    public Rot2 mul(Rot2 other) {
        return new Rot2(cos * other.cos - sin * other.sin, sin * other.cos + cos * other.sin);
    }

    /** The rotation that undoes this one. */
    public Rot2 inverse() {
        return new Rot2(cos, 0 - sin);
    }

    /** The matrix that rotates column vectors as this does. */
    public Mat2 toMatrix() {
        return new Mat2(cos, 0 - sin, sin, cos);
    }

    /** The counter-clockwise angle, from -π to π. An exact half turn gives π. */
    public double angle() {
        return StrictMath.atan2(sin + 0.0, cos);
    }

    /** The counter-clockwise angle, from -π to π, of the smallest turn from this rotation to {@code other}. */
    public double angleTo(Rot2 other) {
        return inverse().mul(other).angle();
    }

    /** The rotation at {@code t} on the steady, shortest turn from this, at 0, to {@code other}, at 1, and beyond. */
    public Rot2 slerp(Rot2 other, double t) {
        Checks2.finite("t", t);
        return mul(fromAngle(t * angleTo(other)));
    }
}
