package dev.estoc.control;

import dev.estoc.math.Vec3;
import java.util.Objects;

/**
 * A linear and an angular part, in world space: a body's velocities, a change to them, or the error of a pose, whose angular
 * part is then the axis times the angle in radians.
 */
public record Twist(Vec3 linear, Vec3 angular) {
    /** No motion. */
    public static final Twist ZERO = new Twist(Vec3.ZERO, Vec3.ZERO);

    /** Refuses null. */
    public Twist {
        Objects.requireNonNull(linear, "linear");
        Objects.requireNonNull(angular, "angular");
    }
}
