package dev.estoc.ffm;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import java.lang.foreign.MemorySegment;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions named {@code estoc_world2_*}. */
final class World2Calls {
    private World2Calls() {}

    static void create(Vec2 gravity, MemorySegment world) {
        HostWorld.register(world, new World2(gravity));
    }

    static void gravity(HostWorld world, MemorySegment gravity) {
        PlanarOutputs.vec2(gravity, world.planar().gravity());
    }

    static void setGravity(HostWorld world, Vec2 gravity) {
        world.planar().setGravity(gravity);
    }

    static void addCollider(
            HostWorld world, Shape2 shape, UnaryOperator<ColliderDefinition> definition, MemorySegment collider) {
        Outputs.int64(
                collider,
                world.spatial()
                        .addCollider(definition.apply(world.colliderOf(shape)))
                        .id());
    }

    static void addBody(
            HostWorld world,
            BodyDefinition definition,
            @Nullable Shape2 shape,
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
            @Nullable Shape2 shape,
            UnaryOperator<ColliderDefinition> collider,
            WorldInputs.Columns buffers,
            int count,
            MemorySegment bodies) {
        new NewBodies(world, buffers, count).add(definition, oneOrNone(world, shape, collider), bodies);
    }

    private static ColliderDefinition[] oneOrNone(
            HostWorld world, @Nullable Shape2 shape, UnaryOperator<ColliderDefinition> collider) {
        return shape == null
                ? new ColliderDefinition[0]
                : new ColliderDefinition[] {collider.apply(world.colliderOf(shape))};
    }
}
