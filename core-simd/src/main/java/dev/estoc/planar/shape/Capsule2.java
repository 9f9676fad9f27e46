package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** All points within a radius of a segment. Its caps are the vertices 0 and 1, and its sides the edges 0 and 1, as a {@link Segment2}'s are. */
public final class Capsule2 extends ConvexShape2 {
    private final Vec2 a;
    private final Vec2 b;
    private final double radius;

    /** Makes a capsule round the segment between two points, which may be the same. */
    public Capsule2(Vec2 a, Vec2 b, double radius) {
        super(Convex2.segment(Sizes2.point("a", a), Sizes2.point("b", b)).grown(Sizes.size("radius", radius)));
        this.a = a;
        this.b = b;
        this.radius = radius;
    }

    /** Makes a capsule along Y, about the origin. The half-height is that of its segment, without the caps. */
    public Capsule2(double halfHeight, double radius) {
        this(new Vec2(0, -Sizes.size("halfHeight", halfHeight)), new Vec2(0, halfHeight), radius);
    }

    /** Returns the centre of the first cap. */
    public Vec2 a() {
        return a;
    }

    /** Returns the centre of the second cap. */
    public Vec2 b() {
        return b;
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    /** Returns half the length of the segment. */
    public double halfHeight() {
        return a.distance(b) / 2;
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return isEven(factors)
                ? new Capsule2(a.mul(factors), b.mul(factors), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b, radius);
    }
}
