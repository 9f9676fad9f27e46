package dev.estoc.planar.world;

import dev.estoc.Progress;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.Body;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.DebugLines;
import dev.estoc.world.Joint;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import dev.estoc.world.WorldEvent;
import dev.estoc.world.WorldSettings;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.joint.JointEdits;
import dev.estoc.world.snapshot.Snapshots;
import dev.estoc.world.state.WorldState;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rigid bodies, their colliders and their joints. Worlds never affect each other. Any number of threads may read and query
 * one at once, but a step or a change must have it to itself. A call that refuses its arguments changes nothing.
 */
public final class World2 extends Scene2 {
    final World spatial;

    /** Makes an empty world with the default settings, in which gravity is 9.81 down the y axis. */
    public World2() {
        this(Handles.world(new WorldState(2)));
    }

    /** Makes an empty world with the default settings. */
    public World2(Vec2 gravity) {
        this(gravity, WorldSettings.DEFAULT);
    }

    /** Makes an empty world. */
    public World2(Vec2 gravity, WorldSettings settings) {
        this();
        setGravity(gravity);
        setSettings(settings);
    }

    World2(World spatial) {
        super(Handles.state(spatial));
        this.spatial = spatial;
    }

    /** Returns the acceleration of a free body. */
    public Vec2 gravity() {
        return Flat.drop(spatial.gravity());
    }

    /** Sets the acceleration of a free body. A change wakes all bodies. */
    public void setGravity(Vec2 gravity) {
        spatial.setGravity(Flat.lift(gravity));
    }

    /** Returns how it steps. */
    public WorldSettings settings() {
        return spatial.settings();
    }

    /** Changes how it steps. Switching sleep off, or changing the length unit, wakes all bodies. */
    public void setSettings(WorldSettings settings) {
        spatial.setSettings(settings);
    }

    /** Adds a body with any number of colliders. */
    public Body2 addBody(BodyDefinition2 definition, ColliderDefinition2... colliders) {
        ColliderDefinition[] lifted =
                Arrays.stream(colliders).map(each -> each.spatial).toArray(ColliderDefinition[]::new);
        return handle(spatial.addBody(definition.spatial, lifted));
    }

    /** Adds a body with one collider, which has the defaults of {@link ColliderDefinition2#of}. */
    public Body2 addBody(BodyDefinition2 definition, Shape2 shape) {
        return addBody(definition, ColliderDefinition2.of(shape));
    }

    /** Adds a collider without a body, which stays where its local pose puts it. */
    public Collider2 addCollider(ColliderDefinition2 definition) {
        return handle(spatial.addCollider(definition.spatial));
    }

    /** Joins two bodies as they lie now, and wakes them. Either may be null, for the world itself. */
    public Joint2 addJoint(@Nullable Body2 bodyA, @Nullable Body2 bodyB, JointDefinition2 definition) {
        Body first = bodyA == null ? null : bodyA.spatial;
        Body second = bodyB == null ? null : bodyB.spatial;
        return joint(JointEdits.add(state, first, second, definition.plan).id);
    }

    /** Removes a body with its colliders and joints, and wakes what rested on it. */
    public void remove(Body2 body) {
        spatial.remove(body.spatial);
    }

    /** Removes a collider, and wakes what touched it. */
    public void remove(Collider2 collider) {
        spatial.remove(collider.spatial);
    }

    /** Removes a joint, and wakes its bodies. */
    public void remove(Joint2 joint) {
        spatial.remove(joint.spatial);
    }

    /** Returns the number of bodies. */
    public int bodyCount() {
        return spatial.bodyCount();
    }

    /** Returns the number of colliders. */
    public int colliderCount() {
        return spatial.colliderCount();
    }

    /** Returns the bodies that it has now, in the order added. */
    public List<Body2> bodies() {
        return spatial.bodies().stream().map(this::handle).toList();
    }

    /** Returns the colliders that it has now, in the order added. */
    public List<Collider2> colliders() {
        return spatial.colliders().stream().map(this::handle).toList();
    }

    /** Returns the body with an id, or throws {@link IllegalArgumentException}. */
    public Body2 body(long id) {
        return handle(spatial.body(id));
    }

    /** Returns a restored world's own handle to a body of its original. */
    public Body2 body(Body2 original) {
        return handle(spatial.body(original.spatial));
    }

