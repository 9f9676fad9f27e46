package dev.estoc.world.engine;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The mass of a body, from its colliders. */
public final class Masses {
    private Masses() {}

    /** In the space of the collider's body. */
    public static MassProperties of(ColliderState collider) {
        if (collider.density == 0 || collider.radius < 0 || collider.radius == Double.POSITIVE_INFINITY) {
            return MassProperties.ZERO;
        }
        try {
            return scaled(atUnitDensity(collider), collider);
        } catch (IllegalArgumentException overflow) {
            throw new IllegalArgumentException(
                    "a collider's mass or inertia is too large to hold: give it a smaller shape, density or mass, or keep"
                            + " its body from being dynamic",
                    overflow);
        }
    }

    private static MassProperties scaled(MassProperties unit, ColliderState collider) {
        if (unit.mass() == 0) {
            return collider.massGiven ? hollow(collider).transformBy(collider.offset) : MassProperties.ZERO;
        }
        return unit.scaledToMass(collider.massGiven ? collider.density : collider.density * unit.mass())
                .transformBy(collider.offset);
    }

    public static double densityOf(ColliderState collider) {
        if (!collider.massGiven) {
            return collider.density;
        }
        double volume = collider.radius == Double.POSITIVE_INFINITY
                ? 0
                : atUnitDensity(collider).mass();
        return volume == 0 ? 0 : collider.density / volume;
    }

    private static MassProperties atUnitDensity(ColliderState collider) {
        if (collider.unitMass == null) {
            collider.unitMass = collider.geometry instanceof Geometry2 flat
                    ? lift(flat.mass())
                    : collider.geometry.massProperties();
        }
        return collider.unitMass;
    }

    /** A shape without volume that is given a mass has the inertia of its box. */
    private static MassProperties hollow(ColliderState collider) {
        double third = collider.density / 3;
        double x = third * collider.halfX * collider.halfX;
        double y = third * collider.halfY * collider.halfY;
        double z = third * collider.halfZ * collider.halfZ;
        return MassProperties.of(
                collider.density, new Vec3(collider.boxX, collider.boxY, collider.boxZ), new Vec3(y + z, x + z, x + y));
    }

    public static MassProperties lift(MassProperties2 mass) {
        return MassProperties.of(mass.mass(), Flat.lift(mass.center()), new Vec3(0, 0, mass.inertia()));
    }

    /** Of a mass whose frame turns about z. */
    public static MassProperties2 drop(MassProperties mass) {
        return MassProperties2.of(
                mass.mass(), Flat.drop(mass.center()), mass.principalInertia().z());
    }

    /** The added mass and that of all enabled colliders. */
    public static MassProperties of(BodyState body, int dimensions) {
        return inSteps(body, BodyKind.DYNAMIC, body.addedMass, dimensions);
    }

    /** What {@link BodyState#mass} would be with another kind or added mass. */
    static MassProperties inSteps(BodyState body, BodyKind kind, MassProperties addedMass, int dimensions) {
        return kind == BodyKind.DYNAMIC ? total(body, addedMass, Masses::whileEnabled, dimensions) : addedMass;
    }

    /** What {@link BodyState#mass} would be if one collider had another mass. */
    static MassProperties replacing(BodyState body, ColliderState collider, MassProperties mass, int dimensions) {
        return body.isDynamic()
                ? total(body, body.addedMass, each -> each.id == collider.id ? mass : whileEnabled(each), dimensions)
                : body.addedMass;
    }

    private static MassProperties whileEnabled(ColliderState collider) {
        return collider.enabled ? of(collider) : MassProperties.ZERO;
    }

    private static MassProperties total(
            BodyState body, MassProperties added, Function<ColliderState, MassProperties> weigher, int dimensions) {
        List<MassProperties> parts = new ArrayList<>(List.of(added));
        body.colliders.forEach(collider -> parts.add(weigher.apply(collider)));
        return sum(parts, dimensions);
    }

    static MassProperties sum(List<MassProperties> parts, int dimensions) {
        List<MassProperties> some =
                parts.stream().filter(part -> !part.equals(MassProperties.ZERO)).toList();
        return dimensions == 3
                ? MassProperties.sum(some)
                : lift(MassProperties2.sum(some.stream().map(Masses::drop).toList()));
    }

    /** Sets the mass and the fields that follow from it and the colliders. */
    public static void set(BodyState body, MassProperties mass) {
        body.middles = Aabb.EMPTY;
        body.largestRadius = 0;
        body.thickness = Double.POSITIVE_INFINITY;
        body.colliders.forEach(collider -> extend(body, collider));
        derive(body, mass);
    }

    /** Does the same for a body that has just gained a collider. */
    static void include(BodyState body, ColliderState collider, MassProperties mass) {
        extend(body, collider);
        derive(body, mass);
    }

    /** A dynamic body without mass moves as if it had 1. */
    private static void derive(BodyState body, MassProperties mass) {
        body.mass = mass;
        body.localX = mass.center().x();
        body.localY = mass.center().y();
        body.localZ = mass.center().z();
        body.inertia1 = mass.principalInertia().x();
        body.inertia2 = mass.principalInertia().y();
        body.inertia3 = mass.principalInertia().z();
        body.inertiaFrame = mass.inertiaFrame();
        double inverse = !body.isDynamic() ? 0 : mass.mass() > 0 ? 1 / mass.mass() : 1;
        body.inverseMassX = (body.lockedAxes & 1) == 0 ? inverse : 0;
        body.inverseMassY = (body.lockedAxes & 2) == 0 ? inverse : 0;
        body.inverseMassZ = (body.lockedAxes & 4) == 0 ? inverse : 0;
        Vec3 center = mass.center();
        body.reach = body.middles.isEmpty()
                ? 0
                : body.largestRadius
                        + body.middles
                                .max()
                                .sub(center)
                                .max(center.sub(body.middles.min()))
                                .length();
    }

    private static void extend(BodyState body, ColliderState collider) {
        boolean bounded = collider.radius >= 0 && collider.radius < Double.POSITIVE_INFINITY;
        if (body.kind != BodyKind.FIXED && collider.enabled && bounded) {
            Vec3 middle = collider.offset.transformPoint(new Vec3(collider.boxX, collider.boxY, collider.boxZ));
            body.middles = body.middles.union(new Aabb(middle, middle));
            body.largestRadius = Math.max(body.largestRadius, collider.radius);
            if (!collider.sensor) {
                body.thickness = Math.min(body.thickness, collider.thickness);
            }
        }
    }
}
