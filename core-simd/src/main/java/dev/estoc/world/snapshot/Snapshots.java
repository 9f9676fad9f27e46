package dev.estoc.world.snapshot;

import dev.estoc.Progress;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.TextInput;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.state.Tape;
import dev.estoc.world.state.WorldState;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Stores worlds, and makes them again. A snapshot is a {@link FileHeader}, its own length in 32 bits, the {@link Model}, the
 * {@link Continuation}, and the CRC-32 of all before it.
 */
public final class Snapshots {
    /** The version is that of the model. Every earlier one must stay readable. */
    private static final FileHeader NEWEST = new FileHeader("WRLD", 1);

    private static final byte[] HEADER = ByteOutput.collect(NEWEST::write);
    private static final int START = FileHeader.BYTES + Integer.BYTES;

    /** About what a body with one collider and a contact or two takes. */
    private static final int BYTES_A_COLLIDER = 1024;

    private Snapshots() {}

    /** Whether data starts as Estoc's binary formats do, and no text does. */
    public static boolean recognises(byte[] data) {
        return data.length > 0 && data[0] == HEADER[0];
    }

    /** It changes nothing in the world, so it may run beside queries. */
    public static byte[] write(WorldState world) {
        if (world.stepping) {
            throw new IllegalStateException("a world cannot be stored during its step: take the snapshot afterwards");
        }
        Tape tape = Tape.writing(START + BYTES_A_COLLIDER * (world.colliders.size() + 1L));
        tape.buffer().put(HEADER).putInt(0);
        tape.small("the dimensions", world.dimensions, 3);
        new Model(world, tape).transfer(BuildOptions.DEFAULT);
        new Continuation(world, tape).transfer();
        int end = tape.buffer().position();
        tape.buffer().putInt(FileHeader.BYTES, end + Integer.BYTES);
        tape.bits(checksum(tape.buffer().array(), end));
        return Arrays.copyOf(tape.buffer().array(), end + Integer.BYTES);
    }

    /**
     * Makes a world, or throws {@link IllegalArgumentException}.
     *
     * @param dimensions those that it must have, or 0 for either
     * @param options how its big shapes are built
     */
    public static WorldState read(byte[] data, int dimensions, BuildOptions options) {
        checkEnvelope(data);
        Tape tape = Tape.reading(data, START, data.length - Integer.BYTES);
        int found = data[START];
        if (dimensions != 0 && found == 5 - dimensions) {
            throw new IllegalArgumentException(
                    "the snapshot is of a " + found + "D world, but a " + dimensions + "D one was asked for");
        }
        try {
            tape.require(tape.small("the dimensions", 0, 3) >= 2, "it has fewer than 2 dimensions");
            WorldState world = new WorldState(found);
            world.restored = true;
            new Model(world, tape).transfer(options);
            new Continuation(world, tape).transfer();
            tape.require(!tape.buffer().hasRemaining(), "more follows the world");
            return world;
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(
                    "the snapshot is whole, but cannot be restored: near offset "
                            + tape.buffer().position() + ", " + fault.getMessage(),
                    fault);
        }
    }

    private static void checkEnvelope(byte[] data) {
        try {
            int head = Math.min(data.length, FileHeader.BYTES);
            boolean started = Arrays.equals(data, 0, head, HEADER, 0, head);
            if (!started) {
                FileHeader.read(new TextInput(new ByteArrayInputStream(data), data.length, Progress.NONE))
                        .require(NEWEST, "a snapshot");
            }
        } catch (IOException fault) {
            throw new IllegalArgumentException(
                    "the data is no snapshot that can be restored: " + fault.getMessage(), fault);
        }
        if (data.length <= START + Integer.BYTES) {
            throw new IllegalArgumentException("the snapshot is truncated: it has only " + data.length + " bytes");
        }
        ByteBuffer words = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        long length = Integer.toUnsignedLong(words.getInt(FileHeader.BYTES));
        if (length != data.length) {
            throw new IllegalArgumentException(
                    "the snapshot is " + (length > data.length ? "truncated" : "followed by more")
                            + ", or else damaged: it should have " + length + " bytes, but has " + data.length);
        }
        int end = data.length - Integer.BYTES;
        if (words.getInt(end) != checksum(data, end)) {
            throw new IllegalArgumentException("the snapshot is damaged: its checksum does not match");
        }
    }

    private static int checksum(byte[] data, int length) {
        CRC32 sum = new CRC32();
        sum.update(data, 0, length);
        return (int) sum.getValue();
    }
}
