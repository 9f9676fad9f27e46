package dev.estoc.planar.shape;

import dev.estoc.hull.Hull2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.nio.DoubleBuffer;
import java.util.List;

/** The convex hull of some points, found by exact predicates. Edge i runs from vertex i to the next. */
public final class ConvexHull2 extends ConvexShape2 {
    private final double[] corners;

    private ConvexHull2(double[] corners) {
        super(Convex2.polygon(corners));
        this.corners = corners;
    }

    /**
     * Makes the hull of points given as x, y in turn. Duplicates are no error.
     *
     * @throws dev.estoc.DegenerateHullException if there are too few points, one is not finite, or they have no area
     */
    public static ConvexHull2 of(double... points) {
        return new ConvexHull2(Sizes2.vertices(Hull2.of(points)));
    }

    /** Makes the hull of at most {@code maxVertices} of the points, chosen to lose little. */
    public static ConvexHull2 of(double[] points, int maxVertices) {
        return new ConvexHull2(Sizes2.vertices(Hull2.of(points, maxVertices)));
    }

    /** Returns a copy of x, y for each corner, counter-clockwise from the one with the least x, and there the least y. */
    public double[] vertices() {
        return corners.clone();
    }

    /** Returns the number of corners, which is also that of the edges. */
    public int vertexCount() {
        return corners.length / 2;
    }

    @Override
    List<Object> parameters() {
        return List.of(DoubleBuffer.wrap(corners));
    }

    @Override
    public String toString() {
        return "ConvexHull2[" + vertexCount() + " vertices]";
    }
}
