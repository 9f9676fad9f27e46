package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.FIRST_GAP;
import static dev.estoc.world.joint.JointBlock.FIRST_LEVER;
import static dev.estoc.world.joint.JointBlock.GAP;
import static dev.estoc.world.joint.JointBlock.IS_PIN;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.MASS;
import static dev.estoc.world.joint.JointBlock.PIN_IMPULSE;
import static dev.estoc.world.joint.JointBlock.REACH;
import static dev.estoc.world.joint.JointBlock.SIDE;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Timing;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** A {@link JointBlock} that is being filled. It is on the heap, where a single number is cheaper to write. */
final class Draft {
    /** Beyond this ratio of turning to moving at the anchors, a float matrix loses the moving, and a joint is no pin. */
    private static final float MOST_LEVERAGE = 2000;

    private final float[] numbers = new float[(int) BYTES / Float.BYTES];

    /** Of the joint that is being filled in. */
    private double gapX;

    private double gapY;
    private double gapZ;

    /** Fills a lane, given where the joint's bodies are among the solver's rows, and returns its {@link Needs}. */
    long fill(int lane, JointState joint, Bodies bodies, int rowA, int rowB, Timing timing) {
        float[] masses = bodies.masses;
        int sideB = lane + SIDE / Float.BYTES;
        BodyState a = joint.bodyA;
        BodyState b = joint.bodyB;
        gapX = b.centerX - a.centerX;
        gapY = b.centerY - a.centerY;
        gapZ = b.centerZ - a.centerZ;
        float leverage = putBody(lane, a, masses, rowA, joint.anchorAx, joint.anchorAy, joint.anchorAz)
                + putBody(sideB, b, masses, rowB, joint.anchorBx, joint.anchorBy, joint.anchorBz);
        put(lane, FIRST_GAP, gapX, gapY, gapZ);
        long needs = Needs.of(joint.axes, timing.dimensions);
        boolean pin = needs == Needs.travels(timing.dimensions);
        for (int axis = 0; axis < timing.dimensions; axis++) {
            pin &= leverage < MOST_LEVERAGE * (masses[rowA + axis] + masses[rowB + axis]);
        }
        double h = pin ? timing.h : 0;
        numbers[lane + IS_PIN / Float.BYTES] = pin ? 1 : 0;
        put(lane, PIN_IMPULSE, joint.forceX * h, joint.forceY * h, joint.forceZ * h);
        return (pin ? Needs.PIN : needs) | (joint.isBreakable() ? Needs.BREAKABLE : 0);
    }

    /** Fills a lane that has no joint. */
    void clear(int lane) {
        for (int at = lane; at < numbers.length; at += LANES) {
            numbers[at] = 0;
        }
    }

    /** Copies it to its place, with the levers and the gap as they are at the step's start. */
    void copyTo(MemorySegment blocks, long at) {
        System.arraycopy(numbers, FIRST_LEVER / Float.BYTES, numbers, LEVER / Float.BYTES, 3 * LANES);
        System.arraycopy(numbers, (SIDE + FIRST_LEVER) / Float.BYTES, numbers, (SIDE + LEVER) / Float.BYTES, 3 * LANES);
        System.arraycopy(numbers, FIRST_GAP / Float.BYTES, numbers, GAP / Float.BYTES, 3 * LANES);
        MemorySegment.copy(numbers, 0, blocks, ValueLayout.JAVA_FLOAT, at, numbers.length);
    }

    /** Adds its lever to the gap, and returns a bound on the anchor's velocity, by turning, from a unit of impulse there. */
    private float putBody(
            int side, BodyState body, float[] masses, int row, double anchorX, double anchorY, double anchorZ) {
        double sign = side < LANES ? -1 : 1;
        double x = anchorX - body.localX;
        double y = anchorY - body.localY;
        double z = anchorZ - body.localZ;
        double tx = 2 * (body.qy * z - body.qz * y);
        double ty = 2 * (body.qz * x - body.qx * z);
        double tz = 2 * (body.qx * y - body.qy * x);
        x += body.qw * tx + (body.qy * tz - body.qz * ty);
        y += body.qw * ty + (body.qz * tx - body.qx * tz);
        z += body.qw * tz + (body.qx * ty - body.qy * tx);
        gapX += sign * x;
        gapY += sign * y;
        gapZ += sign * z;
        if (row == 0) {
            // A still body needs no lever, and that of the ground may be far too long for a float.
            x = y = z = 0;
        }
        put(side, FIRST_LEVER, x, y, z);
        float[] numbers = this.numbers;
        for (int number = 0; number < Bodies.MASS_FLOATS; number++) {
            numbers[side + MASS / Float.BYTES + number * LANES] = masses[row + number];
        }
        float squared = (float) (x * x + y * y + z * z);
        numbers[side + REACH / Float.BYTES] = (float) Math.sqrt(squared);
        return squared * (masses[row + 3] + masses[row + 6] + masses[row + 8]);
    }

    private void put(int lane, int offset, double x, double y, double z) {
        int at = lane + offset / Float.BYTES;
        numbers[at + 2 * LANES] = (float) z;
        numbers[at] = (float) x;
        numbers[at + LANES] = (float) y;
    }
}
