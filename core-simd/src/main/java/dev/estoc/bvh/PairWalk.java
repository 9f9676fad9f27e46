package dev.estoc.bvh;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;

/**
 * The pairs of leaves, one from each of two trees, whose boxes are within a distance, roughly nearest first. Each step
 * opens the larger node, and measures all its children against the other's box along the axes of both trees. An instance
 * is one thread's scratch space, and holds on to no tree.
 */
public final class PairWalk {
    /** Covers the roundings of a float gap, as a share of the numbers in it. */
    private static final float SLACK = 0x1p-20f;

    /** Covers the rounding of moving a point between the trees, as a share of its coordinates. */
    private static final double ROUNDING = 0x1p-48;

    /** The square of a larger number overflows a float, so a box that large rules nothing out. */
    private static final double HUGE = 0x1p60;

    private final Waiting waiting = new Waiting();

    /** For each tree: the rows of the rotation from the other's frame to its own, and the other's centre in its own. */
    private final double[] into = new double[24];

    private double doubt;

    /** For each waiting pair and each of its trees: a link, and the centre and half-extents of its box in that frame. */
    private int[] links = new int[0];

    private float[] boxes = new float[0];
    private int current;

    /** The box that is not opened, in the frame of the one that is: centre, half-extents there, and its own. */
    private final float[] other = new float[9];

    private final float[] keptBox = new float[6];
    private final float[] rotation = new float[9];
    private final float[] squared = new float[LANES];

    /**
     * Starts a walk.
     *
     * @param pose the second tree's space in the first's: the three rows of its rotation, and then its position
     */
    public void start(Tree first, Tree second, double[] pose) {
        int capacity = first.stackSize() + second.stackSize() + 1;
        waiting.reset(capacity);
        // A pair's children are numbered from the stack's size times the lanes, so no two that wait have one number.
        if (links.length < 2 * LANES * (capacity + 1)) {
            links = new int[2 * LANES * (capacity + 1)];
            boxes = new float[6 * links.length];
        }
        Frame a = first.frame();
        Frame b = second.frame();
        doubt = 0;
        for (int row = 0; row < 3; row++) {
            double moved = pose[3 * row] * b.x() + pose[3 * row + 1] * b.y() + pose[3 * row + 2] * b.z();
            into[9 + row] = moved + pose[9 + row] - a.centre(row);
            doubt += ROUNDING * (Math.abs(b.centre(row)) + Math.abs(pose[9 + row]) + Math.abs(a.centre(row)));
            for (int column = 0; column < 3; column++) {
                into[3 * row + column] = pose[3 * row + column];
                into[12 + 3 * column + row] = pose[3 * row + column];
            }
        }
        for (int row = 0; row < 3; row++) {
            into[21 + row] = -(pose[row] * into[9] + pose[3 + row] * into[10] + pose[6 + row] * into[11]);
        }
        setRoot(0, a);
        setRoot(1, b);
        waiting.push(0, 0);
    }

    /** Moves to the next pair of leaves within the limit, which may fall during a walk, and returns whether there is one. */
    public boolean next(Tree first, Tree second, double limit) {
        while ((current = waiting.pop(limit)) >= 0) {
            boolean firstIsLeaf = (links[2 * current] & Tree.IS_LEAF) != 0;
            boolean secondIsLeaf = (links[2 * current + 1] & Tree.IS_LEAF) != 0;
            if (firstIsLeaf && secondIsLeaf) {
                return true;
            }
            boolean firstIsLarger =
                    size(0) * second.frame().scale() >= size(1) * first.frame().scale();
            int side = secondIsLeaf || (!firstIsLeaf && firstIsLarger) ? 0 : 1;
            open(side, side == 0 ? first : second, (side == 0 ? second : first).frame(), limit);
        }
        return false;
    }

    public int firstLeaf() {
        return links[2 * current] >>> Tree.KIND_BITS;
    }

    public int secondLeaf() {
        return links[2 * current + 1] >>> Tree.KIND_BITS;
    }

    private void setRoot(int side, Frame frame) {
        links[side] = Tree.ROOT;
        Arrays.fill(boxes, 6 * side, 6 * side + 3, 0);
        boxes[6 * side + 3] = frame.halfX() + Tree.PAD;
        boxes[6 * side + 4] = frame.halfY() + Tree.PAD;
        boxes[6 * side + 5] = frame.halfZ() + Tree.PAD;
    }

    private float size(int side) {
        int at = 6 * (2 * current + side);
        return boxes[at + 3] + boxes[at + 4] + boxes[at + 5];
    }

