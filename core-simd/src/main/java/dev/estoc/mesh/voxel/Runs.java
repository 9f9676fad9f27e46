package dev.estoc.mesh.voxel;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * An immutable set of cells, as sorted intervals of {@link Cell} keys that do not touch. Each is a run along x, so work
 * grows with a solid's surface and not with its volume.
 */
public final class Runs {
    public static final Runs EMPTY = new Builder().build();

    /** The most numbers that an array can hold. */
    static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** Enough cells to keep many threads busy, and few enough to stay in the cache. */
    private static final int BATCH = 1 << 16;

    /** Each run's first key, and the key after its last. */
    private final long[] bounds;

    private final int size;
    private final long cellCount;

    private Runs(long[] bounds, int size, long cellCount) {
        this.bounds = bounds;
        this.size = size;
        this.cellCount = cellCount;
    }

    /** Gathers runs in the order of their starts, and joins those that touch or overlap. */
    public static final class Builder {
        private long[] bounds = new long[64];
        private int length;
        private long cellCount;

        public void add(long start, long end) {
            if (start >= end) {
                return;
            }
            if (length > 0 && start <= bounds[length - 1]) {
                cellCount += Math.max(0, end - bounds[length - 1]);
                bounds[length - 1] = Math.max(end, bounds[length - 1]);
                return;
            }
            if (length == bounds.length) {
                bounds = Arrays.copyOf(bounds, (int) Math.min(2L * length, LONGEST_ARRAY));
            }
            bounds[length++] = start;
            bounds[length++] = end;
            cellCount += end - start;
        }

        public Runs build() {
            return new Runs(bounds, length / 2, cellCount);
        }
    }

