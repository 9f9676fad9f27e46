package dev.estoc.shape.geometry;

import dev.estoc.math.Mat3;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;

/** A symmetric matrix as its principal values, which rounding may leave below zero, and the frame of their axes. */
public record Inertia(Vec3 principal, Quat frame) {
    /** Jacobi's method doubles its digits each sweep, and needs about six. */
    private static final int SWEEPS = 16;

    /** An entry this much smaller than the diagonal is rounding, and turning by it would give an arbitrary frame. */
    private static final double NEGLIGIBLE = 0x1p-51;

    /** By Jacobi rotations, which keep a diagonal matrix as it is, and give the same bits on every machine. */
    public static Inertia of(Mat3 matrix) {
        if (!matrix.isFinite()) {
            throw new IllegalArgumentException("the inertia is " + matrix + ", which is not finite");
        }
        Mat3 a = matrix;
        Mat3 axes = Mat3.IDENTITY;
        for (int step = 0; step < 3 * SWEEPS; step++) {
            int p = step % 3;
            int q = (p + 1) % 3;
            double off = a.row(p).get(q);
            if (Math.abs(off)
                    > NEGLIGIBLE
                            * (Math.abs(a.row(p).get(p)) + Math.abs(a.row(q).get(q)))) {
                double angle =
                        StrictMath.atan(2 * off / (a.row(p).get(p) - a.row(q).get(q))) / 2;
                Mat3 turn =
                        Quat.fromAxisAngle(Mat3.IDENTITY.row(3 - p - q), angle).toMatrix();
                a = turn.transpose().mul(a).mul(turn);
                axes = axes.mul(turn);
            }
        }
        return new Inertia(new Vec3(a.m00(), a.m11(), a.m22()), Quat.fromMatrix(axes));
    }

    /** Mass properties from a computed matrix, whose negative principal values are taken as zero. */
    public static MassProperties nearestValid(double mass, Vec3 center, Mat3 matrix) {
        Inertia inertia = of(matrix);
        return MassProperties.of(mass, center, inertia.principal.max(Vec3.ZERO), inertia.frame);
    }
}
