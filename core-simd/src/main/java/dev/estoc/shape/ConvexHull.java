package dev.estoc.shape;

import dev.estoc.hull.Polytope;
import dev.estoc.query.Feature;
import dev.estoc.shape.convex.PolytopeCore;
import dev.estoc.shape.geometry.Features;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The convex hull of some points, found by exact predicates. Triangles that lie within 2^-22 of its diagonal of one plane
 * count as one face.
 */
public final class ConvexHull extends ConvexShape {
    private final Polytope hull;

    private ConvexHull(Polytope hull) {
        super(PolytopeCore.hull(hull), 0);
        this.hull = hull;
    }

    /**
     * Makes the hull of points given as x, y, z in turn. Duplicates are no error.
     *
     * @throws dev.estoc.DegenerateHullException if there are too few points, one is not finite, or they have no volume
     */
    public static ConvexHull of(double... points) {
        return new ConvexHull(Polytope.of(points));
    }

    /** Makes the hull of at most {@code maxVertices} of the points, chosen to lose little. */
    public static ConvexHull of(double[] points, int maxVertices) {
        return new ConvexHull(Polytope.of(points, maxVertices));
    }

    /** Returns a copy of x, y, z for each corner, in the order of the points given. */
    public double[] vertices() {
        return hull.vertices.clone();
    }

    /** Returns the number of corners. */
    public int vertexCount() {
        return hull.vertices.length / 3;
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return hull.planes.length / 4;
    }

    /** Returns the number of edges between faces. */
    public int edgeCount() {
        return hull.edges.length / 4;
    }

    /** Returns the numbers of a face's vertices, counter-clockwise from outside. */
    public int[] faceVertices(int face) {
        Features.check(new Feature(Feature.Kind.FACE, face), 0, 0, faceCount());
        return Arrays.copyOfRange(hull.faceVertices, hull.faceStarts[face], hull.faceStarts[face + 1]);
    }

    /** Returns the numbers of an edge's two vertices. */
    public int[] edgeVertices(int edge) {
        Features.check(new Feature(Feature.Kind.EDGE, edge), 0, edgeCount(), 0);
        return Arrays.copyOfRange(hull.edges, 4 * edge, 4 * edge + 2);
    }

    @Override
    List<Object> parameters() {
        return List.of(DoubleBuffer.wrap(hull.vertices));
    }

    @Override
    public String toString() {
        return "ConvexHull[" + vertexCount() + " vertices, " + faceCount() + " faces]";
    }
}
