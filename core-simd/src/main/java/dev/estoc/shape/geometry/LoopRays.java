package dev.estoc.shape.geometry;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Triples;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers rays one at a time, through a {@link Probe}. A family with faster ways for some queries extends it. */
public class LoopRays extends RayBlock {
    private static final double SHORTEST = 1e-200;
    private static final double LONGEST = 1e200;

    protected final Probe probe = new Probe();
    private final Consumer<Probe> lister = this::list;
    private final Consumer<Probe> matcher = this::describeIfKnown;

    /** The ray in the probe, and what its direction has been multiplied by. */
    private int current;

    private double scale;
    private Lists.@Nullable Block lists;

    /** How far in t the hit that {@link #describe} has chosen is from the known one, which may have been a float. */
    private double bestGap;

    public LoopRays(int capacity) {
        super(capacity);
    }

    @Override
    protected void start(Geometry shape, int count) {}

    @Override
    public boolean isValid(int slot) {
        double length = length(slot);
        return Frame.inRange(origins, 3 * slot) && length >= SHORTEST && length <= LONGEST && maxT[slot] >= 0;
    }

    @Override
    public void castFirst(Geometry shape, int count, boolean solid, boolean details) {
        if (details) {
            clearDetails(count);
        }
        for (int slot = 0; slot < count; slot++) {
            boolean valid = load(slot);
            if (valid && shape.castRay(probe, solid)) {
                store(details);
            } else {
                t[slot] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
                parts[slot] = -1;
            }
        }
    }

    @Override
    public void castAny(Geometry shape, int count, boolean solid) {
        for (int slot = 0; slot < count; slot++) {
            flags[slot] = (byte) (load(slot) && shape.castRay(probe, solid) ? 1 : 0);
        }
    }

    @Override
    public void castAll(Geometry shape, int count, Lists.Block lists) {
        this.lists = lists;
        for (int slot = 0; slot < count; slot++) {
            if (load(slot)) {
                shape.castAll(probe, lister);
            }
            lists.next();
        }
        this.lists = null;
    }

    @Override
    public void describe(Geometry shape, int count) {
        clearDetails(count);
        for (int slot = 0; slot < count; slot++) {
            if (parts[slot] >= 0 && load(slot)) {
                bestGap = Double.POSITIVE_INFINITY;
                shape.castAll(probe, matcher);
                if (t[slot] == 0 && bestGap > 0) {
                    probe.setInterior();
                    storeDetails();
                }
            }
        }
    }

    /** Puts a ray in the probe, if it is valid. */
    protected final boolean load(int slot) {
        if (!isValid(slot)) {
            return false;
        }
        int at = 3 * slot;
        current = slot;
        scale = Frame.exactScale(length(slot));
        probe.setOrigin(origins[at], origins[at + 1], origins[at + 2]);
        probe.setDirection(scale * directions[at], scale * directions[at + 1], scale * directions[at + 2]);
        probe.limit = Math.min(maxT[slot] / scale, Double.MAX_VALUE);
        return true;
    }

    /** Makes the probe's hit the result of the ray that was last loaded. */
    protected final void store(boolean details) {
        t[current] = probe.t * scale + 0.0;
        parts[current] = probe.part;
        if (details) {
            storeDetails();
        }
    }

    private void storeDetails() {
        Probe p = probe;
        int at = 3 * current;
        Triples.set(points, at, Math.fma(p.t, p.dx, p.x), Math.fma(p.t, p.dy, p.y), Math.fma(p.t, p.dz, p.z));
        double side = p.nx * p.dx + p.ny * p.dy + p.nz * p.dz > 0 ? -1 : 1;
        // Adding zero turns -0 into 0.
        Triples.set(normals, at, side * p.nx + 0.0, side * p.ny + 0.0, side * p.nz + 0.0);
        Triples.copy(p.weights, 0, barycentrics, at);
        features[current] = p.feature;
    }

    private void list(Probe hit) {
        Objects.requireNonNull(lists).add(hit.part, hit.t * scale + 0.0);
    }

    private void describeIfKnown(Probe hit) {
        double gap = Math.abs(hit.t * scale - t[current]);
        if (hit.part == parts[current] && gap < bestGap) {
            bestGap = gap;
            storeDetails();
        }
    }

    private double length(int slot) {
        return Math.abs(directions[3 * slot]) + Math.abs(directions[3 * slot + 1]) + Math.abs(directions[3 * slot + 2]);
    }
}
