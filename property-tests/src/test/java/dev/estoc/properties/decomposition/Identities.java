package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.Eigen;
import dev.estoc.linalg.decomposition.FullPivotLu;
import dev.estoc.linalg.decomposition.Hessenberg;
import dev.estoc.linalg.decomposition.Ldlt;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.PivotedQr;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Schur;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What must hold of each decomposition, for any matrix. */
final class Identities {
    private Identities() {}

    static void lu(Trial trial) {
        triangles(
                trial,
                trial.call(Lu.class, "of"),
                IntStream.range(0, trial.a().columns).toArray());
    }

    static void fullPivotLu(Trial trial) {
        Precision.Result lu = trial.call(FullPivotLu.class, "of");
        triangles(trial, lu, lu.order("columnOrder"));
        Dense upper = lu.matrix("upper").transposed();
        for (int k = 0; k < upper.columns; k++) {
            assertThat(Math.abs(upper.get(k, k))).isEqualTo(upper.columns(k, 1).largest());
        }
    }

    private static void triangles(Trial trial, Precision.Result lu, int[] columnOrder) {
        Dense lower = lu.matrix("lower");
        Dense upper = trial.unscaled(lu.matrix("upper"));
        assertUnitLower(lower, 1);
        assertThat(upper.isUpper(0)).isTrue();
        trial.assertRebuilds(lower.times(upper), trial.a().reordered(lu.order("rowOrder"), columnOrder));
        solves(trial, lu);
    }

    private static void assertUnitLower(Dense lower, double bound) {
        assertThat(lower.transposed().isUpper(0)).isTrue();
        assertThat(lower.largest()).isLessThanOrEqualTo(bound);
        assertThat(IntStream.range(0, lower.columns).allMatch(k -> lower.get(k, k) == 1))
                .isTrue();
    }

    /** A solution has a small backward error. Only kinds that can be singular may be called so. */
    private static void solves(Trial trial, Precision.Result factorization) {
        Dense a = trial.a();
        if (a.rows != a.columns) {
            return;
        }
        if (factorization.call("isSingular").value().equals(true)) {
            assertThat(trial.kind()).isNotIn(Kind.RANDOM, Kind.TINY, Kind.HUGE, Kind.CLUSTERED);
            assertThat(factorization.call("inverse").isEmpty()).isTrue();
            return;
        }
        Dense b = trial.sides(1 + a.rows % 3 * 9);
        Dense x = factorization.matrix("solve", trial.scaled(b));
        trial.assertClose("a x - b", a.times(x), b, a.norm() * x.norm());
        if (trial.kind() != Kind.HUGE) {
            Dense inverse = trial.scaled(factorization.matrix("inverse"));
            trial.assertClose("a inverse - 1", a.times(inverse), Dense.identity(a.rows), a.norm() * inverse.norm());
        }
    }

    static void cholesky(Trial any) {
        Dense gram = any.a().times(any.a().transposed()).shifted(-8);
        Trial trial = any.with(
                gram.plus(any.allowance() * gram.norm() * 8 + (gram.norm() == 0 ? 1 : 0), Dense.identity(gram.rows)));
        Dense a = trial.a();
        Precision.Result cholesky = trial.precision().call(Cholesky.class, "of", spoiltAbove(trial));
        Dense lower = cholesky.matrix("lower");
        assertThat(lower.transposed().isUpper(0)).isTrue();
        assertThat(IntStream.range(0, a.rows).allMatch(k -> lower.get(k, k) > 0))
                .isTrue();
        trial.assertRebuilds(gram(trial, lower), a);
        solves(trial, cholesky);
        Dense x = trial.sides(1);
        double weight = trial.precision().round(Dense.diagonal(a.largest() / 4)).get(0, 0);
        double scaledWeight = Math.scalb(weight, trial.kind().exponent(trial.precision()));
        Dense sum = a.plus(weight, x.times(x.transposed()));
        Precision.Result updated = cholesky.call("rankOneUpdate", x, scaledWeight);
        trial.assertRebuilds(gram(trial, updated.matrix("lower")), sum);
        Dense restored =
                gram(trial, updated.call("rankOneUpdate", x, -scaledWeight).matrix("lower"));
        trial.assertClose("the downdated matrix", restored, a, sum.norm());
    }

    private static Dense gram(Trial trial, Dense lower) {
        return trial.unscaled(lower).times(lower.transposed());
    }

