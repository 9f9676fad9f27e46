package dev.estoc.io.table;

import dev.estoc.io.stream.ByteInput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.Scalar;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of NumPy's {@code .npy}, versions 1 to 3: a magic string, two version bytes, the header's length, and a
 * Python dictionary. The array follows.
 *
 * @param shape one length or two
 */
public record NpyHeader(Scalar type, ByteOrder order, boolean fortran, List<Long> shape) {
    private static final String MAGIC = "\u0093NUMPY";

    /** The length of the headers that we write: a multiple of 64, with room for any shape. */
    private static final int WRITTEN_BYTES = 128;

    /** NumPy itself refuses longer headers than 10,000 bytes unless told otherwise. */
    private static final int LONGEST = 1 << 16;

    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([^'\"]*)['\"]");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE =
            Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(\\s*(?:(\\d{1,18})L?\\s*,\\s*)?(\\d{1,18})L?\\s*,?\\s*\\)");

    public static boolean recognises(ByteInput in) throws IOException {
        return new String(in.peek(MAGIC.length()), StandardCharsets.ISO_8859_1).equals(MAGIC);
    }

    /** Leaves the input at the array, and in its byte order. */
    public static NpyHeader read(ByteInput in) throws IOException {
        String text = dictionary(in);
        Matcher descr = find(TYPE, text, "a plain number type");
        Scalar type = type(descr.group(2));
        ByteOrder order = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.order(order);
        Matcher shape = find(SHAPE, text, "a shape of rows and columns");
        long last = Long.parseLong(shape.group(2));
        return new NpyHeader(
                type,
                order,
                find(FORTRAN, text, "an order").group(1).equals("True"),
                shape.group(1) == null ? List.of(last) : List.of(Long.parseLong(shape.group(1)), last));
    }

    /** A header of version 1, whose length does not depend on the shape. */
    public static byte[] bytes(String descr, boolean fortran, List<Long> shape) {
        String versionAndLength = "\1\0" + (char) (WRITTEN_BYTES - MAGIC.length() - 4) + "\0";
        String text = MAGIC + versionAndLength + "{'descr': '" + descr + "', 'fortran_order': "
                + (fortran ? "True" : "False") + ", 'shape': (" + shape.getFirst()
                + (shape.size() == 1 ? "," : ", " + shape.getLast()) + "), }";
        return (text + " ".repeat(WRITTEN_BYTES - 1 - text.length()) + "\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String dictionary(ByteInput in) throws IOException {
        if (!recognises(in)) {
            throw in.errorAtOffset("this is not a .npy file: it does not start with NumPy's magic string");
        }
        in.skip(MAGIC.length());
        int version = (int) in.read(Scalar.UINT8);
        if (version < 1 || version > 3) {
            throw in.errorAtOffset(".npy version " + version + " is not supported, only 1 to 3");
        }
        in.skip(1);
        long length = (long) in.read(version == 1 ? Scalar.UINT16 : Scalar.UINT32);
        if (length > LONGEST) {
            throw in.errorAtOffset("the .npy header claims " + length + " bytes, too many for an array of numbers");
        }
        String text = new String(in.peek((int) length), StandardCharsets.ISO_8859_1);
        in.skip(length);
        return text;
    }

    private static Matcher find(Pattern pattern, String text, String what) throws FormatException {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new FormatException("the .npy header does not give " + what + "; save a 2D array of floats");
        }
        return matcher;
    }

    private static Scalar type(String code) throws FormatException {
        return switch (code) {
            case "f4" -> Scalar.FLOAT32;
            case "f8" -> Scalar.FLOAT64;
            case "i1" -> Scalar.INT8;
            case "i2" -> Scalar.INT16;
            case "i4" -> Scalar.INT32;
            case "i8" -> Scalar.INT64;
            case "u1", "b1" -> Scalar.UINT8;
            case "u2" -> Scalar.UINT16;
            case "u4" -> Scalar.UINT32;
            default ->
                throw new FormatException(
                        "the array's type is " + TextInput.quote(code) + "; save it as float32 or float64");
        };
    }
}
