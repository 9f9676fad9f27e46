package dev.estoc.hull;

import static dev.estoc.hull.Quickhull.next;

import dev.estoc.Progress;
import java.util.Arrays;

/**
 * The exact convex hull of points in space, in a form that depends only on its corners and their order: vertices keep
 * the order of the input, a flat face is a fan from its first vertex, and triangles start at their first vertex and are
 * sorted. The arrays must not be changed.
 */
public final class Hull3 {
    /** The x, y and z of each corner. No vertex is in the middle of a face or an edge. */
    public final double[] vertices;

    /** Three vertices for each triangle, counter-clockwise from outside. */
    public final int[] triangles;

    private Hull3(double[] xyz, Quickhull hull) {
        int[] corners = fans(hull, xyz.length / 3);
        int[] numbers = new int[xyz.length / 3];
        for (int point : corners) {
            numbers[point] = 1;
        }
        int[] sources = new int[corners.length / 6 + 2];
        for (int point = 0, count = 0; point < numbers.length; point++) {
            if (numbers[point] != 0) {
                sources[count] = point;
                numbers[point] = count++;
            }
        }
        for (int i = 0; i < corners.length; i++) {
            corners[i] = numbers[corners[i]];
        }
        vertices = Cloud.select(xyz, 3, sources);
        triangles = sorted(corners, sources.length);
    }

    /**
     * The hull of points given as x, y, z in turn.
     *
     * @throws dev.estoc.DegenerateHullException if it has no volume
     */
    public static Hull3 of(double[] xyz) {
        return grown(Sieve.sift(xyz, 3), Integer.MAX_VALUE, Progress.NONE);
    }

    /** The hull of at most {@code maxVertices} of some points, each chosen as the farthest from those before. */
    public static Hull3 grown(double[] xyz, int maxVertices, Progress progress) {
        Quickhull hull = new Quickhull(new Cloud(xyz, 3));
        hull.grow(maxVertices, progress);
        return new Hull3(xyz, hull);
    }

    /** A hull of at most {@code maxVertices} that encloses this one, or else has some of its vertices. */
    public Hull3 reduced(int maxVertices, boolean enclosing, Progress progress) {
        if (vertexCount() <= checkBudget(maxVertices, 3)) {
            return this;
        }
        return enclosing ? Enclosure.of(this, maxVertices, progress) : grown(vertices, maxVertices, progress);
    }

    /** Returns a vertex budget, or throws if no hull of that dimension can keep to it. */
    public static int checkBudget(int maxVertices, int dimension) {
        if (maxVertices <= dimension) {
            throw new IllegalArgumentException("maxVertices must be at least " + (dimension + 1) + " for a " + dimension
                    + "D hull, but is " + maxVertices);
        }
        return maxVertices;
    }

    public int vertexCount() {
        return vertices.length / 3;
    }

    public double volume() {
        double[] p = vertices;
        double sum = 0;
        for (int t = 0; t < triangles.length; t += 3) {
            int a = 3 * triangles[t];
            int b = 3 * triangles[t + 1];
            int c = 3 * triangles[t + 2];
            double bx = p[b] - p[0];
            double by = p[b + 1] - p[1];
            double bz = p[b + 2] - p[2];
            double cx = p[c] - p[0];
            double cy = p[c + 1] - p[1];
            double cz = p[c + 2] - p[2];
            sum += (p[a] - p[0]) * (by * cz - bz * cy)
                    + (p[a + 1] - p[1]) * (bz * cx - bx * cz)
                    + (p[a + 2] - p[2]) * (bx * cy - by * cx);
        }
        return sum / 6;
    }

    /** The hull's flat faces, without the vertices at which fewer than three of them meet, cut into triangles. */
    private static int[] fans(Quickhull hull, int pointCount) {
        int[] origins = hull.origins;
        int[] twins = hull.twins;
        boolean[] creases = new boolean[3 * hull.faceLimit];
        int[] creasesAt = new int[pointCount];
        for (int edge = 0; edge < creases.length; edge++) {
            int twin = twins[edge];
            if (edge < twin && hull.isUsed(edge / 3) && hull.height(edge / 3, origins[next(next(twin))]) != 0) {
                creases[edge] = true;
                creases[twin] = true;
                creasesAt[origins[edge]]++;
                creasesAt[origins[twin]]++;
            }
        }
        int[] triangles = new int[creases.length];
        int length = 0;
        boolean[] walked = new boolean[creases.length];
        int[] loop = new int[hull.faceLimit];
        for (int start = 0; start < creases.length; start++) {
            int size = 0;
            int least = 0;
            for (int edge = start; creases[edge] && !walked[edge]; ) {
                walked[edge] = true;
                if (creasesAt[origins[edge]] > 2) {
                    loop[size] = origins[edge];
                    least = loop[size] < loop[least] ? size : least;
                    size++;
                }
                edge = next(edge);
                while (!creases[edge]) {
                    edge = next(twins[edge]);
                }
            }
            for (int i = 2; i < size; i++) {
                triangles[length++] = loop[least];
                triangles[length++] = loop[(least + i - 1) % size];
                triangles[length++] = loop[(least + i) % size];
            }
        }
        return Arrays.copyOf(triangles, length);
    }

    /** Triangles in the order of their first vertices, then of their second. */
    private static int[] sorted(int[] triangles, int vertexCount) {
        int[] order = new int[triangles.length / 3];
        Arrays.setAll(order, t -> 3 * t);
        for (int corner = 1; corner >= 0; corner--) {
            int[] places = new int[vertexCount + 1];
            for (int t : order) {
                places[triangles[t + corner] + 1]++;
            }
            for (int v = 0; v < vertexCount; v++) {
                places[v + 1] += places[v];
            }
            int[] sorted = new int[order.length];
            for (int t : order) {
                sorted[places[triangles[t + corner]]++] = t;
            }
            order = sorted;
        }
        int[] result = new int[triangles.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = triangles[order[i / 3] + i % 3];
        }
        return result;
    }
}
