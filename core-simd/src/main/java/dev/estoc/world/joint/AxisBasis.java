package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.ARM;
import static dev.estoc.world.joint.AxisBlock.AXIS_BYTES;
import static dev.estoc.world.joint.AxisBlock.AXIS_MASS;
import static dev.estoc.world.joint.AxisBlock.ERROR;
import static dev.estoc.world.joint.AxisBlock.FLOOR;
import static dev.estoc.world.joint.AxisBlock.IMPULSE;
import static dev.estoc.world.joint.AxisBlock.IS_LOCKED;
import static dev.estoc.world.joint.AxisBlock.JACOBIAN;
import static dev.estoc.world.joint.AxisBlock.JACOBIAN_BYTES;
import static dev.estoc.world.joint.AxisBlock.MOBILITY;
import static dev.estoc.world.joint.AxisBlock.MOTOR_IMPULSE;
import static dev.estoc.world.joint.AxisBlock.RESPONSE;
import static dev.estoc.world.joint.AxisBlock.SHARES;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.INERTIA;
import static dev.estoc.world.joint.JointBlock.MASS;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.XY;
import static dev.estoc.world.joint.JointBlock.XZ;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.YY;
import static dev.estoc.world.joint.JointBlock.YZ;
import static dev.estoc.world.joint.JointBlock.Z;
import static dev.estoc.world.joint.JointBlock.ZZ;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * Makes a joint's axes independent of its locks, by modified Gram-Schmidt in the metric of the inverse masses. One sweep
 * then meets all the locks exactly, and a limit or a motor feels the whole of the mass that swings about them. Unlike the
 * factors of a matrix, this stays accurate in float for a small body on a long lever.
 */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class AxisBasis {
    private AxisBasis() {}

    /** Changes the Jacobians, and with them the errors and impulses, so that each keeps its meaning. */
    static void enter(Run run) {
        int locked = Needs.locked(run.needs);
        for (int locks = locked; locks != 0; locks &= locks - 1) {
            int lock = Integer.numberOfTrailingZeros(locks);
            weigh(run, lock);
            for (int rest = dependents(run, lock); rest != 0; rest &= rest - 1) {
                int axis = Integer.numberOfTrailingZeros(rest);
                findShare(run, AxisBlock.start(axis), lock, axis < lock ? 1 : 0);
                subtractShare(run, AxisBlock.start(axis), lock);
            }
        }
        for (int rest = Needs.unlocked(run.needs); rest != 0; rest &= rest - 1) {
            weigh(run, Integer.numberOfTrailingZeros(rest));
        }
    }

    /** Makes the impulses those of the axes themselves again. The Jacobians then no longer suit them. */
    static void leave(Run run) {
        for (int locks = Needs.locked(run.needs); locks != 0; locks -= Integer.highestOneBit(locks)) {
            int lock = Integer.numberOfTrailingZeros(Integer.highestOneBit(locks));
            for (int rest = dependents(run, lock); rest != 0; rest -= Integer.highestOneBit(rest)) {
                returnShare(run, AxisBlock.start(Integer.numberOfTrailingZeros(Integer.highestOneBit(rest))), lock);
            }
        }
    }

    /** The later locks, and every axis that is not locked. */
    private static int dependents(Run run, int lock) {
        return ((Needs.locked(run.needs) & -1 << lock) | Needs.unlocked(run.needs)) & ~(1 << lock);
    }

    private static void weigh(Run run, int axis) {
        int start = AxisBlock.start(axis);
        respond(run, start, 0);
        respond(run, start, 1);
        findMass(run, start);
    }

    private static void respond(Run run, int start, int side) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            long row = block * AXIS_BYTES + start + (side + 1) * ARM;
            FloatVector x = fromMemorySegment(FLOATS, rows, row + JACOBIAN, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, rows, row + JACOBIAN + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, rows, row + JACOBIAN + Z, NATIVE);
            FloatVector xx = fromMemorySegment(FLOATS, blocks, at + INERTIA, NATIVE);
            FloatVector xy = fromMemorySegment(FLOATS, blocks, at + INERTIA + XY, NATIVE);
            FloatVector xz = fromMemorySegment(FLOATS, blocks, at + INERTIA + XZ, NATIVE);
            FloatVector yy = fromMemorySegment(FLOATS, blocks, at + INERTIA + YY, NATIVE);
            FloatVector yz = fromMemorySegment(FLOATS, blocks, at + INERTIA + YZ, NATIVE);
            FloatVector zz = fromMemorySegment(FLOATS, blocks, at + INERTIA + ZZ, NATIVE);
            xz.fma(z, xy.fma(y, xx.mul(x))).intoMemorySegment(rows, row + RESPONSE, NATIVE);
            yz.fma(z, yy.fma(y, xy.mul(x))).intoMemorySegment(rows, row + RESPONSE + Y, NATIVE);
            zz.fma(z, yz.fma(y, xz.mul(x))).intoMemorySegment(rows, row + RESPONSE + Z, NATIVE);
        }
    }

    private static void findMass(Run run, int start) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            long row = block * AXIS_BYTES + start;
            for (int part = 0; part < ARM; part += ROW) {
                fromMemorySegment(FLOATS, blocks, at + MASS + part, NATIVE)
                        .add(fromMemorySegment(FLOATS, blocks, at + SIDE + MASS + part, NATIVE))
                        .mul(fromMemorySegment(FLOATS, rows, row + JACOBIAN + part, NATIVE))
                        .intoMemorySegment(rows, row + RESPONSE + part, NATIVE);
            }
            FloatVector mobility = broadcast(FLOATS, 0);
            for (int part = 0; part < JACOBIAN_BYTES; part += ROW) {
                mobility = fromMemorySegment(FLOATS, rows, row + JACOBIAN + part, NATIVE)
                        .fma(fromMemorySegment(FLOATS, rows, row + RESPONSE + part, NATIVE), mobility);
            }
            VectorMask<Float> stuck = mobility.compare(LT, fromMemorySegment(FLOATS, rows, row + FLOOR, NATIVE));
            mobility.blend(0, stuck).intoMemorySegment(rows, row + MOBILITY, NATIVE);
            broadcast(FLOATS, 1).div(mobility).blend(0, stuck).intoMemorySegment(rows, row + AXIS_MASS, NATIVE);
        }
    }

    /** @param earlier 1 if the axis comes before the lock, so that where it is itself locked it is finished; or else 0 */
    private static void findShare(Run run, int start, int lock, float earlier) {
        MemorySegment rows = run.rows;
        int toLock = AxisBlock.start(lock) - start;
        for (int block = run.from, to = run.to; block < to; block++) {
            long row = block * AXIS_BYTES + start;
            long other = row + toLock;
            FloatVector overlap = broadcast(FLOATS, 0);
            for (int part = 0; part < JACOBIAN_BYTES; part += ROW) {
                overlap = fromMemorySegment(FLOATS, rows, row + JACOBIAN + part, NATIVE)
                        .fma(fromMemorySegment(FLOATS, rows, other + RESPONSE + part, NATIVE), overlap);
            }
            VectorMask<Float> applies = fromMemorySegment(FLOATS, rows, other + IS_LOCKED, NATIVE)
                    .compare(
                            GT,
                            fromMemorySegment(FLOATS, rows, row + IS_LOCKED, NATIVE)
                                    .mul(earlier));
            broadcast(FLOATS, 0)
                    .blend(overlap.mul(fromMemorySegment(FLOATS, rows, other + AXIS_MASS, NATIVE)), applies)
                    .intoMemorySegment(rows, row + SHARES + lock * ROW, NATIVE);
        }
    }

    private static void subtractShare(Run run, int start, int lock) {
        MemorySegment rows = run.rows;
        int toLock = AxisBlock.start(lock) - start;
        for (int block = run.from, to = run.to; block < to; block++) {
            long row = block * AXIS_BYTES + start;
            long other = row + toLock;
            FloatVector share = fromMemorySegment(FLOATS, rows, row + SHARES + lock * ROW, NATIVE);
            for (int part = 0; part < JACOBIAN_BYTES; part += ROW) {
                fromMemorySegment(FLOATS, rows, row + JACOBIAN + part, NATIVE)
                        .sub(share.mul(fromMemorySegment(FLOATS, rows, other + JACOBIAN + part, NATIVE)))
                        .intoMemorySegment(rows, row + JACOBIAN + part, NATIVE);
            }
            // A lock under load keeps a small error, which a limit must not expect to close.
            fromMemorySegment(FLOATS, rows, row + ERROR, NATIVE)
                    .sub(share.mul(fromMemorySegment(FLOATS, rows, other + ERROR, NATIVE))
                            .mul(fromMemorySegment(FLOATS, rows, row + IS_LOCKED, NATIVE)))
                    .intoMemorySegment(rows, row + ERROR, NATIVE);
            share.fma(
                            fromMemorySegment(FLOATS, rows, row + IMPULSE, NATIVE)
                                    .add(fromMemorySegment(FLOATS, rows, row + MOTOR_IMPULSE, NATIVE)),
                            fromMemorySegment(FLOATS, rows, other + IMPULSE, NATIVE))
                    .intoMemorySegment(rows, other + IMPULSE, NATIVE);
        }
    }

    private static void returnShare(Run run, int start, int lock) {
        MemorySegment rows = run.rows;
        int toLock = AxisBlock.start(lock) - start;
        for (int block = run.from, to = run.to; block < to; block++) {
            long row = block * AXIS_BYTES + start;
            long other = row + toLock;
            fromMemorySegment(FLOATS, rows, other + IMPULSE, NATIVE)
                    .sub(fromMemorySegment(FLOATS, rows, row + SHARES + lock * ROW, NATIVE)
                            .mul(fromMemorySegment(FLOATS, rows, row + IMPULSE, NATIVE)
                                    .add(fromMemorySegment(FLOATS, rows, row + MOTOR_IMPULSE, NATIVE))))
                    .intoMemorySegment(rows, other + IMPULSE, NATIVE);
        }
    }
}
