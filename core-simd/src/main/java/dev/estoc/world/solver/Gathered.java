package dev.estoc.world.solver;

import dev.estoc.internal.Simd;

/**
 * Copies of the bodies of a chunk of blocks, turned so that a vector holds one number of each lane's body. It is one
 * thread's scratch space. Number {@code n} of a row, for side A of lane {@code i} counted from the chunk's start, is at
 * {@code A + n * STRIDE + i} in {@link #lanes}.
 */
public final class Gathered {
    /** A little more than a chunk's lanes, so that the numbers of one lane fall in different sets of the cache. */
    public static final int STRIDE = Constraints.CHUNK * Simd.LANES + 16;

    /** The velocities, the shift and the turn. */
    private static final int NUMBERS = Bodies.TURN + 4;

    public static final int A = 0;
    public static final int B = NUMBERS * STRIDE;

    private static final ThreadLocal<Gathered> OWN = ThreadLocal.withInitial(Gathered::new);

    public final float[] lanes = new float[2 * NUMBERS * STRIDE];

    private Gathered() {}

    public static Gathered local() {
        return OWN.get();
    }

    /** Copies six numbers of each row, from number {@code first} on, for the lanes of some blocks. */
    public void gatherSix(Bodies bodies, int[] rowsOfLanes, int from, int to, int side, int first) {
        float[] rows = bodies.rows;
        float[] lanes = this.lanes;
        int shift = side + first * STRIDE - from * Simd.LANES;
        for (int lane = from * Simd.LANES; lane < to * Simd.LANES; lane++) {
            int row = rowsOfLanes[lane] + first;
            int at = lane + shift;
            lanes[at + 5 * STRIDE] = rows[row + 5];
            lanes[at] = rows[row];
            lanes[at + STRIDE] = rows[row + 1];
            lanes[at + 2 * STRIDE] = rows[row + 2];
            lanes[at + 3 * STRIDE] = rows[row + 3];
            lanes[at + 4 * STRIDE] = rows[row + 4];
        }
    }

    /** Copies the three of those that the plane has, the first two and the last, for both sides. */
    void gatherFlat(Bodies bodies, int[] rowsA, int[] rowsB, int from, int to, int first) {
        float[] rows = bodies.rows;
        float[] lanes = this.lanes;
        int shift = first * STRIDE - from * Simd.LANES;
        for (int lane = from * Simd.LANES; lane < to * Simd.LANES; lane++) {
            int a = rowsA[lane] + first;
            int b = rowsB[lane] + first;
            int at = lane + shift;
            lanes[at + B + 5 * STRIDE] = rows[b + 5];
            lanes[at + B] = rows[b];
            lanes[at + B + STRIDE] = rows[b + 1];
            lanes[at + A + 5 * STRIDE] = rows[a + 5];
            lanes[at + A] = rows[a];
            lanes[at + A + STRIDE] = rows[a + 1];
        }
    }

    void scatterFlat(Bodies bodies, int[] rowsA, int[] rowsB, int from, int to) {
        float[] rows = bodies.rows;
        float[] lanes = this.lanes;
        int firstDynamic = bodies.firstDynamic * Bodies.ROW_FLOATS;
        int shift = -from * Simd.LANES;
        for (int lane = from * Simd.LANES; lane < to * Simd.LANES; lane++) {
            int at = lane + shift;
            scatterFlat(
                    rows, rowsA[lane], firstDynamic, lanes[at + A], lanes[at + A + STRIDE], lanes[at + A + 5 * STRIDE]);
            scatterFlat(
                    rows, rowsB[lane], firstDynamic, lanes[at + B], lanes[at + B + STRIDE], lanes[at + B + 5 * STRIDE]);
        }
    }

    private static void scatterFlat(float[] rows, int row, int firstDynamic, float x, float y, float spin) {
        if (row >= firstDynamic) {
            rows[row + 5] = spin;
            rows[row] = x;
            rows[row + 1] = y;
        }
    }

    /** Copies one number of each row. */
    public void gatherOne(Bodies bodies, int[] rowsOfLanes, int from, int to, int side, int number) {
        float[] rows = bodies.rows;
        float[] lanes = this.lanes;
        int shift = side + number * STRIDE - from * Simd.LANES;
        for (int lane = from * Simd.LANES; lane < to * Simd.LANES; lane++) {
            lanes[lane + shift] = rows[rowsOfLanes[lane] + number];
        }
    }

    /** Copies the six velocities of dynamic bodies back. */
    public void scatter(Bodies bodies, int[] rowsOfLanes, int from, int to, int side) {
        float[] rows = bodies.rows;
        float[] lanes = this.lanes;
        int firstDynamic = bodies.firstDynamic * Bodies.ROW_FLOATS;
        int shift = side - from * Simd.LANES;
        for (int lane = from * Simd.LANES; lane < to * Simd.LANES; lane++) {
            int row = rowsOfLanes[lane];
            int at = lane + shift;
            if (row >= firstDynamic) {
                rows[row + 5] = lanes[at + 5 * STRIDE];
                rows[row] = lanes[at];
                rows[row + 1] = lanes[at + STRIDE];
                rows[row + 2] = lanes[at + 2 * STRIDE];
                rows[row + 3] = lanes[at + 3 * STRIDE];
                rows[row + 4] = lanes[at + 4 * STRIDE];
            }
        }
    }
}
