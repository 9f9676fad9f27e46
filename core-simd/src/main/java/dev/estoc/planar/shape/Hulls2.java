package dev.estoc.planar.shape;

import static dev.estoc.hull.Stages.stage;

import dev.estoc.DegenerateHullException;
import dev.estoc.Progress;
import dev.estoc.hull.Hull2;
import dev.estoc.hull.Sieve;
import dev.estoc.query.Reals;
import dev.estoc.shape.HullOptions;

/**
 * Convex hulls of points in the plane, as closed outlines. Every decision is exact. The vertices are the corners alone,
 * unchanged, counter-clockwise from the one with the least x and there the least y. Duplicates are no error.
 */
public final class Hulls2 {
    private Hulls2() {}

    /**
     * Returns the hull of x, y for each point.
     *
     * @throws DegenerateHullException if the points are fewer than three, not all finite, or all on one line
     */
    public static Polyline2 of(Reals points) {
        return of(points, HullOptions.DEFAULT);
    }

    /**
     * Returns the hull of x, y for each point. If flat hulls are allowed, points on one line give the two ends with a
     * segment each way, and points at one place give one vertex with a segment of no length.
     *
     * @throws DegenerateHullException if there is no point or one is not finite, or the points are flat and that is not
     *     allowed
     */
    public static Polyline2 of(Reals points, HullOptions options) {
        Progress progress = options.progress();
        double[] xy = Sieve.sift(points.segment(), points.isFloat(), 2, stage(progress, 0, 0.5));
        double[] corners = Hull2.reduced(
                Hull2.of(xy, options.flatAllowed()),
                options.maxVertices(),
                options.enclosing(),
                stage(progress, 0.5, 1));
        Polyline2 outline = Polyline2.of(corners, Hull2.segments(corners.length / 2));
        boolean _ = progress.report(1);
        return outline;
    }
}
