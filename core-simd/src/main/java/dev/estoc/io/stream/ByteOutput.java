package dev.estoc.io.stream;

import dev.estoc.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.CancellationException;

/** Buffers ASCII text and little-endian numbers on their way to a stream. */
public final class ByteOutput {
    private static final int STEPS_A_REPORT = 1 << 15;

    private final OutputStream target;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final StringBuilder digits = new StringBuilder();
    private Progress progress = Progress.NONE;

    public ByteOutput(OutputStream target) {
        this.target = target;
    }

    /** Writes something to an output. */
    public interface Writer {
        void write(ByteOutput out) throws IOException;
    }

    /** The bytes that a writer gives. */
    public static byte[] collect(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteOutput out = new ByteOutput(bytes);
        try {
            writer.write(out);
            out.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Sends what {@link #reached} is told to a callback. */
    public void reportTo(Progress progress) {
        this.progress = progress;
    }

    /** Notes that {@code done} of {@code total} steps are written. It is cheap enough to call on every step. */
    public void reached(long done, long total) {
        if (done % STEPS_A_REPORT == 0 && !progress.report((double) done / (double) total)) {
            throw new CancellationException("writing was cancelled");
        }
    }

    public void text(CharSequence ascii) throws IOException {
        for (int i = 0; i < ascii.length(); i++) {
            int8(ascii.charAt(i));
        }
    }

    /** Writes the shortest text that reads back as the same double. */
    public void decimal(double value) throws IOException {
        if (!Double.isFinite(value)) {
            text(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
            return;
        }
        digits.setLength(0);
        int length = digits.append(value).length();
        if (digits.charAt(length - 2) == '.' && digits.charAt(length - 1) == '0') {
            digits.setLength(length - 2);
        }
        text(digits);
    }

    public void integer(long value) throws IOException {
        digits.setLength(0);
        text(digits.append(value));
    }

    public void int8(int value) throws IOException {
        room(1).put((byte) value);
    }

    public void int32(int value) throws IOException {
        room(4).putInt(value);
    }

    public void float32(float value) throws IOException {
        room(4).putFloat(value);
    }

    public void float64(double value) throws IOException {
        room(8).putDouble(value);
    }

    /** Empties the buffer, and gives the stream under it for writing to directly. */
    public OutputStream flush() throws IOException {
        target.write(buffer.array(), 0, buffer.position());
        buffer.clear();
        return target;
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }
}
