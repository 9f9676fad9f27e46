package dev.estoc.hull;

import dev.estoc.DegenerateHullException;
import dev.estoc.Progress;
import dev.estoc.internal.Column;
import dev.estoc.internal.Workers;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Drops most of the points that are well inside their hull, in one pass and with one look-up each. The hull of a sample
 * is divided into upright columns, and each knows the heights between which it is wholly inside. The hull of the points
 * that are left is the hull of all.
 */
public final class Sieve {
    /** Fewer points are not worth the columns. */
    private static final int FEWEST_POINTS = 1 << 16;

    private static final int SAMPLE = 1 << 14;
    private static final int SAMPLE_VERTICES = 512;

    /** The columns along each side of the sample's box. Coordinates are scaled so that a column is one wide. */
    private static final int SIDE = 64;

    /** A dropped point is this far inside every plane, which is far more than their rounding. */
    private static final double MARGIN = 0x1p-16;

    /** A plane that is steeper than this is leant over to it, which moves it by less than the margin. */
    private static final double STEEPEST = 0x1p-30;

    private static final int BLOCK = 1024;

    private final int dimension;
    private final double[] low = new double[3];
    private final double[] scale = new double[3];

    /** For each column, the least and the greatest height inside it. They are equal if nothing is. */
    private final double[] spans = new double[2 * SIDE * SIDE];

    private Sieve(int dimension) {
        this.dimension = dimension;
    }

    /** The points that may be on the hull, in their order. It may be the given array. */
    static double[] sift(double[] points, int dimension) {
        return points.length < dimension * FEWEST_POINTS
                ? points
                : sift(MemorySegment.ofArray(points), false, dimension, Progress.NONE);
    }

    /** The same for floats or doubles in a buffer, which is read in place. */
    public static double[] sift(MemorySegment buffer, boolean isFloat, int dimension, Progress progress) {
        long count = Cloud.count(buffer.byteSize() / (isFloat ? Float.BYTES : Double.BYTES), dimension);
        Column points = new Column(buffer, isFloat ? Column.Type.FLOAT : Column.Type.DOUBLE, dimension, false);
        Sieve sieve = new Sieve(dimension);
        if (count >= FEWEST_POINTS) {
            sieve.learn(points, count);
        }
        Workers job = new Workers(1, count, progress::report);
        double[] block = new double[dimension * BLOCK];
        double[] kept = new double[block.length];
        int length = 0;
        for (long first = 0; first < count; first += BLOCK) {
            int size = (int) Math.min(BLOCK, count - first);
            points.read(first, size, block);
            if (length + block.length > kept.length) {
                kept = Arrays.copyOf(kept, grown(kept.length));
            }
            length = sieve.keep(block, size, first, kept, length);
            job.advance(size);
        }
        return Arrays.copyOf(kept, length);
    }

    private static int grown(int length) {
        if (length > Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("points holds over " + length
                    + " numbers near its hull, which is too many: take the hulls of parts, then the hull of those");
        }
        return 2 * length;
    }

    private int keep(double[] block, int size, long first, double[] kept, int start) {
        int up = dimension - 1;
        // In 2D every point is in the first row of columns.
        double depthScale = dimension == 2 ? 0 : scale[1];
        int length = start;
        for (int at = 0; at < dimension * size; at += dimension) {
            double x = (block[at] - low[0]) * scale[0];
            double y = (block[at + 1] - low[1]) * depthScale;
            double height = (block[at + up] - low[up]) * scale[up];
            if (x >= 0 && x < SIDE && y >= 0 && y < SIDE) {
                int column = 2 * ((int) x + SIDE * (int) y);
                if (height > spans[column] && height < spans[column + 1]) {
                    continue;
                }
            }
            for (int axis = 0; axis < dimension; axis++) {
                if (!Double.isFinite(block[at + axis])) {
                    throw Cloud.nonFinite(first + at / dimension, axis, block[at + axis]);
                }
                kept[length++] = block[at + axis];
            }
        }
        return length;
    }

    private void learn(Column points, long count) {
        double[] sample = new double[dimension * SAMPLE];
        double[] point = new double[dimension];
        for (int i = 0; i < SAMPLE; i++) {
            points.read(i * count / SAMPLE, 1, point);
            System.arraycopy(point, 0, sample, dimension * i, dimension);
        }
        try {
            Cloud cloud = new Cloud(sample, dimension);
            int[] extremes = cloud.extremes();
            for (int axis = 0; axis < dimension; axis++) {
                low[axis] = sample[dimension * extremes[2 * axis] + axis];
                scale[axis] = SIDE / (sample[dimension * extremes[2 * axis + 1] + axis] - low[axis]);
            }
            Arrays.setAll(sample, i -> (sample[i] - low[i % dimension]) * scale[i % dimension]);
            setSpans(dimension == 2 ? sides(Hull2.of(sample, SAMPLE_VERTICES)) : faces(sample));
        } catch (DegenerateHullException _) {
            // The sample is flat or not finite, so every point is kept and the full hull says what is wrong.
        }
    }

    private static double[] faces(double[] sample) {
        Surface surface = new Surface(Hull3.grown(sample, SAMPLE_VERTICES, Progress.NONE));
        double[] planes = new double[4 * surface.areas.length];
        for (int t = 0; t < surface.areas.length; t++) {
            surface.plane(t, planes, 4 * t);
        }
        return planes;
    }

    /** The sides of a polygon as planes in which y is the height. */
    private static double[] sides(double[] xy) {
        double[] planes = new double[2 * xy.length];
        for (int at = 0; at < xy.length; at += 2) {
            double x = xy[(at + 3) % xy.length] - xy[at + 1];
            double y = xy[at] - xy[(at + 2) % xy.length];
            double length = StrictMath.hypot(x, y);
            planes[2 * at] = x / length;
            planes[2 * at + 2] = y / length;
            planes[2 * at + 3] = x / length * xy[at] + y / length * xy[at + 1];
        }
        return planes;
    }

    private void setSpans(double[] planes) {
        double[] bottoms = new double[SIDE];
        double[] tops = new double[SIDE];
        double[] xs = new double[SIDE];
        Arrays.setAll(xs, x -> x + 0.5);
        for (int y = 0; y < (dimension == 2 ? 1 : SIDE); y++) {
            Arrays.fill(bottoms, 0);
            Arrays.fill(tops, SIDE);
            for (int at = 0; at < planes.length; at += 4) {
                double rise = Math.copySign(Math.max(Math.abs(planes[at + 2]), STEEPEST), planes[at + 2]);
                double corner = 0.5 * (Math.abs(planes[at]) + Math.abs(planes[at + 1]));
                double start = (planes[at + 3] - MARGIN - corner - planes[at + 1] * (y + 0.5)) / rise;
                double slope = planes[at] / rise;
                for (int x = 0; rise > 0 && x < SIDE; x++) {
                    tops[x] = Math.min(tops[x], start - slope * xs[x]);
                }
                for (int x = 0; rise < 0 && x < SIDE; x++) {
                    bottoms[x] = Math.max(bottoms[x], start - slope * xs[x]);
                }
            }
            for (int x = 0; x < SIDE; x++) {
                spans[2 * (x + SIDE * y)] = bottoms[x];
                spans[2 * (x + SIDE * y) + 1] = tops[x];
            }
        }
    }
}
