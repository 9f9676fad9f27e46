package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.planar.shape.geometry.SupportOutline;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A convex shape of your own, given by its support function. It cannot be saved.
 *
 * <p>Queries work on a polygon of support points, found when the shape is made, that is within 2^-22 of the shape's
 * diagonal of it. Features are that polygon's. A smooth shape needs a few thousand corners, so its queries are slower than
 * those of a {@link Rounded2} polygon.
 */
public final class SupportShape2 extends ConvexShape2 {
    private final UnaryOperator<Vec2> support;

    /**
     * Makes the shape.
     *
     * @param support gives a point of the shape that is farthest along a unit direction
     * @throws IllegalArgumentException if it gives a point that is not finite, or is seen to describe no convex shape
     */
    public SupportShape2(UnaryOperator<Vec2> support) {
        super(Convex2.polygon(SupportOutline.of(support)));
        this.support = support;
    }

    /** Returns the function that the shape was made from. */
    public UnaryOperator<Vec2> support() {
        return support;
    }

    @Override
    public Vec2 supportPoint(Vec2 direction) {
        return support.apply(Sizes2.direction("direction", direction));
    }

    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return new SupportShape2(
                direction -> supportPoint(direction.mul(factors)).mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(support);
    }
}
