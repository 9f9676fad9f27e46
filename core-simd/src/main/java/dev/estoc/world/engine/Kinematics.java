package dev.estoc.world.engine;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.solver.Arrival;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.WorldState;

/** Moves the kinematic bodies of a world. */
final class Kinematics {
    private Kinematics() {}

    /** Before a step: sets the velocities that bring a body to its target in the time that is left, and wakes its load. */
    static void aim(WorldState world, BodyState body, double time) {
        Pose target = body.target;
        if (target != null) {
            Quat q = target.rotation();
            Rigid goal = Poses.local().matrixOf(target);
            body.vx = (goal.x + goal.turnX(body.localX, body.localY, body.localZ) - body.centerX) / time;
            body.vy = (goal.y + goal.turnY(body.localX, body.localY, body.localZ) - body.centerY) / time;
            body.vz = (goal.z + goal.turnZ(body.localX, body.localY, body.localZ) - body.centerZ) / time;
            double x = (q.x() * body.qw - q.w() * body.qx) + (q.z() * body.qy - q.y() * body.qz);
            double y = (q.y() * body.qw - q.w() * body.qy) + (q.x() * body.qz - q.z() * body.qx);
            double z = (q.z() * body.qw - q.w() * body.qz) + (q.y() * body.qx - q.x() * body.qy);
            double w = q.w() * body.qw + q.x() * body.qx + q.y() * body.qy + q.z() * body.qz;
            double sine = Rigid.length(x, y, z);
            double scale = sine == 0 ? 0 : Math.copySign(2 * StrictMath.atan2(sine, Math.abs(w)) / (sine * time), w);
            body.wx = scale * x;
            body.wy = scale * y;
            body.wz = scale * z;
        }
        if (isStill(body)) {
            return;
        }
        for (int at = 0; at < body.joints.size(); at++) {
            JointState joint = body.joints.get(at);
            if (joint.isActive()) {
                Sleep.wake(world, joint.bodyA.isDynamic() ? joint.bodyA : joint.bodyB);
            }
        }
    }

    /** After the solver: moves the body, in the last step of a call exactly onto its target, and returns the outcome. */
    static byte move(WorldState world, BodyState body, double dt, boolean last) {
        Arrival.depart(body);
        if (isStill(body)) {
            // It has been awake for one more step, in which sensors and contacts saw where it was put.
            return 0;
        }
        Poses poses = Poses.local();
        Arrival.move(body, body.vx * dt, body.vy * dt, body.vz * dt, body.wx * dt, body.wy * dt, body.wz * dt);
        int outcome = Arrival.arrive(body, world.settings, dt, poses);
        Pose target = body.target;
        if (target != null && last && (outcome & Arrival.LOST) == 0) {
            body.x = target.position().x();
            body.y = target.position().y();
            body.z = target.position().z();
            body.qx = target.rotation().x();
            body.qy = target.rotation().y();
            body.qz = target.rotation().z();
            body.qw = target.rotation().w();
            poses.followOrigin(body);
        }
        return (byte) (outcome | Arrival.RESTLESS);
    }

    private static boolean isStill(BodyState body) {
        return body.vx == 0 && body.vy == 0 && body.vz == 0 && body.wx == 0 && body.wy == 0 && body.wz == 0;
    }
}
