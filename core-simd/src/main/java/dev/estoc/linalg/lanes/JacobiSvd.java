// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.ACROSS;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.C;
import static dev.estoc.linalg.lanes.Slots.D;
import static dev.estoc.linalg.lanes.Slots.DOWN;
import static dev.estoc.linalg.lanes.Slots.E;
import static dev.estoc.linalg.lanes.Slots.entry;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Singular values and vectors of 2x2 and 3x3 matrices by Hestenes' one-sided Jacobi method, which turns pairs of
 * columns until all are orthogonal. It never forms the whole of AᵀA, so small values keep their digits. A 2x2 matrix is
 * given a third row of zeros.
 */
final class JacobiSvd {
    private static final int PRODUCT = Jacobi.SPARE;

    /** A column of a scaled matrix that is shorter than this may have any direction. */
    private static final double NEGLIGIBLE = Real.EPSILON / 4;

    private JacobiSvd() {}

    /** Factors A into U in B, the falling values in the first column of D, and V in C, which is a rotation. */
    static void decompose(double[] w, int count, int size) {
        Jacobi.normalize(w, count, size, false);
        if (size == 2) {
            Strips.fill(w, count, entry(A, 2, 0), 0);
            Strips.fill(w, count, entry(A, 2, 1), 0);
        }
        Strips.identity(w, count, C, size);
        int pairs = size == 2 ? 1 : 3;
        int settled = 0;
        for (int step = 0; settled < pairs && step < pairs * Jacobi.MOST_SWEEPS; step++) {
            int p = Jacobi.first(step % pairs);
            int q = Jacobi.second(step % pairs);
            measure(w, count, entry(A, 0, p), entry(A, 0, q), entry(D, p, 0), entry(D, q, 0));
            settled++;
            if (Jacobi.chooseTurn(w, count, entry(D, p, 0), entry(D, q, 0), PRODUCT)) {
                turn(w, count, p, q);
                settled = 0;
            }
        }
        for (int pair = 0; pair < pairs; pair++) {
            int p = Jacobi.first(pair);
            int q = Jacobi.second(pair);
            Jacobi.order(w, count, entry(D, q, 0), entry(D, p, 0));
            turn(w, count, p, q);
        }
        for (int k = 0; k < size; k++) {
            Strips.squareRoot(w, count, entry(D, k, 0));
        }
        firstLeftVector(w, count);
        secondLeftVector(w, count);
        if (size == 3) {
            thirdLeftVector(w, count);
        }
        Jacobi.restore(w, count, size, D);
    }

