package dev.estoc.io.document;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of numbers in a document.
 *
 * @param width the length of a row, or 0 for a flat array
 * @param whole whether they are all 32-bit integers, which the binary form stores as such
 */
@SuppressWarnings("ArrayRecordComponent") // They are too many to box.
record Numbers(double[] values, int width, boolean whole) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers that && width == that.width && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
