package dev.estoc.properties.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import dev.estoc.properties.SeededProperties;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Element-wise operations, reductions and norms agree with plain loops, whatever the size and layout. */
@Tag(SeededProperties.EVERY_WIDTH)
class ArithmeticTest extends SeededProperties {
    private record Case(
            DoubleBinaryOperator oracle, BinaryOperator<Matrix> fresh, BiConsumer<Matrix, Matrix> inPlace) {}

    private static final List<Case> CASES = List.of(
            new Case(Double::sum, Matrix::add, Matrix::addInPlace),
            new Case((x, y) -> x - y, Matrix::sub, Matrix::subInPlace),
            new Case((x, y) -> x * y, Matrix::mulEntries, Matrix::mulEntriesInPlace),
            new Case((x, y) -> x / y, Matrix::divEntries, Matrix::divEntriesInPlace),
            new Case(Math::min, Matrix::min, Matrix::minInPlace),
            new Case(Math::max, Matrix::max, Matrix::maxInPlace),
            new Case((x, y) -> x + 3 * y, (a, b) -> a.map(b, (x, y) -> x + 3 * y), (a, b) -> a.addScaledInPlace(3, b)),
            new Case((x, _) -> x * 2.5, (a, _) -> a.scale(2.5), (a, _) -> a.scaleInPlace(2.5)),
            new Case((x, _) -> x + 4, (a, _) -> a.addScalar(4), (a, _) -> a.addScalarInPlace(4)),
            new Case((x, _) -> Math.clamp(x, -2, 5), (a, _) -> a.clamp(-2, 5), (a, _) -> a.clampInPlace(-2, 5)),
            new Case((x, _) -> Math.abs(x), (a, _) -> a.abs(), (a, _) -> a.mapInPlace(Math::abs)),
            new Case((x, _) -> -x, (a, _) -> a.negate(), (a, _) -> a.copyFrom(a.map(x -> -x))),
            new Case((_, y) -> y, (_, b) -> b.copy(), Matrix::copyFrom));

    private static Grid anyShape(Random random) {
        return Grid.whole(random, random.nextInt(random.nextBoolean() ? 8 : 75), random.nextInt(8));
    }

    @Property(tries = 30)
    void elementWiseOperationsTouchOnlyTheirTarget(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Grid whole = anyShape(random);
        Grid a = whole.zip(whole, (x, _) -> x == 9 ? Double.NaN : x);
        Grid b = Grid.whole(random, a.rows(), a.columns());
        for (Case each : CASES) {
            Matrix first = Layout.place(random, a);
            Matrix second = Layout.place(random, b);
            Grid expected = a.zip(b, each.oracle);
            expected.assertIs(each.fresh.apply(first, second));
            each.inPlace.accept(first, second);
            expected.assertIs(first);
            b.assertIs(second);
            assertThat(Layout.guardsAreIntact(first)).isTrue();
        }
    }

    @Property(tries = 20)
    void operandsMayOverlapInPlace(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int n = random.nextInt(1, 20);
        for (Case each : CASES) {
            Matrix whole = Layout.place(random, Grid.whole(random, n + 2, n + 2));
            Matrix target = whole.block(1, 1, n, n);
            Matrix other = switch (random.nextInt(4)) {
                case 0 -> target.transpose();
                case 1 -> target.strided(n - 1, 0, n, n, -1, 1);
                case 2 -> Matrix.wrap(whole.segment().asReadOnly(), target.offset(), n, n, 0, target.columnStride());
                default -> whole.block(random.nextInt(3), random.nextInt(3), n, n);
            };
            Grid expected = Grid.of(target).zip(Grid.of(other), each.oracle);
            each.inPlace.accept(target, other);
            expected.assertIs(target);
        }
    }

    @Property(tries = 30)
    void floatsAndIntsComputeAsDoublesDo(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Grid a = anyShape(random);
        Grid b = Grid.whole(random, a.rows(), a.columns());
        Layout first = Layout.random(random, a.rows(), a.columns());
        Layout second = Layout.random(random, a.rows(), a.columns());
        Grid expected = a.zip(b, (x, y) -> Math.min(Math.max(Math.abs(x * y - x), y), 30) + y);
        double dot = a.zip(b, (x, y) -> x * y).stream().sum();

        FloatMatrix x = first.floats(a);
        FloatMatrix y = second.floats(b);
        expected.assertIs(
                x.mulEntries(y).sub(x).abs().max(y).clamp(-99, 30).add(y).toDoubles());
        a.zip(b, (p, q) -> (float) p / (float) q).assertIs(x.divEntries(y).toDoubles());
        assertThat(x.dot(y)).isEqualTo((float) dot);
        IntMatrix i = first.ints(a);
        IntMatrix j = second.ints(b);
        expected.assertIs(
                i.mulEntries(j).sub(i).abs().max(j).clamp(-99, 30).add(j).toDoubles());
        a.zip(b, (p, q) -> (int) (p / q)).assertIs(i.divEntries(j).toDoubles());
        assertThat(i.dot(j)).isEqualTo((int) dot);
    }

