package dev.estoc.planar.shape.composite;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.ROW;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.internal.Platform;
import dev.estoc.internal.Workers;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.composite.Blocks;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A wide tree over items of the plane. A leaf bounds each of its items by a rectangle in the tree's frame: a box by
 * itself, and a segment by one that lies along it and has no width.
 */
public final class ItemTree {
    // A leaf is six rows of floats. A lane with no item has NaN in all of them.
    /** Two rows: the rectangle's centre. */
    static final int CENTRE = 0;
    /** Two rows: its first axis, a unit vector. */
    static final int AXIS = 2 * ROW;
    /** Two rows: its half-extents, along that axis and across it. */
    static final int HALF = 4 * ROW;

    static final int LEAF_BYTES = 6 * ROW;

    public final Tree tree;

    /** At {@code leaf * LANES + lane}, which is a seat: the item, or -1. A leaf fills from lane 0. */
    public final int[] items;

    /** The items that have no end. They are in no leaf, and every search must try them. */
    public final int[] unbounded;

    /** The x and y of two points for each item: a segment's ends, or opposite corners of a box. */
    private final double[] ends;

    /** Whether the items are segments, which are as far from a point as their rectangles are. */
    final boolean tight;

    final MemorySegment leaves;

    /** The length of a unit of the frame. */
    private final double unit;

    /** Leaves out the items whose boxes are empty, from infinity to minus infinity. */
    ItemTree(double[] ends, boolean tight) {
        Platform.requireVectorApi();
        this.ends = ends;
        this.tight = tight;
        int[] present =
                IntStream.range(0, ends.length / 4).filter(this::isBounded).toArray();
        unbounded = IntStream.range(0, ends.length / 4)
                .filter(item -> !isBounded(item) && ends[4 * item] <= ends[4 * item + 2])
                .toArray();
        Frame frame = frame(present);
        unit = 1 / frame.scale();
        TreeBuilder builder = new TreeBuilder(frame, present.length);
        for (int i = 0; i < present.length; i++) {
            builder.setExtent(i, 0, low(present[i], 0), high(present[i], 0));
            builder.setExtent(i, 1, low(present[i], 1), high(present[i], 1));
            // The builder prices a box by its surface. With depth that follows the perimeter, as a ray's chances do.
            builder.setExtent(i, 2, -0.5 / frame.scale(), 0.5 / frame.scale());
        }
        builder.build(new Workers(1, present.length, _ -> true));
        long nodeBytes = (long) builder.nodeCount() * Tree.NODE_BYTES;
        MemorySegment block =
                Blocks.allocate(BuildOptions.DEFAULT, nodeBytes + (long) builder.leafCount() * LEAF_BYTES);
        tree = builder.write(block.asSlice(0, nodeBytes), frame);
        leaves = block.asSlice(nodeBytes).fill((byte) -1);
        items = new int[builder.leafCount() * LANES];
        Arrays.setAll(items, seat -> {
            int primitive = builder.primitive(seat / LANES, seat % LANES);
            return primitive < 0 ? -1 : present[primitive];
        });
        fillLeaves(frame);
    }

    /**
     * Returns the link or the item in a lane of a node or a leaf, or -1 if the lane is empty. Writes the centre and the
     * half-extents of its box at four times the lane.
     */
    public int child(int link, int lane, double[] boxes) {
        int at = 4 * lane;
        if ((link & Tree.IS_LEAF) != 0) {
            int item = items[(link >>> Tree.KIND_BITS) * LANES + lane];
            if (item >= 0) {
                box(item, boxes, at);
            }
            return item;
        }
        int child = tree.child(link, lane);
        for (int axis = 0; axis < 2 && child != 0; axis++) {
            boxes[at + axis] = tree.box(link, lane, Tree.CENTRE, axis) * unit
                    + tree.frame().centre(axis);
            boxes[at + 2 + axis] = tree.box(link, lane, Tree.HALF, axis) * unit;
        }
        return child == 0 ? -1 : child;
    }

    private void box(int item, double[] boxes, int at) {
        for (int axis = 0; axis < 2; axis++) {
            boxes[at + axis] = (ends[4 * item + axis] + ends[4 * item + 2 + axis]) / 2;
            boxes[at + 2 + axis] = Math.abs(ends[4 * item + axis] - ends[4 * item + 2 + axis]) / 2;
        }
    }

    /**
     * Replaces seats by their items, and brings those items' ends into the cache. Loops with no branch overlap their
     * misses. The caller must store the result, which means nothing, or the compiler would drop the loads.
     */
    long fetch(int[] seats, int count) {
        for (int i = 0; i < count; i++) {
            seats[i] = items[seats[i]];
        }
        long touched = 0;
        for (int i = 0; i < count; i++) {
            touched ^=
                    Double.doubleToRawLongBits(ends[4 * seats[i]]) ^ Double.doubleToRawLongBits(ends[4 * seats[i] + 3]);
        }
        return touched;
    }

    private boolean isBounded(int item) {
        return Double.isFinite(ends[4 * item] + ends[4 * item + 1] + ends[4 * item + 2] + ends[4 * item + 3]);
    }

    private double low(int item, int axis) {
        return Math.min(ends[4 * item + axis], ends[4 * item + 2 + axis]);
    }

    private double high(int item, int axis) {
        return Math.max(ends[4 * item + axis], ends[4 * item + 2 + axis]);
    }

    private Frame frame(int[] present) {
        double most = Double.MAX_VALUE;
        double[] box = {most, most, 0, -most, -most, 0};
        for (int item : present) {
            for (int axis = 0; axis < 2; axis++) {
                box[axis] = Math.min(box[axis], low(item, axis));
                box[axis + 3] = Math.max(box[axis + 3], high(item, axis));
            }
        }
        return Frame.around(box);
    }

    private void fillLeaves(Frame frame) {
        float[] boxes = new float[6 * (items.length / LANES)];
        for (int seat = 0; seat < items.length; seat++) {
            for (int axis = 0; axis < 2 && items[seat] >= 0; axis++) {
                int at = 6 * (seat / LANES) + axis;
                float low = (float) frame.place(axis, low(items[seat], axis));
                float high = (float) frame.place(axis, high(items[seat], axis));
                boxes[at] = seat % LANES == 0 ? low : Math.min(boxes[at], low);
                boxes[at + 3] = seat % LANES == 0 ? high : Math.max(boxes[at + 3], high);
            }
            if (items[seat] >= 0) {
                setRectangle(frame, 4 * items[seat], (long) (seat / LANES) * LEAF_BYTES + seat % LANES * 4L);
            }
        }
        tree.fit(boxes);
    }

    private void setRectangle(Frame frame, int at, long lane) {
        double x = frame.place(0, ends[at]);
        double y = frame.place(1, ends[at + 1]);
        double halfX = (frame.place(0, ends[at + 2]) - x) / 2;
        double halfY = (frame.place(1, ends[at + 3]) - y) / 2;
        double length = Math.sqrt(halfX * halfX + halfY * halfY);
        set(lane + CENTRE, x + halfX, y + halfY);
        if (tight && length > Tree.PAD / 64) {
            set(lane + AXIS, halfX / length, halfY / length);
            set(lane + HALF, length, 0);
        } else {
            set(lane + AXIS, 1, 0);
            set(lane + HALF, Math.abs(halfX), Math.abs(halfY));
        }
    }

    private void set(long at, double first, double second) {
        leaves.set(JAVA_FLOAT_UNALIGNED, at, (float) first);
        leaves.set(JAVA_FLOAT_UNALIGNED, at + ROW, (float) second);
    }
}
