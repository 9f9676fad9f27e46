package dev.estoc.world;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.engine.Masses;
import dev.estoc.world.engine.Sleep;
import dev.estoc.world.engine.Transfer;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.handle.Ref;
import dev.estoc.world.state.BodyState;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a rigid body. Vectors and points are in world space. Once the body is removed or moved to another world the
 * handle is stale, and all but {@link #world}, {@link #id} and {@link #isValid} throw {@link IllegalStateException}. A change
 * that could set the body in motion wakes it. Handles to the same body are equal.
 */
public final class Body {
    private final World world;
    final Ref<BodyState> ref;

    Body(World world, Ref<BodyState> ref) {
        this.world = world;
        this.ref = ref;
    }

    /** Returns the world that this handle belongs to. */
    public World world() {
        return world;
    }

    /** Returns a number that no other body of its world ever has. It is positive, and lasts through snapshots. */
    public long id() {
        return ref.id();
    }

    /** Returns whether the body is still in its world. */
    public boolean isValid() {
        return ref.isLive();
    }

    /** Returns its place among its world's bodies, and so in bulk buffers. Removing an earlier body lowers it. */
    public int row() {
        return ref.row();
    }

    /** Returns what moves it. */
    public BodyKind kind() {
        return ref.read().kind;
    }

    /** Changes what moves it. A body that becomes fixed loses its velocity. */
    public void setKind(BodyKind kind) {
        Edits.setKind(world.state, ref.edit(), Objects.requireNonNull(kind, "kind"));
    }

    /** Returns whether it takes part in steps and queries. */
    public boolean isEnabled() {
        return ref.read().enabled;
    }

    /** Takes it out of steps and queries, with its colliders and joints, or puts it back. It keeps its velocity. */
    public void setEnabled(boolean enabled) {
        Edits.setEnabled(world.state, ref.edit(), enabled);
    }

    /** Returns its position and rotation. */
    public Pose pose() {
        return ref.read().pose();
    }

    /** Moves it at once, through whatever is in the way. It keeps its velocity, unless that was toward a target. */
    public void setPose(Pose pose) {
        Vec3 to = Ranges.finite("position", pose.position());
        Quat turn = pose.rotation();
        Edits.setPose(world.state, ref.edit(), to.x(), to.y(), to.z(), turn.x(), turn.y(), turn.z(), turn.w());
    }

    /** Returns where its origin is. */
    public Vec3 position() {
        return ref.read().position();
    }

    /** Moves it at once, as {@link #setPose} does. */
    public void setPosition(Vec3 position) {
        setPose(new Pose(position, rotation()));
    }

    /** Returns its rotation. */
    public Quat rotation() {
        return ref.read().rotation();
    }

    /** Turns it at once about its origin, as {@link #setPose} does. */
    public void setRotation(Quat rotation) {
        setPose(new Pose(position(), rotation));
    }

    /** Returns where a kinematic body has been told to go, until the step after the one in which it arrives. */
    public Optional<Pose> target() {
        return Optional.ofNullable(ref.read().target);
    }

    /**
     * Has a kinematic body reach a pose by the end of the next call that steps the world, pushing what is in its way. It
     * then stops.
     *
     * @throws IllegalStateException if the body is not kinematic
     */
    public void setTarget(Pose target) {
        BodyState body = ref.edit();
        if (body.kind != BodyKind.KINEMATIC) {
            throw new IllegalStateException(
                    ref + " is " + body.kind + ", but only a kinematic body takes a target: set its kind, or its pose");
        }
        Edits.setTarget(world.state, body, Ranges.finite("target", target));
    }

    /** Returns the velocity of its centre of mass. */
    public Vec3 velocity() {
        return ref.read().velocity();
    }

    /** Sets the velocity along the axes that are not locked, and cancels a target. A fixed body ignores it. */
    public void setVelocity(Vec3 velocity) {
        Ranges.finite("velocity", velocity);
        Edits.cancelTarget(ref.edit());
        Edits.setVelocity(world.state, ref.read(), velocity.x(), velocity.y(), velocity.z());
    }

    /** Returns its angular velocity, in radians a second. */
    public Vec3 angularVelocity() {
        return ref.read().angularVelocity();
    }

    /** Sets the angular velocity, as {@link #setVelocity} sets the linear one. */
    public void setAngularVelocity(Vec3 angularVelocity) {
        Vec3 spin = Ranges.finite("angularVelocity", angularVelocity);
        Edits.cancelTarget(ref.edit());
        Edits.setAngularVelocity(world.state, ref.read(), spin.x(), spin.y(), spin.z());
    }

    /** Returns the velocity of the body's material at a point. */
    public Vec3 velocityAt(Vec3 point) {
        return ref.read().velocityAt(Ranges.finite("point", point));
    }

    /** Returns the sum of the forces that wait for the next step. */
    public Vec3 force() {
        BodyState body = ref.read();
        return new Vec3(body.forceX, body.forceY, body.forceZ);
    }

    /** Returns the sum of the torques about the centre of mass that wait for the next step. */
    public Vec3 torque() {
        BodyState body = ref.read();
        return new Vec3(body.torqueX, body.torqueY, body.torqueZ);
    }

    /**
     * Adds a force at the centre of mass, which acts to the end of the next call that steps the world. Only an enabled
     * dynamic body takes forces and impulses; others ignore them.
     */
    public void addForce(Vec3 force) {
        push(Ranges.finite("force", force), Vec3.ZERO);
    }

    /** Adds a force at a point, as a force at the centre of mass and a torque. */
    public void addForce(Vec3 force, Vec3 point) {
        push(force, armTo(point).cross(Ranges.finite("force", force)));
    }

    /** Adds a torque, which lasts as a force does. */
    public void addTorque(Vec3 torque) {
        push(Vec3.ZERO, Ranges.finite("torque", torque));
    }

    /** Takes back the forces and torques that wait for the next step. */
    public void clearForces() {
        ref.edit().clearForces();
    }

    /** Changes the velocity at once, by an impulse at the centre of mass. */
    public void applyImpulse(Vec3 impulse) {
        strike(Ranges.finite("impulse", impulse), Vec3.ZERO);
    }

    /** Changes the velocity and the angular velocity at once, by an impulse at a point. */
    public void applyImpulse(Vec3 impulse, Vec3 point) {
        strike(impulse, armTo(point).cross(Ranges.finite("impulse", impulse)));
    }

    /** Changes the angular velocity at once. */
    public void applyAngularImpulse(Vec3 angularImpulse) {
        strike(Vec3.ZERO, Ranges.finite("angularImpulse", angularImpulse));
    }

    /** Returns its mass. A dynamic body that has none moves as if it had 1, and does not turn. */
    public double mass() {
        return massProperties().mass();
    }

    /** Returns the added mass and that of its enabled colliders together, in its own space, whatever its kind. */
    public MassProperties massProperties() {
        BodyState body = ref.read();
        return body.isDynamic() ? body.mass : Masses.of(body, world.state.dimensions);
    }

    /** Returns the point whose velocity {@link #velocity} is. Unless the body is dynamic, only added mass counts. */
    public Vec3 centerOfMass() {
        return ref.read().center();
    }

    /** Returns the mass that it has beside that of its colliders. */
    public MassProperties addedMass() {
        return ref.read().addedMass;
    }

    /** Sets the mass that it has beside that of its colliders, in its own space. */
    public void setAddedMass(MassProperties addedMass) {
        Edits.setAddedMass(world.state, ref.edit(), Ranges.finite("addedMass", addedMass));
    }

    /** Returns the rate at which its velocity decays, per second. */
    public double linearDamping() {
        return ref.read().linearDamping;
    }

    /** Sets the rate at which its velocity decays, per second. */
    public void setLinearDamping(double linearDamping) {
        ref.edit().linearDamping = Ranges.atLeastZero("linearDamping", linearDamping);
    }

    /** Returns the rate at which its angular velocity decays, per second. */
    public double angularDamping() {
        return ref.read().angularDamping;
    }

    /** Sets the rate at which its angular velocity decays, per second. */
    public void setAngularDamping(double angularDamping) {
        ref.edit().angularDamping = Ranges.atLeastZero("angularDamping", angularDamping);
    }

    /** Returns what the world's gravity is multiplied by for this body. */
    public double gravityScale() {
        return ref.read().gravityScale;
    }

    /** Multiplies the world's gravity for this body. */
    public void setGravityScale(double gravityScale) {
        ref.edit().gravityScale = Ranges.finite("gravityScale", gravityScale);
        wake();
    }

    /** Returns the world's axes along or about which it cannot move. */
    public Set<Axis> lockedAxes() {
        return Masks.axes(ref.read().lockedAxes & ~world.state.missingAxes());
    }

    /** Stops it from moving along or about these of the world's axes, and frees the others. */
    public void setLockedAxes(Set<Axis> axes) {
        Edits.setLockedAxes(world.state, ref.edit(), Masks.of(axes));
    }

    /** Returns whether it precesses and tumbles when it spins. */
    public boolean isGyroscopic() {
        return ref.read().gyroscopic;
    }

    /** Says whether it precesses and tumbles when it spins. If not, a free body keeps its angular velocity. */
    public void setGyroscopic(boolean gyroscopic) {
        ref.edit().gyroscopic = gyroscopic;
    }

    /** Returns whether it is swept against moving bodies as well as fixed ones. */
    public boolean isBullet() {
        return ref.read().bullet;
    }

    /** Says whether it is swept against moving bodies as well as fixed ones. */
    public void setBullet(boolean bullet) {
        ref.edit().bullet = bullet;
    }

    /** Returns whether it may fall asleep. */
    public boolean canSleep() {
        return ref.read().canSleep;
    }

    /** Says whether it may fall asleep. One that may not keeps its whole island awake. */
    public void setCanSleep(boolean canSleep) {
        ref.edit().canSleep = canSleep;
        if (!canSleep) {
            wake();
        }
    }

    /** Returns whether steps move it. A fixed or disabled body is never awake. */
    public boolean isAwake() {
        return ref.read().awake;
    }

    /** Wakes it, and all the dynamic bodies that contacts and joints lead to. */
    public void wake() {
        Sleep.wake(world.state, ref.edit());
    }

    /** Stops it and puts it to sleep, with the dynamic bodies jointed to it. An awake body that touches it wakes it again. */
    public void sleep() {
        Sleep.restWithJointed(world.state, ref.edit());
    }

    /** Returns the user's number. */
    public long userData() {
        return ref.read().userData;
    }

    /** Attaches a number of the user's own. */
    public void setUserData(long userData) {
        ref.edit().userData = userData;
    }

    /** Gives it another collider. */
    public Collider addCollider(ColliderDefinition definition) {
        return world.add(definition.model.copy(ref.edit()));
    }

    /** Returns its colliders, in the order added. */
    public List<Collider> colliders() {
        return ref.read().colliders.stream().map(world::handle).toList();
    }

    /** Returns its joints, in the order added. */
    public List<Joint> joints() {
        return ref.read().joints.stream().map(world::handle).toList();
    }

    /** Returns the contacts of all its colliders, each with this body's collider first. */
    public List<ContactManifold> contacts() {
        return Contacts.of(world, ref.read().colliders, false);
    }

    /**
     * Moves it to another world, with its colliders, its velocity, and all the bodies and joints that joints lead to. The
     * handles of all these go stale. They come last in the other world, in the order that they had.
     *
     * @return the body's handle in the other world
     */
    public Body moveTo(World other) {
        other.state.checkEditable();
        return other.handle(Transfer.move(world.state, ref.edit(), other.state));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Body that && ref.equals(that.ref);
    }

    @Override
    public int hashCode() {
        return ref.hashCode();
    }

    @Override
    public String toString() {
        return ref.toString();
    }

    private Vec3 armTo(Vec3 point) {
        return Ranges.finite("point", point).sub(centerOfMass());
    }

    private void push(Vec3 force, Vec3 about) {
        Edits.addForce(world.state, ref.edit(), force.x(), force.y(), force.z(), about.x(), about.y(), about.z());
    }

    private void strike(Vec3 along, Vec3 about) {
        Edits.applyImpulse(world.state, ref.edit(), along.x(), along.y(), along.z(), about.x(), about.y(), about.z());
    }
}
