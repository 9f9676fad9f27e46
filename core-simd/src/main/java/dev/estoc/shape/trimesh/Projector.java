package dev.estoc.shape.trimesh;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.SortedPoints;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.PointBlock;
import java.util.function.IntConsumer;

/** A mesh's point queries, a wave at a time, in the order of a space-filling curve. */
final class Projector extends PointBlock {
    /** How many points in a row each slot takes, so that all but the first start from a neighbour's answer. */
    private static final int RUN = 16;

    private final int wave;
    private final Containment containment;
    private final byte[] noneInside;
    private final NearestFaces nearest;
    private final SortedPoints sorted = new SortedPoints();

    /** The next wave of points, in order and in the mesh's space. */
    private final double[] local;

    Projector(int wave) {
        this.wave = wave;
        noneInside = new byte[wave];
        containment = new Containment(wave);
        local = containment.points();
        nearest = new NearestFaces(wave);
    }

    @Override
    public void classify(Geometry shape, Placement placement, int count, IntConsumer progress) {
        MeshBlock mesh = ((MeshGeometry) shape).block();
        int[] order = sorted.sort(points, count, mesh.tree.frame(), placement);
        for (int first = 0; first < count; first += wave) {
            int length = Math.min(wave, count - first);
            sorted.gather(points, placement, first, 1, length, local);
            byte[] found = containment.classify(mesh, length);
            for (int i = 0; i < length; i++) {
                inside[order[first + i]] = found[i];
            }
            progress.accept(length);
        }
    }

    @Override
    public void project(
            Geometry shape,
            Placement placement,
            int count,
            double maxDistance,
            Inside rule,
            boolean details,
            IntConsumer progress) {
        MeshBlock mesh = ((MeshGeometry) shape).block();
        int[] order = sorted.sort(points, count, mesh.tree.frame(), placement);
        for (int first = 0; first < count; first += RUN * wave) {
            int span = Math.min(RUN * wave, count - first);
            int step = Math.ceilDiv(span, wave);
            for (int offset = 0; offset < step; offset++) {
                int length = Math.ceilDiv(span - offset, step);
                sorted.gather(points, placement, first + offset, step, length, local);
                byte[] within = rule == Inside.HOLLOW ? noneInside : containment.classify(mesh, length);
                for (int slot = 0; slot < length; slot++) {
                    double limit = within[slot] != 0 ? Double.POSITIVE_INFINITY : maxDistance;
                    nearest.maxDistances[slot] = Frame.inRange(local, 3 * slot) ? limit : Double.NaN;
                }
                nearest.find(mesh, local, length, offset > 0);
                for (int slot = 0; slot < length; slot++) {
                    store(slot, order[first + offset + slot * step], within[slot] != 0 ? rule : Inside.HOLLOW, details);
                }
                progress.accept(length);
            }
        }
        if (details) {
            toWorld(placement, count);
        }
    }

    private void store(int slot, int point, Inside rule, boolean details) {
        int face = nearest.faces[slot];
        double distance = nearest.distances[slot];
        parts[point] = face;
        if (face < 0) {
            distances[point] = Double.isNaN(nearest.maxDistances[slot]) ? Double.NaN : Double.POSITIVE_INFINITY;
        } else {
            distances[point] = rule == Inside.HOLLOW ? distance : rule == Inside.SOLID ? 0 : 0 - distance;
        }
        if (!details) {
            return;
        }
        if (face < 0 || (rule == Inside.SOLID && distance > 0)) {
            features[point] = face < 0 ? -1 : Features.INTERIOR;
            Triples.fill(closest, 3 * point, Double.NaN);
            Triples.fill(barycentrics, 3 * point, Double.NaN);
        } else {
            features[point] = Features.ofTriangle(nearest.barycentrics, 3 * slot);
            Triples.copy(nearest.closest, 3 * slot, closest, 3 * point);
            Triples.copy(nearest.barycentrics, 3 * slot, barycentrics, 3 * point);
        }
    }
}
