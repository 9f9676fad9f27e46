package dev.estoc.io.document;

import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.estoc.io.stream.ByteInput;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** {@link Fields} as JSON. Numbers keep every bit. Comments are allowed, and a null is a field left out. */
public final class JsonDocument {
    private static final Pattern LINE = Pattern.compile("line \\d+");

    private final JsonReader json;
    private final Decimals decimals = new Decimals();

    private JsonDocument(JsonReader json) {
        this.json = json;
    }

    public static Fields read(ByteInput in) throws IOException {
        in.decodeText();
        JsonDocument document =
                new JsonDocument(new JsonReader(new InputStreamReader(in.rest(), StandardCharsets.UTF_8)));
        document.json.setStrictness(Strictness.LENIENT);
        try {
            if (document.json.peek() != JsonToken.BEGIN_OBJECT) {
                throw document.error("the file is neither a JSON object nor in Estoc's binary format");
            }
            Fields root = document.object(0);
            if (document.json.peek() != JsonToken.END_DOCUMENT) {
                throw document.error("more follows the object");
            }
            return root;
        } catch (EOFException _) {
            throw document.error("the JSON is empty or truncated");
        } catch (MalformedJsonException _) {
            throw document.error("the JSON is malformed; look for a missing or extra comma or bracket");
        }
    }

    private Fields object(int depth) throws IOException {
        if (depth > Fields.MAX_DEPTH) {
            throw error("objects nest more than " + Fields.MAX_DEPTH + " deep");
        }
        Fields fields = new Fields();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (json.peek() == JsonToken.NULL) {
                json.nextNull();
            } else if (fields.values.put(name, value(depth)) != null) {
                throw error(TextInput.quote(name) + " is given twice");
            }
        }
        json.endObject();
        return fields;
    }

    private Object value(int depth) throws IOException {
        return switch (json.peek()) {
            case BEGIN_OBJECT -> object(depth + 1);
            case BEGIN_ARRAY -> array(depth);
            case BOOLEAN -> json.nextBoolean();
            case NUMBER -> number();
            default -> json.nextString();
        };
    }

    private Object array(int depth) throws IOException {
        json.beginArray();
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            List<Fields> items = new ArrayList<>();
            while (json.hasNext()) {
                expect(JsonToken.BEGIN_OBJECT, "an object, like those before it");
                items.add(object(depth + 1));
            }
            json.endArray();
            return items;
        }
        DoubleStream.Builder values = DoubleStream.builder();
        if (json.peek() == JsonToken.STRING) {
            return words();
        }
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            row(values);
            return new Numbers(values.build().toArray(), 0, false);
        }
        int width = -1;
        while (json.hasNext()) {
            expect(JsonToken.BEGIN_ARRAY, "a row, like those before it");
            json.beginArray();
            int length = row(values);
            if (width >= 0 && length != width) {
                throw error(
                        json.getPreviousPath() + " has " + length + " numbers, but the rows before it have " + width);
            }
            width = length;
        }
        json.endArray();
        return new Numbers(values.build().toArray(), width, false);
    }

    private Words words() throws IOException {
        String array = json.getPath().replaceFirst("\\[0]$", "");
        List<String> words = new ArrayList<>();
        while (json.hasNext()) {
            if (json.peek() != JsonToken.STRING) {
                throw error(array + " must hold only finite numbers or only strings, but starts with "
                        + TextInput.quote(words.getFirst()));
            }
            words.add(json.nextString());
        }
        json.endArray();
        return new Words(words);
    }

    private int row(DoubleStream.Builder values) throws IOException {
        int length = 0;
        for (; json.hasNext(); length++) {
            values.add(number());
        }
        json.endArray();
        return length;
    }

    private double number() throws IOException {
        expect(JsonToken.NUMBER, "a finite number");
        byte[] text = json.nextString().getBytes(StandardCharsets.UTF_8);
        try {
            return decimals.parse(text, 0, text.length);
        } catch (NumberFormatException e) {
            throw error(json.getPreviousPath() + " " + e.getMessage());
        }
    }

    private void expect(JsonToken token, String wanted) throws IOException {
        if (json.peek() != token) {
            throw error(json.getPath() + " must be " + wanted);
        }
    }

    private FormatException error(String problem) {
        Matcher line = LINE.matcher(json.toString());
        return new FormatException((line.find() ? line.group() + ": " : "") + problem);
    }

    /** Writes a field a line, and a row a line. */
    public static void write(Fields root, ByteOutput out) throws IOException {
        write(root, out, "\n");
        out.text("\n");
    }

    private static void write(Object value, ByteOutput out, String newLine) throws IOException {
        String inner = newLine + "  ";
        switch (value) {
            case Fields fields -> {
                String before = "{";
                for (Map.Entry<String, Object> field : fields.values.entrySet()) {
                    out.text(before + inner + '"' + field.getKey() + "\": ");
                    write(field.getValue(), out, inner);
                    before = ",";
                }
                out.text(fields.values.isEmpty() ? "{}" : newLine + "}");
            }
            case List<?> items -> {
                String before = "[";
                for (Object item : items) {
                    out.text(before + inner);
                    write(item, out, inner);
                    before = ",";
                }
                out.text(items.isEmpty() ? "[]" : newLine + "]");
            }
            case Numbers numbers -> writeNumbers(numbers, out, newLine);
            case Words words ->
                out.text(words.all().stream()
                        .map(word -> new JsonPrimitive(word).toString())
                        .toList()
                        .toString());
            case Double number -> out.decimal(number);
            case String text -> out.text(new JsonPrimitive(text).toString());
            default -> out.text(value.toString());
        }
    }

    private static void writeNumbers(Numbers numbers, ByteOutput out, String newLine) throws IOException {
        int width = numbers.width();
        String rowStart = newLine + "  [";
        out.text("[");
        for (int at = 0; at < numbers.values().length; at++) {
            if (width > 0 && at % width == 0) {
                out.text(at == 0 ? "" : "],");
                out.text(rowStart);
            } else if (at > 0) {
                out.text(", ");
            }
            double value = numbers.values()[at];
            if (numbers.whole()) {
                out.integer((long) value);
            } else {
                out.decimal(value);
            }
        }
        out.text(width > 0 && numbers.values().length > 0 ? "]" + newLine + "]" : "]");
    }
}
