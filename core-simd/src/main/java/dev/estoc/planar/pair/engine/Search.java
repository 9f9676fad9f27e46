package dev.estoc.planar.pair.engine;

import static dev.estoc.internal.Simd.LANES;

import dev.estoc.bvh.Tree;
import dev.estoc.planar.shape.composite.Composite2;
import dev.estoc.planar.shape.composite.ItemTree;
import java.util.Arrays;

/**
 * Walks two shapes down to the pairs of their convex pieces, always opening the larger node and taking its most promising
 * child first. A subclass says what a box promises, and what to do with two pieces.
 */
abstract class Search {
    /** The children of one opened node: the bound, link or item, and box of each that matters, and their order. */
    private static final class Level {
        final double[] bounds = new double[LANES];
        final int[] indices = new int[LANES];
        final int[] order = new int[LANES];
        final double[] boxes = new double[4 * LANES];
        final Node child;

        Level(Mover mover) {
            child = new Node(mover);
        }
    }

    final Gaps gaps = new Gaps();
    private Level[] levels = {};

    /** The greatest bound that still matters, or NaN once nothing does. */
    abstract double limit();

    abstract void meet(Node a, Node b);

    /** Sets {@link #gaps} for the children of a node. */
    void aim(Node opened, Node other) {
        gaps.set(opened, other);
    }

    double bound(double[] boxes, int at) {
        return gaps.distance(boxes, at);
    }

    /** Whether to go down to the segments of skins, rather than to parts. */
    boolean followsSkins() {
        return false;
    }

    /** Whether a node needs no opening. */
    boolean isPiece(Node node) {
        return node.kind != Node.Kind.WHOLE && node.kind != Node.Kind.BRANCH;
    }

    final void run(Node a, Node b) {
        visit(a, b, 0);
    }

    private void visit(Node a, Node b, int depth) {
        if (isPiece(a) && isPiece(b)) {
            meet(a, b);
        } else {
            boolean opensFirst = isPiece(b) || (!isPiece(a) && a.halfX + a.halfY >= b.halfX + b.halfY);
            open(opensFirst ? a : b, opensFirst ? b : a, opensFirst, depth);
        }
    }

    private void open(Node node, Node other, boolean isFirst, int depth) {
        if (depth == levels.length) {
            levels = Arrays.copyOf(levels, depth + 1);
            levels[depth] = new Level(node.mover);
        }
        Level level = levels[depth];
        Node child = level.child;
        Composite2 shape = (Composite2) node.shape;
        ItemTree tree = followsSkins() ? shape.skin() : shape.parts();
        int link = node.kind == Node.Kind.WHOLE ? Tree.ROOT : node.index;
        for (int i = 0; link == Tree.ROOT && i < tree.unbounded.length; i++) {
            child.setItem(node, tree.unbounded[i], false, level.boxes, 0);
            visit(isFirst ? child : other, isFirst ? other : child, depth + 1);
        }
        aim(node, other);
        for (int i = 0, count = rank(tree, link, level); i < count && level.bounds[level.order[i]] <= limit(); i++) {
            int lane = level.order[i];
            if ((link & Tree.IS_LEAF) != 0) {
                child.setItem(node, level.indices[lane], followsSkins(), level.boxes, 4 * lane);
            } else {
                child.setBranch(node, level.indices[lane], level.boxes, 4 * lane);
            }
            visit(isFirst ? child : other, isFirst ? other : child, depth + 1);
        }
        child.release();
    }

    /** Orders the children that matter by their bounds, and returns how many there are. */
    private int rank(ItemTree tree, int link, Level level) {
        double limit = Math.min(limit(), Double.MAX_VALUE);
        int count = 0;
        for (int lane = 0, index; lane < LANES && (index = tree.child(link, lane, level.boxes)) >= 0; lane++) {
            double bound = bound(level.boxes, 4 * lane);
            // Against a node with no end, a bound can be NaN, and rules nothing out.
            bound = Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
            if (bound <= limit) {
                level.bounds[lane] = bound;
                level.indices[lane] = index;
                int at = count++;
                for (; at > 0 && level.bounds[level.order[at - 1]] > bound; at--) {
                    level.order[at] = level.order[at - 1];
                }
                level.order[at] = lane;
            }
        }
        return count;
    }
}
