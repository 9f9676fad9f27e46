package dev.estoc.world.state;

import dev.estoc.math.Pose;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.CombineRule;
import org.jspecify.annotations.Nullable;

/**
 * A shape in a world. Code outside a step reads these fields freely. It changes them through {@code ColliderEdits}.
 */
public final class ColliderState extends Entity {
    /** Its body, or the world's ground if it has none. */
    public BodyState body;

    /** The pose in the world, always current. */
    public final Rigid pose = new Rigid();

    /** Holds the shape with room to move. The broad phase sees only this, and is told when it changes. */
    public final Box fat = new Box();

    /** The {@code Shape} or {@code Shape2}, and its geometry. */
    public Object shape;

    public Geometry geometry;

    /** The pose in the body's space, and the same as a matrix unless it is the identity. */
    public Pose offset = Pose.IDENTITY;

    public @Nullable Rigid offsetMatrix;

    /** The shape lies within {@link #rounding} of the box that has this centre and these half-extents in its own space. */
    public double boxX;

    public double boxY;
    public double boxZ;
    public double halfX;
    public double halfY;
    public double halfZ;
    public double rounding;

    /** The shape lies within this of that box's centre. It is infinite for a half-space, and negative for an empty shape. */
    public double radius;

    /**
     * The shape's thickness, and once it has been needed its mass at a density of 1. With these a body can lose a collider
     * after the shapes of its others have been freed.
     */
    public double thickness;

    public @Nullable MassProperties unitMass;

    /** The density, unless {@link #massGiven} makes it the mass. */
    public double density = 1;

    public boolean massGiven;
    public double friction = 0.5;
    public double restitution;

    /** The greatest torque against rolling, over the normal force: a length. A contact takes the larger of two. */
    public double rollingResistance;

    public CombineRule frictionRule = CombineRule.AVERAGE;
    public CombineRule restitutionRule = CombineRule.AVERAGE;

    /** Two colliders interact only if each one's groups share a bit with the other's mask. */
    public int groups = -1;

    public int mask = -1;
    public boolean sensor;
    public boolean enabled = true;

    /** Whether its contacts report their start and stop. One collider of the two is enough. */
    public boolean events = true;

    /** A contact that pushes harder than this is reported. */
    public double forceThreshold = Double.POSITIVE_INFINITY;

    /** Whether the world's hook sees its contacts. */
    public boolean hooked;

    /** Whether it is in the broad phase, as it is while it and its body are enabled. */
    public boolean present;

    /** The broad phase's own. */
    public int proxy = -1;

    public final PairList pairs = new PairList();

    public ColliderState(BodyState body, Object shape, Geometry geometry) {
        this.body = body;
        this.shape = shape;
        this.geometry = geometry;
    }

    /** A collider of no world, with what a user can set of this one. */
    public ColliderState copy(BodyState owner) {
        ColliderState copy = new ColliderState(owner, shape, geometry);
        copy.defineLike(this);
        return copy;
    }

    public void defineLike(ColliderState other) {
        userData = other.userData;
        shape = other.shape;
        geometry = other.geometry;
        offset = other.offset;
        density = other.density;
        massGiven = other.massGiven;
        friction = other.friction;
        restitution = other.restitution;
        rollingResistance = other.rollingResistance;
        frictionRule = other.frictionRule;
        restitutionRule = other.restitutionRule;
        groups = other.groups;
        mask = other.mask;
        sensor = other.sensor;
        enabled = other.enabled;
        events = other.events;
        forceThreshold = other.forceThreshold;
        hooked = other.hooked;
    }

    /** Sets the density, or the mass. */
    public void weigh(double value, boolean isMass) {
        density = value;
        massGiven = isMass;
    }
}