    private void open(int side, Tree tree, Frame otherFrame, double limit) {
        int link = links[2 * current + side];
        int kept = 2 * current + 1 - side;
        int keptLink = links[kept];
        System.arraycopy(boxes, 6 * kept, keptBox, 0, 6);
        if (place(side, tree.frame().scale(), 1 / otherFrame.scale())) {
            measure(tree.nodes(), link);
        } else {
            Arrays.fill(squared, 0);
        }
        double unit = (1 - SLACK) / tree.frame().scale();
        int pair = waiting.size() * LANES;
        for (int lane = 0, child; lane < LANES && (child = tree.child(link, lane)) != 0; lane++) {
            double bound = Math.sqrt(squared[lane]) * unit;
            if (bound <= limit) {
                int opened = 2 * pair + side;
                links[opened] = child;
                links[opened ^ 1] = keptLink;
                System.arraycopy(keptBox, 0, boxes, 6 * (opened ^ 1), 6);
                for (int axis = 0; axis < 3; axis++) {
                    boxes[6 * opened + axis] = tree.box(link, lane, Tree.CENTRE, axis);
                    boxes[6 * opened + 3 + axis] = tree.box(link, lane, Tree.HALF, axis);
                }
                waiting.push(pair++, bound);
            }
        }
    }

    /** Sets {@link #other} and {@link #rotation}, and returns whether floats can hold them. */
    private boolean place(int side, double scale, double otherUnit) {
        double total = 0;
        for (int row = 0; row < 3; row++) {
            double centre = 0;
            double half = 0;
            for (int column = 0; column < 3; column++) {
                double entry = into[12 * side + 3 * row + column];
                rotation[3 * row + column] = (float) entry;
                centre += entry * keptBox[column];
                half += Math.abs(entry) * keptBox[3 + column];
            }
            centre = (centre * otherUnit + into[12 * side + 9 + row]) * scale;
            half *= otherUnit * scale;
            other[row] = (float) centre;
            other[3 + row] = (float) half;
            other[6 + row] = (float) (keptBox[3 + row] * otherUnit * scale);
            total += Math.abs(centre) + half;
        }
        double slack = SLACK * (total + 1) + doubt * scale;
        for (int at = 3; at < 9; at++) {
            other[at] += (float) slack;
        }
        return total + slack < HUGE;
    }

    private void measure(MemorySegment nodes, int link) {
        MemorySegment node = nodes.asSlice(Tree.offset(link), Tree.NODE_BYTES);
        float[] box = other;
        float[] m = rotation;
        FloatVector x = fromMemorySegment(FLOATS, node, Tree.CENTRE, NATIVE).sub(box[0]);
        FloatVector y =
                fromMemorySegment(FLOATS, node, Tree.CENTRE + ROW, NATIVE).sub(box[1]);
        FloatVector z =
                fromMemorySegment(FLOATS, node, Tree.CENTRE + 2L * ROW, NATIVE).sub(box[2]);
        FloatVector halfX = fromMemorySegment(FLOATS, node, Tree.HALF, NATIVE);
        FloatVector halfY = fromMemorySegment(FLOATS, node, Tree.HALF + ROW, NATIVE);
        FloatVector halfZ = fromMemorySegment(FLOATS, node, Tree.HALF + 2L * ROW, NATIVE);
        // A negative float is a negative int too, and the integer max is one instruction.
        FloatVector gapX =
                x.abs().sub(halfX.add(box[3])).reinterpretAsInts().max(0).reinterpretAsFloats();
        FloatVector gapY =
                y.abs().sub(halfY.add(box[4])).reinterpretAsInts().max(0).reinterpretAsFloats();
        FloatVector gapZ =
                z.abs().sub(halfZ.add(box[5])).reinterpretAsInts().max(0).reinterpretAsFloats();
        FloatVector u = broadcast(FLOATS, m[0]);
        FloatVector v = broadcast(FLOATS, m[3]);
        FloatVector w = broadcast(FLOATS, m[6]);
        FloatVector gapU = x.fma(u, y.fma(v, z.mul(w)))
                .abs()
                .sub(halfX.fma(u.abs(), halfY.fma(v.abs(), halfZ.fma(w.abs(), broadcast(FLOATS, box[6])))))
                .reinterpretAsInts()
                .max(0)
                .reinterpretAsFloats();
        u = broadcast(FLOATS, m[1]);
        v = broadcast(FLOATS, m[4]);
        w = broadcast(FLOATS, m[7]);
        FloatVector gapV = x.fma(u, y.fma(v, z.mul(w)))
                .abs()
                .sub(halfX.fma(u.abs(), halfY.fma(v.abs(), halfZ.fma(w.abs(), broadcast(FLOATS, box[7])))))
                .reinterpretAsInts()
                .max(0)
                .reinterpretAsFloats();
        u = broadcast(FLOATS, m[2]);
        v = broadcast(FLOATS, m[5]);
        w = broadcast(FLOATS, m[8]);
        FloatVector gapW = x.fma(u, y.fma(v, z.mul(w)))
                .abs()
                .sub(halfX.fma(u.abs(), halfY.fma(v.abs(), halfZ.fma(w.abs(), broadcast(FLOATS, box[8])))))
                .reinterpretAsInts()
                .max(0)
                .reinterpretAsFloats();
        gapX.fma(gapX, gapY.fma(gapY, gapZ.mul(gapZ)))
                .max(gapU.fma(gapU, gapV.fma(gapV, gapW.mul(gapW))))
                .intoArray(squared, 0);
    }
}
