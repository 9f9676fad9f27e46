package dev.estoc.hull;

import dev.estoc.Progress;
import dev.estoc.math.exact.Exact;
import java.util.Arrays;

/**
 * Exact convex hulls in the plane (Andrew, "Another Efficient Algorithm for Convex Hulls in Two Dimensions", 1979).
 * Points and results are x, y in turn. A result runs counter-clockwise from its least x, and there its least y, and has
 * no vertex in the middle of an edge, so it is its own hull.
 */
public final class Hull2 {
    private Hull2() {}

    /**
     * The corners of the hull. Duplicates are no error.
     *
     * @throws dev.estoc.DegenerateHullException if it has no area
     */
    public static double[] of(double[] xy) {
        return of(Sieve.sift(xy, 2), false);
    }

    /** The same, but if {@code flatAllowed}, points on a line give its ends, and points at one place give that. */
    public static double[] of(double[] xy, boolean flatAllowed) {
        Cloud cloud = new Cloud(xy, 2);
        int[] corners = corners(cloud);
        if (corners.length < (flatAllowed ? 1 : 3)) {
            throw cloud.degenerate(corners.length - 1);
        }
        return Cloud.select(xy, 2, corners);
    }

    /** The hull of at most {@code maxVertices} of the points. */
    public static double[] of(double[] xy, int maxVertices) {
        return reduced(of(xy), maxVertices, false, Progress.NONE);
    }

    /** A hull of at most {@code maxVertices} that encloses a hull, or else has some of its vertices. */
    public static double[] reduced(double[] hull, int maxVertices, boolean enclosing, Progress progress) {
        if (hull.length / 2 <= Hull3.checkBudget(maxVertices, 2)) {
            return hull;
        }
        return enclosing ? Enclosure.of(hull, maxVertices, progress) : subset(hull, maxVertices);
    }

    /** The two ends of each side of a polygon. */
    public static int[] segments(int corners) {
        int[] segments = new int[2 * corners];
        Arrays.setAll(segments, i -> (i + 1) / 2 % corners);
        return segments;
    }

    /** Chooses each vertex as the one that adds the most area. */
    private static double[] subset(double[] hull, int maxVertices) {
        Cloud cloud = new Cloud(hull, 2);
        int[] extremes = cloud.extremes();
        double[] extents = cloud.extents(extremes);
        int axis = extents[0] >= extents[1] ? 0 : 1;
        int[] chosen = new int[maxVertices];
        chosen[0] = extremes[2 * axis];
        chosen[1] = extremes[2 * axis + 1];
        Arcs arcs = new Arcs(cloud.points);
        arcs.offer(chosen[0], chosen[1]);
        arcs.offer(chosen[1], chosen[0]);
        for (int i = 2; i < maxVertices; i++) {
            chosen[i] = arcs.splitBest();
        }
        return of(Cloud.select(hull, 2, chosen));
    }

    /** The area inside counter-clockwise corners. */
    public static double area(double[] xy) {
        double sum = 0;
        for (int i = 2; i + 2 < xy.length; i += 2) {
            sum += (xy[i] - xy[0]) * (xy[i + 3] - xy[1]) - (xy[i + 1] - xy[1]) * (xy[i + 2] - xy[0]);
        }
        return sum / 2;
    }

    /** The indices of the hull's corners: fewer than three if the points are flat. */
    static int[] corners(Cloud cloud) {
        if (cloud.count == 0) {
            return new int[0];
        }
        double[] p = cloud.points;
        Exact exact = new Exact();
        int[] sorted = columnEnds(p);
        if (sorted.length == 1) {
            return sorted;
        }
        int[] chain = new int[2 * sorted.length];
        int size = 0;
        for (int step = 0, floor = 1; step < 2 * sorted.length - 1; step++) {
            int point = sorted[step < sorted.length ? step : 2 * sorted.length - 2 - step];
            floor = step == sorted.length ? size : floor;
            while (size > floor && turn(exact, p, chain[size - 2], chain[size - 1], point) <= 0) {
                size--;
            }
            chain[size++] = point;
        }
        return Arrays.copyOf(chain, size - 1);
    }

    private static double turn(Exact exact, double[] p, int a, int b, int c) {
        return exact.orient2d(p[2 * a], p[2 * a + 1], p[2 * b], p[2 * b + 1], p[2 * c], p[2 * c + 1]);
    }

    /** For each x in rising order, its lowest point, and its highest if that is another. */
    private static int[] columnEnds(double[] p) {
        double[] xs = new double[p.length / 2];
        // Adding zero turns -0 into 0, which sorting tells apart.
        Arrays.setAll(xs, i -> p[2 * i] + 0.0);
        Arrays.sort(xs);
        int[] ends = new int[p.length];
        Arrays.fill(ends, -1);
        for (int point = 0; point < xs.length; point++) {
            int low = 2 * Arrays.binarySearch(xs, p[2 * point] + 0.0);
            if (ends[low] < 0 || p[2 * point + 1] < p[2 * ends[low] + 1]) {
                ends[low] = point;
            }
            if (ends[low + 1] < 0 || p[2 * point + 1] > p[2 * ends[low + 1] + 1]) {
                ends[low + 1] = point;
            }
        }
        int size = 0;
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] >= 0 && (size == 0 || ends[i] != ends[size - 1])) {
                ends[size++] = ends[i];
            }
        }
        return Arrays.copyOf(ends, size);
    }

    /** The stretches of a hull between chosen corners, each known by its corner farthest from its chord. */
    private static final class Arcs {
        private final double[] points;
        private final int[] firsts;
        private final int[] lasts;
        private final LongHeap tips = new LongHeap();
        private final Exact exact = new Exact();

        Arcs(double[] points) {
            this.points = points;
            firsts = new int[points.length / 2];
            lasts = new int[firsts.length];
        }

        void offer(int first, int last) {
            long best = -1;
            for (int i = (first + 1) % firsts.length; i != last; i = (i + 1) % firsts.length) {
                best = Math.max(best, LongHeap.key(turn(exact, points, first, i, last), i));
            }
            if (best >= 0) {
                firsts[(int) best] = first;
                lasts[(int) best] = last;
                tips.push(best);
            }
        }

        int splitBest() {
            int tip = (int) tips.pop();
            offer(firsts[tip], tip);
            offer(tip, lasts[tip]);
            return tip;
        }
    }
}
