// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.ACROSS;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.D;
import static dev.estoc.linalg.lanes.Slots.DOWN;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * The closed forms for 2x2 and 3x3: from A, the determinant in D and the inverse in B.
 *
 * <p>Each ab - cd is found to two roundings, whatever cancels, by Kahan's algorithm (Jeannerod, Louvet and Muller,
 * "Further analysis of Kahan's algorithm for the accurate computation of 2x2 determinants", 2013). That keeps an
 * inverse's error in proportion to the condition number, where plain cofactors would square it.
 */
final class Adjugates {
    /** One over the determinant, or NaN where the closed form is not safe. */
    static final int RECIPROCAL = Slots.SPARE;

    /** Between these bounds, on the sum of the entries' squares and on the determinant, nothing leaves the range. */
    static final double MOST_SQUARES = Math.scalb(1.0, 2 * Double.MAX_EXPONENT / 5);

    static final double LEAST_DETERMINANT = Math.scalb(1.0, -Double.MAX_EXPONENT / 2);

    /** Bounds what rounding leaves of a singular 3x3 matrix's determinant, over the sizes of two of its partial sums. */
    static final double NOISE = 4 * Real.EPSILON;

    private Adjugates() {}

    /** Returns whether every lane is safe. */
    static boolean two(double[] w, int count) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        boolean allSafe = true;
        for (int at = 0; at < count; at += Strips.STEP) {
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, A + at);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + at);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, w, A + DOWN + at);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, w, A + DOWN + ACROSS + at);
            DoubleVector rounded = b.mul(c).neg();
            DoubleVector determinant = a.fma(d, rounded).sub(b.fma(c, rounded));
            VectorMask<Double> safe = a.fma(a, b.fma(b, c.fma(c, d.mul(d))))
                    .lt(MOST_SQUARES)
                    .and(determinant.abs().compare(VectorOperators.GT, LEAST_DETERMINANT));
            DoubleVector factor = zero.broadcast(Double.NaN).blend(1, safe).div(determinant);
            allSafe &= safe.allTrue();
            determinant.intoArray(w, D + at);
            factor.intoArray(w, RECIPROCAL + at);
            d.mul(factor).intoArray(w, B + at);
            zero.sub(b).mul(factor).intoArray(w, B + ACROSS + at);
            zero.sub(c).mul(factor).intoArray(w, B + DOWN + at);
            a.mul(factor).intoArray(w, B + DOWN + ACROSS + at);
        }
        return allSafe;
    }

    /** Leaves out the inverse's last two columns. Returns whether every lane is safe. */
    static boolean startThree(double[] w, int count) {
        boolean allSafe = true;
        for (int at = 0; at < count; at += Strips.STEP) {
            DoubleVector d = DoubleVector.fromArray(DOUBLES, w, A + DOWN + at);
            DoubleVector e = DoubleVector.fromArray(DOUBLES, w, A + DOWN + ACROSS + at);
            DoubleVector f = DoubleVector.fromArray(DOUBLES, w, A + DOWN + 2 * ACROSS + at);
            DoubleVector g = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + at);
            DoubleVector h = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + ACROSS + at);
            DoubleVector i = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + 2 * ACROSS + at);
            DoubleVector squares = d.fma(d, e.fma(e, f.mul(f))).add(g.fma(g, h.fma(h, i.mul(i))));
            DoubleVector rounded = f.mul(h).neg();
            DoubleVector x = e.fma(i, rounded).sub(f.fma(h, rounded));
            rounded = d.mul(i).neg();
            DoubleVector y = f.fma(g, rounded).sub(d.fma(i, rounded));
            rounded = e.mul(g).neg();
            DoubleVector z = d.fma(h, rounded).sub(e.fma(g, rounded));
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, A + at);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + at);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, w, A + 2 * ACROSS + at);
            DoubleVector last = c.mul(z);
            DoubleVector lastTwo = b.fma(y, last);
            DoubleVector determinant = a.fma(x, lastTwo);
            determinant = determinant.blend(
                    0, determinant.abs().lt(last.abs().add(lastTwo.abs()).mul(NOISE)));
            VectorMask<Double> safe = a.fma(a, b.fma(b, c.fma(c, squares)))
                    .lt(MOST_SQUARES)
                    .and(determinant.abs().compare(VectorOperators.GT, LEAST_DETERMINANT));
            DoubleVector factor = a.broadcast(Double.NaN).blend(1, safe).div(determinant);
            allSafe &= safe.allTrue();
            determinant.intoArray(w, D + at);
            factor.intoArray(w, RECIPROCAL + at);
            x.mul(factor).intoArray(w, B + at);
            y.mul(factor).intoArray(w, B + DOWN + at);
            z.mul(factor).intoArray(w, B + 2 * DOWN + at);
        }
        return allSafe;
    }

    static void finishThree(double[] w, int count) {
        for (int at = 0; at < count; at += Strips.STEP) {
            DoubleVector factor = DoubleVector.fromArray(DOUBLES, w, RECIPROCAL + at);
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, A + at);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, A + ACROSS + at);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, w, A + 2 * ACROSS + at);
            DoubleVector g = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + at);
            DoubleVector h = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + ACROSS + at);
            DoubleVector i = DoubleVector.fromArray(DOUBLES, w, A + 2 * DOWN + 2 * ACROSS + at);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, w, A + DOWN + at);
            DoubleVector e = DoubleVector.fromArray(DOUBLES, w, A + DOWN + ACROSS + at);
            DoubleVector f = DoubleVector.fromArray(DOUBLES, w, A + DOWN + 2 * ACROSS + at);
            DoubleVector rounded = b.mul(i).neg();
            c.fma(h, rounded).sub(b.fma(i, rounded)).mul(factor).intoArray(w, B + ACROSS + at);
            rounded = c.mul(g).neg();
            a.fma(i, rounded).sub(c.fma(g, rounded)).mul(factor).intoArray(w, B + DOWN + ACROSS + at);
            rounded = a.mul(h).neg();
            b.fma(g, rounded).sub(a.fma(h, rounded)).mul(factor).intoArray(w, B + 2 * DOWN + ACROSS + at);
            rounded = c.mul(e).neg();
            b.fma(f, rounded).sub(c.fma(e, rounded)).mul(factor).intoArray(w, B + 2 * ACROSS + at);
            rounded = a.mul(f).neg();
            c.fma(d, rounded).sub(a.fma(f, rounded)).mul(factor).intoArray(w, B + DOWN + 2 * ACROSS + at);
            rounded = b.mul(d).neg();
            a.fma(e, rounded).sub(b.fma(d, rounded)).mul(factor).intoArray(w, B + 2 * DOWN + 2 * ACROSS + at);
        }
    }
}
