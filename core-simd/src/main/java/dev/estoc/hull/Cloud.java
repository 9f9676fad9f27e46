package dev.estoc.hull;

import dev.estoc.DegenerateHullException;
import dev.estoc.DegenerateHullException.Reason;
import java.util.Arrays;

/** Checked points of either dimension, at a scale where exact predicates neither overflow nor underflow. */
final class Cloud {
    /** Up to this power of two, the square of a cross product is finite. */
    private static final int LARGEST_EXPONENT = 200;

    /** From this size on, the square of a cross product has all its digits. */
    private static final double SMALLEST_SIZE = 0x1p-100;

    /** From this size on, the last bits of three coordinates have a product that is not lost. */
    private static final double SMALLEST_COORDINATE = 0x1p-300;

    final int dimension;
    final int count;

    /**
     * The given coordinates times two to the {@link #exponent}. Those under 1e-150 of the largest count as zero. It is
     * the caller's array if that would change nothing.
     */
    final double[] points;

    final int exponent;

    /** The largest magnitude in {@link #points}. */
    final double reach;

    Cloud(double[] given, int dimension) {
        this.dimension = dimension;
        this.count = (int) count(given.length, dimension);
        // Magnitudes order as their bits do, with NaN on top. Less one, zero wraps round and cannot be the least.
        long largest = 0;
        long least = Long.MAX_VALUE;
        for (double value : given) {
            long bits = Double.doubleToRawLongBits(value);
            largest = Math.max(largest, bits & Long.MAX_VALUE);
            least = Math.min(least, (bits - 1) & Long.MAX_VALUE);
        }
        double size = Double.longBitsToDouble(largest);
        if (!Double.isFinite(size)) {
            int at = 0;
            while (Double.isFinite(given[at])) {
                at++;
            }
            throw nonFinite(at / dimension, at % dimension, given[at]);
        }
        boolean fits = size >= SMALLEST_SIZE
                && Math.getExponent(size) <= LARGEST_EXPONENT
                && Double.longBitsToDouble(least) >= SMALLEST_COORDINATE;
        exponent = fits ? 0 : LARGEST_EXPONENT - Math.getExponent(size);
        points = fits ? given : scaled(given, exponent);
        reach = Math.scalb(size, exponent);
    }

    /** The number of points that have this many coordinates between them. */
    static long count(long length, int dimension) {
        if (length % dimension != 0) {
            throw new IllegalArgumentException("points holds " + length + " numbers, which is not a multiple of "
                    + dimension + ": pass " + dimension + " coordinates for each point");
        }
        return length / dimension;
    }

    /** The rows of {@code width} numbers at some indices. */
    static double[] select(double[] rows, int width, int[] indices) {
        double[] selected = new double[width * indices.length];
        for (int i = 0; i < indices.length; i++) {
            for (int k = 0; k < width; k++) {
                selected[width * i + k] = rows[width * indices[i] + k];
            }
        }
        return selected;
    }

    /** The indices of the points with the least and the greatest x, then y, then z. There must be a point. */
    int[] extremes() {
        int[] extremes = new int[2 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            double low = points[axis];
            double high = low;
            for (int at = axis; at < points.length; at += dimension) {
                if (points[at] < low) {
                    low = points[at];
                    extremes[2 * axis] = at / dimension;
                } else if (points[at] > high) {
                    high = points[at];
                    extremes[2 * axis + 1] = at / dimension;
                }
            }
        }
        return extremes;
    }

    /** The sides of the box that has these {@link #extremes}. */
    double[] extents(int[] extremes) {
        double[] extents = new double[dimension];
        Arrays.setAll(
                extents, k -> points[dimension * extremes[2 * k + 1] + k] - points[dimension * extremes[2 * k] + k]);
        return extents;
    }

    /** The error for points that span only {@code found} dimensions. */
    DegenerateHullException degenerate(int found) {
        String hull = "a " + dimension + "D convex hull needs ";
        if (count <= dimension) {
            return new DegenerateHullException(
                    hull + "at least " + (dimension + 1) + " points, but points holds " + count + ": pass more",
                    Reason.TOO_FEW_POINTS,
                    found,
                    -1);
        }
        String where = found == 0 ? "at one place" : found == 1 ? "on one line" : "in one plane";
        return new DegenerateHullException(
                hull + "points that span " + dimension + " dimensions, but all " + count + " lie " + where
                        + " (dimension " + found + "): add a point elsewhere, or ask for the flat hull",
                Reason.FLAT,
                found,
                -1);
    }

    private static double[] scaled(double[] given, int exponent) {
        double[] scaled = new double[given.length];
        for (int i = 0; i < given.length; i++) {
            double value = Math.scalb(given[i], exponent);
            scaled[i] = Math.abs(value) < SMALLEST_COORDINATE ? 0 : value;
        }
        return scaled;
    }

    static DegenerateHullException nonFinite(long point, int axis, double value) {
        return new DegenerateHullException(
                "points[" + point + "] has " + "xyz".charAt(axis) + " = " + value
                        + ", but every coordinate must be finite: drop or repair that point",
                Reason.NON_FINITE,
                -1,
                point);
    }
}
