package dev.estoc.bvh;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.INTS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.LANE_NUMBERS;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.MIN;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * A {@link Wave} of points, each looking for what is closest to it. A child's nearness is its distance, shifted by an
 * amount that depends on the point.
 */
public final class PointWave extends Wave {
    // The rows of floats, after the wave's limit.
    /** Three rows: the point in the leaves' frame. */
    public static final int LEAF_POINT = STRIDE;
    /** The distance in the leaves' frame, with room for rounding, beyond which a primitive can be ruled out. */
    public static final int REACH = 4 * STRIDE;
    /** What the reach adds to the distance of the nearest primitive found. */
    private static final int MARGIN = 5 * STRIDE;
    /** What turns a distance in the tree's frame into a nearness. */
    private static final int SHIFT = 6 * STRIDE;
    /** Three rows: the point in the tree's frame. */
    private static final int POINT = 7 * STRIDE;

    /**
     * From farther than this many frames, floats tell little apart, so a point is pulled in to here along its line to
     * the centre. That takes the same amount off all its distances, to within {@link #PULLED_MARGIN}.
     */
    private static final double FAR = 0x1p9;

    /** Over twice the square of the frame's radius divided by twice {@link #FAR}. */
    private static final float PULLED_MARGIN = 0x1p-9f;

    /** From farther than this, doubles round by a visible share of that margin, so every primitive is offered. */
    private static final double REMOTE = 0x1p36;

    private static final float ENDLESS = 0x1p20f;

    /** Covers the roundings of two float distances, as a share of them. The pad covers those of the coordinates. */
    private static final float SLACK = 1 + 0x1p-19f;

    private static final int END_BITS = Float.floatToRawIntBits(3.9f);

    /** The length in the tree's frame of a unit of the leaves' frame. */
    private float unit;

    /** The length in the leaves' frame of a unit of the tree's. */
    private double toLeaves;

    /** For each point, how far it was pulled in. */
    private final double[] pulled;

    /** Makes a wave for up to {@link #SLOTS} points. */
    public PointWave(int capacity) {
        super(capacity, 10);
        pulled = new double[capacity];
    }

    /**
     * Starts points given as x, y, z triples.
     *
     * @param distances how far each point looks, which may be infinite; a negative number or NaN leaves it out
     */
    public void start(Tree tree, double[] points, double[] distances, int count) {
        prepare(tree);
        unit = (float) (tree.frame().scale() / tree.leafFrame().scale());
        toLeaves = tree.leafFrame().scale() / tree.frame().scale();
        for (int slot = 0; slot < count; slot++) {
            place(tree.frame(), tree.leafFrame(), points, distances[slot], slot);
        }
        launch(count);
    }

