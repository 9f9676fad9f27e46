package dev.estoc.linalg.batch;

import dev.estoc.internal.Workers;
import dev.estoc.linalg.lanes.Operand;
import dev.estoc.linalg.lanes.Operation;
import dev.estoc.linalg.lanes.Slots;
import dev.estoc.linalg.lanes.StackJob;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import org.jspecify.annotations.Nullable;

/**
 * A view of a buffer that holds small matrices of one shape back to back, and the operations on all of them at once.
 *
 * {@snippet :
 * MatrixStack matrices = MatrixStack.rowMajor(Reals.of(values), 3, 3);
 * long singular = matrices.invert(MatrixStack.rowMajor(Reals.of(inverses), 3, 3));
 * }
 *
 * <p>The work is done in float if every buffer holds floats, and otherwise in double. Each buffer may have its own
 * layout. An output may be the very buffer of an input whose matrices have as many bytes, but may not overlap one in
 * any other way. Of two inputs, either may hold a single matrix, which then stands for all.
 *
 * <p>A matrix has no answer if it holds a NaN or an infinity, if the operation needs its inverse and it is singular, or
 * if the answer overflows. All its results are then NaN, it is counted in the return value, and no other matrix is
 * affected. Buffers that do not fit together give an {@link IllegalArgumentException}, before anything is written.
 */
public final class MatrixStack {
    /** The most rows, and the most columns, that the matrices of a stack may have. */
    public static final int MAX_SIZE = Slots.MAX_SIZE;

    private final Reals values;
    private final int rows;
    private final int columns;
    private final boolean columnMajor;
    private final int threads;
    private final long count;

