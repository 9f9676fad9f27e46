package dev.estoc.planar.world;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A handle to a joint of the plane. It mirrors {@link Joint}, with the axes X, Y, ABOUT_Z and DISTANCE. */
public final class Joint2 {
    private final World2 world;
    final Joint spatial;

    Joint2(World2 world, Joint spatial) {
        this.world = world;
        this.spatial = spatial;
    }

    /** Returns the world that this handle belongs to. */
    public World2 world() {
        return world;
    }

    /** Returns a number that no other joint of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return spatial.id();
    }

    /** Returns whether the joint is still in its world. A broken one is. */
    public boolean isValid() {
        return spatial.isValid();
    }

    /** Returns its place among its world's joints. Removing an earlier joint lowers it. */
    public int row() {
        return spatial.row();
    }

    /** Returns its first body, or nothing if that is the world itself. */
    public Optional<Body2> bodyA() {
        return spatial.bodyA().map(world::handle);
    }

    /** Returns its second body, or nothing if that is the world itself. */
    public Optional<Body2> bodyB() {
        return spatial.bodyB().map(world::handle);
    }

    /** Returns where its first frame is now. */
    public Pose2 frameA() {
        return Flat.drop(spatial.frameA());
    }

    /** Returns where its second frame is now. */
    public Pose2 frameB() {
        return Flat.drop(spatial.frameB());
    }

    /** Returns its first frame, in its body's space. */
    public Pose2 localFrameA() {
        return Flat.drop(spatial.localFrameA());
    }

    /** Returns its second frame, in its body's space. */
    public Pose2 localFrameB() {
        return Flat.drop(spatial.localFrameB());
    }

    /** Moves its frames, each in its body's space. The bodies then move to suit. */
    public void setLocalFrames(Pose2 frameA, Pose2 frameB) {
        spatial.setLocalFrames(Flat.lift(frameA), Flat.lift(frameB));
    }

    /** Returns the axis that is meant where none is named: the only one that is not locked, or else the distance if nothing is locked. Other joints have none, and throw {@link IllegalArgumentException}. */
    public JointAxis mainAxis() {
        return spatial.mainAxis();
    }

    /** Returns the angle of a hinge: its position about z. */
    public double angle() {
        return spatial.angle();
    }

    /** Returns the travel of a slider: its position along x. */
    public double travel() {
        return spatial.travel();
    }

    /** Returns a coordinate. A twist is within half a turn of the middle of its limits, or of 0 if it has none. */
    public double position(JointAxis axis) {
        return spatial.position(axis);
    }

    /** Returns the rate of the main axis. */
    public double velocity() {
        return spatial.velocity();
    }

    /** Returns the rate at which a coordinate is changing. */
    public double velocity(JointAxis axis) {
        return spatial.velocity(axis);
    }

    /** Returns the force that it put on body B at the end of the last step that moved it. Body A had the opposite. */
    public Vec2 force() {
        return Flat.drop(spatial.force());
    }

    /** Returns the torque that it put on body B then, about B's anchor. */
    public double torque() {
        return spatial.torque().z();
    }

    /** Returns the force or torque of the main axis's motor. */
    public double motorForce() {
        return spatial.motorForce();
    }

    /** Returns the force or torque that an axis's motor gave at the end of the last step that moved it. */
    public double motorForce(JointAxis axis) {
        return spatial.motorForce(axis);
    }

    /** Returns whether an axis is held at 0. */
    public boolean isLocked(JointAxis axis) {
        return spatial.isLocked(axis);
    }

    /** Holds an axis at 0, or frees it. A locked axis ignores its limits and its motor. */
    public void setLocked(JointAxis axis, boolean locked) {
        spatial.setLocked(axis, locked);
    }

    /** Returns the limits of the main axis. */
    public JointLimits limits() {
        return spatial.limits();
    }

    /** Returns the limits of an axis, which may be {@link JointLimits#NONE}. */
    public JointLimits limits(JointAxis axis) {
        return spatial.limits(axis);
    }

    /** Limits the main axis. */
    public void setLimits(double min, double max) {
        spatial.setLimits(min, max);
    }

    /** Limits an axis. Two infinities remove its limits. */
    public void setLimits(JointAxis axis, double min, double max) {
        spatial.setLimits(axis, min, max);
    }

    /** Returns the motor of the main axis. */
    public Motor motor() {
        return spatial.motor();
    }

    /** Returns the motor of an axis, which may be {@link Motor#NONE}. */
    public Motor motor(JointAxis axis) {
        return spatial.motor(axis);
    }

    /** Drives the main axis. */
    public void setMotor(Motor motor) {
        spatial.setMotor(motor);
    }

    /** Drives an axis, or with {@link Motor#NONE} stops driving it. */
    public void setMotor(JointAxis axis, Motor motor) {
        spatial.setMotor(axis, motor);
    }

    /** Returns whether its bodies collide with each other. */
    public boolean hasContacts() {
        return spatial.hasContacts();
    }

    /** Says whether its bodies collide with each other. */
    public void setContacts(boolean contacts) {
        spatial.setContacts(contacts);
    }

    /** Returns the force above which it breaks. */
    public double breakForce() {
        return spatial.breakForce();
    }

    /** Sets the force above which it breaks, which may be infinite. */
    public void setBreakForce(double force) {
        spatial.setBreakForce(force);
    }

    /** Returns the torque above which it breaks. */
    public double breakTorque() {
        return spatial.breakTorque();
    }

    /** Sets the torque above which it breaks, which may be infinite. */
    public void setBreakTorque(double torque) {
        spatial.setBreakTorque(torque);
    }

    /** Returns whether it holds its bodies. */
    public boolean isEnabled() {
        return spatial.isEnabled();
    }

    /** Switches it off, as if it were not there, or on. Switching a broken joint on mends it. */
    public void setEnabled(boolean enabled) {
        spatial.setEnabled(enabled);
    }

    /** Returns whether it is switched off because it broke. */
    public boolean isBroken() {
        return spatial.isBroken();
    }

    /** Returns the user's number. */
    public long userData() {
        return spatial.userData();
    }

    /** Keeps a number of the user's. */
    public void setUserData(long userData) {
        spatial.setUserData(userData);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Joint2 that && spatial.equals(that.spatial);
    }

    @Override
    public int hashCode() {
        return spatial.hashCode();
    }

    @Override
    public String toString() {
        return spatial.toString();
    }
}
