package dev.estoc.bvh;

import static dev.estoc.internal.Simd.LANES;

/** The leaves that a box can reach, roughly soonest first. An instance is one thread's scratch space. */
public final class OrderedWalk {
    /** Covers the rounding of moving a box out of the frame, as a share of the frame's coordinates. */
    private static final double ROUNDING = 0x1p-50;

    private final Waiting waiting = new Waiting();
    private final double[] box = new double[6];

    public void start(Tree tree) {
        waiting.reset(tree.stackSize() + 1);
        waiting.push(Tree.ROOT, 0);
    }

    /** The next leaf whose bound is within the limit, or -1. The limit must not grow during a walk. */
    public int next(Tree tree, Reach reach, double limit) {
        for (int link; (link = waiting.pop(limit)) >= 0; ) {
            if ((link & Tree.IS_LEAF) != 0) {
                return link >>> Tree.KIND_BITS;
            }
            expand(tree, link, reach, limit);
        }
        return -1;
    }

    private void expand(Tree tree, int link, Reach reach, double limit) {
        Frame frame = tree.frame();
        double unit = 1 / frame.scale();
        for (int lane = 0, child; lane < LANES && (child = tree.child(link, lane)) != 0; lane++) {
            for (int axis = 0; axis < 3; axis++) {
                double centre = Math.fma(tree.box(link, lane, Tree.CENTRE, axis), unit, frame.centre(axis));
                double half = Math.fma(tree.box(link, lane, Tree.HALF, axis), unit, ROUNDING * Math.abs(centre));
                box[axis] = centre - half;
                box[axis + 3] = centre + half;
            }
            double bound = reach.to(box);
            if (bound <= limit) {
                waiting.push(child, bound);
            }
        }
    }
}
