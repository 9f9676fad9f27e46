package dev.estoc.query.batch;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;

/** A pose that moves runs of x, y, z triples in place. The identity changes no bit. */
public final class Placement {
    public static final Placement IDENTITY = new Placement(Pose.IDENTITY);

    /** The shape's axes in the world, as three triples. */
    private final double[] axes = new double[9];

    private final Vec3 position;

    private Placement(Pose pose) {
        position = pose.position();
        Triples.set(axes, 0, pose.transformVector(Vec3.X));
        Triples.set(axes, 3, pose.transformVector(Vec3.Y));
        Triples.set(axes, 6, pose.transformVector(Vec3.Z));
    }

    @SuppressWarnings("ReferenceEquality") // A shortcut for the usual case.
    public static Placement of(Pose pose) {
        return pose == Pose.IDENTITY || pose.equals(Pose.IDENTITY) ? IDENTITY : new Placement(pose);
    }

    @SuppressWarnings("ReferenceEquality") // There is one instance of the identity.
    public boolean isIdentity() {
        return this == IDENTITY;
    }

    public void pointsToLocal(double[] points, int count) {
        if (!isIdentity()) {
            translate(points, count, -1);
            rotate(points, count, 3, 1);
        }
    }

    public void vectorsToLocal(double[] vectors, int count) {
        if (!isIdentity()) {
            rotate(vectors, count, 3, 1);
        }
    }

    public void pointsToWorld(double[] points, int count) {
        if (!isIdentity()) {
            rotate(points, count, 1, 3);
            translate(points, count, 1);
        }
    }

    public void vectorsToWorld(double[] vectors, int count) {
        if (!isIdentity()) {
            rotate(vectors, count, 1, 3);
        }
    }

    private void translate(double[] points, int count, double sign) {
        for (int at = 0; at < 3 * count; at += 3) {
            points[at] += sign * position.x();
            points[at + 1] += sign * position.y();
            points[at + 2] += sign * position.z();
        }
    }

    /** Multiplies by the matrix whose rows and columns lie the given steps apart in {@link #axes}. */
    private void rotate(double[] vectors, int count, int row, int column) {
        double[] m = axes;
        for (int at = 0; at < 3 * count; at += 3) {
            double x = vectors[at];
            double y = vectors[at + 1];
            double z = vectors[at + 2];
            for (int axis = 0; axis < 3; axis++) {
                vectors[at + axis] = m[axis * row] * x + m[axis * row + column] * y + m[axis * row + 2 * column] * z;
            }
        }
    }
}
