package dev.estoc.planar.shape.composite;

import static dev.estoc.bvh.Wave.STRIDE;
import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.planar.shape.composite.ItemTree.AXIS;
import static dev.estoc.planar.shape.composite.ItemTree.CENTRE;
import static dev.estoc.planar.shape.composite.ItemTree.HALF;
import static dev.estoc.planar.shape.composite.ItemTree.LEAF_BYTES;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.MIN;

import dev.estoc.bvh.PointWave;
import dev.estoc.shape.geometry.Probe;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/**
 * Finds, for a wave of points, the item of a shape's skin at the least distance from each, and among those the lowest.
 * An instance is one thread's scratch space.
 */
final class PointSearch {
    /** How many leaves a point may have waiting, on average, before they are decided. */
    private static final int PATIENCE = 8;

    /** For each point, set by the caller: how far to look, or NaN to leave it out. It becomes the item's distance. */
    final double[] limits;

    /** For each point: its item, or -1. */
    final int[] items;

    private final PointWave wave;
    private final Probe probe = new Probe();
    private final double[] searched;

    /** The leaves that wait: each one's point and number, and a row of the distances to its rectangles. */
    private final int[] slots;

    private final int[] leaves;
    private final float[] distances;
    private int waiting;

    /** The items to measure in double, and the point that each is for. */
    private final int[] candidates;

    private final int[] askers;

    /** Only ever written; see {@link ItemTree#fetch}. */
    long fetched;

    PointSearch(int capacity) {
        limits = new double[capacity];
        items = new int[capacity];
        searched = new double[capacity];
        wave = new PointWave(capacity);
        slots = new int[(PATIENCE + 1) * capacity];
        leaves = new int[slots.length];
        distances = new float[slots.length * LANES];
        candidates = new int[distances.length];
        askers = new int[distances.length];
    }

    /**
     * Answers points given as x, y, 0 triples.
     *
     * @param follows whether the last search was on this shape, with a point near each of these in the same slot, so that
     *     its items are good first guesses. That changes only how long the search takes
     */
    void find(Composite2 shape, double[] points, int count, boolean follows) {
        ItemTree tree = shape.skin();
        for (int slot = 0; slot < count; slot++) {
            int guess = follows ? items[slot] : -1;
            items[slot] = -1;
            if (guess >= 0 && limits[slot] >= 0) {
                offer(shape, points, slot, guess);
            }
            for (int item : tree.unbounded) {
                offer(shape, points, slot, item);
            }
        }
        System.arraycopy(limits, 0, searched, 0, count);
        wave.start(tree.tree, points, searched, count);
        for (int arrivals; (arrivals = wave.advance(tree.tree)) > 0; ) {
            measure(tree.leaves, arrivals);
            if (tree.tight) {
                shrink(arrivals);
            }
            waiting += arrivals;
            if (!tree.tight || waiting > PATIENCE * items.length) {
                decide(shape, tree, points);
            }
        }
        decide(shape, tree, points);
    }

    /** Puts the arrivals after the leaves that wait. */
    private void measure(MemorySegment all, int arrivals) {
        PointWave wave = this.wave;
        float[] points = wave.floats();
        float[] distances = this.distances;
        int first = waiting;
        for (int arrival = 0; arrival < arrivals; arrival++) {
            int slot = wave.slot(arrival);
            slots[first + arrival] = slot;
            leaves[first + arrival] = wave.leaf(arrival);
            MemorySegment leaf = all.asSlice((long) wave.leaf(arrival) * LEAF_BYTES, LEAF_BYTES);
            FloatVector x = fromMemorySegment(FLOATS, leaf, CENTRE, NATIVE).sub(points[PointWave.LEAF_POINT + slot]);
            FloatVector y = fromMemorySegment(FLOATS, leaf, CENTRE + ROW, NATIVE)
                    .sub(points[PointWave.LEAF_POINT + STRIDE + slot]);
            FloatVector axisX = fromMemorySegment(FLOATS, leaf, AXIS, NATIVE);
            FloatVector axisY = fromMemorySegment(FLOATS, leaf, AXIS + ROW, NATIVE);
            FloatVector along = x.fma(axisX, y.mul(axisY)).abs().sub(fromMemorySegment(FLOATS, leaf, HALF, NATIVE));
            FloatVector across =
                    y.mul(axisX).sub(x.mul(axisY)).abs().sub(fromMemorySegment(FLOATS, leaf, HALF + ROW, NATIVE));
            // Twice the positive parts, in a way that keeps the NaN of an empty lane.
            along = along.add(along.abs());
            across = across.add(across.abs());
            along.fma(along, across.mul(across)).sqrt().mul(0.5f).intoArray(distances, (first + arrival) * LANES);
        }
    }

    private void shrink(int arrivals) {
        for (int i = waiting; i < waiting + arrivals; i++) {
            // Without their signs, floats order as their bits do, and NaN comes last.
            int least = FloatVector.fromArray(FLOATS, distances, i * LANES)
                    .abs()
                    .reinterpretAsInts()
                    .reduceLanes(MIN);
            wave.shrink(slots[i], Float.intBitsToFloat(least));
        }
    }

    /** Measures in double the items that are still in reach. */
    private void decide(Composite2 shape, ItemTree tree, double[] points) {
        int found = 0;
        for (int i = 0, count = keepInReach(); i < count; i++) {
            for (int lanes = slots[i] >>> 16; lanes != 0; lanes &= lanes - 1) {
                askers[found] = slots[i] & 0xffff;
                candidates[found++] = leaves[i] * LANES + Integer.numberOfTrailingZeros(lanes);
            }
        }
        fetched = tree.fetch(candidates, found);
        for (int i = 0; i < found; i++) {
            if (candidates[i] != items[askers[i]]) {
                offer(shape, points, askers[i], candidates[i]);
            }
        }
        for (int i = 0; i < found && !tree.tight; i++) {
            wave.shrink(askers[i], (float)
                    Math.min(limits[askers[i]] * tree.tree.frame().scale(), Float.MAX_VALUE));
        }
    }

    /** Empties the list, but for the leaves with lanes in reach, which it puts above their slots and counts. */
    private int keepInReach() {
        float[] points = wave.floats();
        int[] slots = this.slots;
        int[] leaves = this.leaves;
        int kept = 0;
        for (int i = 0, count = waiting; i < count; i++) {
            int slot = slots[i];
            int lanes = (int) FloatVector.fromArray(FLOATS, distances, i * LANES)
                    .compare(LE, points[PointWave.REACH + slot])
                    .toLong();
            slots[kept] = lanes << 16 | slot;
            leaves[kept] = leaves[i];
            kept += -lanes >>> 31;
        }
        waiting = 0;
        return kept;
    }

    private void offer(Composite2 shape, double[] points, int slot, int item) {
        probe.setOrigin(points[3 * slot], points[3 * slot + 1], 0);
        probe.limit = limits[slot];
        double distance = shape.distance(item, probe);
        if (distance < limits[slot] || (distance == limits[slot] && Integer.compareUnsigned(item, items[slot]) < 0)) {
            limits[slot] = distance;
            items[slot] = item;
        }
    }
}
