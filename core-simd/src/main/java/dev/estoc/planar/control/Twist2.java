package dev.estoc.planar.control;

import dev.estoc.control.Twist;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import java.util.Objects;

/**
 * A linear and an angular part in the plane: a body's velocities, a change to them, or the error of a pose. The angular part
 * is counter-clockwise, in radians.
 */
public record Twist2(Vec2 linear, double angular) {
    /** No motion. */
    public static final Twist2 ZERO = new Twist2(Vec2.ZERO, 0);

    /** Refuses null. */
    public Twist2 {
        Objects.requireNonNull(linear, "linear");
    }

    static Twist2 of(Twist twist) {
        return new Twist2(Flat.drop(twist.linear()), twist.angular().z());
    }

    Twist lift() {
        return new Twist(Flat.lift(linear), new Vec3(0, 0, angular));
    }
}