    /** Replaces A by U Vᵀ, and sets E to V Σ Vᵀ. */
    static void polar(double[] w, int count, int size) {
        decompose(w, count, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                Products.dot(w, count, entry(A, row, column), entry(B, row, 0), entry(C, column, 0), ACROSS, size);
            }
            for (int k = 0; k < size; k++) {
                Strips.multiply(w, count, entry(B, row, k), entry(C, row, k), entry(D, k, 0));
            }
            for (int column = 0; column <= row; column++) {
                Products.dot(w, count, entry(E, row, column), entry(B, row, 0), entry(C, column, 0), ACROSS, size);
                Strips.copy(w, count, entry(E, column, row), entry(E, row, column));
            }
        }
    }

    private static void turn(double[] w, int count, int p, int q) {
        Jacobi.turnColumns(w, count, A, p, q);
        Jacobi.turnColumns(w, count, C, p, q);
    }

    /** Finds the squares of two columns, and their {@link #PRODUCT}. */
    private static void measure(double[] w, int count, int a, int b, int squareA, int squareB) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector ax = DoubleVector.fromArray(DOUBLES, w, a + i);
            DoubleVector ay = DoubleVector.fromArray(DOUBLES, w, a + DOWN + i);
            DoubleVector az = DoubleVector.fromArray(DOUBLES, w, a + 2 * DOWN + i);
            DoubleVector bx = DoubleVector.fromArray(DOUBLES, w, b + i);
            DoubleVector by = DoubleVector.fromArray(DOUBLES, w, b + DOWN + i);
            DoubleVector bz = DoubleVector.fromArray(DOUBLES, w, b + 2 * DOWN + i);
            ax.fma(ax, ay.fma(ay, az.mul(az))).intoArray(w, squareA + i);
            bx.fma(bx, by.fma(by, bz.mul(bz))).intoArray(w, squareB + i);
            ax.fma(bx, ay.fma(by, az.mul(bz))).intoArray(w, PRODUCT + i);
        }
    }

    /** The direction of the longest column, or the x axis for the zero matrix. */
    private static void firstLeftVector(double[] w, int count) {
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector length = DoubleVector.fromArray(DOUBLES, w, D + i);
            VectorMask<Double> isZero = length.eq(0);
            DoubleVector factor = one.div(length.blend(one, isZero));
            DoubleVector.fromArray(DOUBLES, w, A + i)
                    .blend(one, isZero)
                    .mul(factor)
                    .intoArray(w, B + i);
            DoubleVector.fromArray(DOUBLES, w, A + DOWN + i).mul(factor).intoArray(w, B + DOWN + i);
            DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + i).mul(factor).intoArray(w, B + 2 * DOWN + i);
        }
    }

    /** The direction of the next column, or one square to the first, which for 2x2 is a quarter turn in the plane. */
    private static void secondLeftVector(double[] w, int count) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector ux = DoubleVector.fromArray(DOUBLES, w, B + i);
            DoubleVector uy = DoubleVector.fromArray(DOUBLES, w, B + DOWN + i);
            DoubleVector uz = DoubleVector.fromArray(DOUBLES, w, B + 2 * DOWN + i);
            VectorMask<Double> steep = ux.abs().lt(uz.abs());
            VectorMask<Double> free =
                    DoubleVector.fromArray(DOUBLES, w, D + DOWN + i).lt(NEGLIGIBLE);
            DoubleVector x = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + i)
                    .blend(zero.sub(uy).blend(zero, steep), free);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + DOWN + i)
                    .blend(ux.blend(zero.sub(uz), steep), free);
            DoubleVector z = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + 2 * DOWN + i)
                    .blend(zero.blend(uy, steep), free);
            DoubleVector factor = DoubleVector.broadcast(DOUBLES, 1)
                    .div(x.fma(x, y.fma(y, z.mul(z))).sqrt());
            x.mul(factor).intoArray(w, B + ACROSS + i);
            y.mul(factor).intoArray(w, B + ACROSS + DOWN + i);
            z.mul(factor).intoArray(w, B + ACROSS + 2 * DOWN + i);
        }
    }

    /** The cross product of the other two, reversed if the last column points against it. */
    private static void thirdLeftVector(double[] w, int count) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector ax = DoubleVector.fromArray(DOUBLES, w, B + i);
            DoubleVector ay = DoubleVector.fromArray(DOUBLES, w, B + DOWN + i);
            DoubleVector az = DoubleVector.fromArray(DOUBLES, w, B + 2 * DOWN + i);
            DoubleVector bx = DoubleVector.fromArray(DOUBLES, w, B + ACROSS + i);
            DoubleVector by = DoubleVector.fromArray(DOUBLES, w, B + ACROSS + DOWN + i);
            DoubleVector bz = DoubleVector.fromArray(DOUBLES, w, B + ACROSS + 2 * DOWN + i);
            DoubleVector x = ay.mul(bz).sub(az.mul(by));
            DoubleVector y = az.mul(bx).sub(ax.mul(bz));
            DoubleVector z = ax.mul(by).sub(ay.mul(bx));
            DoubleVector along = x.mul(DoubleVector.fromArray(DOUBLES, w, A + 2 * ACROSS + i));
            along = y.fma(DoubleVector.fromArray(DOUBLES, w, A + 2 * ACROSS + DOWN + i), along);
            along = z.fma(DoubleVector.fromArray(DOUBLES, w, A + 2 * ACROSS + 2 * DOWN + i), along);
            DoubleVector sign = DoubleVector.broadcast(DOUBLES, 1).blend(-1, along.lt(-NEGLIGIBLE));
            x.mul(sign).intoArray(w, B + 2 * ACROSS + i);
            y.mul(sign).intoArray(w, B + 2 * ACROSS + DOWN + i);
            z.mul(sign).intoArray(w, B + 2 * ACROSS + 2 * DOWN + i);
        }
    }
}
