package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.estoc.ffm.generated.estoc_matrix;
import dev.estoc.ffm.generated.estoc_matrix_files_h;
import dev.estoc.io.MatrixFiles;
import dev.estoc.io.MatrixFormat;
import dev.estoc.linalg.untyped.AnyMatrix;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;

/** The functions of {@code matrix_files.h}. */
final class MatrixFileCalls {
    /** A matrix off the heap, and what lets go of its memory. */
    record Stored(AnyMatrix matrix, Runnable release) {}

    static final Kind<Stored> STORED_MATRIX = Kind.of("a stored matrix", Stored::release);

    private MatrixFileCalls() {}

    static void matrixWrite(AnyMatrix matrix, MemorySegment path, int format) throws IOException {
        Path file = HostPaths.of(path);
        MatrixFormat chosen = isByPath(format) ? MatrixFormat.of(file) : format(format);
        switch (matrix.type()) {
            case DOUBLE -> MatrixFiles.DOUBLES.write(matrix.doubles(), file, chosen);
            case FLOAT -> MatrixFiles.FLOATS.write(matrix.floats(), file, chosen);
            case INT -> MatrixFiles.INTS.write(matrix.ints(), file, chosen);
        }
    }

    static void matrixToBytes(AnyMatrix matrix, int format, MemorySegment bytes) throws IOException {
        byte[] content = switch (matrix.type()) {
            case DOUBLE -> MatrixFiles.DOUBLES.toBytes(matrix.doubles(), format(format));
            case FLOAT -> MatrixFiles.FLOATS.toBytes(matrix.floats(), format(format));
            case INT -> MatrixFiles.INTS.toBytes(matrix.ints(), format(format));
        };
        Outputs.array(bytes, content);
    }

    static void matrixRead(MemorySegment path, int format, int type, MemorySegment stored) throws IOException {
        Path file = HostPaths.of(path);
        MatrixFiles<?> files =
                type == estoc_matrix_files_h.ESTOC_STORED_TYPE() ? MatrixFiles.suiting(file) : files(type);
        keep(isByPath(format) ? files.read(file) : files.read(file, format(format)), stored);
    }

    static void matrixFromBytes(MemorySegment bytes, long length, int format, int type, MemorySegment stored)
            throws IOException {
        if (length > Integer.MAX_VALUE - 16) {
            throw new IllegalArgumentException("length is " + length + ", but at most 2^31 bytes fit: read a file");
        }
        keep(
                files(type).fromBytes(Inputs.buffer("bytes", bytes, length, 1).toArray(JAVA_BYTE), format(format)),
                stored);
    }

    static void matrixMap(MemorySegment path, MemorySegment stored) throws IOException {
        Path file = HostPaths.of(path);
        MatrixFiles<?> files = MatrixFiles.suiting(file);
        Arena arena = Arena.ofShared();
        Outputs.handle(stored, STORED_MATRIX, new Stored(AnyMatrix.of(files.map(file, arena)), arena::close));
    }

    @SuppressWarnings("EnumOrdinal") // The types are in the order of the header's constants.
    static void storedMatrixView(Stored stored, MemorySegment view) {
        AnyMatrix matrix = stored.matrix();
        estoc_matrix.data(
                view, matrix.segment().asSlice(matrix.offset() * matrix.type().bytes()));
        estoc_matrix.rows(view, matrix.rows());
        estoc_matrix.columns(view, matrix.columns());
        estoc_matrix.row_stride(view, matrix.rowStride());
        estoc_matrix.column_stride(view, matrix.columnStride());
        estoc_matrix.type(view, matrix.type().ordinal());
    }

    private static void keep(Object read, MemorySegment stored) {
        AnyMatrix matrix = MatrixGarbage.expect(AnyMatrix.of(read));
        Outputs.handle(stored, STORED_MATRIX, new Stored(matrix, () -> {}));
        ShapeMemory.trimHeap();
    }

    private static MatrixFiles<?> files(int type) {
        return switch (MatrixInputs.type("type", type)) {
            case DOUBLE -> MatrixFiles.DOUBLES;
            case FLOAT -> MatrixFiles.FLOATS;
            case INT -> MatrixFiles.INTS;
        };
    }

    private static boolean isByPath(int format) {
        return format == estoc_matrix_files_h.ESTOC_MATRIX_BY_PATH();
    }

    /** The formats are in the order of the header's constants, from 1. */
    @SuppressWarnings("EnumOrdinal")
    private static MatrixFormat format(int code) {
        if (code < 1 || code > MatrixFormat.values().length) {
            throw new IllegalArgumentException(
                    "format must be from ESTOC_MATRIX_BINARY to ESTOC_MATRIX_NALGEBRA_FIXED, but is " + code);
        }
        return MatrixFormat.values()[code - 1];
    }
}