    /** The cells with these indices, {@code dimension} for each, in any order and perhaps repeated. */
    public static Runs of(int[] indices, int dimension) {
        if (indices.length % dimension != 0) {
            throw new IllegalArgumentException(
                    "indices holds " + indices.length + " numbers, which is not a multiple of " + dimension);
        }
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < -Cell.LIMIT || indices[i] > Cell.LIMIT) {
                throw new IllegalArgumentException("indices[" + i / dimension + "] holds " + indices[i]
                        + ", but an index must be within ±" + Cell.LIMIT + ": move the origin nearer");
            }
        }
        long[] keys = new long[indices.length / dimension];
        Arrays.setAll(
                keys,
                i -> Cell.key(
                        indices[dimension * i], indices[dimension * i + 1], dimension == 2 ? 0 : indices[3 * i + 2]));
        return of(keys);
    }

    /** The cells with these keys, which it sorts. */
    static Runs of(long[] keys) {
        Arrays.sort(keys);
        Builder runs = new Builder();
        for (long key : keys) {
            runs.add(key, key + 1);
        }
        return runs.build();
    }

    /** The number of runs. */
    public int size() {
        return size;
    }

    public long start(int run) {
        return bounds[2 * run];
    }

    public long end(int run) {
        return bounds[2 * run + 1];
    }

    public long cellCount() {
        return cellCount;
    }

    /** The run that holds a cell, or -1. */
    public int find(long key) {
        int at = Arrays.binarySearch(bounds, 0, 2 * size, key);
        int last = at >= 0 ? at : -at - 2;
        return (last & 1) == 0 ? last / 2 : -1;
    }

    public boolean contains(long key) {
        return find(key) >= 0;
    }

    /** Whether the cell with any three indices is in the set. */
    public boolean contains(int x, int y, int z) {
        return Math.min(x, Math.min(y, z)) >= -Cell.LIMIT
                && Math.max(x, Math.max(y, z)) <= Cell.LIMIT
                && contains(Cell.key(x, y, z));
    }

    /** The keys of all cells, in order. */
    public long[] keys() {
        long[] keys = new long[checkLength(cellCount)];
        for (int run = 0, at = 0; run < size; run++) {
            for (long key = start(run); key < end(run); key++) {
                keys[at++] = key;
            }
        }
        return keys;
    }

    /** Hands over the keys of all cells, a batch of whole runs at a time and in order. */
    public void inBatches(Progress progress, Consumer<long[]> take) {
        Workers job = new Workers(1, cellCount, progress::report);
        Builder batch = new Builder();
        for (int run = 0; run < size; run++) {
            batch.add(start(run), end(run));
            if (batch.cellCount >= BATCH || run == size - 1) {
                take.accept(batch.build().keys());
                job.advance(batch.cellCount);
                batch = new Builder();
            }
        }
    }

    /** The indices of all cells, {@code dimension} for each, in order. */
    public int[] indices(int dimension) {
        int[] indices = new int[checkLength(dimension * cellCount)];
        for (int run = 0, at = 0; run < size; run++) {
            int y = Cell.index(start(run), 1);
            int last = Cell.index(start(run), dimension - 1);
            for (int x = Cell.index(start(run), 0), end = Cell.index(end(run), 0); x < end; x++, at += dimension) {
                indices[at] = x;
                indices[at + 1] = y;
                indices[at + dimension - 1] = last;
            }
        }
        return indices;
    }

    /** The least x, y and z of the cells, then one more than the greatest. There must be a cell. */
    public int[] box() {
        int[] box = new int[6];
        Arrays.setAll(box, k -> Cell.index(start(0), k % 3));
        for (int run = 0; run < size; run++) {
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.min(box[axis], Cell.index(start(run), axis));
                box[3 + axis] = Math.max(box[3 + axis], Cell.index(end(run) - 1, axis) + 1);
            }
        }
        return box;
    }

    public Runs union(Runs other) {
        Builder union = new Builder();
        for (int i = 0, j = 0; i < size || j < other.size; ) {
            if (j == other.size || (i < size && start(i) < other.start(j))) {
                union.add(start(i), end(i++));
            } else {
                union.add(other.start(j), other.end(j++));
            }
        }
        return union.build();
    }

    /** The cells whose key plus {@code shift} is not in the other set. */
    public Runs minus(Runs other, long shift) {
        Builder rest = new Builder();
        for (int i = 0, j = 0; i < size; i++) {
            long from = start(i);
            while (j < other.size && other.end(j) - shift <= from) {
                j++;
            }
            for (int k = j; k < other.size && other.start(k) - shift < end(i); k++) {
                rest.add(from, other.start(k) - shift);
                from = other.end(k) - shift;
            }
            rest.add(from, end(i));
        }
        return rest.build();
    }

    /** The cells that lack a neighbour across some face. */
    public Runs skin(int dimension) {
        Runs skin = EMPTY;
        for (int axis = 0; axis < dimension; axis++) {
            skin = skin.union(minus(this, Cell.step(axis)).union(minus(this, -Cell.step(axis))));
        }
        return skin;
    }

    /** The cells whose index along an axis is at least {@code from} and less than {@code to}. */
    public Runs slab(int axis, int from, int to) {
        Builder slab = new Builder();
        for (int run = 0; run < size; run++) {
            int index = Cell.index(start(run), axis);
            if (axis == 0) {
                slab.add(start(run) + Math.max(0, from - index), Math.min(end(run), start(run) + to - index));
            } else if (index >= from && index < to) {
                slab.add(start(run), end(run));
            }
        }
        return slab.build();
    }

    public Runs select(IntPredicate isKept) {
        Builder kept = new Builder();
        for (int run = 0; run < size; run++) {
            if (isKept.test(run)) {
                kept.add(start(run), end(run));
            }
        }
        return kept.build();
    }

    /** For each run, the first run that it is connected with through faces. */
    public int[] leaders() {
        Groups groups = new Groups(size);
        for (int axis = 1; axis < 3; axis++) {
            long step = Cell.step(axis);
            for (int i = 0, j = 0; i < size; i++) {
                while (j < size && end(j) - step <= start(i)) {
                    j++;
                }
                for (int k = j; k < size && start(k) - step < end(i); k++) {
                    groups.join(i, k);
                }
            }
        }
        return groups.leaders();
    }

    /** The groups of cells that are connected through faces, or just this set if there are over {@code most}. */
    public List<Runs> components(int most) {
        int[] leaders = leaders();
        int[] numbers = new int[size];
        int count = 0;
        for (int run = 0; run < size; run++) {
            numbers[run] = leaders[run] == run ? count++ : numbers[leaders[run]];
        }
        if (count <= 1 || count > most) {
            return List.of(this);
        }
        List<Builder> groups = new ArrayList<>();
        for (int run = 0; run < size; run++) {
            if (numbers[run] == groups.size()) {
                groups.add(new Builder());
            }
            groups.get(numbers[run]).add(start(run), end(run));
        }
        return groups.stream().map(Builder::build).toList();
    }

    static int checkLength(long length) {
        if (length > LONGEST_ARRAY) {
            throw new IllegalStateException("the result needs an array of " + length
                    + " numbers, but one holds at most " + LONGEST_ARRAY + ": use fewer voxels");
        }
        return (int) length;
    }
}
