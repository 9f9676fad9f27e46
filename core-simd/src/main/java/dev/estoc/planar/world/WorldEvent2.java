package dev.estoc.planar.world;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.EventKind;
import dev.estoc.world.WorldEvent;
import java.util.Optional;

/**
 * Something that happened in a world. What it names may have been removed since, so that its handles are stale: they still
 * equal those that the user holds.
 */
public final class WorldEvent2 {
    private final World2 world;
    final WorldEvent spatial;

    WorldEvent2(World2 world, WorldEvent spatial) {
        this.world = world;
        this.spatial = spatial;
    }

    /** Returns the world in which it happened. */
    public World2 world() {
        return world;
    }

    /** Returns what happened. */
    public EventKind kind() {
        return spatial.kind();
    }

    /**
     * Returns the sensor, or of two solid colliders the one that was added first.
     *
     * @throws IllegalStateException if the event is of a body or a joint
     */
    public Collider2 colliderA() {
        return world.handle(spatial.colliderA());
    }

    /**
     * Returns the other collider.
     *
     * @throws IllegalStateException if the event is of a body or a joint
     */
    public Collider2 colliderB() {
        return world.handle(spatial.colliderB());
    }

    /** Returns the joint that broke. An event of another kind throws {@link IllegalStateException}. */
    public Joint2 joint() {
        return world.handle(spatial.joint());
    }

    /** Returns the body of the first collider, or the body that was set aside. */
    public Optional<Body2> bodyA() {
        return spatial.bodyA().map(world::handle);
    }

    /** Returns the body of the second collider. */
    public Optional<Body2> bodyB() {
        return spatial.bodyB().map(world::handle);
    }

    /** Returns the user's number that the first collider, or the body or the joint, had at the time. */
    public long userDataA() {
        return spatial.userDataA();
    }

    /** Returns the user's number that the second collider had at the time. */
    public long userDataB() {
        return spatial.userDataB();
    }

    /** Returns the force on the second collider for {@link EventKind#CONTACT_FORCE}. */
    public Vec2 force() {
        return Flat.drop(spatial.force());
    }

    @Override
    public String toString() {
        return spatial.toString();
    }
}
