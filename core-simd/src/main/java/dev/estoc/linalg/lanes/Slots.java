package dev.estoc.linalg.lanes;

/**
 * Where things lie in a sheet. A strip holds one number for each of {@link #MATRICES} matrices, so that a vector loaded
 * from it has one matrix a lane. A slot is the strips of a 6x6 matrix, of which a smaller one uses the top left.
 */
public final class Slots {
    public static final int MAX_SIZE = 6;

    /** How many matrices are worked on together: few enough to stay in the first-level cache. */
    static final int MATRICES = 64;

    /** From a strip to that of the next column. The padding keeps strips from sharing cache sets. */
    static final int ACROSS = MATRICES + 8;

    /** From a strip to that of the next row. */
    static final int DOWN = MAX_SIZE * ACROSS;

    private static final int SLOT = MAX_SIZE * DOWN;

    static final int A = 0;
    static final int B = SLOT;
    static final int C = 2 * SLOT;
    static final int D = 3 * SLOT;
    static final int E = 4 * SLOT;

    /** Zero for a matrix that has an answer, and NaN for one that has none. */
    static final int STATUS = 5 * SLOT;

    /** The first of the strips that an operation may use as it likes. */
    static final int SPARE = STATUS + ACROSS;

    static final int LENGTH = 2 * Integer.highestOneBit(6 * SLOT);

    private Slots() {}

    static int entry(int slot, int row, int column) {
        return slot + row * DOWN + column * ACROSS;
    }
}
