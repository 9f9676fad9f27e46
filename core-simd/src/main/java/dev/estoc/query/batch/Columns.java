package dev.estoc.query.batch;

import dev.estoc.internal.Column;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the buffers of the public API into a batch's columns. */
public final class Columns {
    private Columns() {}

    /** How many elements of {@code width} numbers the buffer holds. */
    public static long count(String name, Reals values, int width) {
        if (values.length() % width != 0) {
            throw new IllegalArgumentException(
                    name + " holds " + values.length() + " numbers, which is not a multiple of " + width);
        }
        return values.length() / width;
    }

    /** An input, in which a lone element stands for all. */
    public static Column input(Reals values, int width) {
        return new Column(values.segment(), type(values), width, values.length() == width);
    }

    public static Column reals(Reals values, int width) {
        return new Column(values.segment(), type(values), width, false);
    }

    public static @Nullable Column reals(Optional<Reals> values, int width) {
        return values.isPresent() ? reals(values.get(), width) : null;
    }

    /** Points or vectors of 2 or 3 numbers, which kernels see as triples. A lone one stands for all. */
    public static Column inputVectors(Reals values, int dimensions) {
        return dimensions == 2 ? input(values, 2).inPlane() : input(values, 3);
    }

    /** Points or vectors of 2 or 3 numbers, which kernels see as triples. */
    public static Column vectors(Reals values, int dimensions) {
        return dimensions == 2 ? reals(values, 2).inPlane() : reals(values, 3);
    }

    public static @Nullable Column vectors(Optional<Reals> values, int dimensions) {
        return values.isPresent() ? vectors(values.get(), dimensions) : null;
    }

    public static Column ints(MemorySegment values) {
        return new Column(values, Column.Type.INT, 1, false);
    }

    public static @Nullable Column ints(Optional<MemorySegment> values) {
        return values.isPresent() ? ints(values.get()) : null;
    }

    public static Column flags(MemorySegment values) {
        return new Column(values, Column.Type.BYTE, 1, false);
    }

    /** Writes to an output, if the caller asked for it. */
    public static void write(@Nullable Column column, long first, int count, double[] from) {
        if (column != null) {
            column.write(first, count, from);
        }
    }

    public static void write(@Nullable Column column, long first, int count, int[] from) {
        if (column != null) {
            column.write(first, count, from);
        }
    }

    private static Column.Type type(Reals values) {
        return values.isFloat() ? Column.Type.FLOAT : Column.Type.DOUBLE;
    }
}
