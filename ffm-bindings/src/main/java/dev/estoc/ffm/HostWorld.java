package dev.estoc.ffm;

import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.WorldState;
import java.lang.foreign.MemorySegment;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code estoc_world} stands for: a world of either dimension, its lock, and its hold on its shapes' memory. The
 * glue locks it for each function that takes one. An object that keeps a world calls {@link #hold} for its own handle, and
 * {@link #read} or {@link #edit} round each use.
 */
final class HostWorld {
    static final Kind<HostWorld> WORLD = Kind.of("a world", HostWorld::hold);

    private final World spatial;
    private final @Nullable World2 planar;
    private final WorldState state;
    private final WorldLocks.Lock lock = new WorldLocks.Lock();
    private final WorldLocks alone;
    private final AtomicInteger holders = new AtomicInteger();

    /** What lets go of each shape. Between edits, the keys are those of the state's perishable shapes. */
    private final IdentityHashMap<Geometry, Runnable> shapes = new IdentityHashMap<>();

    private volatile long handle;

    private HostWorld(World spatial, @Nullable World2 planar) {
        this.spatial = spatial;
        this.planar = planar;
        state = Handles.state(spatial);
        holdShapes();
        alone = new WorldLocks(List.of(this));
    }

    /** Writes a handle to a new or restored world. Shapes made in a {@link ShapeMemory} are claimed if that is still open. */
    static void register(MemorySegment out, World world) {
        new HostWorld(world, null).register(out);
    }

    static void register(MemorySegment out, World2 world) {
        new HostWorld(Handles.spatial(world), world).register(out);
    }

    private void register(MemorySegment out) {
        handle = dev.estoc.ffm.Handles.add(WORLD, this);
        Outputs.int64(out, handle);
    }

    /** The world, or in 2D the one that it wraps. */
    World spatial() {
        return spatial;
    }

    World2 planar() {
        return Objects.requireNonNull(checkDimensions("world", 2).planar);
    }

    int dimensions() {
        return state.dimensions;
    }

    long handle() {
        return handle;
    }

    WorldState state() {
        return state;
    }

    WorldLocks.Lock lock() {
        return lock;
    }

    /** Refuses a world of other dimensions than these, unless they are 0. */
    HostWorld checkDimensions(String name, int wanted) {
        if (wanted != 0 && wanted != state.dimensions) {
            throw new dev.estoc.ffm.Handles.InvalidHandleException(
                    name + " must be a " + wanted + "D world, but is a " + state.dimensions + "D one");
        }
        return this;
    }

    WorldLocks.Turn read() {
        return alone.read();
    }

    WorldLocks.Turn edit() {
        return alone.edit();
    }

    /** Keeps the world's shapes, and returns what lets go of them. The caller must have a hold or a lease already. */
    Runnable hold() {
        holders.incrementAndGet();
        return () -> {
            if (holders.decrementAndGet() == 0) {
                shapes.values().forEach(Runnable::run);
                shapes.clear();
            }
        };
    }

    /** Returns the default definition of a collider that is about to be added, and holds its shape. */
    ColliderDefinition colliderOf(Shape shape) {
        return colliderOf(shape, Geometry.of(shape));
    }

    ColliderDefinition colliderOf(Shape2 shape) {
        return colliderOf(shape, Geometry2.of(shape));
    }

    private ColliderDefinition colliderOf(Object shape, Geometry geometry) {
        if (geometry.memory().isPresent() || !geometry.children().isEmpty()) {
            shapes.computeIfAbsent(geometry, ShapeMemory::hold);
        }
        return Handles.definition(shape, geometry);
    }

    /** Holds all the shapes that it has. An edit must call this if it gives the world one but by {@link #colliderOf}. */
    void holdShapes() {
        state.perishable.keySet().forEach(shape -> shapes.computeIfAbsent(shape, ShapeMemory::hold));
    }

    /** Lets go of the shapes that it no longer has, at the end of an edit. */
    void dropShapes() {
        if (shapes.size() > state.perishable.size()) {
            List<Geometry> gone = shapes.keySet().stream()
                    .filter(shape -> !state.perishable.containsKey(shape))
                    .toList();
            gone.forEach(shape -> Objects.requireNonNull(shapes.remove(shape)).run());
        }
    }
}
