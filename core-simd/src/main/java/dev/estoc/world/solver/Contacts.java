package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.world.solver.Gathered.STRIDE;

import dev.estoc.world.state.ManifoldState;
import dev.estoc.internal.Memory;
import java.lang.foreign.MemorySegment;

/** The contacts of a bundle. Each pass is a chain of short kernels, and a subclass has those that depend on the dimension. */
abstract class Contacts extends Constraints<ManifoldState> {
    /**
     * A substep is at most this share of a contact's period. Stiffer contacts forget too little of their impulses, and a
     * tall pile then shakes for ever.
     */
    private static final double MOST_CYCLES = 2.0 / 15;

    /** A contact with one dynamic body has no such pile behind it, and carries the whole load. */
    private static final double STIFFER_AGAINST_STILL = 2;

    /** Enough for a box that lands flat to rebound without turning. */
    private static final int BOUNCE_ROUNDS = 8;

    /** In a block's traits: the most points of any lane; whether any has rolling resistance; or restitution. */
    static final int POINT_COUNT = 7;

    static final int ROLLS = 8;
    static final int BOUNCES = 16;

    private MemorySegment memory = MemorySegment.NULL;
    private byte[] traits = {};

    /** Any thread may set it. */
    private boolean bounces;

    Contacts(Bodies bodies, Timing timing) {
        super(bodies, timing);
    }

    /** Copies six numbers of the bodies' rows, or those of them that the plane has, from number {@code first} on. */
    abstract void gather(Gathered gathered, int from, int to, int first);

    abstract void scatter(Gathered gathered, int from, int to);

    /** Turns the gathered motions from number {@code first} on, with the angular ones scaled, into rows of freedoms. */
    abstract void relate(MemorySegment memory, int from, int blocks, Desk desk, int first, float angularScale, int target);

    /** Applies the added impulses to the gathered velocities. */
    abstract void apply(MemorySegment memory, int from, int blocks, Desk desk);

    /** Solves friction, after the points and within the load that they bear. */
    abstract void rub(MemorySegment memory, int from, int blocks, float[] rows);

    abstract boolean has(int freedom);

    final boolean bounces() {
        return bounces;
    }

    @Override
    protected final void reserve(int blocks) {
        bounces = false;
        if (traits.length < blocks) {
            int capacity = blocks + blocks / 2;
            memory = Memory.allocate(null, capacity * Block.BYTES);
            traits = new byte[capacity];
        }
    }

    @Override
    protected final void prepare(int from, int to) {
        Desk desk = Desk.local();
        int blocks = to - from;
        Prefetch.manifolds(items, from * LANES, to * LANES);
        for (int block = from; block < to; block++) {
            traits[block] = Packing.pack(this, block, memory, block - from, desk);
        }
        int all = traits(from, to);
        if ((all & BOUNCES) != 0) {
            bounces = true;
        }
        // What an impulse does is found by applying one to bodies at rest, so the masses agree with the passes.
        boolean turns = (all & ~BOUNCES) > 1;
        for (int freedom = 0; freedom < Block.FREEDOMS; freedom++) {
            int response = Desk.RESPONSES + freedom * Block.FREEDOMS * STRIDE;
            boolean linear = freedom == Block.APART || freedom == Block.SLIP || freedom == Block.SLIP + 1;
            boolean needed = has(freedom) && (linear || turns);
            if (!needed || timing.dimensions == 2) {
                Desk.fill(desk.rows, response, Block.FREEDOMS, blocks, 0);
            }
            if (needed) {
                Desk.fill(desk.rows, Desk.ADDED, Block.FREEDOMS, blocks, 0);
                Desk.fill(desk.rows, Desk.ADDED + freedom * STRIDE, 1, blocks, 1);
                Desk.fill(desk.gathered.lanes, Gathered.A, 6, blocks, 0);
                Desk.fill(desk.gathered.lanes, Gathered.B, 6, blocks, 0);
                apply(memory, from, blocks, desk);
                relate(memory, from, blocks, desk, Bodies.VELOCITY, 1, response);
            }
        }
        for (int point = 0; point < pointCount(from); point++) {
            Weighing.point(memory, from, blocksWith(point, from, to), desk.rows, point);
        }
        Weighing.friction(memory, from, blocks, desk.rows, (all & ROLLS) != 0);
        for (int freedom = 0; freedom < Block.FREEDOMS; freedom++) {
            int row = freedom * STRIDE;
            System.arraycopy(desk.rows, Desk.CARRIED + row, desk.rows, Desk.ADDED + row, blocks * LANES);
        }
        gather(desk.gathered, from, to, Bodies.VELOCITY);
        apply(memory, from, blocks, desk);
        scatter(desk.gathered, from, to);
    }

