package dev.estoc.properties.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.linalg.FloatNdArray;
import dev.estoc.linalg.IntNdArray;
import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.NdArray;
import dev.estoc.properties.SeededProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Arrays of any number of axes agree with formulas on their indices. */
class NdArrayTest extends SeededProperties {
    private static int[] anyShape(Random random) {
        return random.ints(random.nextInt(5), 0, 40)
                .map(roll -> roll == 0 ? 0 : roll == 1 ? 13 : 1 + roll % 4)
                .toArray();
    }

    /** Whole numbers but 0, in a view whose axes are shuffled, stepped and reversed. */
    private static NdArray anyArray(Random random, int[] shape) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, shape.length).boxed().toList());
        Collections.shuffle(order, random);
        int[] steps = random.ints(shape.length, 1, 3).toArray();
        NdArray array = NdArray.fromFunction(
                        order.stream()
                                .mapToInt(axis -> shape[axis] * steps[axis])
                                .toArray(),
                        _ -> random.nextInt(1, 99))
                .permute(IntStream.range(0, shape.length).map(order::indexOf).toArray());
        for (int axis = 0; axis < shape.length; axis++) {
            array = array.slice(axis, 0, shape[axis] * steps[axis], steps[axis]);
            array = random.nextInt(4) == 0 ? array.reverse(axis) : array;
        }
        return array;
    }

    private static void assertIs(NdArray actual, int[] shape, ToDoubleFunction<int[]> formula) {
        assertThat(actual.shape()).isEqualTo(shape);
        double[] expected = new double[IntStream.of(shape).reduce(1, (a, b) -> a * b)];
        for (int place = 0; place < expected.length; place++) {
            int[] index = new int[shape.length];
            for (int axis = shape.length - 1, rest = place; axis >= 0; rest /= shape[axis--]) {
                index[axis] = rest % shape[axis];
            }
            expected[place] = formula.applyAsDouble(index);
        }
        assertThat(actual.toRowMajor()).isEqualTo(expected);
    }

    private static double broadcast(NdArray array, int[] index) {
        int[] shape = array.shape();
        return array.get(IntStream.range(0, shape.length)
                .map(axis -> shape[axis] == 1 ? 0 : index[index.length - shape.length + axis])
                .toArray());
    }

    @Example
    void viewsPickWhatNumPysWould() {
        NdArray array = NdArray.fromRowMajor(
                new int[] {2, 3, 4}, IntStream.range(0, 24).asDoubleStream().toArray());
        assertThat(array.get(1, 2, 3)).isEqualTo(23);
        assertThat(array.select(1, 2).slice(1, 1, 4, 2).toRowMajor()).containsExactly(9, 11, 21, 23);
        assertIs(array.permute(2, 0, 1).reverse(1), new int[] {4, 2, 3}, at -> 12 * (1 - at[1]) + 4 * at[2] + at[0]);
        assertIs(array.transpose().insertAxis(1), new int[] {4, 1, 3, 2}, at -> 12 * at[3] + 4 * at[2] + at[0]);
        assertIs(array.select(0, 1).select(0, 0).broadcastTo(2, 4), new int[] {2, 4}, at -> 12 + at[1]);
        assertIs(NdArray.wrap(array.segment(), 4, 6), new int[] {4, 6}, at -> 6 * at[0] + at[1]);
        assertThat(array.transpose().reshape(24).slice(0, 0, 4).toRowMajor()).containsExactly(0, 12, 4, 16);
    }

    @Example
    void twoAxesAreAMatrixWithNoCopy() {
        NdArray array = NdArray.zeros(5, 4, 3);
        array.select(1, 2).asMatrix().setProduct(Matrix.filled(5, 2, 3), Matrix.identity(2, 3));
        assertIs(array, new int[] {5, 4, 3}, at -> (at[1] == 2 && at[2] < 2) ? 3 : 0);
        Matrix matrix = Matrix.zeros(2, 3);
        NdArray.of(matrix).set(new int[] {1, 2}, 7);
        assertThat(matrix.get(1, 2)).isEqualTo(7);
    }

    @Property(tries = 150)
    void operandsBroadcast(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int[] shape = anyShape(random);
        int[] ones = random.ints(shape.length, 0, 4).toArray();
        int missing = random.nextInt(shape.length + 1);
        NdArray a = anyArray(
                random,
                IntStream.range(0, shape.length)
                        .map(axis -> (ones[axis] == 0 && axis >= missing) ? 1 : shape[axis])
                        .toArray());
        NdArray b = anyArray(
                random,
                IntStream.range(missing, shape.length)
                        .map(axis -> ones[axis] == 1 ? 1 : shape[axis])
                        .toArray());
        assertIs(a.sub(b), shape, at -> broadcast(a, at) - broadcast(b, at));
        assertIs(b.divEntries(a), shape, at -> broadcast(b, at) / broadcast(a, at));
        assertIs(a.min(b).mulEntries(a.max(b)).scale(2), shape, at -> 2 * broadcast(a, at) * broadcast(b, at));
        NdArray target = anyArray(random, shape);
        target.copyFrom(a);
        target.addInPlace(b);
        assertIs(target.map(x -> -x), shape, at -> -broadcast(a, at) - broadcast(b, at));
        assertThat(target).isEqualTo(a.add(b)).hasSameHashCodeAs(a.add(b));
        assertThat(target.equals(target.scale(2))).isEqualTo(target.size() == 0);
    }

    @Property(tries = 150)
    void eachAxisReduces(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int[] shape = anyShape(random);
        NdArray array = anyArray(random, shape);
        assertThat(array.sum()).isEqualTo(Arrays.stream(array.toRowMajor()).sum());
        IntStream.range(0, shape.length).forEach(axis -> {
            int[] rest = IntStream.range(0, shape.length)
                    .filter(other -> other != axis)
                    .map(other -> shape[other])
                    .toArray();
            Function<int[], DoubleSummaryStatistics> line = at -> IntStream.range(0, shape[axis])
                    .mapToDouble(i -> array.get(IntStream.range(0, shape.length)
                            .map(k -> k < axis ? at[k] : k == axis ? i : at[k - 1])
                            .toArray()))
                    .summaryStatistics();
            assertIs(array.sumAlong(axis), rest, at -> line.apply(at).getSum());
            if (shape[axis] > 0) {
                assertIs(array.minAlong(axis), rest, at -> line.apply(at).getMin());
                assertIs(array.maxAlong(axis), rest, at -> line.apply(at).getMax());
                assertIs(array.meanAlong(axis), rest, at -> line.apply(at).getAverage());
            }
        });
    }

    @Example
    void operandMayBeAViewOfTheTarget() {
        NdArray array = anyArray(new Random(1), new int[] {4, 4, 4});
        NdArray before = array.copy();
        array.subInPlace(array.select(0, 0));
        array.addInPlace(array.transpose());
        NdArray shifted = before.sub(before.select(0, 0));
        assertThat(array).isEqualTo(shifted.add(shifted.transpose()));
    }

    @Example
    void floatsAndIntsHaveArraysToo() {
        assertThat(FloatNdArray.fromRowMajor(new int[] {2, 2}, 1, 2, 3, 5)
                        .meanAlong(0)
                        .toRowMajor())
                .containsExactly(2, 3.5f);
        assertThat(IntNdArray.fromRowMajor(new int[] {2, 1, 2}, 1, 2, 3, 5).scale(2))
                .hasToString("shape [2, 1, 2]\n[2  4]\n\n[6  10]");
        assertThat(IntNdArray.zeros(9, 9, 1, 1).toString()).hasLineCount(14).endsWith("...");
    }
}
