package dev.estoc.pair.batch;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.bvh.Frame;
import dev.estoc.internal.Column;
import dev.estoc.math.Quat;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Touch;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import java.util.Arrays;

/** A few pairs of poses, so few that all their numbers stay in the first cache. An instance is one thread's. */
final class Tile extends AnyTile {
    /** The numbers in a pose. */
    static final int POSE = 7;

    /** As in {@link Quat}: one whose squared length is this near 1 keeps its bits. */
    static final double UNIT = 0x1p-49;

    final PairEngine engine = new PairEngine();

    /** Both shapes' poses, and then their velocities, as the caller gave them. */
    private final double[][] inputs = {
        new double[POSE * SIZE], new double[POSE * SIZE], new double[3 * SIZE], new double[3 * SIZE]
    };

    /** For each input, a bit for each element that is invalid. Those have been replaced by ones that do no harm. */
    private final long[] invalid = new long[4];

    private final Rows rows = new Rows();
    private final ConvexPair pair = new ConvexPair();

    @Override
    public void read(int input, Column column, long first) {
        double[] numbers = inputs[input];
        column.read(first, count, numbers);
        invalid[input] = 0;
        if (input >= 2) {
            for (int at = 0; at < count; at++) {
                if (!Frame.inRange(numbers, 3 * at)) {
                    invalid[input] |= 1L << at;
                    Arrays.fill(numbers, 3 * at, 3 * at + 3, 0);
                }
            }
        } else if (!rows.load(input, numbers, count)) {
            for (int at = 0; at < count; at++) {
                invalid[input] |= mend(numbers, POSE * at) ? 0 : 1L << at;
            }
            rows.load(input, numbers, count);
        }
    }

    /** Normalises a pose's quaternion to the bits that {@link Quat} would give, and returns whether the pose is valid. */
    private static boolean mend(double[] p, int at) {
        double squared = p[at + 3] * p[at + 3] + p[at + 4] * p[at + 4] + p[at + 5] * p[at + 5] + p[at + 6] * p[at + 6];
        double largest = Math.max(
                Math.max(Math.abs(p[at + 3]), Math.abs(p[at + 4])), Math.max(Math.abs(p[at + 5]), Math.abs(p[at + 6])));
        if (!(Frame.inRange(p, at) && largest > 0 && largest <= Frame.MAX_COORDINATE)) {
            Arrays.fill(p, at, at + POSE - 1, 0);
            p[at + POSE - 1] = 1;
            return false;
        }
        if (squared < 0x1p-900) {
            for (int part = at + 3; part < at + POSE; part++) {
                p[part] *= 0x1p600;
            }
            return mend(p, at);
        }
        double length = Math.abs(squared - 1) <= UNIT ? 1 : Math.sqrt(squared);
        for (int part = at + 3; part < at + POSE; part++) {
            p[part] /= length;
        }
        return true;
    }

    @Override
    public void setSolid(boolean solid) {
        engine.setSolid(solid);
    }

    @Override
    public void markInvalid() {
        for (long left = invalid[0] | invalid[1] | invalid[2] | invalid[3]; left != 0; left &= left - 1) {
            results.setNone(Long.numberOfTrailingZeros(left), Double.NaN);
        }
    }

    private void place(int at) {
        place(inputs[0], POSE * at, engine.poseA);
        place(inputs[1], POSE * at, engine.poseB);
    }

    private static void place(double[] p, int at, Rigid pose) {
        pose.setPosition(p[at], p[at + 1], p[at + 2]);
        pose.setRotation(p[at + 3], p[at + 4], p[at + 5], p[at + 6]);
    }

    private void record(int at, boolean found, double value) {
        if (found) {
            results.set(at, value, engine.touch);
        } else {
            results.setNone(at, POSITIVE_INFINITY);
        }
    }

    @Override
    public void distances(Geometry a, Geometry b, double limit) {
        for (int at = 0; at < count; at++) {
            place(at);
            results.values[at] = limit > 0 ? engine.distance(a, b) : engine.intersects(a, b) ? 0 : POSITIVE_INFINITY;
        }
    }

    @Override
    public void closestPoints(Geometry a, Geometry b, double maxDistance) {
        for (int at = 0; at < count; at++) {
            place(at);
            record(at, engine.closestPoints(a, b, maxDistance), engine.touch.distance);
        }
    }

    @Override
    public void contacts(Geometry a, Geometry b, double margin) {
        for (int at = 0; at < count; at++) {
            place(at);
            record(at, engine.contact(a, b, margin), engine.touch.distance);
        }
    }

    @Override
    public void casts(Geometry a, Geometry b, CastOptions cast) {
        for (int at = 0; at < count; at++) {
            place(at);
            engine.driftA.setVelocity(inputs[2][3 * at], inputs[2][3 * at + 1], inputs[2][3 * at + 2]);
            engine.driftB.setVelocity(inputs[3][3 * at], inputs[3][3 * at + 1], inputs[3][3 * at + 2]);
            record(at, engine.cast(a, b, cast.maxT(), cast.targetDistance(), cast.stopAtPenetration()), engine.touch.t);
        }
    }

    /** Sets the cores' distances in the rows, one pair a lane. */
    private void measure(Piece a, Piece b) {
        if (a.isPoint() || b.isPoint()) {
            boolean swapped = ConvexPair.swaps(a, b);
            PointLanes.measure(rows, swapped ? b : a, swapped ? 1 : 0, count);
        } else {
            BoxLanes.measure(rows, a, b, count);
        }
    }

    void laneDistances(Piece a, Piece b) {
        measure(a, b);
        rows.storeDistances(a.radius + b.radius, count, results.values);
    }

    void laneContacts(Piece a, Piece b, double margin, boolean details) {
        measure(a, b);
        rows.storeContacts(a.radius + b.radius, margin, count, results);
        if (details && (a.isPoint() || b.isPoint())) {
            boolean swapped = ConvexPair.swaps(a, b);
            PointLanes.describe(rows, swapped ? b : a, swapped ? 1 : 0, count, results);
        } else if (details) {
            describeBoxes(a, b);
        }
    }

    /** Each kind of candidate has its own witness, so these are found one at a time. */
    private void describeBoxes(Piece a, Piece b) {
        Touch touch = engine.touch;
        touch.part1 = 0;
        touch.part2 = 0;
        for (int at = 0; at < count; at++) {
            boolean near = results.values[at] < POSITIVE_INFINITY;
            if (near) {
                rows.resume(at, pair);
                pair.describe(a, b, touch);
            }
            record(at, near, touch.distance);
        }
    }
}
