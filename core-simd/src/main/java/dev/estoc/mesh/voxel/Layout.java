package dev.estoc.mesh.voxel;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.VoxelOptions;
import java.util.Arrays;
import java.util.Locale;

/** The grid around a model, and the model measured in its cells. The arrays must not be changed. */
public final class Layout {
    /**
     * A primitive touches a cell if it comes within this many cells of it. That is well over the rounding of a
     * coordinate up to {@link Cell#LIMIT}, so no touch is missed.
     */
    public static final double SLACK = 0x1p-28;

    public final Model model;
    public final int dimension;
    public final Lattice lattice;

    /** The number of cells along x, y and z. */
    public final int[] counts = {1, 1, 1};

    /** The model's vertices, as they were given. */
    public final double[] vertices;

    /** The model's vertices as x, y and z in cells. In 2D, z is in the middle of the one layer. */
    public final double[] points;

    /** The {@link #dimension} vertices of each primitive. */
    public final int[] primitives;

    Layout(Model model, VoxelOptions options) {
        this.model = model;
        dimension = model.dimension();
        vertices = model.vertices();
        primitives = model.primitives();
        if (primitives.length == 0) {
            throw new IllegalArgumentException((dimension == 2 ? "polyline has no segments" : "mesh has no faces")
                    + ", so there is nothing to fill");
        }
        double[] low = new double[3];
        double[] extents = new double[3];
        for (int axis = 0; axis < dimension; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int vertex : primitives) {
                least = Math.min(least, vertices[dimension * vertex + axis]);
                most = Math.max(most, vertices[dimension * vertex + axis]);
            }
            low[axis] = least;
            extents[axis] = most - least;
        }
        double size = options.voxelSize().orElseGet(() -> {
            double longest = Math.max(extents[0], Math.max(extents[1], extents[2]));
            return (longest < Double.MIN_NORMAL ? 1 : longest)
                    / options.resolution().orElseThrow();
        });
        count(extents, size, options);
        double margin = options.padding() * size;
        lattice = new Lattice(
                dimension, new Vec3(low[0] - margin, low[1] - margin, dimension == 2 ? 0 : low[2] - margin), size);
        points = new double[vertices.length / dimension * 3];
        Arrays.fill(points, 0.5);
        for (int vertex = 0; vertex < points.length / 3; vertex++) {
            for (int axis = 0; axis < dimension; axis++) {
                points[3 * vertex + axis] =
                        (vertices[dimension * vertex + axis] - low[axis]) / size + options.padding();
            }
        }
    }

    public int primitiveCount() {
        return primitives.length / dimension;
    }

    /** Where a primitive's corner 0, 1 or 2 is in {@link #points}. A segment repeats its end. */
    public int corner(int primitive, int corner) {
        return 3 * primitives[dimension * primitive + Math.min(corner, dimension - 1)];
    }

    long cellCount() {
        return (long) counts[0] * counts[1] * counts[2];
    }

    boolean holds(long key) {
        int x = Cell.index(key, 0);
        int y = Cell.index(key, 1);
        int z = Cell.index(key, 2);
        return (x | y | z) >= 0 && x < counts[0] && y < counts[1] && z < counts[2];
    }

    /** A cell's place in a dense array, in which x varies fastest. */
    int place(long key) {
        return Cell.index(key, 0) + counts[0] * (Cell.index(key, 1) + counts[1] * Cell.index(key, 2));
    }

    Runs allCells() {
        Runs.Builder all = new Runs.Builder();
        for (int z = 0; z < counts[2]; z++) {
            for (int y = 0; y < counts[1]; y++) {
                all.add(Cell.key(0, y, z), Cell.key(counts[0], y, z));
            }
        }
        return all.build();
    }

    private void count(double[] extents, double size, VoxelOptions options) {
        double total = 1;
        double longest = 0;
        StringBuilder shape = new StringBuilder();
        for (int axis = 0; axis < dimension; axis++) {
            // An extent that is a whole number of cells but for rounding gets no further one.
            double count = Math.max(1, Math.ceil(extents[axis] / size - SLACK / 4)) + 2.0 * options.padding();
            counts[axis] = (int) count;
            total *= count;
            longest = Math.max(longest, count);
            shape.append(axis == 0 ? "" : " x ").append(whole(count));
        }
        if (total > options.maxCells() || longest > Cell.LIMIT) {
            throw new IllegalArgumentException("the grid would need " + shape + " = " + whole(total) + " cells, but "
                    + (total > options.maxCells()
                            ? "maxCells is " + options.maxCells() + ": use larger voxels, or raise that limit"
                            : "a side holds at most " + Cell.LIMIT + ": use larger voxels"));
        }
    }

    private static String whole(double count) {
        return String.format(Locale.ROOT, count < 1e18 ? "%.0f" : "%.3g", count);
    }
}
