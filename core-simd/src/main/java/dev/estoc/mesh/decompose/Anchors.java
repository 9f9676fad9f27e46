package dev.estoc.mesh.decompose;

import dev.estoc.Progress;
import dev.estoc.mesh.voxel.Cell;
import dev.estoc.mesh.voxel.Grid;
import dev.estoc.mesh.voxel.Layout;
import java.util.Arrays;

/**
 * Says where the surface is within each surface cell: at the point nearest to its centre, of the primitives that touch
 * it. The side is taken from that primitive, which can be wrong at a sharp edge, but these are only estimates.
 */
final class Anchors {
    /** An anchor is this share of its distance past the surface, so that one on a cell's wall is on the solid side. */
    private static final double DEPTH = 0.002;

    final long[] keys;

    /** The x, y and z of each anchor, in cells. */
    final float[] points;

    /** From each cell's centre to its anchor, negative if the centre is in the solid. */
    private final float[] distances;

    private final Layout layout;
    private final double outward;

    /** The primitive at hand: its corners, and its normal of any length. */
    private final double[] corners = new double[9];

    private final double[] normal = new double[3];
    private int loaded = -1;

    Anchors(Grid grid, double outward, Progress progress) {
        layout = grid.layout;
        this.outward = outward;
        keys = grid.surface.keys();
        points = new float[3 * keys.length];
        distances = new float[keys.length];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        grid.forEachTouch(progress, this::offer);
    }

    /** About how much of a cell is not solid. */
    double emptyShare(int cell) {
        return Math.clamp(0.5 + distances[cell], 0.0, 1.0);
    }

    private void offer(int cell, int primitive) {
        if (primitive != loaded) {
            loaded = primitive;
            for (int k = 0; k < 3; k++) {
                System.arraycopy(layout.points, layout.corner(primitive, k), corners, 3 * k, 3);
                normal[k] = k < layout.dimension ? Clipper.normal(layout, primitive, k) : 0;
            }
        }
        double x = Cell.index(keys[cell], 0) + 0.5;
        double y = Cell.index(keys[cell], 1) + 0.5;
        double z = Cell.index(keys[cell], 2) + 0.5;
        double[] c = corners;
        double[] n = normal;
        double height = n[0] * (x - c[0]) + n[1] * (y - c[1]) + n[2] * (z - c[2]);
        double sign = outward * height < 0 ? -1 : 1;
        boolean isOverFace = true;
        for (int from = 0; from < 9; from += 3) {
            int to = from == 6 ? 0 : from + 3;
            double ex = c[to] - c[from];
            double ey = c[to + 1] - c[from + 1];
            double ez = c[to + 2] - c[from + 2];
            double px = x - c[from];
            double py = y - c[from + 1];
            double pz = z - c[from + 2];
            // A segment's normal is in the plane, so there this is 0.
            if (n[0] * (ey * pz - ez * py) + n[1] * (ez * px - ex * pz) + n[2] * (ex * py - ey * px) <= 0) {
                isOverFace = false;
                double along = ex * px + ey * py + ez * pz;
                double share = along <= 0 ? 0 : Math.min(1, along / (ex * ex + ey * ey + ez * ez));
                keep(cell, share * ex - px, share * ey - py, share * ez - pz, sign);
            }
        }
        if (isOverFace) {
            double scale = -height / (n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
            keep(cell, scale * n[0], scale * n[1], scale * n[2], sign);
        }
    }

    private void keep(int cell, double x, double y, double z, double sign) {
        double squared = x * x + y * y + z * z;
        if (squared < distances[cell] * distances[cell]) {
            distances[cell] = (float) (sign * Math.sqrt(squared));
            double scale = 1 + sign * DEPTH;
            points[3 * cell] = (float) (Cell.index(keys[cell], 0) + 0.5 + scale * x);
            points[3 * cell + 1] = (float) (Cell.index(keys[cell], 1) + 0.5 + scale * y);
            points[3 * cell + 2] = (float) (Cell.index(keys[cell], 2) + 0.5 + scale * z);
        }
    }
}
