package dev.estoc.io.matrix;

import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.Scalar;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The type of a matrix's entries, and their text. An entry travels as its bits, since a conversion may change a NaN.
 * Methods that refuse a value throw a {@link NumberFormatException} with the rest of a sentence that starts with it.
 */
public enum Element {
    DOUBLE(Scalar.FLOAT64, 52),
    FLOAT(Scalar.FLOAT32, 23),
    INT(Scalar.INT32, 0);

    /** As C's {@code strtod} reads it. The digits are the fraction's bits. */
    private static final Pattern PAYLOAD = Pattern.compile("(?i)[-+]?nan\\(0x(\\p{XDigit}{1,13})\\)");

    /** The bits that a double has beyond a float's, when it is halfway between two normal floats, are 1 and zeros. */
    private static final int HALFWAY_ZEROS = 28;

    final Scalar scalar;
    private final long fractionMask;

    Element(Scalar scalar, int fractionBits) {
        this.scalar = scalar;
        this.fractionMask = (1L << fractionBits) - 1;
    }

    /** The narrowest type that holds all the values of a file's type, as nearly as any does. */
    static Element holding(Scalar stored) {
        return switch (stored) {
            case FLOAT64, INT64, UINT32 -> DOUBLE;
            case FLOAT32 -> FLOAT;
            case INT8, UINT8, INT16, UINT16, INT32 -> INT;
        };
    }

    int bytes() {
        return scalar.bytes();
    }

    double value(long bits) {
        return switch (this) {
            case DOUBLE -> Double.longBitsToDouble(bits);
            case FLOAT -> Float.intBitsToFloat((int) bits);
            case INT -> (int) bits;
        };
    }

    /** A float is rounded, but must not overflow, and an int must be exact. */
    long bits(double value) {
        if (this == FLOAT && Float.isInfinite((float) value) && Double.isFinite(value)) {
            throw new NumberFormatException("is too large for a float; read the matrix as doubles");
        }
        if (this == INT && value != (int) value) {
            throw new NumberFormatException("is not a whole number that fits an int; read the matrix as doubles");
        }
        return switch (this) {
            case DOUBLE -> Double.doubleToRawLongBits(value);
            case FLOAT -> Float.floatToRawIntBits((float) value);
            case INT -> (int) value;
        };
    }

    long parse(Decimals decimals, byte[] text, int from, int to) {
        if (this != INT && to > from && text[to - 1] == ')') {
            Matcher payload = PAYLOAD.matcher(string(text, from, to));
            if (payload.matches()) {
                return notANumber(text[from] == '-', Long.parseLong(payload.group(1), 16));
            }
        }
        double value = decimals.parse(text, from, to);
        if (this != INT && Double.isNaN(value)) {
            return notANumber(text[from] == '-', 0);
        }
        if (this == FLOAT && mayRoundTwice(value)) {
            String plain = string(text, from, to).replace(',', '.').replace('\u2212', '-');
            float once = Float.parseFloat(plain.toLowerCase(Locale.ROOT).replace('d', 'e'));
            return bits(Float.isInfinite(once) ? value : once);
        }
        return bits(value);
    }

    /** The shortest text that reads back as the same bits, with words for the numbers that are not finite. */
    String text(long bits, String nan, String infinity) {
        double value = value(bits);
        if (Double.isFinite(value)) {
            return switch (this) {
                case DOUBLE -> Double.toString(value);
                case FLOAT -> Float.toString((float) value);
                case INT -> Integer.toString((int) bits);
            };
        }
        long fraction = bits & fractionMask;
        String payload = fraction == quiet() ? "" : "(0x" + Long.toHexString(fraction) + ")";
        return (bits < 0 ? "-" : "") + (Double.isNaN(value) ? nan + payload : infinity);
    }

    private long notANumber(boolean negative, long fraction) {
        long infinity = bits(negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        return infinity | (fraction == 0 || fraction > fractionMask ? quiet() : fraction);
    }

    /** The fraction of the usual NaN. */
    private long quiet() {
        return (fractionMask + 1) / 2;
    }

    /** Whether the text may have been rounded to a double that is halfway between two floats. */
    private static boolean mayRoundTwice(double value) {
        return (float) value != value && Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value)) >= HALFWAY_ZEROS;
    }

    private static String string(byte[] text, int from, int to) {
        return new String(text, from, to - from, StandardCharsets.UTF_8);
    }
}
