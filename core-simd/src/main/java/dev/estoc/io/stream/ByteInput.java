package dev.estoc.io.stream;

import dev.estoc.Progress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** A window that slides over a stream of any length, reporting progress as it moves. The caller closes the stream. */
public class ByteInput {
    /** The size of a stream, such as a pipe, that cannot tell. */
    public static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    private static final int WINDOW = 1 << 18;
    private static final int LEAST_WINDOW = 1 << 12;

    // The unread bytes are window[position, limit).
    byte[] window;
    int position;
    int limit;

    private final long size;
    private final Progress progress;
    private InputStream source;
    private ByteBuffer view;
    private long windowOffset;
    private boolean ended;
    private int bytesPerCharacter = 1;

    ByteInput(InputStream source, long size, Progress progress) {
        this.source = source;
        this.size = size;
        this.progress = progress;
        window = new byte[Math.clamp(size, LEAST_WINDOW, WINDOW)];
        view = ByteBuffer.wrap(window).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The offset of the next unread byte. */
    public final long offset() {
        return windowOffset + position;
    }

    /** How many bytes are unread; for text that is not UTF-8, an upper bound on its characters. */
    public final long remaining() {
        return bytesPerCharacter == 1 ? size - offset() : size / bytesPerCharacter;
    }

    /** How much of the stream has been read, from 0 to 1. */
    public final double fractionRead() {
        return Math.min(1, (double) offset() * bytesPerCharacter / (double) Math.max(1, size));
    }

    /** Up to {@code count} bytes, which stay unread. */
    public final byte[] peek(int count) throws IOException {
        has(count);
        return Arrays.copyOfRange(window, position, Math.min(limit, position + count));
    }

    /** Sets the byte order of binary numbers, which is little-endian at first. */
    public final void order(ByteOrder order) {
        view.order(order);
    }

    /** Reads one binary number. */
    public final double read(Scalar type) throws IOException {
        int at = take(type.bytes());
        return type.get(view, at);
    }

    /** Passes over {@code count} bytes, which must exist. */
    public final void skip(long count) throws IOException {
        for (long left = count; left > 0; left -= WINDOW) {
            take((int) Math.min(left, WINDOW));
        }
    }

    /** An error at the present offset. */
    public final FormatException errorAtOffset(String problem) {
        return new FormatException("offset " + offset() + ": " + problem);
    }

    /** Treats the input, of which nothing has been read, as text: from here on it is UTF-8 with no byte-order mark. */
    public final void decodeText() throws IOException {
        Charset charset = Encodings.detect(peek(4));
        if (!charset.equals(StandardCharsets.UTF_8)) {
            InputStream head = new ByteArrayInputStream(Arrays.copyOf(window, limit));
            source = Encodings.toUtf8(new SequenceInputStream(head, source), charset);
            bytesPerCharacter = " ".getBytes(charset).length;
            limit = 0;
            ended = false;
        }
        while (atByteOrderMark()) {
            position += 3;
        }
    }

    /** The unread bytes as a stream, after which this input is of no more use. */
    public final InputStream rest() {
        return new SequenceInputStream(new ByteArrayInputStream(window, position, limit - position), source);
    }

    final boolean atByteOrderMark() throws IOException {
        return ahead(0) == 0xEF && ahead(1) == 0xBB && ahead(2) == 0xBF;
    }

    /** An unread byte from 0 to 255, or -1 past the end. */
    final int ahead(int distance) throws IOException {
        return has(distance + 1) ? window[position + distance] & 0xFF : -1;
    }

    /** Brings {@code count} unread bytes into the window if there are that many, which may move them. */
    final boolean has(int count) throws IOException {
        return limit - position >= count || refill(count);
    }

    private int take(int count) throws IOException {
        if (!has(count)) {
            throw new FormatException("offset " + (windowOffset + limit) + ": the file is truncated");
        }
        position += count;
        return position - count;
    }

    private boolean refill(int count) throws IOException {
        if (ended) {
            return false;
        }
        System.arraycopy(window, position, window, 0, limit - position);
        windowOffset += position;
        limit -= position;
        position = 0;
        if (count > window.length) {
            window = Arrays.copyOf(window, Math.max(count, 2 * window.length));
            view = ByteBuffer.wrap(window).order(view.order());
        }
        if (!progress.report(fractionRead())) {
            throw new CancellationException("reading was cancelled");
        }
        while (limit < count && !ended) {
            int read = source.read(window, limit, window.length - limit);
            ended = read < 0;
            limit += Math.max(read, 0);
        }
        return limit >= count;
    }
}
