package dev.estoc.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Where the elements of an n-dimensional array lie: the one at an index is at the offset plus the dot product of that
 * index with the strides. Its arrays never change.
 */
final class Axes {
    final long offset;
    final int[] shape;
    final long[] strides;

    Axes(long offset, int[] shape, long[] strides) {
        this.offset = offset;
        this.shape = shape;
        this.strides = strides;
    }

    static Axes rowMajor(long offset, int[] shape) {
        long[] strides = new long[shape.length];
        long stride = 1;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            int length = Math.max(shape[axis], 1);
            if (shape[axis] < 0 || stride > Sizes.MAX_ELEMENTS / length) {
                throw new IllegalArgumentException("the shape " + Arrays.toString(shape)
                        + (shape[axis] < 0 ? " has a negative length" : " is too large for any memory"));
            }
            strides[axis] = stride;
            stride *= length;
        }
        return new Axes(offset, shape.clone(), strides);
    }

    /** The shape that two operands broadcast to. */
    static int[] common(String verb, int[] first, int[] second) {
        int[] common = new int[Math.max(first.length, second.length)];
        for (int back = 1; back <= common.length; back++) {
            int a = back <= first.length ? first[first.length - back] : 1;
            int b = back <= second.length ? second[second.length - back] : 1;
            if (a != b && a != 1 && b != 1) {
                throw new IllegalArgumentException("cannot " + verb + " arrays of shapes " + Arrays.toString(first)
                        + " and " + Arrays.toString(second) + ": from the last axis back, lengths must be equal or 1");
            }
            common[common.length - back] = a == 1 ? b : a;
        }
        return common;
    }

    long size() {
        long size = 1;
        for (int length : shape) {
            size *= length;
        }
        return size;
    }

    int length(int axis) {
        if (axis < 0 || axis >= shape.length) {
            throw new IllegalArgumentException("an array of shape " + this + " has no axis " + axis);
        }
        return shape[axis];
    }

    long position(int[] index) {
        boolean inside = index.length == shape.length;
        long position = offset;
        for (int axis = 0; inside && axis < index.length; axis++) {
            inside = index[axis] >= 0 && index[axis] < shape[axis];
            position += index[axis] * strides[axis];
        }
        if (!inside) {
            throw new IllegalArgumentException(
                    "index " + Arrays.toString(index) + " is outside an array of shape " + this);
        }
        return position;
    }

    Axes take(int axis, int first, int count, int step) {
        Sizes.range("indices of axis " + axis, first, count, step, length(axis));
        Axes taken = new Axes(offset + first * strides[axis], shape.clone(), strides.clone());
        taken.shape[axis] = count;
        taken.strides[axis] *= step;
        return taken;
    }

    Axes slice(int axis, int from, int to, int step) {
        if (from < 0 || from > to || to > length(axis) || step < 1) {
            throw new IllegalArgumentException(
                    "cannot slice axis " + axis + " of shape " + this + " from " + from + " to " + to + " in steps of "
                            + step + ": it takes 0 <= from <= to <= length, and a step of 1 or more");
        }
        return take(axis, from, Math.ceilDiv(to - from, step), step);
    }

    /** These axes alone, in this order. -1 is a new axis of length 1. */
    Axes pick(int... axes) {
        return new Axes(
                offset,
                IntStream.of(axes).map(axis -> axis < 0 ? 1 : shape[axis]).toArray(),
                IntStream.of(axes)
                        .mapToLong(axis -> axis < 0 ? 0 : strides[axis])
                        .toArray());
    }

    Axes without(int dropped) {
        return pick(
                IntStream.range(0, shape.length).filter(axis -> axis != dropped).toArray());
    }

    Axes withNewAxis(int added) {
        if (added < 0 || added > shape.length) {
            throw new IllegalArgumentException(
                    "a new axis of shape " + this + " must be from 0 to " + shape.length + ", but is " + added);
        }
        return pick(IntStream.rangeClosed(0, shape.length)
                .map(axis -> axis < added ? axis : axis == added ? -1 : axis - 1)
                .toArray());
    }

    Axes permute(int[] axes) {
        if (!Arrays.equals(
                IntStream.of(axes).sorted().toArray(),
                IntStream.range(0, shape.length).toArray())) {
            throw new IllegalArgumentException(
                    "axes must name each axis of shape " + this + " once, but is " + Arrays.toString(axes));
        }
        return pick(axes);
    }

    Axes transpose() {
        return pick(IntStream.range(0, shape.length)
                .map(axis -> shape.length - 1 - axis)
                .toArray());
    }

    Axes broadcastTo(int[] target) {
        Axes wider = new Axes(offset, rowMajor(0, target).shape, new long[target.length]);
        int added = target.length - shape.length;
        for (int axis = 0; axis < shape.length; axis++) {
            if (added < 0 || (shape[axis] != 1 && shape[axis] != target[added + axis])) {
                throw new IllegalArgumentException("cannot broadcast shape " + this + " to " + Arrays.toString(target)
                        + ": from the last axis back, each length must be the target's or 1");
            }
            wider.strides[added + axis] = shape[axis] == 1 ? 0 : strides[axis];
        }
        return wider;
    }

    boolean isContiguous() {
        long[] dense = rowMajor(0, shape).strides;
        return IntStream.range(0, shape.length).allMatch(axis -> shape[axis] <= 1 || strides[axis] == dense[axis]);
    }

    /** The axes that are longer than 1, from the shortest stride to the longest. */
    int[] byStride() {
        return IntStream.range(0, shape.length)
                .filter(axis -> shape[axis] > 1)
                .boxed()
                .sorted(Comparator.comparingLong(axis -> Math.abs(strides[axis])))
                .mapToInt(axis -> axis)
                .toArray();
    }

    /** Whether the axes interleave, so that two elements may have one place. */
    boolean mayRepeat() {
        long reach = 0;
        for (int axis : byStride()) {
            if (Math.abs(strides[axis]) <= reach) {
                return true;
            }
            reach += Math.abs(strides[axis]) * (shape[axis] - 1);
        }
        return false;
    }

    /** The position of the element that is lowest in memory, for a sign of -1, or highest, for 1. */
    long end(int sign) {
        long end = offset;
        for (int axis = 0; axis < shape.length; axis++) {
            end += Long.signum(strides[axis]) == sign ? strides[axis] * (shape[axis] - 1) : 0;
        }
        return end;
    }

    /** Visits every index in row-major order, in one array that it reuses. */
    void forEachIndex(Consumer<int[]> visitor) {
        int[] index = new int[shape.length];
        for (long left = size(); left > 0; left--) {
            visitor.accept(index);
            for (int axis = shape.length - 1; axis >= 0 && ++index[axis] == shape[axis]; axis--) {
                index[axis] = 0;
            }
        }
    }

    @Override
    public String toString() {
        return Arrays.toString(shape);
    }
}
