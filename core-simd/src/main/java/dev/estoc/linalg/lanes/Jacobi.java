// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.DOWN;
import static dev.estoc.linalg.lanes.Slots.entry;

import dev.estoc.linalg.kernel.Real;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The steps that Jacobi's methods share (Golub and Van Loan, "Matrix Computations", 8.5 and 8.6.3). All lanes go on
 * until the last has settled, but a settled one turns by exactly nothing, so no answer depends on its neighbours.
 */
final class Jacobi {
    /** Convergence is quadratic, and takes about five sweeps. */
    static final int MOST_SWEEPS = 24;

    /** The off-diagonal entry that the turn removes, or zero where it is negligible. */
    static final int COUPLING = Slots.SPARE;

    static final int TANGENT = Slots.SPARE + Slots.ACROSS;
    private static final int COSINE = Slots.SPARE + 2 * Slots.ACROSS;
    private static final int SINE = Slots.SPARE + 3 * Slots.ACROSS;

    /** The power of two by which the matrix was divided. */
    private static final int SCALE = Slots.SPARE + 4 * Slots.ACROSS;

    private static final int BOOST = Slots.SPARE + 5 * Slots.ACROSS;
    private static final int SHRINK = Slots.SPARE + 6 * Slots.ACROSS;

    /** The first spare strip that is left. */
    static final int SPARE = Slots.SPARE + 7 * Slots.ACROSS;

    /** The square of a coupling that is only rounding, over the product of its diagonal entries. */
    private static final double RELATIVE_NOISE = 4 * Real.EPSILON * Real.EPSILON;

    /** The square of a coupling so small that to ignore it changes a matrix of size 1 by under ε / 4. */
    private static final double ABSOLUTE_NOISE = Math.pow(Real.EPSILON, 4) / 256;

    private Jacobi() {}

