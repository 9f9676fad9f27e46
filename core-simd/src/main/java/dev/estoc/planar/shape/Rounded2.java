package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** All points within a radius of another convex shape. A feature is the piece of the outline that lies over that feature of the other. */
public final class Rounded2 extends ConvexShape2 {
    private final ConvexShape2 inner;
    private final double radius;

    /** Rounds a shape by a positive radius. Rounding a rounded shape adds the radii. */
    public Rounded2(ConvexShape2 inner, double radius) {
        double total = Sizes.size("radius", radius) + (inner instanceof Rounded2 rounded ? rounded.radius : 0);
        ConvexShape2 bare = inner instanceof Rounded2 rounded ? rounded.inner : inner;
        super(Convex2.of(bare).grown(total));
        this.inner = bare;
        this.radius = total;
    }

    /** Returns the shape that was rounded. */
    public ConvexShape2 inner() {
        return inner;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return isEven(factors)
                ? new Rounded2(inner.scale(factors, subdivisions), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(inner, radius);
    }
}
