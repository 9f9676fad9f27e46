package dev.estoc.world.solver;

import dev.estoc.internal.Simd;
import java.util.Arrays;

/**
 * Lays constraints out in blocks, by colours within which no two share a dynamic body. Each takes the first colour that is
 * free at both its ends, so its colour depends only on the earlier constraints of its own island. Those with one dynamic
 * body have colours of their own, which come last, so that a pile is not pressed through the floor.
 */
final class Colouring<T> {
    private static final int SORTS = 4;

    /** The keys of one colour between dynamic bodies, and of the colour with the same number against others. */
    private static final int KEYS = 2 * SORTS;

    final Constraints<T> constraints;

    /** The first block of each colour in use, and the end of the last. */
    int[] starts = new int[16];

    int colours;

    /** For each row: the first 64 colours that it has, the next one above those, and the next against a still body. */
    private long[] taken = {};

    private int[] nextColours = {};

    /** For each constraint: its rows and its key. */
    private int[] entries = {};

    private int size;
    private int placed;

    /** For each key: how many have it, and later the next lane for it. */
    private int[] lanes = new int[KEYS * Long.SIZE];

    private int keyLimit;

    Colouring(Constraints<T> constraints) {
        this.constraints = constraints;
    }

    void reset(int rows, int count) {
        if (taken.length < rows) {
            taken = new long[rows + rows / 2];
            nextColours = new int[2 * taken.length];
        }
        if (entries.length < 3 * count) {
            entries = new int[3 * (count + count / 2)];
        }
        if (count > 0) {
            Arrays.fill(taken, 0, rows, 0);
            Arrays.fill(nextColours, 0, 2 * rows, 0);
        }
        Arrays.fill(lanes, 0, keyLimit, 0);
        keyLimit = 0;
        size = 0;
        placed = 0;
    }

    void add(int rowA, int rowB, int sort) {
        int key = SORTS - 1 - sort;
        if (Math.min(rowA, rowB) < constraints.bodies.firstDynamic) {
            key += SORTS + KEYS * nextColours[2 * Math.max(rowA, rowB) + 1]++;
        } else {
            int colour = Long.numberOfTrailingZeros(~(taken[rowA] | taken[rowB]));
            if (colour < Long.SIZE) {
                taken[rowA] |= 1L << colour;
                taken[rowB] |= 1L << colour;
            } else {
                int beyond = Math.max(nextColours[2 * rowA], nextColours[2 * rowB]);
                nextColours[2 * rowA] = nextColours[2 * rowB] = beyond + 1;
                colour += beyond;
            }
            key += KEYS * colour;
        }
        if (key >= keyLimit) {
            keyLimit = (key / KEYS + 1) * KEYS;
            lanes = keyLimit > lanes.length ? Arrays.copyOf(lanes, 2 * keyLimit) : lanes;
        }
        lanes[key]++;
        entries[3 * size] = rowA;
        entries[3 * size + 1] = rowB;
        entries[3 * size + 2] = key;
        size++;
    }

    /** After every constraint has been added: sizes the blocks. They are then {@link #place}d in the same order. */
    void layOut() {
        colours = 0;
        layOut(0);
        constraints.firstAgainstStill = starts[colours];
        layOut(SORTS);
        constraints.resize(starts[colours]);
    }

    private void layOut(int firstKey) {
        for (int colourKey = firstKey; colourKey < keyLimit; colourKey += KEYS) {
            int first = starts[colours] * Simd.LANES;
            int lane = first;
            for (int key = colourKey; key < colourKey + SORTS; key++) {
                int count = lanes[key];
                // Sort 0 shares no block with the others, since single points take fewer rounds than manifolds.
                lane = key == colourKey + SORTS - 1 ? Math.ceilDiv(lane, Simd.LANES) * Simd.LANES : lane;
                lanes[key] = lane;
                lane += count;
            }
            if (lane > first) {
                starts = ++colours == starts.length ? Arrays.copyOf(starts, 2 * colours) : starts;
                starts[colours] = Math.ceilDiv(lane, Simd.LANES);
            }
        }
    }

    void place(Links<T> links) {
        constraints.items.all.addRun(links.items, 0, links.size());
        for (int link = 0; link < links.size(); link++, placed++) {
            int lane = lanes[entries[3 * placed + 2]]++;
            constraints.items.places[lane] = placed;
            constraints.rowsA[lane] = entries[3 * placed] * Bodies.ROW_FLOATS;
            constraints.rowsB[lane] = entries[3 * placed + 1] * Bodies.ROW_FLOATS;
        }
    }
}
