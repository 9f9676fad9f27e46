package dev.estoc.io.document;

import dev.estoc.Progress;
import dev.estoc.io.stream.ByteInput;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.Scalar;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * {@link Fields} in binary: a {@link FileHeader}, one value, and the CRC-32 of all before it. A value is a tag byte and what
 * that tag's comment says. Counts are 32 bits, and everything is little-endian.
 */
public final class BinaryDocument {
    /** A count, and for each field its name as text with no tag, and its value. */
    private static final int FIELDS = 1;
    /** A count, and that many sets of fields with no tag. */
    private static final int LIST = 2;
    /** A count, and that many ASCII characters. */
    private static final int TEXT = 3;
    /** A double. */
    private static final int NUMBER = 4;
    /** A byte, 0 or 1. */
    private static final int FLAG = 5;
    /** The width of a row, the count of numbers, and the doubles. */
    private static final int DOUBLES = 6;
    /** The same with 32-bit integers. */
    private static final int INTS = 7;

    /** The CRC-32 of any bytes followed by their own CRC-32. */
    private static final long RESIDUE = 0x2144DF1CL;

    private BinaryDocument() {}

    public static void write(FileHeader header, Fields root, ByteOutput target) throws IOException {
        CRC32 sum = new CRC32();
        ByteOutput out = new ByteOutput(new CheckedOutputStream(target.flush(), sum));
        header.write(out);
        write(root, out);
        out.flush();
        target.int32((int) sum.getValue());
    }

    /**
     * Reads a whole stream of this size.
     *
     * @param content what the caller expects, such as "a shape"
     */
    public static Fields read(InputStream stream, long size, FileHeader newest, String content) throws IOException {
        CRC32 sum = new CRC32();
        ByteInput in = new TextInput(new CheckedInputStream(stream, sum), size, Progress.NONE);
        FileHeader.read(in).require(newest, content);
        Object root = read(in, 0);
        in.skip(Integer.BYTES);
        if (in.peek(1).length > 0 || sum.getValue() != RESIDUE || !(root instanceof Fields fields)) {
            throw new FormatException("the data is damaged: its checksum does not match");
        }
        return fields;
    }

    private static void write(Object value, ByteOutput out) throws IOException {
        switch (value) {
            case Fields fields -> {
                out.int8(FIELDS);
                writeFields(fields, out);
            }
            case List<?> items -> {
                out.int8(LIST);
                out.int32(items.size());
                for (Object item : items) {
                    writeFields((Fields) item, out);
                }
            }
            case Numbers numbers -> {
                out.int8(numbers.whole() ? INTS : DOUBLES);
                out.int32(numbers.width());
                out.int32(numbers.values().length);
                for (double number : numbers.values()) {
                    if (numbers.whole()) {
                        out.int32((int) number);
                    } else {
                        out.float64(number);
                    }
                }
            }
            case Double number -> {
                out.int8(NUMBER);
                out.float64(number);
            }
            case Boolean flag -> {
                out.int8(FLAG);
                out.int8(flag ? 1 : 0);
            }
            default -> {
                out.int8(TEXT);
                writeText((String) value, out);
            }
        }
    }

    private static void writeFields(Fields fields, ByteOutput out) throws IOException {
        out.int32(fields.values.size());
        for (Map.Entry<String, Object> field : fields.values.entrySet()) {
            writeText(field.getKey(), out);
            write(field.getValue(), out);
        }
    }

    private static void writeText(String text, ByteOutput out) throws IOException {
        out.int32(text.length());
        out.text(text);
    }

    private static Object read(ByteInput in, int depth) throws IOException {
        int tag = (int) in.read(Scalar.UINT8);
        return switch (tag) {
            case FIELDS -> readFields(in, depth);
            case LIST -> {
                List<Fields> items = new ArrayList<>();
                for (int left = count(in, Integer.BYTES); left > 0; left--) {
                    items.add(readFields(in, depth));
                }
                yield items;
            }
            case TEXT -> readText(in);
            case NUMBER -> in.read(Scalar.FLOAT64);
            case FLAG -> in.read(Scalar.UINT8) != 0;
            case DOUBLES, INTS -> {
                Scalar type = tag == INTS ? Scalar.INT32 : Scalar.FLOAT64;
                int width = count(in, 0);
                double[] values = new double[count(in, type.bytes())];
                for (int at = 0; at < values.length; at++) {
                    values[at] = in.read(type);
                }
                if (width > 0 && values.length % width != 0) {
                    throw in.errorAtOffset("the data is damaged: an array's last row is cut short");
                }
                yield new Numbers(values, width, tag == INTS);
            }
            default -> throw in.errorAtOffset("the data is damaged: no value has the tag " + tag);
        };
    }

    private static Fields readFields(ByteInput in, int depth) throws IOException {
        if (depth > Fields.MAX_DEPTH) {
            throw in.errorAtOffset("the data is damaged: it nests more than " + Fields.MAX_DEPTH + " deep");
        }
        Fields fields = new Fields();
        for (int left = count(in, Integer.BYTES); left > 0; left--) {
            fields.values.put(readText(in), read(in, depth + 1));
        }
        return fields;
    }

    private static String readText(ByteInput in) throws IOException {
        int length = count(in, 1);
        String text = new String(in.peek(length), StandardCharsets.ISO_8859_1);
        in.skip(length);
        return text;
    }

    /** Reads a count of things of at least this size, and refuses more than are left before any room is made for them. */
    private static int count(ByteInput in, int bytes) throws IOException {
        int count = (int) in.read(Scalar.INT32);
        if (count < 0 || (long) count * bytes > in.remaining()) {
            throw in.errorAtOffset("the data is truncated or damaged: it counts " + Integer.toUnsignedString(count)
                    + " items, but only " + in.remaining() + " bytes are left");
        }
        return count;
    }
}
