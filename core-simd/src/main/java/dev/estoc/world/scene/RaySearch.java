package dev.estoc.world.scene;

import dev.estoc.bvh.RayWave;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.LoopRays;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.broad.RayIndex;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rays against a world. Fill in a slot's origin, direction and end, and read its results as those of any block of rays. Each
 * collider is decided in double by the same code, whichever tree led to it.
 */
public final class RaySearch extends LoopRays {
    private static final Comparator<Crossing> IN_ORDER = Comparator.<Crossing>comparingDouble(hit -> hit.probe.t + 0.0)
            .thenComparingLong(hit -> hit.id)
            .thenComparingInt(hit -> hit.arrival);

    /** Room for more crossings than this is not kept from one ray to the next. */
    private static final int KEPT_CROSSINGS = 256;

    /** For each ray of a batch: the row of the collider hit, or -1. */
    final int[] rows;

    private final Search search;
    private final Probe local = new Probe();
    private final Box origin = new Box();
    private final Consumer<Probe> recorder = this::record;

    /** For each ray of a wave: its best t in the probe's units, and how far the wave is to take it, or NaN if it is done. */
    private final double[] limits;

    private final double[] ends;
    private @Nullable Arrivals arrivals;

    private Crossing[] crossings = {};
    private int crossingCount;

    /** One hit among all those of a ray. */
    private static final class Crossing {
        final Probe probe = new Probe();
        long id;
        int row;
        int arrival;
    }

    RaySearch(Search search, int capacity) {
        super(capacity);
        this.search = search;
        rows = new int[capacity];
        limits = new double[capacity];
        ends = new double[capacity];
    }

    /**
     * Finds a ray's first hit, or with {@code any} whichever it meets first, and returns its collider. With {@code details}
     * it sets the point, the normal, the feature and the weights of a hit.
     */
    public @Nullable ColliderState cast(int slot, boolean any, boolean details) {
        if (!begin(slot)) {
            return null;
        }
        startWalk();
        ColliderState best = null;
        for (ColliderState collider; (collider = search.next(probe.limit)) != null; ) {
            if (hits(collider.geometry, collider.pose) && Search.beats(local.t, collider, probe.limit, best)) {
                best = collider;
                rows[slot] = collider.row;
                keep(collider.pose, details);
                if (any) {
                    break;
                }
            }
        }
        return best;
    }

    /** As {@link #cast} for the first slots, through an index if there is one. A miss has details of NaN. */
    void castBlock(int count, @Nullable RayIndex index, boolean any, boolean details) {
        if (details) {
            clearDetails(count);
        }
        if (index == null) {
            for (int slot = 0; slot < count; slot++) {
                cast(slot, any, details);
            }
        } else {
            castWave(count, index, any, details);
        }
    }

    private void castWave(int count, RayIndex index, boolean any, boolean details) {
        if (arrivals == null) {
            arrivals = new Arrivals();
        }
        Arrivals arrivals = this.arrivals;
        boolean seesAll = search.seesAll();
        for (int slot = 0; slot < count; slot++) {
            boolean valid = begin(slot);
            limits[slot] = probe.limit;
            arrivals.setRay(slot, probe);
            for (int at = 0; valid && at < index.apart.length; at++) {
                offer(index, index.apart[at], slot, seesAll, details);
            }
            ends[slot] = any && rows[slot] >= 0 ? Double.NaN : Math.min(maxT[slot], t[slot]);
        }
        RayWave wave = arrivals.wave;
        wave.start(index.tree, origins, directions, ends, count);
        while (arrivals.advance(index)) {
            decide(index, arrivals, any, details, seesAll);
        }
    }

    private void decide(RayIndex index, Arrivals arrivals, boolean any, boolean details, boolean seesAll) {
        RayWave wave = arrivals.wave;
        for (int at = 0, count = arrivals.count; at < count; at++) {
            int arrival = arrivals.order[at];
            int slot = wave.slot(arrival);
            load(slot);
            if (offer(index, wave.leaf(arrival), slot, seesAll, details)) {
                if (any) {
                    wave.stop(slot);
                } else {
                    wave.frames().shorten(slot, t[slot]);
                }
            }
        }
    }

