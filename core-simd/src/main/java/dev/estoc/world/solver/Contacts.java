package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.LANES;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Simd;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.Settings;
import java.lang.foreign.MemorySegment;

/** The contacts of a bundle: the order of each pass. A subclass has the blocks and the kernels of one dimension. */
abstract class Contacts extends Constraints<ManifoldState> {
    /**
     * The first rows of a point in either dimension: its gap at the start of the step, and now; the impulse that changes its
     * speed by 1; its impulse in a substep; and the sum of those.
     */
    static final long FIRST_GAP = 0;

    static final long GAP = Simd.ROW;
    static final long MASS = 2L * Simd.ROW;
    static final long IMPULSE = 3L * Simd.ROW;
    static final long TOTAL = 4L * Simd.ROW;

    /** In a block's traits: the most points of any lane; whether any has rolling resistance; or restitution. */
    static final int POINT_COUNT = 7;

    static final int ROLLS = 8;
    static final int BOUNCES = 16;

    /**
     * A point is left out if its bodies answer an impulse at it by less than this share of what the heavier would if free.
     * Locked axes then forbid the motion, and parting the bodies along the others would fling them.
     */
    private static final float LEAST_RESPONSE = 1e-3f;

    /** The weight in a manifold's centre of a point that is far from touching. */
    private static final float LEAST_WEIGHT = 1e-4f;

    /**
     * A substep is at most this share of a contact's period. Stiffer contacts forget too little of their impulses, and a
     * tall pile then shakes for ever.
     */
    private static final double MOST_CYCLES = 0.15;

    /** A contact with one dynamic body has no such pile behind it, and carries the whole load. */
    private static final double STIFFER_AGAINST_STILL = 2;

    /** Enough for a box that lands flat to rebound without turning. */
    private static final int BOUNCE_ROUNDS = 4;

    MemorySegment memory = MemorySegment.NULL;

    private final long blockBytes;
    private byte[] traits = {};

    /** Any thread may set it. */
    private boolean bounces;

    Contacts(Bodies bodies, Timing timing, long blockBytes) {
        super(bodies, timing);
        this.blockBytes = blockBytes;
    }

    /** Where a point of a block starts. */
    abstract long offset(int block, int point);

    /** Fills the blocks, and applies the impulses carried over. Their traits are known. */
    abstract void fill(int from, int to, Desk desk);

    /** Gives the manifolds of a block their impulses. */
    abstract void unpack(int block, Desk desk);

    /** Takes the bodies' velocities, and if asked first sets the gaps from how far they have moved. */
    abstract void open(int from, int to, Desk desk, boolean measure);

    /**
     * Solves one point of each lane. One with a gap may close it within a substep and no more. One without is a spring, which
     * keeps a share of its rigid impulse, and pushes out at a rate times its depth, up to a speed.
     */
    abstract void solvePoint(int from, int to, Desk desk, int point, float share, float rate, float most);

    /** Adds the points' impulses to their totals, and solves friction within the load that they bear. */
    abstract void rub(int from, int to, Desk desk);

    /** Gives the bodies their new velocities. */
    abstract void close(int from, int to, Desk desk);

    /** The least response of a point whose bodies have these sums of inverse masses. */
    static float leastResponse(float first, float second) {
        return LEAST_RESPONSE * (first == 0 || (second != 0 && second < first) ? second : first) + Float.MIN_NORMAL;
    }

    /** Friction acts at the centre of a manifold's points, of which one counts for less the further it is from touching. */
    static float weight(float speculativeDistances) {
        return speculativeDistances <= 0
                ? 1
                : speculativeDistances < 1 - LEAST_WEIGHT
                        ? 1 - speculativeDistances
                        : LEAST_WEIGHT / speculativeDistances;
    }

    /** The speculative distances in a unit of length. */
    final float fade() {
        return (float) (1 / (Settings.SPECULATIVE_DISTANCE * timing.lengthUnit));
    }

    final boolean bounces() {
        return bounces;
    }

