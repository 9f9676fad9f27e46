package dev.estoc.io;

import dev.estoc.io.matrix.Binary;
import dev.estoc.io.matrix.Csv;
import dev.estoc.io.matrix.Element;
import dev.estoc.io.matrix.Grid;
import dev.estoc.io.matrix.MatrixMarket;
import dev.estoc.io.matrix.NalgebraJson;
import dev.estoc.io.matrix.PlainJson;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.Encodings;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import dev.estoc.io.table.NpyHeader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Recognises each matrix format, and knows its reader and writer. */
final class MatrixCodec {
    private static final int HEAD_BYTES = 256;

    private MatrixCodec() {}

    /** A binary format's magic is surer than the extension, and the extension is surer than how text starts. */
    static MatrixFormat detect(Path path, TextInput in) throws IOException {
        if (FileHeader.recognises(in)) {
            return MatrixFormat.BINARY;
        }
        if (NpyHeader.recognises(in)) {
            return MatrixFormat.NPY;
        }
        String head = Encodings.decode(in.peek(HEAD_BYTES)).strip().toLowerCase(Locale.ROOT);
        MatrixFormat likely = head.startsWith("[") || head.startsWith("{") ? MatrixFormat.JSON : MatrixFormat.CSV;
        return head.contains("%matrixmarket")
                ? MatrixFormat.MATRIX_MARKET
                : MatrixFormat.ofExtension(path).orElse(likely);
    }

    static Element element(TextInput in, MatrixFormat format) throws IOException {
        return switch (format) {
            case BINARY, NPY -> binary(in, format).element();
            case MATRIX_MARKET -> new MatrixMarket(in).element();
            default -> Element.DOUBLE;
        };
    }

    static Binary binary(TextInput in, MatrixFormat format) throws IOException {
        return switch (format) {
            case BINARY -> Binary.ours(in);
            case NPY -> Binary.npy(in);
            default -> throw new FormatException("only .estoc and .npy files can be mapped; read this one instead");
        };
    }

    static Grid read(TextInput in, MatrixFormat format, Element element) throws IOException {
        return switch (format) {
            case BINARY, NPY -> binary(in, format).read(in, element);
            case JSON -> PlainJson.read(in, element);
            case MATRIX_MARKET -> new MatrixMarket(in).read(element);
            case CSV -> Csv.read(in, element);
            case NALGEBRA, NALGEBRA_FIXED_ROWS, NALGEBRA_FIXED_COLUMNS, NALGEBRA_FIXED ->
                NalgebraJson.read(in, element);
        };
    }

    static void write(Grid matrix, MatrixFormat format, ByteOutput out) throws IOException {
        switch (format) {
            case BINARY -> Binary.writeOurs(matrix, out);
            case JSON -> PlainJson.write(matrix, out);
            case NPY -> Binary.writeNpy(matrix, out);
            case MATRIX_MARKET -> MatrixMarket.write(matrix, out);
            case CSV -> Csv.write(matrix, out);
            case NALGEBRA -> NalgebraJson.write(matrix, false, false, out);
            case NALGEBRA_FIXED_ROWS -> NalgebraJson.write(matrix, true, false, out);
            case NALGEBRA_FIXED_COLUMNS -> NalgebraJson.write(matrix, false, true, out);
            case NALGEBRA_FIXED -> NalgebraJson.write(matrix, true, true, out);
        }
        out.flush();
    }
}
