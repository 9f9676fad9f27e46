package dev.estoc.bvh;

import static dev.estoc.internal.Simd.LANES;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.internal.Workers;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides a tree's shape from the boxes of any kind of primitive. Give it every box, call {@link #build}, allocate for
 * its counts, {@link #write} the nodes, fill the leaves from {@link #primitive}, and {@link Tree#fit} the boxes.
 */
public final class TreeBuilder {
    public static final int MAX_PRIMITIVES = 1 << 27;

    /** Cells along the frame of the grid that boxes are rounded to. Doubled centres still fit an int. */
    private static final double GRID = 1 << 28;

    /** A branch up to this size is one task, and one step of progress. */
    private static final int TASK = 1 << 13;

    private final Frame frame;
    private final int count;
    private final int leafSize;
    private final int[] primitives;
    private final List<Branch> leaves = new ArrayList<>();

    /** For each node, its row of links and its row of orders. */
    private int[] rows = new int[2 * LANES];

    private int nodeCount;
    private int stackSize;
    private int lastLeaf;

    /** Starts a tree with up to one primitive a lane in each leaf. */
    public TreeBuilder(Frame frame, int count) {
        this(frame, count, LANES);
    }

    private TreeBuilder(Frame frame, int count, int leafSize) {
        this.leafSize = leafSize;
        this.frame = frame;
        this.count = count;
        this.primitives = new int[count * Splitter.STRIDE];
    }

    /** Starts a tree in which each primitive is a leaf, under its own number unless it is given another. */
    public static TreeBuilder ofLeaves(Frame frame, int count) {
        return new TreeBuilder(frame, count, 1);
    }

    /** Gives a primitive another number, under {@link #MAX_PRIMITIVES}, once its extents are set. */
    public void renumber(int primitive, int number) {
        primitives[primitive * Splitter.STRIDE + Splitter.TAIL] = number;
    }

    /** Sets a primitive's extent along one axis. */
    public void setExtent(int primitive, int axis, double min, double max) {
        int at = primitive * Splitter.STRIDE;
        primitives[at + axis] = (int) (frame.place(axis, min) * GRID);
        primitives[at + axis + 3] = (int) (frame.place(axis, max) * -GRID);
        primitives[at + Splitter.TAIL] = primitive;
    }

    /** Decides the shape, advancing the job by one for each primitive. Threads do not change the outcome. */
    public void build(Workers workers) {
        Branch root = new Branch(0, count, 0, leafSize);
        List<Branch> level = List.of(root);
        while (!level.isEmpty()) {
            List<Branch> current = level;
            workers.run(current.size(), index -> grow(current.get((int) index), workers));
            level = new ArrayList<>();
            for (Branch branch : current) {
                if (branch.count > TASK) {
                    level.add(branch.first());
                    level.add(branch.second());
                }
            }
        }
        root.price();
        addNode(root, 0);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int leafCount() {
        return leaves.size();
    }

    /** The primitive in a lane of a leaf, or -1. A leaf fills from lane 0. */
    public int primitive(int leaf, int lane) {
        Branch branch = leaves.get(leaf);
        return lane < branch.count ? primitives[(branch.start + lane) * Splitter.STRIDE + Splitter.TAIL] : -1;
    }

    /** Writes the nodes, all but their boxes. */
    public Tree write(MemorySegment nodes, Frame leafFrame) {
        for (int node = 0; node < nodeCount; node++) {
            long offset = (long) node * Tree.NODE_BYTES + Tree.LINKS;
            MemorySegment.copy(rows, node * 2 * LANES, nodes, JAVA_INT_UNALIGNED, offset, 2 * LANES);
        }
        int linkMask = -1 >>> (Integer.numberOfLeadingZeros(Math.max(nodeCount, lastLeaf + 1)) - Tree.KIND_BITS);
        return new Tree(nodes, frame, leafFrame, linkMask, stackSize);
    }

    private void grow(Branch branch, Workers workers) {
        if (branch.count > TASK) {
            new Splitter(primitives).split(branch);
            return;
        }
        if (!branch.isLeaf()) {
            splitFully(branch, new Splitter(primitives));
            branch.price();
        }
        workers.advance(branch.count);
    }

    private static void splitFully(Branch branch, Splitter splitter) {
        if (!branch.isLeaf()) {
            splitter.split(branch);
            splitFully(branch.first(), splitter);
            splitFully(branch.second(), splitter);
        }
    }

    /** Adds the wide node for a branch and all below it, and returns its link. */
    private int addNode(Branch branch, int waiting) {
        int node = nodeCount++;
        if (rows.length < nodeCount * 2 * LANES) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        Branch[] children = new Branch[LANES];
        int[] places = new int[LANES];
        int used = 0;
        if (!branch.isLeaf()) {
            used = spread(branch, LANES, children, places, 0);
        } else if (branch.count > 0) {
            children[used++] = branch;
        }
        stackSize = Math.max(stackSize, waiting + used);
        int links = node * 2 * LANES;
        for (int lane = 0; lane < LANES; lane++) {
            for (int octant = 0; octant < 8; octant++) {
                int place = lane < used ? (places[lane] >>> (4 * octant)) & 15 : lane;
                rows[links + LANES + place] |= lane << (4 * octant);
            }
        }
        for (int lane = 0; lane < used; lane++) {
            int link = children[lane].isLeaf() ? addLeaf(children[lane]) : addNode(children[lane], waiting + used - 1);
            rows[links + lane] = link;
        }
        return node << Tree.KIND_BITS | Tree.IS_NODE;
    }

    private int addLeaf(Branch branch) {
        leaves.add(branch);
        int leaf = leafSize == 1 ? primitive(leaves.size() - 1, 0) : leaves.size() - 1;
        lastLeaf = Math.max(lastLeaf, leaf);
        return leaf << Tree.KIND_BITS | Tree.IS_LEAF;
    }

    /**
     * Deals a branch's halves into lanes from {@code start} on, and returns the next free lane. Each lane's place
     * counts, in four bits for each octant, the children that a ray of that octant meets later.
     */
    private static int spread(Branch branch, int lanes, Branch[] children, int[] places, int start) {
        int share = branch.firstShare(lanes);
        int middle = deal(branch.first(), share, children, places, start);
        int end = deal(branch.second(), lanes - share, children, places, middle);
        int backward = 0;
        for (int octant = 0; octant < 8; octant++) {
            backward |= ((octant >> branch.axis) & 1) << (4 * octant);
        }
        for (int lane = start; lane < end; lane++) {
            places[lane] += lane < middle ? (0x11111111 - backward) * (end - middle) : backward * (middle - start);
        }
        return end;
    }

    private static int deal(Branch branch, int lanes, Branch[] children, int[] places, int start) {
        if (branch.standsAlone(lanes)) {
            children[start] = branch;
            return start + 1;
        }
        return spread(branch, lanes, children, places, start);
    }
}
