// twins: float int
package dev.estoc.linalg;

import dev.estoc.internal.Memory;
import dev.estoc.linalg.kernel.FloatReal;
import dev.estoc.linalg.kernel.IntReal;
import dev.estoc.linalg.kernel.Operation;
import dev.estoc.linalg.kernel.Real;
import dev.estoc.linalg.kernel.Strided;
import dev.estoc.math.Mat3;
import dev.estoc.math.Mat4;
import dev.estoc.math.Quat;
import dev.estoc.math.Summable;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A dense, mutable matrix of doubles, or a view of one. A vector is a matrix of one column. Indices count from 0.
 *
 * <p>Entry (i, j) is element {@code offset() + i * rowStride() + j * columnStride()} of {@link #segment()}. A new matrix
 * is column-major and off the heap, and is freed when unused; one of up to 36 entries is on the heap, where it is cheap
 * to make and drop. A view shares its entries with what it views, and keeps them alive.
 *
 * <p>Only {@code set}, {@code fill}, {@code copyFrom}, {@code setProduct} and the methods named {@code InPlace} change a
 * matrix. They give the right answer when operands overlap. A wrong shape or index throws
 * {@link IllegalArgumentException}. Many threads may read a matrix while none writes it.
 */
public final class Matrix implements Summable<Matrix> {
    /** An entry for each place. */
    @FunctionalInterface
    public interface Entries {
        /** The entry in this row and column. */
        double at(int row, int column);
    }

    private final MemorySegment segment;

    /** The segment's array, if it is ours. Using it keeps heap segments out of the profiles of off-heap loops. */
    private final double @Nullable [] array;

    private final long offset;
    private final int rows;
    private final int columns;
    private final long rowStride;
    private final long columnStride;

    /** Made on first use, so that a repeated product allocates nothing. Threads that race make equal ones. */
    private @Nullable Strided layout;

    Matrix(
            MemorySegment segment,
            double @Nullable [] array,
            long offset,
            int rows,
            int columns,
            long rowStride,
            long columnStride) {
        this.segment = segment;
        this.array = array;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
        this.rowStride = rowStride;
        this.columnStride = columnStride;
    }

    /** A matrix of zeros. */
    public static Matrix zeros(int rows, int columns) {
        return allocate(Sizes.count(rows, columns), rows, columns);
    }

    /** A matrix of zeros in the arena's memory. Once the arena is closed, using it throws. */
    public static Matrix zeros(int rows, int columns, Arena arena) {
        return wrap(
                Memory.allocate(arena, Sizes.count(rows, columns) * Real.BYTES).fill((byte) 0), rows, columns);
    }

    /** A matrix with the value in every entry. */
    public static Matrix filled(int rows, int columns, double value) {
        Matrix matrix = zeros(rows, columns);
        matrix.fill(value);
        return matrix;
    }

    /** The square matrix with ones on its diagonal and zeros elsewhere. */
    public static Matrix identity(int size) {
        return identity(size, size);
    }

    /** The matrix with ones on its diagonal and zeros elsewhere. */
    public static Matrix identity(int rows, int columns) {
        return fromDiagonalValue(rows, columns, 1);
    }

    /** The vector with these entries. */
    public static Matrix vector(double... entries) {
        return fromColumnMajor(entries.length, 1, entries);
    }

    /** The canonical basis vector: 1 at the index and 0 elsewhere. */
    public static Matrix basis(int length, int index) {
        Matrix basis = zeros(length, 1);
        basis.set(index, 1);
        return basis;
    }

    /** The matrix of a function, which is called once for each entry, column by column. */
    public static Matrix fromFunction(int rows, int columns, Entries entries) {
        Matrix matrix = zeros(rows, columns);
        Entrywise.generate(matrix, entries);
        return matrix;
    }

    /** The next {@code rows * columns} numbers, column by column. The rest are left in the iterator. */
    public static Matrix fromIterator(int rows, int columns, Iterator<? extends Number> entries) {
        return Building.fromIterator(rows, columns, entries);
    }

    /** A copy of data that is given row by row. */
    public static Matrix fromRowMajor(int rows, int columns, double... data) {
        return Building.fromArray(true, rows, columns, data);
    }

    /** A copy of data that is given column by column. */
    public static Matrix fromColumnMajor(int rows, int columns, double... data) {
        return Building.fromArray(false, rows, columns, data);
    }

    /** The matrix with these rows. */
    public static Matrix fromRows(double[]... rows) {
        return Building.fromLines(true, rows);
    }

    /** The matrix with these rows, each given as a matrix of one row or one column. */
    public static Matrix fromRows(Matrix... rows) {
        return Building.fromLines(true, rows);
    }

    /** The matrix with these columns. */
    public static Matrix fromColumns(double[]... columns) {
        return Building.fromLines(false, columns);
    }

    /** The matrix with these columns, each given as a matrix of one row or one column. */
    public static Matrix fromColumns(Matrix... columns) {
        return Building.fromLines(false, columns);
    }

    /** The square matrix with this vector on its diagonal and zeros elsewhere. */
    public static Matrix fromDiagonal(Matrix diagonal) {
        Matrix entries = Building.asColumn("diagonal", diagonal);
        return Building.fromDiagonal(entries.rows, entries.rows, entries);
    }

    /** The matrix whose diagonal starts with these entries, and which has zeros elsewhere. */
    public static Matrix fromDiagonal(int rows, int columns, double... entries) {
        return Building.fromDiagonal(rows, columns, vector(entries));
    }

    /** The matrix with one value all along its diagonal and zeros elsewhere. */
    public static Matrix fromDiagonalValue(int rows, int columns, double value) {
        Matrix matrix = zeros(rows, columns);
        matrix.diagonal().fill(value);
        return matrix;
    }

    /**
     * Uniform random entries: real ones from 0 to below 1, and whole ones of any value. A seed always gives the same.
     */
    public static Matrix random(int rows, int columns, long seed) {
        return random(rows, columns, seed, RandomGenerator::nextDouble);
    }

    /** Random entries from a distribution, such as {@code random -> random.nextInt(6)}, drawn column by column. */
    public static Matrix random(int rows, int columns, long seed, ToDoubleFunction<RandomGenerator> distribution) {
        RandomGenerator random = new SplittableRandom(seed);
        return fromFunction(rows, columns, (_, _) -> Real.of(distribution.applyAsDouble(random)));
    }

    /** A copy of the parts, each below the one before. */
    public static Matrix stackVertically(Matrix... parts) {
        return Building.stack(true, parts);
    }

    /** A copy of the parts, each to the right of the one before. */
    public static Matrix stackHorizontally(Matrix... parts) {
        return Building.stack(false, parts);
    }

    /** A view of the column-major data at the start of a segment, in native byte order. */
    public static Matrix wrap(MemorySegment segment, int rows, int columns) {
        return wrap(segment, 0, rows, columns, 1, rows);
    }

    /**
     * A view of data in a segment. The offset and strides count elements, and strides may be negative or 0. The view
     * is read-only if the segment is, or if two entries share an element. Off-heap segments are the fast ones.
     */
    public static Matrix wrap(
            MemorySegment segment, long offset, int rows, int columns, long rowStride, long columnStride) {
        Sizes.count(rows, columns);
        Sizes.within(
                segment.byteSize() / Real.BYTES, offset, new int[] {rows, columns}, new long[] {rowStride, columnStride
                });
        boolean repeats = Sizes.repeats(rows, columns, rowStride, columnStride);
        return new Matrix(
                repeats ? segment.asReadOnly() : segment, null, offset, rows, columns, rowStride, columnStride);
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The number of entries. */
    public long size() {
        return (long) rows * columns;
    }

    /** The memory that holds the entries, and for a view perhaps much else. */
    public MemorySegment segment() {
        return segment;
    }

    /** The element of the segment that is entry (0, 0). */
    public long offset() {
        return offset;
    }

    /** The elements from an entry to the one below it. */
    public long rowStride() {
        return rowStride;
    }

    /** The elements from an entry to the one on its right. */
    public long columnStride() {
        return columnStride;
    }

    /** Whether the entries lie column by column with no gaps, from the offset on. */
    public boolean isContiguous() {
        return (rows <= 1 || rowStride == 1) && (columns <= 1 || columnStride == rows);
    }

    /** One entry. */
    public double get(int row, int column) {
        checkPlace(row, column);
        return load(row, column);
    }

    /** One entry of a matrix with one row or one column. */
    public double get(int index) {
        return Building.asColumn("a matrix with one index", this).get(index, 0);
    }

    /** Sets one entry. */
    public void set(int row, int column, double value) {
        checkPlace(row, column);
        checkWritable();
        store(row, column, value);
    }

    /** Sets one entry of a matrix with one row or one column. */
    public void set(int index, double value) {
        Building.asColumn("a matrix with one index", this).set(index, 0, value);
    }

    /** Sets every entry to the value. */
    public void fill(double value) {
        copyFrom(Entrywise.constant(value, this));
    }

    /** Sets every entry to the source's. */
    public void copyFrom(Matrix source) {
        Entrywise.copy(Entrywise.operand("copy between", this, source), this);
    }

    /** A view of the block whose first entry is (row, column). */
    public Matrix block(int row, int column, int rows, int columns) {
        return strided(row, column, rows, columns, 1, 1);
    }

    /** A view of {@code rows} by {@code columns} entries, from (row, column) on in steps, which may be negative. */
    public Matrix strided(int row, int column, int rows, int columns, int rowStep, int columnStep) {
        Sizes.range("rows", row, rows, rowStep, this.rows);
        Sizes.range("columns", column, columns, columnStep, this.columns);
        return view(index(row, column), rows, columns, rowStride * rowStep, columnStride * columnStep);
    }

    /** A view of one row. */
    public Matrix row(int row) {
        return rowRange(row, 1);
    }

    /** A view of one column. */
    public Matrix column(int column) {
        return columnRange(column, 1);
    }

    /** A view of {@code count} rows, from the first on. */
    public Matrix rowRange(int first, int count) {
        return block(first, 0, count, columns);
    }

    /** A view of {@code count} columns, from the first on. */
    public Matrix columnRange(int first, int count) {
        return block(0, first, rows, count);
    }

    /** A view of the diagonal, as a vector. */
    public Matrix diagonal() {
        return view(offset, Math.min(rows, columns), 1, rowStride + columnStride, 0);
    }

    /** A view with rows and columns exchanged. */
    public Matrix transpose() {
        return view(offset, columns, rows, columnStride, rowStride);
    }

    /** A view through which nothing can be written. */
    public Matrix readOnly() {
        return new Matrix(segment.asReadOnly(), null, offset, rows, columns, rowStride, columnStride);
    }

    /** The entries, column by column, in another shape: a view if this is contiguous, and otherwise a copy. */
    public Matrix reshape(int rows, int columns) {
        return Building.reshape(this, rows, columns);
    }

    /** A contiguous copy. */
    public Matrix copy() {
        Matrix copy = zeroLike();
        Entrywise.copy(this, copy);
        return copy;
    }

    @Override
    public Matrix zeroLike() {
        return zeros(rows, columns);
    }

    /** A copy that is cut off, or padded with the value, below and on the right. */
    public Matrix resize(int rows, int columns, double value) {
        return Building.resize(this, rows, columns, value);
    }

    /** A copy with {@code count} new rows of the value, the first of which has this index. */
    public Matrix insertRows(int index, int count, double value) {
        return Building.splice(true, this, index, 0, count, value);
    }

    /** A copy without {@code count} rows, from this index on. */
    public Matrix removeRows(int index, int count) {
        return Building.splice(true, this, index, count, 0, 0);
    }

    /** A copy with {@code count} new columns of the value, the first of which has this index. */
    public Matrix insertColumns(int index, int count, double value) {
        return Building.splice(false, this, index, 0, count, value);
    }

    /** A copy without {@code count} columns, from this index on. */
    public Matrix removeColumns(int index, int count) {
        return Building.splice(false, this, index, count, 0, 0);
    }

    /** A copy of the entries, row by row. */
    public double[] toRowMajor() {
        return Building.toArray(true, this);
    }

    /** A copy of the entries, column by column. */
    public double[] toColumnMajor() {
        return Building.toArray(false, this);
    }

    /** A copy of the entries, one array a row. */
    public double[][] toRows() {
        return Building.toRows(this);
    }

    /** A copy of the entries, one array a column. */
    public double[][] toColumns() {
        return Building.toRows(transpose());
    }

    // verbatim

    /** A copy in doubles, which is exact. */
    public Matrix toDoubles() {
        return Matrix.fromFunction(rows, columns, this::load);
    }

    /** A copy with each entry rounded to the nearest float. */
    public FloatMatrix toFloats() {
        return FloatMatrix.fromFunction(rows, columns, (row, column) -> FloatReal.of(load(row, column)));
    }

    /** A copy in ints, as by Java's cast: toward zero, to the nearest int if out of range, and NaN to 0. */
    public IntMatrix toInts() {
        return IntMatrix.fromFunction(rows, columns, (row, column) -> IntReal.of(load(row, column)));
    }
    // end

    /** The sum. */
    @Override
    public Matrix add(Matrix other) {
        return Entrywise.combined(Operation.ADD, this, other);
    }

    /** Adds the other to this. */
    public void addInPlace(Matrix other) {
        Entrywise.update(Operation.ADD, this, other);
    }

    /** The difference. */
    public Matrix sub(Matrix other) {
        return Entrywise.combined(Operation.SUB, this, other);
    }

    /** Subtracts the other from this. */
    public void subInPlace(Matrix other) {
        Entrywise.update(Operation.SUB, this, other);
    }

    /** The product of each pair of entries. */
    public Matrix mulEntries(Matrix other) {
        return Entrywise.combined(Operation.MUL, this, other);
    }

    /** Multiplies each entry by the other's. */
    public void mulEntriesInPlace(Matrix other) {
        Entrywise.update(Operation.MUL, this, other);
    }

    /** Each entry divided by the other's, as Java divides. */
    public Matrix divEntries(Matrix other) {
        return Entrywise.combined(Operation.DIV, this, other);
    }

    /** Divides each entry by the other's, as Java divides. */
    public void divEntriesInPlace(Matrix other) {
        Entrywise.update(Operation.DIV, this, other);
    }

    /** The lesser of each pair of entries, as by {@code Math.min}. */
    public Matrix min(Matrix other) {
        return Entrywise.combined(Operation.MIN, this, other);
    }

    /** Lowers each entry to the other's, where that is less. */
    public void minInPlace(Matrix other) {
        Entrywise.update(Operation.MIN, this, other);
    }

    /** The greater of each pair of entries, as by {@code Math.max}. */
    public Matrix max(Matrix other) {
        return Entrywise.combined(Operation.MAX, this, other);
    }

    /** Raises each entry to the other's, where that is greater. */
    public void maxInPlace(Matrix other) {
        Entrywise.update(Operation.MAX, this, other);
    }

    /** Adds a multiple of the other to this. */
    public void addScaledInPlace(double factor, Matrix other) {
        Entrywise.addScaled(this, factor, Entrywise.operand("add", this, other));
    }

    /** Each entry plus the value. */
    public Matrix addScalar(double value) {
        return add(Entrywise.constant(value, this));
    }

    /** Adds the value to each entry. */
    public void addScalarInPlace(double value) {
        addInPlace(Entrywise.constant(value, this));
    }

    /** Each entry times the factor. */
    public Matrix scale(double factor) {
        return mulEntries(Entrywise.constant(factor, this));
    }

    /** Multiplies each entry by the factor. */
    public void scaleInPlace(double factor) {
        mulEntriesInPlace(Entrywise.constant(factor, this));
    }

    /** Each entry with the opposite sign. */
    public Matrix negate() {
        return scale(-1);
    }

    /** The magnitude of each entry. */
    public Matrix abs() {
        return Entrywise.combined(Operation.ABS, this, this);
    }

    /** Each entry, brought within the bounds. */
    public Matrix clamp(double least, double greatest) {
        Matrix result = copy();
        result.clampInPlace(least, greatest);
        return result;
    }

    /** Brings each entry within the bounds. */
    public void clampInPlace(double least, double greatest) {
        Entrywise.clamp(this, least, greatest);
    }

    /** The function of each entry. */
    public Matrix map(DoubleUnaryOperator function) {
        Matrix result = copy();
        result.mapInPlace(function);
        return result;
    }

    /** The function of each pair of entries. */
    public Matrix map(Matrix other, DoubleBinaryOperator function) {
        return Entrywise.map(this, other, function);
    }

    /** Replaces each entry by the function of it. */
    public void mapInPlace(DoubleUnaryOperator function) {
        Entrywise.map(this, function);
    }

    /** The matrix product. Pass a {@link #transpose()} as either factor: it costs no copy. */
    public Matrix mul(Matrix other) {
        return Products.product(this, other);
    }

    /** Sets this to the product of a and b. */
    public void setProduct(Matrix a, Matrix b) {
        setProduct(1, a, b, 0, 0);
    }

    /** Sets this to {@code alpha * a * b + beta * this}. A term whose factor is 0 is not read, so it may hold NaN. */
    public void setProduct(double alpha, Matrix a, Matrix b, double beta) {
        setProduct(alpha, a, b, beta, 0);
    }

    /**
     * Sets this to {@code alpha * a * b + beta * this}, with a limit on threads.
     *
     * @param threads the limit, or 0 for the default; it changes no bit of the result
     */
    public void setProduct(double alpha, Matrix a, Matrix b, double beta, int threads) {
        Products.accumulate(alpha, a, b, beta, this, threads);
    }

    /** The Kronecker product, whose block (i, j) is entry (i, j) of this times the other. */
    public Matrix kronecker(Matrix other) {
        return Products.kronecker(this, other);
    }

    /** The sum of the products of each pair of entries. */
    public double dot(Matrix other) {
        return Reductions.dot(this, other);
    }

    /** The sum of the entries. */
    public double sum() {
        return Reductions.sum(this);
    }

    /** The sum of the diagonal of a square matrix. */
    public double trace() {
        return Reductions.trace(this);
    }

    /** The least entry of a matrix that has any, as by {@code Math.min}. */
    public double minEntry() {
        return Reductions.extreme(false, this);
    }

    /** The greatest entry of a matrix that has any, as by {@code Math.max}. */
    public double maxEntry() {
        return Reductions.extreme(true, this);
    }

    /** Whether every entry is less than the other's. */
    public boolean allLessThan(Matrix other) {
        return Comparisons.all(this, other, (x, y) -> x < y);
    }

    /** Whether every entry is less than or equal to the other's. */
    public boolean allLessOrEqual(Matrix other) {
        return Comparisons.all(this, other, (x, y) -> x <= y);
    }

    /** Whether every entry is greater than the other's. */
    public boolean allGreaterThan(Matrix other) {
        return Comparisons.all(this, other, (x, y) -> x > y);
    }

    /** Whether every entry is greater than or equal to the other's. */
    public boolean allGreaterOrEqual(Matrix other) {
        return Comparisons.all(this, other, (x, y) -> x >= y);
    }

    // only: double float
    /**
     * The L2 or Frobenius norm. Like every norm here it overflows or underflows only if the result must, is 0 without
     * entries, and is NaN if an entry is.
     */
    public double norm() {
        return Reductions.norm(this);
    }

    /** The sum of the entries' magnitudes. */
    public double normL1() {
        return Reductions.normL1(this);
    }

    /** The p-th root of the sum of the entries' magnitudes to the power p, for p from 1 to infinity. */
    public double normLp(/* keep */ double p) {
        return Reductions.normLp(this, p);
    }

    /** The largest magnitude of an entry. */
    public double normMax() {
        return Reductions.normMax(this);
    }

    /** The operator norm that L1 induces: the largest sum of magnitudes in a column. */
    public double operatorNormL1() {
        return Reductions.largestColumnSum(this);
    }

    /** The operator norm that the max norm induces: the largest sum of magnitudes in a row. */
    public double operatorNormMax() {
        return Reductions.largestColumnSum(transpose());
    }

    /** This divided by its {@link #norm()}. It must be finite, and zeros stay zeros. */
    public Matrix normalize() {
        Matrix result = copy();
        result.normalizeInPlace();
        return result;
    }

    /** Divides this by its {@link #norm()}. It must be finite, and zeros stay zeros. */
    public void normalizeInPlace() {
        Reductions.normalize(this);
    }

    /** Whether no entry is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(normMax());
    }

    /**
     * Whether every entry is within the tolerance of the other's. An infinity is close only to itself, and NaN to
     * nothing.
     */
    public boolean isCloseAbsolute(Matrix other, /* keep */ double absolute) {
        return Comparisons.close(this, other, 0, absolute);
    }

    /**
     * Whether each pair of entries differs by at most {@code relative} times the larger magnitude, or by at most
     * {@code absolute}, which serves near zero.
     */
    public boolean isCloseRelative(Matrix other, /* keep */ double relative, /* keep */ double absolute) {
        return Comparisons.close(this, other, relative, absolute);
    }

    /** Whether every entry is at most this many steps, from one double to the next, from the other's. */
    public boolean isCloseUlps(Matrix other, int ulps) {
        return Comparisons.withinUlps(this, other, ulps);
    }
    // end

    // only: double
    /** The vector's coordinates, in one column. */
    public static Matrix of(Vec2 vector) {
        return vector(vector.x(), vector.y());
    }

    /** The vector's coordinates, in one column. */
    public static Matrix of(Vec3 vector) {
        return vector(vector.x(), vector.y(), vector.z());
    }

    /** The vector's coordinates, in one column. */
    public static Matrix of(Vec4 vector) {
        return vector(vector.x(), vector.y(), vector.z(), vector.w());
    }

    /** A copy of the fixed-size matrix. */
    public static Matrix of(Mat2 matrix) {
        return fromFunction(2, 2, (row, column) -> matrix.column(column).get(row));
    }

    /** A copy of the fixed-size matrix. */
    public static Matrix of(Mat3 matrix) {
        return fromFunction(3, 3, (row, column) -> matrix.column(column).get(row));
    }

    /** A copy of the fixed-size matrix. */
    public static Matrix of(Mat4 matrix) {
        return fromFunction(4, 4, (row, column) -> matrix.column(column).get(row));
    }

    /** A row or column of 2 entries as a fixed-size vector. */
    public Vec2 toVec2() {
        return FixedSizes.vec2(FixedSizes.shaped("Vec2", 2, 1, this), 0);
    }

    /** A row or column of 3 entries as a fixed-size vector. */
    public Vec3 toVec3() {
        return FixedSizes.vec3(FixedSizes.shaped("Vec3", 3, 1, this), 0);
    }

    /** A row or column of 4 entries as a fixed-size vector. */
    public Vec4 toVec4() {
        return FixedSizes.vec4(FixedSizes.shaped("Vec4", 4, 1, this), 0);
    }

    /** A 2x2 matrix as a fixed-size one. */
    public Mat2 toMat2() {
        Matrix square = FixedSizes.shaped("Mat2", 2, 2, this);
        return Mat2.fromColumns(FixedSizes.vec2(square, 0), FixedSizes.vec2(square, 1));
    }

    /** A 3x3 matrix as a fixed-size one. */
    public Mat3 toMat3() {
        Matrix square = FixedSizes.shaped("Mat3", 3, 3, this);
        return Mat3.fromColumns(FixedSizes.vec3(square, 0), FixedSizes.vec3(square, 1), FixedSizes.vec3(square, 2));
    }

    /** A 4x4 matrix as a fixed-size one. */
    public Mat4 toMat4() {
        Matrix square = FixedSizes.shaped("Mat4", 4, 4, this);
        return Mat4.fromColumns(
                FixedSizes.vec4(square, 0),
                FixedSizes.vec4(square, 1),
                FixedSizes.vec4(square, 2),
                FixedSizes.vec4(square, 3));
    }
    // end

    // only: double float
    /** This, which has 3 columns, times the rotation's matrix. */
    public Matrix mul(Quat rotation) {
        return mul(ofRotation(rotation));
    }

    /** This, which has 3 columns, times the inverse of the rotation's matrix. */
    public Matrix div(Quat rotation) {
        return mul(ofRotation(rotation).transpose());
    }

    /** The rotation's matrix times this, which has 3 rows: each column is rotated. */
    public Matrix rotate(Quat rotation) {
        return ofRotation(rotation).mul(this);
    }

    private static Matrix ofRotation(Quat rotation) {
        Mat3 matrix = rotation.toMatrix();
        return fromFunction(3, 3, (row, column) -> Real.of(matrix.column(column).get(row)));
    }

    /** This, which has 2 columns, times the rotation's matrix. */
    public Matrix mul(Rot2 rotation) {
        return mul(ofRotation(rotation));
    }

    /** This, which has 2 columns, times the inverse of the rotation's matrix. */
    public Matrix div(Rot2 rotation) {
        return mul(ofRotation(rotation).transpose());
    }

    /** The rotation's matrix times this, which has 2 rows: each column is rotated. */
    public Matrix rotate(Rot2 rotation) {
        return ofRotation(rotation).mul(this);
    }

    private static Matrix ofRotation(Rot2 rotation) {
        Mat2 matrix = rotation.toMatrix();
        return fromFunction(2, 2, (row, column) -> Real.of(matrix.column(column).get(row)));
    }
    // end

    /**
     * Whether the other has the same shape and entries. Like {@code Double.equals} it tells the two zeros apart, and
     * takes NaN to equal NaN.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Comparisons.equal(this, matrix);
    }

    @Override
    public int hashCode() {
        return Comparisons.hash(this);
    }

    /** One line a row, in aligned columns. Of more than 13 rows or columns, only the first and last 6 are shown. */
    @Override
    public String toString() {
        return Printing.table(rows, columns, false, (row, column) -> String.valueOf(load(row, column)));
    }

    /**
     * Every row in aligned columns, with each entry in a {@link java.util.Formatter} pattern such as {@code "%8s"}.
     */
    public String toString(String pattern) {
        return Printing.table(
                rows, columns, true, (row, column) -> String.format(Locale.ROOT, pattern, load(row, column)));
    }

    /** A column-major matrix at the start of this many new zeros. */
    static Matrix allocate(long count, int rows, int columns) {
        if (count > Real.SMALL) {
            return new Matrix(Real.allocate(count), null, 0, rows, columns, 1, rows);
        }
        double[] array = new double[(int) count];
        return new Matrix(MemorySegment.ofArray(array), array, 0, rows, columns, 1, rows);
    }

    /** Another view of the same memory. Like the other methods that are not public, it checks nothing. */
    Matrix view(long offset, int rows, int columns, long rowStride, long columnStride) {
        return new Matrix(segment, array, offset, rows, columns, rowStride, columnStride);
    }

    Strided layout() {
        Strided known = layout;
        if (known == null) {
            known = new Strided(segment, offset, rowStride, columnStride);
            layout = known;
        }
        return known;
    }

    double @Nullable [] array() {
        return array;
    }

    String shape() {
        return Sizes.shape(rows, columns);
    }

    long index(int row, int column) {
        return offset + row * rowStride + column * columnStride;
    }

    double load(int row, int column) {
        return array != null ? array[(int) index(row, column)] : Real.get(segment, index(row, column));
    }

    void store(int row, int column, double value) {
        if (array != null) {
            array[(int) index(row, column)] = value;
        } else {
            Real.set(segment, index(row, column), value);
        }
    }

    /** Whether a plain loop serves it best. */
    boolean isSmall() {
        return size() == 0 || (array != null && size() <= Real.SMALL);
    }

    /** Whether loops are quicker along its rows than down its columns. */
    boolean runsAlongRows() {
        return columns > 1 && (rows == 1 || Math.abs(columnStride) < Math.abs(rowStride));
    }

    /** Whether each column goes on where the last ended, so that one loop can take them all. */
    boolean isOneRun() {
        return (columns == 1 || columnStride == rows * rowStride) && size() <= Integer.MAX_VALUE;
    }

    /** This, or a copy if writing to the target could change it. */
    Matrix apartFrom(Matrix target) {
        return mayOverlap(target) ? copy() : this;
    }

    @SuppressWarnings("ReferenceEquality") // It asks whether the arrays are one.
    boolean mayOverlap(Matrix other) {
        if (segment.isNative() != other.segment.isNative()
                || (array != null && other.array != null && array != other.array)) {
            return false;
        }
        return lowestAddress() < other.endAddress() && other.lowestAddress() < endAddress();
    }

    private long lowestAddress() {
        return segment.address() + index(rowStride < 0 ? rows - 1 : 0, columnStride < 0 ? columns - 1 : 0) * Real.BYTES;
    }

    private long endAddress() {
        return segment.address()
                + (index(rowStride < 0 ? 0 : rows - 1, columnStride < 0 ? 0 : columns - 1) + 1) * Real.BYTES;
    }

    void checkWritable() {
        if (array == null && segment.isReadOnly()) {
            throw new IllegalArgumentException("cannot write to a read-only view: write to a copy() of it");
        }
    }

    private void checkPlace(int row, int column) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new IllegalArgumentException(
                    "entry (" + row + ", " + column + ") is outside a " + shape() + " matrix");
        }
    }
}
