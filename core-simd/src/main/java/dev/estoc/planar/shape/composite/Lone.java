package dev.estoc.planar.shape.composite;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers one {@link Probe} on a composite. A thread has one for each depth to which its composites nest. */
final class Lone implements AutoCloseable {
    private static final ThreadLocal<Lone> FIRST = ThreadLocal.withInitial(Lone::new);
    private static final Comparator<Hit> NEAREST_FIRST =
            Comparator.<Hit>comparingDouble(hit -> hit.probe.t + 0.0).thenComparingInt(hit -> hit.item);

    private static final class Hit {
        final Probe probe = new Probe();
        int item;
    }

    private final RaySearch rays = new RaySearch(1);
    private final PointSearch points = new PointSearch(1);
    private final Holders holders = new Holders(1);
    private final double[] origin = new double[3];
    private final double[] direction = new double[3];
    private final double[] maxT = new double[1];
    private final Consumer<Probe> keeper = this::keep;
    private Hit[] hits = {};
    private int hitCount;
    private int item;
    private boolean lent;
    private @Nullable Lone inner;

    /** Lends one, to be closed. */
    static Lone borrow() {
        Lone lone = FIRST.get();
        while (lone.lent) {
            lone.inner = lone.inner == null ? new Lone() : lone.inner;
            lone = lone.inner;
        }
        lone.lent = true;
        return lone;
    }

    @Override
    public void close() {
        lent = false;
    }

    int holder(Composite2 shape, Probe probe) {
        Triples.set(origin, 0, probe.x, probe.y, 0);
        return holders.find(shape, origin, 1)[0];
    }

    /** The nearest item of the skin within a distance, or -1. */
    int nearest(Composite2 shape, double x, double y, double limit) {
        Triples.set(origin, 0, x, y, 0);
        points.limits[0] = limit;
        points.find(shape, origin, 1, false);
        return points.items[0];
    }

    /** The item of the skin that the ray meets first, or -1. */
    int first(Composite2 shape, Probe probe) {
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        start(shape, probe);
        for (int found; (found = rays.next(shape.skin())) > 0; ) {
            for (int i = 0; i < found; i++) {
                int other = rays.items[i];
                if (shape.cast(other, probe) && (probe.t < nearest || (probe.t == nearest && other < best))) {
                    nearest = probe.t;
                    best = other;
                    rays.wave.frames().shorten(0, nearest);
                }
            }
        }
        return best;
    }

    void castAll(Composite2 shape, Probe probe, Consumer<Probe> visitor) {
        hitCount = 0;
        start(shape, probe);
        for (int found; (found = rays.next(shape.skin())) > 0; ) {
            for (int i = 0; i < found; i++) {
                item = rays.items[i];
                shape.castAll(item, probe, keeper);
            }
        }
        Arrays.sort(hits, 0, hitCount, NEAREST_FIRST);
        double lastCorner = Double.NaN;
        for (int i = 0; i < hitCount; i++) {
            Probe hit = hits[i].probe;
            // All the segments that end at one point give it the same t.
            boolean atCorner = shape.skin().tight && hit.feature == Features.vertex(hit.feature / 4);
            if (!atCorner || hit.t != lastCorner) {
                copyHit(hit, probe);
                visitor.accept(probe);
            }
            lastCorner = atCorner ? hit.t : lastCorner;
        }
    }

    private void start(Composite2 shape, Probe probe) {
        Triples.set(origin, 0, probe.x, probe.y, 0);
        Triples.set(direction, 0, probe.dx, probe.dy, 0);
        maxT[0] = probe.limit;
        rays.start(shape.skin(), origin, direction, maxT, 1);
    }

    private void keep(Probe found) {
        if (hitCount == hits.length) {
            hits = Arrays.copyOf(hits, 2 * hitCount + 4);
            Arrays.setAll(hits, at -> at < hitCount ? hits[at] : new Hit());
        }
        hits[hitCount].item = item;
        copyHit(found, hits[hitCount++].probe);
    }

    static void copyHit(Probe from, Probe to) {
        to.t = from.t;
        to.part = from.part;
        to.feature = from.feature;
        to.setNormal(from.nx, from.ny, 0);
        Triples.copy(from.weights, 0, to.weights, 0);
    }
}
