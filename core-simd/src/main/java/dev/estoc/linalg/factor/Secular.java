package dev.estoc.linalg.factor;

import dev.estoc.internal.Simd;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The equation {@code 1 + sum(z[i]^2 / (d[i] - x)) = 0}, or the same with d and x squared, which has a root after each
 * of its rising poles. A root is kept as an offset from its nearer pole, so that its distance from every pole is known
 * to the last digits. It is in double for float matrices too, since its terms need the range.
 */
final class Secular {
    private static final VectorSpecies<Double> SPECIES = Simd.DOUBLES;
    private static final double EPSILON = Math.ulp(1.0);

    /** Interpolation takes about four steps. After this many, every second step halves the bracket's logarithm. */
    private static final int PATIENCE = 10;

    /** Enough for those halvings to narrow the whole range of a double to one digit. */
    private static final int MOST_STEPS = PATIENCE + 2 * Double.SIZE;

    private final int size;
    private final boolean isSquared;
    private final double[] poles;
    private final double[] z;
    private final double[] weights;
    private final int[] origins;
    private final double[] offsets;

    /** Each pole less the one that is the origin now. */
    private final double[] gaps;

    /** The squares of the z whose exact roots are those found so far. */
    private final double[] products;

    private final double[] vector;

    /** The lanes of a sum, and of its slope. */
    private final double[] lanes = new double[2 * SPECIES.length()];

    /** What {@link #sum} found. */
    private double sum;

    private double slope;

    Secular(int size, IntToDoubleFunction pole, IntToDoubleFunction root, boolean isSquared) {
        this.size = size;
        this.isSquared = isSquared;
        poles = new double[size];
        z = new double[size];
        weights = new double[size];
        products = new double[size];
        for (int i = 0; i < size; i++) {
            poles[i] = pole.applyAsDouble(i);
            z[i] = root.applyAsDouble(i);
            weights[i] = z[i] * z[i];
            products[i] = 1;
        }
        origins = new int[size];
        offsets = new double[size];
        gaps = new double[size];
        vector = new double[size];
    }

    int size() {
        return size;
    }

    /** Returns a root. Each must be asked for once, in order, before any vector. */
    double solve(int root) {
        if (size == 1) {
            return isSquared ? Math.abs(z[0]) : poles[0] + weights[0];
        }
        search(root);
        fitWeights(root);
        double origin = poles[origins[root]];
        double offset = offsets[root];
        return origin + (isSquared ? offset / (origin + Math.sqrt(origin * origin + offset)) : offset);
    }

    /** The unit eigenvector, or left or right singular vector, of a root. It is good until the next call. */
    double[] vector(int root, boolean isLeft) {
        if (size == 1) {
            vector[0] = isLeft ? Math.copySign(1, z[0]) : 1;
            return vector;
        }
        measureFrom(origins[root]);
        double offset = offsets[root];
        for (int i = 0; i < size; i++) {
            vector[i] = z[i] / (gaps[i] - offset);
        }
        if (isLeft) {
            for (int i = 0; i < size; i++) {
                vector[i] *= poles[i];
            }
            vector[0] = -1;
        }
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        double scale = 1 / Math.sqrt(squares);
        for (int i = 0; i < size; i++) {
            vector[i] *= scale;
        }
        return vector;
    }

    private void measureFrom(int origin) {
        double pole = poles[origin];
        if (isSquared) {
            for (int i = 0; i < size; i++) {
                gaps[i] = (poles[i] - pole) * (poles[i] + pole);
            }
        } else {
            for (int i = 0; i < size; i++) {
                gaps[i] = poles[i] - pole;
            }
        }
    }

    /**
     * Vectors are orthogonal only if z is replaced by that for which the computed roots are exact: Gu and Eisenstat,
     * "A stable and efficient algorithm for the rank-one modification of the symmetric eigenproblem".
     */
    private void fitWeights(int root) {
        double offset = offsets[root];
        for (int i = 0; i < size; i++) {
            vector[i] = gaps[i] - offset;
        }
        measureFrom(root);
        gaps[root] = -1;
        for (int i = 0; i < size; i++) {
            products[i] *= vector[i] / gaps[i];
        }
        if (root == size - 1) {
            Arrays.setAll(z, i -> Math.copySign(Math.sqrt(products[i]), z[i]));
        }
    }

