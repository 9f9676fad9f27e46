package dev.estoc.bvh;

import java.util.Arrays;

/**
 * Splits branches by the binned surface area heuristic (Wald, "On Fast Construction of SAH-based Bounding Volume
 * Hierarchies", 2007), counting a leaf's cost in whole vectors so that leaves come out nearly full. An instance is one
 * thread's scratch space. It is scalar, which makes it quick in a JVM that has only just started.
 */
final class Splitter {
    // A primitive is seven ints: its box on a grid over the frame, then its number. A box is min x, y, z and the
    // negated max x, y, z, so that a union is six minimums. A bin is a box and then a count.
    static final int STRIDE = 7;
    static final int TAIL = 6;

    /** As many as an int has bits, so that one int says which bins of an axis are in use. */
    private static final int BINS = Integer.SIZE;

    /** The fraction bits of the factor that turns a centre into a bin. */
    private static final int SHIFT = 28;

    private static final int EMPTY = 1 << 29;

    /** A longer run is judged by a sample of about this size, and one in {@link #SPARSEST} at the least. */
    private static final int SAMPLE = 192;

    private static final int SPARSEST = 16;

    /** Deeper branches are cut in the middle, which bounds the depth and the time on any input. */
    private static final int MAX_DEPTH = 48;

    private static final int[] EMPTY_BINS = emptyBins();

    private final int[] primitives;
    private final int[] bins = new int[EMPTY_BINS.length];

    /** For each bin in use: the cost of it with all below it, and with all above it. */
    private final float[] costsBelow = new float[BINS];

    private final float[] costsAbove = new float[BINS];

    private float bestCost;
    private int bestAxis;

    /** Primitives whose doubled centre is under this go first. */
    private int bestThreshold;

    Splitter(int[] primitives) {
        this.primitives = primitives;
    }

    /** Splits the branch in two, reordering its primitives. */
    void split(Branch branch) {
        int step = Math.min(1 + branch.count / SAMPLE, SPARSEST);
        boolean found = findCut(branch, step) || (step > 1 && findCut(branch, 1));
        if (!found || branch.depth >= MAX_DEPTH) {
            branch.split(0, Math.ceilDiv(branch.count, 2 * branch.leafSize) * branch.leafSize);
        } else {
            branch.split(bestAxis, partition(branch));
        }
    }

