package dev.estoc.planar.shape.composite;

import static dev.estoc.internal.Simd.LANES;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.bvh.Frame;
import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.internal.Scratch;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Difference;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.HalfPlane;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.query.PartLists;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.RayQueries;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a composite that touch upright boxes of the world. An instance is one thread's scratch space. */
public final class BoxOverlaps {
    private static final int BLOCK = 1024;
    private static final Scratch<BoxOverlaps> SCRATCH = new Scratch<>(BoxOverlaps::new);

    /** The box as a polygon, in the space of the shape that is being searched. */
    private final Polygon box = new Polygon();

    private final Polygon piece = new Polygon();
    private final Difference difference = new Difference();
    private final Probe probe = new Probe();
    private final BoxWalk walk = new BoxWalk();
    private final double[] around = new double[6];
    private double[] boxes = {};
    private int[] found = new int[16];
    private int foundCount;
    private @Nullable BoxOverlaps inner;

    private BoxOverlaps() {}

    public static PartLists of(Composite2 shape, Reals boxes, QueryOptions2 options) {
        long total = Columns.count("boxes", boxes, 4);
        Lists lists = new Lists(total);
        Batch batch = RayQueries.batch(shape, total, Flat.lift(options));
        Column input = batch.input(Columns.reals(boxes, 4));
        Aabb2 whole = shape.box(options.pose());
        // Boxes are cut down to the shape's surroundings, which keeps huge ones from losing their digits.
        Aabb2 window = whole.expand(Math.min(whole.halfExtents().length(), Frame.MAX_COORDINATE));
        batch.run(
                BLOCK,
                (first, count) -> SCRATCH.use(search -> {
                    search.boxes = search.boxes.length < 4 * count ? new double[4 * count] : search.boxes;
                    input.read(first, count, search.boxes);
                    Lists.Block block = lists.block(first);
                    for (int box = 0; box < count; box++) {
                        search.list(shape, 4 * box, window, options.pose(), block);
                        batch.advance(1);
                    }
                }));
        return lists.toParts();
    }

    private void list(Composite2 shape, int at, Aabb2 window, Pose2 pose, Lists.Block lists) {
        double minX = Math.max(boxes[at], Math.max(window.min().x(), -Frame.MAX_COORDINATE));
        double minY = Math.max(boxes[at + 1], Math.max(window.min().y(), -Frame.MAX_COORDINATE));
        double maxX = Math.min(boxes[at + 2], Math.min(window.max().x(), Frame.MAX_COORDINATE));
        double maxY = Math.min(boxes[at + 3], Math.min(window.max().y(), Frame.MAX_COORDINATE));
        if (minX <= maxX && minY <= maxY) {
            piece.setBox(minX, minY, maxX, maxY);
            setBox(piece, pose);
            search(shape);
            Arrays.sort(found, 0, foundCount);
            for (int i = 0; i < foundCount; i++) {
                lists.add(shape.number(found[i]));
            }
        }
        lists.next();
    }

    private void setBox(Polygon outer, Pose2 pose) {
        box.setPlaced(outer, 1, 0, -pose.position().x(), -pose.position().y());
        box.setPlaced(box, pose.rotation().cos(), -pose.rotation().sin(), 0, 0);
    }

    private void search(Composite2 shape) {
        ItemTree parts = shape.parts();
        for (int axis = 0; axis < 2; axis++) {
            around[axis] = box.xy[2 * box.support(axis - 1, -axis) + axis];
            around[axis + 3] = box.xy[2 * box.support(1 - axis, axis) + axis];
        }
        foundCount = 0;
        for (int item : parts.unbounded) {
            test(shape, item);
        }
        walk.start(parts.tree, around);
        for (int leaf; (leaf = walk.next(parts.tree)) >= 0; ) {
            for (int seat = leaf * LANES; seat < (leaf + 1) * LANES && parts.items[seat] >= 0; seat++) {
                test(shape, parts.items[seat]);
            }
        }
    }

    private void test(Composite2 shape, int item) {
        if (touches(shape, item)) {
            found = foundCount == found.length ? Arrays.copyOf(found, 2 * foundCount) : found;
            found[foundCount++] = item;
        }
    }

    private boolean touches(Composite2 shape, int item) {
        if (shape instanceof Edged edged) {
            edged.load(item, piece);
            return touches(piece);
        }
        CompoundGeometry2 compound = (CompoundGeometry2) shape;
        inner = inner == null ? new BoxOverlaps() : inner;
        inner.setBox(box, compound.pose(item));
        return inner.touches(compound.shape(item));
    }

    private boolean touches(Geometry2 shape) {
        if (shape instanceof Convex2 convex) {
            return touches(convex.polygon);
        }
        if (shape instanceof HalfPlane half) {
            double x = -half.normal.x();
            double y = -half.normal.y();
            return box.along(box.support(x, y), x, y) >= 0;
        }
        search((Composite2) shape);
        return foundCount > 0;
    }

    private boolean touches(Polygon convex) {
        difference.set(convex, box);
        return difference.polygon.project(0, 0, probe) <= convex.radius;
    }
}
