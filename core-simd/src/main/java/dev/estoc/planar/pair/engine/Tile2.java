package dev.estoc.planar.pair.engine;

import dev.estoc.bvh.Frame;
import dev.estoc.internal.Column;
import dev.estoc.internal.Scratch;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.batch.AnyTile;
import dev.estoc.pair.batch.PairBatch;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import java.util.List;

/** A few pairs of poses in the plane, each x, y and an angle. */
public final class Tile2 extends AnyTile {
    private static final Scratch<Tile2> TILES = new Scratch<>(Tile2::new);

    private final PairEngine2 engine = new PairEngine2();

    /** Both shapes' poses, and then their velocities. */
    private final double[][] inputs = new double[4][3 * SIZE];

    /** For each shape, its poses as the rows of {@link Boxes}. */
    private final double[][] rows = new double[2][4 * SIZE];

    private final Boxes boxes = new Boxes();

    /** For each input, a bit for each element that is invalid. Those have been replaced by zeros. */
    private final long[] invalid = new long[4];

    private boolean solid;

    private Tile2() {}

    /** Starts a batch on both shapes' poses and then their velocities. */
    public static PairBatch batch(Shape2 a, Shape2 b, PairOptions options, Reals... inputs) {
        return new PairBatch(TILES, Geometry2.of(a), Geometry2.of(b), List.of(inputs), options);
    }

    @Override
    public void read(int input, Column column, long first) {
        double[] numbers = inputs[input];
        column.read(first, count, numbers);
        invalid[input] = 0;
        for (int at = 0; at < count; at++) {
            if (!Frame.inRange(numbers, 3 * at)) {
                invalid[input] |= 1L << at;
                Triples.fill(numbers, 3 * at, 0);
            }
            if (input < 2) {
                rows[input][Boxes.X + at] = numbers[3 * at];
                rows[input][Boxes.Y + at] = numbers[3 * at + 1];
                // These are the bits of Rot2.fromAngle, which has no need to normalise them.
                rows[input][Boxes.COS + at] = Trig.cos(numbers[3 * at + 2]);
                rows[input][Boxes.SIN + at] = Trig.sin(numbers[3 * at + 2]);
            }
        }
    }

    @Override
    public void setSolid(boolean solid) {
        this.solid = solid;
    }

    @Override
    public void markInvalid() {
        engine.close();
        for (long left = invalid[0] | invalid[1] | invalid[2] | invalid[3]; left != 0; left &= left - 1) {
            results.setNone(Long.numberOfTrailingZeros(left), Double.NaN);
        }
    }

    @Override
    public void distances(Geometry a, Geometry b, double limit) {
        boolean measured = measureInLanes(a, b);
        for (int at = 0; at < count; at++) {
            results.values[at] =
                    measured ? Math.max(results.values[at], 0) : place(a, b, at).distance(limit, solid);
        }
    }

    @Override
    public void closestPoints(Geometry a, Geometry b, double maxDistance) {
        boolean measured = measureInLanes(a, b);
        for (int at = 0; at < count; at++) {
            record(
                    at,
                    !(measured && results.values[at] > maxDistance)
                            && place(a, b, at).closestPoints(maxDistance, solid));
        }
    }

    @Override
    public void contacts(Geometry a, Geometry b, double margin) {
        boolean measured = measureInLanes(a, b);
        for (int at = 0; at < count; at++) {
            record(
                    at,
                    !(measured && results.values[at] > margin)
                            && place(a, b, at).contact(margin, solid));
        }
    }

    @Override
    public void casts(Geometry a, Geometry b, CastOptions cast) {
        for (int at = 0; at < count; at++) {
            place(a, b, at);
            engine.first.move(inputs[2][3 * at], inputs[2][3 * at + 1], 0, 0, 0);
            engine.second.move(inputs[3][3 * at], inputs[3][3 * at + 1], 0, 0, 0);
            record(at, engine.cast(cast.maxT(), cast.targetDistance(), cast.stopAtPenetration(), solid));
        }
    }

    /** Sets the values to the signed distances, one pair a lane, and returns true, if the shapes allow that. */
    private boolean measureInLanes(Geometry a, Geometry b) {
        if (!Boxes.fit(a, b)) {
            return false;
        }
        boxes.distances((Convex2) a, rows[0], (Convex2) b, rows[1], count, results.values);
        return true;
    }

    private PairEngine2 place(Geometry a, Geometry b, int at) {
        place(engine.first, (Geometry2) a, rows[0], at);
        place(engine.second, (Geometry2) b, rows[1], at);
        return engine;
    }

    private static void place(Mover mover, Geometry2 shape, double[] poses, int at) {
        mover.place(shape, poses[Boxes.X + at], poses[Boxes.Y + at], poses[Boxes.COS + at], poses[Boxes.SIN + at]);
    }

    @SuppressWarnings("EnumOrdinal") // Batches report the ordinal.
    private void record(int at, boolean isFound) {
        if (!isFound) {
            results.setNone(at, Double.POSITIVE_INFINITY);
            return;
        }
        Witness found = engine.result;
        results.values[at] = found.value;
        Triples.set(results.points1, 3 * at, found.x1, found.y1, 0);
        Triples.set(results.points2, 3 * at, found.x2, found.y2, 0);
        Triples.set(results.normals, 3 * at, found.nx, found.ny, 0);
        results.parts1[at] = found.part1;
        results.parts2[at] = found.part2;
        results.statuses[at] = found.status.ordinal();
    }
}
