package dev.estoc.bvh;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.ROW;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/**
 * A bounding volume hierarchy with one child a vector lane. It knows its leaves only by number: what a leaf holds, up
 * to one primitive a lane, is its owner's business.
 *
 * <p>A tree only ever rules primitives out, and errs on the side of keeping them. Answers therefore depend neither on
 * its shape nor on the order of a walk.
 *
 * @param nodes the nodes, the root first and every node before its children
 * @param leafFrame the frame of the floats in leaves: the tree's own, or its {@link Frame#lossless} twin
 * @param linkMask covers the bits that a link can use
 * @param stackSize the most links that a walk has waiting at once
 */
public record Tree(MemorySegment nodes, Frame frame, Frame leafFrame, int linkMask, int stackSize) {
    /** Boxes grow by this much of the frame: twice what the roundings of a float box test can add up to. */
    public static final float PAD = 0x1p-19f;

    // A node is eight rows, each with one number for each child.
    /** Three rows: the centres of the children's boxes. */
    public static final int CENTRE = 0;
    /** Three rows: the half-extents of the boxes. */
    public static final int HALF = 3 * ROW;
    /** Links: four times the number of a node or leaf, plus {@link #IS_NODE} or {@link #IS_LEAF}; 0 for no child. */
    public static final int LINKS = 6 * ROW;
    /** For each octant of directions, four bits a lane: the children in order from far to near. */
    static final int ORDER = 7 * ROW;

    public static final int NODE_BYTES = 8 * ROW;

    public static final int IS_NODE = 1;
    public static final int IS_LEAF = 2;
    public static final int KIND_BITS = 2;
    public static final int ROOT = IS_NODE;

    /** The half-extent of a missing child: no ray enters it, and its squared distance is infinite. */
    private static final float MISSING = -1e20f;

    /**
     * Where the node that a link leads to starts. A kernel slices it out, so that reading its rows needs no further
     * bounds check. It must do so itself: in a shared method the call can lack a type profile, and then allocates.
     */
    public static long offset(int link) {
        return (long) (link >>> KIND_BITS) * NODE_BYTES;
    }

    /** The link in a lane of the node that a link leads to. The lanes after one with no child have none. */
    public int child(int link, int lane) {
        return nodes.get(JAVA_INT_UNALIGNED, offset(link) + LINKS + (long) lane * Integer.BYTES);
    }

    /** One number of a child's box: the row is {@link #CENTRE} or {@link #HALF}. */
    public float box(int link, int lane, int row, int axis) {
        return nodes.get(JAVA_FLOAT_UNALIGNED, offset(link) + row + (long) axis * ROW + (long) lane * Float.BYTES);
    }

    /**
     * Sets every box from the leaves' boxes, which completes a new tree or refits a copy of one.
     *
     * @param leafBoxes min x, y, z and max x, y, z of each leaf, in the frame
     */
    public void fit(float[] leafBoxes) {
        int nodeCount = (int) (nodes.byteSize() / NODE_BYTES);
        float[] nodeBoxes = new float[6 * nodeCount];
        for (int index = nodeCount - 1; index >= 0; index--) {
            long node = (long) index * NODE_BYTES;
            for (int axis = 0; axis < 3; axis++) {
                float low = Float.POSITIVE_INFINITY;
                float high = Float.NEGATIVE_INFINITY;
                for (int lane = 0; lane < LANES; lane++) {
                    long at = node + (long) lane * Float.BYTES;
                    int link = nodes.get(JAVA_INT_UNALIGNED, at + LINKS);
                    float centre = 0;
                    float half = MISSING;
                    if (link != 0) {
                        float[] boxes = (link & IS_LEAF) != 0 ? leafBoxes : nodeBoxes;
                        float min = boxes[6 * (link >>> KIND_BITS) + axis];
                        float max = boxes[6 * (link >>> KIND_BITS) + axis + 3];
                        centre = (min + max) / 2;
                        half = (max - min) / 2 + PAD;
                        low = Math.min(low, min);
                        high = Math.max(high, max);
                    }
                    nodes.set(JAVA_FLOAT_UNALIGNED, at + CENTRE + (long) axis * ROW, centre);
                    nodes.set(JAVA_FLOAT_UNALIGNED, at + HALF + (long) axis * ROW, half);
                }
                nodeBoxes[6 * index + axis] = low;
                nodeBoxes[6 * index + axis + 3] = high;
            }
        }
    }
}
