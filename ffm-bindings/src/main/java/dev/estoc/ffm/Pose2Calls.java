package dev.estoc.ffm;

import dev.estoc.linalg.batch.PoseTransform;
import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;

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
        Outputs.checkLength("result", result.length(), points.length());
        PoseTransform.of(pose).transformPoints(points, result);
    }

    static void inverseTransformPoints(Pose2 pose, Reals points, Reals result) {
        Outputs.checkLength("result", result.length(), points.length());
        PoseTransform.of(pose).inverseTransformPoints(points, result);
    }

    static void transformVectors(Pose2 pose, Reals vectors, Reals result) {
        Outputs.checkLength("result", result.length(), vectors.length());
        PoseTransform.of(pose).transformVectors(vectors, result);
    }

    static void inverseTransformVectors(Pose2 pose, Reals vectors, Reals result) {
        Outputs.checkLength("result", result.length(), vectors.length());
        PoseTransform.of(pose).inverseTransformVectors(vectors, result);
    }
}