    @Override
    protected final void reserve(int blocks) {
        bounces = false;
        if (traits.length < blocks) {
            int capacity = blocks + blocks / 2;
            // A lane's slice of the last block is as long as a block.
            memory = Memory.allocate(null, capacity * blockBytes + Simd.ROW);
            traits = new byte[capacity];
        }
    }

    @Override
    protected final void prepare(int from, int to) {
        Prefetch.manifolds(items, from * LANES, to * LANES);
        for (int block = from; block < to; block++) {
            int all = 0;
            for (int lane = block * LANES; lane < (block + 1) * LANES; lane++) {
                ManifoldState manifold = items.get(lane);
                if (manifold != null) {
                    all |= (all == 0 ? manifold.count : 0)
                            | (manifold.rollingResistance > 0 ? ROLLS : 0)
                            | (manifold.restitution > 0 ? BOUNCES : 0);
                }
            }
            traits[block] = (byte) all;
            if ((all & BOUNCES) != 0) {
                bounces = true;
            }
        }
        fill(from, to, Desk.local());
    }

    @Override
    protected final void solve(int from, int to, Pass pass, int substep) {
        boolean bouncy = (traits(from, to) & BOUNCES) != 0;
        if (pass != Pass.BOUNCE || (bouncy && Bouncing.aim(this, from, to))) {
            Desk desk = Desk.local();
            open(from, to, desk, pass == Pass.RELAX);
            switch (pass) {
                case PUSH -> push(from, to, desk);
                case RELAX -> relax(from, to, desk);
                case BOUNCE -> bounce(from, to, desk);
            }
            close(from, to, desk);
        }
        // Storing right after a chunk's last pass finds its blocks still in the cache.
        if (bouncy ? pass == Pass.BOUNCE : pass == Pass.RELAX && substep == timing.substeps - 1) {
            store(from, to);
        }
    }

    @Override
    protected final void store(int from, int to) {
        Desk desk = Desk.local();
        Prefetch.manifolds(items, from * LANES, to * LANES);
        for (int block = from; block < to; block++) {
            unpack(block, desk);
        }
    }

    private void push(int from, int to, Desk desk) {
        double cycles = Math.min(timing.contactHertz * timing.h, MOST_CYCLES);
        double angle = 2 * Math.PI * cycles * (from >= firstAgainstStill ? STIFFER_AGAINST_STILL : 1);
        double damped = 2 * timing.contactDampingRatio + angle;
        double share = angle * damped / (1 + angle * damped);
        double most = timing.pushSpeed * timing.lengthUnit;
        solvePoints(from, to, desk, (float) share, (float) (share * angle / damped / timing.h), (float) most);
    }

    private void relax(int from, int to, Desk desk) {
        solvePoints(from, to, desk, 1, 0, 0);
        rub(from, to, desk);
    }

    private void bounce(int from, int to, Desk desk) {
        for (int round = 0; round < BOUNCE_ROUNDS; round++) {
            solvePoints(from, to, desk, 1, (float) (1 / timing.h), Float.MAX_VALUE);
        }
        Bouncing.settle(this, from, to);
    }

    private void solvePoints(int from, int to, Desk desk, float share, float rate, float most) {
        for (int point = 0; point < pointCount(from); point++) {
            solvePoint(from, endWith(point, to), desk, point, share, rate, most);
        }
        // After one round, the first point has borne so much more that a box landing flat would turn and skid.
        for (int point = 0; pointCount(from) > 1 && point < pointCount(from); point++) {
            solvePoint(from, endWith(Math.max(point, 1), to), desk, point, share, rate, most);
        }
    }

    /** The end of a chunk's blocks that have a point. They are the first, since a colour has its largest manifolds first. */
    final int endWith(int point, int to) {
        int end = to;
        while (pointCount(end - 1) <= point) {
            end--;
        }
        return end;
    }

    final int pointCount(int block) {
        return traits[block] & POINT_COUNT;
    }

    final int traits(int from, int to) {
        int all = 0;
        for (int block = from; block < to; block++) {
            all |= traits[block];
        }
        return all;
    }
}
