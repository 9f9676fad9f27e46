package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** All points within a radius of another convex shape. A feature is the piece of the surface that lies over that feature of the other. */
public final class Rounded extends ConvexShape {
    private final ConvexShape inner;
    private final double radius;

    /** Rounds a shape by a positive radius. Rounding a rounded shape adds the radii. */
    public Rounded(ConvexShape inner, double radius) {
        double total = Sizes.size("radius", radius) + (inner instanceof Rounded rounded ? rounded.radius : 0);
        ConvexShape bare = inner instanceof Rounded rounded ? rounded.inner : inner;
        super(Convex.of(bare).core, Convex.of(bare).radius + total);
        this.inner = bare;
        this.radius = total;
    }

    /** Returns the shape that was rounded. */
    public ConvexShape inner() {
        return inner;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return isEven(factors)
                ? new Rounded(inner.scale(factors, subdivisions), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(inner, radius);
    }
}
