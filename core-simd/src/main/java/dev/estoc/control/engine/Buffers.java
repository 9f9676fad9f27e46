package dev.estoc.control.engine;

import dev.estoc.query.Reals;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks on the buffers of a batch, which all come before it changes anything. */
final class Buffers {
    private Buffers() {}

    /** Checks that an input has a row of finite numbers for each element, or one for all. */
    static void checkInput(String name, Reals values, int width, long count) {
        if (values.length() != width) {
            checkLength(name, values.length(), width, count);
        }
        for (long at = 0; at < values.length(); at++) {
            if (!(Math.abs(values.get(at)) <= Ranges.LARGEST)) {
                throw new IllegalArgumentException(name + " has " + values.get(at) + " in row " + at / width
                        + ": numbers must be finite and within ±1e100");
            }
        }
    }

    /** Checks that an output has a row for each element. */
    static void checkOutput(String name, MemorySegment buffer, long length, int width, long count) {
        checkLength(name, length, width, count);
        if (buffer.isReadOnly()) {
            throw new IllegalArgumentException(name + " is read-only: pass a buffer that can be written");
        }
    }

    private static void checkLength(String name, long length, int width, long count) {
        if (length != count * width) {
            throw new IllegalArgumentException(name + " holds " + length + " numbers, but " + count + " rows of "
                    + width + " need " + count * width);
        }
    }

    /** Returns the world's bodies, having checked that these are rows of them. */
    static List<BodyState> checkRows(WorldState world, int[] rows) {
        List<BodyState> bodies = world.bodies.rows();
        for (int at = 0; at < rows.length; at++) {
            if (rows[at] < 0 || rows[at] >= bodies.size()) {
                throw new IllegalArgumentException("rows[" + at + "] is " + rows[at] + ", but the world has "
                        + bodies.size() + " bodies, counted from 0");
            }
        }
        return bodies;
    }

    /** A number of a checked input. */
    static double get(Reals values, int width, long row, int column) {
        return values.get(values.length() == width ? column : row * width + column);
    }

    /** A vector of a checked input, of 2 or 3 numbers. */
    static void get(Reals values, int width, long row, Arrow into) {
        into.set(get(values, width, row, 0), get(values, width, row, 1), width == 2 ? 0 : get(values, width, row, 2));
    }

    static void set(Reals values, long at, double value) {
        if (values.isFloat()) {
            values.segment().setAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, at, (float) value);
        } else {
            values.segment().setAtIndex(ValueLayout.JAVA_DOUBLE_UNALIGNED, at, value + 0.0);
        }
    }

    /** Writes a vector of 2 or 3 numbers, if the caller asked for it. */
    static void set(@Nullable Reals values, int width, long row, Arrow vector) {
        for (int axis = 0; values != null && axis < width; axis++) {
            set(values, row * width + axis, axis == 0 ? vector.x : axis == 1 ? vector.y : vector.z);
        }
    }
}
