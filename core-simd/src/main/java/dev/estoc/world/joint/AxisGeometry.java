package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.ARM;
import static dev.estoc.world.joint.AxisBlock.AXIS_BYTES;
import static dev.estoc.world.joint.AxisBlock.COSINE;
import static dev.estoc.world.joint.AxisBlock.FIRST_FRAME;
import static dev.estoc.world.joint.AxisBlock.FLOOR;
import static dev.estoc.world.joint.AxisBlock.FOLLOWS;
import static dev.estoc.world.joint.AxisBlock.FRAME;
import static dev.estoc.world.joint.AxisBlock.IS_LOCKED;
import static dev.estoc.world.joint.AxisBlock.JACOBIAN;
import static dev.estoc.world.joint.AxisBlock.MIDDLE;
import static dev.estoc.world.joint.AxisBlock.POSITION;
import static dev.estoc.world.joint.AxisBlock.QUATERNION;
import static dev.estoc.world.joint.AxisBlock.RELATIVE;
import static dev.estoc.world.joint.AxisBlock.ROUNDER;
import static dev.estoc.world.joint.AxisBlock.SINE;
import static dev.estoc.world.joint.AxisBlock.TRACES;
import static dev.estoc.world.joint.AxisBlock.TURN;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.GAP;
import static dev.estoc.world.joint.JointBlock.INERTIA;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.MASS;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.W;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.YY;
import static dev.estoc.world.joint.JointBlock.Z;
import static dev.estoc.world.joint.JointBlock.ZZ;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Gathered;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * The kernels that find the position and the Jacobian of each axis. With (v, w) the quaternion of frame B in frame A, the
 * twist about axis i is 2 atan(v[i] / w). A lock holds 2 v[i] at 0 instead, which has a Jacobian at any angle of a hinge.
 */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class AxisGeometry {
    /** Keeps a division finite where a direction is undefined. The direction is then 0. */
    private static final float TINY = 1e-18f;

    /** The least squared cosine of half the swing that a twist's Jacobian is divided by. At a half turn there is no twist. */
    private static final float LEAST_SQUARED_COSINE = 1e-4f;

    /** An axis whose mobility is less than this part of what its Jacobian's size would allow moves only by rounding. */
    private static final float LEAST_MOBILITY = 1e-10f;

    private AxisGeometry() {}

    /** Sets the frames to those of the step's start. */
    static void start(Run run) {
        for (int block = run.from; block < run.to; block++) {
            long shared = block * AXIS_BYTES;
            MemorySegment.copy(run.rows, shared + FIRST_FRAME, run.rows, shared + FRAME, 2 * QUATERNION);
        }
    }

    /** Turns the frames by the gathered poses. */
    static void follow(Run run) {
        for (int side = 0; side < 2; side++) {
            copyTurn(run, side);
            multiply(run, RELATIVE, 1, FIRST_FRAME + side * QUATERNION, FRAME + side * QUATERNION);
        }
    }

    static void measure(Run run) {
        sumTraces(run);
        multiply(run, FRAME, -1, FRAME + QUATERNION, RELATIVE);
        for (int rest = Needs.axes(run.needs); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            int start = AxisBlock.start(axis);
            if (axis < JointAxes.ABOUT_X) {
                alongFrame(run, start, axis);
                addArms(run, start);
            } else if (axis == JointAxes.DISTANCE) {
                alongGap(run, start);
                addArms(run, start);
            } else {
                if (axis == JointAxes.SWING) {
                    swing(run, start);
                } else {
                    twist(run, start, axis - JointAxes.ABOUT_X);
                }
                if ((Needs.unlocked(run.needs) >> axis & 1) != 0) {
                    measureAngle(run, start, axis == JointAxes.SWING ? 0 : TURN);
                }
                armsToWorld(run, start);
            }
            setFloor(run, start);
        }
    }

    private static void sumTraces(Run run) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            long shared = block * AXIS_BYTES;
            fromMemorySegment(FLOATS, blocks, at + MASS, NATIVE)
                    .add(fromMemorySegment(FLOATS, blocks, at + MASS + Y, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + MASS + Z, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + SIDE + MASS, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + SIDE + MASS + Y, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + SIDE + MASS + Z, NATIVE))
                    .intoMemorySegment(rows, shared + TRACES, NATIVE);
            fromMemorySegment(FLOATS, blocks, at + INERTIA, NATIVE)
                    .add(fromMemorySegment(FLOATS, blocks, at + INERTIA + YY, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + INERTIA + ZZ, NATIVE))
                    .intoMemorySegment(rows, shared + TRACES + ROW, NATIVE);
            fromMemorySegment(FLOATS, blocks, at + SIDE + INERTIA, NATIVE)
                    .add(fromMemorySegment(FLOATS, blocks, at + SIDE + INERTIA + YY, NATIVE))
                    .add(fromMemorySegment(FLOATS, blocks, at + SIDE + INERTIA + ZZ, NATIVE))
                    .intoMemorySegment(rows, shared + TRACES + 2 * ROW, NATIVE);
        }
    }

    private static void copyTurn(Run run, int side) {
        MemorySegment rows = run.rows;
        float[] lanes = run.gathered.lanes;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            int lane = (block - run.first) * LANES + side * Gathered.B + Bodies.TURN * STRIDE;
            fromArray(FLOATS, lanes, lane).intoMemorySegment(rows, shared + RELATIVE, NATIVE);
            fromArray(FLOATS, lanes, lane + STRIDE).intoMemorySegment(rows, shared + RELATIVE + Y, NATIVE);
            fromArray(FLOATS, lanes, lane + 2 * STRIDE).intoMemorySegment(rows, shared + RELATIVE + Z, NATIVE);
            fromArray(FLOATS, lanes, lane + 3 * STRIDE).intoMemorySegment(rows, shared + RELATIVE + W, NATIVE);
        }
    }

    /** Multiplies two quaternions. A sign of -1 inverts the left one. */
    private static void multiply(Run run, int left, float sign, int right, int product) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            FloatVector ax =
                    fromMemorySegment(FLOATS, rows, shared + left, NATIVE).mul(sign);
            FloatVector ay =
                    fromMemorySegment(FLOATS, rows, shared + left + Y, NATIVE).mul(sign);
            FloatVector az =
                    fromMemorySegment(FLOATS, rows, shared + left + Z, NATIVE).mul(sign);
            FloatVector aw = fromMemorySegment(FLOATS, rows, shared + left + W, NATIVE);
            FloatVector bx = fromMemorySegment(FLOATS, rows, shared + right, NATIVE);
            FloatVector by = fromMemorySegment(FLOATS, rows, shared + right + Y, NATIVE);
            FloatVector bz = fromMemorySegment(FLOATS, rows, shared + right + Z, NATIVE);
            FloatVector bw = fromMemorySegment(FLOATS, rows, shared + right + W, NATIVE);
            ax.fma(bw, aw.mul(bx)).add(ay.mul(bz).sub(az.mul(by))).intoMemorySegment(rows, shared + product, NATIVE);
            ay.fma(bw, aw.mul(by))
                    .add(az.mul(bx).sub(ax.mul(bz)))
                    .intoMemorySegment(rows, shared + product + Y, NATIVE);
            az.fma(bw, aw.mul(bz))
                    .add(ax.mul(by).sub(ay.mul(bx)))
                    .intoMemorySegment(rows, shared + product + Z, NATIVE);
            aw.mul(bw).sub(az.fma(bz, ay.fma(by, ax.mul(bx)))).intoMemorySegment(rows, shared + product + W, NATIVE);
        }
    }

    /** Sets the direction to an axis of frame A, or of the world. */
    private static void alongFrame(Run run, int start, int axis) {
        MemorySegment rows = run.rows;
        int i = axis * ROW;
        int j = (axis + 1) % 3 * ROW;
        int k = (axis + 2) % 3 * ROW;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector twice =
                    fromMemorySegment(FLOATS, rows, shared + FOLLOWS, NATIVE).mul(2);
            FloatVector qi = fromMemorySegment(FLOATS, rows, shared + FRAME + i, NATIVE);
            FloatVector qj = fromMemorySegment(FLOATS, rows, shared + FRAME + j, NATIVE);
            FloatVector qk = fromMemorySegment(FLOATS, rows, shared + FRAME + k, NATIVE);
            FloatVector qw = fromMemorySegment(FLOATS, rows, shared + FRAME + W, NATIVE);
            broadcast(FLOATS, 1)
                    .sub(qk.fma(qk, qj.mul(qj)).mul(twice))
                    .intoMemorySegment(rows, row + JACOBIAN + i, NATIVE);
            qw.fma(qk, qi.mul(qj)).mul(twice).intoMemorySegment(rows, row + JACOBIAN + j, NATIVE);
            qi.mul(qk).sub(qw.mul(qj)).mul(twice).intoMemorySegment(rows, row + JACOBIAN + k, NATIVE);
        }
    }

    private static void alongGap(Run run, int start) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            long row = block * AXIS_BYTES + start;
            FloatVector x = fromMemorySegment(FLOATS, blocks, at + GAP, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, blocks, at + GAP + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, blocks, at + GAP + Z, NATIVE);
            FloatVector length = z.fma(z, y.fma(y, x.mul(x))).sqrt().add(TINY);
            x.div(length).intoMemorySegment(rows, row + JACOBIAN, NATIVE);
            y.div(length).intoMemorySegment(rows, row + JACOBIAN + Y, NATIVE);
            z.div(length).intoMemorySegment(rows, row + JACOBIAN + Z, NATIVE);
        }
    }

    /** Completes an axis that has its direction. If that turns with body A, then A is pushed where anchor B is. */
    private static void addArms(Run run, int start) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector nx = fromMemorySegment(FLOATS, rows, row + JACOBIAN, NATIVE);
            FloatVector ny = fromMemorySegment(FLOATS, rows, row + JACOBIAN + Y, NATIVE);
            FloatVector nz = fromMemorySegment(FLOATS, rows, row + JACOBIAN + Z, NATIVE);
            FloatVector x = fromMemorySegment(FLOATS, blocks, at + GAP, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, blocks, at + GAP + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, blocks, at + GAP + Z, NATIVE);
            nz.fma(z, ny.fma(y, nx.mul(x))).intoMemorySegment(rows, row + POSITION, NATIVE);
            FloatVector follows = fromMemorySegment(FLOATS, rows, shared + FOLLOWS, NATIVE);
            x = x.fma(follows, fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE));
            y = y.fma(follows, fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE));
            z = z.fma(follows, fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE));
            y.mul(nz).sub(z.mul(ny)).intoMemorySegment(rows, row + ARM, NATIVE);
            z.mul(nx).sub(x.mul(nz)).intoMemorySegment(rows, row + ARM + Y, NATIVE);
            x.mul(ny).sub(y.mul(nx)).intoMemorySegment(rows, row + ARM + Z, NATIVE);
            x = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER, NATIVE);
            y = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER + Y, NATIVE);
            z = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER + Z, NATIVE);
            y.mul(nz).sub(z.mul(ny)).intoMemorySegment(rows, row + 2 * ARM, NATIVE);
            z.mul(nx).sub(x.mul(nz)).intoMemorySegment(rows, row + 2 * ARM + Y, NATIVE);
            x.mul(ny).sub(y.mul(nx)).intoMemorySegment(rows, row + 2 * ARM + Z, NATIVE);
        }
    }

    /** Sets the first arm, in frame A, and the position of a lock. */
    private static void twist(Run run, int start, int axis) {
        MemorySegment rows = run.rows;
        int i = axis * ROW;
        int j = (axis + 1) % 3 * ROW;
        int k = (axis + 2) % 3 * ROW;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector qi = fromMemorySegment(FLOATS, rows, shared + RELATIVE + i, NATIVE);
            FloatVector qj = fromMemorySegment(FLOATS, rows, shared + RELATIVE + j, NATIVE);
            FloatVector qk = fromMemorySegment(FLOATS, rows, shared + RELATIVE + k, NATIVE);
            FloatVector qw = fromMemorySegment(FLOATS, rows, shared + RELATIVE + W, NATIVE);
            VectorMask<Float> locked =
                    fromMemorySegment(FLOATS, rows, row + IS_LOCKED, NATIVE).compare(NE, 0);
            FloatVector squared = qw.fma(qw, qi.mul(qi));
            squared = squared.blend(LEAST_SQUARED_COSINE, squared.compare(LT, LEAST_SQUARED_COSINE));
            broadcast(FLOATS, 1).blend(qw, locked).intoMemorySegment(rows, row + ARM + i, NATIVE);
            qw.fma(qk, qi.mul(qj)).div(squared).blend(qk, locked).intoMemorySegment(rows, row + ARM + j, NATIVE);
            qi.mul(qk)
                    .sub(qw.mul(qj))
                    .div(squared)
                    .blend(qj.neg(), locked)
                    .intoMemorySegment(rows, row + ARM + k, NATIVE);
            qi.add(qi).intoMemorySegment(rows, row + POSITION, NATIVE);
            qi.blend(qi.neg(), qw.compare(LT, 0)).intoMemorySegment(rows, shared + SINE, NATIVE);
            qw.abs().intoMemorySegment(rows, shared + COSINE, NATIVE);
        }
    }

    /** Sets the first arm, in frame A: the unit normal of the two z axes. */
    private static void swing(Run run, int start) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector x = fromMemorySegment(FLOATS, rows, shared + RELATIVE, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, rows, shared + RELATIVE + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, rows, shared + RELATIVE + Z, NATIVE);
            FloatVector w = fromMemorySegment(FLOATS, rows, shared + RELATIVE + W, NATIVE);
            FloatVector sine = y.fma(y, x.mul(x)).sqrt();
            FloatVector cosine = w.fma(w, z.mul(z)).sqrt();
            FloatVector length = sine.mul(cosine).add(TINY);
            w.mul(x).sub(y.mul(z)).div(length).intoMemorySegment(rows, row + ARM, NATIVE);
            w.fma(y, x.mul(z)).div(length).intoMemorySegment(rows, row + ARM + Y, NATIVE);
            broadcast(FLOATS, 0).intoMemorySegment(rows, row + ARM + Z, NATIVE);
            sine.intoMemorySegment(rows, shared + SINE, NATIVE);
            cosine.intoMemorySegment(rows, shared + COSINE, NATIVE);
        }
    }

    /**
     * Sets the position of an angle that is not locked. Halving it twice more brings its tangent under 0.42, where Taylor's
     * series is exact to a float in eight terms. The Vector API's own arc tangent differs between machines.
     */
    private static void measureAngle(Run run, int start, float period) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector sine = fromMemorySegment(FLOATS, rows, shared + SINE, NATIVE);
            FloatVector cosine = fromMemorySegment(FLOATS, rows, shared + COSINE, NATIVE);
            FloatVector quarter = sine.div(
                    cosine.fma(cosine, sine.mul(sine)).sqrt().add(cosine).add(TINY));
            FloatVector eighth = quarter.div(quarter.mul(quarter).add(1).sqrt().add(1));
            FloatVector squared = eighth.mul(eighth);
            FloatVector series = broadcast(FLOATS, 0);
            for (int power = 15; power > 0; power -= 2) {
                series = broadcast(FLOATS, 8f / power).sub(series.mul(squared));
            }
            FloatVector angle = series.mul(eighth).sub(fromMemorySegment(FLOATS, rows, row + MIDDLE, NATIVE));
            FloatVector turns = angle.mul(1 / TURN).add(ROUNDER).sub(ROUNDER);
            angle.sub(turns.mul(period))
                    .blend(
                            fromMemorySegment(FLOATS, rows, row + POSITION, NATIVE),
                            fromMemorySegment(FLOATS, rows, row + IS_LOCKED, NATIVE)
                                    .compare(NE, 0))
                    .intoMemorySegment(rows, row + POSITION, NATIVE);
        }
    }

    /** Completes an angle whose first arm is in frame A. */
    private static void armsToWorld(Run run, int start) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector qx = fromMemorySegment(FLOATS, rows, shared + FRAME, NATIVE);
            FloatVector qy = fromMemorySegment(FLOATS, rows, shared + FRAME + Y, NATIVE);
            FloatVector qz = fromMemorySegment(FLOATS, rows, shared + FRAME + Z, NATIVE);
            FloatVector qw = fromMemorySegment(FLOATS, rows, shared + FRAME + W, NATIVE);
            FloatVector x = fromMemorySegment(FLOATS, rows, row + ARM, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, rows, row + ARM + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, rows, row + ARM + Z, NATIVE);
            FloatVector tx = qy.mul(z).sub(qz.mul(y)).mul(2);
            FloatVector ty = qz.mul(x).sub(qx.mul(z)).mul(2);
            FloatVector tz = qx.mul(y).sub(qy.mul(x)).mul(2);
            x = x.add(qw.fma(tx, qy.mul(tz).sub(qz.mul(ty))));
            y = y.add(qw.fma(ty, qz.mul(tx).sub(qx.mul(tz))));
            z = z.add(qw.fma(tz, qx.mul(ty).sub(qy.mul(tx))));
            FloatVector zero = broadcast(FLOATS, 0);
            zero.intoMemorySegment(rows, row + JACOBIAN, NATIVE);
            zero.intoMemorySegment(rows, row + JACOBIAN + Y, NATIVE);
            zero.intoMemorySegment(rows, row + JACOBIAN + Z, NATIVE);
            x.intoMemorySegment(rows, row + ARM, NATIVE);
            y.intoMemorySegment(rows, row + ARM + Y, NATIVE);
            z.intoMemorySegment(rows, row + ARM + Z, NATIVE);
            x.intoMemorySegment(rows, row + 2 * ARM, NATIVE);
            y.intoMemorySegment(rows, row + 2 * ARM + Y, NATIVE);
            z.intoMemorySegment(rows, row + 2 * ARM + Z, NATIVE);
        }
    }

    private static void setFloor(Run run, int start) {
        MemorySegment rows = run.rows;
        for (int block = run.from, to = run.to; block < to; block++) {
            long shared = block * AXIS_BYTES;
            long row = shared + start;
            FloatVector bound = broadcast(FLOATS, 0);
            for (int part = 0; part < 3; part++) {
                FloatVector x = fromMemorySegment(FLOATS, rows, row + part * ARM, NATIVE);
                FloatVector y = fromMemorySegment(FLOATS, rows, row + part * ARM + Y, NATIVE);
                FloatVector z = fromMemorySegment(FLOATS, rows, row + part * ARM + Z, NATIVE);
                bound = z.fma(z, y.fma(y, x.mul(x)))
                        .fma(fromMemorySegment(FLOATS, rows, shared + TRACES + part * ROW, NATIVE), bound);
            }
            bound.mul(LEAST_MOBILITY).add(Float.MIN_NORMAL).intoMemorySegment(rows, row + FLOOR, NATIVE);
        }
    }
}
