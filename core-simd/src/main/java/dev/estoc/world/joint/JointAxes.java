package dev.estoc.world.joint;

import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.state.Tape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The lock, the limits and the motor of each axis of a joint. It is immutable, so joints share it. */
@SuppressWarnings("EnumOrdinal") // An axis's number is its bit in a mask and its place in an array.
public final class JointAxes {
    /** In the order of their numbers, which snapshots depend on. */
    public static final List<JointAxis> ALL = List.of(JointAxis.values());

    public static final int COUNT = 8;
    public static final int ABOUT_X = 3;
    public static final int ABOUT_Z = 5;
    public static final int DISTANCE = 6;
    public static final int SWING = 7;

    /** Masks of axes. */
    public static final int TRAVELS = 0b111;

    public static final int TWISTS = 0b111_000;
    public static final int LOCKABLE = TRAVELS | TWISTS;
    public static final int IN_PLANE = 0b01_100_011;

    /** The numbers of an axis that {@link #bound} gives. */
    static final int BOUNDS = 4;

    /** Stands for an unbounded limit or motor. Its products with a mobility or a substep's inverse are finite floats. */
    private static final double HUGE = 1e18;

    /** Nothing locked, limited or driven. */
    public static final JointAxes FREE = new JointAxes(
            0,
            Collections.nCopies(COUNT, JointLimits.NONE).toArray(JointLimits[]::new),
            Collections.nCopies(COUNT, Motor.NONE).toArray(Motor[]::new));

    /** A range that is this much over a full turn is one but for rounding. */
    private static final double TURN_TOLERANCE = 1e-6;

    /** Masks of the axes that are locked, and of the others that have limits, or a motor that can push. */
    public final int locked;

    public final int limited;
    public final int driven;

    /** Whether a motor is driving towards a velocity other than 0. */
    public final boolean running;

    private final JointLimits[] limits;
    private final Motor[] motors;
    private final float[] bounds = new float[COUNT * BOUNDS];

    private JointAxes(int locked, JointLimits[] limits, Motor[] motors) {
        this.locked = locked;
        this.limits = limits;
        this.motors = motors;
        int withLimits = 0;
        int withMotors = 0;
        for (int axis = 0; axis < COUNT; axis++) {
            Motor motor = motors[axis];
            withLimits |= limits[axis].equals(JointLimits.NONE) ? 0 : 1 << axis;
            withMotors |= motor.maxForce() > 0 && motor.stiffness() + motor.damping() > 0 ? 1 << axis : 0;
        }
        limited = withLimits & ~locked;
        driven = withMotors & ~locked;
        boolean any = false;
        for (int axis = 0; axis < COUNT; axis++) {
            any |= (driven >> axis & 1) != 0 && motors[axis].targetVelocity() != 0 && motors[axis].damping() > 0;
            setBounds(axis);
        }
        running = any;
    }

    private void setBounds(int axis) {
        int at = axis * BOUNDS;
        if (isLocked(axis)) {
            bounds[at + 3] = 1;
            return;
        }
        double middle = middle(axis);
        // A distance or a swing passes through 0 and grows again, so 0 is nothing to stop at.
        bounds[at] = bounded(axis >= DISTANCE && limits[axis].min() <= 0 ? -HUGE : limits[axis].min() - middle);
        bounds[at + 1] = bounded(limits[axis].max() - middle);
        bounds[at + 2] = (float) wrap(middle);
    }

    /** What the solver needs of an axis's lock and limits: the rows of an {@link AxisBlock} from {@code LOWER} on. */
    float bound(int axis, int number) {
        return bounds[axis * BOUNDS + number];
    }

    static float bounded(double value) {
        return (float) Math.clamp(value, -HUGE, HUGE);
    }

    /** The number of an axis, which a joint of that dimension must have. */
    public static int number(JointAxis axis, int dimensions) {
        if (dimensions == 2 && (IN_PLANE >> axis.ordinal() & 1) == 0) {
            throw new IllegalArgumentException("axis must be X, Y, ABOUT_Z or DISTANCE in 2D, but is " + axis);
        }
        return axis.ordinal();
    }

    public static boolean isTwist(int axis) {
        return (TWISTS >> axis & 1) != 0;
    }

    /** The same angle, within half a turn of 0. */
    static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    public boolean isLocked(int axis) {
        return (locked >> axis & 1) != 0;
    }

