package dev.estoc.world.joint;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.world.state.JointState;

/** What a joint reports. Positions and velocities are worked out in double from its bodies as they are now. */
public final class Readings {
    private Readings() {}

    public static Pose frameA(JointState joint) {
        return joint.bodyA.pose().mul(joint.frameA());
    }

    public static Pose frameB(JointState joint) {
        return joint.bodyB.pose().mul(joint.frameB());
    }

    public static double position(JointState joint, int axis) {
        Pose a = frameA(joint);
        Pose b = frameB(joint);
        if (axis < JointAxes.ABOUT_X || axis == JointAxes.DISTANCE) {
            Vec3 travel = a.inverseTransformPoint(b.position());
            return axis == JointAxes.DISTANCE ? travel.length() : travel.get(axis);
        }
        Quat turn = a.rotation().inverse().mul(b.rotation());
        if (axis == JointAxes.SWING) {
            return 2 * StrictMath.atan2(StrictMath.hypot(turn.x(), turn.y()), StrictMath.hypot(turn.z(), turn.w()));
        }
        double twist =
                2 * StrictMath.atan2(new Vec3(turn.x(), turn.y(), turn.z()).get(axis - JointAxes.ABOUT_X), turn.w());
        double middle = joint.axes.middle(axis);
        return middle + JointAxes.wrap(twist - middle);
    }

    /** It is 0 where the coordinate has no direction. */
    public static double velocity(JointState joint, int axis) {
        Pose a = frameA(joint);
        Pose b = frameB(joint);
        if (axis < JointAxes.ABOUT_X || axis == JointAxes.DISTANCE) {
            Vec3 parting = joint.bodyB.velocityAt(b.position()).sub(joint.bodyA.velocityAt(b.position()));
            return axis == JointAxes.DISTANCE
                    ? along(parting, b.position().sub(a.position()))
                    : a.inverseTransformVector(parting).get(axis);
        }
        Vec3 turning = joint.bodyB.angularVelocity().sub(joint.bodyA.angularVelocity());
        Vec3 own = axis == JointAxes.ABOUT_X ? Vec3.X : axis < JointAxes.ABOUT_Z ? Vec3.Y : Vec3.Z;
        Vec3 onA = a.transformVector(own);
        Vec3 onB = b.transformVector(own);
        if (axis == JointAxes.SWING) {
            return along(turning, onA.cross(onB));
        }
        Vec3 between = onA.add(onB);
        return between.lengthSquared() == 0 ? 0 : 2 * turning.dot(between) / between.lengthSquared();
    }

    public static Vec3 force(JointState joint) {
        return joint.isActive() ? new Vec3(joint.forceX, joint.forceY, joint.forceZ) : Vec3.ZERO;
    }

    public static Vec3 torque(JointState joint) {
        return joint.isActive() ? new Vec3(joint.torqueX, joint.torqueY, joint.torqueZ) : Vec3.ZERO;
    }

    public static double motorForce(JointState joint, int axis) {
        boolean driven = joint.isActive() && (joint.axes.driven >> axis & 1) != 0;
        return driven && joint.axisForces != null ? joint.axisForces[JointAxes.COUNT + axis] : 0;
    }

    private static double along(Vec3 vector, Vec3 direction) {
        return direction.length() == 0 ? 0 : vector.dot(direction) / direction.length();
    }
}
