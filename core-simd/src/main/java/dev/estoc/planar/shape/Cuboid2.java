package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/** A rectangle about the origin. Its vertices count counter-clockwise from the lower left, and its edges from the bottom. */
public final class Cuboid2 extends ConvexShape2 {
    private final Vec2 halfExtents;

    /** Makes a rectangle with positive half-extents. */
    public Cuboid2(Vec2 halfExtents) {
        double x = Sizes.size("each of halfExtents", halfExtents.x());
        double y = Sizes.size("each of halfExtents", halfExtents.y());
        super(Convex2.polygon(-x, -y, x, -y, x, y, -x, y));
        this.halfExtents = halfExtents;
    }

    /** Makes a rectangle with positive half-extents. */
    public Cuboid2(double x, double y) {
        this(new Vec2(x, y));
    }

    /** Returns half the size along each axis. */
    public Vec2 halfExtents() {
        return halfExtents;
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return new Cuboid2(halfExtents.mul(factors.abs()));
    }

    @Override
    List<Object> parameters() {
        return List.of(halfExtents);
    }
}
