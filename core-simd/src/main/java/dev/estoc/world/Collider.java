package dev.estoc.world;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.engine.ColliderEdits;
import dev.estoc.world.engine.Masses;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.handle.Ref;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a shape in a world, on a body or fixed in place. Once the collider is removed or moved to another world the
 * handle is stale, and all but {@link #world}, {@link #id} and {@link #isValid} throw {@link IllegalStateException}. A change
 * that could set bodies in motion wakes them. Handles to the same collider are equal.
 */
public final class Collider {
    private final World world;
    final Ref<ColliderState> ref;

    Collider(World world, Ref<ColliderState> ref) {
        this.world = world;
        this.ref = ref;
    }

    /** Returns the world that this handle belongs to. */
    public World world() {
        return world;
    }

    /** Returns a number that no other collider of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return ref.id();
    }

    /** Returns whether the collider is still in its world. */
    public boolean isValid() {
        return ref.isLive();
    }

    /** Returns its place among its world's colliders, by which batches name it. Removing an earlier collider lowers it. */
    public int row() {
        return ref.row();
    }

    /** Returns its body, if it has one. */
    public Optional<Body> body() {
        BodyState body = ref.read().body;
        return body.id == Table.NONE ? Optional.empty() : Optional.of(world.handle(body));
    }

    /** Returns its shape. */
    public Shape shape() {
        return (Shape) ref.read().shape;
    }

    /** Gives it another shape. */
    public void setShape(Shape shape) {
        Geometry geometry = Geometry.of(Objects.requireNonNull(shape, "shape"));
        ColliderEdits.reshape(world.state, ref.edit(), shape, geometry, localPose());
    }

    /** Returns where its shape is in the world. */
    public Pose pose() {
        return ref.read().body.pose().mul(localPose());
    }

    /** Returns where its shape is in its body's space, or in the world if it has no body. */
    public Pose localPose() {
        return ref.read().offset;
    }

    /** Moves its shape in its body's space, or in the world if it has no body. */
    public void setLocalPose(Pose localPose) {
        ColliderState collider = ref.edit();
        Ranges.finite("localPose", localPose);
        ColliderEdits.reshape(world.state, collider, collider.shape, collider.geometry, localPose);
    }

    /** Returns the box of its shape in the world. */
    public Aabb bounds() {
        return ref.read().geometry.bounds(pose());
    }

    /** Returns its density. If it was given a mass, that is the mass over the volume, or 0 if it has no volume. */
    public double density() {
        return Masses.densityOf(ref.read());
    }

    /** Sets its density, in place of a mass. */
    public void setDensity(double density) {
        Ranges.atLeastZero("density", density);
        change(collider -> collider.weigh(density, false));
    }

    /** Returns the mass that it gives a dynamic body while it is enabled. A sensor has mass too, and a half-space none. */
    public double mass() {
        return Masses.of(ref.read()).mass();
    }

    /** Sets its mass, in place of a density. A shape without volume then has the inertia of its box. */
    public void setMass(double mass) {
        Ranges.atLeastZero("mass", mass);
        change(collider -> collider.weigh(mass, true));
    }

    /** Returns its coefficient of friction. */
    public double friction() {
        return ref.read().friction;
    }

    /** Sets its coefficient of friction, which is at least 0. */
    public void setFriction(double friction) {
        change(collider -> collider.friction = Ranges.atLeastZero("friction", friction));
    }

    /** Returns the share of an impact's speed that comes back. */
    public double restitution() {
        return ref.read().restitution;
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public void setRestitution(double restitution) {
        change(collider -> collider.restitution = Ranges.within("restitution", restitution, 0, 1));
    }

    /** Returns the greatest torque against rolling over the normal force. */
    public double rollingResistance() {
        return ref.read().rollingResistance;
    }

    /** Sets the greatest torque against rolling over the normal force, a length. A contact takes the larger of two. */
    public void setRollingResistance(double rollingResistance) {
        change(collider -> collider.rollingResistance = Ranges.atLeastZero("rollingResistance", rollingResistance));
    }

    /** Returns how its friction combines with another's. */
    public CombineRule frictionRule() {
        return ref.read().frictionRule;
    }

    /** Says how its friction combines with another's. */
    public void setFrictionRule(CombineRule rule) {
        change(collider -> collider.frictionRule = Objects.requireNonNull(rule, "rule"));
    }

    /** Returns how its restitution combines with another's. */
    public CombineRule restitutionRule() {
        return ref.read().restitutionRule;
    }

    /** Says how its restitution combines with another's. */
    public void setRestitutionRule(CombineRule rule) {
        change(collider -> collider.restitutionRule = Objects.requireNonNull(rule, "rule"));
    }

    /** Returns the groups that it is in, a bit each. */
    public int groups() {
        return ref.read().groups;
    }

    /** Sets the groups that it is in. Two colliders interact only if each one's groups share a bit with the other's mask. */
    public void setGroups(int groups) {
        change(collider -> collider.groups = groups);
    }

    /** Returns the groups that it interacts with, a bit each. */
    public int mask() {
        return ref.read().mask;
    }

    /** Sets the groups that it interacts with. */
    public void setMask(int mask) {
        change(collider -> collider.mask = mask);
    }

    /** Returns whether it is a sensor. */
    public boolean isSensor() {
        return ref.read().sensor;
    }

    /** Makes it a sensor, or solid. A sensor pushes nothing, and notices solid colliders unless both are fixed. */
    public void setSensor(boolean sensor) {
        change(collider -> collider.sensor = sensor);
    }

    /** Returns whether its contacts and overlaps report their start and stop. */
    public boolean hasEvents() {
        return ref.read().events;
    }

    /** Says whether its contacts and overlaps report their start and stop. One collider of the two is enough. */
    public void setEvents(boolean events) {
        ref.edit().events = events;
    }

    /** Returns the force above which its contacts are reported. */
    public double forceThreshold() {
        return ref.read().forceThreshold;
    }

    /** Has each of its contacts reported in each step in which it pushes harder than this. Infinity reports none. */
    public void setForceThreshold(double forceThreshold) {
        change(collider -> collider.forceThreshold = Ranges.threshold("forceThreshold", forceThreshold));
    }

    /** Returns whether the world's contact hook sees its contacts. */
    public boolean isHooked() {
        return ref.read().hooked;
    }

    /** Says whether the world's contact hook sees its contacts. One collider of the two is enough. */
    public void setHooked(boolean hooked) {
        change(collider -> collider.hooked = hooked);
    }

    /** Returns whether it takes part in steps and queries while its body does. */
    public boolean isEnabled() {
        return ref.read().enabled;
    }

    /** Takes it out of steps, queries and its body's mass, or puts it back. */
    public void setEnabled(boolean enabled) {
        change(collider -> collider.enabled = enabled);
    }

    /** Returns the user's number. */
    public long userData() {
        return ref.read().userData;
    }

    /** Attaches a number of the user's own. */
    public void setUserData(long userData) {
        ref.edit().userData = userData;
    }

    /** Returns its contacts as the last step left them, each with this collider first. */
    public List<ContactManifold> contacts() {
        return Contacts.of(world, List.of(ref.read()), false);
    }

    /** Returns the colliders that events last said it touches, or is in or holds as a sensor, in the order added. */
    public List<Collider> touching() {
        return Contacts.touching(world, ref.read());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Collider that && ref.equals(that.ref);
    }

    @Override
    public int hashCode() {
        return ref.hashCode();
    }

    @Override
    public String toString() {
        return ref.toString();
    }

    private void change(Consumer<ColliderState> change) {
        ColliderEdits.change(world.state, ref.edit(), change);
    }
}
