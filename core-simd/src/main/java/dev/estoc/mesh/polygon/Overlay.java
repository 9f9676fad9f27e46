package dev.estoc.mesh.polygon;

import static dev.estoc.mesh.polygon.HalfEdges.NONE;

import dev.estoc.math.exact.PointSet;
import java.util.Arrays;

/** Directed segments in the plane, drawn into one triangulation that reaches beyond them all. */
public final class Overlay {
    /** The outer triangle's corners, in units of the largest coordinate. */
    private static final double[] OUTER = {-4, -2, 0, 4, -2, 0, 0, 6, 0};

    final Triangulation triangles;
    final PointSet points;
    private final Ints path = new Ints();
    private final boolean complete;

    /**
     * Draws the segments.
     *
     * @param xy x and y of each vertex
     * @param segments two vertex numbers for each segment
     * @param mayCross whether to go on when two segments cross; see {@link #isComplete}
     */
    public Overlay(double[] xy, int[] segments, boolean mayCross, Pace pace) {
        int count = xy.length / 2;
        double[] xyz = new double[3 * count + OUTER.length];
        double largest = Double.MIN_NORMAL;
        for (int at = 0; at < xy.length; at++) {
            xyz[at + at / 2] = xy[at];
            largest = Math.max(largest, Math.abs(xy[at]));
        }
        for (int at = 0; at < OUTER.length; at++) {
            xyz[3 * count + at] = largest * OUTER[at];
        }
        points = new PointSet(xyz);
        triangles = new Triangulation(points, pace);
        triangles.start(points.numberOf(count), points.numberOf(count + 1), points.numberOf(count + 2), 0, 1);
        for (int at = 0; at < segments.length; at += 2) {
            triangles.addSegment(
                    triangles.addPoint(points.numberOf(segments[at]), 0),
                    triangles.addPoint(points.numberOf(segments[at + 1]), 0));
        }
        complete = triangles.build(mayCross);
    }

    /** False if drawing stopped at a crossing, after which nothing else may be asked. */
    boolean isComplete() {
        return complete;
    }

    /** The given vertices, with one number for each place, the outer triangle's corners, and the crossings. */
    public PointSet points() {
        return points;
    }

    /** The point at a corner. Triangle t has the corners 3t to 3t + 2, counter-clockwise. */
    public int point(int corner) {
        return triangles.point(triangles.tail(corner));
    }

    /** The edges that a segment runs along, each named by the corner it leaves. The next call reuses the list. */
    public Ints path(int segment) {
        triangles.trace(segment, path);
        return path;
    }

    /** For each edge, the lowest of the segments that run along it, or -1. */
    public int[] origins(int segmentCount) {
        int[] origins = new int[triangles.edgeCount()];
        Arrays.fill(origins, NONE);
        for (int segment = segmentCount - 1; segment >= 0; segment--) {
            triangles.trace(segment, path);
            for (int index = 0; index < path.size(); index++) {
                origins[path.get(index)] = segment;
                origins[triangles.twin(path.get(index))] = segment;
            }
        }
        return origins;
    }

    /** For each triangle, how often a range of segments, which form closed loops, winds counter-clockwise round it. */
    public int[] windings(int firstSegment, int endSegment) {
        int[] steps = new int[triangles.edgeCount()];
        for (int segment = firstSegment; segment < endSegment; segment++) {
            Ints edges = path(segment);
            for (int index = 0; index < edges.size(); index++) {
                steps[edges.get(index)]--;
                steps[triangles.twin(edges.get(index))]++;
            }
        }
        int[] windings = new int[steps.length / 3];
        Arrays.fill(windings, Integer.MIN_VALUE);
        Ints pending = new Ints();
        pending.add(triangles.leaving(0) / 3);
        windings[pending.get(0)] = 0;
        while (!pending.isEmpty()) {
            int triangle = pending.pop();
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                int twin = triangles.twin(edge);
                if (twin != NONE && windings[twin / 3] == Integer.MIN_VALUE) {
                    windings[twin / 3] = windings[triangle] + steps[edge];
                    pending.add(twin / 3);
                }
            }
        }
        return windings;
    }
}
