package dev.estoc.io.matrix;

import com.google.gson.stream.JsonToken;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Nested rows, a flat array for a column, or {@code {"rows": 0, "columns": 3, "data": []}} for any shape. */
public final class PlainJson {
    private record Shape(long rows, long columns, boolean nested) {}

    private PlainJson() {}

    public static Grid read(TextInput text, Element element) throws IOException {
        return JsonInput.read(text, element, in -> {
            Shape shape = in.at(JsonToken.BEGIN_OBJECT) ? object(in) : array(in);
            return in.matrix(shape.rows, shape.columns, false);
        });
    }

    private static Shape array(JsonInput in) throws IOException {
        in.beginArray("an array of rows or of numbers");
        if (!in.at(JsonToken.BEGIN_ARRAY)) {
            return new Shape(in.numbers(), 1, false);
        }
        long rows = 0;
        long columns = 0;
        for (; in.json.hasNext(); rows++) {
            in.beginArray(rows == 1 ? "a row; if this is nalgebra's layout, ask for that format" : "a row");
            long length = in.numbers();
            if (rows > 0 && length != columns) {
                throw in.error(
                        "the rows are ragged: row " + rows + " has " + length + " numbers, but row 0 has " + columns);
            }
            columns = length;
        }
        in.json.endArray();
        return new Shape(rows, columns, true);
    }

    /** Members that are not ours are passed over, so a file may carry a name or a unit. */
    private static Shape object(JsonInput in) throws IOException {
        long rows = -1;
        long columns = -1;
        Shape data = new Shape(0, 1, false);
        Set<String> seen = new HashSet<>();
        in.json.beginObject();
        while (in.json.hasNext()) {
            String name = in.json.nextName();
            if (!seen.add(name)) {
                throw in.error(TextInput.quote(name) + " is given twice");
            }
            switch (name) {
                case "rows" -> rows = in.dimension();
                case "columns" -> columns = in.dimension();
                case "data" -> data = array(in);
                default -> in.json.skipValue();
            }
        }
        in.json.endObject();
        if (rows < 0 || columns < 0) {
            throw in.error("an object must have the members \"rows\", \"columns\" and \"data\"");
        }
        if (data.nested && (data.rows != rows || data.columns != columns)) {
            throw in.error("the data is " + data.rows + "x" + data.columns + ", not " + rows + "x" + columns);
        }
        return new Shape(rows, columns, data.nested);
    }

    public static void write(Grid matrix, ByteOutput out) throws IOException {
        if (matrix.count() == 0) {
            out.text("{\"rows\": " + matrix.rows() + ", \"columns\": " + matrix.columns() + ", \"data\": []}");
        } else if (matrix.columns() == 1) {
            writeRow(matrix.transpose(), 0, out);
        } else {
            for (int row = 0; row < matrix.rows(); row++) {
                out.text(row == 0 ? "[" : ",\n ");
                writeRow(matrix, row, out);
            }
            out.int8(']');
        }
        out.int8('\n');
    }

    /** JSON has no numbers that are not finite, so those are strings. */
    private static void writeRow(Grid matrix, int row, ByteOutput out) throws IOException {
        for (int column = 0; column < matrix.columns(); column++) {
            long bits = matrix.get(row, column);
            String text = matrix.element().text(bits, "NaN", "Infinity");
            out.text(column == 0 ? "[" : ", ");
            out.text(Double.isFinite(matrix.element().value(bits)) ? text : '"' + text + '"');
        }
        out.int8(']');
    }
}
