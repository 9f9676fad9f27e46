package dev.estoc.world.solver;

import dev.estoc.bvh.Frame;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.narrow.Continuous;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Settings;

/** Ends the step of one body, in double precision. */
public final class Arrival {
    /** The bits of an outcome: a fat box changed; it needs a sweep; it must stay awake; it turned non-finite; it has a force. */
    public static final byte REFITTED = 1;

    public static final byte FAST = 2;
    public static final byte RESTLESS = 4;
    public static final byte LOST = 8;
    public static final byte FORCED = 16;

    /** Under this share of the speed for sleep, a gain in speed is taken for noise. */
    private static final double CREEP = 0.02;

    private Arrival() {}

    /** Notes where the body's step began. */
    public static void depart(BodyState body) {
        body.fromSquaredSpeed = squaredSpeed(body);
        body.fromX = body.centerX;
        body.fromY = body.centerY;
        body.fromZ = body.centerZ;
        body.fromQx = body.qx;
        body.fromQy = body.qy;
        body.fromQz = body.qz;
        body.fromQw = body.qw;
    }

    /** Moves a body that has no constraint through the substeps, as the solver would. */
    static void fly(BodyState body, Settings settings, Timing timing) {
        depart(body);
        double h = timing.h;
        double ax = h * acceleration(body, body.inverseMassX, body.forceX, settings.gravityX);
        double ay = h * acceleration(body, body.inverseMassY, body.forceY, settings.gravityY);
        double az = h * acceleration(body, body.inverseMassZ, body.forceZ, settings.gravityZ);
        double aboutX = h * spinUp(body, body.inverseXx, body.inverseXy, body.inverseXz);
        double aboutY = h * spinUp(body, body.inverseXy, body.inverseYy, body.inverseYz);
        double aboutZ = h * spinUp(body, body.inverseXz, body.inverseYz, body.inverseZz);
        double linear = kept(body.linearDamping, h);
        double angular = kept(body.angularDamping, h);
        double dx = 0;
        double dy = 0;
        double dz = 0;
        double turnX = 0;
        double turnY = 0;
        double turnZ = 0;
        for (int substep = 0; substep < timing.substeps; substep++) {
            body.vx = (body.vx + ax) * linear;
            body.vy = (body.vy + ay) * linear;
            body.vz = (body.vz + az) * linear;
            body.wx = (body.wx + aboutX) * angular;
            body.wy = (body.wy + aboutY) * angular;
            body.wz = (body.wz + aboutZ) * angular;
            dx += body.vx;
            dy += body.vy;
            dz += body.vz;
            turnX += body.wx;
            turnY += body.wy;
            turnZ += body.wz;
        }
        move(body, h * dx, h * dy, h * dz, h * turnX, h * turnY, h * turnZ);
    }

    /** Along one axis, which has no gravity if it is locked. */
    static double acceleration(BodyState body, double inverseMass, double force, double gravity) {
        return inverseMass == 0 ? 0 : inverseMass * force + body.gravityScale * gravity;
    }

    /** The angular acceleration about the axis whose row of the inverse inertia is given. */
    static double spinUp(BodyState body, double x, double y, double z) {
        return Rigid.dot(x, y, z, body.torqueX, body.torqueY, body.torqueZ);
    }

    /** The share of a velocity that damping leaves after a substep. */
    static double kept(double damping, double h) {
        return damping == 0 ? 1 : 1 / (1 + h * damping);
    }

    /** Shifts the centre, and turns the body by a rotation vector. */
    public static void move(BodyState body, double dx, double dy, double dz, double turnX, double turnY, double turnZ) {
        body.centerX += dx;
        body.centerY += dy;
        body.centerZ += dz;
        double angle = Rigid.length(turnX, turnY, turnZ);
        if (angle != 0) {
            double scale = Trig.sin(angle / 2) / angle;
            turn(body, scale * turnX, scale * turnY, scale * turnZ, Trig.cos(angle / 2));
        }
    }

