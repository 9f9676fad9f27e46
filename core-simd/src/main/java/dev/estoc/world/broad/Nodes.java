package dev.estoc.world.broad;

import static dev.estoc.internal.Simd.DOUBLES;
import static jdk.incubator.vector.VectorOperators.LE;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The storage of a tree of boxes that can be edited. A node has up to eight lanes, filled from the first, which hold either
 * all nodes or, in a leaf, all items. A place is a node's number times eight, plus a lane.
 *
 * <p>Boxes are doubles, so a tree is as sharp wherever its items are and however far apart. A box is six sides: min x,
 * minus max x, and the same of y and z. A union is then the least of each side, and a box's side never exceeds the negated
 * opposite side of a box that it overlaps.
 */
final class Nodes {
    static final int WIDTH = 8;
    static final int SIDES = 6;
    static final int NONE = -1;

    private static final int STEP = DOUBLES.length();

    /** The compiler allocates for masks of two lanes, so with 128-bit vectors boxes are tested one at a time. */
    static final boolean SCALAR = STEP == 2;

    private static final int[] NO_INTS = {};
    private static final byte[] NO_BYTES = {};
    private static final boolean[] NO_FLAGS = {};

    /** The sides that matter: 4 in the plane. */
    final int sides;

    /** For each node, a row of each side with a number for each lane. */
    double[] boxes = {};

    /** The node or item at each place. */
    int[] links = NO_INTS;

    /** The place of each node, or for a free one the next free one. */
    int[] parents = NO_INTS;

    byte[] counts = NO_BYTES;
    boolean[] leaves = NO_FLAGS;

    /** The place of each item, or {@link #NONE}. */
    int[] places = NO_INTS;

    int root = NONE;

    /** Whether a node's box in its parent may be out of date. Then so are those of all above it. */
    private boolean[] loose = NO_FLAGS;

    private int used;
    private int free = NONE;

    Nodes(int dimensions) {
        sides = 2 * dimensions;
    }

    /** Where the first side of a place's box is. The others follow, {@link #WIDTH} apart. */
    static int at(int place) {
        return (place & -WIDTH) * SIDES + (place & (WIDTH - 1));
    }

