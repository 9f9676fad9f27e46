package dev.estoc;

/** Says that some points have no convex hull with a volume, or in 2D with an area, and why. */
public final class DegenerateHullException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the points. */
    public enum Reason {
        /** There are fewer than four, or in 2D fewer than three. */
        TOO_FEW_POINTS,
        /** A coordinate is NaN or infinite. */
        NON_FINITE,
        /** There are enough, but all lie exactly in one plane, on one line or at one place. */
        FLAT
    }

    /** What is wrong. */
    private final Reason reason;

    /** The dimension found. */
    private final int dimension;

    /** The point at fault. */
    private final long index;

    /** Makes an exception whose accessors return the arguments of the same names. */
    public DegenerateHullException(String message, Reason reason, int dimension, long index) {
        super(message);
        this.reason = reason;
        this.dimension = dimension;
        this.index = index;
    }

    /** Returns what is wrong with the points. */
    public Reason reason() {
        return reason;
    }

    /**
     * Returns the dimension that the points span: 0 for one place, 1 for a line and 2 for a plane. It is -1 if there
     * are no points, or one is not finite.
     */
    public int dimension() {
        return dimension;
    }

    /** Returns the index of the first point that is not finite, or -1 if all are. */
    public long index() {
        return index;
    }
}
