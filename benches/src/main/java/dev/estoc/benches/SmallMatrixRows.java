package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.query.Reals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Batches of 3x3 matrices of doubles, with entries from -1 to 1, that lie as nalgebra has them. */
final class SmallMatrixRows {
    static final List<Row> ALL = List.of(
            row("stack-inverse", "3x3 inverses", 31, 1, SmallMatrixRows::inverses),
            row("stack-svd", "3x3 SVDs, with both factors", 7, 5, SmallMatrixRows::svds));

    private static final int COUNT = 1_000_000;

    /** Among a million random matrices, the worst conditioned lose about seven digits of their inverses. */
    private static final double INVERSE_TOLERANCE = 1e-6;

    private static final double VALUE_TOLERANCE = 1e-9;

    private SmallMatrixRows() {}

    private static Row row(String name, String title, int rounds, double ratio, Supplier<Contest> contest) {
        List<Target> targets = List.of(new Target(RustPeer.NALGEBRA, ratio));
        return new Row(name, title, Unit.RATE, rounds, targets, List.of("1M"), (_, _) -> contest.get());
    }

    private static Contest inverses() {
        MemorySegment matrices = matrices();
        MemorySegment ours = doubles(9);
        MemorySegment theirs = doubles(9);
        return contest(
                () -> stack(matrices).invert(stack(ours)),
                () -> RustPeer.inverses(COUNT, matrices, theirs),
                () -> agreement(ours, theirs, 9, INVERSE_TOLERANCE));
    }

    private static Contest svds() {
        MemorySegment matrices = matrices();
        MemorySegment u = doubles(9);
        MemorySegment v = doubles(9);
        MemorySegment ours = doubles(3);
        MemorySegment theirs = doubles(3);
        return contest(
                () -> stack(matrices).svd(stack(u), Reals.ofDoubles(ours), stack(v).transpose()),
                () -> RustPeer.svds(COUNT, matrices, u, theirs, v),
                () -> agreement(ours, theirs, 3, VALUE_TOLERANCE));
    }

    private static Contest contest(Runnable ours, Runnable theirs, Supplier<String> agreement) {
        Supplier<Rival> rival = () -> {
            String mode = new RustPeer(RustPeer.NALGEBRA).version() + ", a loop over Matrix3";
            theirs.run(); // Touches its pages.
            return new Rival(new Contender(mode, Kind.READY, COUNT, () -> {}, theirs), agreement);
        };
        return new Contest(
                new Contender("one thread", Kind.BATCH, COUNT, () -> {}, ours), Map.of(RustPeer.NALGEBRA, rival));
    }

    /** Compares each matrix's numbers, relative to the largest of them. */
    private static String agreement(MemorySegment ours, MemorySegment theirs, int each, double tolerance) {
        double worst = 0;
        for (long first = 0; first < (long) each * COUNT; first += each) {
            double size = 0;
            double difference = 0;
            for (long at = first; at < first + each; at++) {
                double value = ours.getAtIndex(JAVA_DOUBLE, at);
                size = Math.max(size, Math.abs(value));
                difference = Math.max(difference, Math.abs(value - theirs.getAtIndex(JAVA_DOUBLE, at)));
            }
            worst = Math.max(worst, difference / size);
        }
        if (!(worst <= tolerance)) {
            throw new IllegalStateException("the answers differ from nalgebra's by a relative " + worst);
        }
        return "all within a relative %.0e".formatted(worst);
    }

    private static MatrixStack stack(MemorySegment values) {
        return MatrixStack.columnMajor(Reals.ofDoubles(values), 3, 3).withThreads(1);
    }

    private static MemorySegment matrices() {
        return Arena.ofAuto()
                .allocateFrom(
                        JAVA_DOUBLE,
                        new SplittableRandom(1).doubles(9L * COUNT, -1, 1).toArray());
    }

    private static MemorySegment doubles(int each) {
        return Arena.ofAuto().allocate(JAVA_DOUBLE, (long) each * COUNT);
    }
}
