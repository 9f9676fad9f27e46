package dev.estoc.control;

import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.world.handle.Ranges;
import java.util.function.Consumer;

/**
 * A wheel of a {@link Vehicle} and its suspension, in the space of the chassis. It is immutable: start from {@link #at}.
 * The spring is tuned for the wheel's equal share of the chassis's mass, so the defaults suit any mass.
 */
public final class Wheel {
    /** Directions nearer to parallel than this sine leave the axle in doubt. */
    private static final double PARALLEL = 1e-6;

    private final Vec3 mount;
    private final double radius;
    private double restLength;
    private double frequency = 1.5;
    private double dampingRatio = 0.5;
    private double friction = 1;
    private Vec3 forward = Vec3.X;
    private Vec3 up = Vec3.Y;

    private Wheel(Vec3 mount, double radius) {
        this.mount = Ranges.finite("mount", mount);
        this.radius = Sizes.size("radius", radius);
        restLength = radius;
    }

    /**
     * Returns a wheel that rolls along +X and hangs along -Y, on a spring as long as its radius, of 1.5 Hz and a damping
     * ratio of 0.5, with a friction of 1.
     *
     * @param mount where its centre is when the spring is fully compressed
     */
    public static Wheel at(Vec3 mount, double radius) {
        return new Wheel(mount, radius);
    }

    private Wheel changed(Consumer<Wheel> change) {
        Wheel copy = new Wheel(mount, radius);
        copy.restLength = restLength;
        copy.frequency = frequency;
        copy.dampingRatio = dampingRatio;
        copy.friction = friction;
        copy.forward = forward;
        copy.up = up;
        change.accept(copy);
        return copy;
    }

    /** Sets how far below the mount its centre hangs with no load. */
    public Wheel withRestLength(double restLength) {
        return changed(wheel -> wheel.restLength = Sizes.size("restLength", restLength));
    }

    /** Sets the frequency in hertz at which the chassis bounces. At rest it sags by g / (2π frequency)². */
    public Wheel withFrequency(double frequency) {
        return changed(wheel -> wheel.frequency = Ranges.within("frequency", frequency, 1e-6, 1e6));
    }

    /** Sets the damping, as a share of that at which the chassis just fails to bounce. */
    public Wheel withDampingRatio(double ratio) {
        return changed(wheel -> wheel.dampingRatio = Ranges.within("dampingRatio", ratio, 0, 1e6));
    }

    /** Sets the tyre's greatest force along the ground, over its load. The ground's own friction plays no part. */
    public Wheel withFriction(double friction) {
        return changed(wheel -> wheel.friction = Ranges.atLeastZero("friction", friction));
    }

    /** Sets the direction in which it rolls when it is not steered, and that in which its spring pushes the chassis. */
    public Wheel withDirections(Vec3 forward, Vec3 up) {
        Vec3 unitUp = Sizes.direction("up", up);
        Vec3 across = Sizes.direction("forward", forward).cross(unitUp);
        if (across.length() < PARALLEL) {
            throw new IllegalArgumentException(
                    "forward is " + forward + " and up is " + up + ", but they must not be parallel");
        }
        return changed(wheel -> {
            wheel.up = unitUp;
            wheel.forward = unitUp.cross(across).normalize();
        });
    }

    /** Returns where its centre is when the spring is fully compressed. */
    public Vec3 mount() {
        return mount;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    /** Returns the length of the spring with no load. */
    public double restLength() {
        return restLength;
    }

    /** Returns the spring's frequency in hertz. */
    public double frequency() {
        return frequency;
    }

    /** Returns the damping ratio. */
    public double dampingRatio() {
        return dampingRatio;
    }

    /** Returns the tyre's friction. */
    public double friction() {
        return friction;
    }

    /** Returns the unit direction in which it rolls, square to {@link #up}. */
    public Vec3 forward() {
        return forward;
    }

    /** Returns the unit direction in which its spring pushes the chassis. */
    public Vec3 up() {
        return up;
    }
}
