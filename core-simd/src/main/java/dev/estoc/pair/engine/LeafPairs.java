package dev.estoc.pair.engine;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.PairWalk;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;

/** Walks the trees of two shapes of triangles, segments or voxels together, and meets the parts that are in reach. */
final class LeafPairs {
    private static final double ROUNDING = 0x1p-40;
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};

    /** With fewer parts than this, a walk is quicker than the projections that would shorten it. */
    private static final int MANY_PARTS = 256;

    private static final int PROJECTIONS = 6;

    private final PairWalk walk = new PairWalk();
    private final Rigid m = new Rigid();
    private final Rigid inverse = new Rigid();
    private final Probe probe = new Probe();
    private final double[] pose = new double[12];
    private final double[] point = new double[3];
    private final Leaf firstLeaf = new Leaf();
    private final Leaf secondLeaf = new Leaf();
    private double slack;

    /** If {@code onlyNearest}, parts matter only if no others are nearer. */
    void visit(Descent descent, Side first, Side second, boolean onlyNearest) {
        Composite a = first.composite();
        Composite b = second.composite();
        m.setRelative(first.pose, second.pose);
        Triples.set(pose, 0, m.xx, m.xy, m.xz);
        Triples.set(pose, 3, m.yx, m.yy, m.yz);
        Triples.set(pose, 6, m.zx, m.zy, m.zz);
        Triples.set(pose, 9, m.x, m.y, m.z);
        slack = ROUNDING * (extent(a.tree().frame()) + extent(b.tree().frame()) + m.offset());
        firstLeaf.reset(a);
        secondLeaf.reset(b);
        double cap = Double.POSITIVE_INFINITY;
        // A walk goes deep first, and would spend long on a poor distance before it came to a crossing or a better one.
        if (onlyNearest && descent.limit() > 0 && Math.min(a.partCount(), b.partCount()) > MANY_PARTS) {
            walk(descent, first, second, 0);
            if (descent.limit() == 0) {
                return;
            }
            cap = someDistance(a, b) + slack;
        }
        walk(descent, first, second, cap);
    }

    private static double extent(Frame frame) {
        return Rigid.length(frame.x(), frame.y(), frame.z()) + 1 / frame.scale();
    }

    /** The distance between a point of each shape, found by projecting onto each in turn. */
    private double someDistance(Composite a, Composite b) {
        Frame frame = b.tree().frame();
        Triples.set(point, 0, frame.x(), frame.y(), frame.z());
        inverse.setInverse(m);
        for (int turn = 0; turn < PROJECTIONS; turn++) {
            (turn % 2 == 0 ? m : inverse).apply(point, 0);
            probe.setOrigin(point[0], point[1], point[2]);
            probe.limit = Double.POSITIVE_INFINITY;
            if (!(turn % 2 == 0 ? a : b).nearest(probe)) {
                return Double.POSITIVE_INFINITY;
            }
            Triples.set(point, 0, probe.px, probe.py, probe.pz);
        }
        return probe.t;
    }

    private void walk(Descent descent, Side first, Side second, double cap) {
        Composite a = first.composite();
        Composite b = second.composite();
        walk.start(a.tree(), b.tree(), pose);
        while (!descent.done && walk.next(a.tree(), b.tree(), Math.min(cap, descent.limit()) + slack)) {
            firstLeaf.load(a, walk.firstLeaf());
            secondLeaf.load(b, walk.secondLeaf());
            meetLeaves(descent, first, second, cap);
        }
    }

    /** The gap along the line between the leaves is far tighter than their boxes' where they are well apart. */
    private void meetLeaves(Descent descent, Side first, Side second, double cap) {
        Leaf a = firstLeaf;
        Leaf b = secondLeaf;
        Triples.copy(b.middle, 0, point, 0);
        m.apply(point, 0);
        double x = point[0] - a.middle[0];
        double y = point[1] - a.middle[1];
        double z = point[2] - a.middle[2];
        double length = Rigid.length(x, y, z);
        double scale = length > slack ? 1 / length : 0;
        x *= scale;
        y *= scale;
        z *= scale;
        double offset = Rigid.dot(x, y, z, m.x, m.y, m.z);
        double lowestA = a.lowest(-x, -y, -z);
        double lowestB = b.lowest(m.backX(x, y, z), m.backY(x, y, z), m.backZ(x, y, z));
        double limit = Math.min(cap, descent.limit()) + slack;
        long partners = 0;
        for (int j = 0; j < b.count; j++) {
            if (offset + lowestA + b.heights[j] <= limit) {
                partners |= 1L << j;
                b.setBox(j, pose);
            }
        }
        for (int i = 0; i < a.count && partners != 0; i++) {
            if (offset + a.heights[i] + lowestB > limit) {
                continue;
            }
            a.setBox(i, IDENTITY);
            for (long left = partners; left != 0 && !descent.done; left &= left - 1) {
                int j = Long.numberOfTrailingZeros(left);
                if (offset + a.heights[i] + b.heights[j] <= limit && squaredGap(6 * i, 6 * j) <= limit * limit) {
                    descent.meet(first.enter(a.parts[i]), second.enter(b.parts[j]), false);
                    limit = Math.min(cap, descent.limit()) + slack;
                }
            }
        }
    }

    private double squaredGap(int i, int j) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double above = secondLeaf.boxes[j + axis] - firstLeaf.boxes[i + 3 + axis];
            double below = firstLeaf.boxes[i + axis] - secondLeaf.boxes[j + 3 + axis];
            double gap = 0.5 * (above + Math.abs(above) + (below + Math.abs(below)));
            squared += gap * gap;
        }
        return squared;
    }
}