    /** Finds a root's origin and offset, and leaves the gaps measured from that origin. */
    private void search(int root) {
        boolean isLast = root == size - 1;
        // The terms up to here are modelled by one pole, and the rest by the next.
        int split = isLast ? root - 1 : root;
        int origin = root;
        measureFrom(root);
        double x = isLast ? Arrays.stream(weights).sum() : gaps[root + 1] / 2;
        double low = 0;
        double high = isLast ? 2 * x : x;
        double previous = Double.POSITIVE_INFINITY;
        boolean fixesWeight = false;
        for (int step = 0; step < MOST_STEPS; step++) {
            sum(0, split + 1, x);
            double lowerSum = sum;
            double lowerSlope = slope;
            sum(split + 1, size, x);
            double value = 1 + lowerSum + sum;
            if (step == 0 && value < 0 && !isLast) {
                origin = root + 1;
                measureFrom(origin);
                x = -x;
                high = 0;
            }
            if (Math.abs(value) <= 2 * EPSILON * (1 + Math.abs(lowerSum) + Math.abs(sum))) {
                break;
            }
            low = value < 0 ? x : low;
            high = value < 0 ? high : x;
            // Li, "Solving secular equations stably and efficiently": when one model is slow, the other is not.
            fixesWeight ^= value / previous > 0.1;
            previous = value;
            double nearSlope = fixesWeight ? weights[origin] / x / x : origin == split ? lowerSlope : slope;
            double farSlope = origin == split ? slope + (lowerSlope - nearSlope) : lowerSlope + (slope - nearSlope);
            double far = gaps[origin == split ? split + 1 : split];
            double next = interpolate(x, value, nearSlope, Math.max(farSlope, 0), far, isLast);
            if (Math.abs(next - x) <= 4 * EPSILON * Math.abs(x) || high - low <= 2 * EPSILON * Math.abs(x)) {
                break;
            }
            boolean isTrusted = next > low && next < high && (step < PATIENCE || step % 2 == 0);
            x = isTrusted ? next : step < PATIENCE ? (low + high) / 2 : geometricMean(low, high);
        }
        origins[root] = origin;
        offsets[root] = x;
    }

    /** The root of a constant plus one term with its pole at 0 and one with its pole far, fitted at x. */
    private static double interpolate(
            double x, double value, double nearSlope, double farSlope, double far, boolean isLast) {
        double nearWeight = nearSlope * x * x;
        double farWeight = farSlope * (far - x) * (far - x);
        double constant = value + nearSlope * x - farSlope * (far - x);
        double shared = constant * far + farWeight;
        double linear = shared + nearWeight;
        double radical = Math.sqrt((shared - nearWeight) * (shared - nearWeight) + 4 * nearWeight * farWeight);
        // The last root lies outside the two poles, so it is the quadratic's other one.
        double signed = isLast ? -radical : radical;
        return linear * signed >= 0 ? 2 * nearWeight * far / (linear + signed) : (linear - signed) / (2 * constant);
    }

    /** Of two numbers of one sign, of which one may be zero. */
    private static double geometricMean(double low, double high) {
        double first = Math.sqrt(Math.max(Math.abs(low), Double.MIN_NORMAL));
        double second = Math.sqrt(Math.max(Math.abs(high), Double.MIN_NORMAL));
        return Math.copySign(first * second, low + high);
    }

    /** Adds up some of the terms at an offset, and their slopes. */
    private void sum(int from, int to, double x) {
        int width = SPECIES.length();
        int wide = from + ((to - from) & -width);
        sumVectors(from, wide, x);
        double terms = 0;
        double slopes = 0;
        for (int lane = 0; lane < width; lane++) {
            terms += lanes[lane];
            slopes += lanes[width + lane];
        }
        for (int i = wide; i < to; i++) {
            double reciprocal = 1 / (gaps[i] - x);
            terms += weights[i] * reciprocal;
            slopes += weights[i] * reciprocal * reciprocal;
        }
        sum = terms;
        slope = slopes;
    }

    private void sumVectors(int from, int to, double x) {
        double[] distances = gaps;
        double[] numerators = weights;
        DoubleVector ones = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector terms = DoubleVector.zero(SPECIES);
        DoubleVector slopes = terms;
        for (int i = from; i < to; i += SPECIES.length()) {
            DoubleVector reciprocal =
                    ones.div(DoubleVector.fromArray(SPECIES, distances, i).sub(x));
            DoubleVector term = DoubleVector.fromArray(SPECIES, numerators, i).mul(reciprocal);
            terms = terms.add(term);
            slopes = term.fma(reciprocal, slopes);
        }
        terms.intoArray(lanes, 0);
        slopes.intoArray(lanes, SPECIES.length());
    }
}
