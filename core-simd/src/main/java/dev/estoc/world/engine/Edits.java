package dev.estoc.world.engine;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a world's bodies, joints and settings between steps. Each keeps the world whole: poses, boxes, masses, pairs
 * and sleep follow at once. The arguments must be valid, and the entities of this world.
 */
public final class Edits {
    private Edits() {}

    /** Adds a body whose kind, origin, rotation, velocities, flags and added mass are set, with the colliders that it lists. */
    public static void add(WorldState world, BodyState body, boolean awake) {
        world.bodies.checkRoom(1);
        world.colliders.checkRoom(body.colliders.size());
        prepare(world, body);
        enter(world, body, awake);
    }

    /** The part of adding a body that can fail. It leaves the world alone. */
    static void prepare(WorldState world, BodyState body) {
        body.colliders.forEach(ColliderEdits::prepare);
        body.mass = Masses.inSteps(body, body.kind, body.addedMass, world.dimensions);
    }

    static void enter(WorldState world, BodyState body, boolean awake) {
        world.bodies.add(body, Objects.hash(body.x, body.y, body.z, body.vx, body.vy, body.qw, body.userData));
        body.colliders.forEach(collider -> ColliderEdits.enter(world, collider));
        reconfigure(world, body);
        if (!awake) {
            Sleep.rest(world, body);
        }
    }

    /** Removes a body with its colliders and joints. */
    public static void remove(WorldState world, BodyState body) {
        List.copyOf(body.joints).reversed().forEach(joint -> remove(world, joint));
        body.colliders.forEach(collider -> ColliderEdits.detach(world, collider));
        body.colliders.clear();
        Sleep.suspend(world, body);
        world.bodies.remove(body);
        if (world.awake.size() > 2 * world.bodies.size()) {
            // Only a step tidies this list otherwise, and a world that is only queried takes none.
            world.awake.removeIf(listed -> !listed.awake);
        }
    }

    public static void setKind(WorldState world, BodyState body, BodyKind kind) {
        if (kind != body.kind) {
            body.mass = Masses.inSteps(body, kind, body.addedMass, world.dimensions);
            body.kind = kind;
            reconfigure(world, body);
        }
    }

    public static void setAddedMass(WorldState world, BodyState body, MassProperties addedMass) {
        body.mass = Masses.inSteps(body, body.kind, addedMass, world.dimensions);
        body.addedMass = addedMass;
        reconfigure(world, body);
    }

    public static void setLockedAxes(WorldState world, BodyState body, int axes) {
        body.lockedAxes = axes;
        reconfigure(world, body);
    }

    public static void setEnabled(WorldState world, BodyState body, boolean enabled) {
        if (enabled != body.enabled) {
            body.enabled = enabled;
            reconfigure(world, body);
        }
    }

    /** After a change to the kind, the locked axes, the mass or whether the body is enabled. It wakes the body. */
    public static void reconfigure(WorldState world, BodyState body) {
        body.lockedAxes |= world.missingAxes();
        world.jointsStale = true;
        if (body.kind == BodyKind.FIXED) {
            Sleep.rest(world, body);
        } else if (!body.enabled) {
            Sleep.suspend(world, body);
        }
        world.awakeStale |= body.awake;
        if (body.kind != BodyKind.KINEMATIC) {
            body.target = null;
        } else if (!body.enabled) {
            cancelTarget(body);
        }
        if (!body.isDynamic() || !body.enabled) {
            body.clearForces();
        }
        Sleep.wakeNeighbours(world, body);
        Masses.set(body, body.mass);
        Poses.local().followOrigin(body);
        setVelocity(world, body, body.vx, body.vy, body.vz);
        setAngularVelocity(world, body, body.wx, body.wy, body.wz);
        body.colliders.forEach(collider -> ColliderEdits.review(world, collider));
        world.pairsStale = true;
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
        cancelTarget(body);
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
        if (body.enabled) {
            body.target = target;
            Sleep.wake(world, body);
        }
    }

    /** Stops a body that was following a target, since its velocities were only the way there. */
    public static void cancelTarget(BodyState body) {
        if (body.target != null) {
            body.target = null;
            body.vx = body.vy = body.vz = 0;
            body.wx = body.wy = body.wz = 0;
        }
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
        if (!body.isDynamic() || !body.enabled) {
            return;
        }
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
        world.jointsStale = true;
        Sleep.wake(world, joint.bodyA);
        Sleep.wake(world, joint.bodyB);
        BodyState lesser = joint.bodyA.colliders.size() < joint.bodyB.colliders.size() ? joint.bodyA : joint.bodyB;
        for (int at = 0; at < lesser.colliders.size(); at++) {
            ColliderEdits.review(world, lesser.colliders.get(at));
        }
        world.pairsStale = true;
    }

    public static void setGravity(WorldState world, Vec3 gravity) {
        Settings settings = world.settings;
        if (gravity.x() != settings.gravityX || gravity.y() != settings.gravityY || gravity.z() != settings.gravityZ) {
            wakeAll(world);
        }
        settings.gravityX = gravity.x();
        settings.gravityY = gravity.y();
        settings.gravityZ = gravity.z();
    }

    /** Takes all of some settings but their gravity. */
    public static void tune(WorldState world, Settings settings) {
        boolean rescaled = settings.lengthUnit != world.settings.lengthUnit;
        if (rescaled || (world.settings.sleep && !settings.sleep)) {
            wakeAll(world);
        }
        world.settings.tuneLike(settings);
        if (rescaled) {
            world.colliders.rows().forEach(collider -> ColliderEdits.review(world, collider));
        }
    }

    /** Sets or removes the hook. Without one, what the last hook ignored collides again. */
    public static void setHook(WorldState world, @Nullable Consumer<PairState> hook) {
        if (world.hook != null && hook == null) {
            for (ColliderState collider : world.colliders.rows()) {
                for (int at = 0; collider.hooked && at < collider.pairs.count; at++) {
                    collider.pairs.pairs[at].ignored = false;
                    Sleep.wake(world, collider.pairs.pairs[at].bodyA);
                    Sleep.wake(world, collider.pairs.pairs[at].bodyB);
                }
            }
            world.pairsStale = true;
        }
        world.hook = hook;
    }

    private static void wakeAll(WorldState world) {
        for (BodyState body : world.bodies.rows()) {
            if (body.isDynamic()) {
                body.restTime = 0;
                Sleep.rouse(world, body);
            }
        }
    }
}