    /** Scales A exactly, so that its largest entry is from 1 to 2, and fails it if it is not finite. */
    static void normalize(double[] w, int count, int size, boolean lowerOnly) {
        Strips.fill(w, count, SCALE, 0);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < (lowerOnly ? row + 1 : size); column++) {
                measure(w, count, entry(A, row, column));
            }
        }
        chooseScale(w, count);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < (lowerOnly ? row + 1 : size); column++) {
                shrink(w, count, entry(A, row, column));
            }
        }
    }

    /** Undoes the scaling for the values in the first column of a slot, and fails those that overflow. */
    static void restore(double[] w, int count, int size, int values) {
        for (int row = 0; row < size; row++) {
            Strips.multiply(w, count, entry(values, row, 0), entry(values, row, 0), SCALE);
        }
        Strips.requireFinite(w, count, values, size, 1);
    }

    private static void measure(double[] w, int count, int strip) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector size = DoubleVector.fromArray(DOUBLES, w, strip + i).abs();
            DoubleVector most = DoubleVector.fromArray(DOUBLES, w, SCALE + i);
            // The last term keeps a NaN, and makes one of an infinity.
            most.blend(size, most.lt(size)).add(size.sub(size)).intoArray(w, SCALE + i);
        }
    }

    /** A subnormal number has no exponent to read, and no finite reciprocal, so it is first boosted. */
    private static void chooseScale(double[] w, int count) {
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1);
        var exponentBits =
                DoubleVector.broadcast(DOUBLES, Double.POSITIVE_INFINITY).viewAsIntegralLanes();
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector most = DoubleVector.fromArray(DOUBLES, w, SCALE + i);
            most = most.blend(one, most.eq(0));
            DoubleVector boost = one.blend(1 / Real.EPSILON, most.lt(Double.MIN_NORMAL));
            DoubleVector power =
                    most.mul(boost).viewAsIntegralLanes().and(exponentBits).viewAsFloatingLanes();
            boost.intoArray(w, BOOST + i);
            one.div(power).intoArray(w, SHRINK + i);
            power.div(boost).intoArray(w, SCALE + i);
        }
    }

    private static void shrink(double[] w, int count, int strip) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector.fromArray(DOUBLES, w, strip + i)
                    .mul(DoubleVector.fromArray(DOUBLES, w, BOOST + i))
                    .fma(DoubleVector.fromArray(DOUBLES, w, SHRINK + i), DoubleVector.zero(DOUBLES))
                    .intoArray(w, strip + i);
        }
    }

    /** Chooses the turn that makes a symmetric 2x2 matrix diagonal. Returns false if no lane needs one. */
    static boolean chooseTurn(double[] w, int count, int first, int second, int coupling) {
        if (!findCouplings(w, count, first, second, coupling)) {
            return false;
        }
        findTangents(w, count, first, second);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector tangent = DoubleVector.fromArray(DOUBLES, w, TANGENT + i);
            DoubleVector cosine = one.div(tangent.fma(tangent, one).sqrt());
            cosine.intoArray(w, COSINE + i);
            cosine.mul(tangent).intoArray(w, SINE + i);
        }
        return true;
    }

    private static boolean findCouplings(double[] w, int count, int first, int second, int coupling) {
        boolean any = false;
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector value = DoubleVector.fromArray(DOUBLES, w, coupling + i);
            DoubleVector noise = DoubleVector.fromArray(DOUBLES, w, first + i)
                    .mul(DoubleVector.fromArray(DOUBLES, w, second + i))
                    .abs()
                    .fma(RELATIVE_NOISE, ABSOLUTE_NOISE);
            VectorMask<Double> matters = noise.lt(value.mul(value));
            DoubleVector.zero(DOUBLES).blend(value, matters).intoArray(w, COUPLING + i);
            any |= matters.anyTrue();
        }
        return any;
    }

    private static void findTangents(double[] w, int count, int first, int second) {
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector twice =
                    DoubleVector.fromArray(DOUBLES, w, COUPLING + i).mul(2);
            DoubleVector gap =
                    DoubleVector.fromArray(DOUBLES, w, second + i).sub(DoubleVector.fromArray(DOUBLES, w, first + i));
            // The least normal number spares a settled lane from dividing zero by zero.
            DoubleVector root = gap.fma(gap, twice.mul(twice)).sqrt().add(Double.MIN_NORMAL);
            twice.div(gap.add(root.blend(root.neg(), gap.lt(0)))).intoArray(w, TANGENT + i);
        }
    }

    /** Puts two strips in rising order, and chooses the quarter turn that swaps their columns where they were not. */
    static void order(double[] w, int count, int lesser, int greater) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, lesser + i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, greater + i);
            VectorMask<Double> swaps = b.lt(a);
            a.blend(b, swaps).intoArray(w, lesser + i);
            b.blend(a, swaps).intoArray(w, greater + i);
            one.blend(zero, swaps).intoArray(w, COSINE + i);
            zero.blend(one, swaps).intoArray(w, SINE + i);
        }
    }

    /** Applies the chosen turn to two columns of a slot, as {@link #turn} does. A 2x2 matrix's third row goes too. */
    static void turnColumns(double[] w, int count, int slot, int first, int second) {
        int p = entry(slot, 0, first);
        int q = entry(slot, 0, second);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector cosine = DoubleVector.fromArray(DOUBLES, w, COSINE + i);
            DoubleVector sine = DoubleVector.fromArray(DOUBLES, w, SINE + i);
            DoubleVector negated = sine.neg();
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, p + i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, q + i);
            cosine.fma(a, negated.fma(b, zero)).intoArray(w, p + i);
            cosine.fma(b, sine.fma(a, zero)).intoArray(w, q + i);
            a = DoubleVector.fromArray(DOUBLES, w, p + DOWN + i);
            b = DoubleVector.fromArray(DOUBLES, w, q + DOWN + i);
            cosine.fma(a, negated.fma(b, zero)).intoArray(w, p + DOWN + i);
            cosine.fma(b, sine.fma(a, zero)).intoArray(w, q + DOWN + i);
            a = DoubleVector.fromArray(DOUBLES, w, p + 2 * DOWN + i);
            b = DoubleVector.fromArray(DOUBLES, w, q + 2 * DOWN + i);
            cosine.fma(a, negated.fma(b, zero)).intoArray(w, p + 2 * DOWN + i);
            cosine.fma(b, sine.fma(a, zero)).intoArray(w, q + 2 * DOWN + i);
        }
    }

    /** Adding zero leaves no negative zeros, which a later turn by nothing could change. */
    static void turn(double[] w, int count, int p, int q) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += Strips.STEP) {
            DoubleVector cosine = DoubleVector.fromArray(DOUBLES, w, COSINE + i);
            DoubleVector sine = DoubleVector.fromArray(DOUBLES, w, SINE + i);
            DoubleVector a = DoubleVector.fromArray(DOUBLES, w, p + i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, w, q + i);
            cosine.fma(a, sine.neg().fma(b, zero)).intoArray(w, p + i);
            cosine.fma(b, sine.fma(a, zero)).intoArray(w, q + i);
        }
    }

    /** The lower index of a pair of columns. In this order, the pairs both make a sweep and sort three columns. */
    static int first(int pair) {
        return pair % 3 == 2 ? 1 : 0;
    }

    static int second(int pair) {
        return pair % 3 == 0 ? 1 : 2;
    }
}