    /** The symmetric decompositions must not read above the diagonal. */
    private static Dense spoiltAbove(Trial trial) {
        Dense a = trial.scaled(trial.a());
        return new Dense(a.rows, a.rows, (i, j) -> i >= j ? a.get(i, j) : 1e30);
    }

    static void ldlt(Trial any) {
        Trial trial = any.with(any.a().mirrored());
        Precision.Result ldlt = trial.precision().call(Ldlt.class, "of", spoiltAbove(trial));
        Dense lower = ldlt.matrix("lower");
        Dense d = trial.unscaled(ldlt.matrix("blockDiagonal"));
        assertUnitLower(lower, 2.8);
        assertBlocks(d);
        assertThat(d.entries()).isEqualTo(d.transposed().entries());
        int[] order = ldlt.order("order");
        trial.assertRebuilds(lower.times(d).times(lower.transposed()), trial.a().reordered(order, order));
        solves(trial, ldlt);
    }

    private static void assertBlocks(Dense t) {
        assertThat(t.isUpper(1)).isTrue();
        assertThat(IntStream.range(2, t.rows).noneMatch(k -> t.get(k, k - 1) != 0 && t.get(k - 1, k - 2) != 0))
                .isTrue();
    }

    static void qr(Trial trial) {
        reflections(
                trial,
                trial.call(Qr.class, "of"),
                IntStream.range(0, trial.a().columns).toArray());
    }

    static void pivotedQr(Trial trial) {
        Precision.Result qr = trial.call(PivotedQr.class, "of");
        reflections(trial, qr, qr.order("columnOrder"));
        Dense r = trial.unscaled(qr.matrix("r"));
        // Lengths are tracked to half the precision.
        double slack = 1 + 16 * Math.sqrt(trial.precision().epsilon);
        double floor = Math.pow(trial.precision().epsilon, 4);
        for (int k = 1; k < r.rows; k++) {
            assertThat(Math.abs(r.get(k, k))).isLessThanOrEqualTo(Math.abs(r.get(k - 1, k - 1)) * slack + floor);
        }
        Dense b = trial.sides(2);
        assertLeastSquares(trial, qr.matrix("leastSquares", trial.scaled(b)), b);
    }

    private static void reflections(Trial trial, Precision.Result qr, int[] columnOrder) {
        Dense a = trial.a();
        Dense q = qr.matrix("q");
        Dense r = trial.unscaled(qr.matrix("r"));
        assertThat(r.isUpper(0)).isTrue();
        assertThat(r.rows).isEqualTo(Math.min(a.rows, a.columns));
        trial.assertOrthonormal(q);
        trial.assertRebuilds(q.times(r), a.reordered(IntStream.range(0, a.rows).toArray(), columnOrder));
        solves(trial, qr);
        if (a.rows > a.columns) {
            Dense full = qr.matrix("fullQ");
            assertThat(full.columns).isEqualTo(a.rows);
            trial.assertOrthonormal(full);
            trial.assertRebuilds(full.columns(0, a.columns), q);
            if (qr.call("isSingular").value().equals(false)) {
                assertLeastSquares(trial, qr.matrix("solve", trial.scaled(trial.sides(4))), trial.sides(4));
            }
        }
    }

    /** The residual is perpendicular to the columns. */
    private static void assertLeastSquares(Trial trial, Dense x, Dense b) {
        Dense a = trial.a();
        Dense slope = a.transposed().times(a.times(x).plus(-1, b));
        trial.assertClose(
                "a' (a x - b)", slope, Dense.zeros(x.rows, x.columns), a.norm() * (a.norm() * x.norm() + b.norm()));
    }

