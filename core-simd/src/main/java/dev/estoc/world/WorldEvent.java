package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.world.handle.Ref;
import dev.estoc.world.state.EventLog;
import dev.estoc.world.state.Table;
import java.util.Optional;

/**
 * Something that happened in a world. What it names may have been removed since, so that its handles are stale: they still
 * equal those that the user holds.
 */
public final class WorldEvent {
    private final World world;
    private final EventKind kind;
    private final long[] ids;
    private final long[] bodyIds;
    private final long[] userData;
    private final Vec3 force;

    WorldEvent(World world, int event) {
        EventLog log = world.state.events;
        this.world = world;
        kind = log.kind(event);
        ids = new long[] {log.id(event, 0), log.id(event, 1)};
        bodyIds = new long[] {log.bodyId(event, 0), log.bodyId(event, 1)};
        userData = new long[] {log.userData(event, 0), log.userData(event, 1)};
        force = new Vec3(log.force(event, 0), log.force(event, 1), log.force(event, 2));
    }

    /** Returns the world in which it happened. */
    public World world() {
        return world;
    }

    /** Returns what happened. */
    public EventKind kind() {
        return kind;
    }

    /**
     * Returns the sensor, or of two solid colliders the one that was added first.
     *
     * @throws IllegalStateException if the event is of a body or a joint
     */
    public Collider colliderA() {
        return collider(0);
    }

    /**
     * Returns the other collider.
     *
     * @throws IllegalStateException if the event is of a body or a joint
     */
    public Collider colliderB() {
        return collider(1);
    }

    /** Returns the joint that broke. An event of another kind throws {@link IllegalStateException}. */
    public Joint joint() {
        if (kind != EventKind.JOINT_BROKEN) {
            throw new IllegalStateException("a " + kind + " event names no joint: check its kind first");
        }
        return new Joint(world, new Ref<>(world.state, world.state.joints, ids[0]));
    }

    /** Returns the body of the first collider, or the body that was set aside. */
    public Optional<Body> bodyA() {
        return body(kind == EventKind.BODY_SET_ASIDE ? ids[0] : bodyIds[0]);
    }

    /** Returns the body of the second collider. */
    public Optional<Body> bodyB() {
        return body(bodyIds[1]);
    }

    /** Returns the user's number that the first collider, or the body or the joint, had at the time. */
    public long userDataA() {
        return userData[0];
    }

    /** Returns the user's number that the second collider had at the time. */
    public long userDataB() {
        return userData[1];
    }

    /** Returns the force on the second collider for {@link EventKind#CONTACT_FORCE}. */
    public Vec3 force() {
        return force;
    }

    @Override
    public String toString() {
        return kind + " of " + ids[0] + (ids[1] == Table.NONE ? "" : " and " + ids[1]);
    }

    private Collider collider(int side) {
        if (kind == EventKind.BODY_SET_ASIDE || kind == EventKind.JOINT_BROKEN) {
            throw new IllegalStateException("a " + kind + " event names no collider: check its kind first");
        }
        return new Collider(world, new Ref<>(world.state, world.state.colliders, ids[side]));
    }

    private Optional<Body> body(long id) {
        return id == Table.NONE
                ? Optional.empty()
                : Optional.of(new Body(world, new Ref<>(world.state, world.state.bodies, id)));
    }
}
