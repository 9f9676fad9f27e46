package dev.estoc.world.state;

import org.jspecify.annotations.Nullable;

/** Two colliders that may interact and whose fat boxes overlap. The first has the smaller id. Instances are reused. */
public final class PairState {
    public ColliderState a;
    public ColliderState b;

    /** Those of the colliders. */
    public BodyState bodyA;

    public BodyState bodyB;

    /** The first of the manifolds, each of which has a point. A pair with a sensor has none. */
    public @Nullable ManifoldState manifolds;

    /** Whether one of the two is a sensor. */
    public boolean sensor;

    /** From the narrow phase: whether the shapes are within the touching distance, or with a sensor, intersect. */
    public boolean near;

    /** Whether they touch, as events last told it: they were near, or pushed each other. */
    public boolean touching;

    /** Whether the hook has switched the contacts off, until it next sees them. */
    public boolean ignored;

    /** Whether the hook sees the pair, and whether either collider has a force threshold. */
    public boolean hooked;

    public boolean weighed;

    /** Marks a pair that the narrow phase has seen, in a step that goes through the pairs again. */
    public long updatedAt;

    /** The colliders' coefficients combined. The hook changes those of the manifolds. */
    public float friction;

    public float restitution;
    public float rollingResistance;

    // The rest is the narrow phase's own. What is first follows from the colliders.
    /** The way to the contacts, or 0 until that has been chosen. */
    public byte route;

    /** The sum of the radii of the spheres about the centres of mass that hold the shapes. */
    public double spheres;

    /** How far each shape's surface can move when its body turns by a radian. */
    public float leverA;

    public float leverB;

    /** The radius of the smaller shape. */
    public float size;

    /** For two convex shapes: the last normal, in the space of one of them, or else zero. */
    public float axisX;

    public float axisY;
    public float axisZ;

    /** How far the shapes may move against each other before the contacts are worked out again, if it is above 0. */
    public float leeway;

    /** When they were last worked out: the second centre of mass from the first, and the two rotations. */
    public double apartX;

    public double apartY;
    public double apartZ;
    public float firstQx;
    public float firstQy;
    public float firstQz;
    public float firstQw;
    public float secondQx;
    public float secondQy;
    public float secondQz;
    public float secondQw;

    public PairState(ColliderState a, ColliderState b) {
        this.a = a;
        this.b = b;
        bodyA = a.body;
        bodyB = b.body;
    }

    /** Makes the narrow phase work the contacts out afresh, as after a change of shape or on reuse. The impulses may stay. */
    public void forget() {
        route = 0;
        leeway = 0;
        axisX = 0;
        axisY = 0;
        axisZ = 0;
    }

    /** Writes or reads what the narrow phase keeps from step to step. Nothing may {@link #forget} after it is read. */
    public void transferCache(Tape tape) {
        axisX = tape.finite("axisX", axisX);
        axisY = tape.finite("axisY", axisY);
        axisZ = tape.finite("axisZ", axisZ);
        leeway = tape.finite("leeway", leeway > 0 ? leeway : 0);
        if (leeway > 0) {
            apartX = tape.finite("apartX", apartX);
            apartY = tape.finite("apartY", apartY);
            apartZ = tape.finite("apartZ", apartZ);
            firstQx = tape.finite("firstQx", firstQx);
            firstQy = tape.finite("firstQy", firstQy);
            firstQz = tape.finite("firstQz", firstQz);
            firstQw = tape.finite("firstQw", firstQw);
            secondQx = tape.finite("secondQx", secondQx);
            secondQy = tape.finite("secondQy", secondQy);
            secondQz = tape.finite("secondQz", secondQz);
            secondQw = tape.finite("secondQw", secondQw);
        }
    }
}
