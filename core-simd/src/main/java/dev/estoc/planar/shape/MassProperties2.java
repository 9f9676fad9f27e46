package dev.estoc.planar.shape;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/**
 * How a body's mass is spread over the plane. A mass or an inertia of zero has an inverse of zero, which means immovable.
 *
 * @param mass zero or more
 * @param center the centre of mass
 * @param principalInertia the moment of inertia about the centre, zero or more
 */
public record MassProperties2(double mass, Vec2 center, double principalInertia) {
    /** No mass at all. Adding it changes nothing. */
    public static final MassProperties2 ZERO = of(0, Vec2.ZERO, 0);

    /** The share of the whole's inertia by which a part's may exceed it, as one typed to six digits does. */
    private static final double EXCESS_TOLERANCE = 1e-5;

    /** What is left of a subtraction is nothing if it is under this share of the whole, which rounding can give. */
    private static final double REMAINDER_TOLERANCE = 1e-12;

    /** Checks the values. */
    public MassProperties2 {
        mass = Sizes.atLeastZero("mass", mass);
        principalInertia = Sizes.atLeastZero("principalInertia", principalInertia);
        if (!center.isFinite()) {
            throw new IllegalArgumentException("center must be finite, but is " + center);
        }
    }

    /** Returns the properties of a body with a moment of inertia about its centre. */
    public static MassProperties2 of(double mass, Vec2 center, double principalInertia) {
        return new MassProperties2(mass, center, principalInertia);
    }

    /** Returns the properties of several bodies together, or {@link #ZERO} for none. */
    public static MassProperties2 sum(List<MassProperties2> parts) {
        MassProperties2 total = parts.isEmpty() ? ZERO : parts.getFirst();
        for (int part = 1; part < parts.size(); part++) {
            total = total.add(parts.get(part));
        }
        return total;
    }

    /** Returns one over the mass, or zero for no mass. */
    public double inverseMass() {
        return inverse(mass);
    }

    /** Returns the moment of inertia about the centre. In the plane it is its own principal value, at any rotation. */
    public double inertia() {
        return principalInertia;
    }

    /** Returns one over the inertia, or zero for none. */
    public double inverseInertia() {
        return inverse(principalInertia);
    }

    /** Returns the centre of a body at a pose. */
    public Vec2 worldCenter(Pose2 pose) {
        return pose.transformPoint(center);
    }

    /** Returns the properties of the body when it is moved by a pose. */
    public MassProperties2 transformBy(Pose2 pose) {
        return of(mass, worldCenter(pose), principalInertia);
    }

    /** Returns these properties with another mass, and the same inertia. */
    public MassProperties2 withMass(double mass) {
        return of(mass, center, principalInertia);
    }

    /** Returns the same body at the density that gives it this mass. If it has no mass now, the inertia stays. */
    public MassProperties2 scaledToMass(double mass) {
        Sizes.atLeastZero("mass", mass);
        return of(mass, center, this.mass == 0 ? principalInertia : principalInertia * (mass / this.mass));
    }

    /** Returns the properties of the two bodies together. */
    public MassProperties2 add(MassProperties2 other) {
        double total = mass + other.mass;
        Vec2 apart = other.center.sub(center);
        double share = total == 0 ? 0 : other.mass / total;
        return of(
                total,
                share == 1 ? other.center : center.add(apart.scale(share)),
                principalInertia + other.principalInertia + mass * share * apart.lengthSquared());
    }

    /**
     * Returns what is left when a part is taken away.
     *
     * @throws IllegalArgumentException if the part is heavier, or has more inertia than it could have as a part
     */
    public MassProperties2 sub(MassProperties2 part) {
        double left = mass - part.mass;
        if (left < -REMAINDER_TOLERANCE * mass) {
            throw new IllegalArgumentException("part has a mass of " + part.mass + ", but the whole only " + mass);
        }
        left = left > REMAINDER_TOLERANCE * mass ? left : 0;
        Vec2 moved = center.sub(part.center.sub(center).scale(part.mass * inverse(left)));
        double whole = inertiaAbout(moved);
        double rest = whole - part.inertiaAbout(moved);
        if (rest < -EXCESS_TOLERANCE * whole) {
            throw new IllegalArgumentException("part is not part of this body: it would leave the inertia " + rest);
        }
        return of(left, moved, rest > REMAINDER_TOLERANCE * whole ? rest : 0);
    }

    /**
     * Returns whether the masses and the inertias agree within a share of the larger, and the centres within that share of
     * the radius of gyration or of their distance from the origin.
     */
    public boolean approxEquals(MassProperties2 other, double tolerance) {
        return inSpace().approxEquals(other.inSpace(), tolerance);
    }

    private MassProperties inSpace() {
        return MassProperties.of(mass, Flat.lift(center), Vec3.Z.scale(principalInertia));
    }

    private double inertiaAbout(Vec2 point) {
        return principalInertia + mass * center.sub(point).lengthSquared();
    }

    private static double inverse(double value) {
        return value == 0 ? 0 : 1 / value;
    }
}
