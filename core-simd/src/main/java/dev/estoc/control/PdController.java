package dev.estoc.control;

import dev.estoc.control.engine.Gains;
import dev.estoc.control.engine.Servo;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Masks;
import java.util.Set;

/**
 * Steers a body toward a target through its velocities. Along each of the world's axes, the correction to add to them is
 * {@code kp} times the error of the pose plus {@code kd} times the error of the velocity, so mass plays no part. With kp = 1
 * / dt and kd = 1, one step brings a free body to a target that is at rest. It is immutable.
 *
 * <p>A target pose is that of the body's origin, and a target velocity that of its centre of mass. The angular error takes
 * the short way round.
 */
public final class PdController {
    private final Gains gains;

    /**
     * Makes one with the same gains on every axis, neither of them negative.
     *
     * @param kp per second
     * @param kd the share of the velocity's error that a correction removes: from 0 to 1 in most uses
     */
    public PdController(double kp, double kd) {
        this(Gains.NONE.with(Gains.Term.KP, kp).with(Gains.Term.KD, kd));
    }

    private PdController(Gains gains) {
        this.gains = gains;
    }

    /** Sets the gains of some axes, or with none, of all. */
    public PdController withGains(double kp, double kd, Axis... axes) {
        return new PdController(gains.with(Gains.Term.KP, kp, axes).with(Gains.Term.KD, kd, axes));
    }

    /** Sets the axes that it controls. Along the others, the correction is zero. */
    public PdController withAxes(Set<Axis> axes) {
        return new PdController(gains.withAxes(axes));
    }

    /** Returns an axis's gain on the error of the pose. */
    public double kp(Axis axis) {
        return gains.get(Gains.Term.KP, axis);
    }

    /** Returns an axis's gain on the error of the velocity. */
    public double kd(Axis axis) {
        return gains.get(Gains.Term.KD, axis);
    }

    /** Returns the axes that it controls. */
    public Set<Axis> axes() {
        return Masks.axes(gains.axes);
    }

    /** Returns what to add to the body's velocity, to bring its origin to a position. */
    public Vec3 linearCorrection(Body body, Vec3 position, Vec3 velocity) {
        return new Servo(gains).linear(body, position, velocity, 0);
    }

    /** Returns what to add to the body's angular velocity. */
    public Vec3 angularCorrection(Body body, Quat rotation, Vec3 angularVelocity) {
        return new Servo(gains).angular(body, rotation, angularVelocity, 0);
    }

    /** Returns what to add to the body's velocities, for a target at rest. */
    public Twist correction(Body body, Pose target) {
        return correction(body, target, Twist.ZERO);
    }

    /** Returns what to add to the body's velocities, for a target that moves. */
    public Twist correction(Body body, Pose target, Twist velocity) {
        return new Servo(gains).whole(body, target, velocity, 0);
    }

    /** Returns the correction for errors, each of which is the target's value less the present one. */
    public Twist correctionFromErrors(Twist poseError, Twist velocityError) {
        return new Servo(gains).fromErrors(poseError, velocityError, 0);
    }

    /** Adds the correction for a target at rest to the body's velocities. */
    public void drive(Body body, Pose target) {
        drive(body, target, Twist.ZERO);
    }

    /** Adds the correction for a target that moves to the body's velocities. */
    public void drive(Body body, Pose target, Twist velocity) {
        new Servo(gains).drive(body, target, velocity, 0);
    }

    /** Drives the bodies in some rows of a world, each to its row of the targets. Nothing changes if one is refused. */
    public void driveAll(World world, int[] rows, Targets targets) {
        new Servo(gains).driveAll(Handles.state(world), rows, targets.goals, 0, null);
    }
}