    private MatrixStack(Reals values, int rows, int columns, boolean columnMajor, int threads) {
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MAX_SIZE) {
            throw new IllegalArgumentException("the matrices of a stack must have from 1 to " + MAX_SIZE
                    + " rows and columns, but are " + rows + "x" + columns);
        }
        this.values = values;
        this.rows = rows;
        this.columns = columns;
        this.columnMajor = columnMajor;
        this.threads = Workers.checkThreads(threads);
        this.count = Columns.count("values", values, rows * columns);
    }

    /** Views matrices that each lie row after row, as in a NumPy array of shape {@code (count, rows, columns)}. */
    public static MatrixStack rowMajor(Reals values, int rows, int columns) {
        return new MatrixStack(values, rows, columns, false, 0);
    }

    /** Views matrices that each lie column after column, as in nalgebra, Eigen and OpenGL. */
    public static MatrixStack columnMajor(Reals values, int rows, int columns) {
        return new MatrixStack(values, rows, columns, true, 0);
    }

    /** Views the transposes, in the same buffer. */
    public MatrixStack transpose() {
        return new MatrixStack(values, columns, rows, !columnMajor, threads);
    }

    /** Limits the threads of this stack's operations, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public MatrixStack withThreads(int threads) {
        return new MatrixStack(values, rows, columns, columnMajor, threads);
    }

    /** Returns the buffer. */
    public Reals values() {
        return values;
    }

    /** Returns how many matrices there are. */
    public long count() {
        return count;
    }

    /** Returns the rows of each matrix. */
    public int rows() {
        return rows;
    }

    /** Returns the columns of each matrix. */
    public int columns() {
        return columns;
    }

    /** Returns an entry of one matrix. */
    public double get(long matrix, int row, int column) {
        if (matrix < 0 || matrix >= count || row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new IllegalArgumentException(
                    "entry (" + row + ", " + column + ") of matrix " + matrix + " is outside " + this);
        }
        return values.get(matrix * rows * columns + (columnMajor ? column * rows + row : row * columns + column));
    }

    /** Multiplies each matrix by its counterpart on the right. NaN and infinity act as in any arithmetic. */
    public void mul(MatrixStack right, MatrixStack result) {
        if (right.rows != columns) {
            throw mismatch("multiply", "by", right);
        }
        new StackJob(Operation.MULTIPLY, threads, operand("the stack"), right.operand("right"))
                .output(result.operand("result"), rows, right.columns)
                .run();
    }

    /**
     * Inverts each matrix. One is singular when its determinant or a pivot is lost in rounding. From 4x4 on,
     * rounding may still, seldom, leave a singular matrix with a huge inverse instead.
     *
     * @return how many had no answer
     */
    public long invert(MatrixStack result) {
        return square(Operation.INVERT)
                .output(result.operand("result"), rows, rows)
                .run();
    }

    /**
     * Finds each determinant. That of a singular matrix is 0 to within rounding, and one that overflows is infinite.
     *
     * @return how many had no answer
     */
    public long determinants(Reals result) {
        return square(Operation.DETERMINANT)
                .output(vectors("result", result, 1), 1, 1)
                .run();
    }

    /**
     * Solves each {@code A x = b} by elimination with partial pivoting. A right-hand side is a matrix of one column or
     * more.
     *
     * @return how many had no answer
     */
    public long solve(MatrixStack b, MatrixStack result) {
        checkSquare();
        if (b.rows != rows) {
            throw mismatch("solve", "with right-hand sides that are", b);
        }
        return new StackJob(Operation.SOLVE, threads, operand("the stack"), b.operand("b"))
                .output(result.operand("result"), rows, b.columns)
                .run();
    }

    /**
     * Finds the eigenvalues and eigenvectors of symmetric 2x2 or 3x3 matrices. Only the lower triangle is read.
     *
     * @param values gets each matrix's eigenvalues, in rising order
     * @param vectors gets rotations whose columns are the eigenvectors, unless it is null
     * @return how many had no answer
     */
    public long symmetricEigen(Reals values, @Nullable MatrixStack vectors) {
        return twoOrThree(Operation.SYMMETRIC_EIGEN)
                .output(vectors("values", values, rows), rows, 1)
                .output(optional("vectors", vectors), rows, rows)
                .run();
    }

    /**
     * Factors 2x2 or 3x3 matrices into {@code U diag(values) Vᵀ}. The values do not depend on which factors are asked
     * for, and each is right to a few roundings of the largest.
     *
     * @param u gets the orthogonal matrices U, unless it is null
     * @param values gets each matrix's singular values, in falling order
     * @param v gets the rotations V, unless it is null; pass a stack's {@link #transpose} to have Vᵀ in that stack
     * @return how many had no answer
     */
    public long svd(@Nullable MatrixStack u, Reals values, @Nullable MatrixStack v) {
        return twoOrThree(Operation.SVD)
                .output(optional("u", u), rows, rows)
                .output(vectors("values", values, rows), rows, 1)
                .output(optional("v", v), rows, rows)
                .run();
    }

    /**
     * Factors 2x2 or 3x3 matrices into an orthogonal matrix times a symmetric one with no negative eigenvalue.
     *
     * @param orthogonal gets the nearest orthogonal matrices, which reflect where the determinant is negative
     * @param symmetric gets the stretches, unless it is null
     * @return how many had no answer
     */
    public long polar(MatrixStack orthogonal, @Nullable MatrixStack symmetric) {
        return twoOrThree(Operation.POLAR)
                .output(orthogonal.operand("orthogonal"), rows, rows)
                .output(optional("symmetric", symmetric), rows, rows)
                .run();
    }

    @Override
    public String toString() {
        return "MatrixStack[" + count + " of " + shape() + (columnMajor ? ", column-major]" : ", row-major]");
    }

    private StackJob twoOrThree(Operation operation) {
        if (rows != columns || rows < 2 || rows > 3) {
            throw new IllegalArgumentException(
                    "a stack is decomposed only if its matrices are 2x2 or 3x3, but they are " + shape()
                            + ": use dev.estoc.linalg.decomposition on each");
        }
        return square(operation);
    }

    private StackJob square(Operation operation) {
        checkSquare();
        return new StackJob(operation, threads, operand("the stack"));
    }

    private void checkSquare() {
        if (rows != columns) {
            throw new IllegalArgumentException("the matrices must be square, but are " + shape());
        }
    }

    private IllegalArgumentException mismatch(String verb, String link, MatrixStack other) {
        return new IllegalArgumentException(
                "cannot " + verb + " " + shape() + " matrices " + link + " " + other.shape());
    }

    private String shape() {
        return rows + "x" + columns;
    }

    private Operand operand(String name) {
        return new Operand(name, values, rows, columns, columnMajor);
    }

    private static @Nullable Operand optional(String name, @Nullable MatrixStack stack) {
        return stack == null ? null : stack.operand(name);
    }

    private static Operand vectors(String name, Reals values, int length) {
        return new Operand(name, values, length, 1, false);
    }
}
