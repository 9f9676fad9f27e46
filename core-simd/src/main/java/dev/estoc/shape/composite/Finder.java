package dev.estoc.shape.composite;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.BoxTriangle;
import dev.estoc.shape.trimesh.PointTriangle;
import dev.estoc.shape.trimesh.RayTriangle;
import java.util.Arrays;
import java.util.Comparator;

/**
 * One ray or point at a leaf, with what a leaf needs to decide it. The leaf describes a candidate in {@link #trial} and
 * offers it. The best is the nearest, and among those the lowest part. An instance is one thread's scratch space.
 */
final class Finder {
    /** The part of a query that has found nothing yet. */
    static final int NONE = Integer.MAX_VALUE;

    private static final Comparator<Probe> IN_ORDER =
            Comparator.<Probe>comparingDouble(hit -> hit.t + 0.0).thenComparingInt(hit -> hit.part);

    /** Room for more hits than this is not kept from one ray to the next. */
    private static final int KEPT_HITS = 256;

    /** The query, with the best so far. Its limit is that one's t. */
    final Probe query;

    final Probe trial = new Probe();

    /** Room for a leaf's own numbers. */
    final double[] numbers = new double[32];

    final RayTriangle rayTriangle = new RayTriangle();
    final PointTriangle pointTriangle = new PointTriangle();

    boolean solid;

    /** Whether more than t and the part is wanted. */
    boolean details;

    /** Whether every hit is kept, and the limit stays. */
    boolean all;

    /** Whether an offer has been taken since {@link #begin}. */
    boolean improved;

    private final BoxTriangle boxTriangle = new BoxTriangle();
    private final int[] parts = new int[Composite.LEAF_PARTS];
    private final double[] origin = new double[6];
    private final double[] direction = new double[3];
    private final double[] point = new double[3];
    private Probe[] hits = new Probe[0];
    private int hitCount;

    Finder(Probe query) {
        this.query = query;
    }

    /** Starts a series of queries. */
    void setMode(boolean solid, boolean details, boolean all) {
        this.solid = solid;
        this.details = details;
        this.all = all;
        hitCount = 0;
        if (hits.length > KEPT_HITS) {
            hits = Arrays.copyOf(hits, KEPT_HITS);
        }
    }

    /** Takes up the query again, with the best that it has found, whose part is -1 if it has none. */
    void begin(double limit, int part) {
        query.limit = limit;
        query.part = part & NONE;
        improved = false;
    }

    boolean wants(double t, int part) {
        return t < query.limit || (t == query.limit && part < query.part);
    }

    /** Offers {@link #trial} as a part. */
    void offer(int part) {
        if (!wants(trial.t, part)) {
            return;
        }
        trial.part = part;
        improved = true;
        if (all) {
            copy(trial, nextHit());
        } else {
            copy(trial, query);
            query.limit = trial.t;
        }
    }

    /** Offers the query's own point, from inside a part. */
    void offerInterior(int part) {
        trial.setOrigin(query.x, query.y, query.z);
        trial.setInterior();
        offer(part);
    }

    /** Offers the ray's hit on the triangle in {@link #rayTriangle}, if it has one. */
    void castTriangle(int part) {
        Triples.set(origin, 0, query.x, query.y, query.z);
        Triples.set(direction, 0, query.dx, query.dy, query.dz);
        trial.t = rayTriangle.intersect(origin, direction);
        if (wants(trial.t, part)) {
            if (details) {
                rayTriangle.describe(point, direction, trial.weights, 0);
                trial.setNormal(direction[0], direction[1], direction[2]);
                trial.feature = Features.ofTriangle(trial.weights, 0);
            }
            offer(part);
        }
    }

    /**
     * Offers the nearest point of the triangle in {@link #pointTriangle}.
     *
     * @param scale as {@link PointTriangle#setPoint} takes it, and the same for all the triangles of a query
     */
    void measureTriangle(int part, double scale) {
        Triples.set(origin, 0, query.x, query.y, query.z);
        pointTriangle.setPoint(origin, 0, scale);
        trial.t = Math.sqrt(pointTriangle.measure()) / scale;
        if (wants(trial.t, part)) {
            if (details) {
                pointTriangle.point(point, 0);
                pointTriangle.barycentrics(trial.weights, 0);
                trial.setNearest(point[0], point[1], point[2]);
                trial.feature = Features.ofTriangle(trial.weights, 0);
            }
            offer(part);
        }
    }

    /** The lowest of a leaf's triangles or segments that the point is on, exactly, or -1. */
    int holderOnSurface(Composite shape, int leaf) {
        Triples.set(origin, 0, query.x, query.y, query.z);
        Triples.copy(origin, 0, origin, 3);
        double scale = shape.tree().frame().exactScale();
        int count = shape.leafParts(leaf, parts);
        for (int i = 0; i < count; i++) {
            shape.corners(parts[i], boxTriangle.points);
            Triples.copy(boxTriangle.points, 3 * shape.kind.corners - 3, boxTriangle.points, 6);
            if (boxTriangle.overlaps(origin, 0, scale)) {
                return parts[i];
            }
        }
        return -1;
    }

    /** Puts the kept hits in order, and returns how many there are. */
    int sortHits() {
        Arrays.sort(hits, 0, hitCount, IN_ORDER);
        return hitCount;
    }

    Probe hit(int index) {
        return hits[index];
    }

    /** Copies a result. */
    static void copy(Probe from, Probe to) {
        to.t = from.t;
        to.part = from.part;
        to.feature = from.feature;
        to.setNearest(from.px, from.py, from.pz);
        to.setNormal(from.nx, from.ny, from.nz);
        Triples.copy(from.weights, 0, to.weights, 0);
    }

    private Probe nextHit() {
        if (hitCount == hits.length) {
            Probe[] more = Arrays.copyOf(hits, 2 * hitCount + 2);
            for (int i = hitCount; i < more.length; i++) {
                more[i] = new Probe();
            }
            hits = more;
        }
        return hits[hitCount++];
    }
}
