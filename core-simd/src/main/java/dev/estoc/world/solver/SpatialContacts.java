package dev.estoc.world.solver;

import static dev.estoc.world.solver.Gathered.STRIDE;

/** Contacts in space, laid out as {@link Block} says. Each pass is a chain of short kernels joined by the desk's rows. */
final class SpatialContacts extends Contacts {
    SpatialContacts(Bodies bodies, Timing timing) {
        super(bodies, timing, Block.BYTES);
    }

    @Override
    long offset(int block, int point) {
        return Block.offset(block, point);
    }

    @Override
    void fill(int from, int to, Desk desk) {
        int blocks = to - from;
        for (int block = from; block < to; block++) {
            Packing.pack(this, block, block - from, desk);
        }
        // What an impulse does is found by applying one to bodies at rest, so the masses agree with the passes.
        boolean turns = turns(from, to);
        for (int freedom = 0; freedom < Block.FREEDOMS; freedom++) {
            int response = Desk.RESPONSES + freedom * Block.FREEDOMS * STRIDE;
            if (turns || freedom == Block.APART || freedom == Block.SLIP || freedom == Block.SLIP + 1) {
                Desk.fill(desk.rows, Desk.ADDED, Block.FREEDOMS, blocks, 0);
                Desk.fill(desk.rows, Desk.ADDED + freedom * STRIDE, 1, blocks, 1);
                Desk.fill(desk.gathered.lanes, Gathered.A, 6, blocks, 0);
                Desk.fill(desk.gathered.lanes, Gathered.B, 6, blocks, 0);
                Freedoms.apply(memory, from, blocks, desk, Desk.ADDED);
                Freedoms.relate(memory, from, blocks, desk, Bodies.VELOCITY, 1, response);
            } else {
                Desk.fill(desk.rows, response, Block.FREEDOMS, blocks, 0);
            }
        }
        for (int point = 0; point < pointCount(from); point++) {
            Weighing.point(memory, from, endWith(point, to) - from, desk.rows, point);
        }
        Weighing.friction(memory, from, blocks, desk.rows, turns, (traits(from, to) & ROLLS) != 0);
        gather(from, to, desk, Bodies.VELOCITY);
        apply(from, to, desk, Desk.CARRIED);
    }

    @Override
    void unpack(int block, Desk desk) {
        Packing.unpack(this, block, desk);
    }

    @Override
    void open(int from, int to, Desk desk, boolean measure) {
        if (measure) {
            // To first order in the motion, which also keeps a rolling shape's points where it touches.
            gather(from, to, desk, Bodies.SHIFT);
            Freedoms.relate(memory, from, to - from, desk, Bodies.SHIFT, 2, Desk.SPEEDS);
            for (int point = 0; point < pointCount(from); point++) {
                Points.measure(memory, from, endWith(point, to) - from, desk.rows, point);
            }
        }
        gather(from, to, desk, Bodies.VELOCITY);
        Freedoms.relate(memory, from, to - from, desk, Bodies.VELOCITY, 1, Desk.SPEEDS);
        Desk.fill(desk.rows, Desk.ADDED, Block.FREEDOMS, to - from, 0);
    }

    @Override
    void solvePoint(int from, int to, Desk desk, int point, float share, float rate, float most) {
        Points.solve(memory, from, to - from, desk.rows, point, (float) (1 / timing.h), share, rate, most);
    }

    @Override
    void rub(int from, int to, Desk desk) {
        Desk.fill(desk.rows, Desk.LOAD, 2, to - from, 0);
        for (int point = 0; point < pointCount(from); point++) {
            Points.sum(memory, from, endWith(point, to) - from, desk.rows, point);
        }
        if ((traits(from, to) & ROLLS) != 0) {
            Friction.resistRolling(memory, from, to - from, desk.rows);
        }
        Friction.rub(memory, from, to - from, desk.rows, turns(from, to));
    }

    @Override
    void close(int from, int to, Desk desk) {
        apply(from, to, desk, Desk.ADDED);
    }

    /** Whether any lane has an angular impulse of its own, as a single point without rolling resistance has not. */
    private boolean turns(int from, int to) {
        return (traits(from, to) & ~BOUNCES) > 1;
    }

    private void gather(int from, int to, Desk desk, int first) {
        desk.gathered.gatherSix(bodies, rowsA, from, to, Gathered.A, first);
        desk.gathered.gatherSix(bodies, rowsB, from, to, Gathered.B, first);
    }

    private void apply(int from, int to, Desk desk, int impulses) {
        Freedoms.apply(memory, from, to - from, desk, impulses);
        desk.gathered.scatter(bodies, rowsA, from, to, Gathered.A);
        desk.gathered.scatter(bodies, rowsB, from, to, Gathered.B);
    }
}
