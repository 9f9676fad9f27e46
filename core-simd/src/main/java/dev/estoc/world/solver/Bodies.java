package dev.estoc.world.solver;

/**
 * The bodies of a bundle as the solver sees them: a row of floats each. Row 0 stands for all that does not move. Rows up to
 * {@link #firstDynamic} are only read by constraints, so that islands can share them.
 */
public final class Bodies {
    /** The places in a row: the velocity of the centre, and the angular velocity. */
    public static final int VELOCITY = 0;

    public static final int SPIN = 3;

    /** How far the centre has moved since the step began, and the quaternion by which the body has turned since. */
    public static final int SHIFT = 6;

    public static final int TURN = 9;
    public static final int ROW_FLOATS = 16;

    public float[] rows = new float[ROW_FLOATS];
    public int firstDynamic;

    Bodies() {}
}
