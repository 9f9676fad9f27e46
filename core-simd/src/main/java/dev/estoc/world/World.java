package dev.estoc.world;

import dev.estoc.Progress;
import dev.estoc.math.Vec3;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Shape;
import dev.estoc.world.debug.Sketch;
import dev.estoc.world.engine.Bulk;
import dev.estoc.world.engine.ColliderEdits;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.engine.Stepper;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.handle.Ref;
import dev.estoc.world.joint.JointEdits;
import dev.estoc.world.snapshot.Snapshots;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rigid bodies, their colliders and their joints. Worlds never affect each other. Any number of threads may read and query
 * one at once, but a step or a change must have it to itself. A call that refuses its arguments changes nothing.
 */
public final class World extends Scene {
    private @Nullable Stepper stepper;
    private @Nullable ContactEditor editor;

    /** Makes an empty world with the default settings, in which gravity is 9.81 down the y axis. */
    public World() {
        this(new WorldState(3));
    }

    /** Makes an empty world with the default settings. */
    public World(Vec3 gravity) {
        this(gravity, WorldSettings.DEFAULT);
    }

    /** Makes an empty world. */
    public World(Vec3 gravity, WorldSettings settings) {
        this();
        setGravity(gravity);
        setSettings(settings);
    }

    World(WorldState state) {
        super(state);
    }

    /** Returns the acceleration of a free body. */
    public Vec3 gravity() {
        return new Vec3(state.settings.gravityX, state.settings.gravityY, state.settings.gravityZ);
    }

    /** Sets the acceleration of a free body. A change wakes all bodies. */
    public void setGravity(Vec3 gravity) {
        state.checkEditable();
        Edits.setGravity(state, Ranges.finite("gravity", gravity));
    }

    /** Returns how it steps. */
    public WorldSettings settings() {
        return new WorldSettings(state.settings, state.threads);
    }

    /** Changes how it steps. Switching sleep off, or changing the length unit, wakes all bodies. */
    public void setSettings(WorldSettings settings) {
        state.checkEditable();
        Edits.tune(state, settings.values);
        state.threads = settings.threads();
    }

    /** Adds a body with any number of colliders. */
    public Body addBody(BodyDefinition definition, ColliderDefinition... colliders) {
        state.checkEditable();
        BodyState body = definition.model.copy();
        for (ColliderDefinition collider : colliders) {
            body.colliders.add(collider.model.copy(body));
        }
        Edits.add(state, body, definition.awake);
        return handle(body);
    }

    /** Adds a body with one collider, which has the defaults of {@link ColliderDefinition#of}. */
    public Body addBody(BodyDefinition definition, Shape shape) {
        return addBody(definition, ColliderDefinition.of(shape));
    }

    /** Adds a collider without a body, which stays where its local pose puts it. */
    public Collider addCollider(ColliderDefinition definition) {
        state.checkEditable();
        return add(definition.model.copy(state.ground));
    }

    /** Joins two bodies as they lie now, and wakes them. Either may be null, for the world itself. */
    public Joint addJoint(@Nullable Body bodyA, @Nullable Body bodyB, JointDefinition definition) {
        return handle(JointEdits.add(state, bodyA, bodyB, definition.plan));
    }

    /** Removes a body with its colliders and joints, and wakes what rested on it. */
    public void remove(Body body) {
        state.checkEditable();
        Edits.remove(state, body.ref.in(state, state.bodies, "body"));
    }

    /** Removes a collider, and wakes what touched it. */
    public void remove(Collider collider) {
        state.checkEditable();
        ColliderEdits.remove(state, collider.ref.in(state, state.colliders, "collider"));
    }

    /** Removes a joint, and wakes its bodies. */
    public void remove(Joint joint) {
        state.checkEditable();
        Edits.remove(state, joint.ref.in(state, state.joints, "joint"));
    }

    /** Returns the number of bodies. */
    public int bodyCount() {
        return state.bodies.size();
    }

    /** Returns the number of colliders. */
    public int colliderCount() {
        return state.colliders.size();
    }

    /** Returns the bodies that it has now, in the order added. */
    public List<Body> bodies() {
        return state.bodies.rows().stream().map(this::handle).toList();
    }

    /** Returns the colliders that it has now, in the order added. */
    public List<Collider> colliders() {
        return state.colliders.rows().stream().map(this::handle).toList();
    }

    /** Returns the body with an id, or throws {@link IllegalArgumentException}. */
    public Body body(long id) {
        return handle(state.bodies.get(id));
    }

    /** Returns a restored world's own handle to a body of its original. */
    public Body body(Body original) {
        return handle(original.ref.in(state, state.bodies, "body"));
    }

    /** Returns the body in a row. */
    public Body bodyAt(int row) {
        return handle(state.bodies.at(row));
    }

    /** Returns the collider with an id, or throws {@link IllegalArgumentException}. */
    public Collider collider(long id) {
        return handle(state.colliders.get(id));
    }

    /** Returns a restored world's own handle to a collider of its original. */
    public Collider collider(Collider original) {
        return handle(original.ref.in(state, state.colliders, "collider"));
    }

