package dev.estoc.world.broad;

import static dev.estoc.world.broad.Nodes.NONE;
import static dev.estoc.world.broad.Nodes.WIDTH;

/** Finds room for one item, as in an R-tree (Guttman, 1984): full nodes split upward, so no order of items makes a tree deep. */
final class Insertion {
    /** Sides beyond this are taken to be here when lanes are weighed, so that no cost is NaN. */
    static final double FAR = 1e150;

    /** Growth counts this much more than size. Size counts at all so that one huge box does not attract every item. */
    private static final double GROWTH = 4;

    private Insertion() {}

    /** Puts an item in the leaf of a tight tree that suits a box of six sides, and returns its place, with no box set. */
    static int insert(Nodes nodes, int item, double[] box) {
        if (nodes.root == NONE) {
            nodes.root = nodes.allocate(true);
        }
        int node = nodes.root;
        while (!nodes.leaves[node]) {
            int best = node * WIDTH;
            double least = cost(nodes, best, box);
            for (int place = best + 1; place < node * WIDTH + nodes.counts[node]; place++) {
                double cost = cost(nodes, place, box);
                if (cost < least) {
                    least = cost;
                    best = place;
                }
            }
            node = nodes.links[best];
        }
        if (nodes.counts[node] == WIDTH) {
            int sibling = split(nodes, node);
            node = cost(nodes, nodes.parents[sibling], box) < cost(nodes, nodes.parents[node], box) ? sibling : node;
        }
        return nodes.append(node, item);
    }

    private static double cost(Nodes nodes, int place, double[] box) {
        double cost = 0;
        for (int side = 0; side < nodes.sides; side += 2) {
            double low = side(nodes, place, side);
            double high = side(nodes, place, side + 1);
            cost += GROWTH * (Math.max(low - box[side], 0) + Math.max(high - box[side + 1], 0)) - (low + high);
        }
        return cost;
    }

    /** Moves the upper half of a full node to a new sibling, which it returns. */
    private static int split(Nodes nodes, int node) {
        if (node == nodes.root) {
            nodes.root = nodes.allocate(false);
            nodes.append(nodes.root, node);
        } else if (nodes.counts[nodes.parents[node] / WIDTH] == WIDTH) {
            split(nodes, nodes.parents[node] / WIDTH);
        }
        int sibling = nodes.allocate(nodes.leaves[node]);
        nodes.append(nodes.parents[node] / WIDTH, sibling);
        int side = widestSide(nodes, node);
        while (nodes.counts[node] > WIDTH / 2) {
            int highest = node * WIDTH;
            for (int place = highest + 1; place < node * WIDTH + nodes.counts[node]; place++) {
                highest = middle(nodes, place, side) > middle(nodes, highest, side) ? place : highest;
            }
            nodes.transfer(highest, sibling);
        }
        nodes.fit(node);
        nodes.fit(sibling);
        return sibling;
    }

    /** The first side of the axis along which the lanes' middles spread most. */
    private static int widestSide(Nodes nodes, int node) {
        int widest = 0;
        double most = 0;
        for (int side = 0; side < nodes.sides; side += 2) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = node * WIDTH; place < (node + 1) * WIDTH; place++) {
                low = Math.min(low, middle(nodes, place, side));
                high = Math.max(high, middle(nodes, place, side));
            }
            if (high - low > most) {
                most = high - low;
                widest = side;
            }
        }
        return widest;
    }

    private static double middle(Nodes nodes, int place, int side) {
        return side(nodes, place, side) - side(nodes, place, side + 1);
    }

    private static double side(Nodes nodes, int place, int side) {
        return near(nodes.boxes[Nodes.at(place) + side * WIDTH]);
    }

    static double near(double side) {
        return Math.abs(side) <= FAR ? side : Math.copySign(FAR, side);
    }
}
