package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.ConeCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A cone along Y, from its base at -halfHeight to its apex, vertex 0, at +halfHeight. Its faces are the side and the base, and its rim is edge 0. */
public final class Cone extends ConvexShape {
    private final double halfHeight;
    private final double radius;

    /** Makes a cone with a positive half-height and radius. */
    public Cone(double halfHeight, double radius) {
        super(new ConeCore(Sizes.size("halfHeight", halfHeight), Sizes.size("radius", radius)), 0);
        this.halfHeight = halfHeight;
        this.radius = radius;
    }

    /** Returns half the height. */
    public double halfHeight() {
        return halfHeight;
    }

    /** Returns the radius of the base. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return Math.abs(factors.x()) == Math.abs(factors.z()) && factors.y() > 0
                ? new Cone(halfHeight * Math.abs(factors.y()), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(halfHeight, radius);
    }
}
