package dev.estoc.world.state;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;

/** The boxes of colliders, from their poses. */
public final class Boxes {
    /** Covers the rounding of a box's corner, as a share of the numbers that make it. */
    private static final double SLACK = 0x1p-49;

    private Boxes() {}

    /** Describes the collider's shape in its own space. */
    public static void measure(ColliderState collider) {
        Geometry geometry = collider.geometry;
        Aabb box = geometry.bounds();
        boolean bounded = box.min().isFinite() && box.max().isFinite();
        Vec3 center = bounded ? box.center() : Vec3.ZERO;
        Vec3 half = bounded ? box.halfExtents() : Vec3.ZERO;
        double rounding = switch (geometry) {
            case Convex convex -> convex.radius;
            case Convex2 convex -> convex.polygon.radius;
            default -> 0;
        };
        collider.boxX = center.x();
        collider.boxY = center.y();
        collider.boxZ = center.z();
        collider.halfX = Math.max(half.x() - rounding, 0);
        collider.halfY = Math.max(half.y() - rounding, 0);
        collider.halfZ = Math.max(half.z() - rounding, 0);
        collider.rounding = rounding;
        if (bounded) {
            BoundingSphere sphere = geometry.boundingSphere();
            collider.radius = Math.min(
                    Rigid.length(collider.halfX, collider.halfY, collider.halfZ) + rounding,
                    sphere.radius() + sphere.center().sub(center).length());
        } else {
            collider.radius = box.isEmpty() ? -1 : Double.POSITIVE_INFINITY;
        }
    }

    /** Sets a box that holds the collider where it is now. In 2D its z range includes 0. */
    public static void tight(ColliderState collider, Box box) {
        double radius = collider.radius;
        if (radius < 0 || radius == Double.POSITIVE_INFINITY) {
            double far = Math.copySign(Double.POSITIVE_INFINITY, radius);
            box.set(-far, -far, -far, far, far, far);
            return;
        }
        Rigid pose = collider.pose;
        double x = pose.x + pose.turnX(collider.boxX, collider.boxY, collider.boxZ);
        double y = pose.y + pose.turnY(collider.boxX, collider.boxY, collider.boxZ);
        double z = pose.z + pose.turnZ(collider.boxX, collider.boxY, collider.boxZ);
        double slack = SLACK * (pose.offset() + Math.abs(x) + Math.abs(y) + Math.abs(z) + radius);
        double reachX = reach(collider, pose.xx, pose.xy, pose.xz) + slack;
        double reachY = reach(collider, pose.yx, pose.yy, pose.yz) + slack;
        double reachZ = reach(collider, pose.zx, pose.zy, pose.zz) + slack;
        box.set(x - reachX, y - reachY, z - reachZ, x + reachX, y + reachY, z + reachZ);
    }

    private static double reach(ColliderState collider, double x, double y, double z) {
        double reach = collider.rounding
                + Rigid.dot(Math.abs(x), Math.abs(y), Math.abs(z), collider.halfX, collider.halfY, collider.halfZ);
        return reach < collider.radius ? reach : collider.radius;
    }
}
