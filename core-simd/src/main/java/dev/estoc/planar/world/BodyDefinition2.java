package dev.estoc.planar.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.Axis;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.engine.Masses;
import java.util.Set;

/**
 * What a new body is to be. It is immutable: start from {@link #DYNAMIC}, {@link #FIXED} or {@link #KINEMATIC}, and change
 * it with the {@code with} methods. {@link Body2} describes each property.
 */
public final class BodyDefinition2 {
    /** A dynamic body at rest at the origin. */
    public static final BodyDefinition2 DYNAMIC = new BodyDefinition2(BodyDefinition.DYNAMIC);

    /** A fixed body at the origin. */
    public static final BodyDefinition2 FIXED = new BodyDefinition2(BodyDefinition.FIXED);

    /** A kinematic body at rest at the origin. */
    public static final BodyDefinition2 KINEMATIC = new BodyDefinition2(BodyDefinition.KINEMATIC);

    final BodyDefinition spatial;

    private BodyDefinition2(BodyDefinition spatial) {
        this.spatial = spatial;
    }

    /** Says what moves the body. */
    public BodyDefinition2 withKind(BodyKind kind) {
        return new BodyDefinition2(spatial.withKind(kind));
    }

    /** Places the body's origin. */
    public BodyDefinition2 withPosition(Vec2 position) {
        return new BodyDefinition2(spatial.withPosition(Flat.lift(position)));
    }

    /** Turns the body. */
    public BodyDefinition2 withRotation(Rot2 rotation) {
        return new BodyDefinition2(
                spatial.withRotation(Flat.lift(new Pose2(Vec2.ZERO, rotation)).rotation()));
    }

    /** Places and turns the body. */
    public BodyDefinition2 withPose(Pose2 pose) {
        return new BodyDefinition2(spatial.withPose(Flat.lift(pose)));
    }

    /** Sets the velocity of the centre of mass. */
    public BodyDefinition2 withVelocity(Vec2 velocity) {
        return new BodyDefinition2(spatial.withVelocity(Flat.lift(velocity)));
    }

    /** Sets the angular velocity, in radians a second. */
    public BodyDefinition2 withAngularVelocity(double angularVelocity) {
        return new BodyDefinition2(spatial.withAngularVelocity(new Vec3(0, 0, angularVelocity)));
    }

    /** Sets the rate at which the velocity decays, per second. The default is 0. */
    public BodyDefinition2 withLinearDamping(double linearDamping) {
        return new BodyDefinition2(spatial.withLinearDamping(linearDamping));
    }

    /** Sets the rate at which the angular velocity decays, per second. The default is 0. */
    public BodyDefinition2 withAngularDamping(double angularDamping) {
        return new BodyDefinition2(spatial.withAngularDamping(angularDamping));
    }

    /** Multiplies the world's gravity for this body. The default is 1. */
    public BodyDefinition2 withGravityScale(double gravityScale) {
        return new BodyDefinition2(spatial.withGravityScale(gravityScale));
    }

    /** Stops the body from moving along or about some of the world's axes. */
    public BodyDefinition2 withLockedAxes(Set<Axis> axes) {
        return new BodyDefinition2(spatial.withLockedAxes(axes));
    }

    /** Adds mass, in the body's own space, to that of its colliders. */
    public BodyDefinition2 withAddedMass(MassProperties2 addedMass) {
        return new BodyDefinition2(spatial.withAddedMass(Masses.lift(addedMass)));
    }

    /** Says whether the body is swept against moving bodies too. By default it is not. */
    public BodyDefinition2 withBullet(boolean bullet) {
        return new BodyDefinition2(spatial.withBullet(bullet));
    }

    /** Says whether the body may fall asleep, as it may by default. */
    public BodyDefinition2 withCanSleep(boolean canSleep) {
        return new BodyDefinition2(spatial.withCanSleep(canSleep));
    }

    /** Says whether the body starts awake, as it does by default. One that starts asleep has no velocity. */
    public BodyDefinition2 withAwake(boolean awake) {
        return new BodyDefinition2(spatial.withAwake(awake));
    }

    /** Says whether the body takes part in steps and queries, as it does by default. */
    public BodyDefinition2 withEnabled(boolean enabled) {
        return new BodyDefinition2(spatial.withEnabled(enabled));
    }

    /** Attaches a number of the user's own. The default is 0. */
    public BodyDefinition2 withUserData(long userData) {
        return new BodyDefinition2(spatial.withUserData(userData));
    }
}
