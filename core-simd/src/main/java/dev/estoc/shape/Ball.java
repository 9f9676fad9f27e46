package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A ball about the origin. Its surface is face 0. */
public final class Ball extends ConvexShape {
    private final double radius;

    /** Makes a ball with a positive radius. */
    public Ball(double radius) {
        super(PointCore.INSTANCE, Sizes.size("radius", radius));
        this.radius = radius;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return isEven(factors) ? new Ball(radius * Math.abs(factors.x())) : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(radius);
    }
}
