package dev.estoc.world.engine;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.Objects;

/**
 * Changes to a world's bodies, colliders and joints between steps. Each keeps the world whole: poses, boxes, masses, pairs
 * and sleep follow at once. The arguments must be valid, and the entities of this world.
 */
public final class Edits {
    private Edits() {}

    /** Adds a body whose kind, origin, rotation, velocities, flags and added mass are set. It has no colliders yet. */
    public static void add(WorldState world, BodyState body, boolean awake) {
        world.bodies.add(body, Objects.hash(body.x, body.y, body.z, body.vx, body.vy, body.qw, body.userData));
        body.awake = false;
        reconfigure(world, body);
        if (!awake) {
            Sleep.rest(world, body);
        }
    }

    /** Removes a body with its colliders and joints. */
    public static void remove(WorldState world, BodyState body) {
        List.copyOf(body.joints).reversed().forEach(joint -> remove(world, joint));
        for (ColliderState collider : body.colliders) {
            detach(world, collider);
        }
        body.colliders.clear();
        Sleep.suspend(world, body);
        world.bodies.remove(body);
    }

    /** After a change to the kind, the locked axes, the added mass or whether the body is enabled. It wakes the body. */
    public static void reconfigure(WorldState world, BodyState body) {
        body.lockedAxes |= world.dimensions == 2 ? BodyState.OUT_OF_PLANE : 0;
        if (body.kind == BodyKind.FIXED) {
            Sleep.rest(world, body);
        } else if (!body.enabled) {
            Sleep.suspend(world, body);
        }
        if (body.kind != BodyKind.KINEMATIC) {
            body.target = null;
        }
        Sleep.wakeNeighbours(world, body);
        weigh(world, body);
        for (ColliderState collider : body.colliders) {
            review(world, collider);
        }
        setVelocity(world, body, body.vx, body.vy, body.vz);
        setAngularVelocity(world, body, body.wx, body.wy, body.wz);
        Sleep.wake(world, body);
    }

    /** Moves a body at once, and wakes it and what touched it. The quaternion is unit. It allocates nothing. */
    public static void setPose(
            WorldState world,
            BodyState body,
            double x,
            double y,
            double z,
            double qx,
            double qy,
            double qz,
            double qw) {
        body.x = x;
        body.y = y;
        body.z = z;
        body.qx = qx;
        body.qy = qy;
        body.qz = qz;
        body.qw = qw;
        Poses poses = Poses.local();
        poses.followOrigin(body);
        for (int at = 0; at < body.colliders.size(); at++) {
            ColliderState collider = body.colliders.get(at);
            if (collider.present && poses.refit(collider, world.settings, world.lastDt, body.kind == BodyKind.FIXED)) {
                world.broadPhase.changed(collider);
            }
        }
        world.version++;
        Sleep.wakeNeighbours(world, body);
        Sleep.wake(world, body);
    }

    /** Sets the velocity along the free axes, and wakes the body unless it is zero. A fixed body ignores it. */
    public static void setVelocity(WorldState world, BodyState body, double x, double y, double z) {
        int locked = body.kind == BodyKind.FIXED ? -1 : body.lockedAxes;
        body.vx = (locked & 1) == 0 ? x : 0;
        body.vy = (locked & 2) == 0 ? y : 0;
        body.vz = (locked & 4) == 0 ? z : 0;
        wakeUnlessZero(world, body, body.vx, body.vy, body.vz);
    }

    /** As {@link #setVelocity}. */
    public static void setAngularVelocity(WorldState world, BodyState body, double x, double y, double z) {
        int locked = body.kind == BodyKind.FIXED ? -1 : body.lockedAxes >> BodyState.FIRST_ANGULAR_AXIS;
        body.wx = (locked & 1) == 0 ? x : 0;
        body.wy = (locked & 2) == 0 ? y : 0;
        body.wz = (locked & 4) == 0 ? z : 0;
        wakeUnlessZero(world, body, body.wx, body.wy, body.wz);
    }

    /** Tells a kinematic body where to be after the next call that steps the world. It then stops. */
    public static void setTarget(WorldState world, BodyState body, Pose target) {
        body.target = target;
        Sleep.wake(world, body);
    }

    /** Adds a force at the centre and a torque to a dynamic body. Others ignore it. */
    public static void addForce(
            WorldState world,
            BodyState body,
            double x,
            double y,
            double z,
            double aboutX,
            double aboutY,
            double aboutZ) {
        if (body.isDynamic() && body.enabled) {
            body.forceX += x;
            body.forceY += y;
            body.forceZ += z;
            body.torqueX += aboutX;
            body.torqueY += aboutY;
            body.torqueZ += aboutZ;
            wakeUnlessZero(world, body, x, y, z);
            wakeUnlessZero(world, body, aboutX, aboutY, aboutZ);
        }
    }

    /** Applies an impulse at the centre and an angular impulse to a dynamic body. Others ignore it. */
    public static void applyImpulse(
            WorldState world,
            BodyState body,
            double x,
            double y,
            double z,
            double aboutX,
            double aboutY,
            double aboutZ) {
        setVelocity(
                world,
                body,
                body.vx + body.inverseMassX * x,
                body.vy + body.inverseMassY * y,
                body.vz + body.inverseMassZ * z);
        setAngularVelocity(
                world,
                body,
                body.wx + Rigid.dot(body.inverseXx, body.inverseXy, body.inverseXz, aboutX, aboutY, aboutZ),
                body.wy + Rigid.dot(body.inverseXy, body.inverseYy, body.inverseYz, aboutX, aboutY, aboutZ),
                body.wz + Rigid.dot(body.inverseXz, body.inverseYz, body.inverseZz, aboutX, aboutY, aboutZ));
    }

