package dev.estoc.planar.shape.composite;

import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.LoopRays;
import java.util.Arrays;

/** A composite's first hits and any hits, a wave at a time. The first hit has the least t, and then the lowest item. */
final class TreeRays extends LoopRays {
    private final RaySearch search;
    private final Holders holders;

    /** For each ray: the item of its hit so far, and the t of that in the probe's units. */
    private final int[] items;

    private final double[] nearest;

    TreeRays(int capacity) {
        super(capacity);
        search = new RaySearch(capacity);
        holders = new Holders(capacity);
        items = new int[capacity];
        nearest = new double[capacity];
    }

    @Override
    public void castFirst(Geometry geometry, int count, boolean solid, boolean details) {
        Composite2 shape = (Composite2) geometry;
        ItemTree skin = shape.skin();
        if (details) {
            clearDetails(count);
        }
        search.start(skin, origins, directions, maxT, count);
        search.wave.frames().setMisses(t, count);
        Arrays.fill(parts, 0, count, -1);
        Arrays.fill(nearest, 0, count, Double.POSITIVE_INFINITY);
        for (int found; (found = search.next(skin)) > 0; ) {
            keepNearest(shape, found, details);
        }
        if (solid) {
            int[] held = holders.find(shape, origins, count);
            for (int slot = 0; slot < count; slot++) {
                if (held[slot] != Holders.OUTSIDE
                        && load(slot)
                        && shape.startsInside(held[slot], probe, t[slot] == 0)) {
                    store(details);
                }
            }
        }
    }

    private void keepNearest(Composite2 shape, int found, boolean details) {
        for (int i = 0; i < found; i++) {
            int slot = search.slots[i];
            int item = search.items[i];
            if (load(slot)
                    && shape.cast(item, probe)
                    && (probe.t < nearest[slot] || (probe.t == nearest[slot] && item < items[slot]))) {
                nearest[slot] = probe.t;
                items[slot] = item;
                store(details);
                search.wave.frames().shorten(slot, t[slot]);
            }
        }
    }

    @Override
    public void castAny(Geometry geometry, int count, boolean solid) {
        Composite2 shape = (Composite2) geometry;
        ItemTree skin = shape.skin();
        Arrays.fill(flags, 0, count, (byte) 0);
        search.start(skin, origins, directions, maxT, count);
        for (int found; (found = search.next(skin)) > 0; ) {
            for (int i = 0; i < found; i++) {
                int slot = search.slots[i];
                if (flags[slot] == 0 && load(slot) && shape.cast(search.items[i], probe)) {
                    flags[slot] = 1;
                    search.wave.stop(slot);
                }
            }
        }
        if (solid) {
            int[] held = holders.find(shape, origins, count);
            for (int slot = 0; slot < count; slot++) {
                flags[slot] = held[slot] != Holders.OUTSIDE && isValid(slot) ? 1 : flags[slot];
            }
        }
    }
}
