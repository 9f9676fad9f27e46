package dev.estoc.benches;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.decomposition.Cholesky;
import dev.estoc.linalg.decomposition.DecompositionOptions;
import dev.estoc.linalg.decomposition.Lu;
import dev.estoc.linalg.decomposition.Qr;
import dev.estoc.linalg.decomposition.Svd;
import dev.estoc.linalg.decomposition.SymmetricEigen;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Matrix decompositions on one thread. Estoc's turn includes checking its input and allocating its factors. */
final class DecompositionRows {
    private static final int SIZE = 1000;
    private static final DecompositionOptions ONE_THREAD = DecompositionOptions.DEFAULT.withThreads(1);

    /** Of the largest number compared. The last pivots of a random matrix magnify roundings about this much. */
    private static final double AGREEMENT = 1e-9;

    static final List<Row> ALL = List.of(
            row("factor", "LU, Cholesky, QR with Q; n = 1000", 9, List.of("lu", "cholesky", "qr"), 0.7, 0.7, 3),
            row(
                    "spectral",
                    "SVD, symmetric eigen, with vectors; n = 1000",
                    3,
                    List.of("svd", "symmetric-eigen"),
                    0.5,
                    Double.NaN,
                    2));

    private DecompositionRows() {}

    /**
     * What a turn leaves, to be read once the timing is over.
     *
     * @param numbers those that {@link Factorization} names
     * @param error the product of the factors, less the matrix
     */
    private record Answer(Supplier<Matrix> numbers, Supplier<Matrix> error) {}

    /** Takes the least speed over each native peer's, which bounds the time by its reciprocal in every case. */
    private static Row row(
            String name, String title, int rounds, List<String> cases, double openBlas, double faer, double nalgebra) {
        List<Target> targets = List.of(
                new Target(OpenBlas.NAME, 1 / openBlas, 1 / openBlas),
                new Target(RustPeer.FAER, 1 / faer, 1 / faer),
                new Target(RustPeer.NALGEBRA, 1 / nalgebra, 1 / nalgebra),
                new Target(Ejml.NAME, Double.NaN),
                new Target(OjAlgo.NAME, Double.NaN));
        return new Row(
                name,
                title,
                Unit.TIME,
                rounds,
                targets,
                cases,
                (label, _) -> contest(
                        Factorization.valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_')), targets));
    }

    private static Contest contest(Factorization kind, List<Target> targets) {
        Matrix a = matrix(kind);
        var last = new AtomicReference<Answer>();
        Map<String, Supplier<Rival>> rivals = new HashMap<>();
        for (Target target : targets) {
            rivals.put(target.rival(), () -> rival(target.rival(), kind, a, () -> Objects.requireNonNull(last.get())));
        }
        return new Contest(
                new Contender("one thread", Kind.JAVA, 1, () -> {}, () -> last.set(decompose(kind, a))), rivals);
    }

    /** Entries uniform in [-1, 1), made symmetric or positive definite where that is needed. */
    private static Matrix matrix(Factorization kind) {
        Random random = new Random(1);
        Matrix a = Matrix.fromFunction(SIZE, SIZE, (_, _) -> random.nextDouble(-1, 1));
        return switch (kind) {
            case LU, QR, SVD -> a;
            case CHOLESKY -> a.add(a.transpose()).add(Matrix.identity(SIZE).scale(SIZE));
            case SYMMETRIC_EIGEN -> a.add(a.transpose());
        };
    }

    private static Answer decompose(Factorization kind, Matrix a) {
        return switch (kind) {
            case LU -> {
                Lu lu = Lu.of(a, ONE_THREAD);
                yield new Answer(
                        () -> lu.upper().diagonal(),
                        () -> lu.lower().mul(lu.upper()).sub(reordered(a, lu.rowOrder())));
            }
            case CHOLESKY -> {
                Cholesky cholesky = Cholesky.of(a, ONE_THREAD);
                yield new Answer(
                        () -> cholesky.lower().diagonal(),
                        () -> cholesky.lower().mul(cholesky.lower().transpose()).sub(a));
            }
            case QR -> {
                Qr qr = Qr.of(a, ONE_THREAD);
                Matrix q = qr.q();
                yield new Answer(() -> qr.r().diagonal(), () -> q.mul(qr.r()).sub(a));
            }
            case SVD -> {
                Svd svd = Svd.of(a, ONE_THREAD);
                yield new Answer(
                        svd::values,
                        () -> product(svd.u(), svd.values(), svd.v()).sub(a));
            }
            case SYMMETRIC_EIGEN -> {
                SymmetricEigen eigen = SymmetricEigen.of(a, ONE_THREAD);
                yield new Answer(
                        eigen::values,
                        () -> product(eigen.vectors(), eigen.values(), eigen.vectors())
                                .sub(a));
            }
        };
    }

    private static Matrix reordered(Matrix a, int[] rowOrder) {
        return Matrix.fromFunction(SIZE, SIZE, (i, j) -> a.get(rowOrder[i], j));
    }

    private static Matrix product(Matrix left, Matrix values, Matrix right) {
        return left.mul(Matrix.fromDiagonal(values)).mul(right.transpose());
    }

    private static Rival rival(String name, Factorization kind, Matrix a, Supplier<Answer> ours) {
        MatrixPeer peer = MatrixPeer.named(name);
        MatrixPeer.Job<double[]> job = peer.factor(kind, a);
        // A Java peer's spectral turn takes seconds, so it is compiled early in its first, which the median drops.
        boolean isBrief = kind != Factorization.SVD && kind != Factorization.SYMMETRIC_EIGEN;
        Kind warming = isBrief && (name.equals(Ejml.NAME) || name.equals(OjAlgo.NAME)) ? Kind.JAVA : Kind.READY;
        return new Rival(
                new Contender(peer.version(), warming, 1, () -> {}, job.work()),
                () -> agreement(
                        kind, a, ours.get(), kind.comparable(job.answer().get())));
    }

    private static String agreement(Factorization kind, Matrix a, Answer answer, double[] theirs) {
        double[] ours = kind.comparable(answer.numbers().get().toColumnMajor());
        double difference = IntStream.range(0, SIZE)
                        .mapToDouble(i -> Math.abs(ours[i] - theirs[i]))
                        .max()
                        .orElseThrow()
                / Matrix.vector(ours).normMax();
        double roundings = answer.error().get().norm() / a.norm() / Math.ulp(1.0);
        Agreement.require(difference <= AGREEMENT, kind + " differs from the peer's by " + difference);
        Agreement.require(roundings <= SIZE, kind + " rebuilds the matrix only to " + roundings + " roundings");
        return Agreement.format(
                "agrees to %.0e; Estoc's factors rebuild the matrix to %.0f roundings", difference, roundings);
    }
}
