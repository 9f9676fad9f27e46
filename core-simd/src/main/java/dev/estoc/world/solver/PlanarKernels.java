package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static dev.estoc.world.solver.PlanarBlock.ROW;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.FloatVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** The kernels of contacts in the plane. They change the gathered velocities in place. */
final class PlanarKernels {
    /** Where each side's motion is among the gathered numbers. */
    private static final int AX = Gathered.A;

    private static final int AY = AX + STRIDE;
    private static final int SPIN_A = AX + 5 * STRIDE;
    private static final int BX = Gathered.B;
    private static final int BY = BX + STRIDE;
    private static final int SPIN_B = BX + 5 * STRIDE;

    private PlanarKernels() {}

    /** Sets the gaps, to first order in the motion. The gathered turn is half the angle. */
    static void measure(MemorySegment memory, int from, int blocks, float[] lanes, int point) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * PlanarBlock.BYTES, PlanarBlock.POINTS);
            MemorySegment own = memory.asSlice(PlanarBlock.offset(from + at, point), PlanarBlock.POINT_BYTES);
            int lane = Bodies.SHIFT * STRIDE + at * LANES;
            FloatVector turned = fromArray(FLOATS, lanes, SPIN_B + lane)
                    .mul(fromMemorySegment(FLOATS, own, PlanarBlock.LEVERS + ROW, NATIVE))
                    .sub(fromArray(FLOATS, lanes, SPIN_A + lane)
                            .mul(fromMemorySegment(FLOATS, own, PlanarBlock.LEVERS, NATIVE)));
            FloatVector moved = fromArray(FLOATS, lanes, AX + lane)
                    .neg()
                    .add(fromArray(FLOATS, lanes, BX + lane))
                    .fma(fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL, NATIVE), turned.add(turned));
            fromArray(FLOATS, lanes, BY + lane)
                    .sub(fromArray(FLOATS, lanes, AY + lane))
                    .fma(fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL + ROW, NATIVE), moved)
                    .add(fromMemorySegment(FLOATS, own, Contacts.FIRST_GAP, NATIVE))
                    .intoMemorySegment(own, Contacts.GAP, NATIVE);
        }
    }

    /** As {@link Contacts#solvePoint}. */
    static void solve(
            MemorySegment memory,
            int from,
            int blocks,
            float[] lanes,
            int point,
            float inverseH,
            float share,
            float rate,
            float most) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * PlanarBlock.BYTES, PlanarBlock.POINTS);
            MemorySegment own = memory.asSlice(PlanarBlock.offset(from + at, point), PlanarBlock.POINT_BYTES);
            int lane = at * LANES;
            FloatVector gap = fromMemorySegment(FLOATS, own, Contacts.GAP, NATIVE);
            VectorMask<Float> open = gap.compare(GT, zero(FLOATS));
            FloatVector wanted = gap.mul(broadcast(FLOATS, -rate).blend(broadcast(FLOATS, -inverseH), open));
            wanted = wanted.blend(broadcast(FLOATS, most), wanted.compare(GT, broadcast(FLOATS, most)));
            FloatVector kept = broadcast(FLOATS, share).blend(broadcast(FLOATS, 1f), open);

            FloatVector spinB = fromArray(FLOATS, lanes, SPIN_B + lane);
            FloatVector ax = fromArray(FLOATS, lanes, AX + lane);
            FloatVector ay = fromArray(FLOATS, lanes, AY + lane);
            FloatVector spinA = fromArray(FLOATS, lanes, SPIN_A + lane);
            FloatVector bx = fromArray(FLOATS, lanes, BX + lane);
            FloatVector by = fromArray(FLOATS, lanes, BY + lane);
            FloatVector x = fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL + ROW, NATIVE);
            FloatVector leverA = fromMemorySegment(FLOATS, own, PlanarBlock.LEVERS, NATIVE);
            FloatVector leverB = fromMemorySegment(FLOATS, own, PlanarBlock.LEVERS + ROW, NATIVE);
            FloatVector closing =
                    ax.sub(bx).fma(x, spinA.mul(leverA)).sub(by.sub(ay).fma(y, spinB.mul(leverB)));
            FloatVector mass = fromMemorySegment(FLOATS, own, Contacts.MASS, NATIVE);
            FloatVector old = fromMemorySegment(FLOATS, own, Contacts.IMPULSE, NATIVE);
            FloatVector impulse = mass.fma(closing, old)
                    .fma(kept, mass.mul(wanted))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            impulse.intoMemorySegment(own, Contacts.IMPULSE, NATIVE);

            FloatVector added = impulse.sub(old);
            x = x.mul(added);
            y = y.mul(added);
            x.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A, NATIVE), ax)
                    .intoArray(lanes, AX + lane);
            y.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A + ROW, NATIVE), ay)
                    .intoArray(lanes, AY + lane);
            leverA.mul(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A + 2 * ROW, NATIVE))
                    .fma(added, spinA)
                    .intoArray(lanes, SPIN_A + lane);
            x.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B, NATIVE), bx)
                    .intoArray(lanes, BX + lane);
            y.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B + ROW, NATIVE), by)
                    .intoArray(lanes, BY + lane);
            leverB.mul(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B + 2 * ROW, NATIVE))
                    .fma(added, spinB)
                    .intoArray(lanes, SPIN_B + lane);
        }
    }

    /** Adds the impulses to the load on their manifolds, and to their totals for the step. */
    static void sum(MemorySegment memory, int from, int blocks, float[] rows, int point) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice(PlanarBlock.offset(from + at, point), PlanarBlock.POINT_BYTES);
            FloatVector impulse = fromMemorySegment(FLOATS, own, Contacts.IMPULSE, NATIVE);
            impulse.add(fromMemorySegment(FLOATS, own, Contacts.TOTAL, NATIVE))
                    .intoMemorySegment(own, Contacts.TOTAL, NATIVE);
            impulse.add(fromArray(FLOATS, rows, Desk.LOAD + at * LANES)).intoArray(rows, Desk.LOAD + at * LANES);
        }
    }

    /** Opposes turning, by up to the resistance times the load. */
    static void resistRolling(MemorySegment memory, int from, int blocks, float[] lanes, float[] rows) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * PlanarBlock.BYTES, PlanarBlock.BYTES);
            int lane = at * LANES;
            FloatVector spinA = fromArray(FLOATS, lanes, SPIN_A + lane);
            FloatVector spinB = fromArray(FLOATS, lanes, SPIN_B + lane);
            FloatVector old = fromMemorySegment(FLOATS, block, PlanarBlock.ROLLING_IMPULSE, NATIVE);
            FloatVector impulse =
                    spinA.sub(spinB).fma(fromMemorySegment(FLOATS, block, PlanarBlock.ROLLING_MASS, NATIVE), old);
            FloatVector limit = fromArray(FLOATS, rows, Desk.LOAD + lane)
                    .mul(fromMemorySegment(FLOATS, block, PlanarBlock.ROLLING_RESISTANCE, NATIVE));
            impulse = impulse.blend(limit, impulse.compare(GT, limit));
            impulse = impulse.blend(limit.neg(), limit.neg().compare(GT, impulse));
            impulse.intoMemorySegment(block, PlanarBlock.ROLLING_IMPULSE, NATIVE);
            FloatVector added = impulse.sub(old);
            added.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A + 2 * ROW, NATIVE), spinA)
                    .intoArray(lanes, SPIN_A + lane);
            added.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B + 2 * ROW, NATIVE), spinB)
                    .intoArray(lanes, SPIN_B + lane);
        }
    }

    /** Brings the slip to the slide, by up to the friction times the load. */
    static void rub(MemorySegment memory, int from, int blocks, float[] lanes, float[] rows) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * PlanarBlock.BYTES, PlanarBlock.POINTS);
            int lane = at * LANES;
            FloatVector spinB = fromArray(FLOATS, lanes, SPIN_B + lane);
            FloatVector ax = fromArray(FLOATS, lanes, AX + lane);
            FloatVector ay = fromArray(FLOATS, lanes, AY + lane);
            FloatVector spinA = fromArray(FLOATS, lanes, SPIN_A + lane);
            FloatVector bx = fromArray(FLOATS, lanes, BX + lane);
            FloatVector by = fromArray(FLOATS, lanes, BY + lane);
            FloatVector x = fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL + ROW, NATIVE)
                    .neg();
            FloatVector y = fromMemorySegment(FLOATS, block, PlanarBlock.NORMAL, NATIVE);
            FloatVector leverA = fromMemorySegment(FLOATS, block, PlanarBlock.SLIP_LEVERS, NATIVE);
            FloatVector leverB = fromMemorySegment(FLOATS, block, PlanarBlock.SLIP_LEVERS + ROW, NATIVE);
            FloatVector lacking = ax.sub(bx)
                    .fma(x, spinA.fma(leverA, fromMemorySegment(FLOATS, block, PlanarBlock.SLIDE, NATIVE)))
                    .sub(by.sub(ay).fma(y, spinB.mul(leverB)));
            FloatVector old = fromMemorySegment(FLOATS, block, PlanarBlock.DRAG, NATIVE);
            FloatVector impulse = lacking.fma(fromMemorySegment(FLOATS, block, PlanarBlock.SLIP_MASS, NATIVE), old);
            FloatVector limit = fromArray(FLOATS, rows, Desk.LOAD + lane)
                    .mul(fromMemorySegment(FLOATS, block, PlanarBlock.FRICTION, NATIVE));
            impulse = impulse.blend(limit, impulse.compare(GT, limit));
            impulse = impulse.blend(limit.neg(), limit.neg().compare(GT, impulse));
            impulse.intoMemorySegment(block, PlanarBlock.DRAG, NATIVE);

            FloatVector added = impulse.sub(old);
            x = x.mul(added);
            y = y.mul(added);
            x.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A, NATIVE), ax)
                    .intoArray(lanes, AX + lane);
            y.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A + ROW, NATIVE), ay)
                    .intoArray(lanes, AY + lane);
            leverA.mul(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_A + 2 * ROW, NATIVE))
                    .fma(added, spinA)
                    .intoArray(lanes, SPIN_A + lane);
            x.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B, NATIVE), bx)
                    .intoArray(lanes, BX + lane);
            y.fma(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B + ROW, NATIVE), by)
                    .intoArray(lanes, BY + lane);
            leverB.mul(fromMemorySegment(FLOATS, block, PlanarBlock.INVERSE_B + 2 * ROW, NATIVE))
                    .fma(added, spinB)
                    .intoArray(lanes, SPIN_B + lane);
        }
    }
}
