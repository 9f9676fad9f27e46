package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.SupportCore;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A convex shape of your own, given by its support function. It answers every query, to about 1e-6 of its size, and its
 * whole surface is face 0. Its mass is that of a fine mesh, within about 0.1%. Its manifolds have one point. It cannot be
 * saved.
 *
 * {@snippet :
 * Vec3 radii = new Vec3(1, 2, 3);
 * Shape ellipsoid = new SupportShape(direction -> direction.mul(radii).normalize().mul(radii));
 * }
 */
public final class SupportShape extends ConvexShape {
    private final UnaryOperator<Vec3> support;

    /**
     * Makes a shape from a function that takes a unit direction, and returns a point of the shape that is farthest along
     * it. The function must always give the same answer, on any thread.
     *
     * @throws IllegalArgumentException if its points along the axes are not finite, are all one, or are not the farthest
     */
    public SupportShape(UnaryOperator<Vec3> support) {
        super(new SupportCore(Objects.requireNonNull(support, "support")), 0);
        this.support = support;
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return new SupportShape(
                direction -> support.apply(direction.mul(factors).normalize()).mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(support);
    }
}
