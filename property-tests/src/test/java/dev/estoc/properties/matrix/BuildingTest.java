package dev.estoc.properties.matrix;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.NdArray;
import dev.estoc.math.Mat3;
import dev.estoc.math.Mat4;
import dev.estoc.math.Quat;
import dev.estoc.math.Summable;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.SeededProperties;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Matrices are built, viewed, reshaped, converted, compared and printed as their names say. */
class BuildingTest extends SeededProperties {
    private static Matrix sample() {
        return Matrix.fromRowMajor(2, 3, 1, 2, 3, 4, 5, 6);
    }

    @Example
    void everyWayOfGivingEntriesAgrees() {
        double[][] rows = {{1, 2, 3}, {4, 5, 6}};
        double[][] columns = {{1, 4}, {2, 5}, {3, 6}};
        Iterator<Integer> numbers = List.of(1, 4, 2, 5, 3, 6, 99).iterator();
        assertThat(List.of(
                        Matrix.fromColumnMajor(2, 3, 1, 4, 2, 5, 3, 6),
                        Matrix.fromRows(rows),
                        Matrix.fromColumns(columns),
                        Matrix.fromRows(
                                Matrix.vector(1, 2, 3), Matrix.vector(4, 5, 6).transpose()),
                        Matrix.fromColumns(Matrix.vector(1, 4), Matrix.vector(2, 5), Matrix.vector(3, 6)),
                        Matrix.fromFunction(2, 3, (i, j) -> 3 * i + j + 1),
                        Matrix.fromIterator(2, 3, numbers)))
                .containsOnly(sample());
        assertThat(numbers.next()).isEqualTo(99);
        assertThat(sample().get(1, 0)).isEqualTo(4);
        assertThat(sample().toRows()).isDeepEqualTo(rows);
        assertThat(sample().toColumns()).isDeepEqualTo(columns);
        assertThat(sample().toColumnMajor()).containsExactly(1, 4, 2, 5, 3, 6);
    }

    @Example
    void diagonalsAndBasisVectors() {
        assertThat(Matrix.identity(2, 3).toRowMajor()).containsExactly(1, 0, 0, 0, 1, 0);
        assertThat(Matrix.fromDiagonal(Matrix.vector(2, 3)).toRowMajor()).containsExactly(2, 0, 0, 3);
        assertThat(Matrix.fromDiagonal(3, 2, 7).toRowMajor()).containsExactly(7, 0, 0, 0, 0, 0);
        assertThat(Matrix.fromDiagonalValue(3, 2, 7).toRowMajor()).containsExactly(7, 0, 0, 7, 0, 0);
        assertThat(Matrix.basis(3, 1)).isEqualTo(Matrix.vector(0, 1, 0));
        assertThat(Matrix.identity(50).scale(2).trace()).isEqualTo(100);
        assertThat(Matrix.identity(0).trace()).isZero();
    }

    @Example
    void seedFixesRandomEntries() {
        Matrix uniform = Matrix.random(100, 100, 7);
        assertThat(uniform).isEqualTo(Matrix.random(100, 100, 7)).isNotEqualTo(Matrix.random(100, 100, 8));
        assertThat(uniform.minEntry()).isBetween(0.0, 0.01);
        assertThat(FloatMatrix.random(100, 100, 7).maxEntry()).isBetween(0.99f, Math.nextDown(1f));
        assertThat(Matrix.random(100, 100, 7, RandomGenerator::nextGaussian).norm())
                .isBetween(97.0, 103.0);
        assertThat(IntMatrix.random(9, 9, 7, random -> random.nextInt(3)).toRowMajor())
                .containsOnly(0, 1, 2);
    }

    @Example
    void wrappedSegmentIsUsedInPlace() {
        MemorySegment memory = Arena.ofAuto().allocateFrom(JAVA_DOUBLE, 0, 1, 2, 3, 4, 5, 6);
        Matrix matrix = Matrix.wrap(memory, 1, 2, 3, 3, 1);
        assertThat(matrix).isEqualTo(sample());
        matrix.row(1).set(2, -1);
        matrix.diagonal().scaleInPlace(10);
        assertThat(memory.toArray(JAVA_DOUBLE)).containsExactly(0, 10, 2, 3, 4, 50, -1);
    }

    @Example
    void emptyMatrixInCallersMemoryCanBeATarget() {
        Matrix empty = Matrix.zeros(0, 5, Arena.ofAuto());
        empty.setProduct(Matrix.zeros(0, 2), Matrix.zeros(2, 5));
        assertThat(empty).isEqualTo(Matrix.zeros(0, 5));
    }

    @Example
    void onlyMatricesPastSixBySixTakeNativeMemory() {
        assertThat(Matrix.identity(6).mul(Matrix.identity(6)).segment().isNative())
                .isFalse();
        assertThat(Matrix.zeros(7, 6).segment().isNative()).isTrue();
    }

