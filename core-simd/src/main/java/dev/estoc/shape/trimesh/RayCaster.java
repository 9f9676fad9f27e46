package dev.estoc.shape.trimesh;

import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.RayBlock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's ray queries, on a {@link RayTracer}. The first hit is the one with the least t, and among
 * those the lowest face.
 */
final class RayCaster extends RayBlock {
    private final RayTracer tracer = new RayTracer(origins, directions, maxT);
    private final RayTriangle triangle = new RayTriangle();
    private @Nullable Containment containment;
    private @Nullable HitCollector collector;
    private @Nullable NearestFaces nearest;

    RayCaster(int capacity) {
        super(capacity);
    }

    @Override
    protected void start(Geometry shape, int count) {
        tracer.start(block(shape), count);
    }

    @Override
    public boolean isValid(int slot) {
        return tracer.isValid(slot);
    }

    /** With one ray, scalar steps give the answer sooner than vectors would. */
    @Override
    public void castOne(Geometry shape, boolean solid) {
        if (solid) {
            super.castOne(shape, true);
            return;
        }
        MeshBlock mesh = block(shape);
        t[0] = Math.min(maxT[0], Double.MAX_VALUE);
        parts[0] = -1;
        for (int lanes; (lanes = tracer.nextAlone(mesh)) != 0; ) {
            for (int leaf = tracer.wave.leaf(0); lanes != 0; lanes &= lanes - 1) {
                int lane = Integer.numberOfTrailingZeros(lanes);
                mesh.corners(leaf, lane, triangle.corners);
                double found = triangle.intersect(origins, directions);
                int face = mesh.face(leaf, lane);
                if (found < t[0] || (found == t[0] && (parts[0] < 0 || face < parts[0]))) {
                    t[0] = found;
                    parts[0] = face;
                    tracer.wave.frames().shorten(0, found);
                    triangle.describe(points, normals, barycentrics, 0);
                }
            }
        }
    }

    @Override
    public void castFirst(Geometry shape, int count, boolean solid, boolean details) {
        MeshBlock mesh = block(shape);
        if (details) {
            clearDetails(count);
        }
        tracer.wave.frames().setMisses(t, count);
        Arrays.fill(parts, 0, count, -1);

        for (int candidates; (candidates = tracer.nextDecided(mesh)) > 0; ) {
            keepNearest(candidates);
            if (details) {
                describeNearest(candidates);
            }
            tracer.wave.frames().shorten(tracer.candidates.slots, tracer.candidates.t, candidates);
        }
        if (solid) {
            startInside(mesh, count);
        }
    }

    @Override
    public void castAny(Geometry shape, int count, boolean solid) {
        MeshBlock mesh = block(shape);
        Arrays.fill(flags, 0, count, (byte) 0);

        for (int candidates; (candidates = tracer.nextDecided(mesh)) > 0; ) {
            stopAtHits(candidates);
        }
        if (solid) {
            byte[] inside = originsInside(mesh, count);
            for (int slot = 0; slot < count; slot++) {
                flags[slot] = tracer.isValid(slot) ? (byte) (flags[slot] | inside[slot]) : 0;
            }
        }
    }

    @Override
    public void castAll(Geometry shape, int count, Lists.Block lists) {
        if (collector == null) {
            collector = new HitCollector(t.length);
        }
        collector.collect(block(shape), tracer, count, lists);
    }

    @Override
    public void describe(Geometry shape, int count) {
        MeshBlock mesh = block(shape);
        clearDetails(count);
        Candidates pairs = tracer.candidates;
        int hits = 0;
        for (int slot = 0, faceCount = mesh.faceCount(); slot < count; slot++) {
            pairs.slots[hits] = slot;
            pairs.faces[hits] = parts[slot];
            hits += ((parts[slot] - faceCount) & ~parts[slot]) >>> 31;
        }
        pairs.fetch(mesh, hits);
        pairs.decide(tracer.origins, tracer.directions, tracer.maxT, hits);
        for (int pair = 0; pair < hits; pair++) {
            describe(pairs, pair);
        }
    }

    @Override
    public void nameFeatures(int count) {
        for (int slot = 0; slot < count; slot++) {
            boolean onSurface = !Double.isNaN(barycentrics[3 * slot]);
            features[slot] =
                    parts[slot] < 0 ? -1 : onSurface ? Features.ofTriangle(barycentrics, 3 * slot) : Features.INTERIOR;
        }
    }

    private static MeshBlock block(Geometry shape) {
        return ((MeshGeometry) shape).block();
    }

    private void describe(Candidates pairs, int pair) {
        int slot = pairs.slots[pair];
        if (t[slot] == 0 && pairs.t[pair] != 0) {
            Triples.fill(normals, 3 * slot, 0);
        } else if (pairs.t[pair] < Double.POSITIVE_INFINITY && tracer.isValid(slot)) {
            pairs.copyTo(pair, triangle);
            triangle.describe(points, normals, barycentrics, 3 * slot);
        }
    }

    /** Describes the candidates that are now their rays' best, while their corners are at hand. Few are beaten later. */
    private void describeNearest(int count) {
        Candidates pairs = tracer.candidates;
        for (int pair = 0; pair < count; pair++) {
            if (pairs.faces[pair] == parts[pairs.slots[pair]]) {
                describe(pairs, pair);
            }
        }
    }

    private void keepNearest(int count) {
        int[] slots = tracer.candidates.slots;
        int[] foundFaces = tracer.candidates.faces;
        double[] found = tracer.candidates.t;
        double[] t = this.t;
        int[] parts = this.parts;
        for (int pair = 0; pair < count; pair++) {
            int slot = slots[pair];
            if (found[pair] < t[slot] || (found[pair] == t[slot] && foundFaces[pair] < parts[slot])) {
                t[slot] = found[pair];
                parts[slot] = foundFaces[pair];
            }
        }
    }

    private void stopAtHits(int count) {
        Candidates pairs = tracer.candidates;
        for (int pair = 0; pair < count; pair++) {
            if (pairs.t[pair] < Double.POSITIVE_INFINITY) {
                flags[pairs.slots[pair]] = 1;
                tracer.wave.stop(pairs.slots[pair]);
            }
        }
    }

    private void startInside(MeshBlock mesh, int count) {
        byte[] inside = originsInside(mesh, count);
        if (nearest == null) {
            nearest = new NearestFaces(t.length);
        }
        for (int slot = 0; slot < count; slot++) {
            nearest.maxDistances[slot] = inside[slot] != 0 && t[slot] > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        nearest.find(mesh, tracer.origins, count, false);
        for (int slot = 0; slot < count; slot++) {
            if (nearest.faces[slot] >= 0) {
                t[slot] = 0;
                parts[slot] = nearest.faces[slot];
                Triples.fill(normals, 3 * slot, 0);
                Triples.fill(barycentrics, 3 * slot, Double.NaN);
            }
        }
    }

    private byte[] originsInside(MeshBlock mesh, int count) {
        if (containment == null) {
            containment = new Containment(t.length);
        }
        System.arraycopy(tracer.origins, 0, containment.points(), 0, 3 * count);
        return containment.classify(mesh, count);
    }
}
