package dev.estoc.pair.engine;

import static dev.estoc.shape.composite.Composite.LEAF_PARTS;

import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.gjk.Rigid;

/** The triangles, segments or voxels of one leaf of a tree, and their extents along directions of the shape's own space. */
final class Leaf {
    final int[] parts = new int[LEAF_PARTS];
    int count;

    /** The mean of the parts' second corners, which is near enough to their middle. */
    final double[] middle = new double[3];

    /** Each part's least height along the last direction of {@link #lowest(double, double, double)}. */
    final double[] heights = new double[LEAF_PARTS];

    /** Min x, y, z and max x, y, z of each part for which {@link #setBox} was called. */
    final double[] boxes = new double[6 * LEAF_PARTS];

    private final double[][] corners = new double[LEAF_PARTS][9];
    private int loaded;
    private int last;
    private boolean solid;

    /** Starts on another shape. */
    void reset(Composite shape) {
        loaded = -1;
        last = 3 * shape.kind.corners - 3;
        solid = shape.kind == Composite.Kind.BOXES;
    }

    void load(Composite shape, int leaf) {
        if (leaf == loaded) {
            return;
        }
        loaded = leaf;
        count = shape.leafParts(leaf, parts);
        middle[0] = middle[1] = middle[2] = 0;
        for (int at = 0; at < count; at++) {
            shape.corners(parts[at], corners[at]);
            for (int axis = 0; axis < 3; axis++) {
                middle[axis] += corners[at][3 + axis];
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            middle[axis] /= Math.max(count, 1);
        }
    }

    /** Sets the heights, and returns the least. */
    double lowest(double x, double y, double z) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count; at++) {
            heights[at] = lowest(corners[at], x, y, z);
            least = Math.min(least, heights[at]);
        }
        return least;
    }

    private double lowest(double[] c, double x, double y, double z) {
        if (solid) {
            return Math.min(x * c[0], x * c[3]) + Math.min(y * c[1], y * c[4]) + Math.min(z * c[2], z * c[5]);
        }
        return Math.min(
                Math.min(Rigid.dot(x, y, z, c[0], c[1], c[2]), Rigid.dot(x, y, z, c[3], c[4], c[5])),
                Rigid.dot(x, y, z, c[last], c[last + 1], c[last + 2]));
    }

    /** Sets a part's box at a pose, given as the rows of its rotation and then its position. */
    void setBox(int at, double[] pose) {
        for (int axis = 0; axis < 3; axis++) {
            double x = pose[3 * axis];
            double y = pose[3 * axis + 1];
            double z = pose[3 * axis + 2];
            boxes[6 * at + axis] = pose[9 + axis] + lowest(corners[at], x, y, z);
            boxes[6 * at + 3 + axis] = pose[9 + axis] - lowest(corners[at], -x, -y, -z);
        }
    }
}
