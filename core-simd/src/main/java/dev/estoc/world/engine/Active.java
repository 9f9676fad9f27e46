package dev.estoc.world.engine;

import java.util.Arrays;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import java.util.Comparator;
import dev.estoc.world.state.Entity;
import dev.estoc.world.solver.Items;
import java.util.List;
import dev.estoc.world.state.PairList;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;

/** The awake bodies of a world and their pairs, in an order that follows from the ids alone. */
final class Active {
    private static final Comparator<Entity> BY_ID = Comparator.comparingLong(entity -> entity.id);

    final Items<PairState> pairs = new Items<>();

    private final WorldState world;

    /** At the low bits of its serial number: an awake collider's id. Finding one here saves reading its pair and its body. */
    private long[] listed = new long[1];

    Active(WorldState world) {
        this.world = world;
    }

    /** Puts the world's awake bodies in order, and gives each its index. */
    void listBodies() {
        if (!world.awakeStale) {
            return;
        }
        List<BodyState> awake = world.awake;
        int kept = 0;
        boolean sorted = true;
        for (int at = 0; at < awake.size(); at++) {
            BodyState body = awake.get(at);
            if (body.awake) {
                sorted &= kept == 0 || awake.get(kept - 1).id <= body.id;
                awake.set(kept++, body);
            }
        }
        truncate(awake, kept);
        if (!sorted) {
            awake.sort(BY_ID);
        }
        kept = 0;
        for (int at = 0; at < awake.size(); at++) {
            BodyState body = awake.get(at);
            if (kept == 0 || awake.get(kept - 1).id != body.id) {
                body.awakeIndex = kept;
                awake.set(kept++, body);
            }
        }
        truncate(awake, kept);
        world.awakeStale = false;
        world.pairsStale = true;
    }

    /** Each pair is listed by its first collider, or by its second if the first is not awake. */
    void listPairs() {
        if (!world.pairsStale) {
            return;
        }
        if (listed.length < world.awake.size() || listed.length > 8 * (world.awake.size() + 64)) {
            listed = new long[2 * Integer.highestOneBit(world.awake.size() + 1)];
        }
        Arrays.fill(listed, Table.NONE);
        pairs.clear();
        for (int index = 0; index < world.awake.size(); index++) {
            List<ColliderState> colliders = world.awake.get(index).colliders;
            for (int place = 0; place < colliders.size(); place++) {
                list(colliders.get(place));
            }
        }
        world.pairsStale = false;
    }

    private void list(ColliderState collider) {
        PairList list = collider.pairs;
        int at = 0;
        for (; at < list.count && list.otherIds[at] < collider.id; at++) {
            if (listed[slot(list.otherIds[at])] != list.otherIds[at] && !list.pairs[at].bodyA.awake) {
                pairs.add(list.pairs[at]);
            }
        }
        pairs.addRun(list.pairs, at, list.count);
        listed[slot(collider.id)] = collider.id;
    }

    private int slot(long id) {
        return (int) (id >>> Table.TAG_BITS) & (listed.length - 1);
    }

    private static void truncate(List<?> list, int size) {
        while (list.size() > size) {
            list.removeLast();
        }
    }
}