    /** Turns the body by a quaternion. */
    static void turn(BodyState body, double i, double j, double k, double w) {
        double x = w * body.qx + i * body.qw + j * body.qz - k * body.qy;
        double y = w * body.qy + j * body.qw + k * body.qx - i * body.qz;
        double z = w * body.qz + k * body.qw + i * body.qy - j * body.qx;
        double s = w * body.qw - i * body.qx - j * body.qy - k * body.qz;
        double scale = 1 / Math.sqrt(x * x + y * y + z * z + s * s);
        body.qx = x * scale;
        body.qy = y * scale;
        body.qz = z * scale;
        body.qw = s * scale;
    }

    /** After the centre, the rotation and the velocities are set: brings the rest in line, and returns the outcome. */
    public static byte arrive(BodyState body, Settings settings, double dt, Poses poses) {
        if (body.gyroscopic && body.isDynamic()) {
            Gyroscope.precess(body, dt);
        }
        double speed = Rigid.length(body.vx, body.vy, body.vz) + body.reach * Rigid.length(body.wx, body.wy, body.wz);
        double far = Math.abs(body.centerX) + Math.abs(body.centerY) + Math.abs(body.centerZ);
        if (!(far <= Frame.MAX_COORDINATE && Double.isFinite(speed + body.qw))) {
            return retreat(body);
        }
        poses.followCenter(body);
        int outcome = refit(body, settings, dt, poses) ? REFITTED : 0;
        // Pushing out of an overlap moves a body and leaves it no velocity.
        double slow = settings.sleepSpeed * settings.lengthUnit;
        boolean resting = settings.sleep
                && body.canSleep
                && speed <= slow
                && Rigid.length(body.centerX - body.fromX, body.centerY - body.fromY, body.centerZ - body.fromZ)
                        <= 2 * slow * dt;
        body.restTime = resting ? body.restTime + dt : 0;
        outcome |= resting && body.restTime >= settings.sleepTime && !isSettingOff(body, slow, dt) ? 0 : RESTLESS;
        outcome |= settings.continuous && body.isDynamic() && Continuous.isFast(body, dt) ? FAST : 0;
        boolean forced = body.forceX != 0 || body.forceY != 0 || body.forceZ != 0;
        outcome |= forced || body.torqueX != 0 || body.torqueY != 0 || body.torqueZ != 0 ? FORCED : 0;
        return (byte) outcome;
    }

    private static double squaredSpeed(BodyState body) {
        return Rigid.dot(body.vx, body.vy, body.vz, body.vx, body.vy, body.vz)
                + body.reach * body.reach * Rigid.dot(body.wx, body.wy, body.wz, body.wx, body.wy, body.wz);
    }

    /**
     * Whether a slow body gains speed about as if it had done so evenly for all its time at rest, as under a weak force. A
     * shaking pile seldom fits that, and the more seldom the longer it has been slow.
     */
    private static boolean isSettingOff(BodyState body, double slow, double dt) {
        double squared = squaredSpeed(body);
        double gain = (squared - body.fromSquaredSpeed) * body.restTime;
        return squared > CREEP * CREEP * slow * slow && gain > squared * dt && gain < 4 * squared * dt;
    }

    /** Returns whether the fat box of any of the body's colliders changed. */
    public static boolean refit(BodyState body, Settings settings, double dt, Poses poses) {
        boolean changed = false;
        for (int at = 0; at < body.colliders.size(); at++) {
            ColliderState collider = body.colliders.get(at);
            changed |= collider.present && poses.refit(collider, settings, dt, false);
        }
        return changed;
    }

    /** Puts the body back where its step began. */
    static byte retreat(BodyState body) {
        body.centerX = body.fromX;
        body.centerY = body.fromY;
        body.centerZ = body.fromZ;
        body.qx = body.fromQx;
        body.qy = body.fromQy;
        body.qz = body.fromQz;
        body.qw = body.fromQw;
        return LOST | RESTLESS;
    }
}
