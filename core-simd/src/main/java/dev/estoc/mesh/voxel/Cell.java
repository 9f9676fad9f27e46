package dev.estoc.mesh.voxel;

/**
 * A cell's three indices packed in a long, so that keys order by z, then y, then x, and a neighbour's key is a constant
 * away. In 2D, z is 0.
 */
public final class Cell {
    /** The largest size of an index. It leaves room for neighbours. */
    public static final int LIMIT = 1_000_000;

    private static final int BITS = 21;
    private static final int BIAS = 1 << (BITS - 1);

    private Cell() {}

    public static long key(int x, int y, int z) {
        return (x + BIAS) | (long) (y + BIAS) << BITS | (long) (z + BIAS) << (2 * BITS);
    }

    public static int index(long key, int axis) {
        return ((int) (key >> (BITS * axis)) & (2 * BIAS - 1)) - BIAS;
    }

    /** What a step along an axis adds to a key. */
    public static long step(int axis) {
        return 1L << (BITS * axis);
    }

    /** The key of a cell's corner, whose bit k says whether it is on the far side along axis k. */
    public static long corner(long key, int corner) {
        return key + (corner & 1) + (corner >> 1 & 1) * step(1) + (corner >> 2) * step(2);
    }
}
