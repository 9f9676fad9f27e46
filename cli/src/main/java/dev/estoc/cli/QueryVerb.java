package dev.estoc.cli;

import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.table.TableReader;
import dev.estoc.io.table.TableWriter;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A verb that answers each row of a table with a row, a block at a time, so that the table may be of any length. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class QueryVerb extends Verb {
    static final List<String> POINT_COLUMNS = List.of("x", "y", "z");

    /** Enough rows for a batch to use every core, in a few megabytes. */
    private static final int BLOCK_ROWS = 1 << 16;

    @Parameters(index = "0", paramLabel = "MESH", description = "The mesh file.")
    Path meshFile;

    @Parameters(index = "1", paramLabel = "TABLE", description = "A CSV or .npy file, or - for standard input.")
    Path table;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The .csv or .npy file to write (default: CSV on standard output).")
    @Nullable
    Path output;

    private final List<String> inputColumns;
    private final List<String> outputColumns;

    QueryVerb(List<String> inputColumns, List<String> outputColumns) {
        this.inputColumns = inputColumns;
        this.outputColumns = outputColumns;
    }

    /** Writes the answers to some rows, which fill the array. */
    abstract void answer(TriMesh mesh, double[] rows, TableWriter out) throws IOException;

    /** Refuses bad options before any work is done. */
    void checkOptions() {}

    TableWriter npyWriter(AtomicFile file) throws IOException {
        return TableWriter.npy(file, outputColumns.size());
    }

    static void writeTriple(double[] triples, int index, TableWriter out) throws IOException {
        for (int k = 0; k < 3; k++) {
            out.write(triples[3 * index + k]);
        }
    }

    @Override
    final void run() throws IOException {
        checkOptions();
        if (output == null || output.toString().equals("-")) {
            answerTable(
                    TableWriter.csv(new ByteOutput(streams().out()), outputColumns),
                    !streams().outIsTerminal());
            return;
        }
        boolean npy = hasExtension(output, ".npy");
        if (!npy && !hasExtension(output, ".csv")) {
            throw new IllegalArgumentException(output + ": the results are a table; end the name in .csv or .npy");
        }
        try (AtomicFile file = new AtomicFile(output)) {
            answerTable(npy ? npyWriter(file) : TableWriter.csv(file.output(), outputColumns), true);
            file.commit();
        }
    }

    private void answerTable(TableWriter out, boolean withBar) throws IOException {
        boolean standardInput = table.toString().equals("-");
        try {
            if (standardInput) {
                answerRows(TableReader.of(streams().in()), out, false);
            } else if (Files.isRegularFile(table)) {
                try (FileChannel file = FileChannel.open(table)) {
                    answerRows(TableReader.of(file), out, withBar);
                }
            } else if (Files.isDirectory(table)) {
                throw new FormatException("is a folder; give a CSV or .npy file");
            } else {
                try (InputStream pipe = Files.newInputStream(table)) {
                    answerRows(TableReader.of(pipe), out, false);
                }
            }
        } catch (FormatException e) {
            throw new IOException((standardInput ? "standard input" : table) + ": " + e.getMessage(), e);
        }
        out.finish();
    }

    private void answerRows(TableReader in, TableWriter out, boolean withBar) throws IOException {
        int[] chosen = chooseColumns(in, inputColumns);
        TriMesh mesh = load(meshFile);
        double[] block = new double[BLOCK_ROWS * chosen.length];
        try (ProgressBar bar = bar("Querying", withBar)) {
            for (int rows = in.read(chosen, block); rows > 0; rows = in.read(chosen, block)) {
                answer(mesh, rows == BLOCK_ROWS ? block : Arrays.copyOf(block, rows * chosen.length), out);
                bar.report(in.fractionRead());
            }
        }
    }

    /** By name if the header has all the names; otherwise the table must have just these columns, in order. */
    static int[] chooseColumns(TableReader in, List<String> inputColumns) throws FormatException {
        if (in.names().containsAll(inputColumns)) {
            return inputColumns.stream().mapToInt(in.names()::indexOf).toArray();
        }
        if (in.columns() != inputColumns.size() && in.columns() != 0) {
            throw new FormatException("the first row has " + in.columns() + " columns; give " + inputColumns.size()
                    + ", or a CSV header that names " + String.join(", ", inputColumns));
        }
        return IntStream.range(0, inputColumns.size()).toArray();
    }
}
