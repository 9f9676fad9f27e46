package dev.estoc.world.solver;

import java.util.Arrays;
import dev.estoc.internal.Simd;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** For each lane of each block: the constraint, or null in a lane that is not used. */
    protected final List<@Nullable T> items = new ArrayList<>();

    /** For each lane of each block: where its two bodies start in {@link Bodies#rows}. A lane that is not used has 0. */
    protected int[] rowsA = {};

    protected int[] rowsB = {};

    /** The first block of the colours whose constraints have only one dynamic body. */
    protected int firstAgainstStill;

    private int lanes;

    protected Constraints(Bodies bodies, Timing timing) {
        this.bodies = bodies;
        this.timing = timing;
    }

    /** Makes so many blocks of lanes that are not used. */
    final void resize(int blocks) {
        lanes = blocks * Simd.LANES;
        while (items.size() < lanes) {
            items.add(null);
        }
        if (rowsA.length < lanes) {
            rowsB = new int[lanes + lanes / 2];
            rowsA = new int[rowsB.length];
        }
        Arrays.fill(rowsA, 0, lanes, 0);
        Arrays.fill(rowsB, 0, lanes, 0);
    }

    /** Lets go of the constraints. */
    final void release() {
        for (int lane = 0; lane < lanes; lane++) {
            items.set(lane, null);
        }
        lanes = 0;
    }

    /** Makes room for so many blocks, whose lanes have been given out. */
    protected abstract void reserve(int blocks);

    /** Fills the blocks from their constraints, and applies the impulses carried over to the bodies' rows. */
    protected abstract void prepare(int from, int to);

    /** @param substep counted from 0 */
    protected abstract void solve(int from, int to, Pass pass, int substep);

    /** Writes the impulses back to the constraints. */
    protected abstract void store(int from, int to);
}
