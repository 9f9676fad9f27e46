package dev.estoc.io.matrix;

import com.google.gson.stream.JsonToken;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;

/**
 * What serde_json makes of nalgebra's matrices. One of fixed size is its entries, column after column. Any other is
 * {@code [[entries], rows, columns]}, with {@code null} for a dimension that its type fixes.
 */
public final class NalgebraJson {
    private static final long FIXED = -1;

    private NalgebraJson() {}

    /** A matrix of fixed size comes back as a column, since the file does not hold its shape. */
    public static Grid read(TextInput text, Element element) throws IOException {
        return JsonInput.read(text, element, in -> {
            in.beginArray("an array");
            if (!in.at(JsonToken.BEGIN_ARRAY)) {
                return in.matrix(in.numbers(), 1, true);
            }
            in.json.beginArray();
            in.numbers();
            long rows = dimension(in);
            long columns = dimension(in);
            if (in.json.hasNext() || (rows == FIXED && columns == FIXED)) {
                throw in.error("expected [[entries], rows, columns], with null for at most one dimension");
            }
            in.json.endArray();
            return in.matrix(
                    rows == FIXED ? other(in, columns) : rows, columns == FIXED ? other(in, rows) : columns, true);
        });
    }

    private static long dimension(JsonInput in) throws IOException {
        if (!in.at(JsonToken.NULL)) {
            return in.dimension();
        }
        in.json.nextNull();
        return FIXED;
    }

    /** The fixed dimension. Where there are no entries to tell, the matrix is taken for a vector. */
    private static long other(JsonInput in, long given) {
        return given == 0 ? 1 : Math.ceilDiv(in.count(), given);
    }

    public static void write(Grid matrix, boolean fixedRows, boolean fixedColumns, ByteOutput out) throws IOException {
        boolean flat = fixedRows && fixedColumns;
        out.text(flat ? "[" : "[[");
        for (int column = 0; column < matrix.filledColumns(); column++) {
            for (int row = 0; row < matrix.rows(); row++) {
                long bits = matrix.get(row, column);
                String text = matrix.element().text(bits, "NaN", "infinity");
                if (!Double.isFinite(matrix.element().value(bits))) {
                    throw new FormatException("entry (" + row + ", " + column + ") is " + text
                            + ", which nalgebra cannot read from JSON; use another format");
                }
                out.text(row == 0 && column == 0 ? "" : ",");
                out.text(text);
            }
        }
        if (!flat) {
            out.text("]," + (fixedRows ? "null" : matrix.rows()) + "," + (fixedColumns ? "null" : matrix.columns()));
        }
        out.text("]\n");
    }
}
