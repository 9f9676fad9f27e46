package dev.estoc.control.engine;

import dev.estoc.math.Pose;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;

/** How a body moves in the coming step, if nothing disturbs it. */
final class Drift {
    private final Rigid turn = new Rigid();
    private final Rigid seen = new Rigid();
    private final Rigid from = new Rigid();
    private final Rigid to = new Rigid();

    static boolean moves(BodyState body) {
        return body.target != null
                || body.vx != 0
                || body.vy != 0
                || body.vz != 0
                || body.wx != 0
                || body.wy != 0
                || body.wz != 0;
    }

    /** Sets a rotation to the turn about a vector by its length. */
    static void setTurn(Rigid turn, double x, double y, double z) {
        double angle = Rigid.length(x, y, z);
        double scale = angle > 0 ? Trig.sin(angle / 2) / angle : 0;
        turn.setRotation(scale * x, scale * y, scale * z, Trig.cos(angle / 2));
    }

    Drift set(BodyState body, double dt) {
        Pose target = body.target;
        from.setRotation(body.qx, body.qy, body.qz, body.qw);
        if (target == null) {
            from.setPosition(body.centerX, body.centerY, body.centerZ);
            setTurn(turn, body.wx * dt, body.wy * dt, body.wz * dt);
            to.setProduct(turn, from);
            to.setPosition(from.x + body.vx * dt, from.y + body.vy * dt, from.z + body.vz * dt);
        } else {
            from.setPosition(body.x, body.y, body.z);
            to.set(target);
        }
        return this;
    }

    /** Moves a pose that is fixed to the body. */
    void apply(Rigid pose) {
        seen.setRelative(from, pose);
        pose.setProduct(to, seen);
    }

    /** Sets how far a point that is fixed to the body moves. */
    void shift(double x, double y, double z, Arrow into) {
        seen.setRelativePosition(from, x, y, z);
        into.set(seen.x, seen.y, seen.z).turn(to);
        into.set(into.x + (to.x - x), into.y + (to.y - y), into.z + (to.z - z));
    }
}
