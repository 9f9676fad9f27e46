package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.util.List;

/** A segment, with the vertices 0 and 1. Edge 0 is its right side, going from the first to the second, and edge 1 its left. */
public final class Segment2 extends ConvexShape2 {
    private final Vec2 a;
    private final Vec2 b;

    /** Makes the segment between two points, which may be the same. */
    public Segment2(Vec2 a, Vec2 b) {
        super(Convex2.segment(Sizes2.point("a", a), Sizes2.point("b", b)));
        this.a = a;
        this.b = b;
    }

    /** Returns vertex 0. */
    public Vec2 a() {
        return a;
    }

    /** Returns vertex 1. */
    public Vec2 b() {
        return b;
    }

    /** Returns the distance between the ends. */
    public double length() {
        return a.distance(b);
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return new Segment2(a.mul(factors), b.mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b);
    }
}
