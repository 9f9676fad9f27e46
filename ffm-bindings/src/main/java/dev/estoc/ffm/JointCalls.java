package dev.estoc.ffm;

import dev.estoc.math.Pose;
import dev.estoc.world.Body;
import dev.estoc.world.Joint;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.joint.JointAxes;
import dev.estoc.world.joint.JointEdits;
import dev.estoc.world.joint.JointPlan;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The functions on joints. Those with no twin in {@link Joint2Calls} serve both dimensions. */
final class JointCalls {
    private JointCalls() {}

    static void worldAddJoint(
            HostWorld world, @Nullable Body bodyA, @Nullable Body bodyB, JointPlan definition, MemorySegment joint) {
        Outputs.int64(joint, JointEdits.add(world.state(), bodyA, bodyB, definition).id);
    }

    static void worldRemoveJoint(HostWorld world, Joint joint) {
        world.spatial().remove(joint);
    }

    static void worldJointCount(HostWorld world, MemorySegment count) {
        Outputs.int64(count, world.spatial().jointCount());
    }

    static void worldJoints(HostWorld world, MemorySegment joints) {
        WorldOutputs.ids(joints, world.spatial().joints(), Joint::id);
    }

    static void worldJointAt(HostWorld world, int row, MemorySegment joint) {
        Outputs.int64(joint, world.spatial().jointAt(row).id());
    }

    static void worldHasJoint(HostWorld world, long id, MemorySegment found) {
        Outputs.bool(found, world.state().joints.find(id) != null);
    }

    static void bodyJoints(HostWorld world, Body body, MemorySegment joints) {
        WorldOutputs.ids(joints, body.joints(), Joint::id);
    }

    static void row(HostWorld world, Joint joint, MemorySegment row) {
        Outputs.int32(row, joint.row());
    }

    static void bodyA(HostWorld world, Joint joint, MemorySegment body) {
        Outputs.int64(body, joint.bodyA().map(Body::id).orElse(0L));
    }

    static void bodyB(HostWorld world, Joint joint, MemorySegment body) {
        Outputs.int64(body, joint.bodyB().map(Body::id).orElse(0L));
    }

    static void frameA(HostWorld world, Joint joint, MemorySegment frame) {
        Outputs.pose(frame, joint.frameA());
    }

    static void frameB(HostWorld world, Joint joint, MemorySegment frame) {
        Outputs.pose(frame, joint.frameB());
    }

    static void localFrameA(HostWorld world, Joint joint, MemorySegment frame) {
        Outputs.pose(frame, joint.localFrameA());
    }

    static void localFrameB(HostWorld world, Joint joint, MemorySegment frame) {
        Outputs.pose(frame, joint.localFrameB());
    }

    static void setLocalFrames(HostWorld world, Joint joint, Pose frameA, Pose frameB) {
        joint.setLocalFrames(frameA, frameB);
    }

    static void force(HostWorld world, Joint joint, MemorySegment force) {
        Outputs.vec3(force, joint.force());
    }

    static void torque(HostWorld world, Joint joint, MemorySegment torque) {
        Outputs.vec3(torque, joint.torque());
    }

    static void mainAxis(HostWorld world, Joint joint, MemorySegment axis) {
        Outputs.int32(axis, 1 << JointAxes.ALL.indexOf(joint.mainAxis()));
    }

    static void angle(HostWorld world, Joint joint, MemorySegment angle) {
        Outputs.real(angle, joint.angle());
    }

    static void travel(HostWorld world, Joint joint, MemorySegment travel) {
        Outputs.real(travel, joint.travel());
    }

    static void position(HostWorld world, Joint joint, int axis, MemorySegment position) {
        Outputs.real(position, joint.position(JointInputs.axis(joint, axis)));
    }

    static void velocity(HostWorld world, Joint joint, int axis, MemorySegment velocity) {
        Outputs.real(velocity, joint.velocity(JointInputs.axis(joint, axis)));
    }

    static void motorForce(HostWorld world, Joint joint, int axis, MemorySegment force) {
        Outputs.real(force, joint.motorForce(JointInputs.axis(joint, axis)));
    }

    static void isBroken(HostWorld world, Joint joint, MemorySegment broken) {
        Outputs.bool(broken, joint.isBroken());
    }

    static void isLocked(HostWorld world, Joint joint, int axis, MemorySegment locked) {
        Outputs.bool(locked, joint.isLocked(JointInputs.axis(joint, axis)));
    }

    static void setLocked(HostWorld world, Joint joint, int axis, boolean locked) {
        joint.setLocked(JointInputs.axis(joint, axis), locked);
    }

    static void limits(HostWorld world, Joint joint, int axis, MemorySegment min, MemorySegment max) {
        JointLimits limits = joint.limits(JointInputs.axis(joint, axis));
        Outputs.real(min, limits.min());
        Outputs.real(max, limits.max());
    }

    static void setLimits(HostWorld world, Joint joint, int axis, double min, double max) {
        joint.setLimits(JointInputs.axis(joint, axis), min, max);
    }

    static void motor(HostWorld world, Joint joint, int axis, MemorySegment out) {
        Motor motor = joint.motor(JointInputs.axis(joint, axis));
        Outputs.doubles(
                out,
                motor.targetPosition(),
                motor.targetVelocity(),
                motor.stiffness(),
                motor.damping(),
                motor.maxForce());
    }

    static void setMotor(HostWorld world, Joint joint, int axis, Motor motor) {
        joint.setMotor(JointInputs.axis(joint, axis), motor);
    }

    static void hasContacts(HostWorld world, Joint joint, MemorySegment contacts) {
        Outputs.bool(contacts, joint.hasContacts());
    }

    static void setContacts(HostWorld world, Joint joint, boolean contacts) {
        joint.setContacts(contacts);
    }

    static void breakForce(HostWorld world, Joint joint, MemorySegment force) {
        Outputs.real(force, joint.breakForce());
    }

    static void setBreakForce(HostWorld world, Joint joint, double force) {
        joint.setBreakForce(force);
    }

    static void breakTorque(HostWorld world, Joint joint, MemorySegment torque) {
        Outputs.real(torque, joint.breakTorque());
    }

    static void setBreakTorque(HostWorld world, Joint joint, double torque) {
        joint.setBreakTorque(torque);
    }

    static void isEnabled(HostWorld world, Joint joint, MemorySegment enabled) {
        Outputs.bool(enabled, joint.isEnabled());
    }

    static void setEnabled(HostWorld world, Joint joint, boolean enabled) {
        joint.setEnabled(enabled);
    }

    static void userData(HostWorld world, Joint joint, MemorySegment userData) {
        Outputs.int64(userData, joint.userData());
    }

    static void setUserData(HostWorld world, Joint joint, long userData) {
        joint.setUserData(userData);
    }
}
