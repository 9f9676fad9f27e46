package dev.estoc.planar.control;

import dev.estoc.control.PdController;
import dev.estoc.control.Targets;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.Axis;
import dev.estoc.world.handle.Handles;
import java.util.Set;

/** The {@link PdController} of the plane, whose axes are X, Y and ABOUT_Z. */
public final class PdController2 {
    private final PdController spatial;

    /** Makes one with the same gains on every axis, neither of them negative. */
    public PdController2(double kp, double kd) {
        this(new PdController(kp, kd).withAxes(Set.of(Axis.X, Axis.Y, Axis.ABOUT_Z)));
    }

    private PdController2(PdController spatial) {
        this.spatial = spatial;
    }

    /** Sets the gains of some axes, or with none, of all. */
    public PdController2 withGains(double kp, double kd, Axis... axes) {
        return new PdController2(spatial.withGains(kp, kd, axes));
    }

    /** Sets the axes that it controls. Along the others, the correction is zero. */
    public PdController2 withAxes(Set<Axis> axes) {
        return new PdController2(spatial.withAxes(axes));
    }

    /** Returns an axis's gain on the error of the pose. */
    public double kp(Axis axis) {
        return spatial.kp(axis);
    }

    /** Returns an axis's gain on the error of the velocity. */
    public double kd(Axis axis) {
        return spatial.kd(axis);
    }

    /** Returns the axes that it controls. */
    public Set<Axis> axes() {
        return spatial.axes();
    }

    /** Returns what to add to the body's velocity, to bring its origin to a position. */
    public Vec2 linearCorrection(Body2 body, Vec2 position, Vec2 velocity) {
        return Flat.drop(spatial.linearCorrection(Handles.spatial(body), Flat.lift(position), Flat.lift(velocity)));
    }

    /** Returns what to add to the body's angular velocity. */
    public double angularCorrection(Body2 body, Rot2 rotation, double angularVelocity) {
        Quat turn = Flat.lift(new Pose2(Vec2.ZERO, rotation)).rotation();
        return spatial.angularCorrection(Handles.spatial(body), turn, new Vec3(0, 0, angularVelocity))
                .z();
    }

    /** Returns what to add to the body's velocities, for a target at rest. */
    public Twist2 correction(Body2 body, Pose2 target) {
        return correction(body, target, Twist2.ZERO);
    }

    /** Returns what to add to the body's velocities, for a target that moves. */
    public Twist2 correction(Body2 body, Pose2 target, Twist2 velocity) {
        return Twist2.of(spatial.correction(Handles.spatial(body), Flat.lift(target), velocity.lift()));
    }

    /** Returns the correction for errors, each of which is the target's value less the present one. */
    public Twist2 correctionFromErrors(Twist2 poseError, Twist2 velocityError) {
        return Twist2.of(spatial.correctionFromErrors(poseError.lift(), velocityError.lift()));
    }

    /** Adds the correction for a target at rest to the body's velocities. */
    public void drive(Body2 body, Pose2 target) {
        drive(body, target, Twist2.ZERO);
    }

    /** Adds the correction for a target that moves to the body's velocities. */
    public void drive(Body2 body, Pose2 target, Twist2 velocity) {
        spatial.drive(Handles.spatial(body), Flat.lift(target), velocity.lift());
    }

    /** Drives the bodies in some rows of a world, each to its row of the targets. Nothing changes if one is refused. */
    public void driveAll(World2 world, int[] rows, Targets targets) {
        spatial.driveAll(Handles.spatial(world), rows, targets);
    }
}
