package dev.estoc.mesh.voxel;

import static dev.estoc.mesh.voxel.Layout.SLACK;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;

/**
 * Finds the cells that each primitive touches, a row at a time. A triangle misses a cell only if one of thirteen axes
 * separates them (Akenine-Möller, "Fast 3D Triangle-Box Overlap Testing", 2001). Along a row each axis allows an
 * interval of cells, so a row costs the same however many cells it has. A segment is a triangle with no area.
 */
final class Rasterizer {
    /** Takes the cells of one row that a primitive touches, from {@code from} up to {@code to}. */
    @FunctionalInterface
    interface Rows {
        void touch(int primitive, int from, int to, int y, int z);
    }

    /** An axis is tilted by this much at most, so that it bounds the coordinate that it is meant to. */
    private static final double TILT = 0x1p-60;

    private static final int ROWS_A_REPORT = 1 << 14;

    // Axis a allows the cell (u, v, w) if lows[a] <= u + slopes[a] * v + tilts[a] * w <= highs[a].
    private static final int X_BY_Y = 0;
    private static final int NORMAL = 3;
    private static final int X_BY_Z = 4;
    private static final int Y_BY_Z = 7;
    private final double[] lows = new double[10];
    private final double[] highs = new double[10];
    private final double[] slopes = new double[10];
    private final double[] tilts = new double[10];

    private final Layout layout;
    private final Rows rows;
    private final double[] corners = new double[9];
    private final int[] first = new int[3];
    private final int[] last = new int[3];

    private Rasterizer(Layout layout, Rows rows) {
        this.layout = layout;
        this.rows = rows;
    }

    /** Visits the primitives in order. */
    static void scan(Layout layout, Progress progress, Rows rows) {
        Rasterizer rasterizer = new Rasterizer(layout, rows);
        Workers job = new Workers(1, layout.primitiveCount(), progress::report);
        long work = 0;
        for (int primitive = 0, reported = 0; primitive < layout.primitiveCount(); primitive++) {
            work += rasterizer.draw(primitive);
            if (work > ROWS_A_REPORT) {
                job.advance(primitive - reported);
                reported = primitive;
                work = 0;
            }
        }
    }

    /** Returns the number of rows in the primitive's box. */
    private int draw(int primitive) {
        double[] c = corners;
        for (int corner = 0; corner < 3; corner++) {
            int at = layout.corner(primitive, corner);
            c[3 * corner] = layout.points[at];
            c[3 * corner + 1] = layout.points[at + 1];
            c[3 * corner + 2] = layout.points[at + 2];
        }
        for (int k = 0; k < 3; k++) {
            first[k] = Math.max(0, (int) (Math.min(c[k], Math.min(c[3 + k], c[6 + k])) - SLACK));
            last[k] = Math.min(layout.counts[k] - 1, (int) (Math.max(c[k], Math.max(c[3 + k], c[6 + k])) + SLACK));
        }
        int rowCount = (last[1] - first[1] + 1) * (last[2] - first[2] + 1);
        if (rowCount == 1) {
            rows.touch(primitive, first[0], last[0] + 1, first[1], first[2]);
            return 1;
        }
        setAxes();
        for (int z = first[2]; z <= last[2]; z++) {
            drawLayer(primitive, z);
        }
        return rowCount;
    }

    private void drawLayer(int primitive, int z) {
        double left = first[0];
        double right = last[0];
        double bottom = first[1];
        double top = last[1];
        for (int edge = 0; edge < 3; edge++) {
            left = Math.max(left, lows[X_BY_Z + edge] - slopes[X_BY_Z + edge] * z);
            right = Math.min(right, highs[X_BY_Z + edge] - slopes[X_BY_Z + edge] * z);
            bottom = Math.max(bottom, lows[Y_BY_Z + edge] - slopes[Y_BY_Z + edge] * z);
            top = Math.min(top, highs[Y_BY_Z + edge] - slopes[Y_BY_Z + edge] * z);
        }
        for (int y = (int) Math.ceil(bottom), end = (int) Math.floor(top); y <= end; y++) {
            double shift = slopes[NORMAL] * y + tilts[NORMAL] * z;
            double from = Math.max(left, lows[NORMAL] - shift);
            double to = Math.min(right, highs[NORMAL] - shift);
            for (int edge = 0; edge < 3; edge++) {
                from = Math.max(from, lows[X_BY_Y + edge] - slopes[X_BY_Y + edge] * y);
                to = Math.min(to, highs[X_BY_Y + edge] - slopes[X_BY_Y + edge] * y);
            }
            from = Math.ceil(from);
            if (from <= to) {
                rows.touch(primitive, (int) from, (int) to + 1, y, z);
            }
        }
    }

    private void setAxes() {
        double[] c = corners;
        for (int edge = 0; edge < 3; edge++) {
            int from = 3 * edge;
            int to = edge == 2 ? 0 : from + 3;
            double x = c[to] - c[from];
            double y = c[to + 1] - c[from + 1];
            double z = c[to + 2] - c[from + 2];
            setAxis(X_BY_Y + edge, 0, 1, y, -x, 0);
            setAxis(X_BY_Z + edge, 0, 2, z, -x, 0);
            setAxis(Y_BY_Z + edge, 1, 2, z, -y, 0);
        }
        double ux = c[3] - c[0];
        double uy = c[4] - c[1];
        double uz = c[5] - c[2];
        double vx = c[6] - c[0];
        double vy = c[7] - c[1];
        double vz = c[8] - c[2];
        setAxis(NORMAL, 0, 1, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    }

    /**
     * Sets an axis from its components along u, v and z. All three corners are measured along it, so an axis that is
     * rounded, or zero, can only allow more cells.
     */
    private void setAxis(int axis, int u, int v, double alongU, double alongV, double alongZ) {
        double least = TILT * (Math.abs(alongV) + Math.abs(alongZ)) + Double.MIN_NORMAL;
        double scale = 1 / (Math.abs(alongU) < least ? least : alongU);
        double slope = alongV * scale;
        double tilt = alongZ * scale;
        double[] c = corners;
        double a = c[u] + slope * c[v] + tilt * c[2];
        double b = c[3 + u] + slope * c[3 + v] + tilt * c[5];
        double d = c[6 + u] + slope * c[6 + v] + tilt * c[8];
        double centre = 0.5 * (1 + slope + tilt);
        double radius = (0.5 + SLACK) * (1 + Math.abs(slope) + Math.abs(tilt));
        lows[axis] = Math.min(a, Math.min(b, d)) - centre - radius;
        highs[axis] = Math.max(a, Math.max(b, d)) - centre + radius;
        slopes[axis] = slope;
        tilts[axis] = tilt;
    }
}
