package dev.estoc.pair.batch;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.pair.batch.Rows.APART;
import static dev.estoc.pair.batch.Rows.BACK;
import static dev.estoc.pair.batch.Rows.CORES;
import static dev.estoc.pair.batch.Rows.MATRIX;
import static dev.estoc.pair.batch.Rows.OFFSET;
import static dev.estoc.pair.batch.Rows.ROW;
import static dev.estoc.pair.batch.Rows.SHAPE;
import static dev.estoc.pair.batch.Rows.SPARE;
import static dev.estoc.pair.batch.Rows.STEP;
import static dev.estoc.pair.batch.Rows.TURN;
import static dev.estoc.pair.batch.Rows.WINNER;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.estoc.pair.convex.BoxPair;
import dev.estoc.shape.gjk.Piece;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * Capsules and cuboids against each other, one pair a lane: the candidates of {@link BoxPair}, a kernel call each, with
 * its roundings. A kernel serves either box, since the rows and columns of the rotation can trade places.
 */
final class BoxLanes {
    /** The nearest corner's squared distance, with its number in the low bits. */
    private static final int NEAREST = SPARE;

    /** Three rows: the direction to that corner. */
    private static final int TOWARD = SPARE + ROW;

    /** Three rows: the same in the corner's own box's space. */
    private static final int TOWARD_BACK = SPARE + 4 * ROW;

    private static final long ONE = Double.doubleToRawLongBits(1.0);

    /** A small number in the low bits of this is that much more. */
    private static final double WHOLE = 0x1p52;

    private BoxLanes() {}

    /** Sets the cores' distances and the winning candidates. */
    static void measure(Rows rows, Piece a, Piece b, int count) {
        double[] r = rows.numbers;
        rows.setMatrix(0, count);
        rows.setMatrix(1, count);
        rows.subtract(0, APART, count);
        rows.turn(MATRIX, true, APART, OFFSET, ROW, count);
        for (int column = 0; column < 3 * ROW; column += ROW) {
            rows.turn(MATRIX, true, SHAPE + MATRIX + column, TURN + column, 3 * ROW, count);
        }
        rows.turn(TURN, true, OFFSET, BACK, ROW, count);
        negate(r, count);
        Arrays.fill(r, CORES, CORES + ROW, Double.NEGATIVE_INFINITY);
        double bias = BoxPair.bias(a, b);
        for (int axis = 0; axis < 3; axis++) {
            face(r, OFFSET + axis * ROW, TURN + 3 * axis * ROW, ROW, half(a, axis), b, axis, bias, count);
        }
        for (int axis = 0; axis < 3; axis++) {
            int candidate = BoxPair.SECOND_FACE + axis;
            face(r, BACK + axis * ROW, TURN + axis * ROW, 3 * ROW, half(b, axis), a, candidate, bias, count);
        }
        for (int edges = 0; edges < 9; edges++) {
            if (half(a, edges / 3) > 0 && half(b, edges % 3) > 0) {
                edge(r, a, edges / 3, b, edges % 3, bias, count);
            }
        }
        corners(rows, a, b, false, bias, count);
        corners(rows, b, a, true, bias, count);
    }

    private static double half(Piece box, int axis) {
        return axis == 0 ? box.x : axis == 1 ? box.y : box.z;
    }

    private static void negate(double[] r, int count) {
        for (int axis = BACK; axis < BACK + 3 * ROW; axis += ROW) {
            for (int at = axis; at < axis + count; at += STEP) {
                fromArray(DOUBLES, r, at).neg().intoArray(r, at);
            }
        }
    }

    private static void face(
            double[] r, int offset, int m, int column, double own, Piece other, int candidate, double bias, int count) {
        DoubleVector x = broadcast(DOUBLES, other.x);
        DoubleVector y = broadcast(DOUBLES, other.y);
        DoubleVector z = broadcast(DOUBLES, other.z);
        for (int at = 0; at < count; at += STEP) {
            DoubleVector width =
                    z.fma(fromArray(DOUBLES, r, at + m + 2 * column).abs(), broadcast(DOUBLES, own));
            width = y.fma(fromArray(DOUBLES, r, at + m + column).abs(), width);
            width = x.fma(fromArray(DOUBLES, r, at + m).abs(), width);
            DoubleVector gap = fromArray(DOUBLES, r, at + offset).abs().sub(width);
            DoubleVector best = fromArray(DOUBLES, r, at + CORES);
            VectorMask<Double> wins = gap.sub(bias).compare(GT, best);
            best.blend(gap, wins).intoArray(r, at + CORES);
            fromArray(DOUBLES, r, at + WINNER).blend((double) candidate, wins).intoArray(r, at + WINNER);
        }
    }

