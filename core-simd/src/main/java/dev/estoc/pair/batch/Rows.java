package dev.estoc.pair.batch;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.pair.batch.Tile.POSE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.estoc.bvh.Frame;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.shape.gjk.Rigid;
import jdk.incubator.vector.DoubleVector;

/**
 * A tile's numbers with one pair a lane, and the kernels on poses, which round as {@link Rigid} does. Lanes past the last
 * pair hold leftovers, whose results nobody reads.
 */
final class Rows {
    static final int STEP = DOUBLES.length();

    /** The length of a row. The padding keeps rows from sharing the sets of the cache. */
    static final int ROW = Tile.SIZE + 8;

    // Each shape has a position, a quaternion and the rows of a matrix. The second's are one SHAPE further on.
    static final int POSITION = 0;
    static final int QUATERNION = 3 * ROW;
    static final int MATRIX = 7 * ROW;
    static final int SHAPE = 16 * ROW;

    /** Three rows for the second position less the first, and three for that as the first shape sees it. */
    static final int APART = 2 * SHAPE;

    static final int OFFSET = APART + 3 * ROW;
    /** Nine rows: the second shape's rotation, as the first sees it. */
    static final int TURN = OFFSET + 3 * ROW;
    /** Three rows: the first position, as the second shape sees it. */
    static final int BACK = TURN + 9 * ROW;
    /** The cores' distance, and the number of the candidate that gave it. */
    static final int CORES = BACK + 3 * ROW;

    static final int WINNER = CORES + ROW;
    /** Twelve rows that a kernel hands on to the next. */
    static final int SPARE = WINNER + ROW;

    final double[] numbers = new double[SPARE + 12 * ROW];

    /** Whether each shape's matrix is that of its quaternion. A lone pose is turned into one only once. */
    private final boolean[] turned = new boolean[2];

    /** Takes one shape's poses, and returns whether all are valid and have unit quaternions. */
    boolean load(int shape, double[] poses, int count) {
        double[] r = numbers;
        int base = shape * SHAPE;
        for (int at = 0; at < count; at++) {
            r[base + at] = poses[POSE * at];
            r[base + ROW + at] = poses[POSE * at + 1];
            r[base + 2 * ROW + at] = poses[POSE * at + 2];
            r[base + 3 * ROW + at] = poses[POSE * at + 3];
            r[base + 4 * ROW + at] = poses[POSE * at + 4];
            r[base + 5 * ROW + at] = poses[POSE * at + 5];
            r[base + 6 * ROW + at] = poses[POSE * at + 6];
        }
        turned[shape] = false;
        return areSound(base, count);
    }

    private boolean areSound(int base, int count) {
        double[] r = numbers;
        boolean sound = true;
        for (int at = base; at < base + count; at += STEP) {
            DoubleVector i = fromArray(DOUBLES, r, at + QUATERNION);
            DoubleVector j = fromArray(DOUBLES, r, at + QUATERNION + ROW);
            DoubleVector k = fromArray(DOUBLES, r, at + QUATERNION + 2 * ROW);
            DoubleVector w = fromArray(DOUBLES, r, at + QUATERNION + 3 * ROW);
            DoubleVector offset = fromArray(DOUBLES, r, at)
                    .abs()
                    .add(fromArray(DOUBLES, r, at + ROW).abs())
                    .add(fromArray(DOUBLES, r, at + 2 * ROW).abs());
            DoubleVector error =
                    i.mul(i).add(j.mul(j)).add(k.mul(k)).add(w.mul(w)).sub(1).abs();
            sound &= error.compare(LE, Tile.UNIT)
                    .and(offset.compare(LE, Frame.MAX_COORDINATE))
                    .allTrue();
        }
        return sound;
    }

