package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.world.solver.Block.ROW;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/**
 * Kernels between the gathered bodies of contacts in space and their freedoms. The first tilt is about the bitangent, and the
 * second about the reversed tangent.
 */
final class Freedoms {
    private Freedoms() {}

    /** Turns the gathered motions from number {@code first} on, with the angular ones scaled, into rows of freedoms. */
    static void relate(
            MemorySegment memory, int from, int blocks, Desk desk, int first, float angularScale, int target) {
        subtract(memory, from, blocks, desk.gathered.lanes, first * STRIDE, angularScale, desk.rows);
        project(memory, from, blocks, desk.rows, target);
    }

    /** Applies rows of impulses on the freedoms to the gathered velocities. */
    static void apply(MemorySegment memory, int from, int blocks, Desk desk, int impulses) {
        combine(memory, from, blocks, desk.rows, impulses);
        push(memory, from, blocks, desk.rows, Block.SIDE_A, desk.gathered.lanes, Gathered.A);
        push(memory, from, blocks, desk.rows, Block.SIDE_B, desk.gathered.lanes, Gathered.B);
    }

    /** The motion of B less that of A, at the centre and in world space. */
    private static void subtract(
            MemorySegment memory, int from, int blocks, float[] lanes, int first, float angularScale, float[] rows) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int a = Gathered.A + first + at * LANES;
            int b = Gathered.B + first + at * LANES;
            int out = Desk.WORLD + at * LANES;
            FloatVector scale = broadcast(FLOATS, angularScale);
            FloatVector spinX = fromArray(FLOATS, lanes, a + 3 * STRIDE);
            FloatVector spinY = fromArray(FLOATS, lanes, a + 4 * STRIDE);
            FloatVector spinZ = fromArray(FLOATS, lanes, a + 5 * STRIDE);
            FloatVector armX = fromMemorySegment(FLOATS, block, Block.SIDE_A, NATIVE);
            FloatVector armY = fromMemorySegment(FLOATS, block, Block.SIDE_A + ROW, NATIVE);
            FloatVector armZ = fromMemorySegment(FLOATS, block, Block.SIDE_A + 2 * ROW, NATIVE);
            FloatVector x = spinZ.mul(armY).sub(spinY.mul(armZ));
            FloatVector y = spinX.mul(armZ).sub(spinZ.mul(armX));
            FloatVector z = spinY.mul(armX).sub(spinX.mul(armY));
            FloatVector otherX = fromArray(FLOATS, lanes, b + 3 * STRIDE);
            FloatVector otherY = fromArray(FLOATS, lanes, b + 4 * STRIDE);
            FloatVector otherZ = fromArray(FLOATS, lanes, b + 5 * STRIDE);
            otherX.sub(spinX).mul(scale).intoArray(rows, out + 3 * STRIDE);
            otherY.sub(spinY).mul(scale).intoArray(rows, out + 4 * STRIDE);
            otherZ.sub(spinZ).mul(scale).intoArray(rows, out + 5 * STRIDE);
            armX = fromMemorySegment(FLOATS, block, Block.SIDE_B, NATIVE);
            armY = fromMemorySegment(FLOATS, block, Block.SIDE_B + ROW, NATIVE);
            armZ = fromMemorySegment(FLOATS, block, Block.SIDE_B + 2 * ROW, NATIVE);
            otherY.fma(armZ, x)
                    .sub(otherZ.mul(armY))
                    .fma(scale, fromArray(FLOATS, lanes, b).sub(fromArray(FLOATS, lanes, a)))
                    .intoArray(rows, out);
            otherZ.fma(armX, y)
                    .sub(otherX.mul(armZ))
                    .fma(scale, fromArray(FLOATS, lanes, b + STRIDE).sub(fromArray(FLOATS, lanes, a + STRIDE)))
                    .intoArray(rows, out + STRIDE);
            otherX.fma(armY, z)
                    .sub(otherY.mul(armX))
                    .fma(scale, fromArray(FLOATS, lanes, b + 2 * STRIDE).sub(fromArray(FLOATS, lanes, a + 2 * STRIDE)))
                    .intoArray(rows, out + 2 * STRIDE);
        }
    }

    /** From world space to the freedoms. */
    private static void project(MemorySegment memory, int from, int blocks, float[] rows, int target) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int in = Desk.WORLD + at * LANES;
            int out = target + at * LANES;
            FloatVector spinZ = fromArray(FLOATS, rows, in + 5 * STRIDE);
            FloatVector x = fromArray(FLOATS, rows, in);
            FloatVector y = fromArray(FLOATS, rows, in + STRIDE);
            FloatVector z = fromArray(FLOATS, rows, in + 2 * STRIDE);
            FloatVector spinX = fromArray(FLOATS, rows, in + 3 * STRIDE);
            FloatVector spinY = fromArray(FLOATS, rows, in + 4 * STRIDE);
            FloatVector axisX = fromMemorySegment(FLOATS, block, Block.NORMAL, NATIVE);
            FloatVector axisY = fromMemorySegment(FLOATS, block, Block.NORMAL + ROW, NATIVE);
            FloatVector axisZ = fromMemorySegment(FLOATS, block, Block.NORMAL + 2 * ROW, NATIVE);
            spinX.fma(axisX, spinY.fma(axisY, spinZ.mul(axisZ))).intoArray(rows, out + Block.TWIST * STRIDE);
            x.fma(axisX, y.fma(axisY, z.mul(axisZ))).intoArray(rows, out);
            axisX = fromMemorySegment(FLOATS, block, Block.TANGENT, NATIVE);
            axisY = fromMemorySegment(FLOATS, block, Block.TANGENT + ROW, NATIVE);
            axisZ = fromMemorySegment(FLOATS, block, Block.TANGENT + 2 * ROW, NATIVE);
            spinX.fma(axisX, spinY.fma(axisY, spinZ.mul(axisZ))).neg().intoArray(rows, out + (Block.TILT + 1) * STRIDE);
            x.fma(axisX, y.fma(axisY, z.mul(axisZ))).intoArray(rows, out + Block.SLIP * STRIDE);
            axisX = fromMemorySegment(FLOATS, block, Block.BITANGENT, NATIVE);
            axisY = fromMemorySegment(FLOATS, block, Block.BITANGENT + ROW, NATIVE);
            axisZ = fromMemorySegment(FLOATS, block, Block.BITANGENT + 2 * ROW, NATIVE);
            spinX.fma(axisX, spinY.fma(axisY, spinZ.mul(axisZ))).intoArray(rows, out + Block.TILT * STRIDE);
            x.fma(axisX, y.fma(axisY, z.mul(axisZ))).intoArray(rows, out + (Block.SLIP + 1) * STRIDE);
        }
    }

    /** From impulses on the freedoms to world space. */
    private static void combine(MemorySegment memory, int from, int blocks, float[] rows, int impulses) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment block = memory.asSlice((from + at) * Block.BYTES, Block.BYTES);
            int in = impulses + at * LANES;
            int out = Desk.WORLD + at * LANES;
            FloatVector twist = fromArray(FLOATS, rows, in + Block.TWIST * STRIDE);
            FloatVector apart = fromArray(FLOATS, rows, in);
            FloatVector tilt = fromArray(FLOATS, rows, in + Block.TILT * STRIDE);
            FloatVector secondTilt =
                    fromArray(FLOATS, rows, in + (Block.TILT + 1) * STRIDE).neg();
            FloatVector slip = fromArray(FLOATS, rows, in + Block.SLIP * STRIDE);
            FloatVector secondSlip = fromArray(FLOATS, rows, in + (Block.SLIP + 1) * STRIDE);
            FloatVector normal = fromMemorySegment(FLOATS, block, Block.NORMAL + 2 * ROW, NATIVE);
            FloatVector tangent = fromMemorySegment(FLOATS, block, Block.TANGENT + 2 * ROW, NATIVE);
            FloatVector bitangent = fromMemorySegment(FLOATS, block, Block.BITANGENT + 2 * ROW, NATIVE);
            twist.fma(normal, secondTilt.fma(tangent, tilt.mul(bitangent))).intoArray(rows, out + 5 * STRIDE);
            apart.fma(normal, slip.fma(tangent, secondSlip.mul(bitangent))).intoArray(rows, out + 2 * STRIDE);
            normal = fromMemorySegment(FLOATS, block, Block.NORMAL, NATIVE);
            tangent = fromMemorySegment(FLOATS, block, Block.TANGENT, NATIVE);
            bitangent = fromMemorySegment(FLOATS, block, Block.BITANGENT, NATIVE);
            apart.fma(normal, slip.fma(tangent, secondSlip.mul(bitangent))).intoArray(rows, out);
            twist.fma(normal, secondTilt.fma(tangent, tilt.mul(bitangent))).intoArray(rows, out + 3 * STRIDE);
            normal = fromMemorySegment(FLOATS, block, Block.NORMAL + ROW, NATIVE);
            tangent = fromMemorySegment(FLOATS, block, Block.TANGENT + ROW, NATIVE);
            bitangent = fromMemorySegment(FLOATS, block, Block.BITANGENT + ROW, NATIVE);
            apart.fma(normal, slip.fma(tangent, secondSlip.mul(bitangent))).intoArray(rows, out + STRIDE);
            twist.fma(normal, secondTilt.fma(tangent, tilt.mul(bitangent))).intoArray(rows, out + 4 * STRIDE);
        }
    }

    /** Applies the impulses in world space to the bodies of one side. */
    private static void push(
            MemorySegment memory, int from, int blocks, float[] rows, long sideAt, float[] lanes, int side) {
        for (int at = 0; at < blocks; at++) {
            MemorySegment own = memory.asSlice((from + at) * Block.BYTES + sideAt, Block.SIDE_BYTES);
            int in = Desk.WORLD + at * LANES;
            int out = side + at * LANES;
            FloatVector x = fromArray(FLOATS, rows, in);
            FloatVector y = fromArray(FLOATS, rows, in + STRIDE);
            FloatVector z = fromArray(FLOATS, rows, in + 2 * STRIDE);
            FloatVector armX = fromMemorySegment(FLOATS, own, Block.ARM, NATIVE);
            FloatVector armY = fromMemorySegment(FLOATS, own, Block.ARM + ROW, NATIVE);
            FloatVector armZ = fromMemorySegment(FLOATS, own, Block.ARM + 2 * ROW, NATIVE);
            FloatVector aboutX =
                    armY.fma(z, fromArray(FLOATS, rows, in + 3 * STRIDE)).sub(armZ.mul(y));
            FloatVector aboutY =
                    armZ.fma(x, fromArray(FLOATS, rows, in + 4 * STRIDE)).sub(armX.mul(z));
            FloatVector aboutZ =
                    armX.fma(y, fromArray(FLOATS, rows, in + 5 * STRIDE)).sub(armY.mul(x));
            x.fma(fromMemorySegment(FLOATS, own, Block.INVERSE_MASS, NATIVE), fromArray(FLOATS, lanes, out))
                    .intoArray(lanes, out);
            y.fma(
                            fromMemorySegment(FLOATS, own, Block.INVERSE_MASS + ROW, NATIVE),
                            fromArray(FLOATS, lanes, out + STRIDE))
                    .intoArray(lanes, out + STRIDE);
            z.fma(
                            fromMemorySegment(FLOATS, own, Block.INVERSE_MASS + 2 * ROW, NATIVE),
                            fromArray(FLOATS, lanes, out + 2 * STRIDE))
                    .intoArray(lanes, out + 2 * STRIDE);
            FloatVector xx = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA, NATIVE);
            FloatVector xy = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + ROW, NATIVE);
            FloatVector xz = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + 2 * ROW, NATIVE);
            FloatVector yy = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + 3 * ROW, NATIVE);
            FloatVector yz = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + 4 * ROW, NATIVE);
            FloatVector zz = fromMemorySegment(FLOATS, own, Block.INVERSE_INERTIA + 5 * ROW, NATIVE);
            aboutX.fma(xx, aboutY.fma(xy, aboutZ.fma(xz, fromArray(FLOATS, lanes, out + 3 * STRIDE))))
                    .intoArray(lanes, out + 3 * STRIDE);
            aboutX.fma(xy, aboutY.fma(yy, aboutZ.fma(yz, fromArray(FLOATS, lanes, out + 4 * STRIDE))))
                    .intoArray(lanes, out + 4 * STRIDE);
            aboutX.fma(xz, aboutY.fma(yz, aboutZ.fma(zz, fromArray(FLOATS, lanes, out + 5 * STRIDE))))
                    .intoArray(lanes, out + 5 * STRIDE);
        }
    }
}