    @Property(tries = 150)
    void viewsAndReshapingsPickTheRightEntries(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int m = random.nextInt(random.nextInt(10) == 0 ? 70 : 10);
        int n = random.nextInt(10);
        Grid grid = new Grid(m, n, (i, j) -> 100 * i + j);
        Matrix matrix = Layout.place(random, grid);
        int row = random.nextInt(m + 1);
        int rows = random.nextInt(m - row + 1);
        int column = random.nextInt(n + 1);
        int columns = random.nextInt(n - column + 1);

        new Grid(rows, columns, (i, j) -> grid.at(row + i, column + j))
                .assertIs(matrix.block(row, column, rows, columns));
        new Grid(m / 2, n, (i, j) -> grid.at(2 * i, n - 1 - j))
                .assertIs(matrix.strided(0, Math.max(n - 1, 0), m / 2, n, 2, -1));
        new Grid(n, m, (i, j) -> grid.at(j, i)).assertIs(matrix.transpose().copy());
        new Grid(Math.min(m, n), 1, (i, _) -> grid.at(i, i)).assertIs(matrix.diagonal());
        new Grid(n, m, (i, j) -> grid.at((i + j * n) % m, (i + j * n) / m)).assertIs(matrix.reshape(n, m));
        new Grid(row + 3, column + 3, (i, j) -> (i < m && j < n) ? grid.at(i, j) : -1)
                .assertIs(matrix.resize(row + 3, column + 3, -1));
        new Grid(m + 2, n, (i, j) -> i < row ? grid.at(i, j) : i < row + 2 ? -1 : grid.at(i - 2, j))
                .assertIs(matrix.insertRows(row, 2, -1));
        new Grid(m, n + 2, (i, j) -> j < column ? grid.at(i, j) : j < column + 2 ? -1 : grid.at(i, j - 2))
                .assertIs(matrix.insertColumns(column, 2, -1));
        new Grid(m - rows, n, (i, j) -> grid.at(i < row ? i : i + rows, j)).assertIs(matrix.removeRows(row, rows));
        new Grid(m, n - columns, (i, j) -> grid.at(i, j < column ? j : j + columns))
                .assertIs(matrix.removeColumns(column, columns));
        grid.assertIs(Matrix.stackVertically(matrix.rowRange(0, row), matrix.rowRange(row, m - row)));
        grid.assertIs(Matrix.stackHorizontally(matrix.columnRange(0, column), matrix.columnRange(column, n - column)));
        assertThat(matrix.toRowMajor()).isEqualTo(grid.stream().toArray());
        assertThat(matrix)
                .isEqualTo(Matrix.fromRowMajor(m, n, matrix.toRowMajor()))
                .hasSameHashCodeAs(matrix.copy());
    }

    @Example
    void elementTypesConvertAsJavaCasts() {
        Matrix values = Matrix.vector(-1.7, 0.1, 1e300, Double.NaN);
        assertThat(values.toInts()).isEqualTo(IntMatrix.vector(-1, 0, Integer.MAX_VALUE, 0));
        assertThat(values.toFloats()).isEqualTo(FloatMatrix.vector(-1.7f, 0.1f, Float.POSITIVE_INFINITY, Float.NaN));
        assertThat(IntMatrix.vector(Integer.MAX_VALUE).toDoubles().get(0)).isEqualTo(Integer.MAX_VALUE);
        assertThat(IntMatrix.filled(3000, 1, 1 << 21).sum())
                .isEqualTo(IntStream.range(0, 3000).map(_ -> 1 << 21).sum());
    }

