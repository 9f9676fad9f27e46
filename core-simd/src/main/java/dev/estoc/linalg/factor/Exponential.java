// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exponential of a square matrix: Al-Mohy and Higham, "A new scaling and squaring algorithm for the matrix
 * exponential". It takes the norms of the even powers exactly, since it has them, and bounds those of higher ones.
 */
public final class Exponential {
    /** The degrees of the Pade approximants, and the paper's largest size of matrix for each. */
    private static final int[] DEGREES = {3, 5, 7, 9, 13};

    private static final double[] REACHES = {
        1.495585217958292e-2, 2.539398330063230e-1, 9.504178996162932e-1, 2.097847961257068, 4.25
    };

    /** How many halvings are made at a time while the powers overflow. */
    private static final int RETREAT = Double.MAX_EXPONENT / 16;

    private final Block a;
    private final Job job;

    /** The powers 0, 2, 4 and so on, as far as they have been needed. */
    private final List<Block> evens = new ArrayList<>();

    private int halvings;

    private Exponential(Block a, Job job) {
        this.a = a;
        this.job = job;
    }

    public static Block of(Block matrix, Job job) {
        boolean isUpper = isUpper(matrix);
        if (!isUpper && isUpper(matrix.transposed())) {
            return of(matrix.transposed().copy(), job).transposed().copy();
        }
        Exponential exponential = new Exponential(matrix.copy(), job);
        Block result = exponential.approximate(exponential.chooseDegree());
        for (int left = exponential.halvings; ; left--) {
            if (isUpper) {
                restoreBand(matrix, left, result);
            }
            if (left == 0) {
                return result;
            }
            Scaled.requireFinite(result, "the exponential");
            result = job.product(result, result);
        }
    }

    private static boolean isUpper(Block a) {
        return IntStream.range(0, a.rows).allMatch(j -> a.below(j + 1, j).largest() == 0);
    }

    /** The diagonal and superdiagonal of a triangle's exponential have closed forms, which squaring would blur. */
    private static void restoreBand(Block a, int halvings, Block result) {
        for (int k = 0; k < a.rows; k++) {
            double own = Math.scalb(a.get(k, k), -halvings);
            result.set(k, k, StrictMath.exp(own));
            if (k > 0) {
                double previous = Math.scalb(a.get(k - 1, k - 1), -halvings);
                double gap = -Math.abs(own - previous);
                double slope = StrictMath.exp(Math.max(own, previous)) * (gap == 0 ? 1 : StrictMath.expm1(gap) / gap);
                result.set(k - 1, k, Math.scalb(a.get(k - 1, k), -halvings) * slope);
            }
        }
    }

    private Block even(int power) {
        while (evens.size() <= power / 2) {
            evens.add(
                    switch (evens.size()) {
                        case 0 -> Block.identity(a.rows, a.rows);
                        case 1 -> job.product(a, a);
                        default -> job.product(evens.getLast(), evens.get(1));
                    });
        }
        return evens.get(power / 2);
    }

    private static Block magnitudes(Block a) {
        Block magnitudes = new Block(a.rows, a.columns);
        for (int j = 0; j < a.columns; j++) {
            for (int i = 0; i < a.rows; i++) {
                magnitudes.set(i, j, Math.abs(a.get(i, j)));
            }
        }
        return magnitudes;
    }

    /** The largest column sum of magnitudes. */
    private static double norm(Block a) {
        double norm = 0;
        for (int j = 0; j < a.columns; j++) {
            double sum = 0;
            for (int i = 0; i < a.rows; i++) {
                sum += Math.abs(a.get(i, j));
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    private double root(int power, int degree) {
        return StrictMath.pow(norm(even(power)), 1.0 / degree);
    }

    /** Returns the least degree that is accurate, having halved the matrix as often as that needs. */
    private int chooseDegree() {
        // This ends, since each round shrinks a finite matrix.
        while (!Double.isFinite(norm(a) + norm(even(2)) + norm(even(4)) + norm(even(6)))) {
            a.shift(-RETREAT);
            halvings += RETREAT;
            evens.clear();
        }
        double size = Math.max(root(4, 4), root(6, 6));
        int last = DEGREES.length - 1;
        for (int choice = 0; choice < last; choice++) {
            if (size <= REACHES[choice] && extraHalvings(DEGREES[choice]) == 0) {
                return DEGREES[choice];
            }
        }
        if (Double.isFinite(norm(even(8)))) {
            double tenth = Math.min(root(4, 10) * root(6, 10), root(2, 10) * root(8, 10));
            size = Math.max(root(8, 8), Math.min(root(6, 6), tenth));
        }
        halve(size <= REACHES[last] ? 0 : Math.getExponent(size / REACHES[last]) + 1);
        halve(extraHalvings(DEGREES[last]));
        return DEGREES[last];
    }

    private void halve(int times) {
        halvings += times;
        a.shift(-times);
        for (int k = 1; k < evens.size(); k++) {
            evens.get(k).shift(-2 * k * times);
        }
    }

    /** The halvings that keep the error's leading term below a rounding even if no signs cancel in it. */
    private int extraHalvings(int degree) {
        Block magnitudes = magnitudes(a).transposed();
        Block sums = new Block(a.rows, 1);
        Block next = new Block(a.rows, 1);
        sums.fill(1);
        // The term is the power 2m + 1 over the matrix, times (m!)^2 / ((2m)! (2m + 1)!).
        double logarithm = -StrictMath.log(EPSILON / 2 * (2 * degree + 1));
        for (int k = 0; k <= 2 * degree; k++) {
            job.multiply(1, magnitudes, sums, 0, next);
            double growth = next.largest();
            if (growth == 0) {
                return 0;
            }
            sums.copyFrom(next);
            sums.divide(growth);
            logarithm += k == 0 ? 0 : StrictMath.log(growth) - (k > degree ? 2 * StrictMath.log(k) : 0);
        }
        return (int) Math.max(0, Math.ceil(logarithm / StrictMath.log(2) / (2 * degree)));
    }

    /** The approximant is (V + U) / (V - U), where V has the even terms and U the odd. */
    private Block approximate(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[0] = 1;
        for (int k = 1; k <= degree; k++) {
            coefficients[k] = coefficients[k - 1] * (degree - k + 1) / (k * (2 * degree - k + 1));
        }
        Block odd = job.product(a, everySecond(coefficients, 1));
        Block numerator = everySecond(coefficients, 0);
        Block denominator = numerator.copy();
        numerator.add(1, odd);
        denominator.add(-1, odd);
        Scaled.requireFinite(denominator, "the exponential");
        LuFactors.partial(new Scaled(denominator, 0), job).solveInPlace(numerator, job);
        return numerator;
    }

    /** The sum of every second coefficient, from the first given, times the even powers. */
    private Block everySecond(double[] coefficients, int first) {
        Block low = new Block(a.rows, a.rows);
        Block high = new Block(a.rows, a.rows);
        boolean isLong = coefficients.length > 10;
        for (int power = 0; first + power < coefficients.length; power += 2) {
            boolean isHigh = isLong && power > 6;
            (isHigh ? high : low).add(coefficients[first + power], even(isHigh ? power - 6 : power));
        }
        if (isLong) {
            job.multiply(1, even(6), high, 1, low);
        }
        return low;
    }
}
