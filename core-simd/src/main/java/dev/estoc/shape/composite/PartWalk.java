package dev.estoc.shape.composite;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.bvh.OrderedWalk;
import dev.estoc.bvh.Reach;

/**
 * The parts of a composite whose boxes a box can reach. That box is min x, y, z and max x, y, z in the composite's space,
 * and may be infinite. The order of the parts depends on the vector width, so break ties by part. An instance is one
 * thread's scratch space for one walk at a time, and keeps no shape alive.
 */
public final class PartWalk {
    private final BoxWalk overlaps = new BoxWalk();
    private final OrderedWalk ordered = new OrderedWalk();
    private final Reach reach = new Reach();
    private final int[] parts = new int[Composite.LEAF_PARTS];
    private final double[] partBox = new double[9];
    private boolean inOrder;
    private int inLeaf;
    private int unbounded;

    /** Starts on the parts whose boxes meet the box, to rounding. Go on with {@link #next(Composite)}. */
    public void startOverlap(Composite shape, double[] box) {
        reach.set(box);
        overlaps.start(shape.tree(), box);
        start(shape, false);
    }

    /** Starts on the parts by their boxes' distance from the box, roughly nearest first. The limit is a distance. */
    public void startNear(Composite shape, double[] box) {
        reach.set(box);
        ordered.start(shape.tree());
        start(shape, true);
    }

    /** Starts on the parts that a moving box meets from time 0 on, roughly soonest first. The limit is a time. */
    public void startSweep(Composite shape, double[] box, double vx, double vy, double vz) {
        reach.set(box, vx, vy, vz);
        ordered.start(shape.tree());
        start(shape, true);
    }

    /** The next part whose box is met, or -1. */
    public int next(Composite shape) {
        return next(shape, 0);
    }

    /** The next part whose box is within the limit, or -1. The limit may fall during a walk, but must not grow. */
    public int next(Composite shape, double limit) {
        while (true) {
            while (inLeaf > 0 || unbounded > 0) {
                int part = inLeaf > 0 ? parts[--inLeaf] : shape.unboundedParts()[--unbounded];
                shape.partBox(part, partBox);
                if (reach.to(partBox) <= limit) {
                    return part;
                }
            }
            int leaf = inOrder ? ordered.next(shape.tree(), reach, limit) : overlaps.next(shape.tree());
            if (leaf < 0) {
                return -1;
            }
            inLeaf = shape.leafParts(leaf, parts);
        }
    }

    private void start(Composite shape, boolean inOrder) {
        this.inOrder = inOrder;
        inLeaf = 0;
        unbounded = shape.unboundedParts().length;
    }
}
