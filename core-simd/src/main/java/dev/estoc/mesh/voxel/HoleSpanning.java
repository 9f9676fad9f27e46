package dev.estoc.mesh.voxel;

import dev.estoc.Progress;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Fills a model that has holes by its winding number, without asking about every cell. Off the surface that number is
 * harmonic, so it has no peak, and the border between inside and outside cannot float: it is fixed to the surface or to
 * the rim of the grid. So the cells along those are asked, and from there the border is followed.
 */
final class HoleSpanning {
    /** From a cell to those that it touches, also at a corner, since that is how cells follow a slanting surface. */
    private static final long[] AROUND = IntStream.range(0, 27)
            .mapToLong(i -> (i % 3 - 1) + (i / 3 % 3 - 1) * Cell.step(1) + (i / 9 - 1) * Cell.step(2))
            .toArray();

    private final Layout layout;
    private final Runs free;
    private final Function<long[], byte[]> winding;

    /** By place in the grid: the cells that have been asked or are about to be, those answered, and those inside. */
    private final BitSet listed = new BitSet();

    private final BitSet known = new BitSet();
    private final BitSet inside = new BitSet();

    private HoleSpanning(Layout layout, Runs free, Function<long[], byte[]> winding) {
        this.layout = layout;
        this.free = free;
        this.winding = winding;
    }

    /** {@code winding} gives 1 for each of some cells whose centre is inside. */
    static Runs inside(Layout layout, Runs free, Function<long[], byte[]> winding, Progress progress) {
        HoleSpanning filling = new HoleSpanning(layout, free, winding);
        Runs wave = free.skin(layout.dimension);
        for (int run = 0; run < wave.size(); run++) {
            int first = layout.place(wave.start(run));
            filling.listed.set(first, first + (int) (wave.end(run) - wave.start(run)));
        }
        for (Progress stage = progress; wave.size() > 0; stage = _ -> progress.report(1)) {
            LongStream.Builder next = LongStream.builder();
            wave.inBatches(stage, cells -> filling.ask(cells, next));
            wave = Runs.of(next.build().toArray());
        }
        return filling.spread();
    }

    private void ask(long[] cells, LongConsumer next) {
        byte[] answers = winding.apply(cells);
        for (int i = 0; i < cells.length; i++) {
            int place = layout.place(cells[i]);
            known.set(place);
            if (answers[i] != 0) {
                inside.set(place);
            }
            for (long step : AROUND) {
                long other = cells[i] + step;
                if (layout.holds(other)
                        && known.get(layout.place(other))
                        && inside.get(layout.place(other)) != inside.get(place)) {
                    listAround(cells[i], next);
                    listAround(other, next);
                }
            }
        }
    }

    private void listAround(long cell, LongConsumer next) {
        for (long step : AROUND) {
            long other = cell + step;
            if (layout.holds(other) && !listed.get(layout.place(other)) && free.contains(other)) {
                listed.set(layout.place(other));
                next.accept(other);
            }
        }
    }

    /** A cell that was not asked is like the one before it. Both ends of every run were asked. */
    private Runs spread() {
        Runs.Builder filled = new Runs.Builder();
        for (int run = 0; run < free.size(); run++) {
            int first = layout.place(free.start(run));
            int length = (int) (free.end(run) - free.start(run));
            for (int at = 0; at < length; ) {
                int next = at + 1 == length ? length : known.nextSetBit(first + at + 1) - first;
                if (inside.get(first + at)) {
                    filled.add(free.start(run) + at, free.start(run) + next);
                }
                at = next;
            }
        }
        return filled.build();
    }
}
