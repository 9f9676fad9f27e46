package dev.estoc.shape;

import static dev.estoc.hull.Stages.stage;

import dev.estoc.DegenerateHullException;
import dev.estoc.Progress;
import dev.estoc.hull.FlatHull;
import dev.estoc.hull.Hull2;
import dev.estoc.hull.Hull3;
import dev.estoc.hull.Sieve;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;

/**
 * Convex hulls of points, as meshes. Every decision is exact, so a hull is closed, convex and faces outward whatever the
 * points. Its vertices are the corners alone, unchanged and in their order. Duplicates are no error.
 */
public final class Hulls {
    private Hulls() {}

    /**
     * Returns the hull of x, y, z for each point.
     *
     * @throws DegenerateHullException if the points are fewer than four, not all finite, or all in one plane
     */
    public static TriMesh of(Reals points) {
        return of(points, HullOptions.DEFAULT);
    }

    /**
     * Returns the hull of x, y, z for each point. If flat hulls are allowed, points in one plane give both sides of a
     * polygon, with its vertices in order round it. Points on one line give the two ends, and points at one place give
     * one vertex, each with one face that has no area.
     *
     * @throws DegenerateHullException if there is no point or one is not finite, or the points are flat and that is not
     *     allowed
     */
    public static TriMesh of(Reals points, HullOptions options) {
        int budget = Hull3.checkBudget(options.maxVertices(), 3);
        Progress progress = options.progress();
        double[] xyz = Sieve.sift(points.segment(), points.isFloat(), 3, stage(progress, 0, 0.1));
        Hull3 hull;
        try {
            hull = Hull3.grown(xyz, Integer.MAX_VALUE, stage(progress, 0.1, 0.7));
        } catch (DegenerateHullException flat) {
            if (!options.flatAllowed() || flat.dimension() < 0) {
                throw flat;
            }
            double[] corners =
                    FlatHull.corners(xyz, xy -> Hull2.reduced(xy, budget, options.enclosing(), Progress.NONE));
            return mesh(corners, FlatHull.triangles(corners.length / 3), progress);
        }
        hull = hull.reduced(budget, options.enclosing(), stage(progress, 0.7, 0.8));
        return mesh(hull.vertices, hull.triangles, progress);
    }

    private static TriMesh mesh(double[] vertices, int[] faces, Progress progress) {
        BuildOptions building = BuildOptions.DEFAULT.withProgress(stage(progress, 0.8, 1));
        return TriMesh.of(Reals.of(vertices), MemorySegment.ofArray(faces), building);
    }
}
