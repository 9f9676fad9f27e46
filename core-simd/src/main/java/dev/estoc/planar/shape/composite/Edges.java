package dev.estoc.planar.shape.composite;

import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.planar.shape.geometry.Turns;
import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;

/** Directed segments, with their tree, and which of them meet. An end is twice its segment's number, plus 0 or 1. */
public final class Edges {
    /** The x and y of each end. */
    public final double[] ends;

    final Figure figure;
    private final Lazy<ItemTree> tree;
    private final Lazy<int[]> rings;
    private final Lazy<int[]> islands;

    Edges(Figure figure) {
        this.figure = figure;
        double[] xy = figure.xy();
        int[] indices = figure.indices();
        double[] ends = new double[2 * indices.length];
        Arrays.setAll(ends, at -> xy[2 * indices[at / 2] + at % 2]);
        this.ends = ends;
        tree = new Lazy<>(() -> new ItemTree(ends, true));
        rings = new Lazy<>(() -> rings(figure.welded()));
        islands = new Lazy<>(() -> Pieces.firstEnds(figure));
    }

    public int count() {
        return ends.length / 4;
    }

    ItemTree tree() {
        return tree.get();
    }

    /** The next of the ends that are at the same place as this one. They form a ring. */
    public int nextAtSamePlace(int end) {
        return rings.get()[end];
    }

    /** One end in each connected piece. */
    public int[] islands() {
        return islands.get();
    }

    public void load(int edge, Polygon into) {
        into.setSegment(ends[4 * edge], ends[4 * edge + 1], ends[4 * edge + 2], ends[4 * edge + 3]);
    }

    /** Sets the probe's t and normal, and returns the hit's share of the way along the segment, or NaN for a miss. */
    double cast(int edge, Probe p) {
        double ax = ends[4 * edge];
        double ay = ends[4 * edge + 1];
        double bx = ends[4 * edge + 2];
        double by = ends[4 * edge + 3];
        double start = Turns.side(p.x, p.y, p.dx, p.dy, ax, ay);
        double end = Turns.side(p.x, p.y, p.dx, p.dy, bx, by);
        if (start == 0 && end == 0) {
            return castAlong(p, ax, ay, bx, by);
        }
        if (Math.copySign(1.0, start) * end > 0 && start != 0) {
            return Double.NaN;
        }
        p.t = start == 0 || end == 0
                ? Turns.passing(p.x, p.y, p.dx, p.dy, start == 0 ? ax : bx, start == 0 ? ay : by)
                : Turns.crossing(p.x, p.y, p.dx, p.dy, ax, ay, bx, by);
        setDirection(p, by - ay, ax - bx);
        return p.t >= 0 && p.t <= p.limit ? start / (start - end) : Double.NaN;
    }

    /** A ray along the segment's line hits the first of its points. */
    private static double castAlong(Probe p, double ax, double ay, double bx, double by) {
        double start = Turns.passing(p.x, p.y, p.dx, p.dy, ax, ay);
        double end = Turns.passing(p.x, p.y, p.dx, p.dy, bx, by);
        p.t = Math.max(Math.min(start, end), 0);
        setDirection(p, p.dx, p.dy);
        if (Math.max(start, end) < 0 || p.t > p.limit) {
            return Double.NaN;
        }
        return p.t == start ? 0 : (p.t - start) / (end - start);
    }

    private static void setDirection(Probe probe, double x, double y) {
        double scale = Math.abs(x) + Math.abs(y) < 0x1p-400 ? 0x1p600 : 1;
        double length = Math.sqrt(x * scale * (x * scale) + y * scale * (y * scale));
        probe.setNormal(x * scale / length, y * scale / length, 0);
    }

    /** Sets the probe's nearest point and its distance, and returns its share of the way along the segment. */
    double project(int edge, Probe p) {
        double ax = ends[4 * edge];
        double ay = ends[4 * edge + 1];
        double ex = ends[4 * edge + 2] - ax;
        double ey = ends[4 * edge + 3] - ay;
        double along = (p.x - ax) * ex + (p.y - ay) * ey;
        double squared = ex * ex + ey * ey;
        if (along > 0 && along < squared) {
            double aside = ((p.y - ay) * ex - (p.x - ax) * ey) / squared;
            p.setNearest(p.x + aside * ey, p.y - aside * ex, 0);
            p.t = Math.abs(aside) * Math.sqrt(squared);
            return along / squared;
        }
        int share = along > 0 ? 1 : 0;
        p.setNearest(ends[4 * edge + 2 * share], ends[4 * edge + 2 * share + 1], 0);
        p.t = Math.sqrt((p.x - p.px) * (p.x - p.px) + (p.y - p.py) * (p.y - p.py));
        return share;
    }

    boolean holds(int edge, double x, double y) {
        return Turns.isOn(ends[4 * edge], ends[4 * edge + 1], ends[4 * edge + 2], ends[4 * edge + 3], x, y);
    }

    /** 1 if the segment crosses the ray from a point toward {@code sign} x going up, -1 going down, and otherwise 0. */
    int crossing(int edge, double x, double y, double sign) {
        double ay = ends[4 * edge + 1];
        double by = ends[4 * edge + 3];
        int rise = (by > y ? 1 : 0) - (ay > y ? 1 : 0);
        return rise != 0 && rise * sign * Turns.left(ends[4 * edge], ay, ends[4 * edge + 2], by, x, y) > 0 ? rise : 0;
    }

    private static int[] rings(Figure welded) {
        int[] first = new int[welded.vertexCount()];
        Arrays.fill(first, -1);
        int[] next = new int[welded.indices().length];
        for (int end = 0; end < next.length; end++) {
            int vertex = welded.indices()[end];
            if (first[vertex] < 0) {
                first[vertex] = end;
                next[end] = end;
            } else {
                next[end] = next[first[vertex]];
                next[first[vertex]] = end;
            }
        }
        return next;
    }
}
