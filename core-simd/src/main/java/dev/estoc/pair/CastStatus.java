package dev.estoc.pair;

/** How a shape cast came to its hit, in either dimension. Batches report the {@link #ordinal}, which will not change. */
public enum CastStatus {
    /** The shapes came to the target distance. */
    TOUCHING,
    /** They have been nearer than that since the start. Unless a turn drove them deeper only later, t is 0. */
    PENETRATING,
    /** The search ran out of steps, as it can for a fast spin that just clears. There is no hit before t. */
    UNCONVERGED
}
