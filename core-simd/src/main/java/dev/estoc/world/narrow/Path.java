package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.length;

import dev.estoc.pair.convex.Drift;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;

/** A body's motion in the last step, as times from 0 to 1: its centre goes straight, and it turns evenly about that. */
final class Path {
    /** The centre at time 0, its move, and the turn as an axis times an angle. */
    final Drift drift = new Drift();

    /** The pose of the body's origin at time 0. */
    private final Rigid start = new Rigid();

    /** Takes the motion of a body, which has none if it is not awake. */
    void set(BodyState body) {
        if (!body.awake) {
            drift.setVelocity(0, 0, 0);
            drift.setCenter(body.centerX, body.centerY, body.centerZ);
            start.setRotation(body.qx, body.qy, body.qz, body.qw);
            start.setPosition(body.x, body.y, body.z);
            return;
        }
        drift.setVelocity(body.centerX - body.fromX, body.centerY - body.fromY, body.centerZ - body.fromZ);
        double x = body.qx * body.fromQw - body.qw * body.fromQx - (body.qy * body.fromQz - body.qz * body.fromQy);
        double y = body.qy * body.fromQw - body.qw * body.fromQy - (body.qz * body.fromQx - body.qx * body.fromQz);
        double z = body.qz * body.fromQw - body.qw * body.fromQz - (body.qx * body.fromQy - body.qy * body.fromQx);
        double w = body.qw * body.fromQw + body.qx * body.fromQx + body.qy * body.fromQy + body.qz * body.fromQz;
        double sine = length(x, y, z);
        if (sine > 0) {
            // A step keeps a quaternion's sign, so this follows a turn of more than a half the right way round.
            double scale = 2 * angle(sine, w) / sine;
            drift.setSpin(x * scale, y * scale, z * scale);
        }
        drift.setCenter(body.fromX, body.fromY, body.fromZ);
        start.setRotation(body.fromQx, body.fromQy, body.fromQz, body.fromQw);
        start.setPosition(
                body.fromX - start.turnX(body.localX, body.localY, body.localZ),
                body.fromY - start.turnY(body.localX, body.localY, body.localZ),
                body.fromZ - start.turnZ(body.localX, body.localY, body.localZ));
    }

    /** The angle from 0 to a half turn that has a sine and a cosine. Each round cubes the error. */
    private static double angle(double sine, double cosine) {
        double angle = cosine > 0 ? sine : Math.PI - sine;
        for (int round = 0; round < 3; round++) {
            angle += sine * Trig.cos(angle) - cosine * Trig.sin(angle);
        }
        return angle;
    }

    /** Sets the pose of one of the body's colliders at time 0. */
    void place(ColliderState collider, Rigid into) {
        Rigid offset = collider.offsetMatrix;
        if (offset == null) {
            into.set(start);
        } else {
            into.setProduct(start, offset);
        }
    }

    /** Sets a box that holds everything within a distance of the centre, all along the path. */
    void bound(double reach, Box box) {
        Drift d = drift;
        box.set(
                d.x + Math.min(d.vx, 0) - reach,
                d.y + Math.min(d.vy, 0) - reach,
                d.z + Math.min(d.vz, 0) - reach,
                d.x + Math.max(d.vx, 0) + reach,
                d.y + Math.max(d.vy, 0) + reach,
                d.z + Math.max(d.vz, 0) + reach);
    }

    /** Gives the body its centre and rotation at a time. What follows from them is left to the caller. */
    void put(BodyState body, double t) {
        Drift d = drift;
        body.centerX = d.x + t * d.vx;
        body.centerY = d.y + t * d.vy;
        body.centerZ = d.z + t * d.vz;
        double scale = d.spin > 0 ? Trig.sin(t * d.spin / 2) / d.spin : 0;
        double x = scale * d.wx;
        double y = scale * d.wy;
        double z = scale * d.wz;
        double w = Trig.cos(t * d.spin / 2);
        body.qx = w * body.fromQx + x * body.fromQw + (y * body.fromQz - z * body.fromQy);
        body.qy = w * body.fromQy + y * body.fromQw + (z * body.fromQx - x * body.fromQz);
        body.qz = w * body.fromQz + z * body.fromQw + (x * body.fromQy - y * body.fromQx);
        body.qw = w * body.fromQw - (x * body.fromQx + y * body.fromQy + z * body.fromQz);
    }
}
