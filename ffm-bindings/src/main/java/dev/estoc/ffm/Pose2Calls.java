package dev.estoc.ffm;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.function.UnaryOperator;

/** The functions named {@code estoc_pose2_*}. */
final class Pose2Calls {
    /** A last row that came from inverting a matrix of floats is off by their rounding. */
    private static final double LAST_ROW_TOLERANCE = 1e-6;

    private Pose2Calls() {}

    static void mul(Pose2 a, Pose2 b, MemorySegment result) {
        PlanarOutputs.pose(result, a.mul(b));
    }

    static void inverse(Pose2 pose, MemorySegment result) {
        PlanarOutputs.pose(result, pose.inverse());
    }

    static void fromMatrix(MemorySegment matrix, MemorySegment result) {
        Mat3 m = Inputs.mat3(matrix);
        if (!(m.row(2).distance(Vec3.Z) <= LAST_ROW_TOLERANCE)) {
            throw new IllegalArgumentException("the last row of matrix must be (0, 0, 1), but is " + m.row(2)
                    + "; if it lies column by column, transpose it");
        }
        Rot2 rotation = Rot2.fromMatrix(new Mat2(m.m00(), m.m01(), m.m10(), m.m11()));
        PlanarOutputs.pose(result, new Pose2(new Vec2(m.m02(), m.m12()), rotation));
    }

    static void toMatrix(Pose2 pose, MemorySegment matrix) {
        Outputs.mat3(matrix, pose.toMatrix());
    }

    static void transformPoints(Pose2 pose, Reals points, Reals result) {
        map("points", points, result, pose::transformPoint);
    }

    static void inverseTransformPoints(Pose2 pose, Reals points, Reals result) {
        map("points", points, result, pose::inverseTransformPoint);
    }

    static void transformVectors(Pose2 pose, Reals vectors, Reals result) {
        map("vectors", vectors, result, pose::transformVector);
    }

    static void inverseTransformVectors(Pose2 pose, Reals vectors, Reals result) {
        map("vectors", vectors, result, pose::inverseTransformVector);
    }

    private static void map(String name, Reals input, Reals result, UnaryOperator<Vec2> transform) {
        if (input.length() % 2 != 0) {
            throw new IllegalArgumentException(name + " holds " + input.length() + " numbers, which is odd");
        }
        Outputs.checkLength("result", result.length(), input.length());
        for (long at = 0; at < input.length(); at += 2) {
            Vec2 moved = transform.apply(new Vec2(input.get(at), input.get(at + 1)));
            Outputs.real(result, at, moved.x());
            Outputs.real(result, at + 1, moved.y());
        }
    }
}
