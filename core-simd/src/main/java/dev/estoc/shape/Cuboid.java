package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.BoxCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;

/**
 * A box about the origin. Counting the axes from 0 and a side as 0 for negative and 1 for positive: face 2 axis + side lies
 * across that axis; vertex x + 2 y + 4 z is on those sides; and edge 4 axis + u + 2 v runs along the axis, on the sides u and v
 * of the two axes that follow it in turn.
 */
public final class Cuboid extends ConvexShape {
    private final Vec3 halfExtents;

    /** Makes a box with positive half-extents. */
    public Cuboid(Vec3 halfExtents) {
        for (int axis = 0; axis < 3; axis++) {
            Sizes.size("each of halfExtents", halfExtents.get(axis));
        }
        super(new BoxCore(halfExtents), 0);
        this.halfExtents = halfExtents;
    }

    /** Makes a box with positive half-extents. */
    public Cuboid(double x, double y, double z) {
        this(new Vec3(x, y, z));
    }

    /** Returns half the size along each axis. */
    public Vec3 halfExtents() {
        return halfExtents;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return new Cuboid(halfExtents.mul(factors.abs()));
    }

    @Override
    List<Object> parameters() {
        return List.of(halfExtents);
    }
}
