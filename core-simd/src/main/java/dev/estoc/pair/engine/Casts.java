package dev.estoc.pair.engine;

import dev.estoc.pair.CastStatus;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Drift;
import dev.estoc.pair.convex.LinearCast;
import dev.estoc.pair.convex.SinkingCast;
import dev.estoc.pair.convex.Touch;
import dev.estoc.pair.convex.TurningCast;
import dev.estoc.pair.convex.TwoBalls;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** The two pieces of moving shapes that meet first. Of those that start together, it is the deepest. */
final class Casts extends Descent {
    /** Covers how early a turning cast may stop, as a share of the shapes' reach. */
    private static final double EARLY = 0x1p-20;

    private final Touch touch;
    private final Drift firstDrift;
    private final Drift secondDrift;
    private final LinearCast linear;
    private final TurningCast turning;
    private final SinkingCast sinking;
    private boolean sinks;
    private double maxT;
    private double target;
    private boolean stop;
    private double best;
    private double bestDistance;
    private boolean found;

    Casts(ConvexPair pair, Touch touch, Drift firstDrift, Drift secondDrift) {
        super(pair);
        this.touch = touch;
        this.firstDrift = firstDrift;
        this.secondDrift = secondDrift;
        linear = new LinearCast(pair);
        turning = new TurningCast(pair);
        sinking = new SinkingCast(pair);
    }

    void reset(double maxT, double target, boolean stop) {
        this.maxT = maxT;
        this.target = target;
        this.stop = stop;
        best = maxT;
        found = false;
        sinks = false;
    }

    void resetSinking(double maxT, double thickness, double touching) {
        reset(maxT, touching, true);
        sinking.setDepths(thickness, touching);
        sinks = true;
    }

    boolean turns() {
        return firstDrift.spin > 0 || secondDrift.spin > 0;
    }

    /** Returns whether there is a hit, and then sets the touch. */
    boolean find(Side first, Side second) {
        visit(first, second);
        return found;
    }

    /** The same for two whole convex shapes that do not turn, which need no descent. */
    boolean find(Piece first, Rigid firstPose, Piece second, Rigid secondPose) {
        if (first.isPoint() && second.isPoint() && stop && first.radius + second.radius > 0) {
            return findBalls(first.radius, firstPose, second.radius, secondPose);
        }
        boolean swapped = ConvexPair.swaps(first, second);
        Piece a = swapped ? second : first;
        Piece b = swapped ? first : second;
        double t = castStraight(a, swapped ? secondPose : firstPose, b, swapped ? firstPose : secondPose, swapped);
        if (t == LinearCast.MISS) {
            return false;
        }
        describe(a, b, swapped, t);
        touch.part1 = 0;
        touch.part2 = 0;
        return true;
    }

    private boolean findBalls(double radius, Rigid a, double otherRadius, Rigid b) {
        Drift p = firstDrift;
        Drift q = secondDrift;
        boolean hit = TwoBalls.cast(
                b.x - a.x,
                b.y - a.y,
                b.z - a.z,
                q.vx - p.vx,
                q.vy - p.vy,
                q.vz - p.vz,
                radius + otherRadius,
                target,
                maxT,
                touch);
        TwoBalls.locate(a.x + touch.t * p.vx, a.y + touch.t * p.vy, a.z + touch.t * p.vz, radius, touch);
        return hit;
    }

    private Drift drift(boolean first) {
        return first ? firstDrift : secondDrift;
    }

    private double castStraight(Piece a, Rigid poseA, Piece b, Rigid poseB, boolean swapped) {
        Drift p = drift(!swapped);
        Drift q = drift(swapped);
        pair.place(a, poseA, b, poseB);
        return linear.cast(a, b, q.vx - p.vx, q.vy - p.vy, q.vz - p.vz, best, target, stop);
    }

    private void describe(Piece a, Piece b, boolean swapped, double t) {
        if (sinks) {
            pair.describe(a, b, touch);
        } else if (turns()) {
            turning.describe(a, b, touch);
        } else {
            Drift p = drift(!swapped);
            linear.describe(a, b, touch);
            touch.move(t * p.vx, t * p.vy, t * p.vz);
        }
        touch.t = t;
        if (swapped) {
            touch.mirror();
        }
    }

    @Override
    void meet(Side a, Side b, boolean swapped) {
        Drift p = drift(!swapped);
        Drift q = drift(swapped);
        double t;
        if (sinks) {
            t = sinking.cast(a.piece, a.pose, p, b.piece, b.pose, q, best);
        } else if (turns()) {
            t = turning.cast(a.piece, a.pose, p, b.piece, b.pose, q, maxT, best, target, stop);
        } else {
            t = castStraight(a.piece, a.pose, b.piece, b.pose, swapped);
        }
        double distance = t == 0 ? pair.cores - (a.piece.radius + b.piece.radius) : 0;
        if (t != LinearCast.MISS && take(t, distance, swapped ? b : a, swapped ? a : b)) {
            describe(a.piece, b.piece, swapped, t);
        }
    }

    @Override
    void meetInside(Side first, Side second) {
        Drift p = firstDrift;
        Drift q = secondDrift;
        if ((stop || enclosure.sinking(q.vx - p.vx, q.vy - p.vy, q.vz - p.vz) > 0)
                && take(0, enclosure.distance(), first, second)) {
            enclosure.describe(false, touch);
            touch.t = 0;
            touch.setStatus(CastStatus.PENETRATING);
        }
    }

    private boolean take(double t, double distance, Side first, Side second) {
        if (found
                && (t != best
                        ? t > best
                        : distance != bestDistance ? distance > bestDistance : !precede(first, second))) {
            return false;
        }
        best = t;
        bestDistance = distance;
        found = true;
        remember(first, second);
        touch.part1 = first.part;
        touch.part2 = second.part;
        return true;
    }

    /** The most that turning takes any point of a shape from its straight path. */
    private double swing(Side side, Drift drift) {
        double angle = Math.min(2, drift.spin * best);
        return drift.spin == 0 ? 0 : (angle + EARLY) * side.reachFrom(drift.x, drift.y, drift.z);
    }

    @Override
    void start(Side opened, Side other, boolean openedIsFirst) {
        Drift p = drift(openedIsFirst);
        Drift q = drift(!openedIsFirst);
        double early = turns() && other.composite == null ? EARLY * (other.piece.reach + other.piece.radius) : 0;
        other.box(seen, target + opened.roughness() + swing(opened, p) + swing(other, q) + early, box);
        Rigid m = opened.pose;
        double x = q.vx - p.vx;
        double y = q.vy - p.vy;
        double z = q.vz - p.vz;
        opened.walk.startSweep(opened.composite(), box, m.backX(x, y, z), m.backY(x, y, z), m.backZ(x, y, z));
    }

    @Override
    double limit() {
        return best;
    }

    @Override
    double heightLimit(Side opened, Side space, boolean openedIsFirst) {
        Drift p = drift(!openedIsFirst);
        Drift q = drift(openedIsFirst);
        Rigid m = space.pose;
        double x = p.vx - q.vx;
        double y = p.vy - q.vy;
        double z = p.vz - q.vz;
        Piece up = space.piece;
        double closing = Rigid.dot(m.backX(x, y, z), m.backY(x, y, z), m.backZ(x, y, z), up.x, up.y, up.z)
                + 0x1p-40 * Rigid.length(x, y, z);
        return target + opened.roughness() + swing(opened, q) + swing(space, p) + (closing > 0 ? closing * best : 0);
    }

    @Override
    boolean isStill() {
        return false;
    }
}
