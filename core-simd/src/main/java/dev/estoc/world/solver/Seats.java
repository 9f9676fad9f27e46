package dev.estoc.world.solver;

import org.jspecify.annotations.Nullable;

/** Which constraint each lane of each block has. */
public final class Seats<T> {
    final Items<T> all = new Items<>();

    /** For each lane: a place in {@link #all}, or -1. */
    int[] places = {};

    Seats() {}

    /** Returns null for a lane that is not used. */
    public @Nullable T get(int lane) {
        int place = places[lane];
        return place < 0 ? null : all.get(place);
    }
}
