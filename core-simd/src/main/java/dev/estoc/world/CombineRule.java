package dev.estoc.world;

/** How two colliders' coefficients give that of their contact. If their rules differ, the later one here applies. */
public enum CombineRule {
    /** The mean of the two. */
    AVERAGE,
    /** The smaller. */
    MIN,
    /** The product. */
    MULTIPLY,
    /** The larger. */
    MAX
}
