package dev.estoc.shape.geometry;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import java.util.function.IntConsumer;

/** Answers points one at a time, through a {@link Probe}. A family with faster ways for some queries extends it. */
public class LoopPoints extends PointBlock {
    /** Points between two looks at the progress callback. */
    private static final int STRIDE = 256;

    protected final Probe probe = new Probe();
    private final double[] local = new double[3];

    public LoopPoints() {}

    @Override
    public void classify(Geometry shape, Placement placement, int count, IntConsumer progress) {
        for (int point = 0; point < count; point++) {
            inside[point] = (byte) (load(placement, point) && shape.contains(probe) ? 1 : 0);
            advance(point, count, progress);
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
        for (int point = 0; point < count; point++) {
            boolean valid = load(placement, point);
            boolean within = valid && rule != Inside.HOLLOW && shape.contains(probe);
            probe.limit = within ? Double.POSITIVE_INFINITY : maxDistance;
            if (valid && shape.nearest(probe)) {
                store(point, within ? rule : Inside.HOLLOW, details);
            } else {
                storeNone(point, valid, details);
            }
            advance(point, count, progress);
        }
        if (details) {
            toWorld(placement, count);
        }
    }

    /** Puts a point in the probe, and returns whether it is valid. */
    protected final boolean load(Placement placement, int point) {
        Triples.copy(points, 3 * point, local, 0);
        placement.pointsToLocal(local, 1);
        probe.setOrigin(local[0], local[1], local[2]);
        return Frame.inRange(local, 0);
    }

    /** Makes the probe's nearest point a point's result, in the shape's space. The rule is hollow for one outside. */
    protected final void store(int point, Inside rule, boolean details) {
        if (rule == Inside.SOLID && probe.t > 0) {
            probe.setInterior();
        }
        distances[point] = rule == Inside.SIGNED ? 0 - probe.t : probe.t;
        parts[point] = probe.part;
        if (details) {
            features[point] = probe.feature;
            Triples.set(closest, 3 * point, probe.px + 0.0, probe.py + 0.0, probe.pz + 0.0);
            Triples.copy(probe.weights, 0, barycentrics, 3 * point);
        }
    }

    protected final void storeNone(int point, boolean valid, boolean details) {
        distances[point] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
        parts[point] = -1;
        if (details) {
            features[point] = -1;
            Triples.fill(closest, 3 * point, Double.NaN);
            Triples.fill(barycentrics, 3 * point, Double.NaN);
        }
    }

    private static void advance(int point, int count, IntConsumer progress) {
        if (point % STRIDE == STRIDE - 1 || point == count - 1) {
            progress.accept(point % STRIDE + 1);
        }
    }
}
