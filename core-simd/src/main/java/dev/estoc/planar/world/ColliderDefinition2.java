package dev.estoc.planar.world;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.CombineRule;
import dev.estoc.world.handle.Handles;
import java.util.Objects;

/**
 * What a new collider is to be. It is immutable: start from {@link #of}, and change it with the {@code with} methods.
 * {@link Collider2} describes each property.
 */
public final class ColliderDefinition2 {
    final ColliderDefinition spatial;

    private ColliderDefinition2(ColliderDefinition spatial) {
        this.spatial = spatial;
    }

    /** Returns a solid collider of a shape, with a density of 1, a friction of 0.5 and no bounce. */
    public static ColliderDefinition2 of(Shape2 shape) {
        return new ColliderDefinition2(Handles.definition(shape, Geometry2.of(Objects.requireNonNull(shape, "shape"))));
    }

    /** Places the shape in its body's space, or in the world if it has no body. */
    public ColliderDefinition2 withLocalPose(Pose2 localPose) {
        return new ColliderDefinition2(spatial.withLocalPose(Flat.lift(localPose)));
    }

    /** Sets the density, in place of a mass. */
    public ColliderDefinition2 withDensity(double density) {
        return new ColliderDefinition2(spatial.withDensity(density));
    }

    /** Sets the mass, in place of a density. */
    public ColliderDefinition2 withMass(double mass) {
        return new ColliderDefinition2(spatial.withMass(mass));
    }

    /** Sets the coefficient of friction. */
    public ColliderDefinition2 withFriction(double friction) {
        return new ColliderDefinition2(spatial.withFriction(friction));
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public ColliderDefinition2 withRestitution(double restitution) {
        return new ColliderDefinition2(spatial.withRestitution(restitution));
    }

    /** Sets the greatest torque against rolling over the normal force, which is a length. The default is 0. */
    public ColliderDefinition2 withRollingResistance(double rollingResistance) {
        return new ColliderDefinition2(spatial.withRollingResistance(rollingResistance));
    }

    /** Says how its friction combines with another's. The default is the average. */
    public ColliderDefinition2 withFrictionRule(CombineRule rule) {
        return new ColliderDefinition2(spatial.withFrictionRule(rule));
    }

    /** Says how its restitution combines with another's. The default is the average. */
    public ColliderDefinition2 withRestitutionRule(CombineRule rule) {
        return new ColliderDefinition2(spatial.withRestitutionRule(rule));
    }

    /** Sets the groups that it is in, a bit each. The default is all 32. */
    public ColliderDefinition2 withGroups(int groups) {
        return new ColliderDefinition2(spatial.withGroups(groups));
    }

    /** Sets the groups that it interacts with, a bit each. The default is all 32. */
    public ColliderDefinition2 withMask(int mask) {
        return new ColliderDefinition2(spatial.withMask(mask));
    }

    /** Makes it a sensor, which reports overlaps and pushes nothing. */
    public ColliderDefinition2 withSensor(boolean sensor) {
        return new ColliderDefinition2(spatial.withSensor(sensor));
    }

    /** Says whether its contacts and overlaps report their start and stop, as they do by default. */
    public ColliderDefinition2 withEvents(boolean events) {
        return new ColliderDefinition2(spatial.withEvents(events));
    }

    /** Has each of its contacts that pushes harder than this reported. The default is infinity. */
    public ColliderDefinition2 withForceThreshold(double forceThreshold) {
        return new ColliderDefinition2(spatial.withForceThreshold(forceThreshold));
    }

    /** Says whether the world's contact hook sees its contacts. By default it does not. */
    public ColliderDefinition2 withHooked(boolean hooked) {
        return new ColliderDefinition2(spatial.withHooked(hooked));
    }

    /** Says whether it takes part in steps and queries, as it does by default. */
    public ColliderDefinition2 withEnabled(boolean enabled) {
        return new ColliderDefinition2(spatial.withEnabled(enabled));
    }

    /** Attaches a number of the user's own. The default is 0. */
    public ColliderDefinition2 withUserData(long userData) {
        return new ColliderDefinition2(spatial.withUserData(userData));
    }
}
