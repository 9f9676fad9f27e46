package dev.estoc.world.narrow;

import dev.estoc.internal.Crew;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;
import java.util.List;

/** Keeps fast bodies from passing through others. */
public final class Continuous {
    public Continuous() {}

    /** Whether a dynamic body moved so far in this step, for its thickness, that it needs a sweep. */
    public static boolean isFast(BodyState body, double dt) {
        return false;
    }

    /**
     * Takes each fast body back along its path to where it first met something. Every body has moved, and the broad phase
     * knows. The caller places the colliders of these bodies again afterwards.
     */
    public void sweep(WorldState world, List<BodyState> fast, double dt, Crew crew) {}
}
