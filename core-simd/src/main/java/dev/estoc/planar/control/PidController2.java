package dev.estoc.planar.control;

import dev.estoc.control.PidController;
import dev.estoc.control.Targets;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.World2;
import dev.estoc.query.Reals;
import dev.estoc.world.Axis;
import dev.estoc.world.handle.Handles;
import java.util.Set;

/** The {@link PidController} of the plane, whose axes are X, Y and ABOUT_Z. An instance serves one body and one thread. */
public final class PidController2 {
    private final PidController spatial;

    /** Makes one with the same gains on every axis, none of them negative, and with no wind-up limit. */
    public PidController2(double kp, double ki, double kd) {
        this(new PidController(kp, ki, kd).withAxes(Set.of(Axis.X, Axis.Y, Axis.ABOUT_Z)));
    }

    private PidController2(PidController spatial) {
        this.spatial = spatial;
    }

    /** Sets the gains of some axes, or with none, of all. */
    public PidController2 withGains(double kp, double ki, double kd, Axis... axes) {
        return new PidController2(spatial.withGains(kp, ki, kd, axes));
    }

    /** Sets the greatest size of the integral along some axes, or with none, along all. It may be infinite. */
    public PidController2 withIntegralLimit(double limit, Axis... axes) {
        return new PidController2(spatial.withIntegralLimit(limit, axes));
    }

    /** Sets the axes that it controls. */
    public PidController2 withAxes(Set<Axis> axes) {
        return new PidController2(spatial.withAxes(axes));
    }

    /** Returns an axis's gain on the error of the pose. */
    public double kp(Axis axis) {
        return spatial.kp(axis);
    }

    /** Returns an axis's gain on the integral. */
    public double ki(Axis axis) {
        return spatial.ki(axis);
    }

    /** Returns an axis's gain on the error of the velocity. */
    public double kd(Axis axis) {
        return spatial.kd(axis);
    }

    /** Returns an axis's wind-up limit. */
    public double integralLimit(Axis axis) {
        return spatial.integralLimit(axis);
    }

    /** Returns the axes that it controls. */
    public Set<Axis> axes() {
        return spatial.axes();
    }

    /** Returns the integral, which is all that it keeps from step to step. */
    public Twist2 integral() {
        return Twist2.of(spatial.integral());
    }

    /** Sets the integral. */
    public void setIntegral(Twist2 integral) {
        spatial.setIntegral(integral.lift());
    }

    /** Sets the integral to zero. */
    public void reset() {
        spatial.reset();
    }

    /** Returns what to add to the body's velocity, and advances the linear part of the integral. */
    public Vec2 linearCorrection(Body2 body, Vec2 position, Vec2 velocity, double dt) {
        return Flat.drop(spatial.linearCorrection(Handles.spatial(body), Flat.lift(position), Flat.lift(velocity), dt));
    }

    /** Returns what to add to the body's angular velocity, and advances the angular part of the integral. */
    public double angularCorrection(Body2 body, Rot2 rotation, double angularVelocity, double dt) {
        Quat turn = Flat.lift(new Pose2(Vec2.ZERO, rotation)).rotation();
        return spatial.angularCorrection(Handles.spatial(body), turn, new Vec3(0, 0, angularVelocity), dt)
                .z();
    }

    /** Returns what to add to the body's velocities, for a target at rest. */
    public Twist2 correction(Body2 body, Pose2 target, double dt) {
        return correction(body, target, Twist2.ZERO, dt);
    }

    /** Returns what to add to the body's velocities, for a target that moves. */
    public Twist2 correction(Body2 body, Pose2 target, Twist2 velocity, double dt) {
        return Twist2.of(spatial.correction(Handles.spatial(body), Flat.lift(target), velocity.lift(), dt));
    }

    /** Returns the correction for errors, each of which is the target's value less the present one. */
    public Twist2 correctionFromErrors(Twist2 poseError, Twist2 velocityError, double dt) {
        return Twist2.of(spatial.correctionFromErrors(poseError.lift(), velocityError.lift(), dt));
    }

    /** Adds the correction for a target at rest to the body's velocities. */
    public void drive(Body2 body, Pose2 target, double dt) {
        drive(body, target, Twist2.ZERO, dt);
    }

    /** Adds the correction for a target that moves to the body's velocities. */
    public void drive(Body2 body, Pose2 target, Twist2 velocity, double dt) {
        spatial.drive(Handles.spatial(body), Flat.lift(target), velocity.lift(), dt);
    }

    /**
     * Drives the bodies in some rows of a world, each to its row of the targets. Nothing changes if one is refused.
     *
     * @param integrals x, y and the angle for each body, which are advanced in place of this one's own
     */
    public void driveAll(World2 world, int[] rows, Targets targets, double dt, Reals integrals) {
        spatial.driveAll(Handles.spatial(world), rows, targets, dt, integrals);
    }
}
