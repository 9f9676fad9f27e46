package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.world.joint.AxisBlock.AXIS_BYTES;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.REACH;
import static dev.estoc.world.joint.JointBlock.SIDE;

import dev.estoc.internal.Memory;
import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Constraints;
import dev.estoc.world.solver.Gathered;
import dev.estoc.world.solver.Pass;
import dev.estoc.world.solver.Prefetch;
import dev.estoc.world.solver.Timing;
import dev.estoc.world.state.JointState;
import java.lang.foreign.MemorySegment;

/**
 * The joints of a bundle. Their directions are found once a substep, before the bodies move, and serve both of its passes.
 *
 * <p>A block may mix any joints. It runs the kernels that any of them needs, and each kernel leaves the other lanes as
 * they are, so what a joint does never depends on its neighbours.
 */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
public final class JointConstraints extends Constraints<JointState> {
    /** The part of a joint's error that a substep closes. */
    private static final float CLOSING = 0.35f;

    /**
     * The part of its impulse that a joint keeps while it closes an error. Giving up the rest makes it a stiff, damped spring
     * of CLOSING * FIRMNESS / (1 - FIRMNESS) times its mass over the substep squared. Long chains gain energy from about 6.
     */
    private static final float FIRMNESS = 0.9f;

    private MemorySegment blocks = MemorySegment.NULL;

    /** Allocated once a joint needs it. */
    private volatile MemorySegment rows = MemorySegment.NULL;

    private long[] needs = {};

    public JointConstraints(Bodies bodies, Timing timing) {
        super(bodies, timing);
    }

    /** From 0 to 3. Within a colour, joints of one sort are put in blocks together, in order of falling sort. */
    public static int sortOf(JointState joint) {
        JointAxes axes = joint.axes;
        if ((axes.locked & JointAxes.TRAVELS) != JointAxes.TRAVELS) {
            return 3;
        }
        return axes.locked != JointAxes.TRAVELS ? 2 : (axes.limited | axes.driven) != 0 ? 1 : 0;
    }

    @Override
    protected void reserve(int count) {
        if (count > needs.length) {
            needs = new long[count + count / 2];
            blocks = Memory.allocate(null, needs.length * BYTES);
            rows = MemorySegment.NULL;
        }
    }

    private synchronized void reserveRows() {
        if (rows.byteSize() == 0) {
            rows = Memory.allocate(null, needs.length * AXIS_BYTES);
        }
    }

    @Override
    protected void prepare(int from, int to) {
        Draft draft = Run.local().draft;
        Prefetch.joints(items, from * LANES, to * LANES, true);
        for (int block = from; block < to; block++) {
            load(block, draft);
        }
        Run run = begin(from, to);
        while (advance(run, to)) {
            if ((run.needs & Needs.PIN) != 0) {
                Pins.start(run, timing.dimensions == 2);
            }
            if (Needs.axes(run.needs) != 0) {
                AxisSolver.start(run, (float) timing.h);
            }
        }
        finish(run, from, to);
    }

    private void load(int block, Draft draft) {
        long any = 0;
        long at = block * BYTES;
        for (int lane = 0; lane < LANES; lane++) {
            JointState joint = items.get(block * LANES + lane);
            if (joint == null) {
                draft.clear(lane);
            } else {
                any |= draft.fill(
                        lane, joint, bodies, rowsA[block * LANES + lane], rowsB[block * LANES + lane], timing);
            }
        }
        needs[block] = any;
        draft.copyTo(blocks, at);
        if (Needs.axes(any) != 0) {
            if (rows.byteSize() == 0) {
                reserveRows();
            }
            MemorySegment rows = this.rows;
            long shared = block * AXIS_BYTES;
            for (int lane = 0; lane < LANES; lane++) {
                JointState joint = Lane.isPin(blocks, at + lane * Float.BYTES) ? null : items.get(block * LANES + lane);
                Lane.loadAxes(joint, rows, shared + lane * Float.BYTES, any, timing);
            }
        }
    }

