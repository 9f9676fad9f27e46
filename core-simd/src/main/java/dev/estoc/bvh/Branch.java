package dev.estoc.bvh;

import static dev.estoc.internal.Simd.LANES;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the binary tree that wide nodes are made from: a run of primitives, split in two unless it fits a leaf. */
final class Branch {
    final int start;
    final int count;
    final int depth;

    /** The most primitives in a leaf: a power of two. */
    final int leafSize;

    float area;

    /** The axis along which the first half lies before the second. */
    int axis;

    private @Nullable Branch first;
    private @Nullable Branch second;

    /** For each number of lanes less one: the least total area of the wide nodes that this branch then needs. */
    private float @Nullable [] costs;

    Branch(int start, int count, int depth, int leafSize) {
        this.leafSize = leafSize;
        this.start = start;
        this.count = count;
        this.depth = depth;
    }

    boolean isLeaf() {
        return count <= leafSize;
    }

    Branch first() {
        return Objects.requireNonNull(first);
    }

    Branch second() {
        return Objects.requireNonNull(second);
    }

    void split(int axis, int firstCount) {
        this.axis = axis;
        first = new Branch(start, firstCount, depth + 1, leafSize);
        second = new Branch(start + firstCount, count - firstCount, depth + 1, leafSize);
    }

    /**
     * Works out the costs here and below, by the dynamic programme of Ylitie, Karras and Laine, "Efficient Incoherent
     * Ray Traversal on GPUs Through Compressed Wide BVHs", 2017.
     */
    void price() {
        if (isLeaf() || costs != null) {
            return;
        }
        first().price();
        second().price();
        float[] best = new float[LANES];
        for (int lanes = 2; lanes <= LANES; lanes++) {
            int share = firstShare(lanes);
            best[lanes - 1] = first().cost(share) + second().cost(lanes - share);
        }
        best[0] = area + best[LANES - 1];
        for (int i = 1; i < LANES; i++) {
            best[i] = Math.min(best[i], best[i - 1]);
        }
        costs = best;
    }

    /** Whether the branch, given some lanes of a wide node, does best to take one and be a node or leaf of its own. */
    boolean standsAlone(int lanes) {
        return isLeaf() || lanes == 1 || cost(lanes) == cost(1);
    }

    /** How many of its lanes the branch should give to its first half. */
    int firstShare(int lanes) {
        Branch low = first();
        Branch high = second();
        int best = lanes / 2;
        float least = low.cost(best) + high.cost(lanes - best);
        for (int share = 1; share < lanes; share++) {
            float cost = low.cost(share) + high.cost(lanes - share);
            if (cost < least) {
                least = cost;
                best = share;
            }
        }
        return best;
    }

    private float cost(int lanes) {
        return costs == null ? 0 : costs[lanes - 1];
    }
}
