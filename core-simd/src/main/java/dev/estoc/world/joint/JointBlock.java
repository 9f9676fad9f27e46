package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.ROW;

/**
 * The part of a block that every joint has, as offsets in bytes. Each number is a row, with a float for each lane. Vectors
 * are in world space, and a lever goes from a body's centre to its anchor.
 */
final class JointBlock {
    /** From the first row of a vector or a quaternion to its others. */
    static final int Y = ROW;

    static final int Z = 2 * ROW;
    static final int W = 3 * ROW;

    /** From the first row of a symmetric matrix to its others. */
    static final int XY = ROW;

    static final int XZ = 2 * ROW;
    static final int YY = 3 * ROW;
    static final int YZ = 4 * ROW;
    static final int ZZ = 5 * ROW;

    /** Of body A: the inverse mass along each axis, the inverse inertia, and the lever at the step's start and now. */
    static final int MASS = 0;

    static final int INERTIA = MASS + 3 * ROW;
    static final int FIRST_LEVER = INERTIA + 6 * ROW;
    static final int LEVER = FIRST_LEVER + 3 * ROW;

    /** The lever's length. */
    static final int REACH = LEVER + 3 * ROW;

    /** From each of those to the same of body B. */
    static final int SIDE = REACH + ROW;

    /** From anchor A to anchor B, at the step's start and now. */
    static final int FIRST_GAP = 2 * SIDE;

    static final int GAP = FIRST_GAP + 3 * ROW;

    /** 1 for a pin, and 0 for any other joint. The rows after it are those of {@link Pins}, and 0 for the others. */
    static final int IS_PIN = GAP + 3 * ROW;

    /** The L D Lᵀ factors of the matrix from impulse to velocity, with the inverse of D on the diagonal. */
    static final int FACTORS = IS_PIN + ROW;

    /** The substep's impulse on body B. */
    static final int PIN_IMPULSE = FACTORS + 6 * ROW;

    static final long BYTES = PIN_IMPULSE + 3L * ROW;

    private JointBlock() {}
}
