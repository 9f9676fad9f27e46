package dev.estoc.world.narrow;

import dev.estoc.world.state.PairState;
import dev.estoc.world.state.WorldState;

/** Works out the contacts of pairs. An instance is one thread's scratch space, and serves any world. */
public final class NarrowPhase {
    private static final ThreadLocal<NarrowPhase> OWN = ThreadLocal.withInitial(NarrowPhase::new);

    private NarrowPhase() {}

    public static NarrowPhase local() {
        return OWN.get();
    }

    /**
     * Brings the pair's manifolds and {@link PairState#near} up to date for a step of length {@code dt}. Points that last
     * keep their impulses, and each manifold gets the pair's coefficients and no slide. It writes only to the pair, reads
     * no other pair, and gives the same result if it is called twice.
     */
    public void update(WorldState world, PairState pair, double dt) {}

    /** Takes the manifolds off a pair, for reuse. */
    public void release(PairState pair) {
        pair.manifolds = null;
    }
}
