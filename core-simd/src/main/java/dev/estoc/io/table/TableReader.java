package dev.estoc.io.table;

import dev.estoc.Progress;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;

/** Rows of numbers from CSV or NumPy's {@code .npy}, read a block at a time. The caller closes the source. */
public interface TableReader {
    /** Starts on a regular file, whose first bytes give the format. */
    static TableReader of(FileChannel file) throws IOException {
        TextInput in = new TextInput(Channels.newInputStream(file), file.size(), Progress.NONE);
        return NpyHeader.recognises(in) ? new NpyReader(in, file) : new CsvReader(in);
    }

    /** Starts on a stream that cannot seek, such as a pipe. */
    static TableReader of(InputStream stream) throws IOException {
        TextInput in = new TextInput(stream, TextInput.UNKNOWN_SIZE, Progress.NONE);
        return NpyHeader.recognises(in) ? new NpyReader(in, null) : new CsvReader(in);
    }

    /** How many columns there are; 0 for text that has no rows. */
    int columns();

    /** The columns' names in lower case, or none if there is no header. */
    List<String> names();

    /** How much has been read, from 0 to 1; it stays near 0 for text of unknown length. */
    double fractionRead();

    /**
     * Fills {@code block}, row after row, with the chosen columns. The others need not hold numbers.
     *
     * @return the number of rows, which is 0 only at the end
     */
    int read(int[] chosen, double[] block) throws IOException;
}
