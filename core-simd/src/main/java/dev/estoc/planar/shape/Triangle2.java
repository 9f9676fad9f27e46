package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.util.List;

/** A filled triangle, with the vertices A, B, C and the edges AB, BC, CA. */
public final class Triangle2 extends ConvexShape2 {
    private final Vec2 a;
    private final Vec2 b;
    private final Vec2 c;

    /** Makes a triangle, which may have no area. Its corners may run either way. */
    public Triangle2(Vec2 a, Vec2 b, Vec2 c) {
        super(Convex2.triangle(Sizes2.point("a", a), Sizes2.point("b", b), Sizes2.point("c", c)));
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** Returns vertex 0. */
    public Vec2 a() {
        return a;
    }

    /** Returns vertex 1. */
    public Vec2 b() {
        return b;
    }

    /** Returns vertex 2. */
    public Vec2 c() {
        return c;
    }

    /** Returns the area. */
    public double area() {
        return Math.abs(b.sub(a).cross(c.sub(a))) / 2;
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return new Triangle2(a.mul(factors), b.mul(factors), c.mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b, c);
    }
}
