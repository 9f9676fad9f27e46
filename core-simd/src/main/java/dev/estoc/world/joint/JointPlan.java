package dev.estoc.world.joint;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;

/**
 * What the definition of a joint holds, in either dimension.
 *
 * @param local whether each frame is in its body's space, and not in the world's
 */
public record JointPlan(
        Pose frameA,
        Pose frameB,
        boolean local,
        JointAxes axes,
        boolean contacts,
        double breakForce,
        double breakTorque,
        long userData) {
    private static final JointAxes FIXED = JointAxes.FREE.withLocks(JointAxes.LOCKABLE);
    private static final JointAxes REVOLUTE = FIXED.withLock(JointAxes.ABOUT_Z, false);
    private static final JointAxes PRISMATIC = FIXED.withLock(0, false);
    private static final JointAxes SPHERICAL = JointAxes.FREE.withLocks(JointAxes.TRAVELS);

    public JointPlan {
        Ranges.finite("frameA", frameA);
        Ranges.finite("frameB", frameB);
        Ranges.threshold("breakForce", breakForce);
        Ranges.threshold("breakTorque", breakTorque);
    }

    private static JointPlan of(Pose frameA, Pose frameB, JointAxes axes) {
        return new JointPlan(frameA, frameB, false, axes, true, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    private static JointPlan at(Vec3 anchor, Vec3 from, Vec3 axis, JointAxes axes) {
        if (Ranges.finite("axis", axis).abs().equals(Vec3.ZERO)) {
            throw new IllegalArgumentException("axis must not be zero");
        }
        // Half a turn about z, and not about whatever is at right angles, so that a frame of the plane stays in it.
        boolean opposite = from.equals(Vec3.X) && axis.z() == 0 && axis.x() < 0;
        Quat turn = opposite ? new Quat(0, 0, 1, 0).mul(Quat.between(from, axis.negate())) : Quat.between(from, axis);
        Pose frame = new Pose(Ranges.finite("anchor", anchor), turn);
        return of(frame, frame, axes);
    }

    private static JointPlan between(Vec3 anchorA, Vec3 anchorB, JointAxes axes) {
        return of(
                new Pose(Ranges.finite("anchorA", anchorA), Quat.IDENTITY),
                new Pose(Ranges.finite("anchorB", anchorB), Quat.IDENTITY),
                axes);
    }

    public static JointPlan general(Pose frame) {
        return of(frame, frame, JointAxes.FREE);
    }

    public static JointPlan fixed(Vec3 anchor) {
        return at(anchor, Vec3.Z, Vec3.Z, FIXED);
    }

    public static JointPlan revolute(Vec3 anchor, Vec3 axis) {
        return at(anchor, Vec3.Z, axis, REVOLUTE);
    }

    public static JointPlan prismatic(Vec3 anchor, Vec3 axis) {
        return at(anchor, Vec3.X, axis, PRISMATIC);
    }

    public static JointPlan spherical(Vec3 anchor, Vec3 axis) {
        return at(anchor, Vec3.Z, axis, SPHERICAL);
    }

    public static JointPlan rope(Vec3 anchorA, Vec3 anchorB, double length) {
        JointLimits slack = new JointLimits(0, checkLength(length));
        return between(anchorA, anchorB, JointAxes.FREE.withLimits(JointAxes.DISTANCE, slack));
    }

    public static JointPlan spring(Vec3 anchorA, Vec3 anchorB, double length, double stiffness, double damping) {
        Motor motor = Motor.position(checkLength(length), stiffness, damping);
        return between(anchorA, anchorB, JointAxes.FREE.withMotor(JointAxes.DISTANCE, motor));
    }

    private static double checkLength(double length) {
        return Ranges.atLeastZero("length", length);
    }

    public JointPlan withFrames(Pose frameA, Pose frameB, boolean local) {
        return new JointPlan(frameA, frameB, local, axes, contacts, breakForce, breakTorque, userData);
    }

    public JointPlan withAxes(JointAxes axes) {
        return new JointPlan(frameA, frameB, local, axes, contacts, breakForce, breakTorque, userData);
    }

    /** Locks these axes, and frees the others. */
    public JointPlan withLocked(int dimensions, JointAxis... locked) {
        int mask = 0;
        for (JointAxis axis : locked) {
            mask |= 1 << JointAxes.number(axis, dimensions);
        }
        return withAxes(axes.withLocks(mask));
    }

    public JointPlan withLimits(int dimensions, JointAxis axis, double min, double max) {
        return withAxes(axes.withLimits(JointAxes.number(axis, dimensions), new JointLimits(min, max)));
    }

    public JointPlan withMotor(int dimensions, JointAxis axis, Motor motor) {
        return withAxes(axes.withMotor(JointAxes.number(axis, dimensions), motor));
    }

    public JointPlan withContacts(boolean contacts) {
        return new JointPlan(frameA, frameB, local, axes, contacts, breakForce, breakTorque, userData);
    }

    public JointPlan withThresholds(double breakForce, double breakTorque) {
        return new JointPlan(frameA, frameB, local, axes, contacts, breakForce, breakTorque, userData);
    }

    public JointPlan withUserData(long userData) {
        return new JointPlan(frameA, frameB, local, axes, contacts, breakForce, breakTorque, userData);
    }

    /** A joint between two bodies as they are now. It is in no world yet. */
    public JointState join(BodyState bodyA, BodyState bodyB) {
        if (bodyA.id == bodyB.id) {
            throw new IllegalArgumentException("a joint needs two different bodies, but bodyA and bodyB are the same");
        }
        JointState joint = new JointState(bodyA, bodyB);
        joint.setFrames(local ? frameA : within(bodyA, frameA), local ? frameB : within(bodyB, frameB));
        joint.axes = axes;
        joint.contacts = contacts;
        joint.breakForce = breakForce;
        joint.breakTorque = breakTorque;
        joint.userData = userData;
        return joint;
    }

    private static Pose within(BodyState body, Pose frame) {
        Pose pose = body.pose();
        return new Pose(
                pose.inverseTransformPoint(frame.position()),
                pose.rotation().inverse().mul(frame.rotation()));
    }
}