    /** Returns the collider in a row, as batches name it. */
    public Collider colliderAt(int row) {
        return handle(state.colliders.at(row));
    }

    /** Returns the number of joints, broken ones included. */
    public int jointCount() {
        return state.joints.size();
    }

    /** Returns the joints that it has now, in the order added. */
    public List<Joint> joints() {
        return state.joints.rows().stream().map(this::handle).toList();
    }

    /** Returns the joint with an id, or throws {@link IllegalArgumentException}. */
    public Joint joint(long id) {
        return handle(state.joints.get(id));
    }

    /** Returns a restored world's own handle to a joint of its original. */
    public Joint joint(Joint original) {
        return handle(original.ref.in(state, state.joints, "joint"));
    }

    /** Returns the joint in a row. */
    public Joint jointAt(int row) {
        return handle(state.joints.at(row));
    }

    /** Copies the state of all bodies into buffers. */
    public void readBodies(BodyBuffers buffers) {
        Bulk.read(new WorldState[] {state}, buffers.columns);
    }

    /** Sets the state of all bodies from buffers, as their setters would. A body whose state stays the same sleeps on. */
    public void writeBodies(BodyBuffers buffers) {
        Bulk.write(new WorldState[] {state}, buffers.columns);
    }

    /** Advances by so many seconds. A world does best with the same short time in each step, such as 1/60. */
    public void step(double dt) {
        step(dt, 1);
    }

    /** Takes several steps. Forces act through all of them, and the events of all are kept. No steps do nothing. */
    public void step(double dt, int steps) {
        step(dt, steps, Progress.NONE);
    }

    /**
     * Takes several steps, and asks between them whether to go on. A cancelled call ends as if it had been for the steps that
     * it took, and throws {@link java.util.concurrent.CancellationException}.
     */
    public void step(double dt, int steps, Progress progress) {
        Ranges.checkStep(dt, steps);
        Objects.requireNonNull(progress, "progress");
        state.checkEditable();
        if (steps > 0) {
            armHook();
            try {
                stepper().step(dt, steps, progress);
            } catch (CancellationException cancelled) {
                raiseHookFailure();
                throw cancelled;
            }
            raiseHookFailure();
        }
    }

    /** Returns the number of steps taken. */
    public long stepCount() {
        return state.steps;
    }

    /** Returns what happened in the last call that stepped, and in the changes that came before that call, in order. */
    public List<WorldEvent> events() {
        return IntStream.range(0, state.events.published())
                .mapToObj(event -> new WorldEvent(this, event))
                .toList();
    }

    /** Returns all the contacts as the last step left them, each with the collider that was added earlier first. */
    public List<ContactManifold> contacts() {
        return Contacts.of(this, state.colliders.rows(), true);
    }

    /** Sets what filters and changes the contacts of hooked colliders, or with null removes it. Snapshots do not hold it. */
    public void setContactHook(@Nullable ContactHook hook) {
        state.checkEditable();
        editor = hook == null ? null : new ContactEditor(this, hook);
        Edits.setHook(state, editor == null ? null : editor::show);
    }

    /**
     * Returns all that the world is but its contact hook and its thread limit, with a version and a checksum.
     *
     * @throws dev.estoc.shape.UnsavableShapeException if a collider's shape holds a support function
     */
    public byte[] snapshot() {
        return Snapshots.write(state);
    }

    /**
     * Makes a world from a snapshot. It goes on bit for bit as its original would, and takes that one's ids and handles.
     *
     * @throws IllegalArgumentException if the data is truncated, damaged, of a later release, or of a 2D world
     */
    public static World restore(byte[] data) {
        return new World(Snapshots.read(data, 3, BuildOptions.DEFAULT));
    }

    /** Returns lines that draw the world: those of the given kinds, or with none given, all but the boxes. */
    public DebugLines debugLines(LineKind... kinds) {
        Set<LineKind> wanted =
                kinds.length == 0 ? EnumSet.complementOf(EnumSet.of(LineKind.BOX)) : EnumSet.of(kinds[0], kinds);
        return new DebugLines(Sketch.of(this, wanted));
    }

    @Override
    public String toString() {
        return "World[" + bodyCount() + " bodies, " + colliderCount() + " colliders]";
    }

    Body handle(BodyState body) {
        return new Body(this, new Ref<>(state, state.bodies, body));
    }

    Joint handle(JointState joint) {
        return new Joint(this, new Ref<>(state, state.joints, joint));
    }

    Collider handle(ColliderState collider) {
        return new Collider(this, new Ref<>(state, state.colliders, collider));
    }

    Collider add(ColliderState collider) {
        ColliderEdits.add(state, collider);
        return handle(collider);
    }

    /** It is made on first use, so that a world that is only queried never has one. */
    Stepper stepper() {
        if (stepper == null) {
            stepper = new Stepper(state);
        }
        return stepper;
    }

    void armHook() {
        if (editor != null) {
            editor.arm();
        }
    }

    void raiseHookFailure() {
        if (editor != null) {
            editor.raiseFailure();
        }
    }
}
