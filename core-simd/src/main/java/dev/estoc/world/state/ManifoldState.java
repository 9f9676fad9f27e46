package dev.estoc.world.state;

import org.jspecify.annotations.Nullable;

/**
 * Up to four contact points (two in 2D) with one normal, as the narrow phase hands them to the solver. Vectors are along the world's
 * axes, with z = 0 in 2D. Floats are enough, since each is relative to something near.
 */
public final class ManifoldState {
    public static final int MOST_POINTS = 4;

    /** A point's place in {@link #points}: its offset from the manifold's origin, midway between the two surfaces. */
    public static final int OFFSET = 0;

    /** The gap along the normal at the start of the step, negative for an overlap. */
    public static final int DISTANCE = 3;

    /** The normal impulse of the last substep, from which the solver starts. A new point has 0. */
    public static final int IMPULSE = 4;

    /** The normal impulse of the whole last step. */
    public static final int TOTAL_IMPULSE = 5;

    /** The narrow phase's own: the gap when the point was found, and a whole number that names its features. */
    public static final int FOUND_DISTANCE = 6;

    public static final int NAME = 7;

    public static final int POINT_FLOATS = 8;

    public PairState pair;
    public @Nullable ManifoldState next;
    public int count;

    /** The unit normal, from the first collider toward the second. */
    public float nx;

    public float ny;
    public float nz;

    /** The manifold's origin, any place among its points, from each body's centre of mass. */
    public float ax;

    public float ay;
    public float az;
    public float bx;
    public float by;
    public float bz;

    public float friction;
    public float restitution;
    public float rollingResistance;

    /** The velocity along the surface at which friction tries to move the second body past the first. */
    public float slideX;

    public float slideY;
    public float slideZ;

    /** The solver's own: friction's impulse on the second body in the last substep, and its angular impulse. */
    public float dragX;

    public float dragY;
    public float dragZ;
    public float turnX;
    public float turnY;
    public float turnZ;

    /** The parts of the two shapes that meet at the first point. Parts with one normal share a manifold. */
    public int partA;

    public int partB;

    public final float[] points = new float[MOST_POINTS * POINT_FLOATS];

    public ManifoldState(PairState pair) {
        this.pair = pair;
    }

    /** Writes or reads what the narrow phase keeps from step to step, once the count is set. */
    public void transferCache(Tape tape) {
        for (int at = 0; at < count * POINT_FLOATS; at += POINT_FLOATS) {
            points[at + FOUND_DISTANCE] = tape.finite("found distance", points[at + FOUND_DISTANCE]);
            points[at + NAME] = tape.finite("name", points[at + NAME]);
        }
    }
}
