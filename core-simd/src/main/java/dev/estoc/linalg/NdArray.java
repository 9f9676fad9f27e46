// twins: float int
package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Operation;
import dev.estoc.linalg.kernel.Real;
import dev.estoc.math.Summable;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A strided, mutable array of doubles with any number of axes, or a view of one. A new array is row-major, as in NumPy:
 * its last index runs fastest. Memory, views, overlap and errors are as in {@link Matrix}.
 *
 * <p>Element-wise operations broadcast as NumPy's do: shapes are matched from the last axis back, and an axis that is
 * missing or of length 1 is repeated.
 */
public final class NdArray implements Summable<NdArray> {
    /** The most planes that {@link #toString} shows. */
    private static final int SHOWN = 6;

    /** Stands for the memory alone. Its own shape means nothing. */
    private final Matrix storage;

    private final Axes axes;

    private NdArray(Matrix storage, Axes axes) {
        this.storage = storage;
        this.axes = axes;
    }

    /** An array of zeros. With no axes it holds one element. */
    public static NdArray zeros(int... shape) {
        Axes axes = Axes.rowMajor(0, shape);
        return new NdArray(Matrix.allocate(axes.size(), 0, 0), axes);
    }

    /** An array with the value in every element. */
    public static NdArray filled(int[] shape, double value) {
        NdArray array = zeros(shape);
        array.fill(value);
        return array;
    }

    /** The array of no axes that holds the value, and so broadcasts to any shape. */
    public static NdArray scalar(double value) {
        return filled(new int[0], value);
    }

    /** A copy of data whose last index runs fastest. */
    public static NdArray fromRowMajor(int[] shape, double... data) {
        return of(Matrix.vector(data)).reshape(shape);
    }

    /** The array of a function of the index, which is called in row-major order. */
    public static NdArray fromFunction(int[] shape, ToDoubleFunction<int[]> elements) {
        NdArray array = zeros(shape);
        array.axes.forEachIndex(index -> array.set(index, Real.of(elements.applyAsDouble(index.clone()))));
        return array;
    }

    /** A view of the matrix, with two axes. */
    public static NdArray of(Matrix matrix) {
        return new NdArray(matrix, new Axes(matrix.offset(), new int[] {matrix.rows(), matrix.columns()}, new long[] {
            matrix.rowStride(), matrix.columnStride()
        }));
    }

    /** A view of the row-major data at the start of a segment, in native byte order. */
    public static NdArray wrap(MemorySegment segment, int... shape) {
        return wrap(segment, 0, shape, Axes.rowMajor(0, shape).strides);
    }

    /**
     * A view of data in a segment. The offset and strides count elements, and strides may be negative or 0. The view
     * is read-only if the segment is, or if its axes interleave, so that two indices might share an element.
     */
    public static NdArray wrap(MemorySegment segment, long offset, int[] shape, long[] strides) {
        if (shape.length != strides.length) {
            throw new IllegalArgumentException(
                    "shape has " + shape.length + " axes, but strides has " + strides.length);
        }
        Axes axes = new Axes(offset, Axes.rowMajor(0, shape).shape, strides.clone());
        Sizes.within(segment.byteSize() / Real.BYTES, offset, axes.shape, axes.strides);
        return guarded(Matrix.wrap(segment, 0, 0), axes);
    }

    /** The number of axes. */
    public int dimensions() {
        return axes.shape.length;
    }

    /** The length of each axis. */
    public int[] shape() {
        return axes.shape.clone();
    }

    /** The number of elements. */
    public long size() {
        return axes.size();
    }

    /** The memory that holds the elements, and for a view perhaps much else. */
    public MemorySegment segment() {
        return storage.segment();
    }

    /** Where in the segment the first element is, in elements. */
    public long offset() {
        return axes.offset;
    }

    /** For each axis, the elements of the segment from one index to the next. */
    public long[] strides() {
        return axes.strides.clone();
    }

    /** The element at an index, which has a number for each axis. */
    public double get(int... index) {
        return element(index).load(0, 0);
    }

    /** Sets the element at an index. */
    public void set(int[] index, double value) {
        element(index).set(0, 0, value);
    }

    /** Sets every element to the value. */
    public void fill(double value) {
        storage.checkWritable();
        Planes.forEach(planes -> planes[0].fill(value), this);
    }

