package dev.estoc.world;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.handle.Ref;
import dev.estoc.world.joint.JointAxes;
import dev.estoc.world.joint.JointEdits;
import dev.estoc.world.joint.Readings;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a joint; {@link JointDefinition} says what one is. Vectors are in world space. Once the joint or either of its
 * bodies is removed or moved to another world the handle is stale, and all but {@link #world}, {@link #id} and {@link
 * #isValid} throw {@link IllegalStateException}. A change wakes its bodies. Handles to the same joint are equal.
 */
public final class Joint {
    private final World world;
    final Ref<JointState> ref;

    Joint(World world, Ref<JointState> ref) {
        this.world = world;
        this.ref = ref;
    }

    /** Returns the world that this handle belongs to. */
    public World world() {
        return world;
    }

    /** Returns a number that no other joint of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return ref.id();
    }

    /** Returns whether the joint is still in its world. A broken one is. */
    public boolean isValid() {
        return ref.isLive();
    }

    /** Returns its place among its world's joints. Removing an earlier joint lowers it. */
    public int row() {
        return ref.row();
    }

    /** Returns its first body, or nothing if that is the world itself. */
    public Optional<Body> bodyA() {
        return body(ref.read().bodyA);
    }

    /** Returns its second body, or nothing if that is the world itself. */
    public Optional<Body> bodyB() {
        return body(ref.read().bodyB);
    }

    /** Returns where its first frame is now. */
    public Pose frameA() {
        return Readings.frameA(ref.read());
    }

    /** Returns where its second frame is now. */
    public Pose frameB() {
        return Readings.frameB(ref.read());
    }

    /** Returns its first frame, in its body's space. */
    public Pose localFrameA() {
        return ref.read().frameA();
    }

    /** Returns its second frame, in its body's space. */
    public Pose localFrameB() {
        return ref.read().frameB();
    }

    /** Moves its frames, each in its body's space. The bodies then move to suit. */
    public void setLocalFrames(Pose frameA, Pose frameB) {
        JointEdits.setFrames(world.state, ref.edit(), Ranges.finite("frameA", frameA), Ranges.finite("frameB", frameB));
    }

    /** Returns the axis that is meant where none is named: the only one that is not locked, or else the twist of a spherical joint, or the distance if nothing is locked. Other joints have none, and throw {@link IllegalArgumentException}. */
    public JointAxis mainAxis() {
        return ref.read().axes.main(world.state.dimensions);
    }

    /** Returns the angle of a hinge: its position about z. */
    public double angle() {
        return position(JointAxis.ABOUT_Z);
    }

    /** Returns the travel of a slider: its position along x. */
    public double travel() {
        return position(JointAxis.X);
    }

    /** Returns a coordinate. A twist is within half a turn of the middle of its limits, or of 0 if it has none. */
    public double position(JointAxis axis) {
        return Readings.position(ref.read(), number(axis));
    }

    /** Returns the rate of the main axis. */
    public double velocity() {
        return velocity(mainAxis());
    }

    /** Returns the rate at which a coordinate is changing. */
    public double velocity(JointAxis axis) {
        return Readings.velocity(ref.read(), number(axis));
    }

    /** Returns the force that it put on body B at the end of the last step that moved it. Body A had the opposite. */
    public Vec3 force() {
        return Readings.force(ref.read());
    }

    /** Returns the torque that it put on body B then, about B's anchor. */
    public Vec3 torque() {
        return Readings.torque(ref.read());
    }

    /** Returns the force or torque of the main axis's motor. */
    public double motorForce() {
        return motorForce(mainAxis());
    }

    /** Returns the force or torque that an axis's motor gave at the end of the last step that moved it. */
    public double motorForce(JointAxis axis) {
        return Readings.motorForce(ref.read(), number(axis));
    }

    /** Returns whether an axis is held at 0. */
    public boolean isLocked(JointAxis axis) {
        return ref.read().axes.isLocked(number(axis));
    }

    /** Holds an axis at 0, or frees it. A locked axis ignores its limits and its motor. */
    public void setLocked(JointAxis axis, boolean locked) {
        setAxes(ref.read().axes.withLock(number(axis), locked));
    }

    /** Returns the limits of the main axis. */
    public JointLimits limits() {
        return limits(mainAxis());
    }

    /** Returns the limits of an axis, which may be {@link JointLimits#NONE}. */
    public JointLimits limits(JointAxis axis) {
        return ref.read().axes.limits(number(axis));
    }

    /** Limits the main axis. */
    public void setLimits(double min, double max) {
        setLimits(mainAxis(), min, max);
    }

    /** Limits an axis. Two infinities remove its limits. */
    public void setLimits(JointAxis axis, double min, double max) {
        setAxes(ref.read().axes.withLimits(number(axis), new JointLimits(min, max)));
    }

    /** Returns the motor of the main axis. */
    public Motor motor() {
        return motor(mainAxis());
    }

    /** Returns the motor of an axis, which may be {@link Motor#NONE}. */
    public Motor motor(JointAxis axis) {
        return ref.read().axes.motor(number(axis));
    }

    /** Drives the main axis. */
    public void setMotor(Motor motor) {
        setMotor(mainAxis(), motor);
    }

    /** Drives an axis, or with {@link Motor#NONE} stops driving it. */
    public void setMotor(JointAxis axis, Motor motor) {
        setAxes(ref.read().axes.withMotor(number(axis), motor));
    }

    /** Returns whether its bodies collide with each other. */
    public boolean hasContacts() {
        return ref.read().contacts;
    }

    /** Says whether its bodies collide with each other. */
    public void setContacts(boolean contacts) {
        JointEdits.setContacts(world.state, ref.edit(), contacts);
    }

    /** Returns the force above which it breaks. */
    public double breakForce() {
        return ref.read().breakForce;
    }

    /** Sets the force above which it breaks, which may be infinite. */
    public void setBreakForce(double force) {
        JointEdits.setThresholds(world.state, ref.edit(), Ranges.threshold("force", force), breakTorque());
    }

    /** Returns the torque above which it breaks. */
    public double breakTorque() {
        return ref.read().breakTorque;
    }

    /** Sets the torque above which it breaks, which may be infinite. */
    public void setBreakTorque(double torque) {
        JointEdits.setThresholds(world.state, ref.edit(), breakForce(), Ranges.threshold("torque", torque));
    }

    /** Returns whether it holds its bodies. */
    public boolean isEnabled() {
        return ref.read().enabled;
    }

    /** Switches it off, as if it were not there, or on. Switching a broken joint on mends it. */
    public void setEnabled(boolean enabled) {
        JointEdits.setEnabled(world.state, ref.edit(), enabled);
    }

    /** Returns whether it is switched off because it broke. */
    public boolean isBroken() {
        return ref.read().broken;
    }

    /** Returns the user's number. */
    public long userData() {
        return ref.read().userData;
    }

    /** Keeps a number of the user's. */
    public void setUserData(long userData) {
        ref.edit().userData = userData;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Joint that && ref.equals(that.ref);
    }

    @Override
    public int hashCode() {
        return ref.hashCode();
    }

    @Override
    public String toString() {
        return ref.toString();
    }

    private int number(JointAxis axis) {
        return JointAxes.number(axis, world.state.dimensions);
    }

    private void setAxes(JointAxes axes) {
        JointEdits.setAxes(world.state, ref.edit(), axes);
    }

    private Optional<Body> body(BodyState body) {
        return body.id == Table.NONE ? Optional.empty() : Optional.of(world.handle(body));
    }
}
