package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.DOWN;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import jdk.incubator.vector.DoubleVector;

/** The map that takes p to {@code matrix (p - from) + to}. Subtracting first keeps the digits of far points. */
public record Affine(Mat3 matrix, Vec3 from, Vec3 to) {
    static final Affine IDENTITY = new Affine(Mat3.IDENTITY, Vec3.ZERO, Vec3.ZERO);

    /** Sets the first column of B to the image of that of A, which has two coordinates or three. */
    void apply(double[] w, int count, int dimensions) {
        if (dimensions == 2) {
            Strips.fill(w, count, A + 2 * DOWN, 0);
        } else {
            coordinate(w, count, B + 2 * DOWN, matrix.m20(), matrix.m21(), matrix.m22(), to.z());
        }
        coordinate(w, count, B, matrix.m00(), matrix.m01(), matrix.m02(), to.x());
        coordinate(w, count, B + DOWN, matrix.m10(), matrix.m11(), matrix.m12(), to.y());
    }

    private void coordinate(double[] w, int count, int target, double a, double b, double c, double shift) {
        double fromX = from.x();
        double fromY = from.y();
        double fromZ = from.z();
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, w, A + i).sub(fromX);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, w, A + DOWN + i).sub(fromY);
            DoubleVector z =
                    DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + i).sub(fromZ);
            x.mul(a).add(y.mul(b)).add(z.mul(c)).add(shift).intoArray(w, target + i);
        }
    }
}
