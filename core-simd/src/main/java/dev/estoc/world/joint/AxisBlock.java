package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.ROW;

/**
 * The part of a block that joints other than pins need, as offsets in bytes: what their axes share, and then each axis.
 *
 * <p>A <i>Jacobian</i> is nine rows: a direction, an arm for body A and an arm for body B. The rate of its coordinate is
 * direction · (vB - vA) + armB · wB - armA · wA.
 */
final class AxisBlock {
    static final int ARM = 3 * ROW;
    static final int JACOBIAN_BYTES = 9 * ROW;

    /** The rotations of frames A and B in the world, at the step's start and now, and that of B in A. */
    static final int FIRST_FRAME = 0;

    static final int QUATERNION = 4 * ROW;
    static final int FRAME = FIRST_FRAME + 2 * QUATERNION;
    static final int RELATIVE = FRAME + 2 * QUATERNION;

    /** 1 if travel is along frame A's axes. With all of it locked it is 0, and the world's serve: they keep still. */
    static final int FOLLOWS = RELATIVE + QUATERNION;

    /** The traces of the two inverse masses together, and of each inverse inertia. */
    static final int TRACES = FOLLOWS + ROW;

    /** A sum of Jacobians times impulses. */
    static final int WRENCH = TRACES + 3 * ROW;

    /** Two numbers in the ratio of the sine and cosine of half the angle that is being measured. */
    static final int SINE = WRENCH + JACOBIAN_BYTES;

    static final int COSINE = SINE + ROW;

    /** The rate of the axis that is being solved, and the change to its impulse. */
    static final int RATE = COSINE + ROW;

    static final int CHANGE = RATE + ROW;

    private static final int SHARED_BYTES = CHANGE + ROW;

    /** Within an axis: its Jacobian, and that times the inverse masses, with both bodies' summed for the direction. */
    static final int JACOBIAN = 0;

    static final int RESPONSE = JACOBIAN + JACOBIAN_BYTES;

    /** The rate that a unit of impulse gives, and its inverse. Both are 0 if it is under the floor of rounding. */
    static final int MOBILITY = RESPONSE + JACOBIAN_BYTES;

    static final int AXIS_MASS = MOBILITY + ROW;
    static final int FLOOR = AXIS_MASS + ROW;

    /** The substep's impulses from the lock or limits, and from the motor. */
    static final int IMPULSE = FLOOR + ROW;

    static final int MOTOR_IMPULSE = IMPULSE + ROW;

    /** The coordinate and its limits, all from the middle of a twist's. A lock has both limits at 0. */
    static final int POSITION = MOTOR_IMPULSE + ROW;

    static final int LOWER = POSITION + ROW;
    static final int UPPER = LOWER + ROW;
    static final int MIDDLE = UPPER + ROW;

    /** 1 or 0. */
    static final int IS_LOCKED = MIDDLE + ROW;

    /** How far it is outside its limits, and the rates that would take it to each within the substep, negated. */
    static final int ERROR = IS_LOCKED + ROW;

    static final int ROOM_BELOW = ERROR + ROW;
    static final int ROOM_ABOVE = ROOM_BELOW + ROW;

    /** For each axis that can be locked: the multiple of its Jacobian that was taken from this one's. */
    static final int SHARES = ROOM_ABOVE + ROW;

    /** The motor. Its stiffness, damping and greatest force are times the substep. */
    static final int TARGET = SHARES + 6 * ROW;

    static final int TARGET_RATE = TARGET + ROW;
    static final int STIFFNESS = TARGET_RATE + ROW;
    static final int DAMPING = STIFFNESS + ROW;
    static final int MOST = DAMPING + ROW;

    /** A full turn if the motor goes the short way round, or else 0. */
    static final int PERIOD = MOST + ROW;

    /** In this substep, the motor's next impulse is KEEP times its last, plus DRIVE, less GAIN times the rate. */
    static final int KEEP = PERIOD + ROW;

    static final int DRIVE = KEEP + ROW;
    static final int GAIN = DRIVE + ROW;

    private static final int BYTES_EACH = GAIN + ROW;

    static final long AXIS_BYTES = SHARED_BYTES + (long) JointAxes.COUNT * BYTES_EACH;

    /** Adding this and taking it away rounds a float to a whole number. */
    static final float ROUNDER = 0x1.8p23f;

    static final float TURN = (float) (2 * Math.PI);

    private AxisBlock() {}

    /** Where an axis starts in a block. */
    static int start(int axis) {
        return SHARED_BYTES + axis * BYTES_EACH;
    }
}
