package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.PolytopeCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A triangle, with the edges AB, BC and CA. Queries call both its sides face 0; its support face from behind is face 1. As in a mesh, a ray that sees it edge-on does not hit it. */
public final class Triangle extends ConvexShape {
    private final Vec3 a;
    private final Vec3 b;
    private final Vec3 c;

    /** Makes a triangle, which may have no area. Its front is the side from which the corners run counter-clockwise. */
    public Triangle(Vec3 a, Vec3 b, Vec3 c) {
        super(PolytopeCore.triangle(coordinates(Sizes.point("a", a), Sizes.point("b", b), Sizes.point("c", c))), 0);
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** Returns vertex 0. */
    public Vec3 a() {
        return a;
    }

    /** Returns vertex 1. */
    public Vec3 b() {
        return b;
    }

    /** Returns vertex 2. */
    public Vec3 c() {
        return c;
    }

    /** Returns the area. */
    public double area() {
        return b.sub(a).cross(c.sub(a)).length() / 2;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return new Triangle(a.mul(factors), b.mul(factors), c.mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b, c);
    }
}