    @Property(tries = 60)
    void reductionsAgreeWithLoops(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Grid shape = random.nextInt(10) == 0 ? Grid.whole(random, 1100, 2) : anyShape(random);
        Grid a = shape.zip(shape, (x, _) -> x * random.nextInt(1000));
        Grid b = Grid.whole(random, a.rows(), a.columns());
        Matrix matrix = Layout.place(random, a);
        assertThat(matrix.sum()).isEqualTo(a.stream().sum());
        assertThat(matrix.dot(Layout.place(random, b)))
                .isEqualTo(a.zip(b, (x, y) -> x * y).stream().sum());
        assertThat(matrix.normL1()).isEqualTo(a.stream().map(Math::abs).sum());
        assertThat(matrix.normMax()).isEqualTo(a.stream().map(Math::abs).max().orElse(0));
        Grid magnitudes = a.zip(a, (x, _) -> Math.abs(x));
        assertThat(matrix.operatorNormL1())
                .isEqualTo(new Grid(1, a.rows(), (_, _) -> 1)
                        .times(magnitudes).stream().max().orElse(0));
        assertThat(matrix.operatorNormMax())
                .isEqualTo(magnitudes.times(new Grid(a.columns(), 1, (_, _) -> 1)).stream()
                        .max()
                        .orElse(0));
        if (matrix.size() > 0) {
            assertThat(matrix.minEntry()).isEqualTo(a.stream().min().orElseThrow());
            assertThat(matrix.maxEntry()).isEqualTo(a.stream().max().orElseThrow());
            matrix.set(random.nextInt(a.rows()), random.nextInt(a.columns()), Double.POSITIVE_INFINITY);
            assertThat(List.of(matrix.norm(), matrix.normL1(), matrix.normLp(3)))
                    .containsOnly(Double.POSITIVE_INFINITY);
            matrix.set(random.nextInt(a.rows()), random.nextInt(a.columns()), Double.NaN);
            assertThat(List.of(matrix.norm(), matrix.normMax(), matrix.normLp(3), matrix.minEntry(), matrix.maxEntry()))
                    .allMatch(value -> value.isNaN());
            assertThat(matrix.isFinite()).isFalse();
        }
    }

    @Property(tries = 40)
    void normsNeitherOverflowNorUnderflow(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Grid a = Grid.whole(random, random.nextInt(1, 50), random.nextInt(1, 5));
        double length = Math.sqrt(a.stream().map(x -> x * x).sum());
        double cubes = Math.cbrt(a.stream().map(x -> Math.abs(x * x * x)).sum());
        for (int power : new int[] {-1015, -530, 0, 530, 1010}) {
            Matrix matrix = Layout.place(random, a.zip(a, (x, _) -> Math.scalb(x, power)));
            assertThat(Math.scalb(matrix.norm(), -power)).isCloseTo(length, withinPercentage(1e-12));
            assertThat(Math.scalb(matrix.normLp(3), -power)).isCloseTo(cubes, withinPercentage(1e-12));
            FloatMatrix floats = Layout.place(random, a.zip(a, (x, _) -> Math.scalb(x, power / 9)))
                    .toFloats();
            assertThat(Math.scalb((double) floats.norm(), -(power / 9))).isCloseTo(length, withinPercentage(1e-4));
        }
        Matrix unit = Matrix.fromFunction(a.rows(), a.columns(), (i, j) -> a.at(i, j) / length);
        for (int power : new int[] {-1074, 0, 1020}) {
            Matrix matrix = Layout.place(random, a.zip(a, (x, _) -> Math.scalb(x, power)));
            assertThat(matrix.normalize().isCloseRelative(unit, 1e-14, 0)).isTrue();
        }
    }

    @Example
    void longSumsOfFloatsKeepTheirDigits() {
        FloatMatrix tenths = FloatMatrix.filled(1 << 18, 1, 0.1f);
        assertThat(tenths.sum()).isCloseTo(0.1f * (1 << 18), withinPercentage(1e-3));
        assertThat(tenths.norm()).isCloseTo(0.1f * (1 << 9), withinPercentage(1e-3));
    }

    @Example
    void sumsKeepTheirBitsWhileTheCodeIsCompiled() {
        Matrix a = Matrix.random(40, 4, 1, random -> random.nextGaussian());
        Matrix x = a.column(0);
        List<Double> first = List.of(a.sum(), a.dot(a), a.transpose().mul(x).get(1));
        for (int repeat = 0; repeat < 20_000; repeat++) {
            assertThat(List.of(a.sum(), a.dot(a), a.transpose().mul(x).get(1)).equals(first))
                    .isTrue();
        }
    }
}
