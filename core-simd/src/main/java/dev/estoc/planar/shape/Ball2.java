package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A disc about the origin: all points within a radius of its one vertex, which is the feature of its whole outline. */
public final class Ball2 extends ConvexShape2 {
    private final double radius;

    /** Makes a ball with a positive radius. */
    public Ball2(double radius) {
        super(Convex2.polygon(0, 0).grown(Sizes.size("radius", radius)));
        this.radius = radius;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return isEven(factors) ? new Ball2(radius * Math.abs(factors.x())) : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(radius);
    }
}
