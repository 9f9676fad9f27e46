package dev.estoc.world.solver;

import jdk.incubator.vector.FloatVector;
import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.world.solver.Block.ROW;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.zero;

import java.lang.foreign.MemorySegment;

/** Contacts in the plane, which have one tilt and one slip. */
final class PlanarContacts extends Contacts {
    /** From a gathered body's first number to its spin about z. */
    private static final int SPIN = 5 * STRIDE;

    PlanarContacts(Bodies bodies, Timing timing) {
        super(bodies, timing);
    }

    @Override
    boolean has(int freedom) {
        return freedom == Block.APART || freedom == Block.TILT || freedom == Block.SLIP;
    }

    @Override
    void gather(Gathered gathered, int from, int to, int first) {
        gathered.gatherFlat(bodies, rowsA, from, to, Gathered.A, first);
        gathered.gatherFlat(bodies, rowsB, from, to, Gathered.B, first);
    }

    @Override
    void scatter(Gathered gathered, int from, int to) {
        gathered.scatterFlat(bodies, rowsA, from, to, Gathered.A);
        gathered.scatterFlat(bodies, rowsB, from, to, Gathered.B);
    }

    @Override
    void rub(MemorySegment memory, int from, int blocks, float[] rows) {
        Friction.rubInPlane(memory, from, blocks, rows);
    }

    @Override
    void relate(MemorySegment memory, int from, int blocks, Desk desk, int first, float angularScale, int target) {
        float[] lanes = desk.gathered.lanes;
        float[] rows = desk.rows;
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int a = Gathered.A + first * STRIDE + at * LANES;
            int b = Gathered.B + first * STRIDE + at * LANES;
            int out = target + at * LANES;
            FloatVector spinA = fromArray(FLOATS, lanes, a + SPIN).mul(broadcast(FLOATS, angularScale));
            FloatVector spinB = fromArray(FLOATS, lanes, b + SPIN).mul(broadcast(FLOATS, angularScale));
            FloatVector x = spinA.fma(fromMemorySegment(FLOATS, block, Block.SIDE_A + ROW, NATIVE), fromArray(FLOATS, lanes, b))
                    .sub(spinB.fma(fromMemorySegment(FLOATS, block, Block.SIDE_B + ROW, NATIVE), fromArray(FLOATS, lanes, a)));
            FloatVector y = spinB.fma(fromMemorySegment(FLOATS, block, Block.SIDE_B, NATIVE), fromArray(FLOATS, lanes, b + STRIDE))
                    .sub(spinA.fma(fromMemorySegment(FLOATS, block, Block.SIDE_A, NATIVE), fromArray(FLOATS, lanes, a + STRIDE)));
            FloatVector normalX = fromMemorySegment(FLOATS, block, Block.NORMAL, NATIVE);
            FloatVector normalY = fromMemorySegment(FLOATS, block, Block.NORMAL + ROW, NATIVE);
            x.fma(normalX, y.mul(normalY)).intoArray(rows, out);
            spinB.sub(spinA).intoArray(rows, out + Block.TILT * STRIDE);
            zero(FLOATS).intoArray(rows, out + (Block.TILT + 1) * STRIDE);
            y.mul(normalX).sub(x.mul(normalY)).intoArray(rows, out + Block.SLIP * STRIDE);
        }
    }

    @Override
    void apply(MemorySegment memory, int from, int blocks, Desk desk) {
        push(memory, from, blocks, desk.rows, Block.SIDE_A, desk.gathered.lanes, Gathered.A);
        push(memory, from, blocks, desk.rows, Block.SIDE_B, desk.gathered.lanes, Gathered.B);
    }

    private static void push(MemorySegment memory, int from, int blocks, float[] rows, long sideAt, float[] lanes, int side) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            MemorySegment own = memory.asSlice((from + at) * Block.BYTES + sideAt, Block.SIDE_BYTES);
            int in = Desk.ADDED + at * LANES;
            int out = side + at * LANES;
            FloatVector apart = fromArray(FLOATS, rows, in);
            FloatVector slip = fromArray(FLOATS, rows, in + Block.SLIP * STRIDE);
            FloatVector normalX = fromMemorySegment(FLOATS, block, Block.NORMAL, NATIVE);
            FloatVector normalY = fromMemorySegment(FLOATS, block, Block.NORMAL + ROW, NATIVE);
            FloatVector x = apart.mul(normalX).sub(slip.mul(normalY));
            FloatVector y = apart.fma(normalY, slip.mul(normalX));
            FloatVector about = fromMemorySegment(FLOATS, own, Block.ARM, NATIVE)
                    .fma(y, fromArray(FLOATS, rows, in + Block.TILT * STRIDE))
                    .sub(fromMemorySegment(FLOATS, own, Block.ARM + ROW, NATIVE).mul(x));
            about.fma(fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + 5 * ROW, NATIVE), fromArray(FLOATS, lanes, out + SPIN))
                    .intoArray(lanes, out + SPIN);
            x.fma(fromMemorySegment(FLOATS, own, Block.INVERSE_MASS, NATIVE), fromArray(FLOATS, lanes, out)).intoArray(lanes, out);
            y.fma(fromMemorySegment(FLOATS, own, Block.INVERSE_MASS + ROW, NATIVE), fromArray(FLOATS, lanes, out + STRIDE))
                    .intoArray(lanes, out + STRIDE);
        }
    }
}
