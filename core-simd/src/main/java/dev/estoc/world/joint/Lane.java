package dev.estoc.world.joint;

import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.ARM;
import static dev.estoc.world.joint.AxisBlock.DAMPING;
import static dev.estoc.world.joint.AxisBlock.FIRST_FRAME;
import static dev.estoc.world.joint.AxisBlock.FOLLOWS;
import static dev.estoc.world.joint.AxisBlock.IMPULSE;
import static dev.estoc.world.joint.AxisBlock.LOWER;
import static dev.estoc.world.joint.AxisBlock.MOST;
import static dev.estoc.world.joint.AxisBlock.MOTOR_IMPULSE;
import static dev.estoc.world.joint.AxisBlock.PERIOD;
import static dev.estoc.world.joint.AxisBlock.QUATERNION;
import static dev.estoc.world.joint.AxisBlock.STIFFNESS;
import static dev.estoc.world.joint.AxisBlock.TARGET;
import static dev.estoc.world.joint.AxisBlock.TARGET_RATE;
import static dev.estoc.world.joint.AxisBlock.TURN;
import static dev.estoc.world.joint.AxisBlock.WRENCH;
import static dev.estoc.world.joint.JointBlock.IS_PIN;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.PIN_IMPULSE;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.W;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.Z;

import dev.estoc.math.Quat;
import dev.estoc.world.Motor;
import dev.estoc.world.solver.Timing;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Copies a joint's axes into its lane of an {@link AxisBlock}, and its forces back. */
@SuppressWarnings({"NarrowCalculation", "IntLongMath"}) // Offsets within a block are a few thousand at most.
final class Lane {
    /** A motor's target may be this far beyond half a turn from the middle of its limits, and stay on that side. */
    private static final double HALF_TURN = Math.PI + 1e-6;

    private Lane() {}

    /** Fills the lane at {@code at} of an {@link AxisBlock} whose lanes have some {@link Needs}. A pin is given as null. */
    static void loadAxes(@Nullable JointState joint, MemorySegment rows, long at, long needs, Timing timing) {
        JointAxes axes = joint == null ? JointAxes.FREE : joint.axes;
        int travels = Needs.travels(timing.dimensions);
        boolean pinned = (axes.locked & travels) == travels;
        put(rows, at + FOLLOWS, pinned ? 0 : 1);
        if (joint == null) {
            for (int number = 0; number < 2 * QUATERNION; number += ROW) {
                put(rows, at + FIRST_FRAME + number, 0);
            }
        } else {
            loadFrame(joint.bodyA, joint.rotationA, rows, at + FIRST_FRAME);
            loadFrame(joint.bodyB, joint.rotationB, rows, at + FIRST_FRAME + QUATERNION);
        }
        for (int rest = Needs.axes(needs); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            long start = at + AxisBlock.start(axis);
            boolean driven = (axes.driven >> axis & 1) != 0;
            boolean bounded = ((axes.locked | axes.limited) >> axis & 1) != 0;
            for (int number = 0; number < JointAxes.BOUNDS; number++) {
                rows.set(ValueLayout.JAVA_FLOAT_UNALIGNED, start + LOWER + number * ROW, axes.bound(axis, number));
            }
            if ((Needs.driven(needs) >> axis & 1) != 0) {
                loadMotor(driven ? axes.motor(axis) : Motor.NONE, axes, axis, rows, start, timing.h);
            }
            double held = joint != null && bounded ? carried(joint, axis, pinned) : 0;
            double motor = joint != null && driven ? carried(joint, JointAxes.COUNT + axis, false) : 0;
            put(rows, start + IMPULSE, held * timing.h);
            put(rows, start + MOTOR_IMPULSE, motor * timing.h);
        }
    }

    /** A joint that was a pin in the last step has only its whole force, which is along the same axes. */
    private static double carried(JointState joint, int index, boolean pinned) {
        if (joint.axisForces != null) {
            return joint.axisForces[index];
        }
        return !pinned || index > 2 ? 0 : index == 0 ? joint.forceX : index == 1 ? joint.forceY : joint.forceZ;
    }

