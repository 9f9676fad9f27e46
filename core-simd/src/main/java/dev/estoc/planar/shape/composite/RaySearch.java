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
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.estoc.bvh.RayFrames;
import dev.estoc.bvh.RayWave;
import dev.estoc.bvh.Tree;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/** Finds the items that a wave of rays may meet, roughly in order along each. An instance is one thread's scratch space. */
final class RaySearch {
    final RayWave wave;

    /** The ray and the item of each candidate. */
    final int[] slots;

    final int[] items;

    /** For each ray: a, b and c of its line a x + b y = c, in the tree's frame. */
    private final float[] lines;

    /** For each arrival that has candidates: its number, and above that its lanes. */
    private final int[] crossed;

    /** Only ever written; see {@link ItemTree#fetch}. */
    long fetched;

    private int rayCount;

    /** How many of the tree's unbounded items have been listed. */
    private int offered;

    RaySearch(int capacity) {
        wave = new RayWave(capacity);
        slots = new int[capacity * LANES];
        items = new int[capacity * LANES];
        lines = new float[3 * capacity];
        crossed = new int[capacity];
    }

    /** Starts rays whose origins and directions are x, y, 0 triples. */
    void start(ItemTree tree, double[] origins, double[] directions, double[] maxT, int count) {
        wave.start(tree.tree, origins, directions, maxT, count);
        rayCount = count;
        offered = 0;
        float[] rays = wave.floats();
        for (int slot = 0; slot < count; slot++) {
            // The axis that the ray runs most along is 0 or 1, and the other of the two is its u or its v.
            int most = Float.floatToRawIntBits(rays[RayFrames.AXES + slot]) >> 4 & 1;
            lines[3 * slot + most] = rays[RayFrames.SHEAR + most * STRIDE + slot];
            lines[3 * slot + 1 - most] = 1;
            lines[3 * slot + 2] = rays[RayFrames.PIERCE + most * STRIDE + slot];
        }
    }

    /** Lists the next candidates and returns how many there are, which is 0 only at the end. */
    int next(ItemTree tree) {
        int found = 0;
        for (; found == 0 && offered < tree.unbounded.length; offered++) {
            for (int slot = 0; slot < rayCount; slot++) {
                slots[found] = slot;
                items[found] = tree.unbounded[offered];
                found += wave.frames().isValid(slot) ? 1 : 0;
            }
        }
        for (int arrivals; found == 0 && (arrivals = wave.advance(tree.tree)) > 0; ) {
            for (int i = 0, count = test(tree.leaves, arrivals); i < count; i++) {
                int arrival = crossed[i] & 0xffff;
                for (int lanes = crossed[i] >>> 16; lanes != 0; lanes &= lanes - 1) {
                    slots[found] = wave.slot(arrival);
                    items[found++] = wave.leaf(arrival) * LANES + Integer.numberOfTrailingZeros(lanes);
                }
            }
            fetched = tree.fetch(items, found);
        }
        return found;
    }

    /** Lists the arrivals whose lines cross a rectangle of their leaf. */
    private int test(MemorySegment leaves, int arrivals) {
        RayWave wave = this.wave;
        float[] lines = this.lines;
        int[] crossed = this.crossed;
        int count = 0;
        for (int arrival = 0; arrival < arrivals; arrival++) {
            int line = 3 * wave.slot(arrival);
            MemorySegment leaf = leaves.asSlice((long) wave.leaf(arrival) * LEAF_BYTES, LEAF_BYTES);
            FloatVector a = broadcast(FLOATS, lines[line]);
            FloatVector b = broadcast(FLOATS, lines[line + 1]);
            FloatVector axisX = fromMemorySegment(FLOATS, leaf, AXIS, NATIVE);
            FloatVector axisY = fromMemorySegment(FLOATS, leaf, AXIS + ROW, NATIVE);
            FloatVector along = axisX.fma(a, axisY.mul(b)).abs();
            FloatVector across = axisX.mul(b).sub(axisY.mul(a)).abs();
            FloatVector reach = along.fma(
                    fromMemorySegment(FLOATS, leaf, HALF, NATIVE),
                    across.fma(fromMemorySegment(FLOATS, leaf, HALF + ROW, NATIVE), broadcast(FLOATS, Tree.PAD)));
            int lanes = (int) fromMemorySegment(FLOATS, leaf, CENTRE, NATIVE)
                    .fma(
                            a,
                            fromMemorySegment(FLOATS, leaf, CENTRE + ROW, NATIVE)
                                    .mul(b))
                    .sub(lines[line + 2])
                    .abs()
                    .compare(LE, reach)
                    .toLong();
            crossed[count] = lanes << 16 | arrival;
            count += -lanes >>> 31;
        }
        return count;
    }
}
