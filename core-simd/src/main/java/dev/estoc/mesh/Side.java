package dev.estoc.mesh;

/** Where a shape is beside a plane or a line. Touching it, within its tolerance, does not put a shape on both sides. */
public enum Side {
    /** Nothing is on the side that the normal points to. This includes a shape that is empty or flat in the plane. */
    NEGATIVE,
    /** Something is on the side that the normal points to, and nothing on the other. */
    POSITIVE,
    /** Something is on each side. */
    BOTH
}
