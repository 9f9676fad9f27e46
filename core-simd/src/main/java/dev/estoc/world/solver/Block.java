package dev.estoc.world.solver;

import dev.estoc.internal.Simd;
import dev.estoc.world.state.ManifoldState;

/**
 * The layout of a block of contacts in space: rows of one float a lane, at these offsets in bytes.
 *
 * <p>A manifold is solved in its own frame, of a normal and two tangents at its centre, where the two bodies' relative
 * motion is six numbers, its <em>freedoms</em>. The bodies are read once and written once a pass, however many points there
 * are. A point's speed along the normal is the first freedom plus its two levers times the next two.
 */
final class Block {
    /** The freedoms: along the normal; two tilts; along each tangent; about the normal. */
    static final int APART = 0;

    static final int TILT = 1;
    static final int SLIP = 3;
    static final int TWIST = 5;
    static final int FREEDOMS = 6;

    static final long ROW = Simd.ROW;

    /** Three rows each. */
    static final long NORMAL = 0;

    static final long TANGENT = NORMAL + 3 * ROW;
    static final long BITANGENT = TANGENT + 3 * ROW;

    /** Where each body's rows start. */
    static final long SIDE_A = BITANGENT + 3 * ROW;

    /** From there: the centre as seen from the body's, and the body's inverse masses and inertia, negated for side A. */
    static final long ARM = 0;

    static final long INVERSE_MASS = 3 * ROW;
    static final long INVERSE_INERTIA = 6 * ROW;
    static final long SIDE_BYTES = 12 * ROW;
    static final long SIDE_B = SIDE_A + SIDE_BYTES;

    static final long FRICTION = SIDE_B + SIDE_BYTES;
    static final long ROLLING_RESISTANCE = FRICTION + ROW;

    /** The wanted slip along each tangent. */
    static final long SLIDE = ROLLING_RESISTANCE + ROW;

    /** The impulses of rolling resistance and of friction, at the row of each freedom after the first. */
    static final long IMPULSES = SLIDE + ROW;

    /** Where each point's rows start. */
    static final long POINTS = IMPULSES + FREEDOMS * ROW;

    /**
     * After the rows that {@link Contacts} names: its distance from the centre, and its two levers. While the block is being
     * filled, its mass is its least response, or 0 if there is no point.
     */
    static final long RADIUS = Contacts.TOTAL + ROW;

    static final long LEVERS = RADIUS + ROW;

    /** What a unit impulse at it does to the first three freedoms. */
    static final long RESPONSE = LEVERS + 2 * ROW;

    static final long POINT_BYTES = RESPONSE + 3 * ROW;

    /** What a unit impulse on each of the first three freedoms does to slip and twist: three rows each. */
    static final long COUPLING = POINTS + ManifoldState.MOST_POINTS * POINT_BYTES;

    /** What one on each slip does to the twist. */
    static final long SLIP_COUPLING = COUPLING + 9 * ROW;

    static final long SLIP_MASS = SLIP_COUPLING + 2 * ROW;
    static final long TWIST_MASS = SLIP_MASS + ROW;

    /** What one on each of the first three does to the tilts: two rows each. Only rolling resistance reads it. */
    static final long TILT_COUPLING = TWIST_MASS + ROW;

    static final long TILT_MASS = TILT_COUPLING + 6 * ROW;
    static final long BYTES = TILT_MASS + ROW;

    private Block() {}

    /** Where a point of a block starts. */
    static long offset(int block, int point) {
        return block * BYTES + POINTS + point * POINT_BYTES;
    }

    /** An offset as a place in an array of floats. */
    static int place(long offset) {
        return (int) (offset / Float.BYTES);
    }
}