    public JointLimits limits(int axis) {
        return limits[axis];
    }

    public Motor motor(int axis) {
        return motors[axis];
    }

    /** The angle within half a turn of which a twist is measured: the middle of its limits, if it has any. */
    public double middle(int axis) {
        return isTwist(axis) && (limited >> axis & 1) != 0 ? limits[axis].min() / 2 + limits[axis].max() / 2 : 0;
    }

    /** The axis that is meant where none is named. */
    public JointAxis main(int dimensions) {
        int lockable = dimensions == 2 ? LOCKABLE & IN_PLANE : LOCKABLE;
        int free = lockable & ~locked;
        if (Integer.bitCount(free) == 1) {
            return ALL.get(Integer.numberOfTrailingZeros(free));
        }
        if (free == TWISTS || free == lockable) {
            return free == TWISTS ? JointAxis.ABOUT_Z : JointAxis.DISTANCE;
        }
        throw new IllegalArgumentException(
                "the joint has " + Integer.bitCount(free) + " free axes, and so no main one: name the axis");
    }

    public boolean isSame(JointAxes other) {
        return locked == other.locked && Arrays.equals(limits, other.limits) && Arrays.equals(motors, other.motors);
    }

    public JointAxes withLocks(int mask) {
        if ((mask & ~LOCKABLE) != 0) {
            throw new IllegalArgumentException("DISTANCE and SWING cannot be locked: give them equal limits instead");
        }
        return new JointAxes(mask, limits, motors);
    }

    public JointAxes withLock(int axis, boolean lock) {
        return withLocks(lock ? locked | 1 << axis : locked & ~(1 << axis));
    }

    public JointAxes withLimits(int axis, JointLimits range) {
        boolean circular = isTwist(axis) && !range.equals(JointLimits.NONE);
        if (circular && !(range.max() - range.min() <= 2 * Math.PI + TURN_TOLERANCE)) {
            throw new IllegalArgumentException(
                    "the limits of " + ALL.get(axis) + " are in radians and must span at most a full turn, but are "
                            + range.min() + " to " + range.max());
        }
        if (axis >= DISTANCE && range.max() < 0) {
            throw new IllegalArgumentException(
                    ALL.get(axis) + " is never negative, so its max must be 0 or more, but is " + range.max());
        }
        if (axis == SWING && range.min() > Math.PI) {
            throw new IllegalArgumentException("SWING is at most π radians, but its min is " + range.min());
        }
        JointLimits[] changed = limits.clone();
        changed[axis] = range;
        return new JointAxes(locked, changed, motors);
    }

    public JointAxes withMotor(int axis, Motor motor) {
        Motor[] changed = motors.clone();
        changed[axis] = Objects.requireNonNull(motor, "motor");
        return new JointAxes(locked, limits, changed);
    }

    /** Writes these axes, or else returns those that it reads: three masks, and then the limits and motors that they list. */
    public JointAxes transfer(Tape tape) {
        int all = (1 << COUNT) - 1;
        int withLimits = 0;
        int withMotors = 0;
        for (int axis = 0; axis < COUNT; axis++) {
            withLimits |= limits[axis].equals(JointLimits.NONE) ? 0 : 1 << axis;
            withMotors |= motors[axis].equals(Motor.NONE) ? 0 : 1 << axis;
        }
        JointAxes found = FREE.withLocks(tape.small("a joint's locks", locked, LOCKABLE));
        withLimits = tape.small("a joint's limited axes", withLimits, all);
        withMotors = tape.small("a joint's driven axes", withMotors, all);
        for (int axis = 0; axis < COUNT; axis++) {
            if ((withLimits >> axis & 1) != 0) {
                found = found.withLimits(
                        axis, new JointLimits(real(tape, limits[axis].min()), real(tape, limits[axis].max())));
            }
            if ((withMotors >> axis & 1) != 0) {
                Motor motor = motors[axis];
                found = found.withMotor(
                        axis,
                        new Motor(
                                real(tape, motor.targetPosition()),
                                real(tape, motor.targetVelocity()),
                                real(tape, motor.stiffness()),
                                real(tape, motor.damping()),
                                real(tape, motor.maxForce())));
            }
        }
        return tape.isReading() ? found : this;
    }

    private static double real(Tape tape, double value) {
        return tape.real("a joint's limit or motor", value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
