package dev.estoc.world.broad;

import static dev.estoc.world.broad.Nodes.NONE;
import static dev.estoc.world.broad.Nodes.WIDTH;

import dev.estoc.internal.Crew;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/** Finds the new pairs of the items that changed. Those of one leaf walk a tree together, and each pair is found once. */
final class PairSearch implements IntConsumer {
    /** A task has at least this many leaves, which take longer than handing it over. */
    private static final int LEAVES_A_TASK = 16;

    private static final int TASKS_A_THREAD = 8;

    private final Marks fixed;
    private final Marks moving;
    private final List<Task> tasks = new ArrayList<>(1);
    private int taskCount;

    PairSearch(Layer fixed, Layer moving) {
        this.fixed = new Marks(fixed);
        this.moving = new Marks(moving);
    }

    /** Both trees must be up to date. */
    void find(Crew crew, BiConsumer<ColliderState, ColliderState> sink) {
        fixed.mark();
        moving.mark();
        int most = crew.threads() == 1 ? 1 : crew.threads() * TASKS_A_THREAD;
        taskCount = Math.clamp((fixed.count + moving.count) / LEAVES_A_TASK, 1, most);
        while (tasks.size() < taskCount) {
            tasks.add(new Task());
        }
        crew.run(taskCount, this);
        fixed.clear();
        moving.clear();
        for (int index = 0; index < taskCount; index++) {
            Task task = tasks.get(index);
            for (int at = 0; at < task.found; at += 2) {
                sink.accept(collider(task.pairs[at]), collider(task.pairs[at + 1]));
            }
        }
    }

    @Override
    public void accept(int index) {
        Task task = tasks.get(index);
        task.found = 0;
        for (int at = share(moving, index); at < share(moving, index + 1); at++) {
            task.start(moving, moving.leaves[at]);
            task.search(moving);
            task.search(fixed);
        }
        for (int at = share(fixed, index); at < share(fixed, index + 1); at++) {
            task.start(fixed, fixed.leaves[at]);
            task.search(moving);
        }
    }

    private int share(Marks marks, int index) {
        return (int) ((long) marks.count * index / taskCount);
    }

    /** An item of the fixed layer is given as its complement. */
    private ColliderState collider(int item) {
        return item < 0 ? fixed.layer.collider(~item) : moving.layer.collider(item);
    }

    /** The leaves of a layer that have fresh items, and for each node the lanes of those. */
    private static final class Marks {
        final Layer layer;
        int[] leaves = {};
        int[] lanes = {};
        int count;

        Marks(Layer layer) {
            this.layer = layer;
        }

        void mark() {
            if (lanes.length < layer.nodes.parents.length) {
                lanes = new int[layer.nodes.parents.length];
                leaves = new int[lanes.length + 1];
            }
            for (int at = 0; at < layer.freshCount; at++) {
                int place = layer.nodes.places[layer.fresh[at]];
                if (place != NONE) {
                    leaves[count] = place / WIDTH;
                    count += lanes[place / WIDTH] == 0 ? 1 : 0;
                    lanes[place / WIDTH] |= 1 << (place % WIDTH);
                }
            }
            layer.clearFresh();
        }

        void clear() {
            while (count > 0) {
                lanes[leaves[--count]] = 0;
            }
        }
    }

    /** One thread's share of the leaves, and the pairs that it found. */
    @SuppressWarnings("ReferenceEquality") // There are two marks, told apart by identity.
    private final class Task {
        int[] pairs = {};
        int found;

        /** The sides of the box round the fresh items of the leaf. */
        private final double[] reach = new double[Nodes.SIDES];

        private Marks own = moving;
        private int leaf;

        /** The overlaps of one search: each the other's item times eight, plus the lane in the leaf. */
        private int[] overlaps = new int[2 * WIDTH];

        private int overlapCount;

        void start(Marks marks, int leaf) {
            if (own != marks) {
                own = marks;
            }
            this.leaf = leaf;
            double[] boxes = marks.layer.nodes.boxes;
            Arrays.fill(reach, Double.POSITIVE_INFINITY);
            for (int rest = marks.lanes[leaf]; rest != 0; rest &= rest - 1) {
                int at = Nodes.at(leaf * WIDTH) + Integer.numberOfTrailingZeros(rest);
                for (int side = 0; side < Nodes.SIDES; side++) {
                    reach[side] = Math.min(reach[side], boxes[at + side * WIDTH]);
                }
            }
        }

        void search(Marks other) {
            if (other.layer.nodes.root != NONE) {
                overlapCount = 0;
                descend(other, other.layer.nodes.root, own.lanes[leaf]);
                keepNew(other);
            }
        }

        /** Walks a node with the lanes of the leaf that overlap it. */
        private void descend(Marks other, int node, int lanes) {
            Nodes nodes = other.layer.nodes;
            Nodes ownNodes = own.layer.nodes;
            boolean isLeaf = nodes.leaves[node];
            int children = nodes.overlaps(node, reach, 0, 1);
            // Of two fresh items, the pair is found by the one that moves, or else by the one at the earlier place.
            if (isLeaf && other == moving && (own == fixed || node < leaf)) {
                children &= ~other.lanes[node];
            }
            for (; children != 0; children &= children - 1) {
                int lane = Integer.numberOfTrailingZeros(children);
                int place = node * WIDTH + lane;
                int meeting = lanes & ownNodes.overlaps(leaf, nodes.boxes, Nodes.at(place), WIDTH);
                if (isLeaf) {
                    boolean isOwn = node == leaf && other == own && (lanes >> lane & 1) != 0;
                    add(nodes.links[place], isOwn ? meeting & ((1 << lane) - 1) : meeting);
                } else if (meeting != 0) {
                    descend(other, nodes.links[place], meeting);
                }
            }
        }

        private void add(int item, int lanes) {
            if (overlapCount + WIDTH > overlaps.length) {
                overlaps = Arrays.copyOf(overlaps, 2 * overlaps.length);
            }
            for (; lanes != 0; lanes &= lanes - 1) {
                overlaps[overlapCount++] = item * WIDTH + Integer.numberOfTrailingZeros(lanes);
            }
        }

        /** Keeps the overlaps that are not pairs yet, which in a pile is very few. */
        private void keepNew(Marks other) {
            Layer layer = own.layer;
            for (int at = 0; at < overlapCount; at++) {
                int item = layer.nodes.links[leaf * WIDTH + overlaps[at] % WIDTH];
                int otherItem = overlaps[at] / WIDTH;
                if (!holds(layer.collider(item).pairs, other.layer.ids[otherItem])) {
                    if (found == pairs.length) {
                        pairs = Arrays.copyOf(pairs, 2 * found + 2 * WIDTH);
                    }
                    pairs[found++] = own == fixed ? ~item : item;
                    pairs[found++] = other == fixed ? ~otherItem : otherItem;
                }
            }
        }
    }

    /** A binary search whose steps do not branch on the ids. */
    private static boolean holds(PairList list, long id) {
        long[] ids = list.otherIds;
        int at = 0;
        for (int span = list.count; span > 1; span -= span >> 1) {
            at += (span >> 1) & (int) ~((id - ids[at + (span >> 1)]) >> 63);
        }
        return list.count > 0 && ids[at] == id;
    }
}