    void setMatrix(int shape, int count) {
        if (turned[shape]) {
            return;
        }
        turned[shape] = true;
        double[] r = numbers;
        for (int at = shape * SHAPE; at < shape * SHAPE + count; at += STEP) {
            DoubleVector i = fromArray(DOUBLES, r, at + QUATERNION);
            DoubleVector j = fromArray(DOUBLES, r, at + QUATERNION + ROW);
            DoubleVector k = fromArray(DOUBLES, r, at + QUATERNION + 2 * ROW);
            DoubleVector w = fromArray(DOUBLES, r, at + QUATERNION + 3 * ROW);
            DoubleVector one = broadcast(DOUBLES, 1.0);
            DoubleVector i2 = i.add(i);
            DoubleVector j2 = j.add(j);
            DoubleVector k2 = k.add(k);
            one.sub(j.mul(j2).add(k.mul(k2))).intoArray(r, at + MATRIX);
            i.mul(j2).sub(w.mul(k2)).intoArray(r, at + MATRIX + ROW);
            i.mul(k2).add(w.mul(j2)).intoArray(r, at + MATRIX + 2 * ROW);
            i.mul(j2).add(w.mul(k2)).intoArray(r, at + MATRIX + 3 * ROW);
            one.sub(i.mul(i2).add(k.mul(k2))).intoArray(r, at + MATRIX + 4 * ROW);
            j.mul(k2).sub(w.mul(i2)).intoArray(r, at + MATRIX + 5 * ROW);
            i.mul(k2).sub(w.mul(j2)).intoArray(r, at + MATRIX + 6 * ROW);
            j.mul(k2).add(w.mul(i2)).intoArray(r, at + MATRIX + 7 * ROW);
            one.sub(i.mul(i2).add(j.mul(j2))).intoArray(r, at + MATRIX + 8 * ROW);
        }
    }

    /** Sets three rows to the other shape's position less this one's. */
    void subtract(int shape, int into, int count) {
        double[] r = numbers;
        for (int axis = 0; axis < 3 * ROW; axis += ROW) {
            for (int at = axis; at < axis + count; at += STEP) {
                fromArray(DOUBLES, r, at + (1 - shape) * SHAPE)
                        .sub(fromArray(DOUBLES, r, at + shape * SHAPE))
                        .intoArray(r, at + into);
            }
        }
    }

    /** Multiplies vectors by matrices. Both vectors have their coordinates one stride apart. */
    void turn(int matrix, boolean inverse, int from, int into, int stride, int count) {
        double[] r = numbers;
        int row = inverse ? ROW : 3 * ROW;
        int column = inverse ? 3 * ROW : ROW;
        for (int axis = 0; axis < 3; axis++) {
            int m = matrix + axis * row;
            int to = into + axis * stride;
            for (int at = 0; at < count; at += STEP) {
                DoubleVector z =
                        fromArray(DOUBLES, r, at + m + 2 * column).mul(fromArray(DOUBLES, r, at + from + 2 * stride));
                DoubleVector y =
                        fromArray(DOUBLES, r, at + m + column).fma(fromArray(DOUBLES, r, at + from + stride), z);
                fromArray(DOUBLES, r, at + m)
                        .fma(fromArray(DOUBLES, r, at + from), y)
                        .intoArray(r, at + to);
            }
        }
    }

    void storeDistances(double radii, int count, double[] into) {
        double[] r = numbers;
        for (int at = 0; at < count; at += STEP) {
            DoubleVector distance = fromArray(DOUBLES, r, at + CORES).sub(radii);
            broadcast(DOUBLES, 0.0).blend(distance, distance.compare(GT, 0)).intoArray(into, at);
        }
    }

    /** Writes the distances and the parts. */
    void storeContacts(double radii, double margin, int count, TileResults results) {
        double[] r = numbers;
        double[] values = results.values;
        for (int at = 0; at < count; at += STEP) {
            DoubleVector distance = fromArray(DOUBLES, r, at + CORES).sub(radii).add(0.0);
            distance.blend(Double.POSITIVE_INFINITY, distance.compare(GT, margin))
                    .intoArray(values, at);
        }
        storeParts(values, count, results.parts1, results.parts2);
    }

    private static void storeParts(double[] values, int count, int[] parts1, int[] parts2) {
        for (int at = 0; at < count; at++) {
            // Only infinity has an exponent of all ones, which carries into the sign.
            parts1[at] = (int) (((Double.doubleToRawLongBits(values[at]) & Long.MAX_VALUE) + (1L << 52)) >> 63);
        }
        System.arraycopy(parts1, 0, parts2, 0, count);
    }

    /** Hands one lane of {@link BoxLanes#measure} over to the scalar code. */
    void resume(int at, ConvexPair pair) {
        set(pair.frame, MATRIX + at, POSITION + at);
        set(pair.relative, TURN + at, OFFSET + at);
        pair.resume(numbers[CORES + at], (int) numbers[WINNER + at]);
    }

    private void set(Rigid pose, int m, int position) {
        double[] r = numbers;
        pose.setPosition(r[position], r[position + ROW], r[position + 2 * ROW]);
        pose.setRows(
                r[m],
                r[m + ROW],
                r[m + 2 * ROW],
                r[m + 3 * ROW],
                r[m + 4 * ROW],
                r[m + 5 * ROW],
                r[m + 6 * ROW],
                r[m + 7 * ROW],
                r[m + 8 * ROW]);
    }
}