    /** Finds the cheapest cut from one primitive in {@code step}, if their centres differ, and sets the branch's area. */
    private boolean findCut(Branch branch, int step) {
        int[] boxes = primitives;
        int from = branch.start * STRIDE;
        int to = from + branch.count * STRIDE;
        bestCost = Float.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            int low = Integer.MAX_VALUE;
            int high = Integer.MIN_VALUE;
            for (int at = from + axis; at < to; at += step * STRIDE) {
                int centre = boxes[at] - boxes[at + 3];
                low = Math.min(low, centre);
                high = Math.max(high, centre);
            }
            long factor = ((long) BINS << SHIFT) / (high - low + 1L);
            int used = fillBins(from, to, step * STRIDE, axis, low, factor);
            branch.area = accumulate(used, 0, step, branch.leafSize, costsBelow);
            accumulate(Integer.reverse(used), BINS - 1, step, branch.leafSize, costsAbove);
            int bin = cheapestCut(used);
            if (bin >= 0) {
                bestAxis = axis;
                bestThreshold = low + (int) Math.ceilDiv((bin + 1L) << SHIFT, factor);
            }
        }
        return bestCost < Float.POSITIVE_INFINITY;
    }

    /** Returns a bit for each bin in use. */
    private int fillBins(int from, int to, int step, int axis, int low, long factor) {
        int[] boxes = primitives;
        int[] bins = this.bins;
        System.arraycopy(EMPTY_BINS, 0, bins, 0, bins.length);
        int used = 0;
        for (int at = from; at < to; at += step) {
            int number = (int) (((boxes[at + axis] - boxes[at + axis + 3] - low) * factor) >> SHIFT);
            int bin = number * STRIDE;
            used |= 1 << number;
            bins[bin + TAIL]++;
            bins[bin] = Math.min(bins[bin], boxes[at]);
            bins[bin + 5] = Math.min(bins[bin + 5], boxes[at + 5]);
            bins[bin + 1] = Math.min(bins[bin + 1], boxes[at + 1]);
            bins[bin + 2] = Math.min(bins[bin + 2], boxes[at + 2]);
            bins[bin + 3] = Math.min(bins[bin + 3], boxes[at + 3]);
            bins[bin + 4] = Math.min(bins[bin + 4], boxes[at + 4]);
        }
        return used;
    }

    /** Returns the last bin of the first half of the cheapest cut, if that is the best so far, or -1. */
    private int cheapestCut(int used) {
        long best = Long.MAX_VALUE;
        for (int rest = used, next; (next = rest & (rest - 1)) != 0; rest = next) {
            int bin = Integer.numberOfTrailingZeros(rest);
            float cost = costsBelow[bin] + costsAbove[Integer.numberOfTrailingZeros(next)];
            best = Math.min(best, (long) Float.floatToRawIntBits(cost) << Integer.SIZE | bin);
        }
        float cost = Float.intBitsToFloat((int) (best >> Integer.SIZE));
        if (!(cost < bestCost)) {
            return -1;
        }
        bestCost = cost;
        return (int) best;
    }

    /**
     * Grows a box over the bins in use, and notes at each the cost so far. Returns the final area.
     *
     * @param flip 0 to go up, or the last bin to go down, with the bits of {@code used} reversed
     */
    private float accumulate(int used, int flip, int weight, int leafSize, float[] costs) {
        int[] bins = this.bins;
        int minX = EMPTY;
        int minY = EMPTY;
        int minZ = EMPTY;
        int negatedX = EMPTY;
        int negatedY = EMPTY;
        int negatedZ = EMPTY;
        int leafBits = Integer.numberOfTrailingZeros(leafSize);
        int count = 0;
        float area = 0;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest) ^ flip;
            int at = number * STRIDE;
            count += bins[at + TAIL] * weight;
            minX = Math.min(minX, bins[at]);
            minY = Math.min(minY, bins[at + 1]);
            minZ = Math.min(minZ, bins[at + 2]);
            negatedX = Math.min(negatedX, bins[at + 3]);
            negatedY = Math.min(negatedY, bins[at + 4]);
            negatedZ = Math.min(negatedZ, bins[at + 5]);
            // Sides are negated, which their products undo. The extra cell gives lines and points an area too.
            long x = minX + negatedX - 1L;
            long y = minY + negatedY - 1L;
            long z = minZ + negatedZ - 1L;
            area = (float) (x * y + z * (x + y));
            costs[number] = area * (float) ((count + leafSize - 1) >>> leafBits);
        }
        return area;
    }

    /** Moves the primitives under the best threshold to the front, and returns how many they are. */
    private int partition(Branch branch) {
        int[] boxes = primitives;
        int axis = bestAxis;
        int threshold = bestThreshold;
        int front = branch.start * STRIDE;
        int back = front + (branch.count - 1) * STRIDE;
        while (true) {
            while (boxes[front + axis] - boxes[front + axis + 3] < threshold) {
                front += STRIDE;
            }
            while (boxes[back + axis] - boxes[back + axis + 3] >= threshold) {
                back -= STRIDE;
            }
            if (front > back) {
                return front / STRIDE - branch.start;
            }
            for (int i = 0; i < STRIDE; i++) {
                int kept = boxes[front + i];
                boxes[front + i] = boxes[back + i];
                boxes[back + i] = kept;
            }
        }
    }

    private static int[] emptyBins() {
        int[] empty = new int[BINS * STRIDE];
        Arrays.fill(empty, EMPTY);
        for (int at = TAIL; at < empty.length; at += STRIDE) {
            empty[at] = 0;
        }
        return empty;
    }
}
