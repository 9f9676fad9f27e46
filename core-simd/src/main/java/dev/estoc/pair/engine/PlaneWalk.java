package dev.estoc.pair.engine;

import static dev.estoc.internal.Simd.LANES;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** The parts of a composite that may be below some height over a half-space, whose own box rules nothing out. */
final class PlaneWalk {
    private static final double ROUNDING = 0x1p-40;

    private final int[] parts = new int[Composite.LEAF_PARTS];
    private final double[] normal = new double[3];
    private int[] links = new int[0];
    private double[] heights = new double[0];
    private int size;
    private int inLeaf;
    private int unbounded;

    /** The height of the tree's centre, less its rounding. */
    private double base;

    /** Starts with the half-space at a pose in the composite's space. */
    void start(Composite shape, Piece space, Rigid pose) {
        Tree tree = shape.tree();
        if (links.length <= tree.stackSize()) {
            links = new int[tree.stackSize() + 1];
            heights = new double[links.length];
        }
        normal[0] = pose.turnX(space.x, space.y, space.z);
        normal[1] = pose.turnY(space.x, space.y, space.z);
        normal[2] = pose.turnZ(space.x, space.y, space.z);
        Frame frame = tree.frame();
        base = Rigid.dot(frame.x() - pose.x, frame.y() - pose.y, frame.z() - pose.z, normal[0], normal[1], normal[2])
                - ROUNDING * (pose.offset() + Rigid.length(frame.x(), frame.y(), frame.z()));
        links[0] = Tree.ROOT;
        heights[0] = Double.NEGATIVE_INFINITY;
        size = 1;
        inLeaf = 0;
        unbounded = shape.unboundedParts().length;
    }

    /** The next part, or -1. The limit may fall during a walk. */
    int next(Composite shape, double limit) {
        if (unbounded > 0) {
            return shape.unboundedParts()[--unbounded];
        }
        while (inLeaf == 0 && size > 0) {
            int link = links[--size];
            if (heights[size] > limit) {
                continue;
            }
            if ((link & Tree.IS_LEAF) != 0) {
                inLeaf = shape.leafParts(link >>> Tree.KIND_BITS, parts);
            } else {
                expand(shape.tree(), link);
            }
        }
        return inLeaf > 0 ? parts[--inLeaf] : -1;
    }

    /** Pushes a node's children, the lowest on top. */
    private void expand(Tree tree, int link) {
        int first = size;
        for (int lane = 0, child; lane < LANES && (child = tree.child(link, lane)) != 0; lane++) {
            double height = 0;
            for (int axis = 0; axis < 3; axis++) {
                height += normal[axis] * tree.box(link, lane, Tree.CENTRE, axis)
                        - Math.abs(normal[axis]) * tree.box(link, lane, Tree.HALF, axis);
            }
            height = base + height / tree.frame().scale();
            int at = size > first && heights[size - 1] < height ? size - 1 : size;
            links[size] = links[at];
            heights[size++] = heights[at];
            links[at] = child;
            heights[at] = height;
        }
    }
}
