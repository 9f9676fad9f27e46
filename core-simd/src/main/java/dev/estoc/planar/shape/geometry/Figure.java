package dev.estoc.planar.shape.geometry;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Segments or triangles over shared vertices. Nothing changes the arrays.
 *
 * @param xy the x and y of each vertex
 * @param indices two or three vertex numbers for each segment or triangle
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy or to box, and never compared.
public record Figure(double[] xy, int[] indices) {
    public static final Figure EMPTY = new Figure(new double[0], new int[0]);

    /** The segments from each point to the next, and if it is a loop, from the last to the first. */
    public static Figure chain(double[] xy, boolean loop) {
        int count = xy.length / 2;
        int[] segments = new int[2 * Math.max(loop && count > 1 ? count : count - 1, 0)];
        Arrays.setAll(segments, at -> (at + 1) / 2 % count);
        return new Figure(xy, segments);
    }

    /** The triangles from the first corner of a convex polygon to each of its other edges. */
    public static Figure fan(double[] xy) {
        int[] faces = new int[3 * Math.max(xy.length / 2 - 2, 0)];
        Arrays.setAll(faces, at -> at % 3 == 0 ? 0 : at / 3 + at % 3);
        return new Figure(xy, faces);
    }

    public static Figure join(Iterable<Figure> figures) {
        DoubleStream.Builder xy = DoubleStream.builder();
        IntStream.Builder indices = IntStream.builder();
        int first = 0;
        for (Figure figure : figures) {
            Arrays.stream(figure.xy).forEach(xy);
            for (int vertex : figure.indices) {
                indices.add(first + vertex);
            }
            first += figure.vertexCount();
        }
        return new Figure(xy.build().toArray(), indices.build().toArray());
    }

    public int vertexCount() {
        return xy.length / 2;
    }

    /** The point that an entry of the indices names. */
    public Vec2 corner(int at) {
        return Flat.get(xy, indices[at]);
    }

    public Figure transformBy(Pose2 pose) {
        return new Figure(moved(pose::transformPoint), indices);
    }

    /** With the last two of every {@code width} indices swapped, which reverses a segment or a triangle. */
    private Figure reversed(int width) {
        int[] swapped = indices.clone();
        for (int at = width - 2; at < swapped.length; at += width) {
            swapped[at] = indices[at + 1];
            swapped[at + 1] = indices[at];
        }
        return new Figure(xy, swapped);
    }

    /** Multiplied by a matrix, and reversed if that mirrors it. */
    public Figure mapped(Mat2 matrix, int width) {
        Figure mapped = new Figure(Sizes2.vertices(moved(matrix::mul)), indices);
        return matrix.row(0).normalize().cross(matrix.row(1).normalize()) > 0 ? mapped : mapped.reversed(width);
    }

    /** With each vertex number replaced by the lowest that is at the same place. */
    public Figure welded() {
        int[] table = new int[Integer.highestOneBit(4 * vertexCount() + 1)];
        int[] lowest = new int[vertexCount()];
        for (int vertex = 0; vertex < lowest.length; vertex++) {
            // Adding zero turns -0 into 0.
            long hash = mix(mix(Double.doubleToRawLongBits(xy[2 * vertex] + 0.0))
                    + Double.doubleToRawLongBits(xy[2 * vertex + 1] + 0.0));
            int slot = (int) hash & (table.length - 1);
            while (table[slot] != 0 && !isSamePlace(table[slot] - 1, vertex)) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = table[slot] == 0 ? vertex + 1 : table[slot];
            lowest[vertex] = table[slot] - 1;
        }
        return new Figure(xy, Arrays.stream(indices).map(vertex -> lowest[vertex]).toArray());
    }

    /** With only the vertices that are used, in their order. */
    public Figure compacted() {
        int[] used = Arrays.stream(indices).sorted().distinct().toArray();
        double[] kept = new double[2 * used.length];
        Arrays.setAll(kept, at -> xy[2 * used[at / 2] + at % 2]);
        return new Figure(
                kept,
                Arrays.stream(indices)
                        .map(vertex -> Arrays.binarySearch(used, vertex))
                        .toArray());
    }

    /** Spreads every bit of a value over the result. No two values give the same. */
    public static long mix(long value) {
        long mixed = (value ^ value >>> 32) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ mixed >>> 29) * 0x9e3779b97f4a7c15L;
        return mixed ^ mixed >>> 32;
    }

    private double[] moved(UnaryOperator<Vec2> move) {
        Vec2[] points = new Vec2[vertexCount()];
        Arrays.setAll(points, vertex -> move.apply(Flat.get(xy, vertex)));
        return Flat.coordinates(points);
    }

    private boolean isSamePlace(int a, int b) {
        return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
    }
}
