package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One matrix in one precision, and the measures by which its decompositions are judged. */
record Trial(Precision precision, Kind kind, Dense a, long seed) {
    /** Every error is at most this many times the longer side, the precision, and the size of what it is an error in. */
    private static final double MULTIPLE = 4;

    static Trial of(Precision precision, Kind kind, int rows, int columns, long seed) {
        return new Trial(precision, kind, kind.make(rows, columns, precision, new Random(seed)), seed).rounded();
    }

    /** Square ones of every size up to the last, which is past all the block sizes, of each kind in turn. */
    static Stream<Trial> squares() {
        return IntStream.rangeClosed(0, 100).boxed().flatMap(size -> some(size, size));
    }

    /** The squares, and tall and wide ones. */
    static Stream<Trial> shapes() {
        int[] sides = {0, 1, 2, 7, 26, 45, 101};
        Stream<Trial> others = Arrays.stream(sides)
                .boxed()
                .flatMap(rows -> Arrays.stream(sides)
                        .filter(side -> side != rows)
                        .boxed()
                        .flatMap(side -> some(rows, side)));
        return Stream.concat(squares(), others);
    }

    /** {@code -Destoc.tries=13} tries every kind in every shape, and {@code -Destoc.seed=7} picks other matrices. */
    private static Stream<Trial> some(int rows, int columns) {
        Kind[] kinds = Kind.values();
        int tries = Integer.getInteger("estoc.tries", 1) * (Math.max(rows, columns) < 6 ? kinds.length : 1);
        long first = Long.getLong("estoc.seed", 0) * 1_000_003 + 3L * rows + 1009L * columns;
        // The twins share their source, so beyond the first block sizes float takes one shape in four.
        boolean isBoth = tries > 1 || Math.max(rows, columns) <= 33 || rows % 4 == 1;
        return Stream.of(Precision.values())
                .filter(precision -> isBoth || precision == Precision.DOUBLE)
                .flatMap(precision -> IntStream.range(0, tries).mapToObj(attempt -> {
                    long seed = first + attempt + (precision == Precision.FLOAT ? 6 : 0);
                    return of(precision, kinds[Math.floorMod(seed, kinds.length)], rows, columns, seed);
                }));
    }

    /** Runs a check, and names the trial if it fails. */
    void check(Consumer<Trial> check) {
        try {
            check.accept(this);
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    precision + " " + kind + " " + a.rows + "x" + a.columns + ", seed " + seed + ": " + e, e);
        }
    }

    Trial with(Dense other) {
        return new Trial(precision, kind, other, seed).rounded();
    }

    private Trial rounded() {
        return new Trial(precision, kind, unscaled(precision.round(scaled(a))), seed);
    }

    Dense scaled(Dense matrix) {
        return matrix.shifted(kind.exponent(precision));
    }

    Dense unscaled(Dense matrix) {
        return matrix.shifted(-kind.exponent(precision));
    }

    /** Calls a static method on the matrix, at its kind's scale. */
    Precision.Result call(Class<?> type, String name) {
        return precision.call(type, name, scaled(a));
    }

    Dense sides(int count) {
        return precision.round(Dense.random(a.rows, count, new Random(~seed)));
    }

    double allowance() {
        return MULTIPLE * Math.max(1, Math.max(a.rows, a.columns)) * precision.epsilon;
    }

    void assertClose(String what, Dense actual, Dense expected, double size) {
        assertThat(actual.plus(-1, expected).norm()).as(what).isLessThanOrEqualTo(allowance() * size);
    }

    void assertRebuilds(Dense product, Dense expected) {
        assertClose("the product of the factors", product, expected, expected.norm());
    }

    void assertOrthonormal(Dense q) {
        double error =
                q.transposed().times(q).plus(-1, Dense.identity(q.columns)).largest();
        assertThat(error).as("loss of orthogonality").isLessThanOrEqualTo(allowance());
    }
}
