package dev.estoc.control.engine;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;

/** A direction at a point of a body, along which the body is pushed. */
final class Lever {
    final Arrow direction = new Arrow();

    /** The arm from the centre of mass, crossed with the direction. */
    final Arrow moment = new Arrow();

    /** The changes to the velocity and the angular velocity that a unit impulse makes. */
    final Arrow linear = new Arrow();

    final Arrow angular = new Arrow();

    Lever set(BodyState body, Arrow point, Arrow along) {
        direction.set(along);
        moment.set(point.x - body.centerX, point.y - body.centerY, point.z - body.centerZ);
        moment.cross(moment, along);
        respond(body, along, moment, linear, angular);
        return this;
    }

    /** Sets the changes to a body's velocities from an impulse and an angular impulse, which may be the same vectors. */
    static void respond(BodyState body, Arrow impulse, Arrow about, Arrow linear, Arrow angular) {
        linear.set(body.inverseMassX * impulse.x, body.inverseMassY * impulse.y, body.inverseMassZ * impulse.z);
        angular.set(
                Rigid.dot(body.inverseXx, body.inverseXy, body.inverseXz, about.x, about.y, about.z),
                Rigid.dot(body.inverseXy, body.inverseYy, body.inverseYz, about.x, about.y, about.z),
                Rigid.dot(body.inverseXz, body.inverseYz, body.inverseZz, about.x, about.y, about.z));
    }

    /** The speed that a unit impulse gives the point. */
    double compliance() {
        return speed(linear, angular);
    }

    double speed(Arrow velocity, Arrow spin) {
        return direction.dot(velocity) + moment.dot(spin);
    }

    double speed(BodyState body) {
        return Rigid.dot(direction.x, direction.y, direction.z, body.vx, body.vy, body.vz)
                + Rigid.dot(moment.x, moment.y, moment.z, body.wx, body.wy, body.wz);
    }

    void applyImpulse(WorldState world, BodyState body, double size) {
        Arrow d = direction;
        Arrow m = moment;
        Edits.applyImpulse(world, body, size * d.x, size * d.y, size * d.z, size * m.x, size * m.y, size * m.z);
    }

    /** Adds a force to a dynamic body that is awake, and does not keep it from falling asleep. */
    void addForce(BodyState body, double size) {
        if (body.awake && body.isDynamic()) {
            body.forceX += size * direction.x;
            body.forceY += size * direction.y;
            body.forceZ += size * direction.z;
            body.torqueX += size * moment.x;
            body.torqueY += size * moment.y;
            body.torqueZ += size * moment.z;
        }
    }
}
