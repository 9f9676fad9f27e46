package dev.estoc.shape.composite;

import static dev.estoc.shape.composite.Transforms.POSITION;

import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.gjk.Gjk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * Decides, to rounding, whether a box of the world touches a convex shape or a half-space at a pose. The box is min x, y,
 * z and max x, y, z, and may be infinite. An instance is one thread's scratch space.
 */
final class BoxSolids {
    private final Gjk gjk = new Gjk();
    private final Piece clipped = new Piece();
    private final Piece voxel = new Piece();
    private final Rigid pose = new Rigid();
    private final double[] shifted = new double[Transforms.SIZE];
    private final double[] offset = new double[3];
    private final double[] half = new double[3];

    /** Whether two boxes of one space touch. */
    static boolean meet(double[] box, double[] other) {
        return box[0] <= other[3]
                && box[1] <= other[4]
                && box[2] <= other[5]
                && other[0] <= box[3]
                && other[1] <= box[4]
                && other[2] <= box[5];
    }

    /** Tests a box that is at a pose. It changes that box. */
    boolean touchesBox(double[] box, double[] other, double[] transform) {
        voxel.setBox((other[3] - other[0]) / 2, (other[4] - other[1]) / 2, (other[5] - other[2]) / 2);
        Triples.set(other, 0, other[0] + voxel.x, other[1] + voxel.y, other[2] + voxel.z);
        Transforms.pointsOutward(transform, other, 1);
        System.arraycopy(transform, 0, shifted, 0, POSITION);
        Triples.copy(other, 0, shifted, POSITION);
        return touches(box, voxel, shifted);
    }

    /** Tests the half-space behind the plane through the origin. */
    static boolean touchesHalfSpace(double[] box, Vec3 normal, double[] transform) {
        double lowest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double up = Transforms.outward(transform, 0, axis, normal.x(), normal.y(), normal.z());
            lowest += up == 0 ? 0 : up * (box[up > 0 ? axis : axis + 3] - transform[POSITION + axis]);
        }
        return lowest <= 0;
    }

    boolean touches(double[] box, Piece shape, double[] m) {
        // Only the part of the box that is round the shape matters, and that part is finite.
        double reach = 2 * (shape.extent + shape.radius);
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.max(box[axis] - m[POSITION + axis], -reach);
            double high = Math.min(box[axis + 3] - m[POSITION + axis], reach);
            if (low > high) {
                return false;
            }
            offset[axis] = -(low + high) / 2;
            half[axis] = (high - low) / 2;
        }
        clipped.setBox(half[0], half[1], half[2]);
        pose.setRows(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]);
        pose.setPosition(offset[0], offset[1], offset[2]);
        return gjk.measure(clipped, shape, pose, shape.radius, Gjk.EXACT, false)
                <= shape.radius + Gjk.tolerance(clipped, shape, pose);
    }
}