    @Override
    protected final void solve(int from, int to, Pass pass, int substep) {
        boolean bouncy = (traits(from, to) & BOUNCES) != 0;
        if (pass != Pass.BOUNCE || (bouncy && Bouncing.aim(this, memory, from, to))) {
            sweep(from, to, pass);
        }
        // Storing right after a chunk's last pass finds its blocks still in the cache.
        if (bouncy ? pass == Pass.BOUNCE : pass == Pass.RELAX && substep == timing.substeps - 1) {
            store(from, to);
        }
    }

    private void sweep(int from, int to, Pass pass) {
        Desk desk = Desk.local();
        int blocks = to - from;
        if (pass == Pass.RELAX) {
            measureGaps(from, to, desk);
        }
        gather(desk.gathered, from, to, Bodies.VELOCITY);
        relate(memory, from, blocks, desk, Bodies.VELOCITY, 1, Desk.SPEEDS);
        Desk.fill(desk.rows, Desk.ADDED, Block.FREEDOMS, blocks, 0);
        switch (pass) {
            case PUSH -> push(from, to, desk.rows);
            case RELAX -> relax(from, to, desk.rows);
            case BOUNCE -> bounce(from, to, desk.rows);
        }
        apply(memory, from, blocks, desk);
        scatter(desk.gathered, from, to);
    }

    @Override
    protected final void store(int from, int to) {
        Desk desk = Desk.local();
        Prefetch.manifolds(items, from * LANES, to * LANES);
        for (int block = from; block < to; block++) {
            Packing.unpack(this, block, memory, desk);
        }
    }

    /** To first order in the motion, which also keeps a rolling shape's points where it touches. */
    private void measureGaps(int from, int to, Desk desk) {
        gather(desk.gathered, from, to, Bodies.SHIFT);
        relate(memory, from, to - from, desk, Bodies.SHIFT, 2, Desk.SPEEDS);
        for (int point = 0; point < pointCount(from); point++) {
            Points.measure(memory, from, blocksWith(point, from, to), desk.rows, point);
        }
    }

    private void push(int from, int to, float[] rows) {
        double h = timing.h;
        double angle = 2 * Math.PI * Math.min(timing.contactHertz * h, MOST_CYCLES) * (from >= firstAgainstStill ? STIFFER_AGAINST_STILL : 1);
        double damped = 2 * timing.contactDampingRatio + angle;
        double share = angle * damped / (1 + angle * damped);
        double most = timing.pushSpeed * timing.lengthUnit;
        solvePoints(from, to, rows, (float) share, (float) (share * angle / damped / h), (float) most);
    }

    private void relax(int from, int to, float[] rows) {
        solvePoints(from, to, rows, 1, 0, 0);
        Desk.fill(rows, Desk.LOAD, 2, to - from, 0);
        for (int point = 0; point < pointCount(from); point++) {
            Points.sum(memory, from, blocksWith(point, from, to), rows, point);
        }
        if ((traits(from, to) & ROLLS) != 0) {
            Friction.resistRolling(memory, from, to - from, rows);
        }
        rub(memory, from, to - from, rows);
    }

    private void bounce(int from, int to, float[] rows) {
        for (int round = 0; round < BOUNCE_ROUNDS; round++) {
            solvePoints(from, to, rows, 1, (float) (1 / timing.h), Float.MAX_VALUE);
        }
        Bouncing.settle(this, memory, from, to);
    }

    private void solvePoints(int from, int to, float[] rows, float share, float rate, float most) {
        for (int point = 0; point < pointCount(from); point++) {
            Points.solve(memory, from, blocksWith(point, from, to), rows, point, (float) (1 / timing.h), share, rate, most);
        }
    }

    /** How many of the blocks have a point. They are the first, since a colour has its manifolds in order of falling size. */
    private int blocksWith(int point, int from, int to) {
        int end = to;
        while (pointCount(end - 1) <= point) {
            end--;
        }
        return end - from;
    }

    final int pointCount(int block) {
        return traits[block] & POINT_COUNT;
    }

    private int traits(int from, int to) {
        int all = 0;
        for (int block = from; block < to; block++) {
            all |= traits[block];
        }
        return all;
    }
}
