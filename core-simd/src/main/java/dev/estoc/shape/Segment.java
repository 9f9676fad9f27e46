package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.SegmentCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A segment, with the vertices 0 and 1 and the edge 0. A ray hits it by passing within rounding of it. */
public final class Segment extends ConvexShape {
    private final Vec3 a;
    private final Vec3 b;

    /** Makes the segment between two points, which may be the same. */
    public Segment(Vec3 a, Vec3 b) {
        super(new SegmentCore(Sizes.point("a", a), Sizes.point("b", b)), 0);
        this.a = a;
        this.b = b;
    }

    /** Returns vertex 0. */
    public Vec3 a() {
        return a;
    }

    /** Returns vertex 1. */
    public Vec3 b() {
        return b;
    }

    /** Returns the distance between the ends. */
    public double length() {
        return a.distance(b);
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return new Segment(a.mul(factors), b.mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b);
    }
}
