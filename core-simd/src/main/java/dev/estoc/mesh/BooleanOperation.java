package dev.estoc.mesh;

/** A way to combine two solids. */
public enum BooleanOperation {
    /** What is in either. */
    UNION,
    /** What is in both. */
    INTERSECTION,
    /** What is in the first and not in the second. */
    DIFFERENCE;

    /** Returns whether a point is in the result, given which of the operands it is in. */
    public boolean holds(boolean inFirst, boolean inSecond) {
        return switch (this) {
            case UNION -> inFirst || inSecond;
            case INTERSECTION -> inFirst && inSecond;
            case DIFFERENCE -> inFirst && !inSecond;
        };
    }
}
