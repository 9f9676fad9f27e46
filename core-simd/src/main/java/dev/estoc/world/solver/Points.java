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
import jdk.incubator.vector.VectorMask;

/** Kernels on one point of each lane, for the first blocks of a chunk. */
final class Points {
    private Points() {}

    /** Sets the gaps, from how far the freedoms have moved since the step began. */
    static void measure(MemorySegment memory, int from, int blocks, float[] rows, int point) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice(Block.offset(from + at, point), Block.POINT_BYTES);
            int moved = Desk.SPEEDS + at * LANES;
            FloatVector tilted = fromMemorySegment(FLOATS, own, Block.LEVERS, NATIVE)
                    .fma(fromArray(FLOATS, rows, moved + STRIDE), fromArray(FLOATS, rows, moved));
            fromMemorySegment(FLOATS, own, Block.LEVERS + ROW, NATIVE)
                    .fma(fromArray(FLOATS, rows, moved + 2 * STRIDE), tilted)
                    .add(fromMemorySegment(FLOATS, own, Contacts.FIRST_GAP, NATIVE))
                    .intoMemorySegment(own, Contacts.GAP, NATIVE);
        }
    }

    /** As {@link Contacts#solvePoint}. */
    static void solve(
            MemorySegment memory,
            int from,
            int blocks,
            float[] rows,
            int point,
            float inverseH,
            float share,
            float rate,
            float most) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice(Block.offset(from + at, point), Block.POINT_BYTES);
            int lane = at * LANES;
            FloatVector lever = fromMemorySegment(FLOATS, own, Block.LEVERS, NATIVE);
            FloatVector second = fromMemorySegment(FLOATS, own, Block.LEVERS + ROW, NATIVE);
            FloatVector speed = second.fma(
                    fromArray(FLOATS, rows, Desk.SPEEDS + 2 * STRIDE + lane),
                    lever.fma(
                            fromArray(FLOATS, rows, Desk.SPEEDS + STRIDE + lane),
                            fromArray(FLOATS, rows, Desk.SPEEDS + lane)));
            FloatVector apart = fromArray(FLOATS, rows, Desk.ADDED + lane);
            FloatVector tilt = fromArray(FLOATS, rows, Desk.ADDED + STRIDE + lane);
            FloatVector secondTilt = fromArray(FLOATS, rows, Desk.ADDED + 2 * STRIDE + lane);
            speed = apart.fma(fromMemorySegment(FLOATS, own, Block.RESPONSE, NATIVE), speed)
                    .add(tilt.fma(
                            fromMemorySegment(FLOATS, own, Block.RESPONSE + ROW, NATIVE),
                            secondTilt.mul(fromMemorySegment(FLOATS, own, Block.RESPONSE + 2 * ROW, NATIVE))));

            FloatVector gap = fromMemorySegment(FLOATS, own, Contacts.GAP, NATIVE);
            VectorMask<Float> open = gap.compare(GT, zero(FLOATS));
            FloatVector wanted = gap.mul(broadcast(FLOATS, -rate).blend(broadcast(FLOATS, -inverseH), open));
            FloatVector limit = broadcast(FLOATS, most);
            wanted = wanted.blend(limit, wanted.compare(GT, limit));
            FloatVector mass = fromMemorySegment(FLOATS, own, Contacts.MASS, NATIVE);
            FloatVector old = fromMemorySegment(FLOATS, own, Contacts.IMPULSE, NATIVE);
            // A negative float has negative bits, and the integer maximum is one instruction.
            FloatVector impulse = old.sub(mass.mul(speed))
                    .fma(broadcast(FLOATS, share).blend(broadcast(FLOATS, 1f), open), mass.mul(wanted))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            impulse.intoMemorySegment(own, Contacts.IMPULSE, NATIVE);
            FloatVector added = impulse.sub(old);
            apart.add(added).intoArray(rows, Desk.ADDED + lane);
            added.fma(lever, tilt).intoArray(rows, Desk.ADDED + STRIDE + lane);
            added.fma(second, secondTilt).intoArray(rows, Desk.ADDED + 2 * STRIDE + lane);
        }
    }

    /** Adds the impulses to the load on their manifolds, and to their totals for the step. */
    static void sum(MemorySegment memory, int from, int blocks, float[] rows, int point) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice(Block.offset(from + at, point), Block.POINT_BYTES);
            int load = Desk.LOAD + at * LANES;
            FloatVector impulse = fromMemorySegment(FLOATS, own, Contacts.IMPULSE, NATIVE);
            impulse.add(fromMemorySegment(FLOATS, own, Contacts.TOTAL, NATIVE))
                    .intoMemorySegment(own, Contacts.TOTAL, NATIVE);
            impulse.add(fromArray(FLOATS, rows, load)).intoArray(rows, load);
            impulse.fma(fromMemorySegment(FLOATS, own, Block.RADIUS, NATIVE), fromArray(FLOATS, rows, load + STRIDE))
                    .intoArray(rows, load + STRIDE);
        }
    }
}
