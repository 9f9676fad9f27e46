package dev.estoc.mesh.voxel;

import dev.estoc.math.Vec3;
import java.util.Arrays;

/** Places cells in space: cell (i, j, k) runs from {@code origin + size * (i, j, k)} to that plus {@code size}. */
public record Lattice(int dimension, Vec3 origin, double size) {
    public Lattice {
        if (!origin.isFinite()) {
            throw new IllegalArgumentException("origin must be finite, but is " + origin);
        }
        checkSize(size);
    }

    public static double checkSize(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new IllegalArgumentException("voxelSize must be positive and finite, but is " + size);
        }
        return size;
    }

    /** The coordinate in space of one that is measured in cells. */
    public double place(double cells, int axis) {
        return origin.get(axis) + size * cells;
    }

    /** The places in space of points that are measured in cells. */
    public double[] placed(double[] points) {
        double[] placed = new double[points.length];
        Arrays.setAll(placed, i -> place(points[i], i % dimension));
        return placed;
    }

    /** The points that are {@code offset} cells along every axis from the least corners of some cells. */
    public double[] points(long[] keys, double offset) {
        double[] points = new double[Runs.checkLength((long) dimension * keys.length)];
        for (int axis = 0; axis < dimension; axis++) {
            for (int i = 0; i < keys.length; i++) {
                points[dimension * i + axis] = place(Cell.index(keys[i], axis) + offset, axis);
            }
        }
        return points;
    }

    /** The volume or area of one cell. */
    public double cellVolume() {
        return size * size * (dimension == 2 ? 1 : size);
    }
}
