package dev.estoc.ffm;

import dev.estoc.control.Twist;
import dev.estoc.control.engine.Gains;
import dev.estoc.control.engine.Servo;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.world.Body2;
import dev.estoc.world.Body;
import dev.estoc.world.handle.Ranges;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.BiFunction;

/** PD and PID controllers, in both dimensions. */
final class PidCalls {
    /** The axis of each number of a twist. */
    private static final int[] SPATIAL = {0, 1, 2, 3, 4, 5};

    private static final int[] PLANAR = {0, 1, 5};

    private PidCalls() {}

    static void correction(
            HostWorld world,
            Body body,
            Gains pid,
            Pose target,
            Twist velocity,
            double dt,
            MemorySegment integral,
            MemorySegment correction) {
        run(pid, SPATIAL, dt, integral, correction, (servo, time) -> servo.whole(body, target, velocity, time));
    }

    static void pid2Correction(
            HostWorld world,
            Body2 body,
            Gains pid,
            Pose2 target,
            Twist velocity,
            double dt,
            MemorySegment integral,
            MemorySegment correction) {
        Body spatial = dev.estoc.world.handle.Handles.spatial(body);
        run(
                pid,
                PLANAR,
                dt,
                integral,
                correction,
                (servo, time) -> servo.whole(spatial, Flat.lift(target), velocity, time));
    }

    static void correctionFromErrors(
            Gains pid, Twist pose, Twist velocity, double dt, MemorySegment integral, MemorySegment correction) {
        run(pid, SPATIAL, dt, integral, correction, (servo, time) -> servo.fromErrors(pose, velocity, time));
    }

    static void pid2CorrectionFromErrors(
            Gains pid, Twist pose, Twist velocity, double dt, MemorySegment integral, MemorySegment correction) {
        run(pid, PLANAR, dt, integral, correction, (servo, time) -> servo.fromErrors(pose, velocity, time));
    }

    static void driveAll(
            HostWorld world, Gains pid, MemorySegment rows, long count, ControlInputs.Aims targets, double dt) {
        double time = targets.integrals() == null ? 0 : dt;
        new Servo(pid)
                .driveAll(world.state(), ControlInputs.rows(rows, count), targets.goals(), time, targets.integrals());
    }

    private static void run(
            Gains pid,
            int[] axes,
            double dt,
            MemorySegment integral,
            MemorySegment correction,
            BiFunction<Servo, Double, Twist> work) {
        boolean integrates = !Inputs.isNull(integral);
        double[] sums = new double[Gains.AXES];
        for (int at = 0; integrates && at < axes.length; at++) {
            sums[axes[at]] = Ranges.finite("integral", integral.getAtIndex(ValueLayout.JAVA_DOUBLE, at));
        }
        Twist found = work.apply(new Servo(pid, sums), integrates ? dt : 0);
        for (int at = 0; at < axes.length; at++) {
            Vec3 part = axes[at] < 3 ? found.linear() : found.angular();
            correction.setAtIndex(ValueLayout.JAVA_DOUBLE, at, part.get(axes[at] % 3));
            if (integrates) {
                integral.setAtIndex(ValueLayout.JAVA_DOUBLE, at, sums[axes[at]]);
            }
        }
    }
}
