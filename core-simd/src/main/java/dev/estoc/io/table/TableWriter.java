package dev.estoc.io.table;

import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteOutput;
import java.io.IOException;
import java.util.List;

/** Writes a table of unknown length one number at a time, row after row. The caller commits the file. */
public interface TableWriter {
    void write(double value) throws IOException;

    /** Completes the table after its last row. */
    void finish() throws IOException;

    /** CSV with a header. Numbers read back to the same bits, and whole ones are written with no point. */
    static TableWriter csv(ByteOutput out, List<String> names) throws IOException {
        out.text(String.join(",", names) + "\n");
        return new Csv(out, names.size());
    }

    /** A float64 {@code .npy} array, of one dimension if there is one column. */
    static TableWriter npy(AtomicFile file, int columns) throws IOException {
        return new Npy(file, columns, false);
    }

    /** A boolean {@code .npy} array of one dimension, true where a number is not 0. */
    static TableWriter npyBooleans(AtomicFile file) throws IOException {
        return new Npy(file, 1, true);
    }

    /** See {@link #csv}. */
    final class Csv implements TableWriter {
        private final ByteOutput out;
        private final int columns;
        private long written;

        private Csv(ByteOutput out, int columns) {
            this.out = out;
            this.columns = columns;
        }

        @Override
        public void write(double value) throws IOException {
            if (value != 0 && value == (int) value) {
                out.integer((int) value);
            } else {
                out.decimal(value);
            }
            out.int8(++written % columns == 0 ? '\n' : ',');
        }

        @Override
        public void finish() throws IOException {
            out.flush();
        }
    }

    /** Its header has a fixed length, so that the count of rows can be put in at the end. */
    final class Npy implements TableWriter {
        private final AtomicFile file;
        private final int columns;
        private final boolean booleans;
        private long written;

        private Npy(AtomicFile file, int columns, boolean booleans) throws IOException {
            this.file = file;
            this.columns = columns;
            this.booleans = booleans;
            file.output().flush().write(header());
        }

        @Override
        public void write(double value) throws IOException {
            if (booleans) {
                file.output().int8(value == 0 ? 0 : 1);
            } else {
                file.output().float64(value);
            }
            written++;
        }

        @Override
        public void finish() throws IOException {
            file.rewriteStart(header());
        }

        private byte[] header() {
            List<Long> shape = columns == 1 ? List.of(written) : List.of(written / columns, (long) columns);
            return NpyHeader.bytes(booleans ? "|b1" : "<f8", false, shape);
        }
    }
}
