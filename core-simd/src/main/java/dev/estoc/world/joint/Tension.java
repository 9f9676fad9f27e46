package dev.estoc.world.joint;

import dev.estoc.world.state.BodyState;
import java.lang.foreign.MemorySegment;
import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.AXIS_BYTES;
import static dev.estoc.world.joint.AxisBlock.WRENCH;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.INERTIA;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.PIN_IMPULSE;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.XY;
import static dev.estoc.world.joint.JointBlock.XZ;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.YY;
import static dev.estoc.world.joint.JointBlock.YZ;
import static dev.estoc.world.joint.JointBlock.Z;
import static dev.estoc.world.joint.JointBlock.ZZ;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.EQ;
import jdk.incubator.vector.FloatVector;

/**
 * A body that joints pull on hard is twisted back into line by them, like a bead on a taut string. If it is light, it would
 * shiver faster than substeps can follow, and fly apart. So for such a step its inertia is raised to what they can follow
 * (Andrews, Teichmann and Kry, "Geometric stiffness for real-time constrained multibody dynamics", 2017).
 */
public final class Tension {
    /**
     * The most that the squared radians of those shivers in one substep may sum to. They diverge from about 4. Far below 1,
     * the inertia of ordinary links would change from step to step, which pumps energy in.
     */
    private static final double MOST_SHIVER = 1;

    private Tension() {}

    /** The factor, from 0 to 1, on a body's inverse inertia. It goes by the last step. */
    public static double slowing(BodyState body, double h) {
        double shiver = body.shiver * h * h;
        return shiver > MOST_SHIVER ? MOST_SHIVER / shiver : 1;
    }

    /**
     * Leaves each joint's part of its bodies' squared angular frequencies in {@link Run#SHIVER}. The wrench of a joint that
     * is no pin must be summed.
     */
    static void measure(Run run, float perSubstep) {
        MemorySegment blocks = run.blocks;
        MemorySegment rows = run.rows;
        float[] spare = run.spare;
        boolean wrenched = Needs.axes(run.needs) != 0;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            int lane = (block - run.first) * LANES;
            FloatVector squared = broadcast(FLOATS, 0);
            for (int axis = 0; axis < 3 * ROW; axis += ROW) {
                FloatVector force = fromMemorySegment(FLOATS, blocks, at + PIN_IMPULSE + axis, NATIVE).mul(perSubstep);
                if (wrenched) {
                    long shared = block * AXIS_BYTES;
                    force = force.add(fromMemorySegment(FLOATS, rows, shared + WRENCH + axis, NATIVE).mul(perSubstep));
                }
                squared = force.fma(force, squared);
            }
            squared.sqrt().intoArray(spare, lane + Run.SWEPT);
        }
        measureSide(run, 0);
        measureSide(run, 1);
    }

    /** The force, times the lever, times the inverse inertia about the two axes across the lever. */
    private static void measureSide(Run run, int side) {
        MemorySegment blocks = run.blocks;
        float[] spare = run.spare;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            int lane = (block - run.first) * LANES;
            FloatVector x = fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE);
            FloatVector xx = fromMemorySegment(FLOATS, blocks, at + INERTIA, NATIVE);
            FloatVector xy = fromMemorySegment(FLOATS, blocks, at + INERTIA + XY, NATIVE);
            FloatVector xz = fromMemorySegment(FLOATS, blocks, at + INERTIA + XZ, NATIVE);
            FloatVector yy = fromMemorySegment(FLOATS, blocks, at + INERTIA + YY, NATIVE);
            FloatVector yz = fromMemorySegment(FLOATS, blocks, at + INERTIA + YZ, NATIVE);
            FloatVector zz = fromMemorySegment(FLOATS, blocks, at + INERTIA + ZZ, NATIVE);
            FloatVector squared = z.fma(z, y.fma(y, x.mul(x)));
            FloatVector skew = yz.mul(y).fma(z, xz.fma(z, xy.mul(y)).mul(x));
            FloatVector across = xx.add(yy).add(zz).mul(squared).sub(zz.mul(z).fma(z, yy.mul(y).fma(y, xx.mul(x).mul(x))).add(skew).add(skew));
            fromArray(FLOATS, spare, lane + Run.SWEPT).mul(across).div(squared.sqrt()).blend(0, squared.compare(EQ, 0)).intoArray(spare, lane + side * Run.SPARE_SIDE + Run.SHIVER);
        }
    }
}
