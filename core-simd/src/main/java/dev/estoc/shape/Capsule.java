package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.SegmentCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** All points within a radius of a segment. Its caps are the vertices 0 and 1, and its side is edge 0. */
public final class Capsule extends ConvexShape {
    private final Vec3 a;
    private final Vec3 b;
    private final double radius;

    /** Makes a capsule round the segment between two points, which may be the same. */
    public Capsule(Vec3 a, Vec3 b, double radius) {
        super(new SegmentCore(Sizes.point("a", a), Sizes.point("b", b)), Sizes.size("radius", radius));
        this.a = a;
        this.b = b;
        this.radius = radius;
    }

    /** Makes a capsule along Y, about the origin. The half-height is that of its segment, without the caps. */
    public Capsule(double halfHeight, double radius) {
        this(new Vec3(0, -Sizes.size("halfHeight", halfHeight), 0), new Vec3(0, halfHeight, 0), radius);
    }

    /** Returns the centre of the first cap. */
    public Vec3 a() {
        return a;
    }

    /** Returns the centre of the second cap. */
    public Vec3 b() {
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
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return isEven(factors)
                ? new Capsule(a.mul(factors), b.mul(factors), radius * Math.abs(factors.x()))
                : super.scale(factors, subdivisions);
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b, radius);
    }
}
