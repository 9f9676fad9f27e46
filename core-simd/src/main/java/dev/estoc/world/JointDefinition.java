package dev.estoc.world;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.joint.JointPlan;

/**
 * What a joint is made from. It is immutable: start from a preset, and change it with the {@code with} methods.
 *
 * <p>Every joint is a frame on each of two bodies, with a lock, limits and a motor on each {@link JointAxis}. Presets take
 * anchors and axes in world space, and each body keeps them as they lie when the joint is added. An axis need not be unit.
 * A bad argument gets an {@link IllegalArgumentException} at once.
 */
public final class JointDefinition {
    final JointPlan plan;

    private JointDefinition(JointPlan plan) {
        this.plan = plan;
    }

    /** A joint at a frame, with nothing locked, limited or driven yet. */
    public static JointDefinition general(Pose frame) {
        return new JointDefinition(JointPlan.general(frame));
    }

    /** Welds the bodies together as they are. Its torque is measured about the anchor. */
    public static JointDefinition fixed(Vec3 anchor) {
        return new JointDefinition(JointPlan.fixed(anchor));
    }

    /** A hinge. Its angle starts at 0, and grows as body B turns counter-clockwise as seen from the tip of the axis. */
    public static JointDefinition revolute(Vec3 anchor, Vec3 axis) {
        return new JointDefinition(JointPlan.revolute(anchor, axis));
    }

    /** A slider. Its travel starts at 0, and grows as body B moves along the axis, which turns with body A. */
    public static JointDefinition prismatic(Vec3 anchor, Vec3 axis) {
        return new JointDefinition(JointPlan.prismatic(anchor, axis));
    }

    /** A ball and socket. */
    public static JointDefinition spherical(Vec3 anchor) {
        return spherical(anchor, Vec3.Z);
    }

    /** A ball and socket with an axis, about which {@link #withCone} limits its swing and {@link #withTwist} its twist. */
    public static JointDefinition spherical(Vec3 anchor, Vec3 axis) {
        return new JointDefinition(JointPlan.spherical(anchor, axis));
    }

    /** Keeps a point of each body from getting more than a length apart. */
    public static JointDefinition rope(Vec3 anchorA, Vec3 anchorB, double length) {
        return new JointDefinition(JointPlan.rope(anchorA, anchorB, length));
    }

    /** A spring of a rest length between a point of each body. {@link Motor} gives the units of stiffness and damping. */
    public static JointDefinition spring(Vec3 anchorA, Vec3 anchorB, double length, double stiffness, double damping) {
        return new JointDefinition(JointPlan.spring(anchorA, anchorB, length, stiffness, damping));
    }

    /** Replaces the frames by one in each body's own space. That of the world itself is in world space. */
    public JointDefinition withLocalFrames(Pose frameA, Pose frameB) {
        return new JointDefinition(plan.withFrames(frameA, frameB, true));
    }

    /** Holds these axes at 0, and frees the others. A locked axis ignores its limits and its motor. */
    public JointDefinition withLocked(JointAxis... axes) {
        return new JointDefinition(plan.withLocked(3, axes));
    }

    /** Limits the main axis: a hinge's angle, a slider's travel, or the length of a rope or spring. */
    public JointDefinition withLimits(double min, double max) {
        return withLimits(plan.axes().main(3), min, max);
    }

    /** Limits an axis; see {@link JointLimits}. */
    public JointDefinition withLimits(JointAxis axis, double min, double max) {
        return new JointDefinition(plan.withLimits(3, axis, min, max));
    }

    /** Keeps the axis as body B carries it within an angle of the axis as body A carries it. */
    public JointDefinition withCone(double angle) {
        return withLimits(JointAxis.SWING, 0, Ranges.threshold("angle", angle));
    }

    /** Limits the twist about the axis of a spherical joint. */
    public JointDefinition withTwist(double min, double max) {
        return withLimits(JointAxis.ABOUT_Z, min, max);
    }

    /** Drives the main axis. */
    public JointDefinition withMotor(Motor motor) {
        return withMotor(plan.axes().main(3), motor);
    }

    /** Drives an axis. */
    public JointDefinition withMotor(JointAxis axis, Motor motor) {
        return new JointDefinition(plan.withMotor(3, axis, motor));
    }

    /** Says whether the two bodies collide with each other. By default they do. */
    public JointDefinition withContacts(boolean contacts) {
        return new JointDefinition(plan.withContacts(contacts));
    }

    /** Makes the joint break once its force is greater than this. By default it is infinite. */
    public JointDefinition withBreakForce(double force) {
        return new JointDefinition(plan.withThresholds(force, plan.breakTorque()));
    }

    /** Makes the joint break once its torque is greater than this. By default it is infinite. */
    public JointDefinition withBreakTorque(double torque) {
        return new JointDefinition(plan.withThresholds(plan.breakForce(), torque));
    }

    /** Gives the joint a value of the caller's, which its event repeats. */
    public JointDefinition withUserData(long userData) {
        return new JointDefinition(plan.withUserData(userData));
    }
}
