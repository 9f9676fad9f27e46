package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.linalg.batch.PoseTransform;
import dev.estoc.math.Mat4;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_pose_*}. */
final class PoseCalls {
    private static final int ROW_BYTES = 4 * Double.BYTES;

    /** A last row that came from inverting a matrix of floats is off by their rounding. */
    private static final double LAST_ROW_TOLERANCE = 1e-6;

    private PoseCalls() {}

    static void mul(Pose a, Pose b, MemorySegment result) {
        Outputs.pose(result, a.mul(b));
    }

    static void inverse(Pose pose, MemorySegment result) {
        Outputs.pose(result, pose.inverse());
    }

    static void fromMatrix(MemorySegment matrix, MemorySegment result) {
        double[] m = matrix.asSlice(0, 4 * ROW_BYTES).toArray(JAVA_DOUBLE);
        if (!(new Vec4(m[12], m[13], m[14], m[15]).distance(Vec4.W) <= LAST_ROW_TOLERANCE)) {
            throw new IllegalArgumentException("the last row of matrix must be (0, 0, 0, 1), but is (" + m[12] + ", "
                    + m[13] + ", " + m[14] + ", " + m[15] + "); if it lies column by column, transpose it");
        }
        Outputs.pose(result, new Pose(new Vec3(m[3], m[7], m[11]), QuatCalls.rotation(matrix, 4)));
    }

    static void toMatrix(Pose pose, MemorySegment matrix) {
        Mat4 whole = pose.toMatrix();
        for (int at = 0; at < 4; at++) {
            Vec4 row = whole.row(at);
            Outputs.doubles(matrix.asSlice((long) at * ROW_BYTES), row.x(), row.y(), row.z(), row.w());
        }
    }

    static void transformPoints(Pose pose, Reals points, Reals result) {
        PoseTransform.of(pose).transformPoints(points, sized(result, points));
    }

    static void inverseTransformPoints(Pose pose, Reals points, Reals result) {
        PoseTransform.of(pose).inverseTransformPoints(points, sized(result, points));
    }

    static void transformVectors(Pose pose, Reals vectors, Reals result) {
        PoseTransform.of(pose).transformVectors(vectors, sized(result, vectors));
    }

    static void inverseTransformVectors(Pose pose, Reals vectors, Reals result) {
        PoseTransform.of(pose).inverseTransformVectors(vectors, sized(result, vectors));
    }

    private static Reals sized(Reals result, Reals input) {
        Outputs.checkLength("result", result.length(), input.length());
        return result;
    }
}
