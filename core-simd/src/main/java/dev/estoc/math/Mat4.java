package dev.estoc.math;

/** A 4x4 matrix that acts on column vectors. Entries are given row by row: {@code m01} is in row 0 and column 1. */
public record Mat4(
        double m00,
        double m01,
        double m02,
        double m03,
        double m10,
        double m11,
        double m12,
        double m13,
        double m20,
        double m21,
        double m22,
        double m23,
        double m30,
        double m31,
        double m32,
        double m33)
        implements Summable<Mat4> {
    /** The matrix that changes nothing. */
    public static final Mat4 IDENTITY = fromRows(Vec4.X, Vec4.Y, Vec4.Z, Vec4.W);

    /** The matrix with these rows. */
    public static Mat4 fromRows(Vec4 a, Vec4 b, Vec4 c, Vec4 d) {
        return new Mat4(
                a.x(), a.y(), a.z(), a.w(), b.x(), b.y(), b.z(), b.w(), c.x(), c.y(), c.z(), c.w(), d.x(), d.y(), d.z(),
                d.w());
    }

    /** The matrix with these columns. */
    public static Mat4 fromColumns(Vec4 a, Vec4 b, Vec4 c, Vec4 d) {
        return fromRows(a, b, c, d).transpose();
    }

    /** The matrix with this diagonal and zeros elsewhere, which scales each axis. */
    public static Mat4 fromDiagonal(Vec4 diagonal) {
        return new Mat4(diagonal.x(), 0, 0, 0, 0, diagonal.y(), 0, 0, 0, 0, diagonal.z(), 0, 0, 0, 0, diagonal.w());
    }

    /** A row, counted from 0. */
    public Vec4 row(int row) {
        return switch (row) {
            case 0 -> new Vec4(m00, m01, m02, m03);
            case 1 -> new Vec4(m10, m11, m12, m13);
            case 2 -> new Vec4(m20, m21, m22, m23);
            case 3 -> new Vec4(m30, m31, m32, m33);
            default -> throw new IllegalArgumentException("row must be 0, 1, 2 or 3, but is " + row);
        };
    }

    /** A column, counted from 0. */
    public Vec4 column(int column) {
        return switch (column) {
            case 0 -> new Vec4(m00, m10, m20, m30);
            case 1 -> new Vec4(m01, m11, m21, m31);
            case 2 -> new Vec4(m02, m12, m22, m32);
            case 3 -> new Vec4(m03, m13, m23, m33);
            default -> throw new IllegalArgumentException("column must be 0, 1, 2 or 3, but is " + column);
        };
    }

    /** The sum. */
    @Override
    public Mat4 add(Mat4 other) {
        return fromRows(
                row(0).add(other.row(0)), row(1).add(other.row(1)), row(2).add(other.row(2)), row(3).add(other.row(3)));
    }

    @Override
    public Mat4 zeroLike() {
        return fromDiagonal(Vec4.ZERO);
    }

    /** This less {@code other}. */
    public Mat4 sub(Mat4 other) {
        return add(other.scale(-1));
    }

    /** Every entry times {@code factor}. */
    public Mat4 scale(double factor) {
        return fromRows(row(0).scale(factor), row(1).scale(factor), row(2).scale(factor), row(3).scale(factor));
    }

    /** This matrix times a column vector. */
    public Vec4 mul(Vec4 vector) {
        return new Vec4(row(0).dot(vector), row(1).dot(vector), row(2).dot(vector), row(3).dot(vector));
    }

    /** The matrix that applies {@code other} first, and then this. */
    public Mat4 mul(Mat4 other) {
        return fromColumns(mul(other.column(0)), mul(other.column(1)), mul(other.column(2)), mul(other.column(3)));
    }

    /** The matrix whose rows are the columns of this one. */
    public Mat4 transpose() {
        return fromRows(column(0), column(1), column(2), column(3));
    }

    /** The sum of the diagonal. */
    public double trace() {
        return m00 + m11 + m22 + m33;
    }

    /** The determinant, in plain arithmetic: the sign of one that is nearly zero may be wrong. */
    public double determinant() {
        // Laplace's expansion by the 2x2 minors of the first two rows.
        return (m00 * m11 - m01 * m10) * (m22 * m33 - m23 * m32)
                - (m00 * m12 - m02 * m10) * (m21 * m33 - m23 * m31)
                + (m00 * m13 - m03 * m10) * (m21 * m32 - m22 * m31)
                + (m01 * m12 - m02 * m11) * (m20 * m33 - m23 * m30)
                - (m01 * m13 - m03 * m11) * (m20 * m32 - m22 * m30)
                + (m02 * m13 - m03 * m12) * (m20 * m31 - m21 * m30);
    }

    /**
     * The matrix that undoes this one.
     *
     * @throws ArithmeticException if this is singular to within rounding, or it or its inverse is not finite
     */
    public Mat4 inverse() {
        double[][] rows = Inversion.invert(
                new double[][] {{m00, m01, m02, m03}, {m10, m11, m12, m13}, {m20, m21, m22, m23}, {m30, m31, m32, m33}
                });
        return fromRows(vector(rows[0]), vector(rows[1]), vector(rows[2]), vector(rows[3]));
    }

    private static Vec4 vector(double[] row) {
        return new Vec4(row[0], row[1], row[2], row[3]);
    }

    /** Whether no entry is NaN or infinite. */
    public boolean isFinite() {
        return row(0).isFinite() && row(1).isFinite() && row(2).isFinite() && row(3).isFinite();
    }
}
