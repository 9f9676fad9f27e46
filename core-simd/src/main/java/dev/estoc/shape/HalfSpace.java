package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.HalfSpaceGeometry;
import dev.estoc.shape.geometry.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * All points on or behind a plane through the origin, which is face 0. A pose moves the plane.
 *
 * <p>It has no end, so its boxes are infinite but on a side that the normal looks straight at, its bounding sphere has the
 * largest finite radius, and its linear thickness is infinite. It has no mass, which means immovable. Its mesh and its
 * outline are empty.
 */
public final class HalfSpace extends Shape {
    private final Vec3 normal;

    /** Makes the half-space from which a normal points out. The normal need not be unit. */
    public HalfSpace(Vec3 normal) {
        Vec3 unit = Sizes.direction("normal", normal);
        super(new HalfSpaceGeometry(unit));
        this.normal = unit;
    }

    /** Returns the outward unit normal. */
    public Vec3 normal() {
        return normal;
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return new HalfSpace(new Vec3(normal.x() / factors.x(), normal.y() / factors.y(), normal.z() / factors.z()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HalfSpace space && normal.equals(space.normal);
    }

    @Override
    public int hashCode() {
        return normal.hashCode();
    }

    @Override
    public String toString() {
        return "HalfSpace[" + normal + "]";
    }
}
