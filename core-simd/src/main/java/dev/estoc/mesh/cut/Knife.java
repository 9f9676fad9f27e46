package dev.estoc.mesh.cut;

import dev.estoc.mesh.Side;
import dev.estoc.mesh.polygon.Ints;
import java.util.Arrays;

/**
 * The heights of a mesh's or a polyline's vertices along a normal. A vertex is put on one side of a plane once, by its
 * height alone, so that all its faces agree. A level is a plane's offset in the units of the heights.
 */
public final class Knife {
    /** A cut point is within a few roundings of its plane. Allowing 16 lets the same cut, made again, find nothing. */
    private static final double ROUNDING = 0x1p-49;

    final double[] vertices;

    /** 2 or 3: the coordinates of a vertex, and also the vertices of a face or segment. */
    final int axes;

    final int[] primitives;

    /** The given normal, scaled by a power of two to a size near 1. */
    final double[] normal;

    final double normalLength;

    /** The axis nearest to the normal. */
    final int steepest;

    /** Whether the normal is along that axis. */
    final boolean aligned;

    private final int exponent;

    private final double[] heights;
    private final double slack;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Takes a checked normal, which gives the dimension, and a distance within which a vertex is on a plane. */
    public Knife(double[] vertices, int[] primitives, double[] direction, double tolerance) {
        this.vertices = vertices;
        this.primitives = primitives;
        axes = direction.length;
        int axis = 0;
        for (int each = 1; each < axes; each++) {
            axis = Math.abs(direction[each]) > Math.abs(direction[axis]) ? each : axis;
        }
        steepest = axis;
        exponent = Math.getExponent(direction[axis]);
        normal = Arrays.stream(direction).map(this::level).toArray();
        normalLength = Math.sqrt(Arrays.stream(normal).map(part -> part * part).sum());
        aligned = Arrays.stream(normal).filter(part -> part != 0).count() == 1;
        heights = new double[vertices.length / axes];
        slack = tolerance * normalLength + ROUNDING * measure();
    }

    /** Refuses a plane or a line that has no side. */
    public static void check(double[] normal, double offset, double tolerance) {
        if (!Arrays.stream(normal).allMatch(Double::isFinite)
                || Arrays.stream(normal).allMatch(part -> part == 0)) {
            throw new IllegalArgumentException("normal must be finite and not zero, but is " + Arrays.toString(normal));
        }
        if (!Double.isFinite(offset)) {
            throw new IllegalArgumentException("offset must be finite, but is " + offset);
        }
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("tolerance must be finite and at least 0, but is " + tolerance);
        }
    }

    /** The unit vector along an axis, which is checked. */
    public static double[] along(int axis, int axes) {
        if (axis < 0 || axis >= axes) {
            throw new IllegalArgumentException("axis must be from 0 to " + (axes - 1) + ", but is " + axis);
        }
        double[] normal = new double[axes];
        normal[axis] = 1;
        return normal;
    }

    /** Sets the heights, and returns the largest total size of the terms of one. */
    private double measure() {
        boolean[] used = new boolean[heights.length];
        for (int vertex : primitives) {
            used[vertex] = true;
        }
        double reach = 0;
        for (int vertex = 0, at = 0; vertex < heights.length; vertex++, at += axes) {
            double x = normal[0] * vertices[at];
            double y = normal[1] * vertices[at + 1];
            double z = axes == 2 ? 0 : normal[2] * vertices[at + 2];
            double height = x + y + z;
            double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
            heights[vertex] = height;
            if (used[vertex] && (size > reach || height < lowest || height > highest)) {
                reach = Math.max(reach, size);
                lowest = Math.min(lowest, height);
                highest = Math.max(highest, height);
            }
        }
        return reach;
    }

    public double level(double offset) {
        return Math.scalb(offset, -exponent);
    }

    /** Where the whole is. What lies flat in the plane, or is empty, counts as negative. */
    public Side side(double level) {
        return highest - level <= slack ? Side.NEGATIVE : lowest - level >= -slack ? Side.POSITIVE : Side.BOTH;
    }

    /** -1, 0 or 1 as a vertex is below a plane, on it or above it. */
    public int sign(int vertex, double level) {
        double height = heights[vertex] - level;
        return (height > slack ? 1 : 0) - (height < -slack ? 1 : 0);
    }

    /** 1 if a vertex is below a plane, and otherwise 0. */
    int isBelow(int vertex, double level) {
        return 1 - reaches(heights[vertex], level);
    }

    /** Writes the point where an edge from below reaches a plane. */
    public void crossing(int below, int other, double level, double[] points, int at) {
        if (sign(other, level) == 0) {
            System.arraycopy(vertices, axes * other, points, at, axes);
            return;
        }
        double t = (level - heights[below]) / (heights[other] - heights[below]);
        for (int axis = 0; axis < axes; axis++) {
            double start = vertices[axes * below + axis];
            points[at + axis] = Math.fma(t, vertices[axes * other + axis] - start, start);
        }
        if (aligned) {
            points[at + steepest] = level / normal[steepest];
        }
    }

    /** For each offset, the faces or segments that have a vertex below its plane and one that is not. */
    Ints[] straddlers(double[] offsets) {
        Integer[] order = new Integer[offsets.length];
        for (int index = 0; index < order.length; index++) {
            if (!Double.isFinite(offsets[index])) {
                throw new IllegalArgumentException("offsets[" + index + "] must be finite, but is " + offsets[index]);
            }
            order[index] = index;
        }
        Arrays.sort(order, (a, b) -> Double.compare(offsets[a], offsets[b]));
        Ints[] lists = new Ints[order.length];
        Ints[] sorted = new Ints[order.length];
        double[] levels = new double[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            sorted[rank] = new Ints();
            lists[order[rank]] = sorted[rank];
            levels[rank] = level(offsets[order[rank]]);
        }
        int[] ranks = new int[heights.length];
        for (int vertex = 0; vertex < ranks.length && levels.length > 0; vertex++) {
            ranks[vertex] = planesReached(heights[vertex], levels);
        }
        for (int at = 0, primitive = 0; at < primitives.length; at += axes, primitive++) {
            int a = ranks[primitives[at]];
            int b = ranks[primitives[at + 1]];
            int c = ranks[primitives[at + axes - 1]];
            for (int rank = Math.min(a, Math.min(b, c)), end = Math.max(a, Math.max(b, c)); rank < end; rank++) {
                sorted[rank].add(primitive);
            }
        }
        return lists;
    }

    /** How many of the rising levels a height is not below, by a search with no branch to mispredict. */
    private int planesReached(double height, double[] levels) {
        int first = 0;
        for (int length = levels.length; length > 1; length -= length / 2) {
            first += length / 2 & -reaches(height, levels[first + length / 2]);
        }
        return first + reaches(height, levels[first]);
    }

    private int reaches(double height, double level) {
        // A rounded sum has the sign of the true one, so this agrees with sign().
        return (int) (~Double.doubleToRawLongBits(height - level + slack) >>> 63);
    }
}
