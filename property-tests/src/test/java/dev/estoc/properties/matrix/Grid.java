package dev.estoc.properties.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.estoc.linalg.Matrix;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** The oracle's matrix: a plain array, and the textbook's loops. */
final class Grid {
    interface Formula {
        double at(int i, int j);
    }

    interface Visitor {
        void visit(int i, int j);
    }

    private final int rows;
    private final int columns;
    private final double[] entries;

    Grid(int rows, int columns, Formula formula) {
        this.rows = rows;
        this.columns = columns;
        entries = new double[rows * columns];
        forEach((i, j) -> entries[i * columns + j] = formula.at(i, j));
    }

    /** Whole numbers from -9 to 9 but 0, whose sums and products are exact in every element type. */
    static Grid whole(Random random, int rows, int columns) {
        return new Grid(rows, columns, (_, _) -> random.nextInt(1, 10) * (random.nextBoolean() ? 1 : -1));
    }

    static Grid of(Matrix matrix) {
        return new Grid(matrix.rows(), matrix.columns(), matrix::get);
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    double at(int i, int j) {
        return entries[i * columns + j];
    }

    DoubleStream stream() {
        return Arrays.stream(entries);
    }

    void forEach(Visitor visitor) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                visitor.visit(i, j);
            }
        }
    }

    Grid zip(Grid other, DoubleBinaryOperator function) {
        return new Grid(rows, columns, (i, j) -> function.applyAsDouble(at(i, j), other.at(i, j)));
    }

    Grid times(Grid other) {
        return new Grid(rows, other.columns, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < columns; k++) {
                sum += at(i, k) * other.at(k, j);
            }
            return sum;
        });
    }

    /** Asserts the same shape and numbers. Zeros of either sign agree, and so do NaNs. */
    void assertIs(Matrix actual) {
        assertThat(actual.rows() + "x" + actual.columns()).isEqualTo(rows + "x" + columns);
        forEach((i, j) -> {
            if (Double.compare(actual.get(i, j) + 0.0, at(i, j) + 0.0) != 0) {
                fail("entry (%d, %d) of %dx%d is %s, not %s", i, j, rows, columns, actual.get(i, j), at(i, j));
            }
        });
    }
}
