package dev.estoc.properties.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.NdArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Bad arguments get an error that says what was wrong. */
class MatrixRefusalTest {
    private final Matrix wide = Matrix.zeros(2, 3);
    private final Matrix tall = Matrix.zeros(4, 2);

    private static void refuses(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void mismatchNamesBothShapes() {
        List<ThrowingCallable> calls = List.of(
                () -> wide.add(tall),
                () -> wide.minInPlace(tall),
                () -> wide.addScaledInPlace(1, tall),
                () -> wide.copyFrom(tall),
                () -> wide.mul(tall),
                () -> wide.dot(tall),
                () -> wide.allLessThan(tall),
                () -> wide.isCloseUlps(tall, 1),
                () -> wide.reshape(4, 2),
                () -> tall.setProduct(tall, wide),
                () -> Matrix.stackVertically(wide, tall));
        calls.forEach(call -> refuses(call, "2x3", "4x2"));
        refuses(() -> NdArray.zeros(2, 3).add(NdArray.zeros(4, 2)), "[2, 3]", "[4, 2]");
        refuses(() -> NdArray.zeros(3).addInPlace(NdArray.zeros(2, 3)), "[2, 3]", "[3]");
    }

    @Test
    void indicesOutsideAViewAreRefusedThoughTheMemoryIsThere() {
        Matrix view = Matrix.zeros(9, 9).block(2, 2, 2, 3);
        refuses(() -> view.get(2, 0), "(2, 0)", "2x3");
        refuses(() -> view.set(0, -1, 1), "(0, -1)");
        refuses(() -> view.get(0), "one row or one column", "2x3");
        refuses(() -> view.block(1, 0, 2, 1), "2 rows from index 1");
        refuses(() -> view.column(3), "columns from index 3");
        refuses(() -> view.strided(1, 0, 2, 1, Integer.MAX_VALUE, 1), "in steps of");
        refuses(() -> view.strided(0, 0, 2, 1, 0, 1), "must not be 0");
        refuses(() -> view.insertColumns(4, 1, 0), "columns from index 4");
        refuses(() -> NdArray.of(view).get(0, 3), "[0, 3]", "[2, 3]");
        refuses(() -> NdArray.of(view).slice(1, 2, 4), "axis 1");
        refuses(() -> NdArray.of(view).sumAlong(2), "no axis 2");
        refuses(() -> NdArray.of(view).permute(1, 1), "each axis");
    }

    @Test
    void badSizesAndDataAreRefused() {
        refuses(() -> Matrix.zeros(-1, 2), "-1x2");
        refuses(() -> Matrix.zeros(Integer.MAX_VALUE, Integer.MAX_VALUE), "too large");
        refuses(() -> NdArray.zeros(1 << 30, 1 << 30, 1 << 30), "too large");
        refuses(() -> Matrix.zeros(1 << 16, 0).kronecker(Matrix.zeros(1 << 16, 0)), "4294967296 rows");
        refuses(() -> Matrix.fromRowMajor(2, 2, 1, 2, 3), "2x2", "data has 3");
        refuses(() -> Matrix.fromRows(new double[2], new double[2], new double[1]), "row 2 has 1");
        refuses(() -> Matrix.fromIterator(2, 2, List.of(1, 2, 3).iterator()), "after 3");
        refuses(() -> Matrix.fromDiagonal(2, 3, 1, 2, 3), "3 were given");
        refuses(() -> wide.toMat3(), "3x3", "2x3");
        refuses(() -> wide.trace(), "square");
        refuses(() -> wide.clamp(2, 1), "2.0 and 1.0");
        refuses(() -> wide.normLp(0.5), "at least 1");
        refuses(() -> wide.isCloseAbsolute(wide, Double.NaN), "absolute");
        refuses(() -> wide.setProduct(1, Matrix.identity(2), wide, 0, -1), "threads");
        refuses(() -> Matrix.zeros(0, 3).maxEntry(), "0x3");
        refuses(() -> NdArray.zeros(0, 3).maxAlong(0), "axis 0");
        refuses(() -> Matrix.vector(1, Double.NaN).normalize(), "NaN");
    }

    @Test
    void wrappingChecksEveryCorner() {
        MemorySegment six = Arena.ofAuto().allocate(6L * Double.BYTES);
        refuses(() -> Matrix.wrap(six, 7, 1), "0 to 6", "holds 6");
        refuses(() -> Matrix.wrap(six, 0, 2, 2, -1, 2), "element -1");
        refuses(() -> Matrix.wrap(six, 0, 5, 1, 1L << 62, 0), "holds 6");
        refuses(() -> NdArray.wrap(six, 2, 2, 2), "0 to 7");
    }

    @Test
    void viewsThatRepeatAnElementAreReadOnly() {
        MemorySegment memory = Arena.ofAuto().allocate(99L * Double.BYTES);
        refuses(() -> Matrix.wrap(memory, 0, 9, 9, 1, 0).fill(1), "read-only");
        refuses(() -> Matrix.wrap(memory, 0, 4, 3, 2, 3).set(0, 0, 1), "read-only");
        refuses(() -> wide.readOnly().row(0).scaleInPlace(2), "read-only");
        refuses(() -> NdArray.zeros(3).broadcastTo(2, 3).fill(1), "read-only");
        Matrix.wrap(memory, 0, 3, 3, 2, 3).fill(1);
        assertThat(Matrix.wrap(memory, 99, 1).sum()).isEqualTo(9);
    }

    @Test
    void useAfterTheArenaClosesThrows() {
        Matrix matrix;
        try (Arena arena = Arena.ofConfined()) {
            matrix = Matrix.zeros(80, 80, arena);
        }
        assertThatIllegalStateException().isThrownBy(() -> matrix.mul(matrix));
    }
}
