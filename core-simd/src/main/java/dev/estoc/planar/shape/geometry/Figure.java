package dev.estoc.planar.shape.geometry;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.shape.composite.Chains;
import dev.estoc.shape.trimesh.Topology;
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
        return new Figure(xy, Chains.through(count, loop && count > 1));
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
        int[] lowest = Topology.places(Flat.lift(xy));
        return new Figure(
                xy, Arrays.stream(indices).map(vertex -> lowest[vertex]).toArray());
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

    private double[] moved(UnaryOperator<Vec2> move) {
        Vec2[] points = new Vec2[vertexCount()];
        Arrays.setAll(points, vertex -> move.apply(Flat.get(xy, vertex)));
        return Flat.coordinates(points);
    }
}