    @Example
    void fixedSizeTypesConvertBothWays() {
        Mat3 three = new Mat3(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(Matrix.of(three).toRowMajor()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(Matrix.of(three).toMat3()).isEqualTo(three);
        assertThat(Matrix.of(new Mat2(1, 2, 3, 4)).transpose().toMat2()).isEqualTo(new Mat2(1, 3, 2, 4));
        Matrix four = Matrix.random(4, 4, 1);
        Mat4 fixed = four.toMat4();
        assertThat(fixed.m03()).isEqualTo(four.get(0, 3));
        assertThat(Matrix.of(fixed)).isEqualTo(four);
        assertThat(sample().row(1).toVec3()).isEqualTo(new Vec3(4, 5, 6));
        assertThat(Matrix.of(new Vec2(1, 2)).toVec2()).isEqualTo(new Vec2(1, 2));
        assertThat(Matrix.of(new Vec4(1, 2, 3, 4)).toVec4()).isEqualTo(new Vec4(1, 2, 3, 4));
    }

    @Example
    void rotationsMultiplyAndDivide() {
        Quat quarter = Quat.fromAxisAngle(Vec3.Z, Math.PI / 2);
        assertThat(sample().mul(quarter).isCloseAbsolute(Matrix.fromRowMajor(2, 3, 2, -1, 3, 5, -4, 6), 1e-14))
                .isTrue();
        assertThat(sample().mul(quarter).div(quarter).isCloseAbsolute(sample(), 1e-14))
                .isTrue();
        assertThat(Matrix.of(Vec3.X).rotate(quarter).toVec3().distance(Vec3.Y)).isLessThan(1e-15);
        Rot2 turn = new Rot2(0, 1);
        assertThat(sample().rotate(turn).toRowMajor()).containsExactly(-4, -5, -6, 1, 2, 3);
        assertThat(sample().transpose().div(turn).toColumnMajor()).containsExactly(-4, -5, -6, 1, 2, 3);
        assertThat(sample().transpose().toFloats().mul(turn).toColumnMajor()).containsExactly(4, 5, 6, -1, -2, -3);
    }

    @Example
    void oneFunctionSumsEveryKind() {
        assertThat(Summable.sum(List.of(Vec3.X, Vec3.Y, Vec3.X))).contains(new Vec3(2, 1, 0));
        assertThat(Summable.sum(List.of(Mat2.IDENTITY, Mat2.IDENTITY))).contains(new Mat2(2, 0, 0, 2));
        assertThat(Summable.sum(List.of(sample(), sample()))).contains(sample().scale(2));
        assertThat(Summable.sum(List.of(NdArray.scalar(1), NdArray.scalar(2)))).contains(NdArray.scalar(3));
        assertThat(Summable.sum(List.<IntMatrix>of())).isEmpty();
    }

    @Example
    void orderHoldsOnlyIfItHoldsEverywhere() {
        Matrix low = Matrix.vector(1, 2);
        assertThat(orders(low, Matrix.vector(2, 3))).containsExactly(true, true, false, false);
        assertThat(orders(low, Matrix.vector(1, 3))).containsExactly(false, true, false, false);
        assertThat(orders(low, Matrix.vector(0, 2))).containsExactly(false, false, true, false);
        assertThat(orders(low, Matrix.vector(0, 1))).containsExactly(false, false, true, true);
        assertThat(orders(low, Matrix.vector(0, 3))).containsOnly(false);
        assertThat(orders(low, Matrix.vector(1, Double.NaN))).containsOnly(false);
    }

    private static List<Boolean> orders(Matrix a, Matrix b) {
        return List.of(a.allLessThan(b), a.allLessOrEqual(b), a.allGreaterOrEqual(b), a.allGreaterThan(b));
    }

    @Example
    void closenessHoldsAtZeroAndAtTheEndsOfTheRange() {
        Matrix huge = Matrix.vector(Double.MAX_VALUE);
        Matrix infinite = Matrix.vector(Double.POSITIVE_INFINITY);
        Matrix least = Matrix.vector(Double.MIN_VALUE);
        assertThat(List.of(
                        Matrix.vector(1).isCloseAbsolute(Matrix.vector(1.5), 0.5),
                        Matrix.vector(100, 0).isCloseRelative(Matrix.vector(101, 1e-9), 0.01, 1e-9),
                        huge.isCloseRelative(huge.negate(), 2, 0),
                        infinite.isCloseRelative(infinite, 0, 0),
                        least.isCloseUlps(least.negate(), 2),
                        FloatMatrix.vector(1).isCloseUlps(FloatMatrix.vector(Math.nextUp(1f)), 1)))
                .containsOnly(true);
        assertThat(List.of(
                        Matrix.vector(1).isCloseAbsolute(Matrix.vector(1.5), 0.49),
                        Matrix.vector(100, 0).isCloseRelative(Matrix.vector(101, 1e-9), 0.01, 0),
                        huge.isCloseRelative(huge.negate(), 1.5, 0),
                        huge.isCloseRelative(infinite, 1, 0),
                        huge.isCloseUlps(infinite, 1),
                        huge.isCloseUlps(huge.negate(), Integer.MAX_VALUE),
                        least.isCloseUlps(least.negate(), 1),
                        Matrix.vector(Double.NaN).isCloseUlps(Matrix.vector(Double.NaN), 9),
                        FloatMatrix.vector(1).isCloseUlps(FloatMatrix.vector(Math.nextUp(1f)), 0)))
                .containsOnly(false);
    }

    @Example
    void printingAlignsThePoints() {
        assertThat(Matrix.fromRowMajor(2, 2, 1, -20.25, 300.5, 4)).hasToString("[  1.0  -20.25]\n[300.5    4.0 ]");
        assertThat(IntMatrix.fromRowMajor(2, 2, 1, -20, 300, 4)).hasToString("[  1  -20]\n[300    4]");
        assertThat(sample().toString("%.2f")).startsWith("[1.00  2.00  3.00]\n");
        assertThat(Matrix.zeros(0, 3)).hasToString("[0x3]");
        assertThat(IntMatrix.fromFunction(1, 99, (_, j) -> j))
                .hasToString("[0  1  2  3  4  5  ...  93  94  95  96  97  98]");
    }
}
