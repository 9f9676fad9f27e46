package dev.estoc.internal;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/**
 * One of a batch's buffers, with {@code width} numbers for each element. Kernels never see the caller's memory: they
 * copy a few elements at a time to and from their own arrays, so one compiled kernel serves every kind of buffer.
 */
public final class Column {
    /** The kind of number in a buffer. */
    public enum Type {
        FLOAT(Float.BYTES),
        DOUBLE(Double.BYTES),
        INT(Integer.BYTES),
        BYTE(1);

        final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    private static final int CONVERTED = 768;
    private static final ThreadLocal<float[]> FLOATS = ThreadLocal.withInitial(() -> new float[CONVERTED]);

    private final MemorySegment buffer;
    private final Type type;
    private final int width;
    private final boolean repeats;

    /** The buffer, or a copy of the part of it that starts at element {@link #windowStart}. */
    private MemorySegment window;

    private long windowStart;

    /** Whether the buffer holds x, y pairs where the kernels hold x, y, z triples. */
    private boolean flat;

    /** A buffer with every element, or if it {@code repeats}, with one that stands for all. */
    public Column(MemorySegment buffer, Type type, int width, boolean repeats) {
        this.buffer = buffer;
        this.type = type;
        this.width = width;
        this.repeats = repeats;
        this.window = repeats ? MemorySegment.ofArray(buffer.toArray(JAVA_BYTE)) : buffer;
    }

    /** Makes this a column of x, y pairs that are read as triples with z = 0. Writing spoils the triples. */
    public Column inPlane() {
        flat = true;
        return this;
    }

    public void read(long first, int count, double[] into) {
        int length = repeats ? width : count * width;
        long offset = repeats ? 0 : offset(first);
        if (type == Type.DOUBLE) {
            MemorySegment.copy(window, JAVA_DOUBLE_UNALIGNED, offset, into, 0, length);
        } else {
            float[] floats = FLOATS.get();
            for (int at = 0; at < length; at += CONVERTED) {
                int part = Math.min(CONVERTED, length - at);
                MemorySegment.copy(window, JAVA_FLOAT_UNALIGNED, offset + (long) at * Float.BYTES, floats, 0, part);
                for (int i = 0; i < part; i++) {
                    into[at + i] = floats[i];
                }
            }
        }
        repeat(into, length, count * width);
        for (int pair = flat ? count * width / 2 - 1 : -1; pair >= 0; pair--) {
            into[3 * pair + 2] = 0;
            into[3 * pair + 1] = into[2 * pair + 1];
            into[3 * pair] = into[2 * pair];
        }
    }

    /** Reads a buffer of floats. */
    public void read(long first, int count, float[] into) {
        int length = repeats ? width : count * width;
        MemorySegment.copy(window, JAVA_FLOAT_UNALIGNED, repeats ? 0 : offset(first), into, 0, length);
        repeat(into, length, count * width);
    }

    public void read(long first, int count, int[] into) {
        MemorySegment.copy(window, JAVA_INT_UNALIGNED, offset(first), into, 0, count * width);
    }

    public void write(long first, int count, double[] from) {
        int length = count * width;
        for (int pair = 0, pairs = flat ? length / 2 : 0; pair < pairs; pair++) {
            from[2 * pair] = from[3 * pair];
            from[2 * pair + 1] = from[3 * pair + 1];
        }
        if (type == Type.DOUBLE) {
            MemorySegment.copy(from, 0, window, JAVA_DOUBLE_UNALIGNED, offset(first), length);
            return;
        }
        float[] floats = FLOATS.get();
        for (int at = 0; at < length; at += CONVERTED) {
            int part = Math.min(CONVERTED, length - at);
            for (int i = 0; i < part; i++) {
                floats[i] = (float) from[at + i];
            }
            MemorySegment.copy(floats, 0, window, JAVA_FLOAT_UNALIGNED, offset(first) + (long) at * Float.BYTES, part);
        }
    }

    /** Writes to a buffer of floats. */
    public void write(long first, int count, float[] from) {
        MemorySegment.copy(from, 0, window, JAVA_FLOAT_UNALIGNED, offset(first), count * width);
    }

    public void write(long first, int count, int[] from) {
        MemorySegment.copy(from, 0, window, JAVA_INT_UNALIGNED, offset(first), count * width);
    }

    public void write(long first, int count, byte[] from) {
        MemorySegment.copy(from, 0, window, JAVA_BYTE, offset(first), count * width);
    }

    void checkLength(String name, long count) {
        long length = buffer.byteSize() / type.bytes;
        if (length < count * width) {
            throw new IllegalArgumentException(name + " holds " + length + " numbers, but " + count + " results need "
                    + count * width + ": pass a larger buffer");
        }
    }

    void checkWritable(String name) {
        if (buffer.isReadOnly()) {
            throw new IllegalArgumentException(name + " is read-only: pass a buffer that can be written");
        }
    }

    boolean isConfined() {
        return !repeats && Memory.isConfined(buffer);
    }

    /** Stands a heap copy in for some elements, so that other threads can use them. */
    void stage(long first, int count, boolean copyIn) {
        long bytes = (long) count * width * type.bytes;
        if (window.isNative() || window.byteSize() < bytes) {
            window = MemorySegment.ofArray(new long[Math.toIntExact(Math.ceilDiv(bytes, Long.BYTES))]);
        }
        windowStart = first;
        if (copyIn) {
            MemorySegment.copy(buffer, first * width * type.bytes, window, 0, bytes);
        }
    }

    /** Copies staged results to the buffer. */
    void flush(int count) {
        MemorySegment.copy(window, 0, buffer, windowStart * width * type.bytes, (long) count * width * type.bytes);
    }

    /** Fills an array up to {@code total} with copies of its first {@code length} numbers. */
    private static void repeat(Object array, int length, int total) {
        for (int filled = length; filled < total; filled *= 2) {
            System.arraycopy(array, 0, array, filled, Math.min(filled, total - filled));
        }
    }

    private long offset(long element) {
        return (element - windowStart) * width * type.bytes;
    }
}
