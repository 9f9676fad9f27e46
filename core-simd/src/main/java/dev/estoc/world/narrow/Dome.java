package dev.estoc.world.narrow;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;

/**
 * A ball that is huge beside the shape that it meets, and so stands in as its tangent plane under that shape. Its one true
 * point of contact would leap across a flat face at the slightest tilt, and the shape would rock and sink for ever.
 */
final class Dome {
    /** At this ratio of the radii, the plane lifts a corner by a 64th of the smaller. Rocking runs away at about twice it. */
    private static final double RATIO = 32;

    private Dome() {}

    /** Whether the first collider is such a ball to the second. Another ball has no face to rock on. */
    static boolean isUnder(ColliderState ball, ColliderState other) {
        return Routes.isBall(ball) && ball.radius > RATIO * other.radius && other.radius > 0 && !Routes.isBall(other);
    }

    /**
     * Sets the pose of a half-space whose normal is its y axis, and that turns about z alone if the colliders are of the
     * plane (Duff and others, "Building an orthonormal basis, revisited", 2017).
     */
    static void place(ColliderState ball, ColliderState other, Rigid plane) {
        Rigid from = ball.pose;
        Rigid to = other.pose;
        double centerX = from.x + from.turnX(ball.boxX, ball.boxY, ball.boxZ);
        double centerY = from.y + from.turnY(ball.boxX, ball.boxY, ball.boxZ);
        double centerZ = from.z + from.turnZ(ball.boxX, ball.boxY, ball.boxZ);
        double x = to.x - centerX + to.turnX(other.boxX, other.boxY, other.boxZ);
        double y = to.y - centerY + to.turnY(other.boxX, other.boxY, other.boxZ);
        double z = to.z - centerZ + to.turnZ(other.boxX, other.boxY, other.boxZ);
        double length = Rigid.length(x, y, z);
        x = length > 0 ? x / length : 0;
        y = length > 0 ? y / length : 1;
        z = length > 0 ? z / length : 0;
        double sign = Math.copySign(1, y);
        double scale = -1 / (sign + y);
        plane.xx = sign + x * x * scale;
        plane.yx = -x;
        plane.zx = x * z * scale;
        plane.xy = x;
        plane.yy = y;
        plane.zy = z;
        plane.xz = sign * plane.zx;
        plane.yz = -sign * z;
        plane.zz = 1 + sign * z * z * scale;
        plane.setPosition(centerX + ball.radius * x, centerY + ball.radius * y, centerZ + ball.radius * z);
    }
}
