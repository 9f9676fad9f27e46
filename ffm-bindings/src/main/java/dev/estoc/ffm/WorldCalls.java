package dev.estoc.ffm;

import dev.estoc.Progress;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions named {@code estoc_world_*}. Those with no twin in {@link World2Calls} serve both dimensions. */
final class WorldCalls {
    private WorldCalls() {}

    static void create(Vec3 gravity, MemorySegment world) {
        HostWorld.register(world, new World(gravity));
    }

    static void dimensions(HostWorld world, MemorySegment dimensions) {
        Outputs.int32(dimensions, world.dimensions());
    }

    static void gravity(HostWorld world, MemorySegment gravity) {
        Outputs.vec3(gravity, world.spatial().gravity());
    }

    static void setGravity(HostWorld world, Vec3 gravity) {
        world.spatial().setGravity(gravity);
    }

    static void getSettings(HostWorld world, MemorySegment settings) {
        WorldOutputs.settings(settings, world.spatial().settings());
    }

    static void setSettings(HostWorld world, WorldSettings settings) {
        world.spatial().setSettings(settings);
    }

    static void step(HostWorld world, double dt, int steps, Progress progress) {
        world.spatial().step(dt, steps, progress);
    }

    static void stepCount(HostWorld world, MemorySegment count) {
        Outputs.int64(count, world.spatial().stepCount());
    }

    static void bodyCount(HostWorld world, MemorySegment count) {
        Outputs.int64(count, world.spatial().bodyCount());
    }

    static void colliderCount(HostWorld world, MemorySegment count) {
        Outputs.int64(count, world.spatial().colliderCount());
    }

    static void bodies(HostWorld world, MemorySegment bodies) {
        WorldOutputs.ids(bodies, world.spatial().bodies(), Body::id);
    }

    static void colliders(HostWorld world, MemorySegment colliders) {
        WorldOutputs.ids(colliders, world.spatial().colliders(), Collider::id);
    }

    static void bodyAt(HostWorld world, int row, MemorySegment body) {
        Outputs.int64(body, world.spatial().bodyAt(row).id());
    }

    static void colliderAt(HostWorld world, int row, MemorySegment collider) {
        Outputs.int64(collider, world.spatial().colliderAt(row).id());
    }

    static void hasBody(HostWorld world, long id, MemorySegment found) {
        Outputs.bool(found, world.state().bodies.find(id) != null);
    }

    static void hasCollider(HostWorld world, long id, MemorySegment found) {
        Outputs.bool(found, world.state().colliders.find(id) != null);
    }

    static void removeBody(HostWorld world, Body body) {
        world.spatial().remove(body);
    }

    static void removeCollider(HostWorld world, Collider collider) {
        world.spatial().remove(collider);
    }

    static void readBodies(HostWorld world, WorldInputs.Columns buffers) {
        world.spatial().readBodies(buffers.buffers());
    }

    static void writeBodies(HostWorld world, WorldInputs.Columns buffers) {
        world.spatial().writeBodies(buffers.buffers());
    }

    static void events(HostWorld world, MemorySegment events) {
        WorldOutputs.events(events, List.of(world));
    }

    static void contacts(HostWorld world, MemorySegment manifolds, MemorySegment points) {
        WorldOutputs.contacts(manifolds, points, world.spatial().contacts());
    }

    static void addCollider(
            HostWorld world, Shape shape, UnaryOperator<ColliderDefinition> definition, MemorySegment collider) {
        Outputs.int64(
                collider,
                world.spatial()
                        .addCollider(definition.apply(world.colliderOf(shape)))
                        .id());
    }

    static void addBody(
            HostWorld world,
            BodyDefinition definition,
            @Nullable Shape shape,
            UnaryOperator<ColliderDefinition> collider,
            MemorySegment body) {
        Outputs.int64(
                body,
                world.spatial()
                        .addBody(definition, oneOrNone(world, shape, collider))
                        .id());
    }

    static void addBodies(
            HostWorld world,
            BodyDefinition definition,
            @Nullable Shape shape,
            UnaryOperator<ColliderDefinition> collider,
            WorldInputs.Columns buffers,
            int count,
            MemorySegment bodies) {
        new NewBodies(world, buffers, count).add(definition, oneOrNone(world, shape, collider), bodies);
    }

    private static ColliderDefinition[] oneOrNone(
            HostWorld world, @Nullable Shape shape, UnaryOperator<ColliderDefinition> collider) {
        return shape == null
                ? new ColliderDefinition[0]
                : new ColliderDefinition[] {collider.apply(world.colliderOf(shape))};
    }
}
