package dev.estoc.shape.composite;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Voxels grouped in cubes of 64, each a bit of a long: bit x + 4 y + 16 z, counted within the brick. A hash table finds a
 * brick from its place.
 */
final class Bricks {
    static final int SIDE = 4;

    // A brick is a record of longs.
    /** The voxels that are there. */
    private static final int FILLED = 0;
    /** Six longs: the voxels that have no neighbour on each side. */
    private static final int EXPOSED = 1;
    /** Three longs: the brick's place, in bricks. */
    private static final int PLACE = 7;
    /** Where its voxels' parts start in {@link #members}, in the order of their bits. */
    private static final int FIRST = 10;

    private static final int RECORD = 11;

    /** For each axis, the bits of the first layer of voxels across it. */
    private static final long[] LAYER = {0x1111_1111_1111_1111L, 0x000f_000f_000f_000fL, 0xffffL};

    private final MemorySegment records;

    /** A brick's number plus one, or 0, in each slot. */
    private final MemorySegment table;

    private final MemorySegment members;

    /** Takes the block's copies of what a {@link Builder} made. */
    Bricks(MemorySegment records, MemorySegment table, MemorySegment members) {
        this.records = records;
        this.table = table;
        this.members = members;
    }

    /** The bits of one of the four layers across an axis. */
    static long layer(int axis, int index) {
        return LAYER[axis] << (index << (2 * axis));
    }

    /** A bit's place along an axis. */
    static int offset(int bit, int axis) {
        return bit >> (2 * axis) & 3;
    }

    static int bit(int x, int y, int z) {
        return (x & 3) | (y & 3) << 2 | (z & 3) << 4;
    }

    int count() {
        return (int) (records.byteSize() / (RECORD * Long.BYTES));
    }

    long filled(int brick) {
        return get(brick, FILLED);
    }

    long exposed(int brick, int side) {
        return get(brick, EXPOSED + side);
    }

    /** The index, along an axis, of a brick's first voxel. */
    long corner(int brick, int axis) {
        return SIDE * get(brick, PLACE + axis);
    }

    /** The part of a voxel that is there. */
    int part(int brick, int bit) {
        return members.getAtIndex(
                JAVA_INT_UNALIGNED, get(brick, FIRST) + Long.bitCount(filled(brick) & ((1L << bit) - 1)));
    }

    /** The brick that holds the voxel with these indices, or -1. */
    int find(long x, long y, long z) {
        int mask = (int) (table.byteSize() / Integer.BYTES) - 1;
        for (int slot = hash(x >> 2, y >> 2, z >> 2); ; slot++) {
            int brick = table.getAtIndex(JAVA_INT_UNALIGNED, slot & mask) - 1;
            if (brick < 0
                    || (get(brick, PLACE) == x >> 2
                            && get(brick, PLACE + 1) == y >> 2
                            && get(brick, PLACE + 2) == z >> 2)) {
                return brick;
            }
        }
    }

    private long get(int brick, int field) {
        return records.getAtIndex(JAVA_LONG_UNALIGNED, (long) brick * RECORD + field);
    }

    private static int hash(long x, long y, long z) {
        long odd = 0x9e37_79b9_7f4a_7c15L;
        long mixed = ((x * odd + y) * odd + z) * odd;
        return (int) (((mixed ^ mixed >>> 32) * odd) >>> 32);
    }

    /** Groups voxels on the heap. A voxel that is given twice keeps its first part. */
    static final class Builder {
        long[] records = new long[RECORD];
        int[] table = new int[2];
        int[] members;
        int count;

        Builder(int[] indices) {
            int[] bricks = new int[indices.length / 3];
            for (int part = 0; part < bricks.length; part++) {
                bricks[part] = add(indices[3 * part] >> 2, indices[3 * part + 1] >> 2, indices[3 * part + 2] >> 2);
                records[RECORD * bricks[part] + FILLED] |= 1L << bitOf(indices, part);
            }
            records = Arrays.copyOf(records, RECORD * count);
            int voxels = 0;
            for (int at = 0; at < records.length; at += RECORD) {
                records[at + FIRST] = voxels;
                voxels += Long.bitCount(records[at + FILLED]);
                for (int side = 0; side < 6; side++) {
                    records[at + EXPOSED + side] = records[at + FILLED] & ~covered(at, side);
                }
            }
            members = new int[voxels];
            for (int part = bricks.length - 1; part >= 0; part--) {
                int at = RECORD * bricks[part];
                members[
                        (int) records[at + FIRST]
                                + Long.bitCount(records[at + FILLED] & ((1L << bitOf(indices, part)) - 1))] = part;
            }
        }

        boolean hasSurface(int brick) {
            return IntStream.range(0, 6).anyMatch(side -> records[RECORD * brick + EXPOSED + side] != 0);
        }

        /** The index along an axis of the first plane that bounds a brick's voxels, or of the last. */
        long bound(int brick, int axis, boolean last) {
            int index = last ? SIDE - 1 : 0;
            while ((records[RECORD * brick + FILLED] & layer(axis, index)) == 0) {
                index += last ? -1 : 1;
            }
            return SIDE * records[RECORD * brick + PLACE + axis] + index + (last ? 1 : 0);
        }

        private static int bitOf(int[] indices, int part) {
            return bit(indices[3 * part], indices[3 * part + 1], indices[3 * part + 2]);
        }

        /** The bits whose neighbours on a side are there. */
        private long covered(int at, int side) {
            int axis = side / 2;
            int way = 2 * (side & 1) - 1;
            int other = table[
                            slot(
                                    records[at + PLACE] + (axis == 0 ? way : 0),
                                    records[at + PLACE + 1] + (axis == 1 ? way : 0),
                                    records[at + PLACE + 2] + (axis == 2 ? way : 0))]
                    - 1;
            long own = records[at + FILLED];
            long beyond = other < 0 ? 0 : records[RECORD * other + FILLED];
            int step = 1 << (2 * axis);
            return way > 0
                    ? (own & ~layer(axis, 0)) >>> step | (beyond & layer(axis, 0)) << (3 * step)
                    : (own & ~layer(axis, 3)) << step | (beyond & layer(axis, 3)) >>> (3 * step);
        }

        private int add(long x, long y, long z) {
            int slot = slot(x, y, z);
            if (table[slot] > 0) {
                return table[slot] - 1;
            }
            if (records.length == RECORD * count) {
                records = Arrays.copyOf(records, 2 * records.length);
            }
            records[RECORD * count + PLACE] = x;
            records[RECORD * count + PLACE + 1] = y;
            records[RECORD * count + PLACE + 2] = z;
            table[slot] = ++count;
            if (2 * count > table.length) {
                table = new int[2 * table.length];
                for (int brick = 0, at = PLACE; brick < count; at += RECORD) {
                    table[slot(records[at], records[at + 1], records[at + 2])] = ++brick;
                }
            }
            return count - 1;
        }

        /** The slot that holds a brick, or the free one that would. */
        private int slot(long x, long y, long z) {
            for (int slot = hash(x, y, z); ; slot++) {
                int at = RECORD * (table[slot & (table.length - 1)] - 1) + PLACE;
                if (at < 0 || (records[at] == x && records[at + 1] == y && records[at + 2] == z)) {
                    return slot & (table.length - 1);
                }
            }
        }
    }
}
