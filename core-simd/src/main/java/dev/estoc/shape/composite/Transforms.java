package dev.estoc.shape.composite;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;

/** A pose as twelve numbers in an array: the shape's three axes in the space round it, and then its position. */
final class Transforms {
    static final int SIZE = 12;
    static final int POSITION = 9;

    private static final double[] IDENTITY = of(Pose.IDENTITY);

    private Transforms() {}

    static double[] of(Pose pose) {
        double[] transform = new double[SIZE];
        set(transform, 0, pose);
        return transform;
    }

    static void set(double[] m, int at, Pose pose) {
        Triples.set(m, at, pose.transformVector(Vec3.X));
        Triples.set(m, at + 3, pose.transformVector(Vec3.Y));
        Triples.set(m, at + 6, pose.transformVector(Vec3.Z));
        Triples.set(m, at + POSITION, pose.position());
    }

    static boolean isIdentity(double[] m) {
        for (int at = 0; at < SIZE; at++) {
            if (m[at] != IDENTITY[at]) {
                return false;
            }
        }
        return true;
    }

    /** One coordinate of a vector of the outer space, in the shape's. */
    static double inward(double[] m, int at, int axis, double x, double y, double z) {
        return m[at + 3 * axis] * x + m[at + 3 * axis + 1] * y + m[at + 3 * axis + 2] * z;
    }

    /** One coordinate of a vector of the shape's space, in the outer one. */
    static double outward(double[] m, int at, int axis, double x, double y, double z) {
        return m[at + axis] * x + m[at + axis + 3] * y + m[at + axis + 6] * z;
    }

    /** Moves x, y, z triples at the front of an array into the outer space. */
    static void pointsOutward(double[] m, double[] points, int count) {
        for (int at = 0; at < 3 * count; at += 3) {
            double x = points[at];
            double y = points[at + 1];
            double z = points[at + 2];
            for (int axis = 0; axis < 3; axis++) {
                points[at + axis] = outward(m, 0, axis, x, y, z) + m[POSITION + axis];
            }
        }
    }

    /** Writes the transform that applies an inner one and then an outer one. */
    static void compose(double[] outer, double[] inner, int at, double[] into) {
        for (int from = at; from < at + SIZE; from += 3) {
            for (int axis = 0; axis < 3; axis++) {
                into[from - at + axis] = outward(outer, 0, axis, inner[from], inner[from + 1], inner[from + 2])
                        + (from - at == POSITION ? outer[POSITION + axis] : 0);
            }
        }
    }
}
