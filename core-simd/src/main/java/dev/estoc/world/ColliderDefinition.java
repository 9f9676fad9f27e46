package dev.estoc.world;

import dev.estoc.math.Pose;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * What a new collider is to be. It is immutable: start from {@link #of}, and change it with the {@code with} methods.
 * {@link Collider} describes each property.
 */
public final class ColliderDefinition {
    private static final BodyState NO_BODY = new BodyState();

    /** It is in no world, and never changes. */
    final ColliderState model;

    ColliderDefinition(Object shape, Geometry geometry) {
        this(new ColliderState(NO_BODY, shape, geometry));
    }

    private ColliderDefinition(ColliderState model) {
        this.model = model;
    }

    /** Returns a solid collider of a shape, with a density of 1, a friction of 0.5 and no bounce. */
    public static ColliderDefinition of(Shape shape) {
        return new ColliderDefinition(shape, Geometry.of(Objects.requireNonNull(shape, "shape")));
    }

    /** Places the shape in its body's space, or in the world if it has no body. */
    public ColliderDefinition withLocalPose(Pose localPose) {
        return with(collider -> collider.offset = Ranges.finite("localPose", localPose));
    }

    /** Sets the density, in place of a mass. */
    public ColliderDefinition withDensity(double density) {
        return with(collider -> collider.weigh(Ranges.atLeastZero("density", density), false));
    }

    /** Sets the mass, in place of a density. */
    public ColliderDefinition withMass(double mass) {
        return with(collider -> collider.weigh(Ranges.atLeastZero("mass", mass), true));
    }

    /** Sets the coefficient of friction. */
    public ColliderDefinition withFriction(double friction) {
        return with(collider -> collider.friction = Ranges.atLeastZero("friction", friction));
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public ColliderDefinition withRestitution(double restitution) {
        return with(collider -> collider.restitution = Ranges.within("restitution", restitution, 0, 1));
    }

    /** Sets the greatest torque against rolling over the normal force, which is a length. The default is 0. */
    public ColliderDefinition withRollingResistance(double rollingResistance) {
        return with(
                collider -> collider.rollingResistance = Ranges.atLeastZero("rollingResistance", rollingResistance));
    }

    /** Says how its friction combines with another's. The default is the average. */
    public ColliderDefinition withFrictionRule(CombineRule rule) {
        return with(collider -> collider.frictionRule = Objects.requireNonNull(rule, "rule"));
    }

    /** Says how its restitution combines with another's. The default is the average. */
    public ColliderDefinition withRestitutionRule(CombineRule rule) {
        return with(collider -> collider.restitutionRule = Objects.requireNonNull(rule, "rule"));
    }

    /** Sets the groups that it is in, a bit each. The default is all 32. */
    public ColliderDefinition withGroups(int groups) {
        return with(collider -> collider.groups = groups);
    }

    /** Sets the groups that it interacts with, a bit each. The default is all 32. */
    public ColliderDefinition withMask(int mask) {
        return with(collider -> collider.mask = mask);
    }

    /** Makes it a sensor, which reports overlaps and pushes nothing. */
    public ColliderDefinition withSensor(boolean sensor) {
        return with(collider -> collider.sensor = sensor);
    }

    /** Says whether its contacts and overlaps report their start and stop, as they do by default. */
    public ColliderDefinition withEvents(boolean events) {
        return with(collider -> collider.events = events);
    }

    /** Has each of its contacts that pushes harder than this reported. The default is infinity. */
    public ColliderDefinition withForceThreshold(double forceThreshold) {
        return with(collider -> collider.forceThreshold = Ranges.threshold("forceThreshold", forceThreshold));
    }

    /** Says whether the world's contact hook sees its contacts. By default it does not. */
    public ColliderDefinition withHooked(boolean hooked) {
        return with(collider -> collider.hooked = hooked);
    }

    /** Says whether it takes part in steps and queries, as it does by default. */
    public ColliderDefinition withEnabled(boolean enabled) {
        return with(collider -> collider.enabled = enabled);
    }

    /** Attaches a number of the user's own. The default is 0. */
    public ColliderDefinition withUserData(long userData) {
        return with(collider -> collider.userData = userData);
    }

    private ColliderDefinition with(Consumer<ColliderState> change) {
        ColliderState changed = model.copy(NO_BODY);
        change.accept(changed);
        return new ColliderDefinition(changed);
    }
}
