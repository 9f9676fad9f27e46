package dev.estoc.io.stream;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The 16 bytes that start each of Estoc's own binary formats: 8 of magic, 4 ASCII characters for the kind of content,
 * and the version of that kind's layout as a little-endian 32-bit number.
 */
public record FileHeader(String kind, int version) {
    public static final int BYTES = 16;

    /** As in PNG, the first byte and the line ending show whether the file was damaged by being treated as text. */
    private static final byte[] MAGIC = {(byte) 0x89, 'E', 's', 't', 'o', 'c', '\r', '\n'};

    private static final int KIND_BYTES = 4;

    /** Whether the unread bytes start with the magic. */
    public static boolean recognises(ByteInput in) throws IOException {
        return Arrays.equals(in.peek(MAGIC.length), MAGIC);
    }

    /** Reads a header of any kind and version. */
    public static FileHeader read(ByteInput in) throws IOException {
        if (!recognises(in)) {
            throw in.errorAtOffset("this is not a file in Estoc's binary format, or it was damaged in a text transfer");
        }
        in.skip(MAGIC.length);
        String kind = new String(in.peek(KIND_BYTES), StandardCharsets.ISO_8859_1);
        in.skip(KIND_BYTES);
        return new FileHeader(kind, (int) in.read(Scalar.INT32));
    }

    /**
     * Refuses content of another kind than {@code newest}, or of a later version.
     *
     * @param content what the caller expects, such as "a matrix"
     */
    public void require(FileHeader newest, String content) throws FormatException {
        if (!kind.equals(newest.kind)) {
            throw new FormatException(
                    "the file does not hold " + content + ", but content of the kind " + TextInput.quote(kind));
        }
        if (version < 1 || version > newest.version) {
            throw new FormatException("the file has version " + Integer.toUnsignedString(version)
                    + ", but this release reads " + content + " up to version " + newest.version + "; update Estoc");
        }
    }

    public void write(ByteOutput out) throws IOException {
        for (byte next : MAGIC) {
            out.int8(next);
        }
        out.text(kind);
        out.int32(version);
    }
}
