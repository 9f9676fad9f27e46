package dev.estoc.world.broad;

import static dev.estoc.world.broad.Nodes.WIDTH;

/** Builds a tree from the top down, halving the space of the items' centres. One far item costs a single split. */
final class Grouping {
    /** Below this many nodes ranges are halved by count, so that no spacing of items makes a tree deep. */
    private static final int DEEPEST = 24;

    private final Layer layer;
    private final Nodes nodes;

    Grouping(Layer layer) {
        this.layer = layer;
        nodes = layer.nodes;
    }

    /** Replaces the tree by one over the first items of an array, which it reorders. */
    void build(int[] items, int count) {
        nodes.clear();
        if (count > 0) {
            nodes.root = node(items, 0, count, 0);
        }
    }

    private int node(int[] items, int from, int to, int depth) {
        int node = nodes.allocate(to - from <= WIDTH);
        if (to - from <= WIDTH) {
            for (int at = from; at < to; at++) {
                layer.writeBox(nodes.append(node, items[at]), items[at]);
            }
            return node;
        }
        // Children are kept as large as a full subtree, which leaves the spare lanes near the root, where nodes are
        // few.
        int most = WIDTH;
        while (most * WIDTH < to - from) {
            most *= WIDTH;
        }
        deal(node, items, from, to, WIDTH, most, depth);
        return node;
    }

    /** Gives a range to at most so many lanes of a node, and returns how many it took. */
    private int deal(int node, int[] items, int from, int to, int lanes, int most, int depth) {
        if (lanes == 1 || to - from <= most) {
            int child = node(items, from, to, depth + 1);
            nodes.append(node, child);
            nodes.fit(child);
            return 1;
        }
        int middle = depth < DEEPEST ? partition(items, from, to) : from;
        if (middle == from || middle == to) {
            middle = (from + to) >>> 1;
        }
        int share = Math.clamp(Math.round((double) lanes * (middle - from) / (to - from)), 1, lanes - 1);
        int taken = deal(node, items, from, middle, share, most, depth);
        return taken + deal(node, items, middle, to, lanes - taken, most, depth);
    }

    /** Puts first the items in the lower half of the longest side of the centres' box, and returns where the rest start. */
    private int partition(int[] items, int from, int to) {
        double[] centres = layer.anchors;
        double lowX = Double.POSITIVE_INFINITY;
        double lowY = lowX;
        double lowZ = lowX;
        double highX = Double.NEGATIVE_INFINITY;
        double highY = highX;
        double highZ = highX;
        for (int at = from; at < to; at++) {
            int centre = 3 * items[at];
            lowX = Math.min(lowX, centres[centre]);
            lowY = Math.min(lowY, centres[centre + 1]);
            lowZ = Math.min(lowZ, centres[centre + 2]);
            highX = Math.max(highX, centres[centre]);
            highY = Math.max(highY, centres[centre + 1]);
            highZ = Math.max(highZ, centres[centre + 2]);
        }
        int axis = highZ - lowZ > Math.max(highX - lowX, highY - lowY) ? 2 : highY - lowY > highX - lowX ? 1 : 0;
        double half = (axis == 0 ? lowX + highX : axis == 1 ? lowY + highY : lowZ + highZ) / 2;
        int rest = from;
        for (int at = from; at < to; at++) {
            int item = items[at];
            items[at] = items[rest];
            items[rest] = item;
            // The sign, since a branch here would be mispredicted half the time.
            rest += (int) (Double.doubleToRawLongBits(centres[3 * item + axis] - half) >>> 63);
        }
        return rest;
    }
}
