package dev.estoc.hull;

import static dev.estoc.hull.Quickhull.next;

import java.util.Arrays;

/** How the triangles of a hull join, and their planes. Half-edge e starts at vertex {@code triangles[e]}. */
final class Surface {
    final Cloud cloud;
    final Predicates predicates;
    final double[] vertices;
    final int[] triangles;

    /** The opposite of each half-edge. */
    final int[] twins;

    /** The half-edges that leave vertex v are from {@code starts[v]} to {@code starts[v + 1]} in {@link #leaving}. */
    final int[] starts;

    /** Half-edges by the vertex that they leave, then by the one that they reach. */
    final int[] leaving;

    /** The vertex that each of {@link #leaving} reaches. */
    final int[] neighbours;

    /** The unit normal of each triangle. */
    final double[] normals;

    /** Twice the area of each triangle, at the cloud's scale. */
    final double[] areas;

    Surface(Hull3 hull) {
        cloud = new Cloud(hull.vertices, 3);
        predicates = new Predicates(cloud.points);
        vertices = hull.vertices;
        triangles = hull.triangles;
        starts = new int[cloud.count + 1];
        for (int vertex : triangles) {
            starts[vertex + 1]++;
        }
        for (int vertex = 0; vertex < cloud.count; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        // As many half-edges reach a vertex as leave it, so both sorts have the same buckets.
        int[] arriving = new int[triangles.length];
        int[] places = starts.clone();
        for (int edge = 0; edge < triangles.length; edge++) {
            arriving[places[triangles[next(edge)]]++] = edge;
        }
        leaving = new int[triangles.length];
        places = starts.clone();
        for (int edge : arriving) {
            leaving[places[triangles[edge]]++] = edge;
        }
        twins = new int[triangles.length];
        places = starts.clone();
        for (int edge : leaving) {
            twins[edge] = leaving[places[triangles[next(edge)]]++];
        }
        neighbours = new int[triangles.length];
        Arrays.setAll(neighbours, i -> triangles[next(leaving[i])]);
        normals = new double[triangles.length];
        areas = new double[triangles.length / 3];
        for (int t = 0; t < areas.length; t++) {
            measure(t);
        }
    }

    /** Writes a triangle's unit normal and offset, at the hull's own scale. */
    void plane(int triangle, double[] into, int at) {
        into[at + 3] = 0;
        for (int axis = 0; axis < 3; axis++) {
            into[at + axis] = normals[3 * triangle + axis];
            into[at + 3] += into[at + axis] * vertices[3 * triangles[3 * triangle] + axis];
        }
    }

    /** How far a vertex is over a triangle's plane, at the cloud's scale. */
    double height(int triangle, int vertex) {
        double[] p = cloud.points;
        int corner = 3 * triangles[3 * triangle];
        return normals[3 * triangle] * (p[3 * vertex] - p[corner])
                + normals[3 * triangle + 1] * (p[3 * vertex + 1] - p[corner + 1])
                + normals[3 * triangle + 2] * (p[3 * vertex + 2] - p[corner + 2]);
    }

    /** The same with its exact sign, in units of the triangle's own. */
    double exactHeight(int triangle, int vertex) {
        return predicates.height(
                triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2], vertex);
    }

    /** The cosine of the angle between two triangles' normals. */
    double cosine(int first, int second) {
        return normals[3 * first] * normals[3 * second]
                + normals[3 * first + 1] * normals[3 * second + 1]
                + normals[3 * first + 2] * normals[3 * second + 2];
    }

    private void measure(int t) {
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * t + axis] =
                    predicates.normal(triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], axis);
            largest = Math.max(largest, Math.abs(normals[3 * t + axis]));
        }
        // The squares for a tiny triangle would underflow.
        double x = normals[3 * t] / largest;
        double y = normals[3 * t + 1] / largest;
        double z = normals[3 * t + 2] / largest;
        double length = Math.sqrt(x * x + y * y + z * z);
        normals[3 * t] = x / length + 0.0;
        normals[3 * t + 1] = y / length + 0.0;
        normals[3 * t + 2] = z / length + 0.0;
        areas[t] = largest * length;
    }
}
