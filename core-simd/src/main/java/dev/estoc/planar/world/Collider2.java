package dev.estoc.planar.world;

import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.world.Collider;
import dev.estoc.world.CombineRule;
import dev.estoc.world.engine.ColliderEdits;
import dev.estoc.world.handle.Handles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a shape in a world, on a body or fixed in place. Once the collider is removed or moved to another world the
 * handle is stale, and all but {@link #world}, {@link #id} and {@link #isValid} throw {@link IllegalStateException}. A change
 * that could set bodies in motion wakes them. Handles to the same collider are equal.
 */
public final class Collider2 {
    private final World2 world;
    final Collider spatial;

    Collider2(World2 world, Collider spatial) {
        this.world = world;
        this.spatial = spatial;
    }

    /** Returns the world that this handle belongs to. */
    public World2 world() {
        return world;
    }

    /** Returns a number that no other collider of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return spatial.id();
    }

    /** Returns whether the collider is still in its world. */
    public boolean isValid() {
        return spatial.isValid();
    }

    /** Returns its place among its world's colliders, by which batches name it. Removing an earlier collider lowers it. */
    public int row() {
        return spatial.row();
    }

    /** Returns its body, if it has one. */
    public Optional<Body2> body() {
        return spatial.body().map(world::handle);
    }

    /** Returns its shape. */
    public Shape2 shape() {
        return (Shape2) Handles.state(spatial).shape;
    }

    /** Gives it another shape. */
    public void setShape(Shape2 shape) {
        Geometry2 geometry = Geometry2.of(Objects.requireNonNull(shape, "shape"));
        ColliderEdits.reshape(world.state, Handles.ref(spatial).edit(), shape, geometry, spatial.localPose());
    }

    /** Returns where its shape is in the world. */
    public Pose2 pose() {
        return Flat.drop(spatial.pose());
    }

    /** Returns where its shape is in its body's space, or in the world if it has no body. */
    public Pose2 localPose() {
        return Flat.drop(spatial.localPose());
    }

    /** Moves its shape in its body's space, or in the world if it has no body. */
    public void setLocalPose(Pose2 localPose) {
        spatial.setLocalPose(Flat.lift(localPose));
    }

    /** Returns the box of its shape in the world. */
    public Aabb2 bounds() {
        return shape().bounds(pose());
    }

    /** Returns its density. If it was given a mass, that is the mass over the area, or 0 if it has no area. */
    public double density() {
        return spatial.density();
    }

    /** Sets its density, in place of a mass. */
    public void setDensity(double density) {
        spatial.setDensity(density);
    }

    /** Returns the mass that it gives a dynamic body while it is enabled. A sensor has mass too, and a half-space none. */
    public double mass() {
        return spatial.mass();
    }

    /** Sets its mass, in place of a density. A shape without area then has the inertia of its box. */
    public void setMass(double mass) {
        spatial.setMass(mass);
    }

    /** Returns its coefficient of friction. */
    public double friction() {
        return spatial.friction();
    }

    /** Sets its coefficient of friction, which is at least 0. */
    public void setFriction(double friction) {
        spatial.setFriction(friction);
    }

    /** Returns the share of an impact's speed that comes back. */
    public double restitution() {
        return spatial.restitution();
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public void setRestitution(double restitution) {
        spatial.setRestitution(restitution);
    }

    /** Returns the greatest torque against rolling over the normal force. */
    public double rollingResistance() {
        return spatial.rollingResistance();
    }

    /** Sets the greatest torque against rolling over the normal force, a length. A contact takes the larger of two. */
    public void setRollingResistance(double rollingResistance) {
        spatial.setRollingResistance(rollingResistance);
    }

    /** Returns how its friction combines with another's. */
    public CombineRule frictionRule() {
        return spatial.frictionRule();
    }

    /** Says how its friction combines with another's. */
    public void setFrictionRule(CombineRule rule) {
        spatial.setFrictionRule(rule);
    }

    /** Returns how its restitution combines with another's. */
    public CombineRule restitutionRule() {
        return spatial.restitutionRule();
    }

    /** Says how its restitution combines with another's. */
    public void setRestitutionRule(CombineRule rule) {
        spatial.setRestitutionRule(rule);
    }

    /** Returns the groups that it is in, a bit each. */
    public int groups() {
        return spatial.groups();
    }

    /** Sets the groups that it is in. Two colliders interact only if each one's groups share a bit with the other's mask. */
    public void setGroups(int groups) {
        spatial.setGroups(groups);
    }

    /** Returns the groups that it interacts with, a bit each. */
    public int mask() {
        return spatial.mask();
    }

    /** Sets the groups that it interacts with. */
    public void setMask(int mask) {
        spatial.setMask(mask);
    }

    /** Returns whether it is a sensor. */
    public boolean isSensor() {
        return spatial.isSensor();
    }

    /** Makes it a sensor, or solid. A sensor pushes nothing, and notices solid colliders unless both are fixed. */
    public void setSensor(boolean sensor) {
        spatial.setSensor(sensor);
    }

    /** Returns whether its contacts and overlaps report their start and stop. */
    public boolean hasEvents() {
        return spatial.hasEvents();
    }

    /** Says whether its contacts and overlaps report their start and stop. One collider of the two is enough. */
    public void setEvents(boolean events) {
        spatial.setEvents(events);
    }

    /** Returns the force above which its contacts are reported. */
    public double forceThreshold() {
        return spatial.forceThreshold();
    }

    /** Has each of its contacts reported in each step in which it pushes harder than this. Infinity reports none. */
    public void setForceThreshold(double forceThreshold) {
        spatial.setForceThreshold(forceThreshold);
    }

    /** Returns whether the world's contact hook sees its contacts. */
    public boolean isHooked() {
        return spatial.isHooked();
    }

    /** Says whether the world's contact hook sees its contacts. One collider of the two is enough. */
    public void setHooked(boolean hooked) {
        spatial.setHooked(hooked);
    }

    /** Returns whether it takes part in steps and queries while its body does. */
    public boolean isEnabled() {
        return spatial.isEnabled();
    }

    /** Takes it out of steps, queries and its body's mass, or puts it back. */
    public void setEnabled(boolean enabled) {
        spatial.setEnabled(enabled);
    }

    /** Returns the user's number. */
    public long userData() {
        return spatial.userData();
    }

    /** Attaches a number of the user's own. */
    public void setUserData(long userData) {
        spatial.setUserData(userData);
    }

    /** Returns its contacts as the last step left them, each with this collider first. */
    public List<ContactManifold2> contacts() {
        return spatial.contacts().stream().map(world::handle).toList();
    }

    /** Returns the colliders that events last said it touches, or is in or holds as a sensor, in the order added. */
    public List<Collider2> touching() {
        return spatial.touching().stream().map(world::handle).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Collider2 that && spatial.equals(that.spatial);
    }

    @Override
    public int hashCode() {
        return spatial.hashCode();
    }

    @Override
    public String toString() {
        return spatial.toString();
    }
}
