package dev.estoc.world.narrow;

import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's manifolds that are out of use. They are few, and refer to nothing of any world. */
final class Spares {
    /** Far more than come and go in a step of a steady world, and about a megabyte. */
    private static final int MOST = 4096;

    /** So many are made at once, so that a pile that slowly gains contacts allocates in few of its steps. */
    private static final int BATCH = 256;

    private @Nullable ManifoldState first;
    private int count;

    @SuppressWarnings("NullAway") // Nothing reads a spare's pair.
    void takeAll(@Nullable ManifoldState list) {
        for (ManifoldState manifold = list; manifold != null && count < MOST; count++) {
            ManifoldState next = manifold.next;
            manifold.pair = null;
            manifold.next = first;
            first = manifold;
            manifold = next;
        }
    }

    /** Returns a manifold with no impulses, parts or successor. */
    ManifoldState give(PairState pair) {
        if (first == null) {
            for (int made = 0; made < BATCH; made++) {
                takeAll(new ManifoldState(pair));
            }
        }
        ManifoldState manifold = Objects.requireNonNull(first);
        first = manifold.next;
        count--;
        manifold.pair = pair;
        manifold.next = null;
        manifold.partA = 0;
        manifold.partB = 0;
        Handover.clearFriction(manifold);
        Arrays.fill(manifold.points, 0);
        return manifold;
    }
}
