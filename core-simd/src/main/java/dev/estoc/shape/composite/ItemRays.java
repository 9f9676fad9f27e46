package dev.estoc.shape.composite;

import dev.estoc.bvh.RayWave;
import dev.estoc.bvh.Tree;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.LoopRays;
import dev.estoc.shape.geometry.Probe;
import java.util.function.Consumer;

/** The ray queries of an {@link ItemComposite}, a wave at a time. */
final class ItemRays extends LoopRays {
    /** Segments that meet give hits at their joint that differ by under this share of the lengths involved. */
    private static final double JOINT = 0x1p-46;

    private final RayWave wave;
    private final CellWave cells;
    private final Finder finder = new Finder(probe);

    /** For each ray: how far the wave is to take it, or NaN if it is done; and its best t, in the probe's units. */
    private final double[] ends;

    private final double[] limits;

    ItemRays(int capacity) {
        super(capacity);
        wave = new RayWave(capacity);
        cells = new CellWave(capacity);
        ends = new double[capacity];
        limits = new double[capacity];
    }

    @Override
    public void castFirst(Geometry shape, int count, boolean solid, boolean details) {
        if (details) {
            clearDetails(count);
        }
        finder.setMode(solid, details, false);
        trace((ItemComposite) shape, count, false);
    }

    @Override
    public void castAny(Geometry shape, int count, boolean solid) {
        finder.setMode(solid, false, false);
        trace((ItemComposite) shape, count, true);
        for (int slot = 0; slot < count; slot++) {
            flags[slot] = (byte) (~parts[slot] >>> 31);
        }
    }

    /** As {@link Geometry#castAll}. A point where parts meet counts once, unless they are shapes. */
    void visitAll(ItemComposite shape, Probe ray, Consumer<Probe> visitor) {
        Triples.set(origins, 0, ray.x, ray.y, ray.z);
        Triples.set(directions, 0, ray.dx, ray.dy, ray.dz);
        maxT[0] = ray.limit;
        finder.setMode(false, true, true);
        trace(shape, 1, false);
        double size = 1 / shape.tree().frame().scale();
        double last = Double.NEGATIVE_INFINITY;
        for (int index = 0, count = finder.sortHits(); index < count; index++) {
            double found = callersT(0, finder.hit(index));
            double same = shape.kind == Composite.Kind.SEGMENTS ? JOINT * (found + size) : 0;
            if (found - last > same || shape.kind == Composite.Kind.SHAPES) {
                last = found;
                Finder.copy(probe, ray);
                ray.t = found;
                visitor.accept(ray);
            }
        }
    }

    @Override
    public void describe(Geometry geometry, int count) {
        ItemComposite shape = (ItemComposite) geometry;
        clearDetails(count);
        for (int slot = 0; slot < count; slot++) {
            int part = parts[slot];
            if (part >= 0 && part < shape.partCount() && shape.hasPart(part) && load(slot)) {
                double known = t[slot];
                finder.setMode(false, true, true);
                finder.begin(probe.limit, -1);
                shape.castLeaf(shape.leafOf(part), finder);
                describeNearest(shape, slot, part, known);
                t[slot] = known;
                parts[slot] = part;
            }
        }
    }

    /** Describes the hit on a part that is nearest a known t, which may have been a float. */
    private void describeNearest(ItemComposite shape, int slot, int part, double known) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0, count = finder.sortHits(); index < count; index++) {
            double gap = Math.abs(callersT(slot, finder.hit(index)) - known);
            if (probe.part == part && gap < least) {
                least = gap;
                store(true);
            }
        }
        if (known == 0 && least > 0 && shape.isSolidByDefault()) {
            probe.setInterior();
            store(true);
        }
    }

    /** Puts a hit of the loaded ray in the probe, and returns its t along the direction that the caller gave. */
    private double callersT(int slot, Probe hit) {
        Finder.copy(hit, probe);
        store(false);
        return t[slot];
    }

    private void trace(ItemComposite shape, int count, boolean any) {
        if (!startRays(shape, count, any)) {
            return;
        }
        Tree tree = shape.tree(finder.solid);
        RayWave wave = this.wave;
        wave.start(tree, origins, directions, ends, count);
        for (int arrivals; (arrivals = wave.advance(tree)) > 0; ) {
            for (int arrival = 0; arrival < arrivals; arrival++) {
                int slot = wave.slot(arrival);
                load(slot);
                finder.begin(limits[slot], parts[slot]);
                shape.castLeaf(wave.leaf(arrival), finder);
                if (keep(slot)) {
                    if (any) {
                        wave.stop(slot);
                    } else {
                        wave.frames().shorten(slot, t[slot]);
                    }
                }
            }
        }
    }

    /** Does what needs no tree, and returns whether any ray is left for it. */
    private boolean startRays(ItemComposite shape, int count, boolean any) {
        HeightGeometry field = shape instanceof HeightGeometry heights && !finder.all ? heights : null;
        boolean left = false;
        cells.clear();
        for (int slot = 0; slot < count; slot++) {
            boolean valid = load(slot);
            t[slot] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
            parts[slot] = -1;
            ends[slot] = Double.NaN;
            limits[slot] = probe.limit;
            if (valid && (field == null || !cells.add(field.rays, slot, probe))) {
                finder.begin(probe.limit, -1);
                for (int part : shape.unboundedParts()) {
                    shape.castLeaf(part, finder);
                }
                if (!(keep(slot) && any)) {
                    ends[slot] = Math.min(maxT[slot], t[slot]);
                    left = true;
                }
            }
        }
        return (field != null && walkCells(field)) || left;
    }

    /** Answers the rays that walk a height field's cells, and returns whether any of them needs the tree after all. */
    private boolean walkCells(HeightGeometry field) {
        boolean left = false;
        for (int stops; (stops = cells.advance(field)) > 0; ) {
            for (int stop = 0; stop < stops; stop++) {
                int slot = cells.slot(stop);
                if (!cells.isClear(slot)) {
                    ends[slot] = maxT[slot];
                    left = true;
                    continue;
                }
                load(slot);
                finder.begin(probe.limit, -1);
                field.cornerYs(cells.row(slot), cells.column(slot), finder.numbers);
                field.castCell(finder, cells.row(slot), cells.column(slot));
                if (!keep(slot)) {
                    cells.resume(slot);
                }
            }
        }
        return left;
    }

    /** Stores the loaded ray's best hit if that has changed, and returns whether it has. */
    private boolean keep(int slot) {
        if (!finder.improved || finder.all) {
            return false;
        }
        limits[slot] = probe.t;
        store(finder.details);
        return true;
    }
}