    /** Sets the elements to those of the source, broadcast to this one's shape. */
    public void copyFrom(NdArray source) {
        Planes.copy(operand(source), this);
    }

    /** A view of the indices of one axis from {@code from} to before {@code to}. */
    public NdArray slice(int axis, int from, int to) {
        return slice(axis, from, to, 1);
    }

    /** A view of the indices of one axis from {@code from} to before {@code to}, in positive steps. */
    public NdArray slice(int axis, int from, int to, int step) {
        return new NdArray(storage, axes.slice(axis, from, to, step));
    }

    /** A view with one axis running backwards. */
    public NdArray reverse(int axis) {
        int length = axes.length(axis);
        return new NdArray(storage, axes.take(axis, Math.max(length - 1, 0), length, -1));
    }

    /** A view of one index of an axis, without that axis. */
    public NdArray select(int axis, int index) {
        return new NdArray(storage, axes.take(axis, index, 1, 1).without(axis));
    }

    /** A view with a new axis of length 1, which has this number. */
    public NdArray insertAxis(int axis) {
        return new NdArray(storage, axes.withNewAxis(axis));
    }

    /** A view whose axis i is this one's axis {@code order[i]}. */
    public NdArray permute(int... order) {
        return new NdArray(storage, axes.permute(order));
    }

    /** A view with the axes in the opposite order. */
    public NdArray transpose() {
        return new NdArray(storage, axes.transpose());
    }

    /** A view that repeats this to fill the shape. It is read-only if anything is repeated. */
    public NdArray broadcastTo(int... shape) {
        return guarded(storage, axes.broadcastTo(shape));
    }

    /**
     * The elements, in row-major order, in another shape: a view if they lie so with no gaps, and otherwise a copy.
     */
    public NdArray reshape(int... shape) {
        if (Axes.rowMajor(0, shape).size() != size()) {
            throw new IllegalArgumentException(
                    "cannot give " + size() + " elements the shape " + Arrays.toString(shape));
        }
        NdArray source = axes.isContiguous() ? this : copy();
        return new NdArray(source.storage, Axes.rowMajor(source.offset(), shape));
    }

    /** A view of an array of two axes as a matrix, or of one axis as a vector. */
    public Matrix asMatrix() {
        if (dimensions() != 1 && dimensions() != 2) {
            throw new IllegalArgumentException("only an array of one or two axes is a matrix, but the shape is " + axes
                    + ": select or reshape first");
        }
        return plane(axes.offset, axes.pick(0, dimensions() == 2 ? 1 : -1));
    }

    /** A row-major copy. */
    public NdArray copy() {
        NdArray copy = zeroLike();
        Planes.copy(this, copy);
        return copy;
    }

    @Override
    public NdArray zeroLike() {
        return zeros(axes.shape);
    }

    /** A copy of the elements, with the last index running fastest. */
    public double[] toRowMajor() {
        return reshape(Sizes.length("elements in one array", size())).asMatrix().toColumnMajor();
    }

    /** The sums. */
    @Override
    public NdArray add(NdArray other) {
        return Planes.combined(Operation.ADD, this, other);
    }

    /** Adds the other to this. */
    public void addInPlace(NdArray other) {
        Planes.update(Operation.ADD, this, other);
    }

    /** The differences. */
    public NdArray sub(NdArray other) {
        return Planes.combined(Operation.SUB, this, other);
    }

    /** Subtracts the other from this. */
    public void subInPlace(NdArray other) {
        Planes.update(Operation.SUB, this, other);
    }

    /** The product of each pair of elements. */
    public NdArray mulEntries(NdArray other) {
        return Planes.combined(Operation.MUL, this, other);
    }

    /** Multiplies each element by the other's. */
    public void mulEntriesInPlace(NdArray other) {
        Planes.update(Operation.MUL, this, other);
    }

    /** Each element divided by the other's, as Java divides. */
    public NdArray divEntries(NdArray other) {
        return Planes.combined(Operation.DIV, this, other);
    }

    /** Divides each element by the other's, as Java divides. */
    public void divEntriesInPlace(NdArray other) {
        Planes.update(Operation.DIV, this, other);
    }

    /** The lesser of each pair of elements, as by {@code Math.min}. */
    public NdArray min(NdArray other) {
        return Planes.combined(Operation.MIN, this, other);
    }

    /** Lowers each element to the other's, where that is less. */
    public void minInPlace(NdArray other) {
        Planes.update(Operation.MIN, this, other);
    }

