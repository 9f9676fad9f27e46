package dev.estoc.world.narrow;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;

/** What a pair's shapes say about the way to its contacts. It depends on no pose, so snapshots leave it out. */
final class Routes {
    static final byte UNKNOWN = 0;

    /** Two balls, each about its body's centre of mass. */
    static final byte BALLS_FIRST_SMALLER = 1;

    static final byte BALLS_SECOND_SMALLER = 2;
    static final byte SHAPES = 3;
    static final byte SENSOR = 4;

    /** A ball whose centre is within this share of its radius of the centre of mass is about it, but for rounding. */
    private static final double CENTERED = 0x1p-40;

    private Routes() {}

    static void choose(PairState pair) {
        ColliderState a = pair.a;
        ColliderState b = pair.b;
        double offA = offCenter(a);
        double offB = offCenter(b);
        pair.spheres = Math.max(offA + a.radius, 0) + Math.max(offB + b.radius, 0);
        pair.leverA = lever(a, offA);
        pair.leverB = lever(b, offB);
        pair.size = (float) Math.clamp(Math.min(a.radius, b.radius), 0, Float.MAX_VALUE);
        if (pair.sensor) {
            pair.route = SENSOR;
        } else if (isCenteredBall(a, offA) && isCenteredBall(b, offB)) {
            pair.route = a.radius <= b.radius ? BALLS_FIRST_SMALLER : BALLS_SECOND_SMALLER;
        } else {
            pair.route = SHAPES;
        }
    }

    private static boolean isCenteredBall(ColliderState collider, double off) {
        return isBall(collider) && off <= CENTERED * collider.radius;
    }

    static boolean isBall(ColliderState collider) {
        return collider.rounding > 0 && collider.radius <= collider.rounding;
    }

    /** The distance from the centre of mass to the middle of the shape's box. */
    private static double offCenter(ColliderState collider) {
        BodyState body = collider.body;
        double x = collider.boxX;
        double y = collider.boxY;
        double z = collider.boxZ;
        Rigid m = collider.offsetMatrix;
        return m == null
                ? Rigid.length(x - body.localX, y - body.localY, z - body.localZ)
                : Rigid.length(
                        m.turnX(x, y, z) + m.x - body.localX,
                        m.turnY(x, y, z) + m.y - body.localY,
                        m.turnZ(x, y, z) + m.z - body.localZ);
    }

    /** Turning moves a round shape's surface only as it moves the core. */
    private static float lever(ColliderState collider, double off) {
        return (float) Math.clamp(off + collider.radius - collider.rounding, 0, 0x1p60);
    }
}
