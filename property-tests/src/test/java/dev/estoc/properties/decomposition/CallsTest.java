package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.Progress;
import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.decomposition.Eigen;
import dev.estoc.linalg.decomposition.FullPivotLu;
import dev.estoc.linalg.decomposition.Hessenberg;
import dev.estoc.linalg.decomposition.Ldlt;
import dev.estoc.linalg.decomposition.Linalg;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.PivotedQr;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Schur;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What all calls promise: clear refusals, no shared memory, threads that change no bit, and cancelling. */
class CallsTest {
    private record Call(Class<?> type, String name) {}

    private static final List<Call> SQUARE = Stream.of(
                    calls(
                            "of",
                            Cholesky.class,
                            Ldlt.class,
                            SymmetricEigen.class,
                            Hessenberg.class,
                            Schur.class,
                            Eigen.class),
                    calls("valuesOf", SymmetricEigen.class, Eigen.class),
                    calls("tryOf", Cholesky.class),
                    functions("inverse", "determinant", "exp"))
            .flatMap(calls -> calls)
            .toList();

    private static final List<Call> ALL = Stream.of(
                    SQUARE.stream(),
                    calls("of", Lu.class, FullPivotLu.class, Qr.class, PivotedQr.class, Svd.class),
                    calls("valuesOf", Svd.class),
                    functions("pseudoInverse", "rank", "conditionNumber", "polar"))
            .flatMap(calls -> calls)
            .toList();

    private static Stream<Call> calls(String name, Class<?>... types) {
        return Stream.of(types).map(type -> new Call(type, name));
    }

    private static Stream<Call> functions(String... names) {
        return Stream.of(names).map(name -> new Call(Linalg.class, name));
    }

    @Test
    void entryThatIsNotFiniteIsNamedBeforeAnyWork() {
        DecompositionOptions watched = DecompositionOptions.DEFAULT.withProgress(_ -> false);
        for (Precision precision : Precision.values()) {
            for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
                Dense a = new Dense(9, 9, (i, j) -> i == 2 && j == 5 ? bad : i == j ? 1 : 0);
                for (Call call : ALL) {
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> precision.call(call.type, call.name, a, watched))
                            .withMessage("a must be finite, but its entry (2, 5) is " + bad);
                }
                for (String name : List.of("solve", "leastSquares")) {
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> precision.call(Linalg.class, name, Dense.identity(9), a))
                            .withMessageStartingWith("b must be finite");
                }
            }
        }
    }

    @Test
    void wrongShapesAreNamed() {
        for (Call call : SQUARE) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Precision.DOUBLE.call(call.type, call.name, Dense.zeros(2, 3)))
                    .withMessageEndingWith("needs a square matrix, but a is 2x3");
        }
        Matrix wide = Matrix.identity(2, 3);
        Matrix square = Matrix.identity(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lu.of(square).solve(wide))
                .withMessageContaining("a is 3x3 and b is 2x3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lu.of(wide).solve(wide))
                .withMessageContaining("square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Qr.of(wide).solve(wide))
                .withMessageContaining("leastSquares takes any shape");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cholesky.of(square).rankOneUpdate(wide, 1))
                .withMessageContaining("x must be 3x1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Svd.of(wide).rank(Double.NaN))
                .withMessageContaining("tolerance");
    }

    @Test
    void questionsWithoutAnAnswerSayWhy() {
        Matrix indefinite = Matrix.fromRowMajor(3, 3, 1, 2, 0, 2, 1, 0, 0, 0, 1);
        assertThat(Cholesky.tryOf(indefinite)).isEmpty();
        assertNoAnswer(() -> Cholesky.of(indefinite), "its leading 2x2 block");
        assertNoAnswer(
                () -> Cholesky.of(Matrix.identity(2)).rankOneUpdate(Matrix.vector(0.5, 1), -1),
                "the updated matrix is not positive");
        assertNoAnswer(() -> Lu.of(Matrix.zeros(2, 2)).solve(Matrix.zeros(2, 1)), "singular");
        assertNoAnswer(() -> Linalg.power(Matrix.zeros(2, 2), -3), "no power -3");
        assertNoAnswer(() -> Linalg.power(indefinite, 1000), "the power would overflow");
        assertNoAnswer(() -> Linalg.exp(indefinite.scale(1000)), "the exponential would overflow");
        assertNoAnswer(() -> Linalg.solve(Matrix.vector(1e-300), Matrix.vector(1e300)), "the solution would overflow");
        assertNoAnswer(() -> Svd.valuesOf(Matrix.filled(2, 2, Double.MAX_VALUE)), "a singular value would overflow");
        assertThat(Linalg.inverse(Matrix.vector(Double.MIN_VALUE))).isEmpty();
    }

    private static void assertNoAnswer(Runnable question, String reason) {
        assertThatThrownBy(question::run)
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void decompositionSharesNoMemoryWithItsArgumentOrItsResults() {
        Matrix original = Matrix.random(9, 9, 1);
        Svd svd;
        try (Arena arena = Arena.ofConfined()) {
            Matrix a = Matrix.zeros(9, 9, arena);
            a.copyFrom(original);
            svd = Svd.of(a);
            assertThat(a).isEqualTo(original);
        }
        svd.u().set(0, 0, 7);
        svd.values().set(0, 0, 7);
        assertThat(svd.pseudoInverse()).isEqualTo(Linalg.pseudoInverse(original));
    }

    @Test
    void threadsChangeNoBit() {
        // Just large enough for whole and for triangular products to be shared.
        Matrix a = Matrix.random(340, 340, 2).add(Matrix.identity(340).scale(340));
        Function<DecompositionOptions, List<Matrix>> work = options ->
                List.of(Cholesky.of(a, options).lower(), Lu.of(a, options).upper());
        DecompositionOptions options = DecompositionOptions.DEFAULT;
        assertThat(work.apply(options.withThreads(3)).equals(work.apply(options.withThreads(1))))
                .isTrue();
    }

    @Test
    void everyCallReportsItsStartAndEndAndCanBeCancelled() {
        Dense a = Dense.random(8, 8, new Random(3)).plus(9, Dense.identity(8));
        for (Call call : ALL) {
            List<Double> reports = new ArrayList<>();
            Precision.DOUBLE.call(call.type, call.name, a, DecompositionOptions.DEFAULT.withProgress(reports::add));
            assertThat(reports).isSorted().startsWith(0.0).endsWith(1.0);
            assertThatThrownBy(() -> Precision.DOUBLE.call(
                            call.type, call.name, a, DecompositionOptions.DEFAULT.withProgress(_ -> false)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void longWorkStopsPartWay() {
        List<Double> reports = new ArrayList<>();
        Progress impatient = fraction -> reports.add(fraction) && fraction == 0;
        assertThatThrownBy(() ->
                        Eigen.of(Matrix.random(1000, 1000, 4), DecompositionOptions.DEFAULT.withProgress(impatient)))
                .isInstanceOf(CancellationException.class);
        assertThat(reports.getLast()).isStrictlyBetween(0.0, 1.0);
    }
}