    static void svd(Trial trial) {
        Dense a = trial.a();
        int count = Math.min(a.rows, a.columns);
        boolean isFull = trial.seed() % 2 == 0;
        Precision.Result svd = trial.call(Svd.class, isFull ? "full" : "of");
        Dense u = svd.matrix("u");
        Dense v = svd.matrix("v");
        Dense values = trial.unscaled(svd.matrix("values"));
        assertThat(new int[] {u.columns, v.columns})
                .containsExactly(isFull ? a.rows : count, isFull ? a.columns : count);
        assertThat(values.entries()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(Arrays.stream(values.entries()).allMatch(value -> value >= 0))
                .isTrue();
        trial.assertOrthonormal(u);
        trial.assertOrthonormal(v);
        trial.assertRebuilds(
                u.columns(0, count).weighted(values).times(v.columns(0, count).transposed()), a);
        trial.assertClose(
                "values alone", trial.unscaled(trial.call(Svd.class, "valuesOf").matrix()), values, a.norm());
        assertLeastSquares(trial, svd.matrix("leastSquares", trial.scaled(trial.sides(2))), trial.sides(2));
    }

    static void symmetricEigen(Trial any) {
        Trial trial = any.with(any.a().mirrored());
        Precision.Result eigen = trial.precision().call(SymmetricEigen.class, "of", spoiltAbove(trial));
        Dense vectors = eigen.matrix("vectors");
        Dense values = trial.unscaled(eigen.matrix("values"));
        assertThat(values.plus(1, Dense.zeros(values.rows, 1)).entries()).isSorted();
        trial.assertOrthonormal(vectors);
        trial.assertRebuilds(vectors.weighted(values).times(vectors.transposed()), trial.a());
        Dense alone =
                trial.unscaled(trial.call(SymmetricEigen.class, "valuesOf").matrix());
        trial.assertClose("values alone", alone, values, trial.a().norm());
    }

    static void hessenberg(Trial trial) {
        Precision.Result hessenberg = trial.call(Hessenberg.class, "of");
        Dense h = trial.unscaled(hessenberg.matrix("h"));
        assertThat(h.isUpper(1)).isTrue();
        assertSimilar(trial, hessenberg.matrix("q"), h);
    }

    private static void assertSimilar(Trial trial, Dense q, Dense middle) {
        trial.assertOrthonormal(q);
        trial.assertRebuilds(q.times(middle).times(q.transposed()), trial.a());
    }

    static void schur(Trial trial) {
        Precision.Result schur = trial.call(Schur.class, "of");
        Dense t = trial.unscaled(schur.matrix("t"));
        assertBlocks(t);
        assertSimilar(trial, schur.matrix("q"), t);
        Dense real = trial.unscaled(schur.call("values").matrix("real"));
        Dense imaginary = trial.unscaled(schur.call("values").matrix("imaginary"));
        for (int k = 0; k < t.rows; k++) {
            assertThat(real.get(k, 0)).isEqualTo(t.get(k, k));
            if (k > 0 && t.get(k, k - 1) != 0) {
                assertThat(t.get(k, k)).isEqualTo(t.get(k - 1, k - 1));
                double expected = Math.sqrt(-t.get(k, k - 1) * t.get(k - 1, k));
                assertThat(imaginary.get(k - 1, 0)).isCloseTo(expected, within(trial.allowance() * t.norm()));
                assertThat(imaginary.get(k, 0)).isEqualTo(-imaginary.get(k - 1, 0));
            }
        }
    }

    static void eigen(Trial trial) {
        Dense a = trial.a();
        Precision.Result eigen = trial.call(Eigen.class, "of");
        Dense real = trial.unscaled(eigen.call("values").matrix("real"));
        Dense imaginary = trial.unscaled(eigen.call("values").matrix("imaginary"));
        Dense x = eigen.call("vectors").matrix("real");
        Dense y = eigen.call("vectors").matrix("imaginary");
        Dense realResidual = a.times(x).plus(-1, x.weighted(real)).plus(1, y.weighted(imaginary));
        Dense imaginaryResidual = a.times(y).plus(-1, y.weighted(real)).plus(-1, x.weighted(imaginary));
        double limit = trial.allowance() * a.norm();
        for (int k = 0; k < a.rows; k++) {
            assertThat(length(realResidual, imaginaryResidual, k))
                    .as("a x - value x")
                    .isLessThanOrEqualTo(limit);
            assertThat(length(x, y, k)).isCloseTo(1, within(trial.allowance()));
        }
        // The sums of the values and of their squares show that none is missing or counted twice.
        for (Precision.Result values : List.of(eigen.call("values"), trial.call(Eigen.class, "valuesOf"))) {
            Dense re = trial.unscaled(values.matrix("real"));
            Dense im = trial.unscaled(values.matrix("imaginary"));
            assertThat(Arrays.stream(re.entries()).sum()).isCloseTo(trace(a), within(limit));
            assertThat(re.norm() * re.norm() - im.norm() * im.norm())
                    .isCloseTo(trace(a.times(a)), within(2 * limit * a.norm()));
        }
    }

    private static double length(Dense real, Dense imaginary, int column) {
        return Math.hypot(
                real.columns(column, 1).norm(), imaginary.columns(column, 1).norm());
    }

    private static double trace(Dense a) {
        return IntStream.range(0, a.rows).mapToDouble(k -> a.get(k, k)).sum();
    }
}
