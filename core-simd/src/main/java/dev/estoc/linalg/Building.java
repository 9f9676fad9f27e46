// twins: float int
package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Real;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;

/** New matrices, made of arrays, of sequences and of the parts of other matrices; and arrays made of matrices. */
final class Building {
    private Building() {}

    static Matrix fromArray(boolean rowMajor, int rows, int columns, double[] data) {
        if (data.length != Sizes.count(rows, columns)) {
            throw new IllegalArgumentException("a " + Sizes.shape(rows, columns) + " matrix has "
                    + (long) rows * columns + " entries, but data has " + data.length);
        }
        return inArray(rowMajor, rows, columns, data).copy();
    }

    static double[] toArray(boolean rowMajor, Matrix matrix) {
        double[] data = new double[Sizes.length("elements in one array", matrix.size())];
        Entrywise.copy(matrix, inArray(rowMajor, matrix.rows(), matrix.columns(), data));
        return data;
    }

    private static Matrix inArray(boolean rowMajor, int rows, int columns, double[] data) {
        return new Matrix(
                MemorySegment.ofArray(data), data, 0, rows, columns, rowMajor ? columns : 1, rowMajor ? 1 : rows);
    }

    static Matrix fromIterator(int rows, int columns, Iterator<? extends Number> entries) {
        return Matrix.fromFunction(rows, columns, (row, column) -> {
            if (!entries.hasNext()) {
                throw new IllegalArgumentException(
                        "a " + Sizes.shape(rows, columns) + " matrix has " + (long) rows * columns
                                + " entries, but the iterator ended after " + ((long) column * rows + row));
            }
            return Real.of(entries.next().doubleValue());
        });
    }

    static Matrix fromLines(boolean areRows, double[][] lines) {
        Matrix[] vectors = new Matrix[lines.length];
        for (int index = 0; index < lines.length; index++) {
            vectors[index] = inArray(false, lines[index].length, 1, lines[index]);
        }
        return fromLines(areRows, vectors);
    }

    static Matrix fromLines(boolean areRows, Matrix[] lines) {
        String name = areRows ? "row " : "column ";
        int length = lines.length == 0 ? 0 : asColumn(name + 0, lines[0]).rows();
        Matrix matrix = areRows ? Matrix.zeros(lines.length, length) : Matrix.zeros(length, lines.length);
        Matrix target = areRows ? matrix.transpose() : matrix;
        for (int index = 0; index < lines.length; index++) {
            Matrix line = lines[index].columns() == 1 ? lines[index] : asColumn(name + index, lines[index]);
            if (line.rows() != length) {
                throw new IllegalArgumentException(
                        name + index + " has " + line.rows() + " entries, but " + name + "0 has " + length);
            }
            Entrywise.copy(line, target.column(index));
        }
        return matrix;
    }

    static double[][] toRows(Matrix matrix) {
        double[][] rows = new double[matrix.rows()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = toArray(true, matrix.row(row));
        }
        return rows;
    }

    static Matrix asColumn(String name, Matrix vector) {
        if (vector.rows() != 1 && vector.columns() != 1) {
            throw new IllegalArgumentException(name + " must have one row or one column, but is " + vector.shape());
        }
        return vector.columns() == 1 ? vector : vector.transpose();
    }

    static Matrix fromDiagonal(int rows, int columns, Matrix entries) {
        Matrix matrix = Matrix.zeros(rows, columns);
        Matrix diagonal = matrix.diagonal();
        if (entries.rows() > diagonal.rows()) {
            throw new IllegalArgumentException("the diagonal of a " + matrix.shape() + " matrix has " + diagonal.rows()
                    + " entries, but " + entries.rows() + " were given");
        }
        Entrywise.copy(entries, diagonal.rowRange(0, entries.rows()));
        return matrix;
    }

    static Matrix stack(boolean vertically, Matrix[] parts) {
        long along = 0;
        for (int index = 0; index < parts.length; index++) {
            Matrix part = parts[index];
            if (vertically ? part.columns() != parts[0].columns() : part.rows() != parts[0].rows()) {
                throw new IllegalArgumentException(
                        "cannot stack part " + index + ", which is " + part.shape() + ", with part 0, which is "
                                + parts[0].shape() + ": they must have as many " + (vertically ? "columns" : "rows"));
            }
            along += vertically ? part.rows() : part.columns();
        }
        if (parts.length == 0) {
            return Matrix.zeros(0, 0);
        }
        Matrix stack = vertically
                ? Matrix.zeros(Sizes.length("rows", along), parts[0].columns())
                : Matrix.zeros(parts[0].rows(), Sizes.length("columns", along));
        int first = 0;
        for (Matrix part : parts) {
            Entrywise.copy(
                    part, vertically ? stack.rowRange(first, part.rows()) : stack.columnRange(first, part.columns()));
            first += vertically ? part.rows() : part.columns();
        }
        return stack;
    }

    /** A copy in which {@code removed} rows or columns, from the first on, give way to {@code inserted} new ones. */
    static Matrix splice(boolean ofRows, Matrix matrix, int first, int removed, int inserted, double value) {
        Matrix source = ofRows ? matrix : matrix.transpose();
        Sizes.range(ofRows ? "rows" : "columns", first, removed, 1, source.rows());
        if (inserted < 0) {
            throw new IllegalArgumentException("count must not be negative, but is " + inserted);
        }
        Matrix[] parts = {
            source.rowRange(0, first),
            Entrywise.constant(value, source).view(0, inserted, source.columns(), 0, 0),
            source.rowRange(first + removed, source.rows() - first - removed)
        };
        for (int index = 0; index < parts.length && !ofRows; index++) {
            parts[index] = parts[index].transpose();
        }
        return stack(ofRows, parts);
    }

    static Matrix resize(Matrix matrix, int rows, int columns, double value) {
        Matrix resized = Matrix.filled(rows, columns, value);
        int height = Math.min(rows, matrix.rows());
        int width = Math.min(columns, matrix.columns());
        Entrywise.copy(matrix.block(0, 0, height, width), resized.block(0, 0, height, width));
        return resized;
    }

    static Matrix reshape(Matrix matrix, int rows, int columns) {
        if (Sizes.count(rows, columns) != matrix.size()) {
            throw new IllegalArgumentException("cannot reshape a " + matrix.shape() + " matrix to "
                    + Sizes.shape(rows, columns) + ": the number of entries must stay the same");
        }
        Matrix source = matrix.isContiguous() ? matrix : matrix.copy();
        return source.view(source.offset(), rows, columns, 1, rows);
    }
}
