package dev.estoc.hull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The hull of points in space that lie exactly in one plane, on one line or at one place. */
public final class FlatHull {
    private FlatHull() {}

    /**
     * The x, y and z of one point, of two ends, or of a polygon's corners in order. There must be a point.
     *
     * @param reduce turns the polygon, as seen along an axis, into one within a vertex budget
     */
    public static double[] corners(double[] xyz, UnaryOperator<double[]> reduce) {
        Cloud cloud = new Cloud(xyz, 3);
        Predicates predicates = new Predicates(cloud.points);
        int[] extremes = cloud.extremes();
        int[] simplex = predicates.simplex(extremes, cloud.extents(extremes));
        if (simplex.length < 3) {
            return Cloud.select(xyz, 3, simplex);
        }
        double[] normal = new double[3];
        Arrays.setAll(normal, axis -> predicates.normal(simplex[0], simplex[1], simplex[2], axis));
        int w = 0;
        for (int axis = 1; axis < 3; axis++) {
            w = Math.abs(normal[axis]) > Math.abs(normal[w]) ? axis : w;
        }
        int u = (w + 1) % 3;
        int v = (w + 2) % 3;
        double[] seen = new double[2 * cloud.count];
        Arrays.setAll(seen, i -> xyz[i / 2 * 3 + (i % 2 == 0 ? u : v)]);
        int[] outline = Hull2.corners(new Cloud(seen, 2));
        Map<List<Double>, Double> heights = new HashMap<>();
        for (int point : outline) {
            heights.put(List.of(xyz[3 * point + u], xyz[3 * point + v]), xyz[3 * point + w]);
        }
        double[] polygon = reduce.apply(Cloud.select(seen, 2, outline));
        double[] corners = new double[polygon.length / 2 * 3];
        for (int i = 0, base = 3 * simplex[0]; i < polygon.length / 2; i++) {
            double x = polygon[2 * i];
            double y = polygon[2 * i + 1];
            double drop = normal[u] / normal[w] * (x - xyz[base + u]) + normal[v] / normal[w] * (y - xyz[base + v]);
            corners[3 * i + u] = x;
            corners[3 * i + v] = y;
            corners[3 * i + w] = heights.getOrDefault(List.of(x, y), xyz[base + w] - drop);
        }
        return corners;
    }

    /** Both sides of a polygon, or for fewer than three corners one triangle with no area. */
    public static int[] triangles(int corners) {
        if (corners < 3) {
            return new int[] {0, corners - 1, corners - 1};
        }
        int[] triangles = new int[6 * (corners - 2)];
        for (int i = 1; i < corners - 1; i++) {
            // The back is a fan from another corner, so that no diagonal has four faces.
            int[] pair = {0, i, i + 1, 1, (i + 2) % corners, i + 1};
            System.arraycopy(pair, 0, triangles, 6 * (i - 1), 6);
        }
        return triangles;
    }
}
