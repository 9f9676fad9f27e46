package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.convex.Core;
import dev.estoc.shape.convex.Patch;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A convex shape. It has the one part 0, and is solid unless a query says otherwise. Those of a kind are equal if their numbers are. */
public abstract sealed class ConvexShape extends Shape
        permits Ball,
                Cuboid,
                Capsule,
                Cylinder,
                Cone,
                Segment,
                Triangle,
                Tetrahedron,
                ConvexHull,
                Rounded,
                SupportShape {
    ConvexShape(Core core, double radius) {
        super(new Convex(core, radius));
    }

    /** Returns a point of the shape that is farthest along a direction, which must not be zero. */
    public Vec3 supportPoint(Vec3 direction) {
        return Convex.of(this).support(Sizes.direction("direction", direction));
    }

    /** Returns the flat piece of the surface that looks most nearly along a direction, which must not be zero. */
    public SupportFace supportFace(Vec3 direction) {
        Vec3 unit = Sizes.direction("direction", direction);
        Convex convex = Convex.of(this);
        Patch patch = new Patch();
        convex.core.supportFace(unit.x(), unit.y(), unit.z(), patch);
        Vec3 normal = new Vec3(patch.nx, patch.ny, patch.nz).add(Vec3.ZERO);
        List<Vec3> corners = IntStream.range(0, patch.count)
                .mapToObj(corner -> Triples.get(patch.points, 3 * corner).add(normal.scale(convex.radius)))
                .toList();
        return new SupportFace(Feature.ofCode(patch.feature), normal, corners);
    }

    /** Returns the shape of all points within a radius of this one. */
    public Rounded rounded(double radius) {
        return new Rounded(this, radius);
    }

    @Override
    public ConvexShape scaled(Vec3 factors) {
        return (ConvexShape) super.scaled(factors);
    }

    @Override
    public ConvexShape scaled(Vec3 factors, int subdivisions) {
        return (ConvexShape) super.scaled(factors, subdivisions);
    }

    /** The hull of the scaled tessellation, for a kind that cannot hold its scaled self. */
    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        double[] vertices = geometry.surface(subdivisions).vertices().clone();
        Arrays.setAll(vertices, at -> vertices[at] * factors.get(at % 3));
        return ConvexHull.of(vertices);
    }

    /** Whether the factors have one size, whatever their signs. */
    static boolean isEven(Vec3 factors) {
        return Math.abs(factors.x()) == Math.abs(factors.y()) && Math.abs(factors.y()) == Math.abs(factors.z());
    }

    /** The x, y and z of each point in turn. */
    static double[] coordinates(Vec3... points) {
        double[] xyz = new double[3 * points.length];
        Arrays.setAll(xyz, at -> points[at / 3].get(at % 3));
        return xyz;
    }

    /** What the shape was made from. */
    abstract List<Object> parameters();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ConvexShape shape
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
