package dev.estoc.planar.shape.composite;

import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;

/**
 * Finds what holds each of a wave of points. A ray from the point along x meets the parts that may hold it and, if it
 * goes on, the segments that wind round it. An instance is one thread's scratch space.
 */
final class Holders {
    static final int OUTSIDE = -1;

    /** Inside an outline, and so in no one part. */
    static final int ENCLOSED = -2;

    private final RaySearch search;
    private final Probe probe = new Probe();
    private final double[] directions;
    private final double[] lengths;
    private final int[] windings;
    private final int[] holders;

    Holders(int capacity) {
        search = new RaySearch(capacity);
        directions = new double[3 * capacity];
        lengths = new double[capacity];
        windings = new int[capacity];
        holders = new int[capacity];
    }

    /** For each x, y, 0 triple: the lowest part that holds it, {@link #ENCLOSED} or {@link #OUTSIDE}. */
    int[] find(Composite2 shape, double[] points, int count) {
        ItemTree parts = shape.parts();
        for (int slot = 0; slot < count; slot++) {
            directions[3 * slot] = points[3 * slot] < parts.tree.frame().x() ? -1 : 1;
        }
        Arrays.fill(lengths, 0, count, shape.encloses() ? Double.POSITIVE_INFINITY : 0);
        Arrays.fill(windings, 0, count, 0);
        Arrays.fill(holders, 0, count, OUTSIDE);
        search.start(parts, points, directions, lengths, count);
        for (int found; (found = search.next(parts)) > 0; ) {
            for (int i = 0; i < found; i++) {
                int slot = search.slots[i];
                int part = search.items[i];
                probe.setOrigin(points[3 * slot], points[3 * slot + 1], 0);
                if (Integer.compareUnsigned(part, holders[slot]) < 0 && shape.holds(part, probe)) {
                    holders[slot] = part;
                }
                windings[slot] += shape.winding(part, probe.x, probe.y, directions[3 * slot]);
            }
        }
        for (int slot = 0; slot < count; slot++) {
            holders[slot] = holders[slot] == OUTSIDE && windings[slot] != 0 ? ENCLOSED : holders[slot];
        }
        return holders;
    }
}
