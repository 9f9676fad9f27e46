package dev.estoc.control;

import dev.estoc.control.engine.Gains;
import dev.estoc.control.engine.Servo;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Masks;
import java.util.Objects;
import java.util.Set;

/**
 * A {@link PdController} that also adds {@code ki} times the integral of the pose's error, which removes the offset that a
 * steady load leaves. Each correction first advances the integral by the error times {@code dt}, and holds it within the
 * wind-up limit. So an instance serves one body and one thread. The {@code with} methods return a copy, integral included.
 */
public final class PidController {
    private final Gains gains;
    private final double[] integral;

    /** Makes one with the same gains on every axis, none of them negative, and with no wind-up limit. */
    public PidController(double kp, double ki, double kd) {
        this(set(Gains.NONE, kp, ki, kd), new double[Gains.AXES]);
    }

    private PidController(Gains gains, double[] integral) {
        this.gains = gains;
        this.integral = integral.clone();
    }

    private static Gains set(Gains gains, double kp, double ki, double kd, Axis... axes) {
        return gains.with(Gains.Term.KP, kp, axes).with(Gains.Term.KI, ki, axes).with(Gains.Term.KD, kd, axes);
    }

    /** Sets the gains of some axes, or with none, of all. */
    public PidController withGains(double kp, double ki, double kd, Axis... axes) {
        return new PidController(set(gains, kp, ki, kd, axes), integral);
    }

    /** Sets the greatest size of the integral along some axes, or with none, along all. It may be infinite. */
    public PidController withIntegralLimit(double limit, Axis... axes) {
        return new PidController(gains.with(Gains.Term.LIMIT, limit, axes), integral);
    }

    /** Sets the axes that it controls. Along the others, the correction is zero and the integral stays as it is. */
    public PidController withAxes(Set<Axis> axes) {
        return new PidController(gains.withAxes(axes), integral);
    }

    /** Returns an axis's gain on the error of the pose. */
    public double kp(Axis axis) {
        return gains.get(Gains.Term.KP, axis);
    }

    /** Returns an axis's gain on the integral. */
    public double ki(Axis axis) {
        return gains.get(Gains.Term.KI, axis);
    }

    /** Returns an axis's gain on the error of the velocity. */
    public double kd(Axis axis) {
        return gains.get(Gains.Term.KD, axis);
    }

    /** Returns an axis's wind-up limit. */
    public double integralLimit(Axis axis) {
        return gains.get(Gains.Term.LIMIT, axis);
    }

    /** Returns the axes that it controls. */
    public Set<Axis> axes() {
        return Masks.axes(gains.axes);
    }

    /** Returns the integral, which is all that it keeps from step to step. Save it beside a snapshot. */
    public Twist integral() {
        return Servo.read(integral);
    }

    /** Sets the integral. */
    public void setIntegral(Twist integral) {
        Servo.write("integral", integral, this.integral);
    }

    /** Sets the integral to zero. */
    public void reset() {
        setIntegral(Twist.ZERO);
    }

    /** Returns what to add to the body's velocity, and advances the linear part of the integral. */
    public Vec3 linearCorrection(Body body, Vec3 position, Vec3 velocity, double dt) {
        return new Servo(gains, integral).linear(body, position, velocity, dt);
    }

    /** Returns what to add to the body's angular velocity, and advances the angular part of the integral. */
    public Vec3 angularCorrection(Body body, Quat rotation, Vec3 angularVelocity, double dt) {
        return new Servo(gains, integral).angular(body, rotation, angularVelocity, dt);
    }

    /** Returns what to add to the body's velocities, for a target at rest. */
    public Twist correction(Body body, Pose target, double dt) {
        return correction(body, target, Twist.ZERO, dt);
    }

    /** Returns what to add to the body's velocities, for a target that moves. */
    public Twist correction(Body body, Pose target, Twist velocity, double dt) {
        return new Servo(gains, integral).whole(body, target, velocity, dt);
    }

    /** Returns the correction for errors, each of which is the target's value less the present one. */
    public Twist correctionFromErrors(Twist poseError, Twist velocityError, double dt) {
        return new Servo(gains, integral).fromErrors(poseError, velocityError, dt);
    }

    /** Adds the correction for a target at rest to the body's velocities. */
    public void drive(Body body, Pose target, double dt) {
        drive(body, target, Twist.ZERO, dt);
    }

    /** Adds the correction for a target that moves to the body's velocities. */
    public void drive(Body body, Pose target, Twist velocity, double dt) {
        new Servo(gains, integral).drive(body, target, velocity, dt);
    }

    /**
     * Drives the bodies in some rows of a world, each to its row of the targets. Nothing changes if one is refused.
     *
     * @param integrals six numbers for each body, linear and then angular, which are advanced in place of this one's own
     */
    public void driveAll(World world, int[] rows, Targets targets, double dt, Reals integrals) {
        Objects.requireNonNull(integrals, "integrals");
        new Servo(gains).driveAll(Handles.state(world), rows, targets.goals, dt, integrals);
    }
}
