package dev.estoc.planar.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyKind;
import dev.estoc.world.engine.Masses;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a rigid body. Vectors and points are in world space. Once the body is removed or moved to another world the
 * handle is stale, and all but {@link #world}, {@link #id} and {@link #isValid} throw {@link IllegalStateException}. A change
 * that could set the body in motion wakes it. Handles to the same body are equal.
 */
public final class Body2 {
    private final World2 world;
    final Body spatial;

    Body2(World2 world, Body spatial) {
        this.world = world;
        this.spatial = spatial;
    }

    /** Returns the world that this handle belongs to. */
    public World2 world() {
        return world;
    }

    /** Returns a number that no other body of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return spatial.id();
    }

    /** Returns whether the body is still in its world. */
    public boolean isValid() {
        return spatial.isValid();
    }

    /** Returns its place among its world's bodies, and so in bulk buffers. Removing an earlier body lowers it. */
    public int row() {
        return spatial.row();
    }

    /** Returns what moves it. */
    public BodyKind kind() {
        return spatial.kind();
    }

    /** Changes what moves it. A body that becomes fixed loses its velocity. */
    public void setKind(BodyKind kind) {
        spatial.setKind(kind);
    }

    /** Returns whether it takes part in steps and queries. */
    public boolean isEnabled() {
        return spatial.isEnabled();
    }

    /** Takes it out of steps and queries, with its colliders and joints, or puts it back. It keeps its velocity. */
    public void setEnabled(boolean enabled) {
        spatial.setEnabled(enabled);
    }

    /** Returns its position and rotation. */
    public Pose2 pose() {
        return Flat.drop(spatial.pose());
    }

    /** Moves it at once, through whatever is in the way. It keeps its velocity, unless that was toward a target. */
    public void setPose(Pose2 pose) {
        spatial.setPose(Flat.lift(pose));
    }

    /** Returns where its origin is. */
    public Vec2 position() {
        return Flat.drop(spatial.position());
    }

    /** Moves it at once, as {@link #setPose} does. */
    public void setPosition(Vec2 position) {
        spatial.setPosition(Flat.lift(position));
    }

    /** Returns its rotation. */
    public Rot2 rotation() {
        return pose().rotation();
    }

    /** Turns it at once about its origin, as {@link #setPose} does. */
    public void setRotation(Rot2 rotation) {
        spatial.setRotation(Flat.lift(new Pose2(Vec2.ZERO, rotation)).rotation());
    }

    /** Returns where a kinematic body has been told to go, until the step after the one in which it arrives. */
    public Optional<Pose2> target() {
        return spatial.target().map(Flat::drop);
    }

    /**
     * Has a kinematic body reach a pose by the end of the next call that steps the world, pushing what is in its way. It
     * then stops.
     *
     * @throws IllegalStateException if the body is not kinematic
     */
    public void setTarget(Pose2 target) {
        spatial.setTarget(Flat.lift(target));
    }

    /** Returns the velocity of its centre of mass. */
    public Vec2 velocity() {
        return Flat.drop(spatial.velocity());
    }

    /** Sets the velocity along the axes that are not locked, and cancels a target. A fixed body ignores it. */
    public void setVelocity(Vec2 velocity) {
        spatial.setVelocity(Flat.lift(velocity));
    }

    /** Returns its angular velocity, in radians a second. */
    public double angularVelocity() {
        return spatial.angularVelocity().z();
    }

    /** Sets the angular velocity, as {@link #setVelocity} sets the linear one. */
    public void setAngularVelocity(double angularVelocity) {
        spatial.setAngularVelocity(new Vec3(0, 0, angularVelocity));
    }

    /** Returns the velocity of the body's material at a point. */
    public Vec2 velocityAt(Vec2 point) {
        return Flat.drop(spatial.velocityAt(Flat.lift(point)));
    }

    /** Returns the sum of the forces that wait for the next step. */
    public Vec2 force() {
        return Flat.drop(spatial.force());
    }

    /** Returns the sum of the torques about the centre of mass that wait for the next step. */
    public double torque() {
        return spatial.torque().z();
    }

    /**
     * Adds a force at the centre of mass, which acts to the end of the next call that steps the world. Only an enabled
     * dynamic body takes forces and impulses; others ignore them.
     */
    public void addForce(Vec2 force) {
        spatial.addForce(Flat.lift(force));
    }

    /** Adds a force at a point, as a force at the centre of mass and a torque. */
    public void addForce(Vec2 force, Vec2 point) {
        spatial.addForce(Flat.lift(force), Flat.lift(point));
    }

    /** Adds a torque, which lasts as a force does. */
    public void addTorque(double torque) {
        spatial.addTorque(new Vec3(0, 0, torque));
    }

    /** Takes back the forces and torques that wait for the next step. */
    public void clearForces() {
        spatial.clearForces();
    }

    /** Changes the velocity at once, by an impulse at the centre of mass. */
    public void applyImpulse(Vec2 impulse) {
        spatial.applyImpulse(Flat.lift(impulse));
    }

    /** Changes the velocity and the angular velocity at once, by an impulse at a point. */
    public void applyImpulse(Vec2 impulse, Vec2 point) {
        spatial.applyImpulse(Flat.lift(impulse), Flat.lift(point));
    }

    /** Changes the angular velocity at once. */
    public void applyAngularImpulse(double angularImpulse) {
        spatial.applyAngularImpulse(new Vec3(0, 0, angularImpulse));
    }

    /** Returns its mass. A dynamic body that has none moves as if it had 1, and does not turn. */
    public double mass() {
        return spatial.mass();
    }

    /** Returns the added mass and that of its enabled colliders together, in its own space, whatever its kind. */
    public MassProperties2 massProperties() {
        return Masses.drop(spatial.massProperties());
    }

    /** Returns the point whose velocity {@link #velocity} is. Unless the body is dynamic, only added mass counts. */
    public Vec2 centerOfMass() {
        return Flat.drop(spatial.centerOfMass());
    }

    /** Returns the mass that it has beside that of its colliders. */
    public MassProperties2 addedMass() {
        return Masses.drop(spatial.addedMass());
    }

    /** Sets the mass that it has beside that of its colliders, in its own space. */
    public void setAddedMass(MassProperties2 addedMass) {
        spatial.setAddedMass(Masses.lift(addedMass));
    }

    /** Returns the rate at which its velocity decays, per second. */
    public double linearDamping() {
        return spatial.linearDamping();
    }

    /** Sets the rate at which its velocity decays, per second. */
    public void setLinearDamping(double linearDamping) {
        spatial.setLinearDamping(linearDamping);
    }

    /** Returns the rate at which its angular velocity decays, per second. */
    public double angularDamping() {
        return spatial.angularDamping();
    }

    /** Sets the rate at which its angular velocity decays, per second. */
    public void setAngularDamping(double angularDamping) {
        spatial.setAngularDamping(angularDamping);
    }

    /** Returns what the world's gravity is multiplied by for this body. */
    public double gravityScale() {
        return spatial.gravityScale();
    }

    /** Multiplies the world's gravity for this body. */
    public void setGravityScale(double gravityScale) {
        spatial.setGravityScale(gravityScale);
    }

    /** Returns the world's axes along or about which it cannot move. */
    public Set<Axis> lockedAxes() {
        return spatial.lockedAxes();
    }

    /** Stops it from moving along or about these of X, Y and ABOUT_Z, and frees the others. */
    public void setLockedAxes(Set<Axis> axes) {
        spatial.setLockedAxes(axes);
    }

    /** Returns whether it is swept against moving bodies as well as fixed ones. */
    public boolean isBullet() {
        return spatial.isBullet();
    }

    /** Says whether it is swept against moving bodies as well as fixed ones. */
    public void setBullet(boolean bullet) {
        spatial.setBullet(bullet);
    }

    /** Returns whether it may fall asleep. */
    public boolean canSleep() {
        return spatial.canSleep();
    }

    /** Says whether it may fall asleep. One that may not keeps its whole island awake. */
    public void setCanSleep(boolean canSleep) {
        spatial.setCanSleep(canSleep);
    }

    /** Returns whether steps move it. A fixed or disabled body is never awake. */
    public boolean isAwake() {
        return spatial.isAwake();
    }

    /** Wakes it, and all the dynamic bodies that contacts and joints lead to. */
    public void wake() {
        spatial.wake();
    }

    /** Stops it and puts it to sleep, with the dynamic bodies jointed to it. An awake body that touches it wakes it again. */
    public void sleep() {
        spatial.sleep();
    }

    /** Returns the user's number. */
    public long userData() {
        return spatial.userData();
    }

    /** Attaches a number of the user's own. */
    public void setUserData(long userData) {
        spatial.setUserData(userData);
    }

    /** Gives it another collider. */
    public Collider2 addCollider(ColliderDefinition2 definition) {
        return world.handle(spatial.addCollider(definition.spatial));
    }

    /** Returns its colliders, in the order added. */
    public List<Collider2> colliders() {
        return spatial.colliders().stream().map(world::handle).toList();
    }

    /** Returns its joints, in the order added. */
    public List<Joint2> joints() {
        return spatial.joints().stream().map(world::handle).toList();
    }

    /** Returns the contacts of all its colliders, each with this body's collider first. */
    public List<ContactManifold2> contacts() {
        return spatial.contacts().stream().map(world::handle).toList();
    }

    /**
     * Moves it to another world, with its colliders, its velocity, and all the bodies and joints that joints lead to. The
     * handles of all these go stale. They come last in the other world, in the order that they had.
     *
     * @return the body's handle in the other world
     */
    public Body2 moveTo(World2 other) {
        return other.handle(spatial.moveTo(other.spatial));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Body2 that && spatial.equals(that.spatial);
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
