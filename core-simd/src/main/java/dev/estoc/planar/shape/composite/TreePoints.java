package dev.estoc.planar.shape.composite;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Placement;
import dev.estoc.shape.composite.SortedPoints;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.LoopPoints;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** A composite's point queries, a wave at a time, in the order of a space-filling curve. */
final class TreePoints extends LoopPoints {
    /** How many points in a row each slot takes, so that all but the first start from a neighbour's answer. */
    private static final int RUN = 16;

    private final int wave;
    private final PointSearch search;
    private final Holders holders;
    private final SortedPoints sorted = new SortedPoints();
    private final int[] allOutside;

    /** The next wave of points, in the shape's space, and the number of each. */
    private final double[] placed;

    private final int[] numbers;

    TreePoints(int wave) {
        this.wave = wave;
        search = new PointSearch(wave);
        holders = new Holders(wave);
        placed = new double[3 * wave];
        numbers = new int[wave];
        allOutside = new int[wave];
        Arrays.fill(allOutside, Holders.OUTSIDE);
    }

    @Override
    public void classify(Geometry geometry, Placement placement, int count, IntConsumer progress) {
        Composite2 shape = (Composite2) geometry;
        int[] order = sort(shape.parts(), placement, count);
        for (int first = 0; first < count; first += wave) {
            int length = gather(placement, order, first, Math.min(first + wave, count), 1);
            int[] held = holders.find(shape, placed, length);
            for (int slot = 0; slot < length; slot++) {
                inside[numbers[slot]] = (byte) (held[slot] == Holders.OUTSIDE ? 0 : 1);
            }
            progress.accept(length);
        }
    }

    @Override
    public void project(
            Geometry geometry,
            Placement placement,
            int count,
            double maxDistance,
            Inside rule,
            boolean details,
            IntConsumer progress) {
        Composite2 shape = (Composite2) geometry;
        int[] order = sort(shape.skin(), placement, count);
        for (int first = 0; first < count; first += RUN * wave) {
            int end = Math.min(first + RUN * wave, count);
            for (int offset = 0, step = Math.ceilDiv(end - first, wave); offset < step; offset++) {
                int length = gather(placement, order, first + offset, end, step);
                int[] held = rule == Inside.HOLLOW ? allOutside : holders.find(shape, placed, length);
                for (int slot = 0; slot < length; slot++) {
                    double limit = held[slot] == Holders.OUTSIDE ? maxDistance : Double.POSITIVE_INFINITY;
                    search.limits[slot] = Frame.inRange(placed, 3 * slot) ? limit : Double.NaN;
                }
                search.find(shape, placed, length, offset > 0);
                for (int slot = 0; slot < length; slot++) {
                    finish(shape, slot, held[slot], rule, details);
                }
                progress.accept(length);
            }
        }
        if (details) {
            toWorld(placement, count);
        }
    }

    private void finish(Composite2 shape, int slot, int holder, Inside rule, boolean details) {
        int item = search.items[slot];
        if (item < 0) {
            storeNone(numbers[slot], !Double.isNaN(search.limits[slot]), details);
            return;
        }
        probe.t = search.limits[slot];
        probe.part = shape.partOf(item);
        if (details) {
            probe.setOrigin(placed[3 * slot], placed[3 * slot + 1], 0);
            shape.describeNearest(item, probe);
        }
        if (rule == Inside.SOLID && holder >= 0 && probe.t > 0) {
            probe.part = shape.number(holder);
        }
        store(numbers[slot], holder == Holders.OUTSIDE ? Inside.HOLLOW : rule, details);
    }

    private int[] sort(ItemTree tree, Placement placement, int count) {
        return sorted.sort(points, count, tree.tree.frame(), placement);
    }

    private int gather(Placement placement, int[] order, int first, int end, int step) {
        int length = 0;
        for (int at = first; at < end; at += step) {
            numbers[length++] = order[at];
        }
        sorted.gather(points, placement, first, step, length, placed);
        return length;
    }
}
