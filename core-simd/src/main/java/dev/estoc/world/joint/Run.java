package dev.estoc.world.joint;

import static dev.estoc.world.solver.Gathered.STRIDE;

import dev.estoc.world.solver.Gathered;
import java.lang.foreign.MemorySegment;

/** Neighbouring blocks whose joints need the same kernels, with the memory that those work on. Each thread has its own. */
final class Run {
    private static final ThreadLocal<Run> OWN = ThreadLocal.withInitial(Run::new);

    /** Places in {@link #spare}, for side A: a vector; another, or a symmetric matrix; and the step to side B. */
    static final int SWEPT = 0;

    static final int MOVED = 3 * STRIDE;
    static final int MATRIX = 3 * STRIDE;
    static final int SPARE_SIDE = 9 * STRIDE;

    final Gathered gathered = Gathered.local();

    /** What one kernel leaves for the next, by lane as in {@link Gathered#lanes}. */
    final float[] spare = new float[2 * SPARE_SIDE];

    final Draft draft = new Draft();

    /** The {@link JointBlock} and the {@link AxisBlock} of every block. */
    MemorySegment blocks = MemorySegment.NULL;

    MemorySegment rows = MemorySegment.NULL;

    int from;
    int to;

    /** The first of the blocks whose bodies are gathered. */
    int first;

    /** What any of its joints needs: see {@link Needs}. */
    long needs;

    private Run() {}

    static Run local() {
        return OWN.get();
    }

    /** Starts before some blocks, with none in the run yet. */
    Run begin(MemorySegment blocks, MemorySegment rows, int first) {
        this.blocks = blocks;
        this.rows = rows;
        this.first = first;
        to = first;
        return this;
    }

    /** Lets go of the memory, so that a thread keeps none of a world's alive. */
    void release() {
        blocks = MemorySegment.NULL;
        rows = MemorySegment.NULL;
    }
}
