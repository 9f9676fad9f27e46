package dev.estoc.shape.geometry;

import dev.estoc.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** Gathers the segments of an outline. Equal ends become one vertex, and equal segments one. */
public final class Lines {
    private final Map<Vec3, Integer> numbers = new HashMap<>();
    private final List<Vec3> vertices = new ArrayList<>();
    private final Set<List<Integer>> segments = new LinkedHashSet<>();

    /** Adds a segment, unless it has no length. */
    public void add(Vec3 from, Vec3 to) {
        if (from.distance(to) > 0) {
            int a = number(from);
            int b = number(to);
            segments.add(List.of(Math.min(a, b), Math.max(a, b)));
        }
    }

    /** Adds the segments between the points numbered from 0 to {@code pieces}. */
    public void addPath(int pieces, IntFunction<Vec3> points) {
        for (int piece = 0; piece < pieces; piece++) {
            add(points.apply(piece), points.apply(piece + 1));
        }
    }

    /** The x, y and z of each vertex. */
    public double[] vertices() {
        return vertices.stream()
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.x(), vertex.y(), vertex.z()))
                .toArray();
    }

    /** Two vertex numbers for each segment. */
    public int[] segments() {
        return segments.stream().flatMap(List::stream).mapToInt(end -> end).toArray();
    }

    private int number(Vec3 point) {
        // Adding zero turns -0 into 0.
        return numbers.computeIfAbsent(point.add(Vec3.ZERO), vertex -> {
            vertices.add(vertex);
            return vertices.size() - 1;
        });
    }
}
