package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.pair.CastStatus;

/**
 * Two whole balls, which need no scratch space: finding a thread's engine would take longer than the answer. The offset
 * x, y, z and the velocity are the second ball's less the first's.
 */
public final class TwoBalls {
    /** Balls within this share of their radii of the target distance are at it. */
    private static final double ROUNDING = 0x1p-45;

    /** Brings a speed whose square underflows into range. */
    private static final double FASTER = 0x1p500;

    private TwoBalls() {}

    /** Sets the distance and the normal, with the bits of {@link ConvexPair}. */
    public static void measure(double x, double y, double z, double radii, Touch touch) {
        double squared = dot(x, y, z, x, y, z);
        double length = Math.sqrt(squared);
        if (squared > BoxPair.NO_LENGTH) {
            touch.setNormal(x / length, y / length, z / length);
        } else {
            touch.setNormal(Math.copySign(1, x), 0, 0);
        }
        touch.distance = length - radii;
    }

    /** Returns whether there is a hit, which starting together is, and then sets all but the points and the parts. */
    public static boolean cast(
            double x,
            double y,
            double z,
            double vx,
            double vy,
            double vz,
            double radii,
            double target,
            double maxT,
            Touch touch) {
        double reach = radii + target;
        if (dot(x, y, z, x, y, z) <= reach * reach * (1 + ROUNDING)) {
            measure(x, y, z, radii, touch);
            touch.t = 0;
            touch.setStatus(touch.distance < target - ROUNDING * reach ? CastStatus.PENETRATING : CastStatus.TOUCHING);
            return true;
        }
        double squared = dot(vx, vy, vz, vx, vy, vz);
        if (squared < BoxPair.NO_LENGTH && (vx != 0 || vy != 0 || vz != 0)) {
            boolean hit = cast(x, y, z, vx * FASTER, vy * FASTER, vz * FASTER, radii, target, maxT / FASTER, touch);
            touch.t *= FASTER;
            return hit && touch.t < LinearCast.MISS;
        }
        // Working back from the nearest approach keeps the digits of a far start.
        double inverse = 1 / squared;
        double middle = -dot(x, y, z, vx, vy, vz) * inverse;
        double missX = Math.fma(middle, vx, x);
        double missY = Math.fma(middle, vy, y);
        double missZ = Math.fma(middle, vz, z);
        double half = Math.sqrt(reach * reach - dot(missX, missY, missZ, missX, missY, missZ)) * Math.sqrt(inverse);
        double scale = 1 / reach;
        touch.t = middle - half;
        touch.distance = target;
        touch.setNormal((missX - half * vx) * scale, (missY - half * vy) * scale, (missZ - half * vz) * scale);
        touch.setStatus(CastStatus.TOUCHING);
        return touch.t >= 0 && touch.t <= maxT && touch.t < LinearCast.MISS;
    }

    /** Sets the points, from the first ball's centre and radius. */
    public static void locate(double x, double y, double z, double radius, Touch touch) {
        touch.setPoints(radius * touch.nx + x, radius * touch.ny + y, radius * touch.nz + z, touch.distance);
        touch.part1 = 0;
        touch.part2 = 0;
    }
}
