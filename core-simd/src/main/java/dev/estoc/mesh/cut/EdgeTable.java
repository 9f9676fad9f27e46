package dev.estoc.mesh.cut;

import dev.estoc.mesh.polygon.Ints;

/** Numbers directed pairs of vertices in order of first appearance. */
final class EdgeTable {
    private final Ints ends;

    /** An open hash table of each pair's number plus one. */
    private final int[] slots;

    /** Makes room for at most this many pairs. */
    EdgeTable(int room) {
        ends = new Ints(room);
        slots = new int[4 * Integer.highestOneBit(room + 1)];
    }

    int count() {
        return ends.size() / 2;
    }

    int from(int number) {
        return ends.get(2 * number);
    }

    int to(int number) {
        return ends.get(2 * number + 1);
    }

    int number(int from, int to) {
        long hash = ((long) from << Integer.SIZE | to) * 0x9E37_79B9_7F4A_7C15L;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (from(slots[slot] - 1) == from && to(slots[slot] - 1) == to) {
                return slots[slot] - 1;
            }
        }
        ends.add(from, to);
        slots[slot] = count();
        return count() - 1;
    }
}