    private static void wakeUnlessZero(WorldState world, BodyState body, double x, double y, double z) {
        if (x != 0 || y != 0 || z != 0) {
            Sleep.wake(world, body);
        }
    }

    /** Adds a collider whose body, shape, offset, material, filters and flags are set. A sleeping body sleeps on. */
    public static void add(WorldState world, ColliderState collider) {
        collider.geometry.checkUsable();
        world.colliders.checkRoom(1);
        BodyState body = collider.body;
        measure(collider);
        MassProperties mass = body.isDynamic() && collider.enabled
                ? Masses.sum(List.of(body.mass, Masses.of(collider)), world.dimensions)
                : body.mass;
        Vec3 at = collider.offset.position();
        world.colliders.add(collider, body.id + Objects.hash(at.x(), at.y(), collider.radius, collider.userData));
        hold(world, collider.geometry, 1);
        if (body.id != Table.NONE) {
            body.colliders.add(collider);
        }
        if (body.kind == BodyKind.FIXED) {
            Poses.local().follow(collider);
        } else {
            setMass(body, mass);
        }
        review(world, collider);
    }

    public static void remove(WorldState world, ColliderState collider) {
        detach(world, collider);
        BodyState body = collider.body;
        if (body.colliders.remove(collider) && body.kind != BodyKind.FIXED) {
            weigh(world, body);
            Sleep.wake(world, body);
        }
    }

    /** Gives a collider another shape, or another pose in its body's space. */
    public static void reshape(WorldState world, ColliderState collider, Object shape, Geometry geometry, Pose offset) {
        geometry.checkUsable();
        hold(world, collider.geometry, -1);
        hold(world, geometry, 1);
        collider.shape = shape;
        collider.geometry = geometry;
        collider.offset = offset;
        measure(collider);
        Poses.local().follow(collider);
        revise(world, collider);
    }

    /** After a change to the collider's material, filters or flags. It wakes its body and what touched it. */
    public static void revise(WorldState world, ColliderState collider) {
        Sleep.wakeNeighbours(world, collider);
        if (collider.body.kind != BodyKind.FIXED) {
            weigh(world, collider.body);
            Sleep.wake(world, collider.body);
        }
        review(world, collider);
    }

    /** Adds a joint whose fields are set, and wakes its bodies. */
    public static void add(WorldState world, JointState joint) {
        world.joints.add(joint, 31 * joint.bodyA.id + joint.bodyB.id);
        joint.bodyA.joints.add(joint);
        joint.bodyB.joints.add(joint);
        revise(world, joint);
    }

    public static void remove(WorldState world, JointState joint) {
        joint.bodyA.joints.remove(joint.bodyA.joints.lastIndexOf(joint));
        joint.bodyB.joints.remove(joint.bodyB.joints.lastIndexOf(joint));
        world.joints.remove(joint);
        revise(world, joint);
    }

    /** After a change to whether a joint is enabled or allows contacts. It wakes its bodies. */
    public static void revise(WorldState world, JointState joint) {
        Sleep.wake(world, joint.bodyA);
        Sleep.wake(world, joint.bodyB);
        BodyState lesser = joint.bodyA.colliders.size() < joint.bodyB.colliders.size() ? joint.bodyA : joint.bodyB;
        for (int at = 0; at < lesser.colliders.size(); at++) {
            review(world, lesser.colliders.get(at));
        }
    }

    /** Sets what follows from a collider's shape and offset. */
    public static void measure(ColliderState collider) {
        Boxes.measure(collider);
        collider.offsetMatrix = null;
        if (!collider.offset.equals(Pose.IDENTITY)) {
            Rigid matrix = new Rigid();
            matrix.set(collider.offset);
            collider.offsetMatrix = matrix;
        }
    }

    /** Counts a shape in or out of those that each step checks. */
    public static void hold(WorldState world, Geometry geometry, int change) {
        if (geometry.memory().isPresent() || !geometry.children().isEmpty()) {
            world.perishable.merge(geometry, change, (had, more) -> had + more == 0 ? null : had + more);
        }
    }

    private static void weigh(WorldState world, BodyState body) {
        setMass(body, body.isDynamic() ? Masses.of(body, world.dimensions) : body.addedMass);
    }

    private static void setMass(BodyState body, MassProperties mass) {
        Masses.set(body, mass);
        Poses.local().followOrigin(body);
        for (ColliderState collider : body.colliders) {
            for (int at = 0; at < collider.pairs.count; at++) {
                collider.pairs.pairs[at].forget();
            }
        }
    }

    private static void detach(WorldState world, ColliderState collider) {
        Sleep.wakeNeighbours(world, collider);
        setPresent(world, collider, false);
        hold(world, collider.geometry, -1);
        world.colliders.remove(collider);
    }

    /** Brings a collider's place in the broad phase, and its pairs, in line with it. */
    private static void review(WorldState world, ColliderState collider) {
        Poses.local().refit(collider, world.settings, world.lastDt, true);
        setPresent(world, collider, collider.enabled && collider.body.enabled);
    }

    private static void setPresent(WorldState world, ColliderState collider, boolean present) {
        for (int at = collider.pairs.count - 1; at >= 0; at--) {
            PairState pair = collider.pairs.pairs[at];
            if (present && Pairing.allows(pair.a, pair.b) && pair.sensor == (pair.a.sensor || pair.b.sensor)) {
                Pairing.describe(pair);
                pair.forget();
            } else {
                Pairing.unlink(world, pair);
            }
        }
        if (present && collider.present) {
            world.broadPhase.changed(collider);
        } else if (present) {
            world.broadPhase.add(collider);
        } else if (collider.present) {
            world.broadPhase.remove(collider);
        }
        collider.present = present;
        world.pairsStale = true;
        world.version++;
    }
}
