package dev.estoc.mesh.polygon;

import dev.estoc.mesh.NotClosedException;
import dev.estoc.planar.math.Vec2;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A polyline's arrays: x and y of each vertex, and two vertex numbers for each segment. */
@SuppressWarnings("ArrayRecordComponent") // Drawings are never compared.
public record Drawing(double[] vertices, int[] segments) {
    /** The ends of the segments, each as the first vertex at its place. Segments join by where they end. */
    public int[] weldedSegments() {
        Map<Vec2, Integer> firsts = new HashMap<>();
        int[] firstOf = new int[vertices.length / 2];
        for (int vertex = 0; vertex < firstOf.length; vertex++) {
            Integer first =
                    firsts.putIfAbsent(new Vec2(vertices[2 * vertex] + 0.0, vertices[2 * vertex + 1] + 0.0), vertex);
            firstOf[vertex] = first == null ? vertex : first;
        }
        return Arrays.stream(segments).map(vertex -> firstOf[vertex]).toArray();
    }

    /** Throws unless as many segments leave each place as arrive. */
    public Drawing requireClosed(String name) {
        int[] ends = weldedSegments();
        int[] surplus = new int[vertices.length / 2];
        for (int at = 0; at < ends.length; at += 2) {
            surplus[ends[at]]++;
            surplus[ends[at + 1]]--;
        }
        for (int at = 0; at < ends.length; at += 2) {
            if (surplus[ends[at + 1]] < 0) {
                throw new NotClosedException(
                        name + " is not closed: no segment follows the one from vertex " + segments[at] + " to vertex "
                                + segments[at + 1] + ". Close each loop, with all its segments"
                                + " running the same way",
                        segments[at],
                        segments[at + 1]);
            }
        }
        return this;
    }

    /** This drawing's vertices and segments, and then another's. */
    public Drawing plus(Drawing other) {
        IntStream renumbered = Arrays.stream(other.segments).map(vertex -> vertex + vertices.length / 2);
        return new Drawing(
                DoubleStream.concat(Arrays.stream(vertices), Arrays.stream(other.vertices))
                        .toArray(),
                IntStream.concat(Arrays.stream(segments), renumbered).toArray());
    }

    /** Collects paths, each with vertices of its own. */
    public static final class Builder {
        private final DoubleStream.Builder vertices = DoubleStream.builder();
        private final Ints segments = new Ints();
        private int count;

        /** Takes x and y of each point. A closed path ends with its first point. */
        public Builder add(double[] points, boolean closed) {
            int links = points.length / 2 - 1;
            int own = Math.max(closed ? links : links + 1, 0);
            for (int index = 0; index < own; index++) {
                vertices.add(points[2 * index]).add(points[2 * index + 1]);
            }
            for (int index = 0; index < links; index++) {
                segments.add(count + index, count + (index + 1) % own);
            }
            count += own;
            return this;
        }

        public Drawing build() {
            return new Drawing(vertices.build().toArray(), segments.toArray());
        }
    }
}
