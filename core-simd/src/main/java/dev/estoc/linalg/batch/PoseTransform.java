package dev.estoc.linalg.batch;

import dev.estoc.internal.Workers;
import dev.estoc.linalg.lanes.Affine;
import dev.estoc.linalg.lanes.Operand;
import dev.estoc.linalg.lanes.Operation;
import dev.estoc.linalg.lanes.StackJob;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;

/**
 * Applies a pose to whole buffers of points or vectors.
 *
 * {@snippet :
 * PoseTransform.of(pose).transformPoints(Reals.of(local), Reals.of(world));
 * }
 *
 * <p>The work is done in double, whatever the buffers hold. The result may be the very buffer of the input, but may not
 * overlap it in any other way. A point that is not finite has an image that is not finite, and affects no other.
 */
public final class PoseTransform {
    private final Mat3 rotation;
    private final Vec3 position;
    private final int dimensions;
    private final int threads;

    private PoseTransform(Mat3 rotation, Vec3 position, int dimensions, int threads) {
        this.rotation = rotation;
        this.position = position;
        this.dimensions = dimensions;
        this.threads = Workers.checkThreads(threads);
    }

    /** For buffers that hold x, y, z, x, y, z and so on. */
    public static PoseTransform of(Pose pose) {
        return new PoseTransform(pose.rotation().toMatrix(), pose.position(), 3, 0);
    }

    /** For buffers that hold x, y, x, y and so on. */
    public static PoseTransform of(Pose2 pose) {
        double cos = pose.rotation().cos();
        double sin = pose.rotation().sin();
        Mat3 rotation = Mat3.fromColumns(new Vec3(cos, sin, 0), new Vec3(-sin, cos, 0), Vec3.Z);
        return new PoseTransform(
                rotation, new Vec3(pose.position().x(), pose.position().y(), 0), 2, 0);
    }

    /** Limits the threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public PoseTransform withThreads(int threads) {
        return new PoseTransform(rotation, position, dimensions, threads);
    }

    /** Takes local points to world coordinates. */
    public void transformPoints(Reals points, Reals result) {
        apply(new Affine(rotation, Vec3.ZERO, position), "points", points, result);
    }

    /** Takes local directions to world coordinates: rotated, but not moved. */
    public void transformVectors(Reals vectors, Reals result) {
        apply(new Affine(rotation, Vec3.ZERO, Vec3.ZERO), "vectors", vectors, result);
    }

    /** Takes world points to local coordinates. */
    public void inverseTransformPoints(Reals points, Reals result) {
        apply(new Affine(rotation.transpose(), position, Vec3.ZERO), "points", points, result);
    }

    /** Takes world directions to local coordinates. */
    public void inverseTransformVectors(Reals vectors, Reals result) {
        apply(new Affine(rotation.transpose(), Vec3.ZERO, Vec3.ZERO), "vectors", vectors, result);
    }

    private void apply(Affine affine, String name, Reals input, Reals result) {
        Columns.count(name, input, dimensions);
        new StackJob(Operation.TRANSFORM, threads, new Operand(name, input, dimensions, 1, false))
                .by(affine)
                .output(new Operand("result", result, dimensions, 1, false), dimensions, 1)
                .run();
    }
}
