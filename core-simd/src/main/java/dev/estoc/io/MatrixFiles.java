package dev.estoc.io;

import dev.estoc.Progress;
import dev.estoc.io.matrix.Element;
import dev.estoc.io.matrix.Grid;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.RegularFiles;
import dev.estoc.io.stream.TextInput;
import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Reads and writes the matrices of one element type, in each {@link MatrixFormat}.
 *
 * {@snippet :
 * Matrix a = MatrixFiles.DOUBLES.read(Path.of("a.mtx"));
 * MatrixFiles.DOUBLES.write(a, Path.of("a.npy"));
 * }
 *
 * <p>A file of any element type can be read as any other, if its numbers fit: floats are rounded but must not overflow,
 * and ints must be exact. Content that cannot be used gives a {@link FileFormatException}.
 *
 * @param <M> the type of the matrices
 */
public final class MatrixFiles<M> {
    /** For matrices of doubles. */
    public static final MatrixFiles<Matrix> DOUBLES = new MatrixFiles<>(
            Element.DOUBLE,
            Matrix::wrap,
            m -> new Grid(
                    Element.DOUBLE, m.segment(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride()));

    /** For matrices of floats. */
    public static final MatrixFiles<FloatMatrix> FLOATS = new MatrixFiles<>(
            Element.FLOAT,
            FloatMatrix::wrap,
            m -> new Grid(
                    Element.FLOAT, m.segment(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride()));

    /** For matrices of ints. */
    public static final MatrixFiles<IntMatrix> INTS = new MatrixFiles<>(
            Element.INT,
            IntMatrix::wrap,
            m -> new Grid(
                    Element.INT, m.segment(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride()));

    private interface Wrapper<M> {
        M wrap(MemorySegment segment, long offset, int rows, int columns, long rowStride, long columnStride);
    }

    private interface Reading<T> {
        T read(TextInput in, FileChannel file) throws IOException;
    }

    private final Element element;
    private final Wrapper<M> wrapper;
    private final Function<M, Grid> viewer;

    private MatrixFiles(Element element, Wrapper<M> wrapper, Function<M, Grid> viewer) {
        this.element = element;
        this.wrapper = wrapper;
        this.viewer = viewer;
    }

    /**
     * Returns the one of {@link #DOUBLES}, {@link #FLOATS} and {@link #INTS} that suits the element type which a file
     * declares. JSON and CSV declare none, and count as doubles, as do integer types that are wider than an int.
     */
    public static MatrixFiles<?> suiting(Path path) throws IOException {
        return switch (open(path, (in, _) -> MatrixCodec.element(in, MatrixCodec.detect(path, in)))) {
            case DOUBLE -> DOUBLES;
            case FLOAT -> FLOATS;
            case INT -> INTS;
        };
    }

    /** Reads a matrix in the format that its first bytes or its extension give. A flat array becomes a column. */
    public M read(Path path) throws IOException {
        return wrap(open(path, (in, _) -> detectAndRead(path, in)));
    }

    /** Reads a matrix in a given format, whatever the path's extension. */
    public M read(Path path, MatrixFormat format) throws IOException {
        return wrap(open(path, (in, _) -> MatrixCodec.read(in, format, element)));
    }

    /** Reads a vector as a column, whether the file has it flat, as one column or as one row. */
    public M readVector(Path path) throws IOException {
        return wrap(open(path, (in, _) -> detectAndRead(path, in).asColumn()));
    }

    /**
     * Views a {@code .estoc} or {@code .npy} file of this element type as a read-only matrix, without reading it. The
     * view lasts as long as the arena. Until then the file may be replaced, as {@link #write} does, but not changed.
     */
    public M map(Path path, Arena arena) throws IOException {
        return wrap(open(
                path,
                (in, file) ->
                        MatrixCodec.binary(in, MatrixCodec.detect(path, in)).map(file, in.offset(), element, arena)));
    }

    /**
     * Writes a matrix in the format that {@link MatrixFormat#of} gives for the path.
     *
     * @throws IllegalArgumentException if the extension names no format
     */
    public void write(M matrix, Path path) throws IOException {
        write(matrix, path, MatrixFormat.of(path));
    }

    /** Writes a matrix, whatever the path's extension. The file appears whole or not at all. */
    public void write(M matrix, Path path, MatrixFormat format) throws IOException {
        try (AtomicFile file = new AtomicFile(path)) {
            MatrixCodec.write(viewer.apply(matrix), format, file.output());
            file.commit();
        } catch (FormatException e) {
            throw new FileFormatException(path + ": " + e.getMessage(), e);
        }
    }

    /** Reads a matrix from the bytes that its file would hold. */
    public M fromBytes(byte[] bytes, MatrixFormat format) throws FileFormatException {
        try {
            TextInput in = new TextInput(new ByteArrayInputStream(bytes), bytes.length, Progress.NONE);
            return wrap(MatrixCodec.read(in, format, element));
        } catch (IOException e) {
            throw new FileFormatException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Returns the bytes that the matrix's file would hold. */
    public byte[] toBytes(M matrix, MatrixFormat format) throws FileFormatException {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            MatrixCodec.write(viewer.apply(matrix), format, new ByteOutput(bytes));
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new FileFormatException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Reads a matrix from text in the format {@link MatrixFormat#JSON}. */
    public M fromJson(String json) throws FileFormatException {
        return fromBytes(json.getBytes(StandardCharsets.UTF_8), MatrixFormat.JSON);
    }

    /** Returns the matrix as text in the format {@link MatrixFormat#JSON}, which holds any matrix. */
    public String toJson(M matrix) {
        try {
            return new String(toBytes(matrix, MatrixFormat.JSON), StandardCharsets.UTF_8).strip();
        } catch (FileFormatException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Grid detectAndRead(Path path, TextInput in) throws IOException {
        return MatrixCodec.read(in, MatrixCodec.detect(path, in), element);
    }

    private M wrap(Grid grid) {
        return wrapper.wrap(
                grid.segment(), grid.offset(), grid.rows(), grid.columns(), grid.rowStride(), grid.columnStride());
    }

    /** Only a regular file has a size, against which to check the one that it claims. */
    private static <T> T open(Path path, Reading<T> reading) throws IOException {
        long size = RegularFiles.size(path, "a matrix");
        try (FileChannel file = FileChannel.open(path)) {
            return reading.read(new TextInput(Channels.newInputStream(file), size, Progress.NONE), file);
        } catch (FormatException e) {
            throw new FileFormatException(path + ": " + e.getMessage(), e);
        }
    }
}
