package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.HalfPlane;
import dev.estoc.planar.shape.geometry.Sizes2;
import org.jspecify.annotations.Nullable;

/**
 * All points on or behind a line through the origin, which is edge 0. A pose moves the line.
 *
 * <p>It has no end, so its boxes are infinite but on a side that the normal looks straight at, its bounding sphere has the
 * largest finite radius, and its linear thickness is infinite. It has no mass, which means immovable. Its mesh and its
 * outline are empty.
 */
public final class HalfSpace2 extends Shape2 {
    private final Vec2 normal;

    /** Makes the half-space from which a normal points out. The normal need not be unit. */
    public HalfSpace2(Vec2 normal) {
        Vec2 unit = Sizes2.direction("normal", normal);
        super(new HalfPlane(unit));
        this.normal = unit;
    }

    /** Returns the outward unit normal. */
    public Vec2 normal() {
        return normal;
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return new HalfSpace2(new Vec2(normal.x() / factors.x(), normal.y() / factors.y()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HalfSpace2 space && normal.equals(space.normal);
    }

    @Override
    public int hashCode() {
        return normal.hashCode();
    }

    @Override
    public String toString() {
        return "HalfSpace2[" + normal + "]";
    }
}
