package dev.estoc.mesh;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.cut.Knife;

/**
 * A plane to cut by: the points p where {@code normal.dot(p) == offset}.
 *
 * @param normal points to the positive side; it need not be unit
 * @param offset where the plane is along the normal
 * @param tolerance a vertex within this distance counts as on the plane, and so does one within rounding of it
 */
public record Plane(Vec3 normal, double offset, double tolerance) {
    /** Checks that all is finite, that the normal is not zero, and that the tolerance is not negative. */
    public Plane {
        Knife.check(new double[] {normal.x(), normal.y(), normal.z()}, offset, tolerance);
    }

    /** Makes a plane with no tolerance beyond rounding. */
    public Plane(Vec3 normal, double offset) {
        this(normal, offset, 0);
    }

    /** Returns the plane where x, y or z, for an axis of 0, 1 or 2, is {@code offset}. */
    public static Plane across(int axis, double offset) {
        double[] normal = Knife.along(axis, 3);
        return new Plane(new Vec3(normal[0], normal[1], normal[2]), offset);
    }

    /** Returns this plane with another tolerance. */
    public Plane withTolerance(double distance) {
        return new Plane(normal, offset, distance);
    }
}
