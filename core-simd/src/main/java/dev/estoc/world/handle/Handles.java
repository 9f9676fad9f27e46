package dev.estoc.world.handle;

import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.Collider2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Body;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.Scene;
import dev.estoc.world.World;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;

/**
 * The engine's way between the public types and the states behind them, which the exported API does not show. A type of the
 * plane wraps its namesake of space, which then stands on a state of two dimensions and does all the checking.
 */
public final class Handles {
    private static final MethodHandle STATE = field(Scene.class, "state", WorldState.class);
    private static final MethodHandle BODY_REF = field(Body.class, "ref", Ref.class);
    private static final MethodHandle COLLIDER_REF = field(Collider.class, "ref", Ref.class);
    private static final MethodHandle IN_WORLD = field(World2.class, "spatial", World.class);
    private static final MethodHandle IN_BODY = field(Body2.class, "spatial", Body.class);
    private static final MethodHandle IN_COLLIDER = field(Collider2.class, "spatial", Collider.class);
    private static final MethodHandle WORLD = maker(World.class, WorldState.class);
    private static final MethodHandle WORLD2 = maker(World2.class, World.class);
    private static final MethodHandle BODY = maker(Body.class, World.class, Ref.class);
    private static final MethodHandle BODY2 = maker(Body2.class, World2.class, Body.class);
    private static final MethodHandle COLLIDER = maker(Collider.class, World.class, Ref.class);
    private static final MethodHandle COLLIDER2 = maker(Collider2.class, World2.class, Collider.class);
    private static final MethodHandle DEFINITION = maker(ColliderDefinition.class, Object.class, Geometry.class);

    private Handles() {}

    public static WorldState state(Scene world) {
        return (WorldState) call(STATE, world);
    }

    public static WorldState state(World2 world) {
        return state(spatial(world));
    }

    /** The state of a body, in its own world. It throws IllegalStateException if the handle is stale. */
    public static BodyState state(Body body) {
        return ref(body).read();
    }

    public static ColliderState state(Collider collider) {
        return ref(collider).read();
    }

    /** The state of a body that is a world's argument. It throws IllegalArgumentException if it is stale or foreign. */
    public static BodyState state(WorldState world, Body body, String name) {
        return ref(Objects.requireNonNull(body, name)).in(world, world.bodies, name);
    }

    public static ColliderState state(WorldState world, Collider collider, String name) {
        return ref(Objects.requireNonNull(collider, name)).in(world, world.colliders, name);
    }

    @SuppressWarnings("unchecked")
    public static Ref<BodyState> ref(Body body) {
        return (Ref<BodyState>) call(BODY_REF, body);
    }

    @SuppressWarnings("unchecked")
    public static Ref<ColliderState> ref(Collider collider) {
        return (Ref<ColliderState>) call(COLLIDER_REF, collider);
    }

    public static World spatial(World2 world) {
        return (World) call(IN_WORLD, world);
    }

    public static Body spatial(Body2 body) {
        return (Body) call(IN_BODY, body);
    }

    public static Collider spatial(Collider2 collider) {
        return (Collider) call(IN_COLLIDER, collider);
    }

    /** Makes the one world of a state, of either dimension. A restore sets {@link WorldState#restored}. */
    public static World world(WorldState state) {
        return (World) call(WORLD, state);
    }

    public static World2 planar(World world) {
        return (World2) call(WORLD2, world);
    }

    public static Body2 planar(World2 world, Body body) {
        return (Body2) call(BODY2, world, body);
    }

    public static Collider2 planar(World2 world, Collider collider) {
        return (Collider2) call(COLLIDER2, world, collider);
    }

    public static Body body(World world, BodyState body) {
        WorldState state = state(world);
        return (Body) call(BODY, world, new Ref<>(state, state.bodies, body));
    }

    public static Body2 body(World2 world, BodyState body) {
        return planar(world, body(spatial(world), body));
    }

    public static Collider collider(World world, ColliderState collider) {
        WorldState state = state(world);
        return (Collider) call(COLLIDER, world, new Ref<>(state, state.colliders, collider));
    }

    public static Collider2 collider(World2 world, ColliderState collider) {
        return planar(world, collider(spatial(world), collider));
    }

    /** The default definition of a collider with a {@code Shape} or a {@code Shape2}. */
    public static ColliderDefinition definition(Object shape, Geometry geometry) {
        return (ColliderDefinition) call(DEFINITION, shape, geometry);
    }

    private static MethodHandle field(Class<?> owner, String name, Class<?> type) {
        try {
            return erase(
                    MethodHandles.privateLookupIn(owner, MethodHandles.lookup()).findGetter(owner, name, type));
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(owner + " has no " + name, failure);
        }
    }

    private static MethodHandle maker(Class<?> owner, Class<?>... parameters) {
        try {
            return erase(MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .findConstructor(owner, MethodType.methodType(void.class, parameters)));
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(owner + " lacks a constructor", failure);
        }
    }

    /** Gives every handle one type, which takes two objects. */
    private static MethodHandle erase(MethodHandle handle) {
        MethodHandle erased = handle.asType(handle.type().generic());
        return handle.type().parameterCount() == 2 ? erased : MethodHandles.dropArguments(erased, 1, Object.class);
    }

    private static Object call(MethodHandle handle, Object only) {
        return call(handle, only, only);
    }

    private static Object call(MethodHandle handle, Object first, Object second) {
        try {
            return (Object) handle.invokeExact(first, second);
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw new LinkageError("a constructor threw a checked exception", impossible);
        }
    }
}
