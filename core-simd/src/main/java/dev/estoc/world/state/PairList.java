package dev.estoc.world.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pairs of one collider, in the order of the other collider's id, so that no history shows in a step's order. */
public final class PairList {
    private static final long[] NO_IDS = {};
    private static final PairState[] NO_PAIRS = {};

    public long[] otherIds = NO_IDS;
    public PairState[] pairs = NO_PAIRS;
    public int count;

    PairList() {}

    public @Nullable PairState find(long otherId) {
        int at = Arrays.binarySearch(otherIds, 0, count, otherId);
        return at < 0 ? null : pairs[at];
    }

    public void add(long otherId, PairState pair) {
        if (count == pairs.length) {
            otherIds = Arrays.copyOf(otherIds, count == 0 ? 4 : Math.max(16, 2 * count));
            pairs = Arrays.copyOf(pairs, otherIds.length);
        }
        int at = ~Arrays.binarySearch(otherIds, 0, count, otherId);
        System.arraycopy(otherIds, at, otherIds, at + 1, count - at);
        System.arraycopy(pairs, at, pairs, at + 1, count - at);
        otherIds[at] = otherId;
        pairs[at] = pair;
        count++;
    }

    @SuppressWarnings("NullAway") // Nothing reads past the count.
    public void remove(long otherId) {
        int at = Arrays.binarySearch(otherIds, 0, count--, otherId);
        System.arraycopy(otherIds, at + 1, otherIds, at, count - at);
        System.arraycopy(pairs, at + 1, pairs, at, count - at);
        pairs[count] = null;
    }
}
