package dev.estoc.io.formats;

import dev.estoc.math.exact.Exact;
import dev.estoc.mesh.polygon.Outline;
import java.util.Arrays;

/** Triangulates a mesh's polygons, each as seen along the axis nearest to its normal, keeping its winding. */
final class Triangulator {
    private final double[] vertices;
    private final int[] faces;
    private final Exact exact = new Exact();
    private final double[] normal = new double[3];
    private int[] corners = new int[0];
    private double[] x = new double[0];
    private double[] y = new double[0];

    Triangulator(double[] vertices, int[] faces) {
        this.vertices = vertices;
        this.faces = faces;
    }

    /** Replaces the fan of a polygon by as many triangles that lie inside it. A convex polygon keeps its fan. */
    void replaceFan(int firstFace, int count) {
        if (corners.length < count) {
            corners = new int[count];
            x = new double[count];
            y = new double[count];
        }
        int start = 3 * firstFace;
        corners[0] = faces[start];
        corners[1] = faces[start + 1];
        for (int i = 2; i < count; i++) {
            corners[i] = faces[start + 3 * (i - 2) + 2];
        }
        project(count);
        if (!fanTurnsLeft(count)) {
            double[] xy = new double[2 * count];
            Arrays.setAll(xy, at -> at % 2 == 0 ? x[at / 2] : y[at / 2]);
            int[] triangles = Outline.triangulate(xy);
            for (int i = 0; i < triangles.length; i++) {
                faces[start + i] = corners[triangles[i]];
            }
        }
    }

    /** Fills x and y so that the polygon runs counter-clockwise. Dropping an axis and scaling by 2^n are exact. */
    private void project(int count) {
        double largest = 0;
        for (int i = 0; i < 3 * count; i++) {
            largest = Math.max(largest, Math.abs(vertices[3 * corners[i / 3] + i % 3]));
        }
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        int axis = 0;
        for (int k = 0; k < 3; k++) {
            fill(count, (k + 1) % 3, (k + 2) % 3, scale);
            normal[k] = 0;
            for (int i = 2; i < count; i++) {
                normal[k] += (x[i - 1] - x[0]) * (y[i] - y[0]) - (y[i - 1] - y[0]) * (x[i] - x[0]);
            }
            axis = Math.abs(normal[k]) > Math.abs(normal[axis]) ? k : axis;
        }
        int turn = normal[axis] > 0 ? 1 : 2;
        fill(count, (axis + turn) % 3, (axis + 3 - turn) % 3, scale);
    }

    private void fill(int count, int xAxis, int yAxis, double scale) {
        for (int i = 0; i < count; i++) {
            x[i] = vertices[3 * corners[i] + xAxis] * scale;
            y[i] = vertices[3 * corners[i] + yAxis] * scale;
        }
    }

    /** When every triangle of the fan is counter-clockwise, none can cover a place outside the polygon. */
    private boolean fanTurnsLeft(int count) {
        for (int i = 2; i < count; i++) {
            if (exact.orient2d(x[0], y[0], x[i - 1], y[i - 1], x[i], y[i]) <= 0) {
                return false;
            }
        }
        return true;
    }
}
