package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.FIRST_GAP;
import static dev.estoc.world.joint.JointBlock.FIRST_LEVER;
import static dev.estoc.world.joint.JointBlock.GAP;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.Z;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Gathered;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/** The kernels that keep a joint's anchors on its moving bodies. A side is 0 for body A, and 1 for body B. */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class Anchors {
    private Anchors() {}

    /** Sets the levers and the gap from the gathered poses, and leaves each lever's change in {@link Run#SWEPT}. */
    static void follow(Run run) {
        turnLever(run, 0);
        turnLever(run, 1);
        measureGap(run);
    }

    private static void turnLever(Run run, int side) {
        MemorySegment blocks = run.blocks;
        float[] lanes = run.gathered.lanes;
        float[] spare = run.spare;
        int turn = side * Gathered.B + Bodies.TURN * STRIDE;
        int shift = side * Gathered.B + Bodies.SHIFT * STRIDE;
        int swept = side * Run.SPARE_SIDE + Run.SWEPT;
        int moved = side * Run.SPARE_SIDE + Run.MOVED;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            int lane = (block - run.first) * LANES;
            FloatVector qx = fromArray(FLOATS, lanes, lane + turn);
            FloatVector qy = fromArray(FLOATS, lanes, lane + turn + STRIDE);
            FloatVector qz = fromArray(FLOATS, lanes, lane + turn + 2 * STRIDE);
            FloatVector qw = fromArray(FLOATS, lanes, lane + turn + 3 * STRIDE);
            FloatVector x = fromMemorySegment(FLOATS, blocks, at + FIRST_LEVER, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, blocks, at + FIRST_LEVER + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, blocks, at + FIRST_LEVER + Z, NATIVE);
            FloatVector tx = qy.mul(z).sub(qz.mul(y)).mul(2);
            FloatVector ty = qz.mul(x).sub(qx.mul(z)).mul(2);
            FloatVector tz = qx.mul(y).sub(qy.mul(x)).mul(2);
            // The gap is updated by the change alone, whose rounding is far less than the lever's.
            FloatVector dx = qw.fma(tx, qy.mul(tz).sub(qz.mul(ty)));
            FloatVector dy = qw.fma(ty, qz.mul(tx).sub(qx.mul(tz)));
            FloatVector dz = qw.fma(tz, qx.mul(ty).sub(qy.mul(tx)));
            dx.add(fromArray(FLOATS, lanes, lane + shift)).intoArray(spare, lane + moved);
            dy.add(fromArray(FLOATS, lanes, lane + shift + STRIDE)).intoArray(spare, lane + moved + STRIDE);
            dz.add(fromArray(FLOATS, lanes, lane + shift + 2 * STRIDE)).intoArray(spare, lane + moved + 2 * STRIDE);
            x = x.add(dx);
            y = y.add(dy);
            z = z.add(dz);
            x.sub(fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE)).intoArray(spare, lane + swept);
            y.sub(fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE)).intoArray(spare, lane + swept + STRIDE);
            z.sub(fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE))
                    .intoArray(spare, lane + swept + 2 * STRIDE);
            x.intoMemorySegment(blocks, at + LEVER, NATIVE);
            y.intoMemorySegment(blocks, at + LEVER + Y, NATIVE);
            z.intoMemorySegment(blocks, at + LEVER + Z, NATIVE);
        }
    }

    private static void measureGap(Run run) {
        MemorySegment blocks = run.blocks;
        float[] spare = run.spare;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            int lane = (block - run.first) * LANES;
            for (int axis = 0; axis < 3; axis++) {
                FloatVector opened = fromArray(FLOATS, spare, lane + Run.SPARE_SIDE + Run.MOVED + axis * STRIDE)
                        .sub(fromArray(FLOATS, spare, lane + Run.MOVED + axis * STRIDE));
                opened.add(fromMemorySegment(FLOATS, blocks, at + FIRST_GAP + axis * ROW, NATIVE))
                        .intoMemorySegment(blocks, at + GAP + axis * ROW, NATIVE);
            }
        }
    }
}
