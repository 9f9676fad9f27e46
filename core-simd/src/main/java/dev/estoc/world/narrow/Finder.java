package dev.estoc.world.narrow;

import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;

/** The geometry of one dimension's narrow phase. An instance is one thread's scratch space, and keeps no shape alive. */
interface Finder {
    /** Whether a sensor and another collider intersect. A sensor that is a closed mesh is solid. */
    boolean intersects(ColliderState a, ColliderState b);

    /** Adds the pair's points to the {@link Found} that has been started for it. */
    void find(PairState pair);
}
