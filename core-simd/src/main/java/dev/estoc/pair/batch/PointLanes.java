package dev.estoc.pair.batch;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.pair.batch.Rows.APART;
import static dev.estoc.pair.batch.Rows.CORES;
import static dev.estoc.pair.batch.Rows.MATRIX;
import static dev.estoc.pair.batch.Rows.OFFSET;
import static dev.estoc.pair.batch.Rows.ROW;
import static dev.estoc.pair.batch.Rows.SHAPE;
import static dev.estoc.pair.batch.Rows.SPARE;
import static dev.estoc.pair.batch.Rows.STEP;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.estoc.pair.convex.BoxPair;
import dev.estoc.shape.gjk.Piece;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** A ball against a ball, a capsule or a cuboid, one pair a lane. It rounds as {@code ConvexPair} does for a point and a box. */
final class PointLanes {
    /** Three rows each: the normal and the witness in the box's space, and then turned into the world's. */
    private static final int NORMAL = SPARE;

    private static final int WITNESS = SPARE + 3 * ROW;
    private static final int WORLD = 6 * ROW;

    /** 0 if the point is outside the box, and otherwise 1 more than the axis of the nearest face. */
    private static final int FACE = Rows.WINNER;

    private PointLanes() {}

    /** Sets the cores' distances. The box is shape 0 or 1, and the point is the other. */
    static void measure(Rows rows, Piece box, int shape, int count) {
        rows.subtract(shape, box.isPoint() ? OFFSET : APART, count);
        if (!box.isPoint()) {
            rows.setMatrix(shape, count);
            rows.turn(shape * SHAPE + MATRIX, true, APART, OFFSET, ROW, count);
        }
        distances(rows.numbers, box.x, box.y, box.z, count);
    }

    private static void distances(double[] r, double halfX, double halfY, double halfZ, int count) {
        for (int at = 0; at < count; at += STEP) {
            DoubleVector overX = fromArray(DOUBLES, r, at + OFFSET).abs().sub(halfX);
            DoubleVector overY = fromArray(DOUBLES, r, at + OFFSET + ROW).abs().sub(halfY);
            DoubleVector overZ =
                    fromArray(DOUBLES, r, at + OFFSET + 2 * ROW).abs().sub(halfZ);
            DoubleVector x = overX.add(overX.abs()).mul(0.5);
            DoubleVector y = overY.add(overY.abs()).mul(0.5);
            DoubleVector z = overZ.add(overZ.abs()).mul(0.5);
            DoubleVector squared = x.fma(x, y.fma(y, z.mul(z)));
            VectorMask<Double> second = overY.compare(GT, overX);
            DoubleVector most = overX.blend(overY, second);
            VectorMask<Double> third = overZ.compare(GT, most);
            VectorMask<Double> outside = squared.compare(GT, BoxPair.NO_LENGTH);
            most.blend(overZ, third).blend(squared.sqrt(), outside).intoArray(r, at + CORES);
            broadcast(DOUBLES, 1.0)
                    .blend(2.0, second)
                    .blend(3.0, third)
                    .blend(0.0, outside)
                    .intoArray(r, at + FACE);
        }
    }

    /** Writes the points and normals, once the results have their distances. */
    static void describe(Rows rows, Piece box, int shape, int count, TileResults results) {
        double[] r = rows.numbers;
        locate(r, 0, box.x, count);
        locate(r, 1, box.y, count);
        locate(r, 2, box.z, count);
        int world = box.isPoint() ? 0 : WORLD;
        if (!box.isPoint()) {
            rows.turn(shape * SHAPE + MATRIX, false, NORMAL, NORMAL + WORLD, ROW, count);
            rows.turn(shape * SHAPE + MATRIX, false, WITNESS, WITNESS + WORLD, ROW, count);
        }
        for (int axis = 0; axis < 3 * ROW; axis += ROW) {
            place(r, axis + world, shape * SHAPE + axis, axis, box.radius, 1 - 2 * shape, results.values, count);
        }
        interleave(r, NORMAL, results.normals, count);
        interleave(r, WITNESS, shape == 0 ? results.points1 : results.points2, count);
        interleave(r, APART, shape == 0 ? results.points2 : results.points1, count);
    }

    /** One coordinate of the normal and the witness. */
    private static void locate(double[] r, int axis, double half, int count) {
        int row = axis * ROW;
        for (int at = 0; at < count; at += STEP) {
            DoubleVector p = fromArray(DOUBLES, r, at + row + OFFSET);
            DoubleVector face = fromArray(DOUBLES, r, at + FACE);
            DoubleVector cores = fromArray(DOUBLES, r, at + CORES);
            DoubleVector sign = p.reinterpretAsLongs()
                    .and(Long.MIN_VALUE)
                    .or(Double.doubleToRawLongBits(1.0))
                    .reinterpretAsDoubles();
            DoubleVector over = p.abs().sub(half);
            DoubleVector out = over.add(over.abs()).mul(0.5).mul(sign);
            DoubleVector across = broadcast(DOUBLES, 0.0).blend(sign, face.compare(EQ, axis + 1.0));
            VectorMask<Double> outside = face.compare(EQ, 0.0);
            across.blend(out.div(cores), outside).intoArray(r, at + row + NORMAL);
            p.sub(cores.mul(across).blend(out, outside)).intoArray(r, at + row + WITNESS);
        }
    }

    /** One coordinate of the results: the normal, the box's point, and in the rows of the offset, the ball's. */
    private static void place(
            double[] r, int from, int position, int into, double radius, double sign, double[] distances, int count) {
        for (int at = 0; at < count; at += STEP) {
            DoubleVector distance = fromArray(DOUBLES, distances, at);
            DoubleVector normal = fromArray(DOUBLES, r, at + from + NORMAL);
            DoubleVector first = broadcast(DOUBLES, radius)
                    .fma(normal, fromArray(DOUBLES, r, at + from + WITNESS))
                    .add(fromArray(DOUBLES, r, at + position));
            VectorMask<Double> none = distance.compare(EQ, Double.POSITIVE_INFINITY);
            normal.mul(sign).add(0.0).blend(Double.NaN, none).intoArray(r, at + into + NORMAL);
            first.add(0.0).blend(Double.NaN, none).intoArray(r, at + into + WITNESS);
            distance.fma(normal, first).add(0.0).blend(Double.NaN, none).intoArray(r, at + into + APART);
        }
    }

    private static void interleave(double[] r, int from, double[] into, int count) {
        for (int at = 0; at < count; at++) {
            into[3 * at] = r[from + at];
            into[3 * at + 1] = r[from + ROW + at];
            into[3 * at + 2] = r[from + 2 * ROW + at];
        }
    }
}
