package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.Eigen;
import dev.estoc.linalg.decomposition.FullPivotLu;
import dev.estoc.linalg.decomposition.Linalg;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Inputs that have broken other libraries. */
class HardCasesTest {
    private static final Precision DOUBLE = Precision.DOUBLE;

    @Test
    void nearlySingularSvdIsTheSameWithOrWithoutVectors() {
        Dense a = Dense.ofRows(
                3,
                0.24777976656646927,
                0.5496207895780494,
                -0.7403583528727136,
                0.5832953614864118,
                -0.38015695826419854,
                -0.03392366142812886,
                -0.3738110622901052,
                0.359160059894174,
                -0.09620293929130566);
        double[] values = DOUBLE.call(Svd.class, "of", a).matrix("values").entries();
        assertThat(values).containsExactly(new double[] {1, 0.8218866020, 0}, within(1e-10));
        assertThat(DOUBLE.call(Svd.class, "valuesOf", a).matrix().entries()).isEqualTo(values);
        new Trial(DOUBLE, Kind.LOW_RANK, a, 0).check(Identities::svd);
    }

    @Test
    void zeroMatrixHasZeroValues() {
        for (int size : new int[] {6, 80}) {
            Dense zeros = Dense.zeros(size, size);
            Precision.Result values = DOUBLE.call(Eigen.class, "of", zeros).call("values");
            assertThat(values.matrix("real").entries()).hasSize(size).containsOnly(0);
            assertThat(values.matrix("imaginary").entries()).containsOnly(0);
            assertThat(DOUBLE.call(Svd.class, "of", zeros).matrix("values").largest())
                    .isZero();
            assertThat(DOUBLE.call(SymmetricEigen.class, "of", zeros)
                            .matrix("values")
                            .largest())
                    .isZero();
        }
    }

    @Test
    void cyclicPermutationHasTheRootsOfUnity() {
        for (Precision precision : Precision.values()) {
            for (int size : new int[] {2, 3, 4, 6, 17, 96}) {
                Trial trial = Trial.of(precision, Kind.CYCLE, size, size, 0);
                Precision.Result values = trial.call(Eigen.class, "valuesOf");
                double[] real = values.matrix("real").entries();
                double[] imaginary = values.matrix("imaginary").entries();
                for (int root = 0; root < size; root++) {
                    double angle = 2 * Math.PI * root / size;
                    assertThat(IntStream.range(0, size)
                                    .mapToDouble(
                                            k -> Math.hypot(real[k] - Math.cos(angle), imaginary[k] - Math.sin(angle)))
                                    .min()
                                    .orElseThrow())
                            .isLessThan(trial.allowance());
                }
            }
        }
    }

    @Test
    void repeatedEigenvaluesHaveOrthogonalVectors() {
        double off = -Math.sqrt(3) / 4;
        Dense a = Dense.ofRows(3, 1, 0, 0, 0, 1.75, off, 0, off, 1.25);
        assertThat(DOUBLE.call(SymmetricEigen.class, "of", a).matrix("values").entries())
                .containsExactly(new double[] {1, 1, 2}, within(1e-15));
        new Trial(DOUBLE, Kind.CLUSTERED, a, 0).check(Identities::symmetricEigen);
    }

    /** Day, "How the QR algorithm fails to converge and how to fix it". */
    @Test
    void weaklyCoupledSwapsDoNotStallTheIteration() {
        for (Precision precision : Precision.values()) {
            for (int digits = 1; digits < 20; digits++) {
                double h = Math.pow(10, -digits);
                Dense a = Dense.ofRows(4, 0, 1, 0, 0, 1, 0, h, 0, 0, -h, 0, 1, 0, 0, 1, 0);
                new Trial(precision, Kind.SPARSE, precision.round(a), digits).check(Identities::schur);
            }
        }
    }

