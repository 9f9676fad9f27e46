package dev.estoc.world;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a new body is to be. It is immutable: start from {@link #DYNAMIC}, {@link #FIXED} or {@link #KINEMATIC}, and change
 * it with the {@code with} methods. {@link Body} describes each property.
 */
public final class BodyDefinition {
    /** A dynamic body at rest at the origin. */
    public static final BodyDefinition DYNAMIC = new BodyDefinition(new BodyState(), true);

    /** A fixed body at the origin. */
    public static final BodyDefinition FIXED = DYNAMIC.withKind(BodyKind.FIXED);

    /** A kinematic body at rest at the origin. */
    public static final BodyDefinition KINEMATIC = DYNAMIC.withKind(BodyKind.KINEMATIC);

    /** It is in no world, and never changes. */
    final BodyState model;

    final boolean awake;

    private BodyDefinition(BodyState model, boolean awake) {
        this.model = model;
        this.awake = awake;
    }

    /** Says what moves the body. */
    public BodyDefinition withKind(BodyKind kind) {
        return with(body -> body.kind = Objects.requireNonNull(kind, "kind"));
    }

    /** Places the body's origin. */
    public BodyDefinition withPosition(Vec3 position) {
        Ranges.finite("position", position);
        return with(body -> {
            body.x = position.x();
            body.y = position.y();
            body.z = position.z();
        });
    }

    /** Turns the body. */
    public BodyDefinition withRotation(Quat rotation) {
        return with(body -> {
            body.qx = rotation.x();
            body.qy = rotation.y();
            body.qz = rotation.z();
            body.qw = rotation.w();
        });
    }

    /** Places and turns the body. */
    public BodyDefinition withPose(Pose pose) {
        return withPosition(pose.position()).withRotation(pose.rotation());
    }

    /** Sets the velocity of the centre of mass. */
    public BodyDefinition withVelocity(Vec3 velocity) {
        Ranges.finite("velocity", velocity);
        return with(body -> {
            body.vx = velocity.x();
            body.vy = velocity.y();
            body.vz = velocity.z();
        });
    }

    /** Sets the angular velocity, in radians a second. */
    public BodyDefinition withAngularVelocity(Vec3 angularVelocity) {
        Ranges.finite("angularVelocity", angularVelocity);
        return with(body -> {
            body.wx = angularVelocity.x();
            body.wy = angularVelocity.y();
            body.wz = angularVelocity.z();
        });
    }

    /** Sets the rate at which the velocity decays, per second. The default is 0. */
    public BodyDefinition withLinearDamping(double linearDamping) {
        return with(body -> body.linearDamping = Ranges.atLeastZero("linearDamping", linearDamping));
    }

    /** Sets the rate at which the angular velocity decays, per second. The default is 0. */
    public BodyDefinition withAngularDamping(double angularDamping) {
        return with(body -> body.angularDamping = Ranges.atLeastZero("angularDamping", angularDamping));
    }

    /** Multiplies the world's gravity for this body. The default is 1. */
    public BodyDefinition withGravityScale(double gravityScale) {
        return with(body -> body.gravityScale = Ranges.finite("gravityScale", gravityScale));
    }

    /** Stops the body from moving along or about some of the world's axes. */
    public BodyDefinition withLockedAxes(Set<Axis> axes) {
        return with(body -> body.lockedAxes = Masks.of(axes));
    }

    /** Adds mass, in the body's own space, to that of its colliders. */
    public BodyDefinition withAddedMass(MassProperties addedMass) {
        return with(body -> body.addedMass = Ranges.finite("addedMass", addedMass));
    }

    /** Says whether a spinning body precesses and tumbles, as it does by default. */
    public BodyDefinition withGyroscopic(boolean gyroscopic) {
        return with(body -> body.gyroscopic = gyroscopic);
    }

    /** Says whether the body is swept against moving bodies too. By default it is not. */
    public BodyDefinition withBullet(boolean bullet) {
        return with(body -> body.bullet = bullet);
    }

    /** Says whether the body may fall asleep, as it may by default. */
    public BodyDefinition withCanSleep(boolean canSleep) {
        return with(body -> body.canSleep = canSleep);
    }

    /** Says whether the body starts awake, as it does by default. One that starts asleep has no velocity. */
    public BodyDefinition withAwake(boolean awake) {
        return new BodyDefinition(model, awake);
    }

    /** Says whether the body takes part in steps and queries, as it does by default. */
    public BodyDefinition withEnabled(boolean enabled) {
        return with(body -> body.enabled = enabled);
    }

    /** Attaches a number of the user's own. The default is 0. */
    public BodyDefinition withUserData(long userData) {
        return with(body -> body.userData = userData);
    }

    private BodyDefinition with(Consumer<BodyState> change) {
        BodyState changed = model.copy();
        change.accept(changed);
        return new BodyDefinition(changed, awake);
    }
}
