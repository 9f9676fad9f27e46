package dev.estoc.io.matrix;

import dev.estoc.io.stream.ByteInput;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.Scalar;
import dev.estoc.io.table.NpyHeader;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Locale;

/**
 * The two formats that are a header and then packed numbers: NumPy's {@code .npy}, and ours. Ours is a {@link
 * FileHeader} whose kind gives the element type, the rows and the columns as 32-bit numbers, and the entries column
 * after column, all little-endian.
 */
public record Binary(Scalar stored, ByteOrder order, int rows, int columns, boolean byColumn) {
    private static final int VERSION = 1;
    private static final int PIECE = 1 << 16;

    /** From here on, a double may not hold a whole number exactly. */
    private static final double INEXACT = 0x1p53;

    /** Reads our header, and checks the length of what follows. */
    public static Binary ours(ByteInput in) throws IOException {
        FileHeader header = FileHeader.read(in);
        Element element = Element.DOUBLE;
        for (Element candidate : Element.values()) {
            element = header(candidate).kind().equals(header.kind()) ? candidate : element;
        }
        header.require(header(element), "a matrix");
        long rows = (long) in.read(Scalar.UINT32);
        long columns = (long) in.read(Scalar.UINT32);
        return checked(in, element.scalar, ByteOrder.LITTLE_ENDIAN, rows, columns, true);
    }

    /** Likewise for {@code .npy}. An array of one dimension is a column. */
    public static Binary npy(ByteInput in) throws IOException {
        NpyHeader header = NpyHeader.read(in);
        long columns = header.shape().size() == 1 ? 1 : header.shape().getLast();
        return checked(in, header.type(), header.order(), header.shape().getFirst(), columns, header.fortran());
    }

    private static Binary checked(
            ByteInput in, Scalar stored, ByteOrder order, long rows, long columns, boolean byColumn)
            throws FormatException {
        long bytes = Grid.count(rows, columns) * stored.bytes();
        if (bytes != in.remaining()) {
            throw in.errorAtOffset((bytes > in.remaining() ? "the file is truncated" : "the file is too long") + ": a "
                    + rows + "x" + columns + " matrix takes " + bytes + " bytes, but " + in.remaining() + " follow");
        }
        return new Binary(stored, order, (int) rows, (int) columns, byColumn);
    }

    private static FileHeader header(Element element) {
        return new FileHeader(element == Element.DOUBLE ? "MF64" : element == Element.FLOAT ? "MF32" : "MI32", VERSION);
    }

    public Element element() {
        return Element.holding(stored);
    }

    /** Reads the numbers that follow the header. */
    public Grid read(ByteInput in, Element element) throws IOException {
        Grid matrix = Grid.zeros(element, rows, columns);
        Grid target = byColumn || columns == 1 ? matrix : matrix.transpose();
        boolean asItIs = stored == element.scalar && order == ByteOrder.nativeOrder() && target.rowStride() == 1;
        long bytes = matrix.count() * stored.bytes();
        for (long done = 0; done < bytes; done += PIECE) {
            int length = (int) Math.min(PIECE, bytes - done);
            byte[] piece = in.peek(length);
            in.skip(length);
            if (asItIs) {
                MemorySegment.copy(piece, 0, matrix.segment(), ValueLayout.JAVA_BYTE, done, length);
            } else {
                spread(ByteBuffer.wrap(piece).order(order), done / stored.bytes(), target, in.offset() - length);
            }
        }
        return matrix;
    }

    private void spread(ByteBuffer piece, long first, Grid target, long offset) throws FormatException {
        int row = (int) (first % target.rows());
        int column = (int) (first / target.rows());
        for (int at = 0; at < piece.limit(); at += stored.bytes()) {
            try {
                target.set(row, column, convert(piece, at, target.element()));
            } catch (NumberFormatException e) {
                throw new FormatException(
                        "offset " + (offset + at) + ": " + stored.get(piece, at) + " " + e.getMessage());
            }
            if (++row == target.rows()) {
                row = 0;
                column++;
            }
        }
    }

    private long convert(ByteBuffer piece, int at, Element element) {
        if (stored == element.scalar) {
            return element == Element.DOUBLE ? piece.getLong(at) : piece.getInt(at);
        }
        double value = stored.get(piece, at);
        if (stored == Scalar.INT64 && Math.abs(value) >= INEXACT) {
            throw new NumberFormatException("is too large an integer to hold exactly; save the array as float64");
        }
        return element.bits(value);
    }

    /** Views the numbers in the file itself, which start at an offset. */
    public Grid map(FileChannel file, long offset, Element element, Arena arena) throws IOException {
        if (stored != element.scalar || order != ByteOrder.nativeOrder()) {
            throw new FormatException(("the file holds " + order + " " + stored + ", which cannot be mapped as "
                            + ByteOrder.nativeOrder() + " " + element.scalar + "; read it instead")
                    .toLowerCase(Locale.ROOT)
                    .replace('_', '-'));
        }
        long bytes = (long) rows * columns * stored.bytes();
        MemorySegment data = file.map(FileChannel.MapMode.READ_ONLY, offset, bytes, arena);
        return byColumn
                ? Grid.columnMajor(element, data, rows, columns)
                : Grid.columnMajor(element, data, columns, rows).transpose();
    }

    public static void writeOurs(Grid matrix, ByteOutput out) throws IOException {
        header(matrix.element()).write(out);
        out.int32(matrix.rows());
        out.int32(matrix.columns());
        writeColumns(matrix, out);
    }

    /** Keeps the order in which the matrix lies, as NumPy does. */
    public static void writeNpy(Grid matrix, ByteOutput out) throws IOException {
        boolean fortran = matrix.rows() > 1 && matrix.columns() > 1 && matrix.rowStride() == 1;
        String descr = (matrix.element() == Element.INT ? "<i" : "<f")
                + matrix.element().bytes();
        out.flush().write(NpyHeader.bytes(descr, fortran, List.of((long) matrix.rows(), (long) matrix.columns())));
        writeColumns(fortran ? matrix : matrix.transpose(), out);
    }

    private static void writeColumns(Grid matrix, ByteOutput out) throws IOException {
        for (int column = 0; column < matrix.filledColumns(); column++) {
            for (int row = 0; row < matrix.rows(); row++) {
                long bits = matrix.get(row, column);
                out.int32((int) bits);
                if (matrix.element() == Element.DOUBLE) {
                    out.int32((int) (bits >>> Integer.SIZE));
                }
            }
        }
    }
}
