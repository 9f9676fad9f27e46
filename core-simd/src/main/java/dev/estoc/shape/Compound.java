package dev.estoc.shape;

import dev.estoc.internal.Platform;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.composite.CompoundGeometry;
import dev.estoc.shape.geometry.Geometry;
import java.util.List;
import java.util.Objects;

/**
 * Shapes of any kind, each at a pose, that act as one. It keeps them alive, and shares them with whoever else uses them.
 * If one of them is in an arena that is closed, or confined to another thread, queries on the compound throw.
 *
 * <p>A query's part is the place in the list, and its feature and barycentrics are that shape's own. If that shape has
 * parts too, ask it at its pose to learn which. The compound is solid unless a query says otherwise, and then so are the
 * meshes in it. Where shapes overlap, each keeps its whole surface and its whole mass.
 */
public final class Compound extends CompositeShape {
    /** How deep compounds can nest. One that holds no other is 1 deep. */
    public static final int MAX_DEPTH = CompoundGeometry.MAX_DEPTH;

    /** The most shapes in a compound, counting those in a nested one each time that it is used. */
    public static final int MAX_SHAPES = CompoundGeometry.MAX_SHAPES;

    /**
     * One shape of a compound.
     *
     * @param pose where it is in the compound's space
     * @param shape the shape
     */
    public record Part(Pose pose, Shape shape) {
        /** Refuses null. */
        public Part {
            Objects.requireNonNull(pose, "pose");
            Objects.requireNonNull(shape, "shape");
        }
    }

    private final List<Part> parts;

    private Compound(List<Part> parts, BuildOptions options) {
        super(new CompoundGeometry(
                parts.stream().map(part -> part.shape.geometry).toArray(Geometry[]::new),
                parts.stream().map(Part::pose).toArray(Pose[]::new),
                options));
        this.parts = parts;
    }

    /** Makes a compound from a copy of the list, which may be empty. */
    public static Compound of(List<Part> parts) {
        return of(parts, BuildOptions.DEFAULT);
    }

    /** Makes a compound from a copy of the list. An arena in the options takes only the compound's own tree. */
    public static Compound of(List<Part> parts, BuildOptions options) {
        Platform.requireVectorApi();
        return new Compound(List.copyOf(parts), options);
    }

    /** Returns the parts, in a list that cannot be changed. */
    public List<Part> parts() {
        return parts;
    }

    @Override
    public Compound scaled(Vec3 factors) {
        return (Compound) super.scaled(factors);
    }

    /**
     * Returns the compound scaled about its origin, part by part. Uneven factors shear a part that is turned against them.
     * Then a height field or voxels become a mesh, and a convex solid other than a tetrahedron becomes a hull.
     */
    @Override
    public Compound scaled(Vec3 factors, int subdivisions) {
        return (Compound) super.scaled(factors, subdivisions);
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return new PartScaling(subdivisions).scale(this, Quat.IDENTITY, factors);
    }

    @Override
    public String toString() {
        return "Compound[" + parts.size() + " parts]";
    }
}