    /** Takes note that a primitive is, but for rounding, within a distance in the leaves' frame. */
    public void shrink(int slot, float distance) {
        // These floats are positive, so they order as their bits do.
        float[] floats = this.floats;
        int wanted = Float.floatToRawIntBits(Math.fma(distance, SLACK, floats[MARGIN + slot]));
        float reach = Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(floats[REACH + slot]), wanted));
        floats[REACH + slot] = reach;
        int limit = Float.floatToRawIntBits(Math.fma(reach, unit, floats[SHIFT + slot]) + Tree.PAD);
        floats[LIMIT + slot] = Float.intBitsToFloat(Math.min(Math.max(limit, START_BITS), END_BITS));
    }

    /** Takes note that a primitive is at a true distance, given in the tree's frame, which must be the leaves' too. */
    public void shrinkTo(int slot, double distance) {
        if (pulled[slot] < REMOTE) {
            shrink(slot, (float) Math.max(distance - pulled[slot], 0));
        }
    }

    private void place(Frame frame, Frame leafFrame, double[] points, double distance, int slot) {
        float[] floats = this.floats;
        double x = (points[3 * slot] - frame.x()) * frame.scale();
        double y = (points[3 * slot + 1] - frame.y()) * frame.scale();
        double z = (points[3 * slot + 2] - frame.z()) * frame.scale();
        double away = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (!(away / 2 <= distance * frame.scale() + 1 && distance >= 0)) {
            stop(slot);
            return;
        }
        double length = Math.sqrt(x * x + y * y + z * z);
        double reach = distance * frame.scale();
        floats[MARGIN + slot] = 2 * Tree.PAD;
        pulled[slot] = 0;
        if (length > FAR) {
            pulled[slot] = length < REMOTE ? length - FAR : REMOTE;
            double pull = length < REMOTE ? FAR / length : 0;
            x *= pull;
            y *= pull;
            z *= pull;
            reach = pull > 0 ? Math.max(reach - length + FAR, 0) : 0;
            length = pull > 0 ? FAR : 0;
            floats[MARGIN + slot] = pull > 0 ? PULLED_MARGIN : ENDLESS;
        }
        floats[POINT + 2 * STRIDE + slot] = (float) z;
        floats[POINT + STRIDE + slot] = (float) y;
        floats[POINT + slot] = (float) x;
        floats[LEAF_POINT + slot] = (float) (x * toLeaves + leafFrame.place(0, frame.x()));
        floats[LEAF_POINT + STRIDE + slot] = (float) (y * toLeaves + leafFrame.place(1, frame.y()));
        floats[LEAF_POINT + 2 * STRIDE + slot] = (float) (z * toLeaves + leafFrame.place(2, frame.z()));
        float outside = (float) length - RADIUS;
        floats[SHIFT + slot] = START - (outside + Math.abs(outside)) / 2;
        floats[REACH + slot] = ENDLESS;
        shrink(slot, (float) Math.abs(reach * toLeaves));
    }

    @Override
    void testChildren(MemorySegment nodes, int count) {
        float[] points = floats;
        int[] queues = this.queues;
        int[] keys = this.keys;
        int distanceMask = ~linkMask;
        for (int i = 0; i < count; i++) {
            int slot = queues[AT_NODE + i] & (SLOTS - 1);
            MemorySegment node = nodes.asSlice(Tree.offset(queues[AT_NODE + LINK + i]), Tree.NODE_BYTES);
            // A negative float is a negative int too, and the integer max is one instruction.
            FloatVector gapZ = fromMemorySegment(FLOATS, node, Tree.CENTRE + 2L * ROW, NATIVE)
                    .sub(points[POINT + 2 * STRIDE + slot])
                    .abs()
                    .sub(fromMemorySegment(FLOATS, node, Tree.HALF + 2L * ROW, NATIVE))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector gapY = fromMemorySegment(FLOATS, node, Tree.CENTRE + ROW, NATIVE)
                    .sub(points[POINT + STRIDE + slot])
                    .abs()
                    .sub(fromMemorySegment(FLOATS, node, Tree.HALF + ROW, NATIVE))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector gapX = fromMemorySegment(FLOATS, node, Tree.CENTRE, NATIVE)
                    .sub(points[POINT + slot])
                    .abs()
                    .sub(fromMemorySegment(FLOATS, node, Tree.HALF, NATIVE))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            IntVector nearness = gapX.fma(gapX, gapY.fma(gapY, gapZ.mul(gapZ)))
                    .sqrt()
                    .add(points[SHIFT + slot])
                    .reinterpretAsInts()
                    .max(START_BITS);
            nearness.lanewise(LSHL, FRACTION_SHIFT)
                    .and(distanceMask)
                    .or(IntVector.fromMemorySegment(INTS, node, Tree.LINKS, NATIVE))
                    .blend(0, nearness.compare(GT, Float.floatToRawIntBits(points[LIMIT + slot])))
                    .intoArray(keys, i * LANES);
        }
        putNearestLast(count);
    }

    /** Turns each row of keys so that its least comes last. Sorting the others would cost more than it saves. */
    private void putNearestLast(int count) {
        int[] keys = this.keys;
        for (int at = 0; at < count * LANES; at += LANES) {
            IntVector children = IntVector.fromArray(INTS, keys, at);
            IntVector lanes = IntVector.fromArray(INTS, LANE_NUMBERS, 0);
            // Taking 1 off makes the 0 of a child out of reach the greatest. The lane rides in the low bits.
            int nearest =
                    children.sub(1).and(Integer.MAX_VALUE & -LANES).or(lanes).reduceLanes(MIN);
            lanes.add(nearest + 1).selectFrom(children).intoArray(keys, at);
        }
    }
}
