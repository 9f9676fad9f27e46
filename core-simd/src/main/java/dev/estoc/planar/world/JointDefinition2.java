package dev.estoc.planar.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.joint.JointPlan;

/** What a joint of the plane is made from. It mirrors {@link JointDefinition}: anchors and axes are in world space. */
public final class JointDefinition2 {
    final JointPlan plan;

    private JointDefinition2(JointPlan plan) {
        this.plan = plan;
    }

    /** A joint at a frame, with nothing locked, limited or driven yet. */
    public static JointDefinition2 general(Pose2 frame) {
        return new JointDefinition2(JointPlan.general(Flat.lift(frame)));
    }

    /** Welds the bodies together as they are. Its torque is measured about the anchor. */
    public static JointDefinition2 fixed(Vec2 anchor) {
        return new JointDefinition2(JointPlan.fixed(Flat.lift(anchor)));
    }

    /** A hinge. Its angle starts at 0, and grows as body B turns counter-clockwise. */
    public static JointDefinition2 revolute(Vec2 anchor) {
        return new JointDefinition2(JointPlan.revolute(Flat.lift(anchor), Vec3.Z));
    }

    /** A slider. Its travel starts at 0, and grows as body B moves along the axis, which turns with body A. */
    public static JointDefinition2 prismatic(Vec2 anchor, Vec2 axis) {
        return new JointDefinition2(JointPlan.prismatic(Flat.lift(anchor), Flat.lift(axis)));
    }

    /** Keeps a point of each body from getting more than a length apart. */
    public static JointDefinition2 rope(Vec2 anchorA, Vec2 anchorB, double length) {
        return new JointDefinition2(JointPlan.rope(Flat.lift(anchorA), Flat.lift(anchorB), length));
    }

    /** A spring of a rest length between a point of each body. {@link Motor} gives the units of stiffness and damping. */
    public static JointDefinition2 spring(Vec2 anchorA, Vec2 anchorB, double length, double stiffness, double damping) {
        return new JointDefinition2(
                JointPlan.spring(Flat.lift(anchorA), Flat.lift(anchorB), length, stiffness, damping));
    }

    /** Replaces the frames by one in each body's own space. That of the world itself is in world space. */
    public JointDefinition2 withLocalFrames(Pose2 frameA, Pose2 frameB) {
        return new JointDefinition2(plan.withFrames(Flat.lift(frameA), Flat.lift(frameB), true));
    }

    /** Holds these axes at 0, and frees the others. A locked axis ignores its limits and its motor. */
    public JointDefinition2 withLocked(JointAxis... axes) {
        return new JointDefinition2(plan.withLocked(2, axes));
    }

    /** Limits the main axis: a hinge's angle, a slider's travel, or the length of a rope or spring. */
    public JointDefinition2 withLimits(double min, double max) {
        return withLimits(plan.axes().main(2), min, max);
    }

    /** Limits an axis; see {@link JointLimits}. */
    public JointDefinition2 withLimits(JointAxis axis, double min, double max) {
        return new JointDefinition2(plan.withLimits(2, axis, min, max));
    }

    /** Drives the main axis. */
    public JointDefinition2 withMotor(Motor motor) {
        return withMotor(plan.axes().main(2), motor);
    }

    /** Drives an axis. */
    public JointDefinition2 withMotor(JointAxis axis, Motor motor) {
        return new JointDefinition2(plan.withMotor(2, axis, motor));
    }

    /** Says whether the two bodies collide with each other. By default they do. */
    public JointDefinition2 withContacts(boolean contacts) {
        return new JointDefinition2(plan.withContacts(contacts));
    }

    /** Makes the joint break once its force is greater than this. By default it is infinite. */
    public JointDefinition2 withBreakForce(double force) {
        return new JointDefinition2(plan.withThresholds(force, plan.breakTorque()));
    }

    /** Makes the joint break once its torque is greater than this. By default it is infinite. */
    public JointDefinition2 withBreakTorque(double torque) {
        return new JointDefinition2(plan.withThresholds(plan.breakForce(), torque));
    }

    /** Gives the joint a value of the caller's, which its event repeats. */
    public JointDefinition2 withUserData(long userData) {
        return new JointDefinition2(plan.withUserData(userData));
    }
}
