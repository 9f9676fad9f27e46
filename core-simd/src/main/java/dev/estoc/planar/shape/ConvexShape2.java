package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Features;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A convex shape. It has the one part 0, and is solid unless a query says otherwise. Those of a kind are equal if their numbers are. */
public abstract sealed class ConvexShape2 extends Shape2
        permits Ball2, Cuboid2, Capsule2, Segment2, Triangle2, ConvexHull2, Rounded2, SupportShape2 {
    ConvexShape2(Convex2 convex) {
        super(convex);
    }

    /** Returns a point of the shape that is farthest along a direction, which must not be zero. */
    public Vec2 supportPoint(Vec2 direction) {
        Vec2 unit = Sizes2.direction("direction", direction);
        Convex2 convex = Convex2.of(this);
        return convex.vertex(convex.polygon.support(unit.x(), unit.y())).add(unit.scale(convex.polygon.radius));
    }

    /** Returns the straight piece of the outline that looks most nearly along a direction, which must not be zero. */
    public SupportFace2 supportFace(Vec2 direction) {
        Vec2 unit = Sizes2.direction("direction", direction);
        Convex2 convex = Convex2.of(this);
        Polygon polygon = convex.polygon;
        if (polygon.count == 1) {
            return new SupportFace2(Feature.ofCode(Features.vertex(0)), unit, List.of(supportPoint(unit)));
        }
        int edge = polygon.supportEdge(unit.x(), unit.y());
        Vec2 out = convex.normal(edge).scale(polygon.radius);
        return new SupportFace2(
                Feature.ofCode(convex.name(Features.edge(edge))),
                convex.normal(edge),
                List.of(
                        convex.vertex(edge).add(out),
                        convex.vertex(polygon.next(edge)).add(out)));
    }

    /** Returns the shape of all points within a radius of this one. */
    public Rounded2 rounded(double radius) {
        return new Rounded2(this, radius);
    }

    @Override
    public ConvexShape2 scaled(Vec2 factors) {
        return (ConvexShape2) super.scaled(factors);
    }

    @Override
    public ConvexShape2 scaled(Vec2 factors, int subdivisions) {
        return (ConvexShape2) super.scaled(factors, subdivisions);
    }

    /** The hull of the scaled tessellation, for a kind that cannot hold its scaled self. */
    @Override
    ConvexShape2 scale(Vec2 factors, int subdivisions) {
        return ConvexHull2.of(Flat.scaled(Convex2.of(this).loop(subdivisions), factors));
    }

    /** Whether the factors have one size, whatever their signs. */
    static boolean isEven(Vec2 factors) {
        return Math.abs(factors.x()) == Math.abs(factors.y());
    }

    /** What the shape was made from. */
    abstract List<Object> parameters();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ConvexShape2 shape
                && getClass() == shape.getClass()
                && parameters().equals(shape.parameters());
    }

    @Override
    public final int hashCode() {
        return parameters().hashCode();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + parameters();
    }
}