    /** Returns the body in a row. */
    public Body2 bodyAt(int row) {
        return handle(spatial.bodyAt(row));
    }

    /** Returns the collider with an id, or throws {@link IllegalArgumentException}. */
    public Collider2 collider(long id) {
        return handle(spatial.collider(id));
    }

    /** Returns a restored world's own handle to a collider of its original. */
    public Collider2 collider(Collider2 original) {
        return handle(spatial.collider(original.spatial));
    }

    /** Returns the collider in a row, as batches name it. */
    public Collider2 colliderAt(int row) {
        return handle(spatial.colliderAt(row));
    }

    /** Returns the number of joints, broken ones included. */
    public int jointCount() {
        return spatial.jointCount();
    }

    /** Returns the joints that it has now, in the order added. */
    public List<Joint2> joints() {
        return spatial.joints().stream().map(this::handle).toList();
    }

    /** Returns the joint with an id, or throws {@link IllegalArgumentException}. */
    public Joint2 joint(long id) {
        return handle(spatial.joint(id));
    }

    /** Returns a restored world's own handle to a joint of its original. */
    public Joint2 joint(Joint2 original) {
        return handle(spatial.joint(original.spatial));
    }

    /** Returns the joint in a row. */
    public Joint2 jointAt(int row) {
        return handle(spatial.jointAt(row));
    }

    /** Copies the state of all bodies into buffers. */
    public void readBodies(BodyBuffers buffers) {
        spatial.readBodies(buffers);
    }

    /** Sets the state of all bodies from buffers, as their setters would. A body whose state stays the same sleeps on. */
    public void writeBodies(BodyBuffers buffers) {
        spatial.writeBodies(buffers);
    }

    /** Advances by so many seconds. A world does best with the same short time in each step, such as 1/60. */
    public void step(double dt) {
        spatial.step(dt);
    }

    /** Takes several steps. Forces act through all of them, and the events of all are kept. No steps do nothing. */
    public void step(double dt, int steps) {
        spatial.step(dt, steps);
    }

    /**
     * Takes several steps, and asks between them whether to go on. A cancelled call ends as if it had been for the steps that
     * it took, and throws {@link java.util.concurrent.CancellationException}.
     */
    public void step(double dt, int steps, Progress progress) {
        spatial.step(dt, steps, progress);
    }

    /** Returns the number of steps taken. */
    public long stepCount() {
        return spatial.stepCount();
    }

    /** Returns what happened in the last call that stepped, and in the changes that came before that call, in order. */
    public List<WorldEvent2> events() {
        return spatial.events().stream().map(this::handle).toList();
    }

    /** Returns all the contacts as the last step left them, each with the collider that was added earlier first. */
    public List<ContactManifold2> contacts() {
        return spatial.contacts().stream().map(this::handle).toList();
    }

    /** Sets what filters and changes the contacts of hooked colliders, or with null removes it. Snapshots do not hold it. */
    public void setContactHook(@Nullable ContactHook2 hook) {
        spatial.setContactHook(hook == null ? null : contact -> hook.modify(new ContactEditor2(this, contact)));
    }

    /** See {@link World#snapshot}. */
    public byte[] snapshot() {
        return spatial.snapshot();
    }

    /** See {@link World#restore}. It refuses the snapshot of a 3D world. */
    public static World2 restore(byte[] data) {
        return new World2(Handles.world(Snapshots.read(data, 2, BuildOptions.DEFAULT)));
    }

    /** Returns lines that draw the world: those of the given kinds, or with none given, all but the boxes. */
    public DebugLines debugLines(LineKind... kinds) {
        return spatial.debugLines(kinds);
    }

    @Override
    public String toString() {
        return spatial.toString();
    }

    Body2 handle(Body body) {
        return new Body2(this, body);
    }

    Joint2 handle(Joint joint) {
        return new Joint2(this, joint);
    }

    Collider2 handle(Collider collider) {
        return new Collider2(this, collider);
    }

    WorldEvent2 handle(WorldEvent event) {
        return new WorldEvent2(this, event);
    }

    ContactManifold2 handle(ContactManifold contact) {
        return new ContactManifold2(
                handle(contact.colliderA()),
                handle(contact.colliderB()),
                contact.partA(),
                contact.partB(),
                Flat.drop(contact.normal()),
                contact.points().stream().map(ContactPoint2::of).toList(),
                Flat.drop(contact.frictionImpulse()));
    }
}
