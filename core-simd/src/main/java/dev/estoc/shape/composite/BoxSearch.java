package dev.estoc.shape.composite;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.HalfSpaceGeometry;
import dev.estoc.shape.trimesh.BoxTriangle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the parts that touch a box of the world. An instance is one thread's scratch space. */
public final class BoxSearch {
    /** Covers the rounding of moving a point between spaces, as a share of its coordinates. */
    private static final double ROUNDING = 0x1p-48;

    /** The walk that is under way. */
    public final BoxWalk walk = new BoxWalk();

    private final BoxTriangle triangle = new BoxTriangle();
    private final BoxSolids solids = new BoxSolids();
    private final int[] parts = new int[Composite.LEAF_PARTS];

    /** The box in the world, and one round it in the shape's space. */
    private final double[] box = new double[6];

    private final double[] local = new double[6];

    /** Where the shape is in the world, and one of its children. */
    private final double[] placement = new double[Transforms.SIZE];

    private final double[] childPlacement = new double[Transforms.SIZE];
    private boolean placed;
    private double scale;
    private double[] block = new double[0];
    private int[] found = new int[16];
    private int count;
    private @Nullable BoxSearch inner;

    BoxSearch() {}

    /** Room for a block of boxes. */
    double[] boxes(int count) {
        if (block.length < 6 * count) {
            block = new double[6 * count];
        }
        return block;
    }

    /** Adds the list for a box given from {@code at} on as min x, y, z and max x, y, z. An invalid box is empty. */
    void search(Composite shape, double[] placement, double[] boxes, int at, Lists.Block lists) {
        count = 0;
        if (boxes[at] <= boxes[at + 3] && boxes[at + 1] <= boxes[at + 4] && boxes[at + 2] <= boxes[at + 5]) {
            collect(shape, placement, boxes, at, Integer.MAX_VALUE);
        }
        Arrays.sort(found, 0, count);
        for (int i = 0; i < count; i++) {
            lists.add(found[i]);
        }
        lists.next();
    }

    /** Where to put the corners for {@link #offerTriangle}. */
    public double[] corners() {
        return triangle.points;
    }

    public void offerTriangle(int part) {
        if (placed) {
            Transforms.pointsOutward(placement, triangle.points, 3);
        }
        if (triangle.overlaps(box, 0, scale)) {
            add(part);
        }
    }

    void offerLeaf(Composite shape, int leaf) {
        for (int i = shape.leafParts(leaf, parts) - 1; i >= 0; i--) {
            offer(shape, parts[i]);
        }
    }

    private void collect(Composite shape, double[] placement, double[] boxes, int at, int enough) {
        Tree tree = shape.tree();
        System.arraycopy(boxes, at, box, 0, 6);
        System.arraycopy(placement, 0, this.placement, 0, Transforms.SIZE);
        placed = !Transforms.isIdentity(placement);
        scale = tree.frame().exactScale();
        count = 0;
        for (int part : shape.unboundedParts()) {
            offer(shape, part);
        }
        walk.start(tree, placed ? toLocal(tree.frame()) : box);
        for (int leaf; count < enough && (leaf = walk.next(tree)) >= 0; ) {
            shape.overlapLeaf(leaf, this);
        }
    }

    private void offer(Composite shape, int part) {
        if (shape instanceof CompoundGeometry compound) {
            compound.place(part, placement, childPlacement);
            if (touches(compound.child(part))) {
                add(part);
            }
            return;
        }
        shape.corners(part, corners());
        if (shape.kind != Composite.Kind.BOXES) {
            // A segment is a triangle with its second end twice.
            Triples.copy(corners(), 3 * shape.kind.corners - 3, corners(), 6);
            offerTriangle(part);
        } else if (placed ? solids.touchesBox(box, corners(), placement) : BoxSolids.meet(box, corners())) {
            add(part);
        }
    }

    private boolean touches(Geometry child) {
        if (child instanceof Convex convex) {
            return solids.touches(box, convex.piece, childPlacement);
        }
        if (child instanceof HalfSpaceGeometry space) {
            return BoxSolids.touchesHalfSpace(box, space.normal, childPlacement);
        }
        if (inner == null) {
            inner = new BoxSearch();
        }
        inner.collect((Composite) child, childPlacement, box, 0, 1);
        return inner.count > 0;
    }

    private void add(int part) {
        if (count == found.length) {
            found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = part;
    }

    /** A box in the shape's space that holds all of the world's box that the tree can reach. */
    private double[] toLocal(Frame frame) {
        double[] centre = corners();
        Triples.set(centre, 0, frame.x(), frame.y(), frame.z());
        double slack = Math.abs(centre[0]) + Math.abs(centre[1]) + Math.abs(centre[2]);
        Transforms.pointsOutward(placement, centre, 1);
        slack = (slack + Math.abs(centre[0]) + Math.abs(centre[1]) + Math.abs(centre[2])) * ROUNDING;
        double reach = 1 / frame.scale() + slack;
        Arrays.fill(local, 0, 3, -slack);
        Arrays.fill(local, 3, 6, slack);
        for (int from = 0; from < 3; from++) {
            double position = placement[Transforms.POSITION + from];
            double low = Math.clamp(box[from], centre[from] - reach, centre[from] + reach) - position;
            double high = Math.clamp(box[from + 3], centre[from] - reach, centre[from] + reach) - position;
            for (int to = 0; to < 3; to++) {
                double weight = placement[3 * to + from];
                local[to] += Math.min(weight * low, weight * high);
                local[to + 3] += Math.max(weight * low, weight * high);
            }
        }
        return local;
    }
}
