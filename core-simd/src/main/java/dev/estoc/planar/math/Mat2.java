package dev.estoc.planar.math;

import dev.estoc.math.Mat3;
import dev.estoc.math.Summable;

/** A 2x2 matrix that acts on column vectors. Entries are given row by row: {@code m01} is in row 0 and column 1. */
public record Mat2(double m00, double m01, double m10, double m11) implements Summable<Mat2> {
    /** The matrix that changes nothing. */
    public static final Mat2 IDENTITY = fromRows(Vec2.X, Vec2.Y);

    /** The matrix with these rows. */
    public static Mat2 fromRows(Vec2 a, Vec2 b) {
        return new Mat2(a.x(), a.y(), b.x(), b.y());
    }

    /** The matrix with these columns. */
    public static Mat2 fromColumns(Vec2 a, Vec2 b) {
        return fromRows(a, b).transpose();
    }

    /** The matrix with this diagonal and zeros elsewhere, which scales each axis. */
    public static Mat2 fromDiagonal(Vec2 diagonal) {
        return new Mat2(diagonal.x(), 0, 0, diagonal.y());
    }

    /** A row, counted from 0. */
    public Vec2 row(int row) {
        return switch (row) {
            case 0 -> new Vec2(m00, m01);
            case 1 -> new Vec2(m10, m11);
            default -> throw new IllegalArgumentException("row must be 0 or 1, but is " + row);
        };
    }

    /** A column, counted from 0. */
    public Vec2 column(int column) {
        return switch (column) {
            case 0 -> new Vec2(m00, m10);
            case 1 -> new Vec2(m01, m11);
            default -> throw new IllegalArgumentException("column must be 0 or 1, but is " + column);
        };
    }

    /** The sum. */
    @Override
    public Mat2 add(Mat2 other) {
        return fromRows(row(0).add(other.row(0)), row(1).add(other.row(1)));
    }

    @Override
    public Mat2 zeroLike() {
        return fromDiagonal(Vec2.ZERO);
    }

    /** This less {@code other}. */
    public Mat2 sub(Mat2 other) {
        return add(other.scale(-1));
    }

    /** Every entry times {@code factor}. */
    public Mat2 scale(double factor) {
        return fromRows(row(0).scale(factor), row(1).scale(factor));
    }

    /** This matrix times a column vector. */
    public Vec2 mul(Vec2 vector) {
        return new Vec2(row(0).dot(vector), row(1).dot(vector));
    }

    /** The matrix that applies {@code other} first, and then this. */
    public Mat2 mul(Mat2 other) {
        return fromColumns(mul(other.column(0)), mul(other.column(1)));
    }

    /** The matrix whose rows are the columns of this one. */
    public Mat2 transpose() {
        return fromRows(column(0), column(1));
    }

    /** The sum of the diagonal. */
    public double trace() {
        return m00 + m11;
    }

    /** The determinant, in plain arithmetic: the sign of one that is nearly zero may be wrong. */
    public double determinant() {
        return row(0).cross(row(1));
    }

    /**
     * The matrix that undoes this one.
     *
     * @throws ArithmeticException if this is singular to within rounding, or it or its inverse is not finite
     */
    public Mat2 inverse() {
        Mat3 inverse = inSpace().inverse();
        return new Mat2(inverse.m00(), inverse.m01(), inverse.m10(), inverse.m11());
    }

    Mat3 inSpace() {
        return new Mat3(m00, m01, 0, m10, m11, 0, 0, 0, 1);
    }

    /** Whether no entry is NaN or infinite. */
    public boolean isFinite() {
        return row(0).isFinite() && row(1).isFinite();
    }
}
