package dev.estoc.mesh.decompose;

import dev.estoc.DegenerateHullException;
import dev.estoc.Progress;
import dev.estoc.hull.Hull2;
import dev.estoc.hull.Hull3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The convex hull of some points in either dimension. A flat one keeps all its points, and has no volume. */
public final class Convex {
    /** A flat hull is thickened by this many cells on each side. */
    private static final double THICKENING = 0x1p-10;

    private static final int SKETCH_VERTICES = 40;

    public final double[] vertices;
    final int dimension;
    final double volume;
    private final @Nullable Hull3 polyhedron;

    private Convex(double[] vertices, int dimension, double volume, @Nullable Hull3 polyhedron) {
        this.vertices = vertices;
        this.dimension = dimension;
        this.volume = volume;
        this.polyhedron = polyhedron;
    }

    static Convex of(double[] points, int dimension) {
        try {
            return dimension == 2 ? polygon(Hull2.of(points)) : polyhedron(Hull3.of(points));
        } catch (DegenerateHullException flat) {
            if (flat.reason() == DegenerateHullException.Reason.NON_FINITE) {
                throw flat;
            }
            return new Convex(points, dimension, 0, null);
        }
    }

    static Convex around(Convex first, Convex second) {
        Points all = new Points(first.dimension);
        all.addAll(first.vertices);
        all.addAll(second.vertices);
        return all.hull();
    }

    /** Triangles, or in 2D segments, that face outward. */
    public int[] facets() {
        return polyhedron != null ? polyhedron.triangles : Hull2.segments(vertices.length / 2);
    }

    /** Roughly the least width: the volume over the square of the longest side of the box, or in 2D over that side. */
    double thickness() {
        double longest = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = axis; at < vertices.length; at += dimension) {
                low = Math.min(low, vertices[at]);
                high = Math.max(high, vertices[at]);
            }
            longest = Math.max(longest, high - low);
        }
        return volume == 0 ? 0 : volume / longest / (dimension == 2 ? 1 : longest);
    }

    /** This hull, or if it is flat to within rounding, a slightly larger one that is not. */
    Convex solid(double cellSize) {
        double rounding =
                16 * Math.ulp(Arrays.stream(vertices).map(Math::abs).max().orElseThrow());
        if (thickness() > rounding) {
            return this;
        }
        double reach = Math.max(THICKENING * cellSize, rounding);
        Points moved = new Points(dimension);
        for (int corner = 0; corner < 1 << dimension; corner++) {
            double[] copy = vertices.clone();
            for (int at = 0; at < copy.length; at++) {
                copy[at] += (corner >> (at % dimension) & 1) == 0 ? -reach : reach;
            }
            moved.addAll(copy);
        }
        return moved.hull();
    }

    /** Some of the vertices, whose hull is most of this one. */
    Convex sketch() {
        return volume == 0 ? this : reduced(SKETCH_VERTICES, false);
    }

    /** A hull of at most {@code maxVertices} around or within this one, which must not be flat. */
    Convex reduced(int maxVertices, boolean enclosing) {
        return polyhedron != null
                ? polyhedron(polyhedron.reduced(maxVertices, enclosing, Progress.NONE))
                : polygon(Hull2.reduced(vertices, maxVertices, enclosing, Progress.NONE));
    }

    private static Convex polygon(double[] corners) {
        return new Convex(corners, 2, Hull2.area(corners), null);
    }

    private static Convex polyhedron(Hull3 hull) {
        return new Convex(hull.vertices, 3, hull.volume(), hull);
    }
}
