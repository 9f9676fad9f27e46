package dev.estoc.world.engine;

import dev.estoc.world.solver.Items;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Entity;
import dev.estoc.world.state.PairList;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The awake bodies of a world and their pairs, in an order that follows from the ids alone. */
final class Active {
    private static final Comparator<Entity> BY_ID = Comparator.comparingLong(entity -> entity.id);

    /** The awake bodies that are not dynamic. */
    final List<BodyState> kinematic = new ArrayList<>();

    private final WorldState world;
    private Items<PairState> pairs = new Items<>();
    private Items<PairState> spare = new Items<>();

    /** By awake index: whether the body is dynamic; where its pairs start; whether they have changed. */
    private boolean[] dynamic = {};

    private int[] starts = {0};
    private boolean[] changed = {};
    private boolean anyChanged;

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
        if (dynamic.length < kept) {
            dynamic = new boolean[kept + kept / 2];
            changed = new boolean[dynamic.length];
            starts = new int[dynamic.length + 1];
        }
        kinematic.clear();
        kept = 0;
        for (int at = 0; at < awake.size(); at++) {
            BodyState body = awake.get(at);
            if (kept == 0 || awake.get(kept - 1).id != body.id) {
                dynamic[kept] = body.isDynamic();
                if (!dynamic[kept]) {
                    kinematic.add(body);
                }
                body.awakeIndex = kept;
                awake.set(kept++, body);
            }
        }
        truncate(awake, kept);
        world.awakeStale = false;
        world.jointsStale = true;
        world.pairsStale = true;
    }

    Items<PairState> pairs() {
        return pairs;
    }

    boolean isDynamic(int index) {
        return dynamic[index];
    }

    /** Makes a pair that the step has found. Unlike an edit, that does not have every pair listed again. */
    void link(PairState pair) {
        boolean stale = world.pairsStale;
        Pairing.link(world, pair);
        mark(pair, stale);
    }

    void unlink(PairState pair) {
        boolean stale = world.pairsStale;
        Pairing.unlink(world, pair);
        mark(pair, stale);
    }

    private void mark(PairState pair, boolean stale) {
        world.pairsStale = stale;
        BodyState lister = pair.bodyA.awake ? pair.bodyA : pair.bodyB;
        if (lister.awake && !world.awakeStale) {
            changed[lister.awakeIndex] = true;
            anyChanged = true;
        }
    }

    /** Each pair is listed by its first body, or by its second if the first is not awake. */
    void listPairs() {
        int count = world.awake.size();
        if (world.pairsStale) {
            if (listed.length < count || listed.length > 8 * (count + 64)) {
                listed = new long[2 * Integer.highestOneBit(count + 1)];
            }
            Arrays.fill(listed, Table.NONE);
            Arrays.fill(changed, 0, count, true);
        } else if (!anyChanged) {
            return;
        }
        Items<PairState> old = pairs;
        pairs = spare;
        spare = old;
        for (int index = 0; index < count; ) {
            if (changed[index]) {
                changed[index] = false;
                starts[index] = pairs.size();
                List<ColliderState> colliders = world.awake.get(index++).colliders;
                for (int place = 0; place < colliders.size(); place++) {
                    list(colliders.get(place));
                }
            } else {
                int from = starts[index];
                for (; index < count && !changed[index]; index++) {
                    starts[index] += pairs.size() - from;
                }
                pairs.addRun(old, from, starts[index]);
            }
        }
        starts[count] = pairs.size();
        old.clear();
        anyChanged = false;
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
