package dev.estoc.properties.batch;

import static dev.estoc.properties.batch.Stacks.rows;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.linalg.batch.PoseTransform;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Extreme matrices, and the ways in which a caller's buffers may and may not be combined. */
class StackBuffersTest {
    private static MatrixStack square(int size, double... values) {
        return MatrixStack.rowMajor(Reals.of(values), size, size);
    }

    private static MatrixStack diagonal(double... values) {
        double[] entries = new double[values.length * values.length];
        for (int k = 0; k < values.length; k++) {
            entries[k * values.length + k] = values[k];
        }
        return square(values.length, entries);
    }

    private static double determinant(MatrixStack matrix) {
        double[] result = new double[1];
        assertThat(matrix.determinants(Reals.of(result))).isZero();
        return result[0];
    }

    @Test
    void countingMatricesAreSingularAtEverySize() {
        for (int size = 3; size <= 6; size++) {
            double[] entries =
                    IntStream.rangeClosed(1, size * size).asDoubleStream().toArray();
            MatrixStack a = square(size, entries);
            MatrixStack result = square(size, new double[size * size]);
            assertThat(determinant(a)).isZero();
            assertThat(a.solve(a, result)).isOne();
            assertThat(a.invert(result)).isOne();
            assertThat(result.get(0, size - 1, 0)).isNaN();
        }
        assertThat(square(2, 0, 0, 0, 0, 1, 2, 2, 4, 0, 1, 1, 0).invert(square(2, new double[12])))
                .isEqualTo(2);
    }

    @Test
    void onlyTheAnswerCanOverflowOrUnderflow() {
        assertThat(determinant(diagonal(0x1p700, 0x1p700, 0x1p-700, -0x1p-700))).isEqualTo(-1);
        assertThat(determinant(diagonal(0x1p900, 0x1p-600, 0x1p-600))).isEqualTo(0x1p-300);
        assertThat(determinant(diagonal(1e200, 1e200))).isInfinite();
        MatrixStack result = diagonal(0, 0, 0);
        assertThat(diagonal(1, 0x1p-600, 0x1p-600).invert(result)).isZero();
        assertThat(rows(result, 0)).isDeepEqualTo(rows(diagonal(1, 0x1p600, 0x1p600), 0));
        assertThat(diagonal(1, 1, Double.MIN_VALUE).invert(result)).isOne();
        double[] values = new double[2];
        for (double size : new double[] {0x1p-1070, 0x1p1020}) {
            assertThat(square(2, 3 * size, 0, 4 * size, 0).svd(null, Reals.of(values), null))
                    .isZero();
            assertThat(values).containsExactly(5 * size, 0);
        }
        assertThat(square(2, 1e308, 1e308, 1e308, 1e308).svd(null, Reals.of(values), null))
                .isOne();
    }

    @Test
    void threadsAndConfinedBuffersChangeNoBitInPlace() {
        double[] values = new Random(1).doubles(4 * 2500, -1, 1).toArray();
        double[] alone = new double[values.length];
        square(2, values).withThreads(1).polar(square(2, alone), null);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment segment = arena.allocateFrom(JAVA_DOUBLE, values);
            MatrixStack stack = MatrixStack.rowMajor(Reals.ofDoubles(segment), 2, 2);
            stack.withThreads(3).polar(stack, null);
            assertThat(segment.toArray(JAVA_DOUBLE)).isEqualTo(alone);
        }
    }

    @Test
    void aLoneMatrixStandsForAllOnEitherSide() {
        float[] many = new float[4 * 70];
        for (int i = 0; i < many.length; i++) {
            many[i] = i;
        }
        MatrixStack stack = MatrixStack.rowMajor(Reals.of(many), 2, 2);
        MatrixStack swap = MatrixStack.rowMajor(Reals.of(new float[] {0, 1, 1, 0}), 2, 2);
        stack.mul(swap, stack);
        swap.solve(stack, stack);
        assertThat(Arrays.copyOfRange(many, 276, 280)).containsExactly(279, 278, 277, 276);
        square(2).mul(swap, square(2));
    }

    @Test
    void oneDoubleBufferMakesTheWorkDouble() {
        double[] inverse = new double[4];
        MatrixStack.rowMajor(Reals.of(new float[] {3, 0, 0, 1}), 2, 2).invert(square(2, inverse));
        assertThat(inverse[0]).isCloseTo(1 / 3.0, withinPercentage(1e-13));
        float[] local = new float[3];
        PoseTransform.of(new Pose(new Vec3(1e7 + 0.25, 0, 0), Quat.IDENTITY))
                .inverseTransformPoints(Reals.of(new float[] {1e7f, 0, 0}), Reals.of(local));
        assertThat(local).containsExactly(-0.25f, 0, 0);
    }

    @Test
    void buffersThatDoNotFitAreNamed() {
        MatrixStack two = square(2, new double[8]);
        MemorySegment memory = MemorySegment.ofArray(new double[12]);
        MatrixStack early = MatrixStack.rowMajor(Reals.ofDoubles(memory.asSlice(0, 64)), 2, 2);
        MatrixStack late = MatrixStack.rowMajor(Reals.ofDoubles(memory.asSlice(32)), 2, 2);
        refuses("values holds 5 numbers", () -> square(2, new double[5]));
        refuses("but are 7x7", () -> square(7));
        refuses("multiply 2x2 matrices by 3x3", () -> two.mul(square(3), two));
        refuses("holds 2 matrices and right holds 3", () -> two.mul(square(2, new double[12]), two));
        refuses("result holds 3x3 matrices, but the results are 2x2", () -> two.invert(square(3)));
        refuses("result holds 4 numbers, but 2 results need 8", () -> two.invert(square(2, new double[4])));
        refuses("result overlaps the stack", () -> early.invert(late));
        refuses("result overlaps the stack", () -> two.determinants(two.values()));
        refuses("v overlaps u", () -> two.svd(early, Reals.of(new double[4]), late));
        refuses("they are 4x4", () -> square(4).polar(square(4), null));
        refuses(
                "square, but are 2x3",
                () -> MatrixStack.rowMajor(Reals.of(), 2, 3).invert(two));
        refuses("read-only", () -> two.determinants(Reals.ofDoubles(memory.asReadOnly())));
    }

    private static void refuses(String message, Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
