package dev.estoc.linalg.untyped;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import java.lang.foreign.MemorySegment;
import java.util.Locale;

/** A view of a matrix of any element type, with the name that errors give it. The offset and strides count elements. */
public record AnyMatrix(
        String name,
        Type type,
        MemorySegment segment,
        long offset,
        int rows,
        int columns,
        long rowStride,
        long columnStride) {
    /** The element types. */
    public enum Type {
        DOUBLE,
        FLOAT,
        INT;

        public int bytes() {
            return this == DOUBLE ? Double.BYTES : Float.BYTES;
        }

        String plural() {
            return name().toLowerCase(Locale.ROOT) + "s";
        }
    }

    private static final AnyArithmetic DOUBLES = new TypedArithmetic();
    private static final AnyArithmetic FLOATS = new FloatTypedArithmetic();
    private static final AnyArithmetic INTS = new IntTypedArithmetic();

    /** Views a {@link Matrix}, a {@link FloatMatrix} or an {@link IntMatrix}. */
    public static AnyMatrix of(Object matrix) {
        return switch (matrix) {
            case Matrix m -> TypedArithmetic.view(Type.DOUBLE, m);
            case FloatMatrix m -> FloatTypedArithmetic.view(Type.FLOAT, m);
            case IntMatrix m -> IntTypedArithmetic.view(Type.INT, m);
            default -> throw new IllegalStateException(matrix.getClass() + " is not a matrix");
        };
    }

    public AnyArithmetic arithmetic() {
        return type == Type.DOUBLE ? DOUBLES : type == Type.FLOAT ? FLOATS : INTS;
    }

    public AnyLinalg linalg() {
        if (type == Type.INT) {
            throw notReal();
        }
        return type == Type.DOUBLE ? new TypedLinalg() : new FloatTypedLinalg();
    }

    public Matrix doubles() {
        return Matrix.wrap(holding(Type.DOUBLE), offset, rows, columns, rowStride, columnStride);
    }

    public FloatMatrix floats() {
        return FloatMatrix.wrap(holding(Type.FLOAT), offset, rows, columns, rowStride, columnStride);
    }

    public IntMatrix ints() {
        return IntMatrix.wrap(holding(Type.INT), offset, rows, columns, rowStride, columnStride);
    }

    public long bytes() {
        return (long) rows * columns * type.bytes();
    }

    /** This output, checked against the result's shape. A row will do for a column. */
    AnyMatrix shaped(int wantedRows, int wantedColumns) {
        if (rows == wantedRows && columns == wantedColumns) {
            return this;
        }
        if (wantedColumns == 1 && rows == 1 && columns == wantedRows) {
            long step = columnStride;
            return new AnyMatrix(name, type, segment, offset, wantedRows, 1, step, 1);
        }
        throw new IllegalArgumentException(
                name + " must be " + wantedRows + "x" + wantedColumns + ", but is " + rows + "x" + columns);
    }

    public boolean overlaps(AnyMatrix other) {
        return segment.asOverlappingSlice(other.segment).isPresent();
    }

    static void requireWhole(String name, double value) {
        if (value != (int) value) {
            throw new IllegalArgumentException(name + " must be a whole number that fits an int, but is " + value);
        }
    }

    IllegalArgumentException notReal() {
        return new IllegalArgumentException(name + " holds ints, but this needs doubles or floats: copy it to those");
    }

    private MemorySegment holding(Type wanted) {
        if (type != wanted) {
            throw new IllegalArgumentException(
                    name + " must hold " + wanted.plural() + " for this call, but holds " + type.plural());
        }
        return segment;
    }
}
