package dev.estoc.world.joint;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.JointLimits;
import dev.estoc.world.state.JointState;
import java.lang.foreign.MemorySegment;
import dev.estoc.world.Motor;
import org.jspecify.annotations.Nullable;
import dev.estoc.math.Quat;
import dev.estoc.world.solver.Timing;
import static dev.estoc.internal.Simd.ROW;
import static dev.estoc.world.joint.AxisBlock.ARM;
import static dev.estoc.world.joint.AxisBlock.DAMPING;
import static dev.estoc.world.joint.AxisBlock.FIRST_FRAME;
import static dev.estoc.world.joint.AxisBlock.FOLLOWS;
import static dev.estoc.world.joint.AxisBlock.IMPULSE;
import static dev.estoc.world.joint.AxisBlock.IS_LOCKED;
import static dev.estoc.world.joint.AxisBlock.LOWER;
import static dev.estoc.world.joint.AxisBlock.MIDDLE;
import static dev.estoc.world.joint.AxisBlock.MOST;
import static dev.estoc.world.joint.AxisBlock.MOTOR_IMPULSE;
import static dev.estoc.world.joint.AxisBlock.PERIOD;
import static dev.estoc.world.joint.AxisBlock.QUATERNION;
import static dev.estoc.world.joint.AxisBlock.STIFFNESS;
import static dev.estoc.world.joint.AxisBlock.TARGET;
import static dev.estoc.world.joint.AxisBlock.TARGET_RATE;
import static dev.estoc.world.joint.AxisBlock.TURN;
import static dev.estoc.world.joint.AxisBlock.UPPER;
import static dev.estoc.world.joint.AxisBlock.WRENCH;
import static dev.estoc.world.joint.JointBlock.BYTES;
import static dev.estoc.world.joint.JointBlock.FIRST_GAP;
import static dev.estoc.world.joint.JointBlock.FIRST_LEVER;
import static dev.estoc.world.joint.JointBlock.IS_PIN;
import static dev.estoc.world.joint.JointBlock.LEVER;
import static dev.estoc.world.joint.JointBlock.MASS;
import static dev.estoc.world.joint.JointBlock.PIN_IMPULSE;
import static dev.estoc.world.joint.JointBlock.SIDE;
import static dev.estoc.world.joint.JointBlock.W;
import static dev.estoc.world.joint.JointBlock.Y;
import static dev.estoc.world.joint.JointBlock.Z;
import java.lang.foreign.ValueLayout;

/** Copies a joint into its lane of the blocks, and its forces back. */
final class Lane {
    /** Stands for an unbounded limit or motor. Products of it with a mobility or a substep's inverse stay finite. */
    private static final double HUGE = 1e18;

    /** Beyond this ratio of turning to moving at the anchors, a float matrix loses the moving, and a joint is no pin. */
    private static final double MOST_LEVERAGE = 2000;

    /** A motor's target may be this far beyond half a turn from the middle of its limits, and stay on that side. */
    private static final double HALF_TURN = Math.PI + 1e-6;

    private Lane() {}

    /** Fills the lane at {@code at} of a {@link JointBlock}, and returns the joint's {@link Needs}. */
    static long load(JointState joint, float[] masses, int rowA, int rowB, MemorySegment blocks, long at, Timing timing) {
        BodyState a = joint.bodyA;
        BodyState b = joint.bodyB;
        double[] levers = Run.local().numbers;
        Readings.turn(a, joint.anchorAx - a.localX, joint.anchorAy - a.localY, joint.anchorAz - a.localZ, levers, 0);
        Readings.turn(b, joint.anchorBx - b.localX, joint.anchorBy - b.localY, joint.anchorBz - b.localZ, levers, 3);
        put(
                blocks,
                at + FIRST_GAP,
                (b.centerX - a.centerX) + (levers[3] - levers[0]),
                (b.centerY - a.centerY) + (levers[4] - levers[1]),
                (b.centerZ - a.centerZ) + (levers[5] - levers[2]));
        double leverage = loadLever(a, levers, 0, blocks, at) * loadMass(masses, rowA, blocks, at)
                + loadLever(b, levers, 3, blocks, at + SIDE) * loadMass(masses, rowB, blocks, at + SIDE);
        boolean pin = true;
        for (int axis = 0; axis < timing.dimensions; axis++) {
            pin &= leverage < MOST_LEVERAGE * (masses[rowA + axis] + masses[rowB + axis]);
        }
        long needs = Needs.of(joint.axes, timing.dimensions);
        pin &= needs == Needs.travels(timing.dimensions);
        double h = pin ? timing.h : 0;
        put(blocks, at + IS_PIN, pin ? 1 : 0);
        put(blocks, at + PIN_IMPULSE, joint.forceX * h, joint.forceY * h, joint.forceZ * h);
        boolean breakable = joint.breakForce < Double.POSITIVE_INFINITY || joint.breakTorque < Double.POSITIVE_INFINITY;
        return (pin ? Needs.PIN : needs) | (breakable ? Needs.BREAKABLE : 0);
    }