    /** The first box's other axes are p and q, and the second's k and l. */
    private static void edge(double[] r, Piece a, int i, Piece b, int j, double bias, int count) {
        int p = (i + 1) % 3 * ROW;
        int q = (i + 2) % 3 * ROW;
        int own = TURN + j * ROW;
        int k = TURN + (j + 1) % 3 * ROW;
        int l = TURN + (j + 2) % 3 * ROW;
        double halfP = half(a, (i + 1) % 3);
        double halfQ = half(a, (i + 2) % 3);
        double halfK = half(b, (j + 1) % 3);
        double halfL = half(b, (j + 2) % 3);
        double candidate = BoxPair.EDGES + 3 * i + j;
        for (int at = 0; at < count; at += STEP) {
            DoubleVector u = fromArray(DOUBLES, r, at + own + 3 * p);
            DoubleVector v = fromArray(DOUBLES, r, at + own + 3 * q);
            DoubleVector acrossK =
                    u.mul(fromArray(DOUBLES, r, at + k + 3 * q)).sub(v.mul(fromArray(DOUBLES, r, at + k + 3 * p)));
            DoubleVector acrossL =
                    u.mul(fromArray(DOUBLES, r, at + l + 3 * q)).sub(v.mul(fromArray(DOUBLES, r, at + l + 3 * p)));
            DoubleVector along =
                    u.mul(fromArray(DOUBLES, r, at + OFFSET + q)).sub(v.mul(fromArray(DOUBLES, r, at + OFFSET + p)));
            DoubleVector width =
                    broadcast(DOUBLES, halfK).fma(acrossK.abs(), acrossL.abs().mul(halfL));
            width = broadcast(DOUBLES, halfP)
                    .fma(v.abs(), broadcast(DOUBLES, halfQ).fma(u.abs(), width));
            DoubleVector squared = u.fma(u, v.mul(v));
            DoubleVector gap = along.abs().sub(width).div(squared.sqrt());
            DoubleVector best = fromArray(DOUBLES, r, at + CORES);
            VectorMask<Double> wins = gap.sub(bias).compare(GT, best).and(squared.compare(GT, BoxPair.PARALLEL));
            best.blend(gap, wins).intoArray(r, at + CORES);
            fromArray(DOUBLES, r, at + WINNER).blend(candidate, wins).intoArray(r, at + WINNER);
        }
    }

    /** The direction from one box to the other's nearest corner. If {@code inverse}, the box is the second shape. */
    private static void corners(Rows rows, Piece box, Piece other, boolean inverse, double bias, int count) {
        double[] r = rows.numbers;
        int offset = inverse ? BACK : OFFSET;
        int row = inverse ? ROW : 3 * ROW;
        int column = inverse ? 3 * ROW : ROW;
        nearestCorners(r, offset, row, column, box, other, count);
        for (int axis = 0; axis < 3; axis++) {
            toward(r, offset + axis * ROW, TURN + axis * row, column, half(box, axis), other, axis * ROW, count);
        }
        rows.turn(TURN, !inverse, TOWARD, TOWARD_BACK, ROW, count);
        offerCorners(r, offset, box, other, inverse ? BoxPair.FIRST_CORNER : BoxPair.SECOND_CORNER, bias, count);
    }

    private static void nearestCorners(double[] r, int offset, int row, int column, Piece box, Piece other, int count) {
        Arrays.fill(r, NEAREST, NEAREST + ROW, Double.POSITIVE_INFINITY);
        for (int corner = other.axes; ; corner = (corner - 1) & other.axes) {
            double x = (corner & 1) == 0 ? other.x : -other.x;
            double y = (corner & 2) == 0 ? other.y : -other.y;
            double z = (corner & 4) == 0 ? other.z : -other.z;
            corner(r, offset, row, column, box, x, y, z, corner, count);
            if (corner == 0) {
                return;
            }
        }
    }

