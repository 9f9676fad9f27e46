package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.FACTORS;
import static dev.estoc.world.joint.JointBlock.GAP;
import static dev.estoc.world.joint.JointBlock.INERTIA;
import static dev.estoc.world.joint.JointBlock.IS_PIN;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.MASS;
import static dev.estoc.world.joint.JointBlock.PIN_IMPULSE;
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

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Gathered;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * The kernels of the commonest joint, a pin: one that only holds two anchors together. Its three axes are solved as one
 * system. A lane that is not a pin has zero factors, and so is left as it is.
 */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class Pins {
    private static final int SPIN = Bodies.SPIN * STRIDE;

    /** Where the change to the impulse waits in {@link Run#spare}. */
    private static final int CHANGED = Run.MOVED;

    private Pins() {}

    /** Applies the impulses carried over. */
    static void start(Run run, boolean flat) {
        factor(run, flat);
        recall(run);
        apply(run);
    }

    /** After the anchors have moved: applies the torque that the same impulse gains from its new levers. */
    static void follow(Run run, boolean flat) {
        sweep(run, 0);
        sweep(run, 1);
        factor(run, flat);
    }

    static void solve(Run run, float closing, float firmness) {
        measureRate(run, closing);
        oppose(run, firmness);
        apply(run);
    }

    private static void factor(Run run, boolean flat) {
        weigh(run, 0);
        weigh(run, 1);
        decompose(run, flat ? 1 : 0);
    }

    private static void apply(Run run) {
        push(run, 0);
        push(run, 1);
    }

    /** Finds the matrix from an impulse at a body's anchor to the anchor's velocity. */
    private static void weigh(Run run, int side) {
        MemorySegment blocks = run.blocks;
        float[] spare = run.spare;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            int lane = (block - run.first) * LANES + side * Run.SPARE_SIDE + Run.MATRIX;
            FloatVector x = fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE);
            FloatVector y = fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE);
            FloatVector z = fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE);
            FloatVector xx = fromMemorySegment(FLOATS, blocks, at + INERTIA, NATIVE);
            FloatVector xy = fromMemorySegment(FLOATS, blocks, at + INERTIA + XY, NATIVE);
            FloatVector xz = fromMemorySegment(FLOATS, blocks, at + INERTIA + XZ, NATIVE);
            FloatVector yy = fromMemorySegment(FLOATS, blocks, at + INERTIA + YY, NATIVE);
            FloatVector yz = fromMemorySegment(FLOATS, blocks, at + INERTIA + YZ, NATIVE);
            FloatVector zz = fromMemorySegment(FLOATS, blocks, at + INERTIA + ZZ, NATIVE);
            FloatVector ux = xy.mul(z).sub(xz.mul(y));
            FloatVector uy = yy.mul(z).sub(yz.mul(y));
            FloatVector uz = yz.mul(z).sub(zz.mul(y));
            z.fma(uy, fromMemorySegment(FLOATS, blocks, at + MASS, NATIVE))
                    .sub(y.mul(uz))
                    .intoArray(spare, lane);
            x.mul(uz).sub(z.mul(ux)).intoArray(spare, lane + STRIDE);
            y.mul(ux).sub(x.mul(uy)).intoArray(spare, lane + 2 * STRIDE);
            FloatVector vx = xz.mul(x).sub(xx.mul(z));
            FloatVector vy = yz.mul(x).sub(xy.mul(z));
            FloatVector vz = zz.mul(x).sub(xz.mul(z));
            x.fma(vz, fromMemorySegment(FLOATS, blocks, at + MASS + Y, NATIVE))
                    .sub(z.mul(vx))
                    .intoArray(spare, lane + 3 * STRIDE);
            y.mul(vx).sub(x.mul(vy)).intoArray(spare, lane + 4 * STRIDE);
            FloatVector wx = xx.mul(y).sub(xy.mul(x));
            FloatVector wy = xy.mul(y).sub(yy.mul(x));
            y.fma(wx, fromMemorySegment(FLOATS, blocks, at + MASS + Z, NATIVE))
                    .sub(x.mul(wy))
                    .intoArray(spare, lane + 5 * STRIDE);
        }
    }

    /** @param outOfPlane added to the last pivot, which in the plane is 0 */
    private static void decompose(Run run, float outOfPlane) {
        MemorySegment blocks = run.blocks;
        float[] spare = run.spare;
        int sideB = Run.SPARE_SIDE;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            int lane = (block - run.first) * LANES + Run.MATRIX;
            FloatVector isPin = fromMemorySegment(FLOATS, blocks, at + IS_PIN, NATIVE);
            VectorMask<Float> other = isPin.compare(EQ, 0);
            FloatVector xy =
                    fromArray(FLOATS, spare, lane + STRIDE).add(fromArray(FLOATS, spare, lane + sideB + STRIDE));
            FloatVector xz = fromArray(FLOATS, spare, lane + 2 * STRIDE)
                    .add(fromArray(FLOATS, spare, lane + sideB + 2 * STRIDE));
            FloatVector first = isPin.div(fromArray(FLOATS, spare, lane).add(fromArray(FLOATS, spare, lane + sideB)))
                    .blend(0, other);
            FloatVector yx = xy.mul(first);
            FloatVector zx = xz.mul(first);
            FloatVector yy = fromArray(FLOATS, spare, lane + 3 * STRIDE)
                    .add(fromArray(FLOATS, spare, lane + sideB + 3 * STRIDE))
                    .sub(yx.mul(xy));
            FloatVector yz = fromArray(FLOATS, spare, lane + 4 * STRIDE)
                    .add(fromArray(FLOATS, spare, lane + sideB + 4 * STRIDE))
                    .sub(yx.mul(xz));
            FloatVector second = isPin.div(yy).blend(0, other);
            FloatVector zy = yz.mul(second);
            FloatVector zz = fromArray(FLOATS, spare, lane + 5 * STRIDE)
                    .add(fromArray(FLOATS, spare, lane + sideB + 5 * STRIDE))
                    .sub(zx.mul(xz))
                    .sub(zy.mul(yz));
            first.intoMemorySegment(blocks, at + FACTORS, NATIVE);
            yx.intoMemorySegment(blocks, at + FACTORS + XY, NATIVE);
            zx.intoMemorySegment(blocks, at + FACTORS + XZ, NATIVE);
            second.intoMemorySegment(blocks, at + FACTORS + YY, NATIVE);
            zy.intoMemorySegment(blocks, at + FACTORS + YZ, NATIVE);
            isPin.div(zz.add(outOfPlane)).blend(0, other).intoMemorySegment(blocks, at + FACTORS + ZZ, NATIVE);
        }
    }

    /** It is no kernel, since in a small world one that runs once a step would wait long to be compiled. */
    private static void recall(Run run) {
        for (int block = run.from; block < run.to; block++) {
            for (int axis = 0; axis < 3; axis++) {
                long at = block * BYTES + PIN_IMPULSE + axis * ROW;
                int lane = (block - run.first) * LANES + CHANGED + axis * STRIDE;
                MemorySegment.copy(run.blocks, ValueLayout.JAVA_FLOAT, at, run.spare, lane, LANES);
            }
        }
    }

    /** Finds how much faster the anchors part than they should. */
    private static void measureRate(Run run, float closing) {
        MemorySegment blocks = run.blocks;
        float[] lanes = run.gathered.lanes;
        float[] spare = run.spare;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            int lane = (block - run.first) * LANES;
            FloatVector ax = fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE);
            FloatVector ay = fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE);
            FloatVector az = fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE);
            FloatVector wx = fromArray(FLOATS, lanes, lane + SPIN);
            FloatVector wy = fromArray(FLOATS, lanes, lane + SPIN + STRIDE);
            FloatVector wz = fromArray(FLOATS, lanes, lane + SPIN + 2 * STRIDE);
            FloatVector x = wy.fma(az, fromArray(FLOATS, lanes, lane)).sub(wz.mul(ay));
            FloatVector y = wz.fma(ax, fromArray(FLOATS, lanes, lane + STRIDE)).sub(wx.mul(az));
            FloatVector z =
                    wx.fma(ay, fromArray(FLOATS, lanes, lane + 2 * STRIDE)).sub(wy.mul(ax));
            FloatVector bx = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER, NATIVE);
            FloatVector by = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER + Y, NATIVE);
            FloatVector bz = fromMemorySegment(FLOATS, blocks, at + SIDE + LEVER + Z, NATIVE);
            wx = fromArray(FLOATS, lanes, lane + Gathered.B + SPIN);
            wy = fromArray(FLOATS, lanes, lane + Gathered.B + SPIN + STRIDE);
            wz = fromArray(FLOATS, lanes, lane + Gathered.B + SPIN + 2 * STRIDE);
            x = wy.fma(bz, fromArray(FLOATS, lanes, lane + Gathered.B))
                    .sub(wz.mul(by))
                    .sub(x);
            y = wz.fma(bx, fromArray(FLOATS, lanes, lane + Gathered.B + STRIDE))
                    .sub(wx.mul(bz))
                    .sub(y);
            z = wx.fma(by, fromArray(FLOATS, lanes, lane + Gathered.B + 2 * STRIDE))
                    .sub(wy.mul(bx))
                    .sub(z);
            FloatVector rate = broadcast(FLOATS, closing);
            fromMemorySegment(FLOATS, blocks, at + GAP, NATIVE).fma(rate, x).intoArray(spare, lane + CHANGED);
            fromMemorySegment(FLOATS, blocks, at + GAP + Y, NATIVE)
                    .fma(rate, y)
                    .intoArray(spare, lane + CHANGED + STRIDE);
            fromMemorySegment(FLOATS, blocks, at + GAP + Z, NATIVE)
                    .fma(rate, z)
                    .intoArray(spare, lane + CHANGED + 2 * STRIDE);
        }
    }

    /** Replaces that rate by the change of impulse that stops it, and adds the change to the impulse. */
    private static void oppose(Run run, float firmness) {
        MemorySegment blocks = run.blocks;
        float[] spare = run.spare;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES;
            int lane = (block - run.first) * LANES + CHANGED;
            FloatVector yx = fromMemorySegment(FLOATS, blocks, at + FACTORS + XY, NATIVE);
            FloatVector zx = fromMemorySegment(FLOATS, blocks, at + FACTORS + XZ, NATIVE);
            FloatVector zy = fromMemorySegment(FLOATS, blocks, at + FACTORS + YZ, NATIVE);
            FloatVector x = fromArray(FLOATS, spare, lane);
            FloatVector y = fromArray(FLOATS, spare, lane + STRIDE).sub(yx.mul(x));
            FloatVector z = fromArray(FLOATS, spare, lane + 2 * STRIDE)
                    .sub(zx.mul(x))
                    .sub(zy.mul(y))
                    .mul(fromMemorySegment(FLOATS, blocks, at + FACTORS + ZZ, NATIVE));
            y = y.mul(fromMemorySegment(FLOATS, blocks, at + FACTORS + YY, NATIVE))
                    .sub(zy.mul(z));
            x = x.mul(fromMemorySegment(FLOATS, blocks, at + FACTORS, NATIVE))
                    .sub(yx.mul(y))
                    .sub(zx.mul(z));
            FloatVector hadX = fromMemorySegment(FLOATS, blocks, at + PIN_IMPULSE, NATIVE);
            FloatVector hadY = fromMemorySegment(FLOATS, blocks, at + PIN_IMPULSE + Y, NATIVE);
            FloatVector hadZ = fromMemorySegment(FLOATS, blocks, at + PIN_IMPULSE + Z, NATIVE);
            x = hadX.sub(x).mul(firmness);
            y = hadY.sub(y).mul(firmness);
            z = hadZ.sub(z).mul(firmness);
            x.intoMemorySegment(blocks, at + PIN_IMPULSE, NATIVE);
            y.intoMemorySegment(blocks, at + PIN_IMPULSE + Y, NATIVE);
            z.intoMemorySegment(blocks, at + PIN_IMPULSE + Z, NATIVE);
            x.sub(hadX).intoArray(spare, lane);
            y.sub(hadY).intoArray(spare, lane + STRIDE);
            z.sub(hadZ).intoArray(spare, lane + 2 * STRIDE);
        }
    }

    /** Applies the change of impulse to a body. */
    private static void push(Run run, int side) {
        MemorySegment blocks = run.blocks;
        float[] lanes = run.gathered.lanes;
        float[] spare = run.spare;
        float sign = 2 * side - 1;
        int body = side * Gathered.B;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            int lane = (block - run.first) * LANES;
            FloatVector px = fromArray(FLOATS, spare, lane + CHANGED).mul(sign);
            FloatVector py = fromArray(FLOATS, spare, lane + CHANGED + STRIDE).mul(sign);
            FloatVector pz =
                    fromArray(FLOATS, spare, lane + CHANGED + 2 * STRIDE).mul(sign);
            fromMemorySegment(FLOATS, blocks, at + MASS, NATIVE)
                    .fma(px, fromArray(FLOATS, lanes, lane + body))
                    .intoArray(lanes, lane + body);
            fromMemorySegment(FLOATS, blocks, at + MASS + Y, NATIVE)
                    .fma(py, fromArray(FLOATS, lanes, lane + body + STRIDE))
                    .intoArray(lanes, lane + body + STRIDE);
            fromMemorySegment(FLOATS, blocks, at + MASS + Z, NATIVE)
                    .fma(pz, fromArray(FLOATS, lanes, lane + body + 2 * STRIDE))
                    .intoArray(lanes, lane + body + 2 * STRIDE);
            FloatVector rx = fromMemorySegment(FLOATS, blocks, at + LEVER, NATIVE);
            FloatVector ry = fromMemorySegment(FLOATS, blocks, at + LEVER + Y, NATIVE);
            FloatVector rz = fromMemorySegment(FLOATS, blocks, at + LEVER + Z, NATIVE);
            FloatVector x = ry.mul(pz).sub(rz.mul(py));
            FloatVector y = rz.mul(px).sub(rx.mul(pz));
            FloatVector z = rx.mul(py).sub(ry.mul(px));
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

    private static void sweep(Run run, int side) {
        MemorySegment blocks = run.blocks;
        float[] lanes = run.gathered.lanes;
        float[] spare = run.spare;
        float sign = 2 * side - 1;
        int body = side * Gathered.B;
        int swept = side * Run.SPARE_SIDE + Run.SWEPT;
        int impulse = PIN_IMPULSE - side * SIDE;
        for (int block = run.from, to = run.to; block < to; block++) {
            long at = block * BYTES + side * SIDE;
            int lane = (block - run.first) * LANES;
            FloatVector px =
                    fromMemorySegment(FLOATS, blocks, at + impulse, NATIVE).mul(sign);
            FloatVector py =
                    fromMemorySegment(FLOATS, blocks, at + impulse + Y, NATIVE).mul(sign);
            FloatVector pz =
                    fromMemorySegment(FLOATS, blocks, at + impulse + Z, NATIVE).mul(sign);
            FloatVector rx = fromArray(FLOATS, spare, lane + swept);
            FloatVector ry = fromArray(FLOATS, spare, lane + swept + STRIDE);
            FloatVector rz = fromArray(FLOATS, spare, lane + swept + 2 * STRIDE);
            FloatVector x = ry.mul(pz).sub(rz.mul(py));
            FloatVector y = rz.mul(px).sub(rx.mul(pz));
            FloatVector z = rx.mul(py).sub(ry.mul(px));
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
}