    /** Returns the trace of the inverse inertia. */
    private static float loadMass(float[] masses, int row, MemorySegment blocks, long at) {
        for (int number = 0; number < Bodies.MASS_FLOATS; number++) {
            blocks.set(ValueLayout.JAVA_FLOAT_UNALIGNED, at + MASS + number * ROW, masses[row + number]);
        }
        return masses[row + 3] + masses[row + 6] + masses[row + 8];
    }

    /** Returns the square of its length. */
    private static double loadLever(BodyState body, double[] levers, int first, MemorySegment blocks, long at) {
        // A fixed body needs no lever, and that of the ground may be far too long for a float.
        double used = body.kind == BodyKind.FIXED ? 0 : 1;
        double x = levers[first] * used;
        double y = levers[first + 1] * used;
        double z = levers[first + 2] * used;
        put(blocks, at + FIRST_LEVER, x, y, z);
        return x * x + y * y + z * z;
    }

    /** Fills a lane that has no joint. */
    static void clear(MemorySegment blocks, long at) {
        for (int number = 0; number < BYTES; number += ROW) {
            put(blocks, at + number, 0);
        }
    }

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
        long own = Needs.of(axes, timing.dimensions);
        for (int rest = Needs.axes(needs); rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            long start = at + AxisBlock.start(axis);
            boolean locked = (Needs.locked(own) >> axis & 1) != 0;
            boolean driven = (axes.driven >> axis & 1) != 0;
            boolean limited = (axes.limited >> axis & 1) != 0;
            loadLimits(axes, axis, locked, limited, rows, start);
            if ((Needs.driven(needs) >> axis & 1) != 0) {
                loadMotor(driven ? axes.motor(axis) : Motor.NONE, axes, axis, rows, start, timing.h);
            }
            double held = joint != null && (locked || limited) ? carried(joint, axis, pinned) : 0;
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

    private static void loadLimits(
            JointAxes axes, int axis, boolean locked, boolean limited, MemorySegment rows, long start) {
        JointLimits limits = limited ? axes.limits(axis) : JointLimits.NONE;
        double middle = axes.middle(axis);
        // A distance or a swing passes through 0 and grows again, so 0 is nothing to stop at.
        double lower = axis >= JointAxes.DISTANCE && limits.min() <= 0 ? -HUGE : limits.min() - middle;
        put(rows, start + LOWER, locked ? 0 : bounded(lower));
        put(rows, start + UPPER, locked ? 0 : bounded(limits.max() - middle));
        put(rows, start + MIDDLE, JointAxes.wrap(middle));
        put(rows, start + IS_LOCKED, locked ? 1 : 0);
    }

    private static void loadMotor(Motor motor, JointAxes axes, int axis, MemorySegment rows, long start, double h) {
        boolean twist = JointAxes.isTwist(axis);
        double target = motor.targetPosition() - axes.middle(axis);
        put(rows, start + TARGET, twist && Math.abs(target) > HALF_TURN ? JointAxes.wrap(target) : bounded(target));
        put(rows, start + TARGET_RATE, bounded(motor.targetVelocity()));
        put(rows, start + STIFFNESS, motor.damping() == Double.POSITIVE_INFINITY ? 0 : bounded(motor.stiffness() * h));
        put(rows, start + DAMPING, bounded(motor.damping() * h));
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

    private static double bounded(double value) {
        return value > HUGE ? HUGE : value < -HUGE ? -HUGE : value;
    }

    private static float get(MemorySegment segment, long at) {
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
