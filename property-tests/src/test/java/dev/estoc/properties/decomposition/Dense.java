package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;

/** The oracle's matrix: plain loops over an array, in double whatever the precision under test. */
final class Dense {
    final int rows;
    final int columns;
    private final double[] entries;

    interface Entry {
        double at(int row, int column);
    }

    Dense(int rows, int columns, Entry entry) {
        this.rows = rows;
        this.columns = columns;
        entries = new double[rows * columns];
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                entries[i + j * rows] = entry.at(i, j);
            }
        }
    }

    static Dense zeros(int rows, int columns) {
        return new Dense(rows, columns, (_, _) -> 0);
    }

    static Dense identity(int size) {
        return new Dense(size, size, (i, j) -> i == j ? 1 : 0);
    }

    static Dense ofRows(int rows, double... entries) {
        int columns = entries.length / rows;
        return new Dense(rows, columns, (i, j) -> entries[i * columns + j]);
    }

    static Dense diagonal(double... entries) {
        return new Dense(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
    }

    static Dense random(int rows, int columns, Random random) {
        return new Dense(rows, columns, (_, _) -> 2 * random.nextDouble() - 1);
    }

    /** A random orthogonal matrix, by Gram-Schmidt done twice. */
    static Dense orthogonal(int size, Random random) {
        Dense q = random(size, size, random);
        double[] e = q.entries;
        for (int j = 0; j < size; j++) {
            for (int pass = 0; pass < 2 * j; pass++) {
                int other = pass % j * size;
                double dot = 0;
                for (int i = 0; i < size; i++) {
                    dot += e[other + i] * e[j * size + i];
                }
                for (int i = 0; i < size; i++) {
                    e[j * size + i] -= dot * e[other + i];
                }
            }
            double length = q.columns(j, 1).norm();
            for (int i = 0; i < size; i++) {
                e[j * size + i] /= length;
            }
        }
        return q;
    }

    double get(int row, int column) {
        return entries[row + column * rows];
    }

    /** The entries, column after column. */
    double[] entries() {
        return entries.clone();
    }

    Dense columns(int first, int count) {
        return new Dense(rows, count, (i, j) -> get(i, first + j));
    }

    Dense transposed() {
        return new Dense(columns, rows, (i, j) -> get(j, i));
    }

    /** The symmetric matrix with this lower triangle. */
    Dense mirrored() {
        return new Dense(rows, columns, (i, j) -> get(Math.max(i, j), Math.min(i, j)));
    }

    Dense reordered(int[] rowOrder, int[] columnOrder) {
        return new Dense(rows, columns, (i, j) -> get(rowOrder[i], columnOrder[j]));
    }

    Dense shifted(int exponent) {
        return new Dense(rows, columns, (i, j) -> Math.scalb(get(i, j), exponent));
    }

    Dense plus(double factor, Dense other) {
        assertThat(new int[] {other.rows, other.columns}).containsExactly(rows, columns);
        return new Dense(rows, columns, (i, j) -> get(i, j) + factor * other.get(i, j));
    }

    /** Each column times its entry of a vector. */
    Dense weighted(Dense weights) {
        return new Dense(rows, columns, (i, j) -> get(i, j) * weights.get(j, 0));
    }

    Dense times(Dense other) {
        assertThat(other.rows).isEqualTo(columns);
        double[][] product = new double[other.columns][rows];
        for (int k = 0; k < columns; k++) {
            double[] column = Arrays.copyOfRange(entries, k * rows, (k + 1) * rows);
            for (int j = 0; j < other.columns; j++) {
                addMultiple(other.get(k, j), column, product[j]);
            }
        }
        return new Dense(rows, other.columns, (i, j) -> product[j][i]);
    }

    private static void addMultiple(double factor, double[] column, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * column[i];
        }
    }

    double largest() {
        double largest = 0;
        for (double entry : entries) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** The root of the sum of squares. */
    double norm() {
        double largest = Math.max(largest(), Double.MIN_NORMAL);
        double squares = 0;
        for (double entry : entries) {
            squares += entry / largest * (entry / largest);
        }
        return largest * Math.sqrt(squares);
    }

    /** Whether all is zero more than {@code band} below the diagonal. */
    boolean isUpper(int band) {
        return new Dense(rows, columns, (i, j) -> i > j + band ? get(i, j) : 0).largest() == 0;
    }
}
