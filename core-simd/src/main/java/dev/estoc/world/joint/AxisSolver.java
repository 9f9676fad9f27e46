package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.ARM;
import static dev.estoc.world.joint.AxisBlock.AXIS_BYTES;
import static dev.estoc.world.joint.AxisBlock.AXIS_MASS;
import static dev.estoc.world.joint.AxisBlock.CHANGE;
import static dev.estoc.world.joint.AxisBlock.DAMPING;
import static dev.estoc.world.joint.AxisBlock.DRIVE;
import static dev.estoc.world.joint.AxisBlock.ERROR;
import static dev.estoc.world.joint.AxisBlock.GAIN;
import static dev.estoc.world.joint.AxisBlock.IMPULSE;
import static dev.estoc.world.joint.AxisBlock.IS_LOCKED;
import static dev.estoc.world.joint.AxisBlock.JACOBIAN;
import static dev.estoc.world.joint.AxisBlock.JACOBIAN_BYTES;
import static dev.estoc.world.joint.AxisBlock.KEEP;
import static dev.estoc.world.joint.AxisBlock.LOWER;
import static dev.estoc.world.joint.AxisBlock.MOBILITY;
import static dev.estoc.world.joint.AxisBlock.MOST;
import static dev.estoc.world.joint.AxisBlock.MOTOR_IMPULSE;
import static dev.estoc.world.joint.AxisBlock.PERIOD;
import static dev.estoc.world.joint.AxisBlock.POSITION;
import static dev.estoc.world.joint.AxisBlock.RATE;
import static dev.estoc.world.joint.AxisBlock.RESPONSE;
import static dev.estoc.world.joint.AxisBlock.ROOM_ABOVE;
import static dev.estoc.world.joint.AxisBlock.ROOM_BELOW;
import static dev.estoc.world.joint.AxisBlock.ROUNDER;
import static dev.estoc.world.joint.AxisBlock.STIFFNESS;
import static dev.estoc.world.joint.AxisBlock.TARGET;
import static dev.estoc.world.joint.AxisBlock.TARGET_RATE;
import static dev.estoc.world.joint.AxisBlock.TURN;
import static dev.estoc.world.joint.AxisBlock.UPPER;
import static dev.estoc.world.joint.AxisBlock.WRENCH;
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
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Gathered;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * The kernels that solve joints axis by axis. In a lane whose joint does not use an axis, that has no limits and a motor of
 * no force, so it applies nothing.
 */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class AxisSolver {
    private static final int SPIN = Bodies.SPIN * STRIDE;

    /**
     * A spring is taken at the substep's end in this proportion to the square of the radians that it swings through in one.
     * So a slow one keeps its energy, and a stiff one is wholly implicit. It is stable with up to 32 times so many on a body.
     */
    private static final float IMPLICITNESS = 4;

    private AxisSolver() {}

    /** Applies the impulses carried over. */
    static void start(Run run, float h) {
        clearWrench(run);
        AxisGeometry.start(run);
        aim(run, h);
    }

    /** After the anchors have moved: applies what the same impulses gain from their new directions. */
    static void follow(Run run, float h) {
        sumWrench(run, -1);
        AxisBasis.leave(run);
        AxisGeometry.follow(run);
        aim(run, h);
    }

    static void solve(Run run, float closing, float firmness) {
        for (int rest = Needs.axes(run.needs); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            int start = AxisBlock.start(axis);
            measureRate(run, start);
            if ((Needs.driven(run.needs) >> axis & 1) != 0) {
                drive(run, start);
            }
            hold(run, start, closing, firmness);
            push(run, start, 0);
            push(run, start, 1);
        }
    }

    /** Sets the wrench to what the axes apply, times a sign. */
    static void sumWrench(Run run, float sign) {
        clearWrench(run);
        for (int rest = Needs.axes(run.needs); rest != 0; rest &= rest - 1) {
            addToWrench(run, AxisBlock.start(Integer.numberOfTrailingZeros(rest)), sign);
        }
    }

    /** Sets the axes up for a substep, adds what they apply to the wrench, and applies that. */
    private static void aim(Run run, float h) {
        AxisGeometry.measure(run);
        for (int rest = Needs.axes(run.needs); rest != 0; rest &= rest - 1) {
            measureRoom(run, AxisBlock.start(Integer.numberOfTrailingZeros(rest)), 1 / h);
        }
        AxisBasis.enter(run);
        for (int rest = Needs.axes(run.needs); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            if ((Needs.driven(run.needs) >> axis & 1) != 0) {
                tuneMotor(run, AxisBlock.start(axis), h);
            }
            addToWrench(run, AxisBlock.start(axis), 1);
        }
        applyWrench(run, 0);
        applyWrench(run, 1);
    }

    private static void measureRoom(Run run, int start, float perSubstep) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long row = block * AXIS_BYTES + start;
            FloatVector position = fromMemorySegment(FLOATS, rows, row + POSITION, NATIVE);
            FloatVector below = position.sub(fromMemorySegment(FLOATS, rows, row + LOWER, NATIVE));
            FloatVector above = position.sub(fromMemorySegment(FLOATS, rows, row + UPPER, NATIVE));
            VectorMask<Float> under = below.compare(LT, 0);
            VectorMask<Float> over = above.compare(GT, 0);
            broadcast(FLOATS, 0).blend(below, under).blend(above, over).intoMemorySegment(rows, row + ERROR, NATIVE);
            FloatVector leeway = broadcast(FLOATS, 1)
                    .sub(fromMemorySegment(FLOATS, rows, row + IS_LOCKED, NATIVE))
                    .mul(perSubstep);
            below.blend(0, under).mul(leeway).intoMemorySegment(rows, row + ROOM_BELOW, NATIVE);
            above.blend(0, over).mul(leeway).intoMemorySegment(rows, row + ROOM_ABOVE, NATIVE);
        }
    }

    private static void tuneMotor(Run run, int start, float h) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long row = block * AXIS_BYTES + start;
            FloatVector mobility = fromMemorySegment(FLOATS, rows, row + MOBILITY, NATIVE);
            FloatVector stiffness = fromMemorySegment(FLOATS, rows, row + STIFFNESS, NATIVE);
            FloatVector damping = fromMemorySegment(FLOATS, rows, row + DAMPING, NATIVE);
            FloatVector implicit = stiffness.mul(mobility).mul(IMPLICITNESS * h);
            FloatVector drag = implicit.blend(1, implicit.compare(GT, 1)).mul(h).fma(stiffness, damping);
            FloatVector give =
                    broadcast(FLOATS, 1).div(drag.mul(mobility).add(1)).blend(0, mobility.compare(EQ, 0));
            FloatVector error = fromMemorySegment(FLOATS, rows, row + POSITION, NATIVE)
                    .sub(fromMemorySegment(FLOATS, rows, row + TARGET, NATIVE));
            error = error.sub(error.mul(1 / TURN)
                    .add(ROUNDER)
                    .sub(ROUNDER)
                    .mul(fromMemorySegment(FLOATS, rows, row + PERIOD, NATIVE)));
            FloatVector gain = give.mul(drag);
            gain.intoMemorySegment(rows, row + GAIN, NATIVE);
            gain.mul(mobility).intoMemorySegment(rows, row + KEEP, NATIVE);
            give.mul(damping)
                    .mul(fromMemorySegment(FLOATS, rows, row + TARGET_RATE, NATIVE))
                    .sub(give.mul(stiffness).mul(error))
                    .intoMemorySegment(rows, row + DRIVE, NATIVE);
        }
    }

    private static void clearWrench(Run run) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            for (int part = 0; part < JACOBIAN_BYTES; part += ROW) {
                broadcast(FLOATS, 0).intoMemorySegment(rows, shared + WRENCH + part, NATIVE);
            }
        }
    }

    private static void addToWrench(Run run, int start, float sign) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector impulse = fromMemorySegment(FLOATS, rows, row + IMPULSE, NATIVE)
                    .add(fromMemorySegment(FLOATS, rows, row + MOTOR_IMPULSE, NATIVE))
                    .mul(sign);
            for (int part = 0; part < JACOBIAN_BYTES; part += ROW) {
                fromMemorySegment(FLOATS, rows, row + JACOBIAN + part, NATIVE)
                        .fma(impulse, fromMemorySegment(FLOATS, rows, shared + WRENCH + part, NATIVE))
                        .intoMemorySegment(rows, shared + WRENCH + part, NATIVE);
            }
        }
    }

    private static void applyWrench(Run run, int side) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        float[] lanes = run.gathered.lanes;
        float sign = 2 * side - 1;
        int body = side * Gathered.B;
        int arm = WRENCH + (side + 1) * ARM;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            long shared = block * AXIS_BYTES;
            int lane = (block - run.first) * LANES;
            for (int axis = 0; axis < 3; axis++) {
                fromMemorySegment(FLOATS, rows, shared + WRENCH + axis * ROW, NATIVE)
                        .mul(sign)
                        .fma(
                                fromMemorySegment(FLOATS, blocks, at + MASS + axis * ROW, NATIVE),
                                fromArray(FLOATS, lanes, lane + body + axis * STRIDE))
                        .intoArray(lanes, lane + body + axis * STRIDE);
            }
            FloatVector x =
                    fromMemorySegment(FLOATS, rows, shared + arm, NATIVE).mul(sign);
            FloatVector y =
                    fromMemorySegment(FLOATS, rows, shared + arm + Y, NATIVE).mul(sign);
            FloatVector z =
                    fromMemorySegment(FLOATS, rows, shared + arm + Z, NATIVE).mul(sign);
            FloatVector xx = fromMemorySegment(FLOATS, blocks, at + INERTIA, NATIVE);
            FloatVector xy = fromMemorySegment(FLOATS, blocks, at + INERTIA + XY, NATIVE);
            FloatVector xz = fromMemorySegment(FLOATS, blocks, at + INERTIA + XZ, NATIVE);
            FloatVector yy = fromMemorySegment(FLOATS, blocks, at + INERTIA + YY, NATIVE);
            FloatVector yz = fromMemorySegment(FLOATS, blocks, at + INERTIA + YZ, NATIVE);
            FloatVector zz = fromMemorySegment(FLOATS, blocks, at + INERTIA + ZZ, NATIVE);
            xz.fma(z, xy.fma(y, xx.fma(x, fromArray(FLOATS, lanes, lane + body + SPIN))))
                    .intoArray(lanes, lane + body + SPIN);
            yz.fma(z, yy.fma(y, xy.fma(x, fromArray(FLOATS, lanes, lane + body + SPIN + STRIDE))))
                    .intoArray(lanes, lane + body + SPIN + STRIDE);
            zz.fma(z, yz.fma(y, xz.fma(x, fromArray(FLOATS, lanes, lane + body + SPIN + 2 * STRIDE))))
                    .intoArray(lanes, lane + body + SPIN + 2 * STRIDE);
        }
    }

    private static void measureRate(Run run, int start) {
        MemorySegment rows = run.rows;
        float[] lanes = run.gathered.lanes;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            int lane = (block - run.first) * LANES;
            FloatVector rate = broadcast(FLOATS, 0);
            for (int axis = 0; axis < 3; axis++) {
                int number = axis * STRIDE;
                FloatVector parting = fromArray(FLOATS, lanes, lane + Gathered.B + number)
                        .sub(fromArray(FLOATS, lanes, lane + number));
                FloatVector turning = fromMemorySegment(FLOATS, rows, row + 2 * ARM + axis * ROW, NATIVE)
                        .mul(fromArray(FLOATS, lanes, lane + Gathered.B + SPIN + number))
                        .sub(fromMemorySegment(FLOATS, rows, row + ARM + axis * ROW, NATIVE)
                                .mul(fromArray(FLOATS, lanes, lane + SPIN + number)));
                rate = rate.add(fromMemorySegment(FLOATS, rows, row + JACOBIAN + axis * ROW, NATIVE)
                        .fma(parting, turning));
            }
            rate.intoMemorySegment(rows, shared + RATE, NATIVE);
            broadcast(FLOATS, 0).intoMemorySegment(rows, shared + CHANGE, NATIVE);
        }
    }

    private static void drive(Run run, int start) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector had = fromMemorySegment(FLOATS, rows, row + MOTOR_IMPULSE, NATIVE);
            FloatVector rate = fromMemorySegment(FLOATS, rows, shared + RATE, NATIVE);
            FloatVector most = fromMemorySegment(FLOATS, rows, row + MOST, NATIVE);
            FloatVector impulse = fromMemorySegment(FLOATS, rows, row + KEEP, NATIVE)
                    .fma(had, fromMemorySegment(FLOATS, rows, row + DRIVE, NATIVE))
                    .sub(fromMemorySegment(FLOATS, rows, row + GAIN, NATIVE).mul(rate));
            impulse = impulse.blend(most, impulse.compare(GT, most)).blend(most.neg(), impulse.compare(LT, most.neg()));
            FloatVector change = impulse.sub(had);
            impulse.intoMemorySegment(rows, row + MOTOR_IMPULSE, NATIVE);
            change.intoMemorySegment(rows, shared + CHANGE, NATIVE);
            fromMemorySegment(FLOATS, rows, row + MOBILITY, NATIVE)
                    .fma(change, rate)
                    .intoMemorySegment(rows, shared + RATE, NATIVE);
        }
    }

    /** Solves both limits at once: at most one of them can push. With no room on either side, that is a lock. */
    private static void hold(Run run, int start, float closing, float firmness) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector had = fromMemorySegment(FLOATS, rows, row + IMPULSE, NATIVE);
            FloatVector mass = fromMemorySegment(FLOATS, rows, row + AXIS_MASS, NATIVE);
            FloatVector rate = fromMemorySegment(FLOATS, rows, shared + RATE, NATIVE)
                    .add(fromMemorySegment(FLOATS, rows, row + ERROR, NATIVE).mul(closing));
            FloatVector below = fromMemorySegment(FLOATS, rows, row + ROOM_BELOW, NATIVE);
            FloatVector above = fromMemorySegment(FLOATS, rows, row + ROOM_ABOVE, NATIVE);
            FloatVector up = had.sub(mass.mul(rate.add(below)));
            FloatVector down = had.sub(mass.mul(rate.add(above)));
            // A limit that has not been reached yet gives nothing, so that even a fast joint stops on it.
            up = up.blend(up.mul(firmness), below.compare(EQ, 0));
            down = down.blend(down.mul(firmness), above.compare(EQ, 0));
            FloatVector impulse = broadcast(FLOATS, 0)
                    .blend(up, up.compare(GT, 0))
                    .blend(down, down.compare(LT, 0))
                    .blend(0, mass.compare(EQ, 0));
            impulse.intoMemorySegment(rows, row + IMPULSE, NATIVE);
            fromMemorySegment(FLOATS, rows, shared + CHANGE, NATIVE)
                    .add(impulse.sub(had))
                    .intoMemorySegment(rows, shared + CHANGE, NATIVE);
        }
    }

    private static void push(Run run, int start, int side) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        float[] lanes = run.gathered.lanes;
        float sign = 2 * side - 1;
        int response = RESPONSE + (side + 1) * ARM;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            int lane = (block - run.first) * LANES + side * Gathered.B;
            FloatVector change =
                    fromMemorySegment(FLOATS, rows, shared + CHANGE, NATIVE).mul(sign);
            for (int axis = 0; axis < 3; axis++) {
                fromMemorySegment(FLOATS, blocks, at + MASS + axis * ROW, NATIVE)
                        .mul(fromMemorySegment(FLOATS, rows, row + JACOBIAN + axis * ROW, NATIVE))
                        .fma(change, fromArray(FLOATS, lanes, lane + axis * STRIDE))
                        .intoArray(lanes, lane + axis * STRIDE);
                fromMemorySegment(FLOATS, rows, row + response + axis * ROW, NATIVE)
                        .fma(change, fromArray(FLOATS, lanes, lane + SPIN + axis * STRIDE))
                        .intoArray(lanes, lane + SPIN + axis * STRIDE);
            }
        }
    }
}
