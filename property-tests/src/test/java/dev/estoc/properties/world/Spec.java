package dev.estoc.properties.world;

import dev.estoc.planar.math.Vec2;
import dev.estoc.world.BodyKind;

/** A body with one ball or box, in the plane z = 0, that a {@link Lab} of either dimension can add. */
final class Spec {
    /** A ball has a height of 0. In space, a box is as deep as it is wide. */
    final Vec2 half;

    BodyKind kind = BodyKind.DYNAMIC;
    Vec2 position = Vec2.ZERO;
    double angle;
    Vec2 velocity = Vec2.ZERO;
    double spin;
    double damping;
    double density = 1;
    double friction = 0.5;
    double restitution;
    double rolling;
    double threshold = Double.POSITIVE_INFINITY;
    boolean sensor;
    boolean hooked;
    long name;

    private Spec(Vec2 half) {
        this.half = half;
    }

    static Spec ball(double radius) {
        return new Spec(new Vec2(radius, 0));
    }

    static Spec box(double halfWidth, double halfHeight) {
        return new Spec(new Vec2(halfWidth, halfHeight));
    }

    static Spec crate() {
        return box(0.5, 0.5);
    }

    /** A fixed slab whose top is y = 0. */
    static Spec floor() {
        return slope(0);
    }

    /** A fixed slab whose top passes through the origin, and rises with x. */
    static Spec slope(double angle) {
        return box(100, 1).kind(BodyKind.FIXED).above(angle, -1);
    }

    Spec at(double x, double y) {
        position = new Vec2(x, y);
        return this;
    }

    /** Turned like a slope, at a distance from it. */
    Spec above(double slope, double distance) {
        return at(-distance * Math.sin(slope), distance * Math.cos(slope)).angle(slope);
    }

    Spec velocity(double x, double y) {
        velocity = new Vec2(x, y);
        return this;
    }

    Spec kind(BodyKind kind) {
        this.kind = kind;
        return this;
    }

    Spec angle(double angle) {
        this.angle = angle;
        return this;
    }

    Spec spin(double spin) {
        this.spin = spin;
        return this;
    }

    Spec damping(double damping) {
        this.damping = damping;
        return this;
    }

    Spec density(double density) {
        this.density = density;
        return this;
    }

    Spec friction(double friction) {
        this.friction = friction;
        return this;
    }

    Spec restitution(double restitution) {
        this.restitution = restitution;
        return this;
    }

    Spec rolling(double rolling) {
        this.rolling = rolling;
        return this;
    }

    Spec threshold(double threshold) {
        this.threshold = threshold;
        return this;
    }

    Spec sensor(boolean sensor) {
        this.sensor = sensor;
        return this;
    }

    Spec hooked(boolean hooked) {
        this.hooked = hooked;
        return this;
    }

    Spec name(long name) {
        this.name = name;
        return this;
    }
}
