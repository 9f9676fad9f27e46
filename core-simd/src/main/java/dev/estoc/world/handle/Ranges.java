package dev.estoc.world.handle;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Sizes;
import java.util.Objects;

/** The checks on the numbers that a world is given. */
public final class Ranges {
    /** Every square of a number up to this is finite. */
    public static final double LARGEST = 1e100;

    private Ranges() {}

    public static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value + 0.0;
    }

    public static double finite(String name, double value) {
        return within(name, value, -LARGEST, LARGEST);
    }

    public static double atLeastZero(String name, double value) {
        return within(name, value, 0, LARGEST);
    }

    public static double threshold(String name, double value) {
        return within(name, value, 0, Double.POSITIVE_INFINITY);
    }

    public static Vec3 finite(String name, Vec3 vector) {
        return Sizes.point(name, Objects.requireNonNull(vector, name));
    }

    public static Pose finite(String name, Pose pose) {
        finite(name, Objects.requireNonNull(pose, name).position());
        return pose;
    }

    public static MassProperties finite(String name, MassProperties mass) {
        atLeastZero(name, Objects.requireNonNull(mass, name).mass());
        finite(name + "'s center", mass.center());
        finite(name + "'s inertia", mass.principalInertia());
        return mass;
    }

    /** Checks the arguments of a step. The solver holds a substep's length and its inverse, squared, as floats. */
    public static void checkStep(double dt, int steps) {
        within("dt", dt, 1e-12, 1e12);
        if (steps < 0) {
            throw new IllegalArgumentException("steps must be at least 0, but is " + steps);
        }
    }
}