    private static void loadFrame(BodyState body, Quat local, MemorySegment rows, long at) {
        put(
                rows,
                at,
                body.qw * local.x() + body.qx * local.w() + body.qy * local.z() - body.qz * local.y(),
                body.qw * local.y() + body.qy * local.w() + body.qz * local.x() - body.qx * local.z(),
                body.qw * local.z() + body.qz * local.w() + body.qx * local.y() - body.qy * local.x());
        put(rows, at + W, body.qw * local.w() - body.qx * local.x() - body.qy * local.y() - body.qz * local.z());
    }

    private static void loadMotor(Motor motor, JointAxes axes, int axis, MemorySegment rows, long start, double h) {
        boolean twist = JointAxes.isTwist(axis);
        double target = motor.targetPosition() - axes.middle(axis);
        put(
                rows,
                start + TARGET,
                twist && Math.abs(target) > HALF_TURN ? JointAxes.wrap(target) : JointAxes.bounded(target));
        put(rows, start + TARGET_RATE, JointAxes.bounded(motor.targetVelocity()));
        put(
                rows,
                start + STIFFNESS,
                motor.damping() == Double.POSITIVE_INFINITY ? 0 : JointAxes.bounded(motor.stiffness() * h));
        put(rows, start + DAMPING, JointAxes.bounded(motor.damping() * h));
        put(rows, start + MOST, motor.maxForce() * h);
        put(rows, start + PERIOD, twist && (axes.limited >> axis & 1) == 0 ? TURN : 0);
    }

    static boolean isPin(MemorySegment blocks, long at) {
        return get(blocks, at + IS_PIN) != 0;
    }

    /** Sets the joint's force and torque. Unless it is a pin, the wrench at {@code shared} must be summed. */
    static void storeLoad(JointState joint, Run run, long at, long shared, double perSubstep) {
        MemorySegment blocks = run.blocks;
        boolean pin = isPin(blocks, at);
        MemorySegment source = pin ? blocks : run.rows;
        long impulse = pin ? at + PIN_IMPULSE : shared + WRENCH;
        joint.forceX = force(source, impulse, perSubstep);
        joint.forceY = force(source, impulse + Y, perSubstep);
        joint.forceZ = force(source, impulse + Z, perSubstep);
        if (pin) {
            joint.torqueX = joint.torqueY = joint.torqueZ = 0;
            return;
        }
        double x = finite(blocks, at + SIDE + LEVER);
        double y = finite(blocks, at + SIDE + LEVER + Y);
        double z = finite(blocks, at + SIDE + LEVER + Z);
        joint.torqueX = force(source, impulse + 2 * ARM, perSubstep) - (y * joint.forceZ - z * joint.forceY) + 0.0;
        joint.torqueY = force(source, impulse + 2 * ARM + Y, perSubstep) - (z * joint.forceX - x * joint.forceZ) + 0.0;
        joint.torqueZ = force(source, impulse + 2 * ARM + Z, perSubstep) - (x * joint.forceY - y * joint.forceX) + 0.0;
    }

    /** Keeps the force along each axis of a joint that is not a pin. */
    static void storeAxes(JointState joint, MemorySegment rows, long at, Timing timing) {
        double[] forces = joint.axisForces == null ? new double[2 * JointAxes.COUNT] : joint.axisForces;
        joint.axisForces = forces;
        double perSubstep = 1 / timing.h;
        for (int rest = Needs.axes(Needs.of(joint.axes, timing.dimensions)); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            forces[axis] = force(rows, at + AxisBlock.start(axis) + IMPULSE, perSubstep);
            forces[JointAxes.COUNT + axis] = force(rows, at + AxisBlock.start(axis) + MOTOR_IMPULSE, perSubstep);
        }
    }

    private static double force(MemorySegment segment, long at, double perSubstep) {
        return finite(segment, at) * perSubstep + 0.0;
    }

    /** A body that turns non-finite is set aside, and its joints keep nothing of that. */
    private static float finite(MemorySegment segment, long at) {
        float value = get(segment, at);
        return Float.isFinite(value) ? value : 0;
    }

    static float get(MemorySegment segment, long at) {
        return segment.get(ValueLayout.JAVA_FLOAT_UNALIGNED, at);
    }

    private static void put(MemorySegment segment, long at, double value) {
        segment.set(ValueLayout.JAVA_FLOAT_UNALIGNED, at, (float) value);
    }

    private static void put(MemorySegment segment, long at, double x, double y, double z) {
        put(segment, at, x);
        put(segment, at + Y, y);
        put(segment, at + Z, z);
    }
}
