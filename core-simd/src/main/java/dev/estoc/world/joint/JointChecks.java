package dev.estoc.world.joint;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;

/** The argument checks that joints share. Each returns its value. */
public final class JointChecks {
    private JointChecks() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    public static double notNegative(String name, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(name + " must be 0 or more, but is " + value);
        }
        return value;
    }

    /** The frame at a point that turns {@code from} onto {@code axis}. */
    static Pose frame(String name, Vec3 anchor, Vec3 from, Vec3 axis) {
        if (!anchor.isFinite()) {
            throw new IllegalArgumentException(name + " must be finite, but is " + anchor);
        }
        if (!axis.isFinite() || axis.abs().equals(Vec3.ZERO)) {
            throw new IllegalArgumentException("axis must be finite and not zero, but is " + axis);
        }
        // Half a turn about z, and not about whatever is at right angles, so that a frame of the plane stays in it.
        boolean opposite = from.equals(Vec3.X) && axis.z() == 0 && axis.x() < 0;
        return new Pose(
                anchor, opposite ? new Quat(0, 0, 1, 0).mul(Quat.between(from, axis.negate())) : Quat.between(from, axis));
    }
}
