package dev.estoc.pair.convex;

import static dev.estoc.pair.convex.LinearCast.MISS;
import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.shape.gjk.Rigid.length;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.pair.CastStatus;
import dev.estoc.shape.gjk.Gjk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * When two convex pieces that turn first meet, by conservative advancement (Mirtich, 1996) with a second-order bound. A
 * plane between them is fixed to one piece. Each point of the other stays above its height, plus its rate times the time,
 * less a bound on its acceleration. The least of those parabolas is concave, and one support point gives its value, so its
 * root is quickly found, and no hit comes before it.
 */
public final class TurningCast {
    /** Two edges that turn against each other close a fixed share of their gap in a step, so the search is bounded. */
    private static final int MOST_STEPS = 2000;

    private static final int MOST_REFINEMENTS = 8;

    /** The share of the size within which pieces have met. */
    private static final double ARRIVED = 0x1p-28;

    /** Pieces that start together, where that is no hit, may sink by this share of the size before it is one. */
    private static final double SINK = 0x1p-13;

    /** The most radians that the plane turns in a step, which bounds the accelerations. */
    private static final double MOST_TURN = 0.25;

    private final ConvexPair pair;
    private final Rigid nowA = new Rigid();
    private final Rigid nowB = new Rigid();
    private final Touch touch = new Touch();
    private final double[] point = new double[3];
    private CastStatus status = CastStatus.TOUCHING;

    public TurningCast(ConvexPair pair) {
        this.pair = pair;
    }

    /** Returns the time of the hit, up to a finite limit, or {@link LinearCast#MISS}. The steps do not depend on the cut-off. */
    public double cast(
            Piece a,
            Rigid poseA,
            Drift driftA,
            Piece b,
            Rigid poseB,
            Drift driftB,
            double maxT,
            double cutOff,
            double target,
            boolean stop) {
        double size = b.kind == Piece.HALF_SPACE ? 0 : LinearCast.size(a, b);
        double aim = target;
        double t = 0;
        for (int step = 0; t <= cutOff; step++) {
            driftA.move(poseA, t, nowA);
            driftB.move(poseB, t, nowB);
            pair.place(a, nowA, b, nowB);
            double tolerance = Gjk.tolerance(a, b, pair.relative) + ARRIVED * size;
            double goal = aim < target ? Gjk.EXACT : target + 2 * tolerance;
            double distance = pair.measure(a, b, POSITIVE_INFINITY, true, goal, false);
            pair.orient(a, b);
            double gap = pair.gap() - (a.radius + b.radius);
            aim = gap > target + SINK * size + 4 * tolerance ? target : aim;
            status = distance < target - 2 * tolerance ? CastStatus.PENETRATING : CastStatus.TOUCHING;
            if (gap <= aim + 2 * tolerance) {
                if (step > 0 || stop || isClosing(a, b, driftA, driftB, tolerance)) {
                    return t;
                }
                aim = gap - SINK * size - 4 * tolerance;
            }
            Rigid m = pair.frame;
            double x = m.turnX(pair.nx, pair.ny, pair.nz);
            double y = m.turnY(pair.nx, pair.ny, pair.nz);
            double z = m.turnZ(pair.nx, pair.ny, pair.nz);
            double safe = step(driftA, b, nowB, driftB, t, x, y, z, gap - aim, maxT - t);
            if (safe < maxT - t && a.kind != Piece.HALF_SPACE) {
                safe = Math.max(safe, step(driftB, a, nowA, driftA, t, -x, -y, -z, gap - aim, maxT - t));
            }
            if (t == maxT) {
                break;
            }
            if (step == MOST_STEPS || !(t + safe > t)) {
                status = CastStatus.UNCONVERGED;
                return t;
            }
            t = safe >= maxT - t ? maxT : t + safe;
        }
        return MISS;
    }

    /** Whether the witnesses are moving into each other at time 0. */
    private boolean isClosing(Piece a, Piece b, Drift p, Drift q, double tolerance) {
        pair.describe(a, b, touch);
        double rate = speedAlong(q, touch.x2, touch.y2, touch.z2) - speedAlong(p, touch.x1, touch.y1, touch.z1);
        double speed = length(q.vx - p.vx, q.vy - p.vy, q.vz - p.vz)
                + p.spin * length(touch.x1 - p.x, touch.y1 - p.y, touch.z1 - p.z)
                + q.spin * length(touch.x2 - q.x, touch.y2 - q.y, touch.z2 - q.z);
        return rate < -LinearCast.sliding(a, b, tolerance) * speed;
    }

