package dev.estoc.world.solver;

import dev.estoc.internal.Simd;

/**
 * The layout of a block of contacts in the plane: rows of one float a lane, at these offsets in bytes. With two points at
 * most, each impulse goes straight to the bodies. A lever is the angular impulse that a unit impulse gives a body.
 */
final class PlanarBlock {
    static final long ROW = Simd.ROW;

    /** Two rows. The tangent is the normal turned left. */
    static final long NORMAL = 0;

    /** Three rows each: the inverse masses along x and y, and the inverse inertia. Those of A are negated. */
    static final long INVERSE_A = NORMAL + 2 * ROW;

    static final long INVERSE_B = INVERSE_A + 3 * ROW;

    /** Two rows: friction's levers on A and on B. */
    static final long SLIP_LEVERS = INVERSE_B + 3 * ROW;

    static final long FRICTION = SLIP_LEVERS + 2 * ROW;
    static final long SLIDE = FRICTION + ROW;
    static final long SLIP_MASS = SLIDE + ROW;
    static final long DRAG = SLIP_MASS + ROW;

    /** Where each point's rows start. After those that {@link Contacts} names come its levers on A and on B. */
    static final long POINTS = DRAG + ROW;

    static final long LEVERS = Contacts.TOTAL + ROW;
    static final long POINT_BYTES = LEVERS + 2 * ROW;

    /** Only a chunk with rolling resistance has these. */
    static final long ROLLING_RESISTANCE = POINTS + 2 * POINT_BYTES;

    static final long ROLLING_MASS = ROLLING_RESISTANCE + ROW;
    static final long ROLLING_IMPULSE = ROLLING_MASS + ROW;
    static final long BYTES = ROLLING_IMPULSE + 2 * ROW;

    private PlanarBlock() {}

    static long offset(int block, int point) {
        return block * BYTES + POINTS + point * POINT_BYTES;
    }
}