    @Test
    void reorderedTriangleHasExactEigenvalues() {
        Random random = new Random(1);
        Dense lower = new Dense(9, 9, (i, j) -> i == j ? 2 + i % 2 : i > j ? random.nextDouble() : 0);
        int[] order = {4, 8, 1, 0, 6, 2, 7, 5, 3};
        Precision.Result values = DOUBLE.call(Eigen.class, "valuesOf", lower.reordered(order, order));
        assertThat(values.matrix("real").entries()).containsExactlyInAnyOrder(2, 2, 2, 2, 2, 3, 3, 3, 3);
    }

    @Test
    void eigenvaluesDoNotDependOnTheUnitsOfTheAxes() {
        Dense a = Dense.random(8, 8, new Random(2)).mirrored();
        Dense scaled = new Dense(8, 8, (i, j) -> Math.scalb(a.get(i, j), 40 * (i - j)));
        double[] values = DOUBLE.call(Eigen.class, "of", scaled)
                .call("values")
                .matrix("real")
                .entries();
        Arrays.sort(values);
        assertThat(values)
                .containsExactly(
                        DOUBLE.call(SymmetricEigen.class, "valuesOf", a)
                                .matrix()
                                .entries(),
                        within(1e-14));
    }

    @Test
    void rotationHasItsAxisAndAngle() {
        Precision.Result eigen = DOUBLE.call(Eigen.class, "of", Dense.ofRows(3, 0.6, -0.8, 0, 0.8, 0.6, 0, 0, 0, 1));
        assertThat(eigen.call("values").matrix("real").entries())
                .containsExactly(new double[] {1, 0.6, 0.6}, within(1e-15));
        assertThat(eigen.call("values").matrix("imaginary").entries())
                .containsExactly(new double[] {0, 0.8, -0.8}, within(1e-15));
        assertThat(eigen.call("vectors").matrix("real").columns(0, 1).entries())
                .containsExactly(new double[] {0, 0, 1}, within(0.0));
    }

    @Test
    void subnormalAndLargestEntriesKeepTheirDigits() {
        Dense a = Dense.ofRows(2, 3, 0, 4, 5);
        for (int exponent : new int[] {-1060, 1021}) {
            Dense scaled = a.shifted(exponent);
            Dense x = DOUBLE.call(
                            Linalg.class,
                            "solve",
                            scaled,
                            Dense.ofRows(2, 3, -1).shifted(exponent))
                    .matrix();
            assertThat(x.entries()).containsExactly(new double[] {1, -1}, within(1e-15));
            assertThat(DOUBLE.call(Linalg.class, "conditionNumber", scaled).number())
                    .isCloseTo(3, within(1e-14));
            assertThat(DOUBLE.call(Qr.class, "of", scaled)
                            .call("logAbsDeterminant")
                            .number())
                    .isCloseTo(Math.log(15) + 2 * exponent * Math.log(2), within(1e-12));
        }
    }

    @Test
    void tinyCholeskyFactorStillSolvesAfterAnUpdate() {
        Precision.Result updated = DOUBLE.call(
                        Cholesky.class, "of", Dense.diagonal(9, 1).shifted(-1060))
                .call("rankOneUpdate", Dense.ofRows(2, 4, 0).shifted(-530), 1.0);
        assertThat(updated.matrix("solve", Dense.ofRows(2, 50, 3).shifted(-1060))
                        .entries())
                .containsExactly(new double[] {2, 3}, within(1e-15));
    }

    @Test
    void fullPivotingStopsWilkinsonsGrowth() {
        Dense a = new Dense(60, 60, (i, j) -> i == j || j == 59 ? 1 : i > j ? -1 : 0);
        assertThat(DOUBLE.call(FullPivotLu.class, "of", a).matrix("upper").largest())
                .isEqualTo(2);
        assertThatThrownBy(() -> Precision.FLOAT.call(Lu.class, "of", a.shifted(90)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("overflow a float");
    }

    @Test
    void ldltNeedsNoDiagonal() {
        Dense a = Dense.random(60, 60, new Random(3));
        new Trial(DOUBLE, Kind.RANDOM, new Dense(60, 60, (i, j) -> i == j ? 0 : a.get(i, j)), 0)
                .check(Identities::ldlt);
    }
}
