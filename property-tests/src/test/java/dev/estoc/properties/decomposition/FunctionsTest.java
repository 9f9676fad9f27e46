package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.FullPivotLu;
import dev.estoc.linalg.decomposition.Ldlt;
import dev.estoc.linalg.decomposition.Linalg;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.PivotedQr;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The functions on the decompositions, against closed forms and their defining identities. */
class FunctionsTest {
    private static final List<Class<?>> GENERAL = List.of(Lu.class, FullPivotLu.class, Qr.class, PivotedQr.class);

    private static void forEach(int[] sizes, Consumer<Trial> check) {
        for (Precision precision : Precision.values()) {
            for (int size : sizes) {
                Trial.of(precision, Kind.RANDOM, size, size, size).check(check);
            }
        }
    }

    /** The determinant by cofactors. */
    private static double expand(Dense a) {
        double sum = a.rows == 0 ? 1 : 0;
        for (int row = 0; row < a.rows; row++) {
            int skipped = row;
            Dense minor = new Dense(a.rows - 1, a.rows - 1, (i, j) -> a.get(i < skipped ? i : i + 1, j + 1));
            sum += (row % 2 == 0 ? 1 : -1) * a.get(row, 0) * expand(minor);
        }
        return sum;
    }

    private static void assertDeterminant(Trial trial, Class<?> type) {
        Precision.Result factorization = trial.call(type, "of");
        double expected = expand(trial.a());
        double limit =
                trial.allowance() * trial.call(Linalg.class, "conditionNumber").number();
        assertThat(factorization.call("determinant").number() / expected)
                .as("%s", type)
                .isCloseTo(1, within(limit));
        assertThat(factorization.call("determinantSign").number()).isEqualTo(Math.signum(expected));
        assertThat(factorization.call("logAbsDeterminant").number())
                .isCloseTo(Math.log(Math.abs(expected)), within(limit));
    }

    @Test
    void everyFactorizationGivesTheDeterminant() {
        forEach(new int[] {0, 1, 2, 3, 4, 5, 6, 7}, trial -> {
            GENERAL.forEach(type -> assertDeterminant(trial, type));
            assertDeterminant(trial.with(trial.a().mirrored()), Ldlt.class);
            assertDeterminant(trial.with(trial.a().times(trial.a().transposed())), Cholesky.class);
        });
    }