    /** Tries the loaded ray on a collider, and returns whether that has the best hit so far. */
    private boolean offer(RayIndex index, int row, int slot, boolean seesAll, boolean details) {
        probe.limit = limits[slot];
        if (!(seesAll || search.sees(index.colliders[row]))
                || !hits(index.geometries[row], index.poses[row])
                || (local.t == probe.limit && rows[slot] >= 0 && rows[slot] < row)) {
            return false;
        }
        limits[slot] = local.t;
        rows[slot] = row;
        keep(index.poses[row], details);
        return true;
    }

    /** Finds every hit of a ray on a surface, and returns how many there are. */
    int castAll(int slot) {
        crossingCount = 0;
        if (crossings.length > KEPT_CROSSINGS) {
            crossings = Arrays.copyOf(crossings, KEPT_CROSSINGS);
        }
        if (!begin(slot)) {
            return 0;
        }
        startWalk();
        for (ColliderState collider; (collider = search.next(probe.limit)) != null; ) {
            int first = crossingCount;
            enter(collider.pose);
            collider.geometry.castAll(local, recorder);
            for (int at = first; at < crossingCount; at++) {
                Probe hit = crossings[at].probe;
                copy(hit, collider.pose, hit);
                crossings[at].id = collider.id;
                crossings[at].row = collider.row;
            }
        }
        Arrays.sort(crossings, 0, crossingCount, IN_ORDER);
        return crossingCount;
    }

    /** Makes one of the hits of the last {@link #castAll}, nearest first, the ray's result, and returns its collider's id. */
    long choose(int slot, int hit, boolean details) {
        Crossing crossing = crossings[hit];
        copy(crossing.probe, null, probe);
        store(details);
        rows[slot] = crossing.row;
        return crossing.id;
    }

    private void record(Probe hit) {
        if (crossingCount == crossings.length) {
            crossings = Arrays.copyOf(crossings, 2 * crossingCount + 2);
            for (int at = crossingCount; at < crossings.length; at++) {
                crossings[at] = new Crossing();
            }
        }
        copy(hit, null, crossings[crossingCount].probe);
        crossings[crossingCount].arrival = crossingCount++;
    }

    /** Loads a ray, gives it the result of no hit, and returns whether it is valid. */
    private boolean begin(int slot) {
        boolean valid = load(slot);
        t[slot] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
        parts[slot] = -1;
        rows[slot] = -1;
        return valid;
    }

    private void startWalk() {
        origin.set(probe.x, probe.y, probe.z, probe.x, probe.y, probe.z);
        search.walk.start(search.state().broadPhase, origin, probe.dx, probe.dy, probe.dz);
    }

    private boolean hits(Geometry geometry, Rigid pose) {
        enter(pose);
        return geometry.castRay(local, search.isSolid(geometry));
    }

    /** Moves the loaded ray into a collider's space. */
    private void enter(Rigid pose) {
        Probe ray = probe;
        PointSearch.enter(pose, ray.x, ray.y, ray.z, local);
        local.setDirection(
                pose.backX(ray.dx, ray.dy, ray.dz),
                pose.backY(ray.dx, ray.dy, ray.dz),
                pose.backZ(ray.dx, ray.dy, ray.dz));
        local.limit = ray.limit;
    }

    private void keep(Rigid pose, boolean details) {
        probe.limit = local.t;
        probe.t = local.t;
        probe.part = local.part;
        if (details) {
            copy(local, pose, probe);
        }
        store(details);
    }

    /** Copies a hit, and turns its normal by a pose if there is one. */
    private static void copy(Probe from, @Nullable Rigid pose, Probe to) {
        to.t = from.t;
        to.part = from.part;
        to.feature = from.feature;
        Triples.copy(from.weights, 0, to.weights, 0);
        if (pose == null) {
            to.setNormal(from.nx, from.ny, from.nz);
        } else {
            to.setNormal(
                    pose.turnX(from.nx, from.ny, from.nz),
                    pose.turnY(from.nx, from.ny, from.nz),
                    pose.turnZ(from.nx, from.ny, from.nz));
        }
    }
}