    @Override
    protected void solve(int from, int to, Pass pass, int substep) {
        if (pass == Pass.BOUNCE) {
            return;
        }
        Run run = begin(from, to);
        boolean pushing = pass == Pass.PUSH;
        boolean moved = pushing && substep > 0;
        boolean last = !pushing && substep == timing.substeps - 1;
        if (moved) {
            gatherPoses(run.gathered, rowsA, from, to, Gathered.A);
            gatherPoses(run.gathered, rowsB, from, to, Gathered.B);
        }
        float closing = pushing ? (float) (CLOSING / timing.h) : 0;
        float firmness = pushing ? FIRMNESS : 1;
        while (advance(run, to)) {
            if (moved) {
                Anchors.follow(run);
            }
            if ((run.needs & Needs.PIN) != 0) {
                if (moved) {
                    Pins.follow(run, timing.dimensions == 2);
                }
                Pins.solve(run, closing, firmness);
            }
            if (Needs.axes(run.needs) != 0) {
                if (moved) {
                    AxisSolver.follow(run, (float) timing.h);
                }
                AxisSolver.solve(run, closing, firmness);
            }
            if (last || (!pushing && (run.needs & Needs.BREAKABLE) != 0)) {
                storeLoads(run, last);
            }
        }
        finish(run, from, to);
    }

    @Override
    protected void store(int from, int to) {
        Run run = Run.local().begin(blocks, rows, from);
        while (advance(run, to)) {
            if (Needs.axes(run.needs) != 0) {
                AxisBasis.leave(run);
                storeAxes(run);
            }
        }
        run.release();
    }

    /**
     * Sets each joint's force and torque, but for one that is breaking, which keeps those that broke it. After the last pass
     * it also adds to the tension of the joint's bodies.
     */
    private void storeLoads(Run run, boolean last) {
        if (Needs.axes(run.needs) != 0) {
            AxisSolver.sumWrench(run, 1);
        }
        double perSubstep = 1 / timing.h;
        Prefetch.joints(items, run.from * LANES, run.to * LANES, false);
        for (int block = run.from; block < run.to; block++) {
            for (int lane = 0; lane < LANES; lane++) {
                JointState joint = items.get(block * LANES + lane);
                if (joint != null && !joint.breaking) {
                    long at = block * BYTES + lane * Float.BYTES;
                    Lane.storeLoad(joint, run, at, block * AXIS_BYTES + lane * Float.BYTES, perSubstep);
                    joint.breaking = (run.needs & Needs.BREAKABLE) != 0 && joint.isOverloaded();
                    if (joint.axisForces != null && Lane.isPin(blocks, at)) {
                        joint.axisForces = null;
                    }
                    if (last) {
                        float force = (float) Math.sqrt(joint.squaredForce());
                        float torque = (float) Math.sqrt(joint.squaredTorque());
                        addTension(rowsA[block * LANES + lane], force, torque, at);
                        addTension(rowsB[block * LANES + lane], force, torque, at + SIDE);
                    }
                }
            }
        }
    }

    private void addTension(int row, float force, float torque, long at) {
        if (row >= bodies.firstDynamic * Bodies.ROW_FLOATS) {
            bodies.rows[row + Bodies.TENSION] += force * Lane.get(blocks, at + REACH) + torque * Tension.TORQUE_WEIGHT;
        }
    }

    private void storeAxes(Run run) {
        for (int block = run.from; block < run.to; block++) {
            for (int lane = 0; lane < LANES; lane++) {
                JointState joint = items.get(block * LANES + lane);
                if (joint != null && !Lane.isPin(blocks, block * BYTES + lane * Float.BYTES)) {
                    Lane.storeAxes(joint, run.rows, block * AXIS_BYTES + lane * Float.BYTES, timing);
                    if (joint.axes.running) {
                        // However slowly a motor turns its body, that must not fall asleep.
                        (joint.bodyB.isDynamic() ? joint.bodyB : joint.bodyA).restTime = 0;
                    }
                }
            }
        }
    }

    /** Gathers the velocities. */
    private Run begin(int from, int to) {
        Run run = Run.local().begin(blocks, rows, from);
        run.gathered.gatherSix(bodies, rowsA, from, to, Gathered.A, Bodies.VELOCITY);
        run.gathered.gatherSix(bodies, rowsB, from, to, Gathered.B, Bodies.VELOCITY);
        return run;
    }

    private void gatherPoses(Gathered gathered, int[] rowsOfLanes, int from, int to, int side) {
        gathered.gatherSix(bodies, rowsOfLanes, from, to, side, Bodies.SHIFT);
        gathered.gatherOne(bodies, rowsOfLanes, from, to, side, Bodies.TURN + 3);
    }

    /** Moves on to the next blocks that have the same needs, if there are any before the end. */
    private boolean advance(Run run, int end) {
        run.from = run.to;
        if (run.from == end) {
            return false;
        }
        run.needs = needs[run.from];
        do {
            run.to++;
        } while (run.to < end && needs[run.to] == run.needs);
        return true;
    }

    private void finish(Run run, int from, int to) {
        run.gathered.scatter(bodies, rowsA, from, to, Gathered.A);
        run.gathered.scatter(bodies, rowsB, from, to, Gathered.B);
        run.release();
    }
}
