package dev.estoc.io.matrix;

import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import dev.estoc.io.table.CsvReader;
import java.io.IOException;
import java.util.stream.LongStream;

/** A row of the matrix on each line. */
public final class Csv {
    private Csv() {}

    public static Grid read(TextInput in, Element element) throws IOException {
        CsvReader table = new CsvReader(in);
        for (String name : table.names()) {
            if (name.matches("[-+]?[0-9.]+(e[-+]?[0-9]+)?")) {
                throw new FormatException(
                        "the line before line " + in.line() + " mixes the number " + TextInput.quote(name)
                                + " with words: mend it if it is a row, or remove it if it is a header");
            }
        }
        Decimals decimals = new Decimals();
        CsvReader.Parser parser = (text, from, to) -> element.parse(decimals, text, from, to);
        LongStream.Builder entries = LongStream.builder();
        long rows = 0;
        for (; table.nextRow(); rows++) {
            for (int column = 0; column < table.columns(); column++) {
                entries.add(table.field(column, parser));
            }
        }
        if (rows == 0) {
            throw new FormatException("the file has no row of numbers");
        }
        Grid matrix = Grid.zeros(element, rows, table.columns());
        matrix.transpose().fillByColumn(entries.build().iterator());
        return matrix;
    }

    public static void write(Grid matrix, ByteOutput out) throws IOException {
        if (matrix.count() == 0) {
            throw new FormatException("CSV cannot hold the shape of an empty " + matrix.shape() + " matrix; use JSON");
        }
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.columns(); column++) {
                out.text(matrix.element().text(matrix.get(row, column), "nan", "inf"));
                out.int8(column == matrix.columns() - 1 ? '\n' : ',');
            }
        }
    }
}