    /** The greater of each pair of elements, as by {@code Math.max}. */
    public NdArray max(NdArray other) {
        return Planes.combined(Operation.MAX, this, other);
    }

    /** Raises each element to the other's, where that is greater. */
    public void maxInPlace(NdArray other) {
        Planes.update(Operation.MAX, this, other);
    }

    /** Each element times the factor. */
    public NdArray scale(double factor) {
        return mulEntries(scalar(factor));
    }

    /** The function of each element. */
    public NdArray map(DoubleUnaryOperator function) {
        NdArray result = copy();
        Planes.forEach(planes -> planes[0].mapInPlace(function), result);
        return result;
    }

    /** The sum of all elements. */
    public double sum() {
        NdArray rest = this;
        while (rest.dimensions() > 0) {
            rest = rest.sumAlong(rest.dimensions() - 1);
        }
        return rest.get();
    }

    /** The sums along an axis, in an array without it. */
    public NdArray sumAlong(int axis) {
        return Planes.reduce(Operation.ADD, this, axis);
    }

    /** The least elements along an axis that is not empty, in an array without it. */
    public NdArray minAlong(int axis) {
        return Planes.reduce(Operation.MIN, this, axis);
    }

    /** The greatest elements along an axis that is not empty, in an array without it. */
    public NdArray maxAlong(int axis) {
        return Planes.reduce(Operation.MAX, this, axis);
    }

    // only: double float
    /** The means along an axis, in an array without it. Those of an empty axis are NaN. */
    public NdArray meanAlong(int axis) {
        NdArray means = sumAlong(axis);
        means.divEntriesInPlace(scalar(Real.of(axes.length(axis))));
        return means;
    }
    // end

    /** Whether the other has the same shape and elements, compared as in {@link Matrix#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof NdArray array) || !Arrays.equals(axes.shape, array.axes.shape)) {
            return false;
        }
        boolean[] equal = {true};
        Planes.forEach(planes -> equal[0] = equal[0] && planes[0].equals(planes[1]), this, array);
        return equal[0];
    }

    @Override
    public int hashCode() {
        int[] hash = {Arrays.hashCode(axes.shape)};
        axes.forEachIndex(index -> hash[0] = 31 * hash[0] + Double.hashCode(get(index)));
        return hash[0];
    }

    /** The shape, then the first few planes of the last two axes, each printed as a matrix. */
    @Override
    public String toString() {
        StringJoiner planes = new StringJoiner("\n\n", "shape " + axes + "\n", "");
        if (size() > 0 && print(planes, SHOWN) < 0) {
            planes.add("...");
        }
        return planes.toString();
    }

    /** Adds planes while there is room, and returns the room that is left: -1 if a plane did not fit. */
    private int print(StringJoiner planes, int room) {
        if (dimensions() < 2) {
            return insertAxis(0).print(planes, room);
        }
        if (dimensions() == 2 && room > 0) {
            planes.add(asMatrix().toString());
        }
        int left = dimensions() == 2 ? room - 1 : room;
        for (int index = 0; dimensions() > 2 && index < axes.shape[0] && left >= 0; index++) {
            left = select(0, index).print(planes, left);
        }
        return left;
    }

    private static NdArray guarded(Matrix storage, Axes axes) {
        return new NdArray(axes.size() > 0 && axes.mayRepeat() ? storage.readOnly() : storage, axes);
    }

    Axes axes() {
        return axes;
    }

    Matrix plane(long position, Axes two) {
        return storage.view(position, two.shape[0], two.shape[1], two.strides[0], two.strides[1]);
    }

    /** As {@link #broadcastTo}, for reading only. */
    NdArray stretched(int[] shape) {
        return new NdArray(storage, axes.broadcastTo(shape));
    }

    /** The other operand of an update in place, in this one's shape, and copied if the update could change it. */
    NdArray operand(NdArray other) {
        storage.checkWritable();
        return (span().mayOverlap(other.span()) ? other.copy() : other).stretched(axes.shape);
    }

    /** The two elements at the ends of its memory. */
    private Matrix span() {
        return storage.view(axes.end(-1), 2, 1, axes.end(1) - axes.end(-1), 0);
    }

    private Matrix element(int[] index) {
        return storage.view(axes.position(index), 1, 1, 1, 1);
    }
}
