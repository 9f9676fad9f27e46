package dev.estoc.world.solver;

import dev.estoc.internal.Simd;
import java.util.Arrays;

/**
 * The constraints of one kind in a bundle, in off-heap blocks of one a lane. No two in a block, or in blocks that threads
 * are given at the same time, share a dynamic body.
 *
 * <p>A lane's results must not depend on the other lanes of its block, except in the signs of zeros, so that the vector
 * width changes nothing. {@link #store} therefore adds 0 to what it keeps.
 *
 * <p>Only {@link #prepare} applies the impulses that are carried over. In each later substep the solver repeats, body by
 * body, the change of velocity that all constraints gave in the substep before, which is the same as applying their
 * impulses again. A constraint whose directions have changed since applies the difference itself.
 */
public abstract class Constraints<T> {
    /** The most blocks in one call. */
    public static final int CHUNK = 16;

    protected final Bodies bodies;
    protected final Timing timing;

    protected final Seats<T> items = new Seats<>();

    /** For each lane of each block: where its two bodies start in {@link Bodies#rows}. A lane that is not used has 0. */
    protected int[] rowsA = {};

    protected int[] rowsB = {};

    /** The first block of the colours whose constraints have only one dynamic body. */
    protected int firstAgainstStill;

    protected Constraints(Bodies bodies, Timing timing) {
        this.bodies = bodies;
        this.timing = timing;
    }

    /** Makes so many blocks of lanes that are not used. */
    final void resize(int blocks) {
        int lanes = blocks * Simd.LANES;
        if (rowsA.length < lanes) {
            items.places = new int[lanes + lanes / 2];
            rowsB = new int[items.places.length];
            rowsA = new int[items.places.length];
        }
        Arrays.fill(items.places, 0, lanes, -1);
        Arrays.fill(rowsA, 0, lanes, 0);
        Arrays.fill(rowsB, 0, lanes, 0);
    }

    /** Lets go of the constraints. */
    final void release() {
        items.all.clear();
    }

    /** Makes room for so many blocks, whose lanes have been given out. */
    protected abstract void reserve(int blocks);

    /** Fills the blocks from their constraints, and applies the impulses carried over to the bodies' rows. */
    protected abstract void prepare(int from, int to);

    /** Makes one pass over the blocks. Substeps count from 0. */
    protected abstract void solve(int from, int to, Pass pass, int substep);

    /** Writes the impulses back to the constraints. */
    protected abstract void store(int from, int to);
}
