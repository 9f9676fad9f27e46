package dev.estoc.planar.mesh;

import dev.estoc.mesh.cut.Knife;
import dev.estoc.planar.math.Vec2;

/**
 * A line to cut by: the points p where {@code normal.dot(p) == offset}.
 *
 * @param normal points to the positive side; it need not be unit
 * @param offset where the line is along the normal
 * @param tolerance a vertex within this distance counts as on the line, and so does one within rounding of it
 */
public record Line2(Vec2 normal, double offset, double tolerance) {
    /** Checks that all is finite, that the normal is not zero, and that the tolerance is not negative. */
    public Line2 {
        Knife.check(new double[] {normal.x(), normal.y()}, offset, tolerance);
    }

    /** Makes a line with no tolerance beyond rounding. */
    public Line2(Vec2 normal, double offset) {
        this(normal, offset, 0);
    }

    /** Returns the line where x or y, for an axis of 0 or 1, is {@code offset}. */
    public static Line2 across(int axis, double offset) {
        double[] normal = Knife.along(axis, 2);
        return new Line2(new Vec2(normal[0], normal[1]), offset);
    }

    /** Returns this line with another tolerance. */
    public Line2 withTolerance(double distance) {
        return new Line2(normal, offset, distance);
    }
}
