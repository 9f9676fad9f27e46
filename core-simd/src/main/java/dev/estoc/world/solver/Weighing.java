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

/** Kernels that turn the responses to unit impulses into the masses and couplings of blocks. */
final class Weighing {
    /** From the response to an impulse on one freedom to that on the next. */
    private static final int COLUMN = Block.FREEDOMS * STRIDE;

    private Weighing() {}

    static void point(MemorySegment memory, int from, int blocks, float[] rows, int point) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice(Block.offset(from + at, point), Block.POINT_BYTES);
            int k = Desk.RESPONSES + at * LANES;
            FloatVector lever = fromMemorySegment(FLOATS, own, Block.LEVERS, NATIVE);
            FloatVector second = fromMemorySegment(FLOATS, own, Block.LEVERS + ROW, NATIVE);
            FloatVector apart = second.fma(
                    fromArray(FLOATS, rows, k + 2 * COLUMN),
                    lever.fma(fromArray(FLOATS, rows, k + COLUMN), fromArray(FLOATS, rows, k)));
            FloatVector tilt = second.fma(
                    fromArray(FLOATS, rows, k + 2 * COLUMN + STRIDE),
                    lever.fma(fromArray(FLOATS, rows, k + COLUMN + STRIDE), fromArray(FLOATS, rows, k + STRIDE)));
            FloatVector secondTilt = second.fma(
                    fromArray(FLOATS, rows, k + 2 * COLUMN + 2 * STRIDE),
                    lever.fma(
                            fromArray(FLOATS, rows, k + COLUMN + 2 * STRIDE), fromArray(FLOATS, rows, k + 2 * STRIDE)));
            apart.intoMemorySegment(own, Block.RESPONSE, NATIVE);
            tilt.intoMemorySegment(own, Block.RESPONSE + ROW, NATIVE);
            secondTilt.intoMemorySegment(own, Block.RESPONSE + 2 * ROW, NATIVE);
            FloatVector response = second.fma(secondTilt, lever.fma(tilt, apart));
            FloatVector least = fromMemorySegment(FLOATS, own, Contacts.MASS, NATIVE);
            FloatVector none = zero(FLOATS);
            FloatVector mass = none.blend(broadcast(FLOATS, 1f).div(response), response.compare(GT, least));
            none.blend(mass, least.compare(GT, none)).intoMemorySegment(own, Contacts.MASS, NATIVE);
        }
    }

    static void friction(MemorySegment memory, int from, int blocks, float[] rows, boolean turns, boolean rolls) {
        int slips = Desk.RESPONSES + Block.SLIP * (COLUMN + STRIDE);
        int twist = Desk.RESPONSES + Block.TWIST * (COLUMN + STRIDE);
        for (int freedom = 0; freedom < (turns ? 3 : 1); freedom++) {
            int column = Desk.RESPONSES + freedom * COLUMN;
            copy(
                    rows,
                    column + Block.SLIP * STRIDE,
                    STRIDE,
                    3,
                    memory,
                    from,
                    blocks,
                    Block.COUPLING + 3L * freedom * ROW);
            if (rolls) {
                copy(
                        rows,
                        column + Block.TILT * STRIDE,
                        STRIDE,
                        2,
                        memory,
                        from,
                        blocks,
                        Block.TILT_COUPLING + 2L * freedom * ROW);
            }
        }
        invert(rows, slips, true, memory, from, blocks, Block.SLIP_MASS);
        if (turns) {
            copy(rows, slips + 2 * STRIDE, COLUMN, 2, memory, from, blocks, Block.SLIP_COUPLING);
            invert(rows, twist, false, memory, from, blocks, Block.TWIST_MASS);
        }
        if (rolls) {
            invert(rows, Desk.RESPONSES + Block.TILT * (COLUMN + STRIDE), true, memory, from, blocks, Block.TILT_MASS);
        }
    }

    private static void copy(
            float[] rows, int first, int step, int count, MemorySegment memory, int from, int blocks, long offset) {
        for (int row = 0; row < count; row++) {
            for (int at = 0; at < blocks; at++) {
                fromArray(FLOATS, rows, first + row * step + at * LANES)
                        .intoMemorySegment(memory, (from + at) * Block.BYTES + offset + row * ROW, NATIVE);
            }
        }
    }

    /**
     * One mass for one freedom, or for two: the inverse of their largest response in any direction. With a single mass, an
     * impulse that is cut to its limit settles exactly against the motion.
     */
    private static void invert(
            float[] rows, int first, boolean two, MemorySegment memory, int from, int blocks, long offset) {
        int last = two ? first + COLUMN + STRIDE : first;
        int across = two ? first + STRIDE : first;
        for (int at = 0; at < blocks; at++) {
            FloatVector one = fromArray(FLOATS, rows, first + at * LANES);
            FloatVector other = fromArray(FLOATS, rows, last + at * LANES);
            FloatVector mixed = fromArray(FLOATS, rows, across + at * LANES).mul(broadcast(FLOATS, two ? 2f : 0f));
            FloatVector spread = one.sub(other);
            FloatVector response = spread.fma(spread, mixed.mul(mixed))
                    .sqrt()
                    .add(one.add(other))
                    .mul(broadcast(FLOATS, 0.5f));
            zero(FLOATS)
                    .blend(broadcast(FLOATS, 1f).div(response), response.compare(GT, broadcast(FLOATS, Friction.TINY)))
                    .intoMemorySegment(memory, (from + at) * Block.BYTES + offset, NATIVE);
        }
    }
}