    private static void corner(
            double[] r,
            int offset,
            int row,
            int column,
            Piece box,
            double cx,
            double cy,
            double cz,
            long corner,
            int count) {
        DoubleVector bx = broadcast(DOUBLES, cx);
        DoubleVector by = broadcast(DOUBLES, cy);
        DoubleVector bz = broadcast(DOUBLES, cz);
        double halfX = box.x;
        double halfY = box.y;
        double halfZ = box.z;
        for (int at = 0; at < count; at += STEP) {
            int m = at + TURN;
            DoubleVector x = fromArray(DOUBLES, r, m + 2 * column).fma(bz, fromArray(DOUBLES, r, at + offset));
            x = fromArray(DOUBLES, r, m)
                    .fma(bx, fromArray(DOUBLES, r, m + column).fma(by, x))
                    .abs()
                    .sub(halfX);
            m += row;
            DoubleVector y = fromArray(DOUBLES, r, m + 2 * column).fma(bz, fromArray(DOUBLES, r, at + offset + ROW));
            y = fromArray(DOUBLES, r, m)
                    .fma(bx, fromArray(DOUBLES, r, m + column).fma(by, y))
                    .abs()
                    .sub(halfY);
            m += row;
            DoubleVector z =
                    fromArray(DOUBLES, r, m + 2 * column).fma(bz, fromArray(DOUBLES, r, at + offset + 2 * ROW));
            z = fromArray(DOUBLES, r, m)
                    .fma(bx, fromArray(DOUBLES, r, m + column).fma(by, z))
                    .abs()
                    .sub(halfZ);
            x = x.add(x.abs());
            y = y.add(y.abs());
            z = z.add(z.abs());
            DoubleVector key = x.fma(x, y.fma(y, z.mul(z)))
                    .reinterpretAsLongs()
                    .and(~7L)
                    .or(corner)
                    .reinterpretAsDoubles();
            DoubleVector least = fromArray(DOUBLES, r, at + NEAREST);
            least.blend(key, key.compare(LT, least)).intoArray(r, at + NEAREST);
        }
    }

    /** One coordinate of the direction. */
    private static void toward(
            double[] r, int offset, int m, int column, double half, Piece other, int into, int count) {
        long halfX = Double.doubleToRawLongBits(other.x);
        long halfY = Double.doubleToRawLongBits(other.y);
        long halfZ = Double.doubleToRawLongBits(other.z);
        for (int at = 0; at < count; at += STEP) {
            LongVector key = fromArray(DOUBLES, r, at + NEAREST).reinterpretAsLongs();
            DoubleVector x = key.lanewise(LSHL, 63).or(halfX).reinterpretAsDoubles();
            DoubleVector y = key.and(2).lanewise(LSHL, 62).or(halfY).reinterpretAsDoubles();
            DoubleVector z = key.and(4).lanewise(LSHL, 61).or(halfZ).reinterpretAsDoubles();
            DoubleVector p = fromArray(DOUBLES, r, at + m + 2 * column).fma(z, fromArray(DOUBLES, r, at + offset));
            p = fromArray(DOUBLES, r, at + m)
                    .fma(x, fromArray(DOUBLES, r, at + m + column).fma(y, p));
            DoubleVector over = p.abs().sub(half);
            DoubleVector sign =
                    p.reinterpretAsLongs().and(Long.MIN_VALUE).or(ONE).reinterpretAsDoubles();
            over.add(over.abs()).mul(sign).intoArray(r, at + TOWARD + into);
        }
    }

    private static void offerCorners(
            double[] r, int offset, Piece box, Piece other, long first, double bias, int count) {
        for (int at = 0; at < count; at += STEP) {
            DoubleVector x = fromArray(DOUBLES, r, at + TOWARD);
            DoubleVector y = fromArray(DOUBLES, r, at + TOWARD + ROW);
            DoubleVector z = fromArray(DOUBLES, r, at + TOWARD + 2 * ROW);
            DoubleVector own = x.abs()
                    .fma(
                            broadcast(DOUBLES, box.x),
                            y.abs().fma(broadcast(DOUBLES, box.y), z.abs().mul(box.z)));
            DoubleVector width =
                    fromArray(DOUBLES, r, at + TOWARD_BACK + 2 * ROW).abs().mul(other.z);
            width = fromArray(DOUBLES, r, at + TOWARD_BACK + ROW).abs().fma(broadcast(DOUBLES, other.y), width);
            width = fromArray(DOUBLES, r, at + TOWARD_BACK).abs().fma(broadcast(DOUBLES, other.x), width);
            DoubleVector along = fromArray(DOUBLES, r, at + offset + 2 * ROW).mul(z);
            along = fromArray(DOUBLES, r, at + offset)
                    .fma(x, fromArray(DOUBLES, r, at + offset + ROW).fma(y, along));
            DoubleVector squared = x.fma(x, y.fma(y, z.mul(z)));
            DoubleVector gap = along.sub(own.add(width)).div(squared.sqrt());
            DoubleVector best = fromArray(DOUBLES, r, at + CORES);
            VectorMask<Double> wins = gap.sub(bias)
                    .compare(GT, best)
                    .and(best.compare(GT, 0.0))
                    .and(squared.compare(GT, BoxPair.NO_LENGTH));
            DoubleVector candidate = fromArray(DOUBLES, r, at + NEAREST)
                    .reinterpretAsLongs()
                    .and(7)
                    .or(Double.doubleToRawLongBits(WHOLE) | first)
                    .reinterpretAsDoubles()
                    .sub(WHOLE);
            best.blend(gap, wins).intoArray(r, at + CORES);
            fromArray(DOUBLES, r, at + WINNER).blend(candidate, wins).intoArray(r, at + WINNER);
        }
    }
}
