package dev.estoc.properties.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import dev.estoc.properties.SeededProperties;
import java.lang.foreign.Arena;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Products agree with the textbook's loops, whatever the size and layout. */
@Tag(SeededProperties.EVERY_WIDTH)
class ProductTest extends SeededProperties {
    private static void check(Random random, int m, int n, int k, int threads) {
        Grid a = Grid.whole(random, m, k);
        Grid b = Grid.whole(random, k, n);
        int alpha = random.nextInt(8) - 3;
        int beta = random.nextInt(3);
        Grid c = beta == 0 ? new Grid(m, n, (_, _) -> Double.NaN) : Grid.whole(random, m, n);
        Grid expected = a.times(b).zip(c, (product, old) -> alpha * product + (beta == 0 ? 0 : beta * old));
        Layout left = Layout.random(random, m, k);
        Layout right = Layout.random(random, k, n);
        Layout target = Layout.random(random, m, n);

        Matrix doubles = target.doubles(c);
        doubles.setProduct(alpha, left.doubles(a), right.doubles(b), beta, threads);
        expected.assertIs(doubles);
        assertThat(Layout.guardsAreIntact(doubles)).isTrue();
        FloatMatrix floats = target.floats(c);
        floats.setProduct(alpha, left.floats(a), right.floats(b), beta, threads);
        expected.assertIs(floats.toDoubles());
        IntMatrix ints = target.ints(c);
        ints.setProduct(alpha, left.ints(a), right.ints(b), beta, threads);
        expected.assertIs(ints.toDoubles());
    }

    @Example
    void everySizeOfEachSideFromZeroPastTheTiles() {
        Random random = new Random(1);
        for (int size = 0; size <= 70; size++) {
            check(random, size, random.nextInt(1, 15), random.nextInt(1, 12), 1);
            check(random, random.nextInt(1, 35), size, random.nextInt(1, 12), 1);
            check(random, random.nextInt(1, 35), random.nextInt(1, 15), size, 1);
        }
    }

    @Property(tries = 100)
    void smallProductsInAnyLayout(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        check(random, random.nextInt(10), random.nextInt(10), random.nextInt(10), 0);
    }

    @Property(tries = 8)
    void matrixTimesVectorInAnyLayout(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        check(random, random.nextInt(100), 1, random.nextInt(100), 0);
        check(random, 1, random.nextInt(100), random.nextInt(100), 0);
    }

    @Property(tries = 2)
    void eachSidePastItsCacheBlock(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        check(random, random.nextInt(129, 300), 13, 70, 1);
        check(random, 9, random.nextInt(1033, 1100), 65, 1);
        check(random, 35, 13, random.nextInt(1025, 1100), 1);
    }

    @Property(tries = 20)
    void roundingErrorIsWithinTheTextbookBound(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int k = random.nextInt(1, 40);
        int scale = random.nextInt(-400, 400);
        Grid.Formula graded = (i, j) -> Math.scalb(random.nextGaussian(), scale - i - j);
        Grid a = new Grid(random.nextInt(1, 30), k, graded);
        Grid b = new Grid(k, random.nextInt(1, 20), graded);
        Matrix product = Layout.place(random, a).mul(Layout.place(random, b));
        Grid expected = a.times(b);
        Grid sizes = a.zip(a, (x, _) -> Math.abs(x)).times(b.zip(b, (x, _) -> Math.abs(x)));
        // Each side errs by up to k half-ulps of the sum of magnitudes.
        Grid excess = new Grid(
                a.rows(), b.columns(), (i, j) -> Math.abs(product.get(i, j) - expected.at(i, j)) / sizes.at(i, j));
        assertThat(excess.stream().max().orElseThrow()).isLessThanOrEqualTo(k * Math.ulp(1.0));
    }

    @Example
    void threadsAndConfinedArenasChangeNoBit() {
        try (Arena arena = Arena.ofConfined()) {
            Matrix a = Matrix.zeros(203, 270, arena);
            a.copyFrom(Matrix.random(203, 270, 1));
            Matrix b = Matrix.zeros(161, 270, arena).transpose();
            b.copyFrom(Matrix.random(270, 161, 2));
            Matrix alone = Matrix.random(203, 161, 3);
            alone.setProduct(0.3, a, b, 0.7, 1);
            for (int threads = 2; threads <= 4; threads++) {
                Matrix shared = Matrix.zeros(203, 161, arena);
                shared.copyFrom(Matrix.random(203, 161, 3));
                shared.setProduct(0.3, a, b, 0.7, threads);
                assertThat(shared).isEqualTo(alone);
            }
        }
    }

    @Property(tries = 20)
    void targetMayOverlapItsFactors(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int n = random.nextInt(1, 24);
        Matrix whole = Layout.place(random, Grid.whole(random, n + 2, n + 2));
        Matrix target = whole.block(1, 1, n, n);
        Matrix a = whole.block(random.nextInt(3), random.nextInt(3), n, n);
        Matrix b = whole.block(random.nextInt(3), random.nextInt(3), n, n).transpose();
        Grid expected = Grid.of(a).times(Grid.of(b)).zip(Grid.of(target), Double::sum);
        target.setProduct(1, a, b, 1);
        expected.assertIs(target);
    }

    @Example
    void infinityInOneRowOrColumnStaysThere() {
        for (int n : new int[] {5, 19, 67}) {
            Grid a = new Grid(n, n, (i, j) -> (i == n - 1 && j == 0) ? Double.POSITIVE_INFINITY : 1);
            Grid b = new Grid(n, n, (i, j) -> (i == 1 && j == n - 1) ? Double.NaN : 2);
            a.times(b).assertIs(Matrix.fromFunction(n, n, a::at).mul(Matrix.fromFunction(n, n, b::at)));
        }
    }

    @Property(tries = 20)
    void kroneckerProductScalesBlocks(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Grid a = Grid.whole(random, random.nextInt(4), random.nextInt(4));
        int rows = random.nextInt(20);
        int columns = random.nextInt(4);
        Grid b = Grid.whole(random, rows, columns);
        new Grid(
                        a.rows() * rows,
                        a.columns() * columns,
                        (i, j) -> a.at(i / rows, j / columns) * b.at(i % rows, j % columns))
                .assertIs(Layout.place(random, a).kronecker(Layout.place(random, b)));
    }
}
