package dev.estoc.benches;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.MatrixPeer.Job;
import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Products of matrices with uniform entries from 0 to 1, into a matrix that is already there. */
final class ProductContests {
    /** The least multiply-adds in a turn: some milliseconds' worth. */
    private static final long TURN = 100_000_000;

    /** A Java peer is compiled on products of this side, which takes the same code as the largest and far less time. */
    private static final int WARM_SIDE = 400;

    private static final int WARM_TURNS = 8;

    private ProductContests() {}

    static Contest doubles(int n) {
        return againstPeers(
                n,
                Math.ulp(1.0),
                ours(n, 1),
                (peer, side) ->
                        peer.product(Matrix.random(side, side, 1), Matrix.random(side, side, 2), repeats(side)));
    }

    static Contest floats(int n) {
        FloatMatrix a = FloatMatrix.random(n, n, 1);
        FloatMatrix b = FloatMatrix.random(n, n, 2);
        FloatMatrix c = a.zeroLike();
        Runnable work = () -> {
            for (int left = repeats(n); left > 0; left--) {
                c.setProduct(1, a, b, 0, 1);
            }
        };
        return againstPeers(n, Math.ulp(1f), new Job<>(work, c::toDoubles), (peer, side) -> {
            Job<FloatMatrix> job =
                    peer.product(FloatMatrix.random(side, side, 1), FloatMatrix.random(side, side, 2), repeats(side));
            return new Job<>(job.work(), () -> job.answer().get().toDoubles());
        });
    }

    static Contest twoThreads(int n) {
        Job<Matrix> two = ours(n, 2);
        Job<Matrix> one = ours(n, 1);
        Rival rival = new Rival(contender("one thread", Kind.READY, n, one), () -> {
            Agreement.require(two.answer().get().equals(one.answer().get()), "two threads change the product");
            return "the same bits";
        });
        return new Contest(
                contender("two threads", Kind.BATCH, n, two), Map.of(ThreadContests.ONE_THREAD, () -> rival));
    }

    private static Job<Matrix> ours(int n, int threads) {
        Matrix a = Matrix.random(n, n, 1);
        Matrix b = Matrix.random(n, n, 2);
        Matrix c = a.zeroLike();
        return new Job<>(
                () -> {
                    for (int left = repeats(n); left > 0; left--) {
                        c.setProduct(1, a, b, 0, threads);
                    }
                },
                () -> c);
    }

    private static Contest againstPeers(
            int n, double epsilon, Job<Matrix> ours, BiFunction<MatrixPeer, Integer, Job<Matrix>> jobs) {
        Map<String, Supplier<Rival>> rivals = new HashMap<>();
        for (String name : List.of(OpenBlas.NAME, RustPeer.NALGEBRA, RustPeer.FAER, Ejml.NAME, OjAlgo.NAME)) {
            rivals.put(name, () -> {
                MatrixPeer peer = MatrixPeer.named(name);
                Runnable warm = jobs.apply(peer, Math.min(n, WARM_SIDE)).work();
                for (int turn = 0; turn < WARM_TURNS; turn++) {
                    warm.run();
                }
                Job<Matrix> theirs = jobs.apply(peer, n);
                return new Rival(
                        contender(peer.version(), Kind.READY, n, theirs),
                        () -> agreement(ours.answer().get(), theirs.answer().get(), epsilon));
            });
        }
        return new Contest(contender("setProduct", Kind.BATCH, n, ours), rivals);
    }

    /** All terms are positive, so each side's entries are within n half-epsilons of the truth. */
    private static String agreement(Matrix ours, Matrix theirs, double epsilon) {
        double apart = ours.sub(theirs).divEntries(theirs).normMax() / epsilon;
        String text = Agreement.format("entries differ by at most %.0f epsilons", apart);
        Agreement.require(apart <= ours.rows(), text);
        return text;
    }

    private static int repeats(int n) {
        return (int) Math.ceilDiv(TURN, (long) n * n * n);
    }

    private static Contender contender(String mode, Kind kind, int n, Job<Matrix> job) {
        return new Contender(mode, kind, 2L * n * n * n * repeats(n), () -> {}, job.work());
    }
}
