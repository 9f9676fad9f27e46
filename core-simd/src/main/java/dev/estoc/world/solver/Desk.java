package dev.estoc.world.solver;

import static dev.estoc.world.solver.Gathered.STRIDE;

import dev.estoc.internal.Simd;
import jdk.incubator.vector.FloatVector;

/** One thread's scratch space for a chunk of contacts. */
final class Desk {
    /** Where rows of {@link #rows} start: the freedoms' speeds as the pass found them, and the impulses that it has added. */
    static final int SPEEDS = 0;

    static final int ADDED = SPEEDS + Block.FREEDOMS * STRIDE;

    /** Speeds or impulses in world space: linear, then angular. */
    static final int WORLD = ADDED + Block.FREEDOMS * STRIDE;

    /** The sum of the points' impulses, and that of each times its radius. */
    static final int LOAD = WORLD + 6 * STRIDE;

    /** The impulses carried over from the last step. */
    static final int CARRIED = LOAD + 2 * STRIDE;

    /** The speeds that a unit impulse on each freedom gives: six rows each. */
    static final int RESPONSES = CARRIED + Block.FREEDOMS * STRIDE;

    private static final ThreadLocal<Desk> OWN = ThreadLocal.withInitial(Desk::new);

    final float[] rows = new float[RESPONSES + Block.FREEDOMS * Block.FREEDOMS * STRIDE];

    /** One block on its way in or out. */
    final float[] block = new float[Block.place(Block.COUPLING)];

    final Gathered gathered = Gathered.local();

    private Desk() {}

    static Desk local() {
        return OWN.get();
    }

    /** Sets so many rows to a value, in the lanes of so many blocks. */
    static void fill(float[] rows, int first, int count, int blocks, float value) {
        FloatVector values = FloatVector.broadcast(Simd.FLOATS, value);
        for (int row = first; row < first + count * STRIDE; row += STRIDE) {
            for (int lane = 0; lane < blocks * Simd.LANES; lane += Simd.LANES) {
                values.intoArray(rows, row + lane);
            }
        }
    }
}
