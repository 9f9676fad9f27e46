package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.bvh.Frame;
import dev.estoc.pair.CastStatus;
import dev.estoc.shape.gjk.Gjk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * When two convex pieces that move straight first meet. Their distance is convex in time, so stepping to where the gap
 * along the present normal closes is Newton's method, and never goes too far (van den Bergen, "Ray Casting against General
 * Convex Objects", 2004).
 */
public final class LinearCast {
    /** What a cast returns if there is no hit. */
    public static final double MISS = POSITIVE_INFINITY;

    /** A step that only grazes quarters the gap, and any other does far better. */
    private static final int MOST_STEPS = 200;

    /** Cores nearer than this many tolerances have a better normal in the plane that the last step closed on. */
    private static final double NEAR = 1024;

    /** A tolerance can tilt a normal by about this many times its share of the size. */
    private static final double TILT = 64;

    /** How far past a hit, as a share of the size, to look whether it was only a graze. */
    private static final double AHEAD = 0x1p-10;

    /** A hit that closes on the surface faster than this share of the speed is no graze. */
    private static final double STEEP = 0x1p-5;

    private final ConvexPair pair;

    /** The unit direction in which the second piece moves, as the first sees it. */
    private double dx;

    private double dy;
    private double dz;
    private CastStatus status = CastStatus.TOUCHING;

    public LinearCast(ConvexPair pair) {
        this.pair = pair;
    }

    /** The size to which a cast's own tolerances are relative: the smaller piece's. */
    static double size(Piece a, Piece b) {
        double first = a.reach + a.radius;
        double second = b.reach + b.radius;
        return Math.max(Math.min(first, second), 0x1p-20 * (a.extent + b.extent + a.radius + b.radius));
    }

    /** The share of a speed under which closing along a normal is sliding, but for that normal's error. */
    static double sliding(Piece a, Piece b, double tolerance) {
        return Math.min(STEEP, TILT * tolerance / (size(a, b) + Double.MIN_NORMAL) + 0x1p-46);
    }

    /**
     * Returns the time of the hit of two pieces that are placed in the pair, or {@link #MISS}. The velocity is the second
     * piece's less the first's.
     */
    public double cast(Piece a, Piece b, double vx, double vy, double vz, double maxT, double target, boolean stop) {
        // The square of a tiny speed would underflow.
        double scale = Frame.exactScale(Math.abs(vx) + Math.abs(vy) + Math.abs(vz));
        double speed = Rigid.length(vx * scale, vy * scale, vz * scale) / scale;
        double inverse = speed >= Double.MIN_NORMAL ? 1 / speed : 0;
        dx = pair.frame.backX(vx, vy, vz) * inverse;
        dy = pair.frame.backY(vx, vy, vz) * inverse;
        dz = pair.frame.backZ(vx, vy, vz) * inverse;
        double farthest = speed > 0 ? maxT * speed * (1 + 0x1p-48) : 0;
        double tolerance = tolerance(a, b, target);
        double distance = pair.measure(a, b, target + tolerance + farthest, true, target + tolerance, false);
        if (distance > target + tolerance + farthest) {
            return MISS;
        }
        pair.orient(a, b);
        if (distance <= target + tolerance) {
            status = distance < target - tolerance ? CastStatus.PENETRATING : CastStatus.TOUCHING;
            pair.locate(a, b);
            return stop || closing() > sliding(a, b, tolerance) ? 0 : MISS;
        }
        double travel = advance(a, b, farthest, target);
        double t = travel / speed;
        return t <= maxT && t < MISS && (stop || !grazes(a, b, target)) ? t : MISS;
    }

    private double tolerance(Piece a, Piece b, double target) {
        return Gjk.tolerance(a, b, pair.relative) + 0x1p-48 * (a.radius + b.radius + target);
    }

    private double closing() {
        return -dot(dx, dy, dz, pair.nx, pair.ny, pair.nz);
    }

    /** Moves the second piece to the hit, which keeps digits that a far start would lose, and returns how far it went. */
    private double advance(Piece a, Piece b, double farthest, double target) {
        double radii = a.radius + b.radius;
        double travel = 0;
        for (int step = 1; ; step++) {
            double x = pair.nx;
            double y = pair.ny;
            double z = pair.nz;
            double ahead = Math.max(0, pair.gap() - radii - target) / closing();
            travel += ahead;
            if (!(closing() > 0 && travel <= farthest && travel < 1e150)) {
                return MISS;
            }
            pair.relative.shift(ahead, dx, dy, dz);
            double tolerance = tolerance(a, b, target);
            pair.measure(a, b, POSITIVE_INFINITY, false, target, true);
            pair.orient(a, b);
            boolean arrived = pair.gap() - radii <= target + tolerance;
            if (arrived || step == MOST_STEPS) {
                status = arrived ? CastStatus.TOUCHING : CastStatus.UNCONVERGED;
                pair.locate(a, b);
                if (arrived && pair.cores <= Math.min(NEAR * tolerance, 4 * tolerance + 0.5 * (radii + target))) {
                    pair.setNormal(x, y, z);
                }
                return travel;
            }
        }
    }

    /** Whether the pieces slide on, or part, just after their hit. If not, the pair still holds the hit. */
    private boolean grazes(Piece a, Piece b, double target) {
        // Flat sides that arrive flush give the normal of a side, however squarely they slide.
        boolean round = pair.cores > 0x1p-4 * size(a, b);
        if (round && closing() > STEEP) {
            return false;
        }
        double x = pair.nx;
        double y = pair.ny;
        double z = pair.nz;
        double px = pair.point[0];
        double py = pair.point[1];
        double pz = pair.point[2];
        double cores = pair.cores;
        double tolerance = tolerance(a, b, target);
        pair.relative.shift(AHEAD * size(a, b), dx, dy, dz);
        double distance = pair.measure(a, b, POSITIVE_INFINITY, true);
        pair.orient(a, b);
        if (distance >= target - 4 * tolerance && closing() <= sliding(a, b, tolerance) && closing() > -0.5) {
            return true;
        }
        pair.locate(a, b);
        pair.setNormal(x, y, z);
        pair.point[0] = px;
        pair.point[1] = py;
        pair.point[2] = pz;
        pair.cores = cores;
        return false;
    }

    /** Writes the last hit, as it would be if the first piece had stayed where it was. */
    public void describe(Piece a, Piece b, Touch touch) {
        pair.describe(a, b, touch);
        touch.setStatus(status);
    }
}
