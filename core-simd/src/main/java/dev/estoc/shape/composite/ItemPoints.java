package dev.estoc.shape.composite;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.PointWave;
import dev.estoc.bvh.Tree;
import dev.estoc.query.batch.Placement;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.LoopPoints;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The point queries of an {@link ItemComposite}, a wave at a time, in the order of a space-filling curve. */
final class ItemPoints extends LoopPoints {
    private final PointWave wave;
    private final Finder finder = new Finder(probe);
    private final SortedPoints sorted = new SortedPoints();

    /** For each point of the wave: where it is in the shape's space, how far it looks or NaN, and whether it is inside. */
    private final double[] local;

    private final double[] limits;
    private final boolean[] within;

    ItemPoints(int capacity) {
        wave = new PointWave(capacity);
        local = new double[3 * capacity];
        limits = new double[capacity];
        within = new boolean[capacity];
    }

    @Override
    public void classify(Geometry geometry, Placement placement, int count, IntConsumer progress) {
        ItemComposite shape = (ItemComposite) geometry;
        int[] order = sorted.sort(points, count, shape.tree().frame(), placement);
        for (int first = 0; first < count; first += limits.length) {
            int length = Math.min(limits.length, count - first);
            sorted.gather(points, placement, first, 1, length, local);
            findWithin(shape, length);
            for (int slot = 0; slot < length; slot++) {
                inside[order[first + slot]] = (byte) (within[slot] ? 1 : 0);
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
        ItemComposite shape = (ItemComposite) geometry;
        boolean signed = rule == Inside.SIGNED && shape.isSolidByDefault();
        finder.setMode(rule == Inside.SOLID && shape.isSolidByDefault(), details, false);
        int[] order = sorted.sort(points, count, shape.tree().frame(), placement);
        for (int first = 0; first < count; first += limits.length) {
            int length = Math.min(limits.length, count - first);
            sorted.gather(points, placement, first, 1, length, local);
            if (signed) {
                findWithin(shape, length);
            } else {
                Arrays.fill(within, 0, length, false);
            }
            findNearest(shape, order, first, length, maxDistance);
            progress.accept(length);
        }
        if (details) {
            toWorld(placement, count);
        }
    }

    private void findWithin(ItemComposite shape, int length) {
        for (int slot = 0; slot < length; slot++) {
            boolean valid = Frame.inRange(local, 3 * slot);
            within[slot] = false;
            for (int part : shape.unboundedParts()) {
                within[slot] |= valid && holds(shape, part, slot);
            }
            limits[slot] = valid && !within[slot] ? 0 : Double.NaN;
        }
        Tree tree = shape.tree();
        wave.start(tree, local, limits, length);
        for (int arrivals; (arrivals = wave.advance(tree)) > 0; ) {
            for (int arrival = 0; arrival < arrivals; arrival++) {
                int slot = wave.slot(arrival);
                if (holds(shape, wave.leaf(arrival), slot)) {
                    within[slot] = true;
                    wave.stop(slot);
                }
            }
        }
    }

    private boolean holds(ItemComposite shape, int leaf, int slot) {
        probe.setOrigin(local[3 * slot], local[3 * slot + 1], local[3 * slot + 2]);
        return shape.holder(leaf, finder) >= 0;
    }

    private void findNearest(ItemComposite shape, int[] order, int first, int length, double maxDistance) {
        for (int slot = 0; slot < length; slot++) {
            boolean valid = Frame.inRange(local, 3 * slot);
            limits[slot] = valid ? maxDistance : Double.NaN;
            storeNone(order[first + slot], valid, finder.details);
            for (int part : shape.unboundedParts()) {
                if (valid) {
                    visit(shape, part, slot, order[first + slot]);
                }
            }
        }
        Tree tree = shape.tree(finder.solid);
        double scale = tree.frame().scale();
        wave.start(tree, local, limits, length);
        for (int arrivals; (arrivals = wave.advance(tree)) > 0; ) {
            for (int arrival = 0; arrival < arrivals; arrival++) {
                int slot = wave.slot(arrival);
                if (visit(shape, wave.leaf(arrival), slot, order[first + slot])) {
                    wave.shrinkTo(slot, limits[slot] * scale);
                }
            }
        }
    }

    /** Measures a leaf from the point in a slot, and returns whether it has the best answer so far. */
    private boolean visit(ItemComposite shape, int leaf, int slot, int point) {
        probe.setOrigin(local[3 * slot], local[3 * slot + 1], local[3 * slot + 2]);
        finder.begin(limits[slot], parts[point]);
        int holder = finder.solid ? shape.holder(leaf, finder) : -1;
        // A point that is on the surface keeps its feature, so the surface is offered first.
        shape.nearestInLeaf(leaf, finder);
        if (holder >= 0) {
            finder.offerInterior(holder);
        }
        if (finder.improved) {
            limits[slot] = probe.t;
            store(point, within[slot] ? Inside.SIGNED : Inside.HOLLOW, finder.details);
        }
        return finder.improved;
    }
}
