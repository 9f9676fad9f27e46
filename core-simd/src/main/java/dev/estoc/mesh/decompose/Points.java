package dev.estoc.mesh.decompose;

import dev.estoc.mesh.voxel.Cell;
import dev.estoc.mesh.voxel.Runs;
import java.util.Arrays;

/** A growing list of points. */
final class Points {
    private final int dimension;
    private double[] values = new double[96];
    private int length;

    Points(int dimension) {
        this.dimension = dimension;
    }

    /** Enough corners of some cells, measured in cells, to have the same hull as all. */
    static Points cornersOf(Runs cells, int dimension) {
        Points corners = new Points(dimension);
        for (int run = 0; run < cells.size(); run++) {
            for (int corner = 0; corner < 1 << dimension; corner++) {
                corners.add(Cell.corner(corner % 2 == 0 ? cells.start(run) : cells.end(run) - 1, corner));
            }
        }
        return corners;
    }

    /** Adds the least corner of a cell. */
    void add(long key) {
        reserve(dimension);
        for (int axis = 0; axis < dimension; axis++) {
            values[length++] = Cell.index(key, axis);
        }
    }

    void add(double[] source, int at) {
        reserve(dimension);
        for (int axis = 0; axis < dimension; axis++) {
            values[length++] = source[at + axis];
        }
    }

    void addAll(double[] source) {
        reserve(source.length);
        System.arraycopy(source, 0, values, length, source.length);
        length += source.length;
    }

    int size() {
        return length / dimension;
    }

    double[] toArray() {
        return Arrays.copyOf(values, length);
    }

    Convex hull() {
        return Convex.of(toArray(), dimension);
    }

    private void reserve(int more) {
        if (length + more > values.length) {
            values = Arrays.copyOf(values, Math.max(length + more, 2 * length));
        }
    }
}
