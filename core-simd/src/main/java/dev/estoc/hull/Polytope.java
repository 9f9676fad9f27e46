package dev.estoc.hull;

import dev.estoc.Progress;
import java.util.Arrays;

/**
 * A convex hull with what collision needs: its exact triangles, and polygons in which nearly coplanar ones are merged.
 * Making it again from its own {@link #vertices} gives the same arrays. They must not be changed.
 */
public final class Polytope {
    /**
     * The vertices of a merged face are within this share of the hull's diagonal of its plane. It is a few roundings of
     * a float, so that the sides of a turned box from a single-precision file are whole.
     */
    public static final double COPLANAR = 0x1p-22;

    /** The x, y and z of each corner of the exact hull, in the order of the input. */
    public final double[] vertices;

    /** The exact hull: three vertices for each triangle, counter-clockwise from outside. */
    public final int[] triangles;

    /** For each merged face, the unit outward normal and offset of its largest triangle. No vertex is outside it. */
    public final double[] planes;

    /** Face f has the vertices from {@code faceStarts[f]} to {@code faceStarts[f + 1]} in {@link #faceVertices}. */
    public final int[] faceStarts;

    /**
     * Convex loops, counter-clockwise from outside. A vertex that merging leaves in the middle of a face or an edge is
     * in none.
     */
    public final int[] faceVertices;

    /** For each edge of the merged faces: v0, a greater v1, the face whose loop goes from v0 to v1, and the other. */
    public final int[] edges;

    /** Vertex v has the {@link #neighbours} from {@code neighbourStarts[v]} to {@code neighbourStarts[v + 1]}. */
    public final int[] neighbourStarts;

    /** The vertices joined to each by an edge of {@link #triangles}, in rising order. */
    public final int[] neighbours;

    private Polytope(Hull3 hull) {
        vertices = hull.vertices;
        triangles = hull.triangles;
        Surface surface = new Surface(hull);
        neighbourStarts = surface.starts;
        neighbours = surface.neighbours;
        MergedFaces merged = new MergedFaces(surface);
        faceStarts = Arrays.copyOf(merged.starts, merged.count + 1);
        faceVertices = new int[faceStarts[merged.count]];
        Arrays.setAll(faceVertices, i -> triangles[merged.loops[i]]);
        planes = new double[4 * merged.count];
        edges = new int[2 * faceVertices.length];
        for (int face = 0, at = 0; face < merged.count; face++) {
            surface.plane(merged.seeds[face], planes, 4 * face);
            for (int i = faceStarts[face]; i < faceStarts[face + 1]; i++) {
                int to = faceVertices[merged.after(face, i)];
                if (faceVertices[i] < to) {
                    edges[at++] = faceVertices[i];
                    edges[at++] = to;
                    edges[at++] = face;
                    edges[at++] = merged.faces[surface.twins[merged.loops[i]] / 3];
                }
            }
        }
    }

    /**
     * The hull of points given as x, y, z in turn. Duplicates are no error.
     *
     * @throws dev.estoc.DegenerateHullException if it has no volume
     */
    public static Polytope of(double[] xyz) {
        return of(Hull3.of(xyz));
    }

    /** The hull of at most {@code maxVertices} of the points. */
    public static Polytope of(double[] xyz, int maxVertices) {
        return of(Hull3.of(xyz).reduced(maxVertices, false, Progress.NONE));
    }

    public static Polytope of(Hull3 hull) {
        return new Polytope(hull);
    }
}
