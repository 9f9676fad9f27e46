package dev.estoc.world.scene;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.Box;

/**
 * A shape that is held against a world, measured once for any number of queries and threads.
 *
 * @param half with the centre, its box in its own space: infinite for a half-space, and negative if the shape is empty
 * @param radius the shape lies within this of that centre
 */
public record QueryShape(Geometry geometry, Vec3 center, Vec3 half, double radius) {
    /** Covers the rounding of a box's corner, as a share of the numbers that make it. */
    private static final double SLACK = 0x1p-46;

    public static QueryShape of(Geometry geometry) {
        geometry.checkUsable();
        Aabb box = geometry.bounds();
        if (!(box.min().isFinite() && box.max().isFinite())) {
            double far = box.isEmpty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new QueryShape(geometry, Vec3.ZERO, new Vec3(far, far, far), far);
        }
        BoundingSphere sphere = geometry.boundingSphere();
        return new QueryShape(
                geometry,
                box.center(),
                box.halfExtents(),
                sphere.radius() + sphere.center().distance(box.center()));
    }

    /** Sets a box that holds all within a margin of the shape at a pose. */
    public void bound(Rigid pose, double margin, Box box) {
        if (Double.isInfinite(radius)) {
            box.set(-radius, -radius, -radius, radius, radius, radius);
            return;
        }
        double x = pose.x + pose.turnX(center.x(), center.y(), center.z());
        double y = pose.y + pose.turnY(center.x(), center.y(), center.z());
        double z = pose.z + pose.turnZ(center.x(), center.y(), center.z());
        double spare = margin + SLACK * (pose.offset() + Math.abs(x) + Math.abs(y) + Math.abs(z) + radius + margin);
        double reachX = reach(pose.xx, pose.xy, pose.xz) + spare;
        double reachY = reach(pose.yx, pose.yy, pose.yz) + spare;
        double reachZ = reach(pose.zx, pose.zy, pose.zz) + spare;
        box.set(x - reachX, y - reachY, z - reachZ, x + reachX, y + reachY, z + reachZ);
    }

    private double reach(double x, double y, double z) {
        return Math.min(Rigid.dot(Math.abs(x), Math.abs(y), Math.abs(z), half.x(), half.y(), half.z()), radius);
    }
}
