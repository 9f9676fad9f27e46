package dev.estoc.math;

/** A 3x3 matrix that acts on column vectors. Entries are given row by row: {@code m01} is in row 0 and column 1. */
public record Mat3(
        double m00, double m01, double m02, double m10, double m11, double m12, double m20, double m21, double m22)
        implements Summable<Mat3> {
    /** The matrix that changes nothing. */
    public static final Mat3 IDENTITY = fromRows(Vec3.X, Vec3.Y, Vec3.Z);

    /** The matrix with these rows. */
    public static Mat3 fromRows(Vec3 a, Vec3 b, Vec3 c) {
        return new Mat3(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    /** The matrix with these columns. */
    public static Mat3 fromColumns(Vec3 a, Vec3 b, Vec3 c) {
        return fromRows(a, b, c).transpose();
    }

    /** The matrix with this diagonal and zeros elsewhere, which scales each axis. */
    public static Mat3 fromDiagonal(Vec3 diagonal) {
        return new Mat3(diagonal.x(), 0, 0, 0, diagonal.y(), 0, 0, 0, diagonal.z());
    }

    /** A row, counted from 0. */
    public Vec3 row(int row) {
        return switch (row) {
            case 0 -> new Vec3(m00, m01, m02);
            case 1 -> new Vec3(m10, m11, m12);
            case 2 -> new Vec3(m20, m21, m22);
            default -> throw new IllegalArgumentException("row must be 0, 1 or 2, but is " + row);
        };
    }

    /** A column, counted from 0. */
    public Vec3 column(int column) {
        return switch (column) {
            case 0 -> new Vec3(m00, m10, m20);
            case 1 -> new Vec3(m01, m11, m21);
            case 2 -> new Vec3(m02, m12, m22);
            default -> throw new IllegalArgumentException("column must be 0, 1 or 2, but is " + column);
        };
    }

    /** The sum. */
    @Override
    public Mat3 add(Mat3 other) {
        return fromRows(row(0).add(other.row(0)), row(1).add(other.row(1)), row(2).add(other.row(2)));
    }

    @Override
    public Mat3 zeroLike() {
        return fromDiagonal(Vec3.ZERO);
    }

    /** This less {@code other}. */
    public Mat3 sub(Mat3 other) {
        return add(other.scale(-1));
    }

    /** Every entry times {@code factor}. */
    public Mat3 scale(double factor) {
        return fromRows(row(0).scale(factor), row(1).scale(factor), row(2).scale(factor));
    }

    /** This matrix times a column vector. */
    public Vec3 mul(Vec3 vector) {
        return new Vec3(row(0).dot(vector), row(1).dot(vector), row(2).dot(vector));
    }

    /** The matrix that applies {@code other} first, and then this. */
    public Mat3 mul(Mat3 other) {
        return fromColumns(mul(other.column(0)), mul(other.column(1)), mul(other.column(2)));
    }

    /** The matrix whose rows are the columns of this one. */
    public Mat3 transpose() {
        return fromRows(column(0), column(1), column(2));
    }

    /** The sum of the diagonal. */
    public double trace() {
        return m00 + m11 + m22;
    }

    /** The determinant, in plain arithmetic: the sign of one that is nearly zero may be wrong. */
    public double determinant() {
        return row(0).dot(row(1).cross(row(2)));
    }

    /**
     * The matrix that undoes this one.
     *
     * @throws ArithmeticException if this is singular to within rounding, or it or its inverse is not finite
     */
    public Mat3 inverse() {
        double[][] rows = Inversion.invert(new double[][] {{m00, m01, m02}, {m10, m11, m12}, {m20, m21, m22}});
        return fromRows(vector(rows[0]), vector(rows[1]), vector(rows[2]));
    }

    private static Vec3 vector(double[] row) {
        return new Vec3(row[0], row[1], row[2]);
    }

    /** Whether no entry is NaN or infinite. */
    public boolean isFinite() {
        return row(0).isFinite() && row(1).isFinite() && row(2).isFinite();
    }
}
