package dev.estoc.pair.engine;

import static dev.estoc.shape.composite.Composite.LEAF_PARTS;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.PairWalk;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.gjk.Rigid;

/** Walks the trees of two shapes of triangles, segments or voxels together, and meets the parts that are in reach. */
final class LeafPairs {
    private static final double ROUNDING = 0x1p-40;

    private final PairWalk walk = new PairWalk();
    private final Rigid m = new Rigid();
    private final double[] pose = new double[12];
    private final double[] corners = new double[9];
    private final int[] firstParts = new int[LEAF_PARTS];
    private final int[] secondParts = new int[LEAF_PARTS];

    /** Min x, y, z and max x, y, z of each part of the two leaves, in the first shape's space. */
    private final double[] firstBoxes = new double[6 * LEAF_PARTS];

    private final double[] secondBoxes = new double[6 * LEAF_PARTS];

    void visit(Descent descent, Side first, Side second) {
        Composite a = first.composite();
        Composite b = second.composite();
        m.setRelative(first.pose, second.pose);
        Triples.set(pose, 0, m.xx, m.xy, m.xz);
        Triples.set(pose, 3, m.yx, m.yy, m.yz);
        Triples.set(pose, 6, m.zx, m.zy, m.zz);
        Triples.set(pose, 9, m.x, m.y, m.z);
        double slack = ROUNDING * (extent(a.tree().frame()) + extent(b.tree().frame()) + m.offset());
        walk.start(a.tree(), b.tree(), pose);
        while (!descent.done && walk.next(a.tree(), b.tree(), descent.limit() + slack)) {
            int firstCount = a.leafParts(walk.firstLeaf(), firstParts);
            int secondCount = b.leafParts(walk.secondLeaf(), secondParts);
            for (int i = 0; i < firstCount; i++) {
                a.partBox(firstParts[i], corners);
                System.arraycopy(corners, 0, firstBoxes, 6 * i, 6);
            }
            for (int j = 0; j < secondCount; j++) {
                placeBox(b, secondParts[j], 6 * j);
            }
            for (int i = 0; i < firstCount; i++) {
                for (int j = 0; j < secondCount && !descent.done; j++) {
                    double limit = descent.limit() + slack;
                    if (squaredGap(6 * i, 6 * j) <= limit * limit) {
                        descent.meet(first.enter(firstParts[i]), second.enter(secondParts[j]), false);
                    }
                }
            }
        }
    }

    private static double extent(Frame frame) {
        return Rigid.length(frame.x(), frame.y(), frame.z()) + 1 / frame.scale();
    }

    private void placeBox(Composite shape, int part, int at) {
        double[] c = corners;
        shape.corners(part, c);
        for (int axis = 0; axis < 3; axis++) {
            double x = pose[3 * axis];
            double y = pose[3 * axis + 1];
            double z = pose[3 * axis + 2];
            double low;
            double high;
            if (shape.kind == Composite.Kind.BOXES) {
                low = Math.min(x * c[0], x * c[3]) + Math.min(y * c[1], y * c[4]) + Math.min(z * c[2], z * c[5]);
                high = Math.max(x * c[0], x * c[3]) + Math.max(y * c[1], y * c[4]) + Math.max(z * c[2], z * c[5]);
            } else {
                int last = 3 * shape.kind.corners - 3;
                double u = Rigid.dot(x, y, z, c[0], c[1], c[2]);
                double v = Rigid.dot(x, y, z, c[3], c[4], c[5]);
                double w = Rigid.dot(x, y, z, c[last], c[last + 1], c[last + 2]);
                low = Math.min(u, Math.min(v, w));
                high = Math.max(u, Math.max(v, w));
            }
            secondBoxes[at + axis] = low + pose[9 + axis];
            secondBoxes[at + 3 + axis] = high + pose[9 + axis];
        }
    }

    private double squaredGap(int i, int j) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double above = secondBoxes[j + axis] - firstBoxes[i + 3 + axis];
            double below = firstBoxes[i + axis] - secondBoxes[j + 3 + axis];
            double gap = 0.5 * (above + Math.abs(above) + (below + Math.abs(below)));
            squared += gap * gap;
        }
        return squared;
    }
}
