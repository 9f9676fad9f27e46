package dev.estoc.io.matrix;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Streams a JSON document and collects its numbers. It is lenient, for comments and for Python's bare NaN. */
final class JsonInput {
    /** Takes the document's one value. */
    @FunctionalInterface
    interface Layout {
        Grid read(JsonInput in) throws IOException;
    }

    private static final Pattern LINE = Pattern.compile("line \\d+");

    final JsonReader json;
    private final Element element;
    private final Decimals decimals = new Decimals();
    private final LongStream.Builder entries = LongStream.builder();
    private long count;

    private JsonInput(TextInput in, Element element) throws IOException {
        in.decodeText();
        json = new JsonReader(new InputStreamReader(in.rest(), StandardCharsets.UTF_8));
        json.setStrictness(Strictness.LENIENT);
        this.element = element;
    }

    static Grid read(TextInput text, Element element, Layout layout) throws IOException {
        JsonInput in = new JsonInput(text, element);
        try {
            Grid matrix = layout.read(in);
            if (!in.at(JsonToken.END_DOCUMENT)) {
                throw in.error("more follows the matrix; put all its rows in one array");
            }
            return matrix;
        } catch (EOFException _) {
            throw in.error("the JSON is truncated");
        } catch (MalformedJsonException _) {
            throw in.error("the JSON is malformed; look for a missing comma or bracket");
        }
    }

    boolean at(JsonToken token) throws IOException {
        return json.peek() == token;
    }

    void beginArray(String what) throws IOException {
        if (!at(JsonToken.BEGIN_ARRAY)) {
            throw error(json.getPath() + (at(JsonToken.NULL) ? " is null, or a comma too many; it" : "") + " must be "
                    + what);
        }
        json.beginArray();
    }

    /** Collects the rest of an array that has been begun, and returns how many numbers that was. */
    long numbers() throws IOException {
        long before = count;
        for (; json.hasNext(); count++) {
            entries.add(number(element));
        }
        json.endArray();
        return count - before;
    }

    /** How many numbers have been collected. */
    long count() {
        return count;
    }

    /** The next value as a count of rows or columns. */
    long dimension() throws IOException {
        long value = number(Element.INT);
        if (value < 0) {
            throw error(json.getPreviousPath() + " must not be negative");
        }
        return value;
    }

    /** The collected numbers, which must fill the shape. */
    Grid matrix(long rows, long columns, boolean byColumn) throws FormatException {
        if (Grid.count(rows, columns) != count) {
            throw error("a " + rows + "x" + columns + " matrix has " + rows * columns + " entries, but the data has "
                    + count);
        }
        Grid matrix = Grid.zeros(element, rows, columns);
        (byColumn ? matrix : matrix.transpose()).fillByColumn(entries.build().iterator());
        return matrix;
    }

    FormatException error(String problem) {
        Matcher line = LINE.matcher(json.toString());
        return new FormatException((line.find() ? line.group() + ": " : "") + problem);
    }

    private long number(Element type) throws IOException {
        if (at(JsonToken.NULL)) {
            throw error(json.getPath() + " is null or missing; write a number, \"NaN\", \"Infinity\" or \"-Infinity\"");
        }
        if (!at(JsonToken.NUMBER) && !at(JsonToken.STRING)) {
            throw error(json.getPath() + " must be a number");
        }
        String text = json.nextString();
        try {
            if (text.contains(",")) {
                throw new NumberFormatException("has a comma; write numbers with a point and no grouping");
            }
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            return type.parse(decimals, bytes, 0, bytes.length);
        } catch (NumberFormatException e) {
            throw error(TextInput.quote(text) + " at " + json.getPreviousPath() + " " + e.getMessage());
        }
    }
}
