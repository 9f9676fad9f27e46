package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.CylinderCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A cylinder along Y, about the origin. Its faces are the side, the bottom and the top, and its edges the bottom and top rims. */
public final class Cylinder extends ConvexShape {
    private final double halfHeight;
    private final double radius;

    /** Makes a cylinder with a positive half-height and radius. */
    public Cylinder(double halfHeight, double radius) {
        super(new CylinderCore(Sizes.size("halfHeight", halfHeight), Sizes.size("radius", radius)), 0);
        this.halfHeight = halfHeight;
        this.radius = radius;
    }

    /** Returns half the height. */
    public double halfHeight() {
        return halfHeight;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return Math.abs(factors.x()) == Math.abs(factors.z())
                ? new Cylinder(halfHeight * Math.abs(factors.y()), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(halfHeight, radius);
    }
}
