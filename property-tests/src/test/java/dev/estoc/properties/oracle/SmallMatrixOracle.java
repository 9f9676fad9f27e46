package dev.estoc.properties.oracle;

import java.util.ArrayList;
import java.util.List;

/** A small matrix in exact arithmetic, in which nothing rounds, overflows or underflows. */
public final class SmallMatrixOracle {
    private final Dyadic[][] entries;

    private interface Entry {
        Dyadic at(int row, int column);
    }

    private SmallMatrixOracle(int rows, int columns, Entry entry) {
        entries = new Dyadic[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                entries[row][column] = entry.at(row, column);
            }
        }
    }

    public static SmallMatrixOracle of(double[][] rows) {
        return new SmallMatrixOracle(rows.length, rows[0].length, (row, column) -> Dyadic.of(rows[row][column]));
    }

    public static SmallMatrixOracle diagonal(double... values) {
        return new SmallMatrixOracle(
                values.length, values.length, (row, column) -> Dyadic.of(row == column ? values[row] : 0));
    }

    public static SmallMatrixOracle identity(int size) {
        return new SmallMatrixOracle(size, size, (row, column) -> row == column ? Dyadic.ONE : Dyadic.ZERO);
    }

    public SmallMatrixOracle transpose() {
        return new SmallMatrixOracle(entries[0].length, entries.length, (row, column) -> entries[column][row]);
    }

    public SmallMatrixOracle minus(SmallMatrixOracle other) {
        return new SmallMatrixOracle(
                entries.length,
                entries[0].length,
                (row, column) -> entries[row][column].minus(other.entries[row][column]));
    }

    public SmallMatrixOracle times(SmallMatrixOracle other) {
        return new SmallMatrixOracle(entries.length, other.entries[0].length, (row, column) -> {
            Dyadic sum = Dyadic.ZERO;
            for (int k = 0; k < other.entries.length; k++) {
                sum = sum.plus(entries[row][k].times(other.entries[k][column]));
            }
            return sum;
        });
    }

    /** The determinant, as a 1x1 matrix. */
    public SmallMatrixOracle determinant() {
        List<Integer> columns = new ArrayList<>();
        while (columns.size() < entries.length) {
            columns.add(columns.size());
        }
        return new SmallMatrixOracle(1, 1, (_, _) -> minor(columns));
    }

    /** The sign of the first entry. */
    public int sign() {
        return entries[0][0].sign();
    }

    /** The largest entry's size over the product of those of some other matrices; zero if this is zero. */
    public double sizeOver(SmallMatrixOracle... factors) {
        Dyadic product = Dyadic.ONE;
        for (SmallMatrixOracle factor : factors) {
            product = product.times(factor.largest());
        }
        return largest().sign() == 0 ? 0 : largest().over(product);
    }

    private Dyadic largest() {
        Dyadic largest = Dyadic.ZERO;
        for (Dyadic[] row : entries) {
            for (Dyadic entry : row) {
                largest = entry.abs().minus(largest).sign() > 0 ? entry.abs() : largest;
            }
        }
        return largest;
    }

    /** Laplace's expansion of the last rows, in the given columns. */
    private Dyadic minor(List<Integer> columns) {
        Dyadic sum = columns.isEmpty() ? Dyadic.ONE : Dyadic.ZERO;
        for (int i = 0; i < columns.size(); i++) {
            List<Integer> rest = new ArrayList<>(columns);
            Dyadic term = entries[entries.length - columns.size()][rest.remove(/* index */ i)].times(minor(rest));
            sum = i % 2 == 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }
}
