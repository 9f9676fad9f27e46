package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_decomposition_options;
import dev.estoc.ffm.generated.estoc_matrix;
import dev.estoc.ffm.generated.estoc_matrix_stack;
import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.untyped.AnyMatrix;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Reads the structs of the linear algebra. */
final class MatrixInputs {
    private static final AnyMatrix.Type[] TYPES = AnyMatrix.Type.values();

    /** Further than a machine can address. Refusing it keeps offsets from overflowing. */
    private static final double LONGEST_REACH = 0x1p47;

    private MatrixInputs() {}

    static AnyMatrix matrix(String name, MemorySegment struct) {
        AnyMatrix.Type type = type("the type of " + name, estoc_matrix.type(struct));
        int rows = estoc_matrix.rows(struct);
        int columns = estoc_matrix.columns(struct);
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException(name + " is " + rows + "x" + columns
                    + ": a size must not be negative, and a block must lie inside its matrix");
        }
        if (rows == 0 || columns == 0) {
            return new AnyMatrix(name, type, MemorySegment.NULL, 0, rows, columns, 1, Math.max(rows, 1));
        }
        // The stride of a lone row or column is never used, and NumPy leaves anything there.
        long rowStride = rows == 1 ? 1 : estoc_matrix.row_stride(struct);
        long columnStride = columns == 1 ? rows : estoc_matrix.column_stride(struct);
        if (Math.abs((double) rowStride * rows) + Math.abs((double) columnStride * columns) > LONGEST_REACH) {
            throw new IllegalArgumentException(
                    "the strides of " + name + ", " + rowStride + " and " + columnStride + ", reach beyond any memory");
        }
        long down = (rows - 1) * rowStride;
        long across = (columns - 1) * columnStride;
        long offset = Math.max(-down, 0) + Math.max(-across, 0);
        MemorySegment first = Inputs.buffer(name, estoc_matrix.data(struct), 1, type.bytes());
        MemorySegment span = MemorySegment.ofAddress(first.address() - offset * type.bytes())
                .reinterpret((Math.abs(down) + Math.abs(across) + 1) * type.bytes());
        return new AnyMatrix(name, type, span, offset, rows, columns, rowStride, columnStride);
    }

    static AnyMatrix.Type type(String name, int code) {
        return choice(name, code, TYPES, "ESTOC_DOUBLE, ESTOC_FLOAT or ESTOC_INT32");
    }

    /** The constant of an enum that is in the order of the header's. */
    static <T> T choice(String name, int code, T[] choices, String expected) {
        if (code < 0 || code >= choices.length) {
            throw new IllegalArgumentException(name + " must be " + expected + ", but is " + code);
        }
        return choices[code];
    }

    static @Nullable MatrixStack matrixStack(String name, MemorySegment struct) {
        if (Inputs.isNull(struct)) {
            return null;
        }
        Reals values = Inputs.reals(name, estoc_matrix_stack.values(struct));
        int rows = estoc_matrix_stack.rows(struct);
        int columns = estoc_matrix_stack.columns(struct);
        try {
            return estoc_matrix_stack.column_major(struct)
                    ? MatrixStack.columnMajor(values, rows, columns)
                    : MatrixStack.rowMajor(values, rows, columns);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    static DecompositionOptions decompositionOptions(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return DecompositionOptions.DEFAULT;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_decomposition_options.sizeof());
        return DecompositionOptions.DEFAULT
                .withThreads(estoc_decomposition_options.threads(struct))
                .withProgress(Inputs.progress(
                        estoc_decomposition_options.progress(struct), estoc_decomposition_options.user(struct)));
    }
}