    private double speedAlong(Drift drift, double x, double y, double z) {
        return dot(drift.vx, drift.vy, drift.vz, touch.nx, touch.ny, touch.nz)
                + turning(drift, x - drift.x, y - drift.y, z - drift.z, touch.nx, touch.ny, touch.nz);
    }

    /** The speed along a direction that a turn gives the end of an arm. */
    private static double turning(Drift d, double x, double y, double z, double nx, double ny, double nz) {
        return dot(d.wy * z - d.wz * y, d.wz * x - d.wx * z, d.wx * y - d.wy * x, nx, ny, nz);
    }

    private static double tilting(Drift d, double x, double y, double z) {
        return length(d.wy * z - d.wz * y, d.wz * x - d.wx * z, d.wx * y - d.wy * x);
    }

    /** A time for which a piece stays above a plane that moves as {@code p} does, and whose normal points at the piece. */
    private double step(
            Drift p,
            Piece piece,
            Rigid pose,
            Drift q,
            double t,
            double x,
            double y,
            double z,
            double gap,
            double left) {
        double tilt = tilting(p, x, y, z);
        double most = Math.min(left, MOST_TURN / tilt);
        double vx = q.vx - p.vx;
        double vy = q.vy - p.vy;
        double vz = q.vz - p.vz;
        double apartX = q.x - p.x + t * vx;
        double apartY = q.y - p.y + t * vy;
        double apartZ = q.z - p.z + t * vz;
        double drift = dot(vx, vy, vz, x, y, z) - turning(p, apartX, apartY, apartZ, x, y, z);
        if (piece.kind == Piece.HALF_SPACE) {
            boolean level = tilt + tilting(q, x, y, z) <= 0x1p-46 * (p.spin + q.spin);
            return gap < POSITIVE_INFINITY ? (level ? root(gap, drift, 0) : 0) : POSITIVE_INFINITY;
        }
        double cx = Math.fma(t, q.vx, q.x);
        double cy = Math.fma(t, q.vy, q.y);
        double cz = Math.fma(t, q.vz, q.z);
        piece.center(point, 0);
        pose.apply(point, 0);
        double arm = length(point[0] - cx, point[1] - cy, point[2] - cz) + piece.reach;
        double speed = length(vx, vy, vz);
        double bend = 0.5
                * (tilt * (p.spin * (length(apartX, apartY, apartZ) + arm + speed * most) + 2 * (speed + q.spin * arm))
                        + q.spin * arm * Math.min(q.spin, tilting(q, x, y, z) + q.spin * tilt * most));
        // A point's rate is the drift, plus its arm times this.
        double ux = y * (q.wz - p.wz) - z * (q.wy - p.wy);
        double uy = z * (q.wx - p.wx) - x * (q.wz - p.wz);
        double uz = x * (q.wy - p.wy) - y * (q.wx - p.wx);
        double base = piece.lowest(pose, x, y, z, point) - gap;
        double height = gap;
        double rate = drift + dot(point[0] - cx, point[1] - cy, point[2] - cz, ux, uy, uz);
        for (int round = 1; ; round++) {
            most = Math.min(most, root(height, rate, bend));
            piece.lowest(pose, x + most * ux, y + most * uy, z + most * uz, point);
            height = Math.max(gap, dot(point[0], point[1], point[2], x, y, z) - base);
            rate = drift + dot(point[0] - cx, point[1] - cy, point[2] - cz, ux, uy, uz);
            double least = height + most * (rate - bend * most);
            if (least >= -0x1p-7 * gap || round == MOST_REFINEMENTS) {
                return least >= 0 ? most : most * (gap / (gap - least));
            }
        }
    }

    /** The time at which height + rate t - bend t² falls to 0. */
    private static double root(double height, double rate, double bend) {
        double both = Math.abs(rate) + Math.sqrt(rate * rate + 4 * bend * height);
        return rate < 0 ? 2 * height / both : bend > 0 ? both / (2 * bend) : POSITIVE_INFINITY;
    }

    /** Writes the last hit, where it is at its time. */
    public void describe(Piece a, Piece b, Touch into) {
        pair.describe(a, b, into);
        into.setStatus(status);
    }
}