    /** The lanes of a node whose boxes overlap a box, as bits. */
    int overlaps(int node, double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        double[] boxes = this.boxes;
        int at = node * (WIDTH * SIDES);
        int lanes = 0;
        if (SCALAR) {
            for (int lane = 0; lane < counts[node]; lane++, at++) {
                boolean meets = boxes[at] <= maxX
                        && boxes[at + WIDTH] <= -minX
                        && boxes[at + 2 * WIDTH] <= maxY
                        && boxes[at + 3 * WIDTH] <= -minY
                        && (sides < SIDES || (boxes[at + 4 * WIDTH] <= maxZ && boxes[at + 5 * WIDTH] <= -minZ));
                lanes |= meets ? 1 << lane : 0;
            }
            return lanes;
        }
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            VectorMask<Double> meets = DoubleVector.fromArray(DOUBLES, boxes, at + lane)
                    .compare(LE, maxX)
                    .and(DoubleVector.fromArray(DOUBLES, boxes, at + lane + WIDTH)
                            .compare(LE, -minX))
                    .and(DoubleVector.fromArray(DOUBLES, boxes, at + lane + 2 * WIDTH)
                            .compare(LE, maxY))
                    .and(DoubleVector.fromArray(DOUBLES, boxes, at + lane + 3 * WIDTH)
                            .compare(LE, -minY));
            lanes |= (int) meets.toLong() << lane;
        }
        if (sides == SIDES) {
            int deep = 0;
            for (int lane = 0; lane < WIDTH; lane += STEP) {
                VectorMask<Double> meets = DoubleVector.fromArray(DOUBLES, boxes, at + lane + 4 * WIDTH)
                        .compare(LE, maxZ)
                        .and(DoubleVector.fromArray(DOUBLES, boxes, at + lane + 5 * WIDTH)
                                .compare(LE, -minZ));
                deep |= (int) meets.toLong() << lane;
            }
            lanes &= deep;
        }
        return lanes & ((1 << counts[node]) - 1);
    }

    /** The lanes of a node whose boxes overlap the box whose sides start at {@code at}, a stride apart. */
    int overlaps(int node, double[] box, int at, int stride) {
        return overlaps(
                node,
                box[at],
                box[at + 2 * stride],
                box[at + 4 * stride],
                -box[at + stride],
                -box[at + 3 * stride],
                -box[at + 5 * stride]);
    }

    /** Frees every node. The items' places are then out of date. */
    void clear() {
        used = 0;
        free = NONE;
        root = NONE;
    }

    int allocate(boolean leaf) {
        int node = free;
        if (node != NONE) {
            free = parents[node];
        } else {
            node = used++;
            if (node == parents.length) {
                grow(node + node / 2 + 1);
            }
        }
        parents[node] = NONE;
        counts[node] = 0;
        leaves[node] = leaf;
        loose[node] = false;
        return node;
    }

    private void grow(int capacity) {
        boxes = Arrays.copyOf(boxes, capacity * WIDTH * SIDES);
        links = Arrays.copyOf(links, capacity * WIDTH);
        parents = Arrays.copyOf(parents, capacity);
        counts = Arrays.copyOf(counts, capacity);
        leaves = Arrays.copyOf(leaves, capacity);
        loose = Arrays.copyOf(loose, capacity);
    }

    /** Puts a node or an item in a node's next lane, and returns that place. Its box is not set. */
    int append(int node, int link) {
        int place = node * WIDTH + counts[node]++;
        link(place, link);
        return place;
    }

    /** Moves what is at a place to another node's next lane. The last lane of its node fills the gap. */
    void transfer(int place, int node) {
        copyBox(place, append(node, links[place]));
        close(place);
    }

    /** Takes out what is at a place, and frees the nodes that this empties. */
    void remove(int place) {
        int node = place / WIDTH;
        close(place);
        if (counts[node] > 0) {
            loosen(node);
            return;
        }
        if (node == root) {
            clear();
        } else {
            remove(parents[node]);
            if (root != NONE) {
                parents[node] = free;
                free = node;
            }
        }
    }

    private void close(int place) {
        int last = (place & -WIDTH) + --counts[place / WIDTH];
        if (last != place) {
            link(place, links[last]);
            copyBox(last, place);
        }
    }

    private void link(int place, int link) {
        links[place] = link;
        (leaves[place / WIDTH] ? places : parents)[link] = place;
    }

    private void copyBox(int from, int to) {
        for (int side = 0; side < sides; side++) {
            boxes[at(to) + side * WIDTH] = boxes[at(from) + side * WIDTH];
        }
    }

    /** Notes that a node's lanes have changed, for {@link #tighten}. */
    void loosen(int node) {
        while (node != NONE && !loose[node]) {
            loose[node] = true;
            node = Math.floorDiv(parents[node], WIDTH);
        }
    }

    /** Brings the box of every node that was loosened up to date. */
    void tighten() {
        if (root != NONE && loose[root]) {
            tighten(root);
        }
    }

    private void tighten(int node) {
        loose[node] = false;
        for (int lane = 0; !leaves[node] && lane < counts[node]; lane++) {
            int child = links[node * WIDTH + lane];
            if (loose[child]) {
                tighten(child);
                fit(child);
            }
        }
    }

    /** Sets a node's box, in its parent, to the union of its lanes. */
    void fit(int node) {
        double[] boxes = this.boxes;
        int from = node * (WIDTH * SIDES);
        int to = at(parents[node]);
        int count = counts[node];
        double a = boxes[from];
        double b = boxes[from + WIDTH];
        double c = boxes[from + 2 * WIDTH];
        double d = boxes[from + 3 * WIDTH];
        double e = boxes[from + 4 * WIDTH];
        double f = boxes[from + 5 * WIDTH];
        for (int at = from + 1; at < from + count; at++) {
            a = Math.min(a, boxes[at]);
            b = Math.min(b, boxes[at + WIDTH]);
            c = Math.min(c, boxes[at + 2 * WIDTH]);
            d = Math.min(d, boxes[at + 3 * WIDTH]);
            e = Math.min(e, boxes[at + 4 * WIDTH]);
            f = Math.min(f, boxes[at + 5 * WIDTH]);
        }
        boxes[to] = a;
        boxes[to + WIDTH] = b;
        boxes[to + 2 * WIDTH] = c;
        boxes[to + 3 * WIDTH] = d;
        boxes[to + 4 * WIDTH] = e;
        boxes[to + 5 * WIDTH] = f;
    }
}
