package dev.estoc.linalg.lanes;

import dev.estoc.internal.Memory;
import dev.estoc.query.Reals;

/** One of a batch's buffers, which holds matrices of one shape back to back. */
public record Operand(String name, Reals values, int rows, int columns, boolean columnMajor) {
    /** The numbers in one matrix. */
    int width() {
        return rows * columns;
    }

    long count() {
        return values.length() / width();
    }

    /** For each number of the first few matrices, in the buffer's order: its index in a sheet. */
    int[] places(int slot, int matrices) {
        int[] places = new int[width() * matrices];
        for (int at = 0; at < Math.min(width(), places.length); at++) {
            places[at] = columnMajor
                    ? Slots.entry(slot, at % rows, at / rows)
                    : Slots.entry(slot, at / columns, at % columns);
        }
        for (int at = width(); at < places.length; at++) {
            places[at] = places[at - width()] + 1;
        }
        return places;
    }

    boolean isSharedOffHeap() {
        return values.segment().isNative() && !Memory.isConfined(values.segment());
    }

    boolean overlaps(Operand other) {
        return values.segment().asOverlappingSlice(other.values.segment()).isPresent();
    }

    /** Whether each matrix of one buffer has the same bytes as that of the other, given that the buffers overlap. */
    boolean coincides(Operand other) {
        return values.segment().address() == other.values.segment().address()
                && width() == other.width()
                && values.isFloat() == other.values.isFloat();
    }
}
