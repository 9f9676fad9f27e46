package dev.estoc.mesh.decompose;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins pieces into parts, always the two neighbours whose common hull adds the least volume. */
final class Merging {
    /** A part is tried with those whose boxes touch its own, but with no fewer than this and no more than the next. */
    private static final int FEWEST_PARTNERS = 2;

    private static final int MOST_PARTNERS = 16;

    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    private record Part(List<Piece> pieces, int[] box, Convex hull, Convex sketch) {
        Part(List<Piece> pieces, int[] box, Convex hull) {
            this(pieces, box, hull, hull.sketch());
        }
    }

    /** Until the common hull is known, the cost is a lower bound from the sketches. Most pairs never need more. */
    private record Pair(
            int first, int second, double cost, @Nullable Convex hull) {}

    /** Every part that there has been. Those that are left are {@link #alive}. */
    private final List<Part> parts = new ArrayList<>();

    private final BitSet alive = new BitSet();
    private final PriorityQueue<Pair> pairs = new PriorityQueue<>(Comparator.comparingDouble(Pair::cost));
    private final Workers job;

    private Merging(Workers job) {
        this.job = job;
    }

    /** At most {@code mostParts} groups, and fewer where joining two adds no more than the tolerance. */
    static List<List<Piece>> merge(List<Piece> pieces, int mostParts, double tolerance, Progress progress) {
        Merging merging =
                new Merging(new Workers(1, 2L * pieces.size() - Math.min(mostParts, pieces.size()), progress::report));
        for (Piece piece : pieces) {
            merging.add(new Part(List.of(piece), piece.box(), piece.hull()));
        }
        while (merging.alive.cardinality() > 1) {
            Pair pair = merging.cheapest();
            if (merging.alive.cardinality() <= mostParts && pair.cost > tolerance) {
                break;
            }
            merging.join(pair);
        }
        return merging.alive.stream()
                .mapToObj(part -> merging.parts.get(part).pieces)
                .toList();
    }

    /** There is always one, since the newest part was paired with some that were alive then, and still are. */
    private Pair cheapest() {
        while (true) {
            Pair pair = pairs.remove();
            if (alive.get(pair.first) && alive.get(pair.second)) {
                if (pair.hull != null) {
                    return pair;
                }
                Convex hull = Convex.around(parts.get(pair.first).hull, parts.get(pair.second).hull);
                pairs.add(new Pair(pair.first, pair.second, added(hull, pair.first, pair.second), hull));
                job.advance(0);
            }
        }
    }

    private double added(Convex hull, int first, int second) {
        return hull.volume - parts.get(first).hull.volume - parts.get(second).hull.volume;
    }

    private void join(Pair pair) {
        Part first = parts.get(pair.first);
        Part second = parts.get(pair.second);
        alive.clear(pair.first);
        alive.clear(pair.second);
        int[] box = new int[6];
        Arrays.setAll(box, k -> k < 3 ? Math.min(first.box[k], second.box[k]) : Math.max(first.box[k], second.box[k]));
        add(new Part(
                Stream.concat(first.pieces.stream(), second.pieces.stream()).toList(),
                box,
                Objects.requireNonNull(pair.hull)));
    }

    private void add(Part part) {
        int[] partners = partners(part);
        int number = parts.size();
        parts.add(part);
        for (int other : partners) {
            Convex sketch = Convex.around(parts.get(other).sketch, part.sketch);
            pairs.add(new Pair(other, number, added(sketch, other, number), null));
        }
        alive.set(number);
        job.advance(1);
    }

    private int[] partners(Part part) {
        long[] byGap = alive.stream()
                .mapToLong(other -> (long) gap(part.box, parts.get(other).box) << Integer.SIZE | other)
                .sorted()
                .toArray();
        return IntStream.range(0, Math.min(byGap.length, MOST_PARTNERS))
                .filter(rank -> rank < FEWEST_PARTNERS || byGap[rank] >> Integer.SIZE <= 0)
                .map(rank -> (int) byGap[rank])
                .toArray();
    }

    /** Zero or less if boxes overlap or share part of a face, and otherwise more the farther apart they are. */
    private static int gap(int[] first, int[] second) {
        int gap = -1;
        for (int axis = 0; axis < 3; axis++) {
            gap += Math.max(0, 1 + Math.max(first[axis] - second[3 + axis], second[axis] - first[3 + axis]));
        }
        return gap;
    }
}
