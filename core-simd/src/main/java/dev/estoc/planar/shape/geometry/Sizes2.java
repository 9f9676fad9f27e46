package dev.estoc.planar.shape.geometry;

import dev.estoc.bvh.TreeBuilder;
import dev.estoc.planar.math.Vec2;
import dev.estoc.shape.geometry.Sizes;

/** The checks on the vectors and arrays that planar shapes are made from. {@link Sizes} checks lone numbers. */
public final class Sizes2 {
    /** A part has up to four edges, and a tree must hold them all. */
    private static final int MOST_PARTS = TreeBuilder.MAX_PRIMITIVES / 4;

    private Sizes2() {}

    public static Vec2 point(String name, Vec2 point) {
        if (!Flat.inRange(point.x(), point.y())) {
            throw new IllegalArgumentException(
                    name + " is " + point + ": coordinates must be finite and within ±1e100");
        }
        return point;
    }

    /** Returns the direction at length 1. One that has that length already, to rounding, keeps its bits. */
    public static Vec2 direction(String name, Vec2 direction) {
        if (!direction.isFinite() || direction.length() == 0) {
            throw new IllegalArgumentException(name + " must be finite and not zero, but is " + direction);
        }
        return Flat.drop(Sizes.direction(name, Flat.lift(direction)));
    }

    public static Vec2 factors(Vec2 factors) {
        if (!factors.isFinite() || factors.x() == 0 || factors.y() == 0) {
            throw new IllegalArgumentException("factors is " + factors + ": each must be finite and not zero");
        }
        return factors;
    }

    /** The number of elements, each of {@code width} numbers, in an array of a length. */
    public static int count(String name, int length, int width) {
        if (length % width != 0) {
            throw new IllegalArgumentException(
                    name + " holds " + length + " numbers, which is not a multiple of " + width);
        }
        if (length / width > MOST_PARTS) {
            throw new IllegalArgumentException("there are " + length / width + " " + name
                    + ", but a shape holds at most " + MOST_PARTS + ": split it");
        }
        return length / width;
    }

    /** Refuses a number that is not that of one of so many things. */
    public static void index(String name, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(name + " is " + index + ", but there are " + count + ", counted from 0");
        }
    }

    /** A checked copy of x, y pairs. */
    public static double[] vertices(double[] vertices) {
        int count = count("vertices", vertices.length, 2);
        double[] copy = vertices.clone();
        for (int vertex = 0; vertex < count; vertex++) {
            if (!Flat.inRange(copy[2 * vertex], copy[2 * vertex + 1])) {
                point("vertices[" + vertex + "]", Flat.get(copy, vertex));
            }
        }
        return copy;
    }

    /** A checked copy of vertex numbers, {@code width} of them to a part. */
    public static int[] indices(String name, int[] indices, int width, int vertexCount) {
        count(name, indices.length, width);
        int[] copy = indices.clone();
        for (int at = 0; at < copy.length; at++) {
            if (copy[at] < 0 || copy[at] >= vertexCount) {
                throw new IllegalArgumentException(name + "[" + at / width + "] names vertex " + copy[at]
                        + ", but there are " + vertexCount + " vertices, counted from 0");
            }
        }
        return copy;
    }
}