    @Test
    void determinantDoesNotOverflowOnTheWay() {
        Dense a = Dense.diagonal(1e200, 1e200, -1e-200, 1e-200);
        assertThat(Precision.DOUBLE.call(Linalg.class, "determinant", a).number())
                .isCloseTo(-1, within(1e-15));
        Precision.Result lu = Precision.DOUBLE.call(Lu.class, "of", Dense.diagonal(1e200, -1e200));
        assertThat(lu.call("determinant").number()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(lu.call("logAbsDeterminant").number()).isCloseTo(400 * Math.log(10), within(1e-12));
    }

    @Test
    void singularMatrixHasNoInverseEvenIfRoundingLeavesAPivot() {
        Random random = new Random(1);
        for (Precision precision : Precision.values()) {
            for (int size = 2; size < 40; size += 1 + size / 8) {
                Dense factor = new Dense(size, size - 1, (_, _) -> random.nextInt(-9, 10));
                Dense a = factor.times(new Dense(size - 1, size, (_, _) -> random.nextInt(-9, 10)));
                for (Class<?> type : GENERAL) {
                    assertThat(precision.call(type, "of", a).call("inverse").isEmpty())
                            .as("%s %d", type, size)
                            .isTrue();
                }
                Dense gram = factor.times(factor.transposed());
                assertThat(precision
                                .call(Ldlt.class, "of", gram)
                                .call("inverse")
                                .isEmpty())
                        .isTrue();
                Precision.Result cholesky = precision.call(Cholesky.class, "tryOf", gram);
                assertThat(cholesky.isEmpty()
                                || precision
                                        .call(Cholesky.class, "of", gram)
                                        .call("inverse")
                                        .isEmpty())
                        .isTrue();
                assertThat(precision.call(Linalg.class, "inverse", a).isEmpty()).isTrue();
                assertThatThrownBy(() -> precision.call(Linalg.class, "solve", a, factor))
                        .hasMessageContaining("singular");
            }
        }
    }

    @Test
    void badScalingIsNotSingularity() {
        Dense inverse = Precision.DOUBLE
                .call(Linalg.class, "inverse", Dense.diagonal(0x1p1000, 0x1p-1000))
                .matrix();
        assertThat(inverse.entries()).containsExactly(new double[] {0x1p-1000, 0, 0, 0x1p1000}, within(0.0));
        Dense a = Dense.random(9, 9, new Random(2));
        Dense scaled = new Dense(9, 9, (i, j) -> Math.scalb(a.get(i, j), 30 * i - 50 * j));
        Dense found = Precision.DOUBLE.call(Linalg.class, "inverse", scaled).matrix();
        Dense unscaled = new Dense(9, 9, (i, j) -> Math.scalb(found.get(i, j), 30 * j - 50 * i));
        assertThat(a.times(unscaled).plus(-1, Dense.identity(9)).largest()).isLessThan(1e-12);
    }

    @Test
    void pseudoInverseRankAndShortestSolutionMatchThePlantedFactors() {
        for (Precision precision : Precision.values()) {
            for (int[] shape : new int[][] {{0, 3, 0}, {4, 3, 0}, {5, 5, 3}, {60, 9, 9}, {30, 45, 28}}) {
                Random random = new Random(shape[0]);
                int rank = shape[2];
                Dense u = Dense.orthogonal(shape[0], random).columns(0, rank);
                Dense v = Dense.orthogonal(shape[1], random).columns(0, rank);
                Dense a = u.weighted(new Dense(rank, 1, (i, _) -> 1 + i % 3)).times(v.transposed());
                Dense expected = v.weighted(new Dense(rank, 1, (i, _) -> 1.0 / (1 + i % 3)))
                        .times(u.transposed());
                Trial trial = new Trial(precision, Kind.LOW_RANK, precision.round(a), 0);
                Dense b = trial.sides(2);
                trial.assertRebuilds(trial.call(Linalg.class, "pseudoInverse").matrix(), expected);
                trial.assertRebuilds(trial.call(Svd.class, "full").matrix("pseudoInverse"), expected);
                trial.assertClose(
                        "x", precision.call(Linalg.class, "leastSquares", a, b).matrix(), expected.times(b), b.norm());
                assertThat(trial.call(Linalg.class, "rank").number()).isEqualTo(rank);
                for (Class<?> type : List.of(Svd.class, FullPivotLu.class, PivotedQr.class)) {
                    assertThat(trial.call(type, "of").call("rank").number())
                            .as("%s", type)
                            .isEqualTo(rank);
                }
            }
        }
    }

    @Test
    void toleranceIsRelativeToTheLargestValue() {
        Precision.Result svd = Precision.DOUBLE.call(Svd.class, "of", Dense.diagonal(1024, 4, 0.5));
        assertThat(svd.call("rank", 1e-3).number()).isEqualTo(2);
        assertThat(svd.matrix("pseudoInverse", 1e-3).entries())
                .containsExactly(Dense.diagonal(0x1p-10, 0.25, 0).entries(), within(0.0));
        assertThat(svd.call("conditionNumber").number()).isEqualTo(2048);
        assertThat(Precision.DOUBLE
                        .call(Linalg.class, "conditionNumber", Dense.zeros(2, 2))
                        .number())
                .isInfinite();
    }

    @Test
    void exponentialTurnsPlanesAndScalesThem() {
        for (double size : new double[] {1e-3, 0.05, 0.2, 0.5, 1.5, 20}) {
            forEach(new int[] {0, 2, 6, 40}, any -> {
                int count = any.a().rows;
                Dense q = Dense.orthogonal(count, new Random(count));
                Dense rates = any.a();
                Dense blocks = new Dense(
                        count,
                        count,
                        (i, j) -> i / 2 != j / 2
                                ? 0
                                : size * (i == j ? rates.get(i / 2, 0) : (i - j) * rates.get(i / 2, 1)));
                Dense turned = new Dense(
                        count,
                        count,
                        (i, j) -> Math.exp(blocks.get(i, i))
                                * (i == j ? Math.cos(blocks.get(i, i ^ 1)) : Math.sin(blocks.get(i, j))));
                Trial trial = any.with(q.times(blocks).times(q.transposed()));
                Dense expected = q.times(turned).times(q.transposed());
                trial.assertClose(
                        "exp", trial.call(Linalg.class, "exp").matrix(), expected, (1 + size) * expected.norm());
            });
        }
    }

    private static void assertExponential(Dense a, double tolerance, double... rows) {
        Dense expected = Dense.ofRows(a.rows, rows);
        Dense found = Precision.DOUBLE.call(Linalg.class, "exp", a).matrix();
        for (int j = 0; j < a.rows; j++) {
            for (int i = 0; i < a.rows; i++) {
                assertThat(found.get(i, j))
                        .isCloseTo(expected.get(i, j), within(tolerance * Math.abs(expected.get(i, j))));
            }
        }
    }

    @Test
    void exponentialSurvivesHumpsStiffnessAndOverscaling() {
        double slow = Math.exp(-1);
        double fast = Math.exp(-17);
        assertExponential(
                Dense.ofRows(2, -49, 24, -64, 31),
                1e-13,
                3 * fast - 2 * slow,
                1.5 * (slow - fast),
                4 * (fast - slow),
                3 * slow - 2 * fast);
        assertExponential(Dense.ofRows(2, 1, 1e200, 0, -1), 1e-15, Math.E, 1e200 * Math.sinh(1), 0, slow);
        assertExponential(Dense.ofRows(2, -1, 0, 1e7, -1e7), 1e-15, slow, 0, slow * 1e7 / (1e7 - 1), 0);
        assertExponential(Dense.ofRows(3, 0, 6, 0, 0, 0, 6, 0, 0, 0), 1e-15, 1, 6, 18, 0, 1, 6, 0, 0, 1);
        assertExponential(Dense.ofRows(2, -2e300, 1e300, 1e300, -2e300), 0, 0, 0, 0, 0);
        assertExponential(Dense.zeros(2, 2), 0, 1, 0, 0, 1);
    }

    @Test
    void powersAreRepeatedProducts() {
        Dense fibonacci = Dense.ofRows(2, 1, 1, 1, 0);
        for (Precision precision : Precision.values()) {
            Dense expected = Dense.identity(2);
            for (int exponent = 0; exponent < 14; exponent++, expected = expected.times(fibonacci)) {
                assertThat(precision
                                .call(Linalg.class, "power", fibonacci, exponent)
                                .matrix()
                                .entries())
                        .isEqualTo(expected.entries());
                Dense undone = precision
                        .call(Linalg.class, "power", fibonacci, -exponent)
                        .matrix()
                        .times(expected);
                assertThat(undone.entries()).containsExactly(Dense.identity(2).entries(), within(0.0));
            }
            Dense quarterTurn = Dense.ofRows(2, 0, -1, 1, 0);
            assertThat(precision
                            .call(Linalg.class, "power", quarterTurn, Integer.MIN_VALUE)
                            .matrix()
                            .entries())
                    .containsExactly(Dense.identity(2).entries(), within(0.0));
        }
    }

    @Test
    void polarFactorsAreOrthogonalAndPositive() {
        for (Precision precision : Precision.values()) {
            for (Kind kind : List.of(Kind.RANDOM, Kind.LOW_RANK, Kind.TINY)) {
                for (int[] shape : new int[][] {{0, 2}, {3, 3}, {30, 7}, {5, 12}}) {
                    Trial.of(precision, kind, shape[0], shape[1], 1).check(FunctionsTest::assertPolar);
                }
            }
        }
    }

    private static void assertPolar(Trial trial) {
        Precision.Result polar = trial.call(Linalg.class, "polar");
        Dense orthogonal = polar.matrix("orthogonal");
        Dense symmetric = trial.unscaled(polar.matrix("symmetric"));
        trial.assertRebuilds(orthogonal.times(symmetric), trial.a());
        trial.assertOrthonormal(orthogonal.rows < orthogonal.columns ? orthogonal.transposed() : orthogonal);
        assertThat(symmetric.entries()).isEqualTo(symmetric.transposed().entries());
        assertThat(Precision.DOUBLE
                        .call(SymmetricEigen.class, "valuesOf", symmetric)
                        .matrix()
                        .get(0, 0))
                .isGreaterThanOrEqualTo(-trial.allowance() * symmetric.norm());
    }
}
