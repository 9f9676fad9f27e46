package dev.estoc.io.table;

import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.Scalar;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of NumPy's {@code .npy}. An array of one dimension is a single row. */
final class NpyReader implements TableReader {
    private static final int MOST_COLUMNS = 1 << 24;

    private final TextInput in;
    private final Scalar type;
    private final ByteOrder order;
    private final long rows;
    private final int columns;

    /** The file, when the array lies in it column by column. */
    private final @Nullable FileChannel byColumn;

    private long done;

    NpyReader(TextInput in, @Nullable FileChannel file) throws IOException {
        this.in = in;
        NpyHeader header = NpyHeader.read(in);
        type = header.type();
        order = header.order();
        rows = header.shape().size() == 1 ? 1 : header.shape().getFirst();
        long width = header.shape().getLast();
        if (width == 0 || width > MOST_COLUMNS) {
            throw in.errorAtOffset("the array has " + width + " columns; expected from 1 to " + MOST_COLUMNS);
        }
        columns = (int) width;
        long held = in.remaining() / (width * type.bytes());
        if (rows > held) {
            throw in.errorAtOffset("the file is truncated: the header counts " + rows + " rows, but it holds " + held);
        }
        boolean fortran = header.fortran() && rows > 1 && columns > 1;
        if (fortran && file == null) {
            throw new FormatException("an array in Fortran order cannot be read from a pipe; give it as a file");
        }
        byColumn = fortran ? file : null;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public double fractionRead() {
        return (double) done / (double) Math.max(1, rows);
    }

    @Override
    public int read(int[] chosen, double[] block) throws IOException {
        int count = (int) Math.min(block.length / chosen.length, rows - done);
        if (byColumn != null) {
            readColumns(byColumn, chosen, block, count);
        } else {
            readRows(chosen, block, count);
        }
        done += count;
        return count;
    }

    private void readRows(int[] chosen, double[] block, int count) throws IOException {
        double[] numbers = new double[columns];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < columns; column++) {
                numbers[column] = in.read(type);
            }
            for (int i = 0; i < chosen.length; i++) {
                block[row * chosen.length + i] = numbers[chosen[i]];
            }
        }
    }

    private void readColumns(FileChannel file, int[] chosen, double[] block, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count * type.bytes()).order(order);
        for (int i = 0; i < chosen.length; i++) {
            long start = in.offset() + (chosen[i] * rows + done) * type.bytes();
            bytes.clear();
            while (bytes.hasRemaining()) {
                if (file.read(bytes, start + bytes.position()) < 0) {
                    throw new FormatException("offset " + file.size() + ": the file is truncated");
                }
            }
            for (int row = 0; row < count; row++) {
                block[row * chosen.length + i] = type.get(bytes, row * type.bytes());
            }
        }
    }
}
