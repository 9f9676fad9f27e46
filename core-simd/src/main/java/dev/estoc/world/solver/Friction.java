package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.world.solver.Block.ROW;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.FloatVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/** Kernels for friction and rolling resistance in space. Each takes in what the pass has so far added to the earlier freedoms. */
final class Friction {
    /** Its inverse, times any speed that the solver takes, is a finite float. */
    static final float TINY = 1e-22f;

    private Friction() {}

    /** Opposes tilting, by up to the resistance times the load. */
    static void resistRolling(MemorySegment memory, int from, int blocks, float[] rows) {
        for (int freedom = 0; freedom < 2; freedom++) {
            couple(memory, from, blocks, rows, Block.TILT + freedom, Block.TILT_COUPLING + freedom * ROW, 2 * ROW);
        }
        oppose(memory, from, blocks, rows, Block.TILT, Block.TILT_MASS, Block.ROLLING_RESISTANCE);
    }

    /** Opposes slip within Coulomb's cone, and then twist if the manifolds have any angular impulses. */
    static void rub(MemorySegment memory, int from, int blocks, float[] rows, boolean turns) {
        for (int freedom = 0; freedom < (turns ? 3 : 2); freedom++) {
            couple(
                    memory,
                    from,
                    blocks,
                    rows,
                    Block.SLIP + freedom,
                    Block.COUPLING + freedom * ROW,
                    turns ? 3 * ROW : 0);
        }
        oppose(memory, from, blocks, rows, Block.SLIP, Block.SLIP_MASS, Block.FRICTION);
        if (turns) {
            opposeTwist(memory, from, blocks, rows);
        }
    }

    /** Adds to a freedom's speed what the impulses on the first three have done to it, by couplings a step apart. If only the first has
     * any, the step may be 0. */
    private static void couple(
            MemorySegment memory, int from, int blocks, float[] rows, int freedom, long first, long step) {
        for (int at = 0; at < blocks; at++) {
            long offset = (from + at) * Block.BYTES + first;
            int added = Desk.ADDED + at * LANES;
            int place = Desk.SPEEDS + freedom * STRIDE + at * LANES;
            FloatVector speed = fromArray(FLOATS, rows, added)
                    .fma(fromMemorySegment(FLOATS, memory, offset, NATIVE), fromArray(FLOATS, rows, place));
            speed = fromArray(FLOATS, rows, added + STRIDE)
                    .fma(fromMemorySegment(FLOATS, memory, offset + step, NATIVE), speed);
            fromArray(FLOATS, rows, added + 2 * STRIDE)
                    .fma(fromMemorySegment(FLOATS, memory, offset + 2 * step, NATIVE), speed)
                    .intoArray(rows, place);
        }
    }

    /** Stops two freedoms, or for slip brings them to the slide, with an impulse no longer than a coefficient times the load. */
    private static void oppose(
            MemorySegment memory, int from, int blocks, float[] rows, int freedom, long massAt, long coefficientAt) {
        float slides = freedom == Block.SLIP ? -1 : 0;
        long impulseAt = Block.IMPULSES + freedom * ROW;
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int lane = freedom * STRIDE + at * LANES;
            FloatVector mass = fromMemorySegment(FLOATS, block, massAt, NATIVE).neg();
            FloatVector oldFirst = fromMemorySegment(FLOATS, block, impulseAt, NATIVE);
            FloatVector oldSecond = fromMemorySegment(FLOATS, block, impulseAt + ROW, NATIVE);
            FloatVector first = fromMemorySegment(FLOATS, block, Block.SLIDE, NATIVE)
                    .fma(broadcast(FLOATS, slides), fromArray(FLOATS, rows, Desk.SPEEDS + lane))
                    .fma(mass, oldFirst);
            FloatVector second = fromMemorySegment(FLOATS, block, Block.SLIDE + ROW, NATIVE)
                    .fma(broadcast(FLOATS, slides), fromArray(FLOATS, rows, Desk.SPEEDS + STRIDE + lane))
                    .fma(mass, oldSecond);
            FloatVector limit = fromArray(FLOATS, rows, Desk.LOAD + at * LANES)
                    .mul(fromMemorySegment(FLOATS, block, coefficientAt, NATIVE));
            FloatVector length = first.fma(first, second.mul(second)).sqrt();
            FloatVector scale = broadcast(FLOATS, 1f).blend(limit.div(length), length.compare(GT, limit));
            scale = zero(FLOATS).blend(scale, limit.compare(GT, zero(FLOATS)));
            first = first.mul(scale);
            second = second.mul(scale);
            first.intoMemorySegment(block, impulseAt, NATIVE);
            second.intoMemorySegment(block, impulseAt + ROW, NATIVE);
            first.sub(oldFirst).add(fromArray(FLOATS, rows, Desk.ADDED + lane)).intoArray(rows, Desk.ADDED + lane);
            second.sub(oldSecond)
                    .add(fromArray(FLOATS, rows, Desk.ADDED + STRIDE + lane))
                    .intoArray(rows, Desk.ADDED + STRIDE + lane);
        }
    }

    /** Each point resists twist by its friction at its radius, and rolling resistance adds to that. */
    private static void opposeTwist(MemorySegment memory, int from, int blocks, float[] rows) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int lane = at * LANES;
            FloatVector speed = fromArray(FLOATS, rows, Desk.ADDED + Block.SLIP * STRIDE + lane)
                    .fma(
                            fromMemorySegment(FLOATS, block, Block.SLIP_COUPLING, NATIVE),
                            fromArray(FLOATS, rows, Desk.SPEEDS + Block.TWIST * STRIDE + lane));
            speed = fromArray(FLOATS, rows, Desk.ADDED + (Block.SLIP + 1) * STRIDE + lane)
                    .fma(fromMemorySegment(FLOATS, block, Block.SLIP_COUPLING + ROW, NATIVE), speed);
            FloatVector old = fromMemorySegment(FLOATS, block, Block.IMPULSES + Block.TWIST * ROW, NATIVE);
            FloatVector impulse = old.sub(speed.mul(fromMemorySegment(FLOATS, block, Block.TWIST_MASS, NATIVE)));
            FloatVector limit = fromArray(FLOATS, rows, Desk.LOAD + STRIDE + lane)
                    .fma(
                            fromMemorySegment(FLOATS, block, Block.FRICTION, NATIVE),
                            fromArray(FLOATS, rows, Desk.LOAD + lane)
                                    .mul(fromMemorySegment(FLOATS, block, Block.ROLLING_RESISTANCE, NATIVE)));
            impulse = impulse.blend(limit, impulse.compare(GT, limit));
            impulse = impulse.blend(limit.neg(), limit.neg().compare(GT, impulse));
            impulse.intoMemorySegment(block, Block.IMPULSES + Block.TWIST * ROW, NATIVE);
            impulse.sub(old).intoArray(rows, Desk.ADDED + Block.TWIST * STRIDE + lane);
        }
    }
}
