package dev.estoc.world.state;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * The bytes of a snapshot, being written or being read. One method describes a stored layout for both: {@code field =
 * tape.finite("field", field)} writes the field and leaves it as it is, or else reads it. Only reading checks a value, and
 * refuses it with an {@link IllegalArgumentException} that has its name. Numbers are little-endian, and keep every bit.
 */
public final class Tape {
    /** The longest array that every JVM can make. */
    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    private final boolean reading;
    private ByteBuffer buffer;

    private Tape(boolean reading, ByteBuffer buffer) {
        this.reading = reading;
        this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Starts with room for so many bytes, and grows. */
    public static Tape writing(long room) {
        return new Tape(false, ByteBuffer.allocate((int) Math.min(room, MOST_BYTES)));
    }

    public static Tape reading(byte[] data, int from, int to) {
        return new Tape(true, ByteBuffer.wrap(data, from, to - from));
    }

    public boolean isReading() {
        return reading;
    }

    /** The bytes so far: those before the buffer's position. */
    public ByteBuffer buffer() {
        return buffer;
    }

    /** One byte. */
    public boolean flag(String name, boolean value) {
        return small(name, value ? 1 : 0, 1) == 1;
    }

    /** One byte, from 0 to {@code most}. */
    public int small(String name, int value, int most) {
        if (!reading) {
            room(1).put((byte) value);
            return value;
        }
        return (int) within(name, Byte.toUnsignedInt(room(1).get()), 0, most);
    }

    /** One byte: the place in a list whose order is part of the format. */
    public <E> E choice(String name, E value, List<E> choices) {
        return choices.get(small(name, choices.indexOf(value), choices.size() - 1));
    }

    public int bits(int value) {
        if (reading) {
            return room(Integer.BYTES).getInt();
        }
        room(Integer.BYTES).putInt(value);
        return value;
    }

    public long bits(long value) {
        if (reading) {
            return room(Long.BYTES).getLong();
        }
        room(Long.BYTES).putLong(value);
        return value;
    }

    public int whole(String name, int value, int least, int most) {
        return (int) within(name, bits(value), least, most);
    }

    public long whole(String name, long value, long least, long most) {
        return within(name, bits(value), least, most);
    }

    /** A count of things of at least this many bytes each, so that no room is made for more than the data can hold. */
    public int count(String name, int value, int bytesEach) {
        int count = bits(value);
        return (int) within(name, count, 0, buffer.remaining() / bytesEach);
    }

    /** A double within a range, which may be infinite. It is never NaN. */
    public double real(String name, double value, double least, double most) {
        double found = Double.longBitsToDouble(bits(Double.doubleToRawLongBits(value)));
        if (reading && !(found >= least && found <= most)) {
            throw new IllegalArgumentException(name + " is " + found + ", outside " + least + " to " + most);
        }
        return found;
    }

    public double finite(String name, double value) {
        return real(name, value, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public double atLeastZero(String name, double value) {
        return real(name, value, 0, Double.MAX_VALUE);
    }

    /** Four bytes. */
    public float finite(String name, float value) {
        float found = Float.intBitsToFloat(bits(Float.floatToRawIntBits(value)));
        if (reading && !Float.isFinite(found)) {
            throw new IllegalArgumentException(name + " is " + found);
        }
        return found;
    }

    /**
     * Any bits, for what a step worked out. A world in which that overflowed must still be restored, and its next step sets
     * the bodies aside as the original's does.
     */
    public float any(float value) {
        return Float.intBitsToFloat(bits(Float.floatToIntBits(value)));
    }

    public double any(double value) {
        return Double.longBitsToDouble(bits(Double.doubleToLongBits(value)));
    }

    /** The first {@code count} numbers of an array, in place. */
    public void finite(String name, double[] values, int count) {
        for (int at = 0; at < count; at++) {
            values[at] = finite(name, values[at]);
        }
    }

    /** A count, and that many bytes. */
    public byte[] block(String name, byte[] value) {
        int length = count(name, value.length, 1);
        if (!reading) {
            room(length).put(value);
            return value;
        }
        byte[] found = new byte[length];
        buffer.get(found);
        return found;
    }

    /** When reading, refuses values that cannot go together. */
    public void require(boolean holds, String problem) {
        if (reading && !holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    private long within(String name, long value, long least, long most) {
        if (reading && (value < least || value > most)) {
            throw new IllegalArgumentException(name + " is " + value + ", outside " + least + " to " + most);
        }
        return value;
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            grow(bytes);
        }
        return buffer;
    }

    private void grow(int bytes) {
        require(false, "the content stops short");
        long needed = (long) buffer.position() + bytes;
        if (needed > MOST_BYTES) {
            throw new IllegalStateException("the world is too big for a snapshot, which holds up to 2 GB");
        }
        buffer = writing(2 * needed).buffer.put(buffer.flip());
    }
}
