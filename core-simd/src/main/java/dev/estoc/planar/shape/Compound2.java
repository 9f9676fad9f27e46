package dev.estoc.planar.shape;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.shape.Compound;
import java.util.List;
import java.util.Objects;

/**
 * Shapes at poses, as one shape. They may overlap, and may be compounds. A query's part is the place in the
 * list, and its feature is that shape's. A hollow query finds the outlines of all the parts, those inside others too, and
 * where parts overlap, their mass counts twice.
 */
public final class Compound2 extends CompositeShape2 {
    /** How deep compounds can nest. One that holds no other is 1 deep. */
    public static final int MAX_DEPTH = Compound.MAX_DEPTH;

    /** The most shapes in a compound, counting those in a nested one each time that it is used. */
    public static final int MAX_SHAPES = Compound.MAX_SHAPES;

    private final List<Part> parts;
    private final int depth;
    private final long shapes;

    /** A shape, and its pose in the compound's space. */
    public record Part(Pose2 pose, Shape2 shape) {
        /** Checks that the position is within ±1e100. */
        public Part {
            Sizes2.point("the position of a part", pose.position());
            Objects.requireNonNull(shape, "shape");
        }
    }

    private Compound2(List<Part> parts) {
        super(
                new CompoundGeometry2(
                        parts.stream().map(Part::pose).toArray(Pose2[]::new),
                        parts.stream().map(part -> part.shape.geometry).toArray(Geometry2[]::new)),
                parts.size());
        this.parts = parts;
        depth = 1
                + parts.stream()
                        .mapToInt(part -> part.shape instanceof Compound2 inner ? inner.depth : 0)
                        .max()
                        .orElse(0);
        shapes = parts.stream()
                .mapToLong(part -> part.shape instanceof Compound2 inner ? 1 + inner.shapes : 1)
                .sum();
        if (shapes > MAX_SHAPES) {
            throw new IllegalArgumentException("parts holds " + shapes
                    + " shapes, with those that are nested, but at most " + MAX_SHAPES + " fit: split it");
        }
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "compounds nest at most " + MAX_DEPTH + " deep: list the inner parts in one");
        }
    }

    /** Makes a compound from a copy of the list, which may be empty. */
    public static Compound2 of(List<Part> parts) {
        return new Compound2(List.copyOf(parts));
    }

    /** Returns the parts, in a list that cannot be changed. */
    public List<Part> parts() {
        return parts;
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return LinearMap.apply(Mat2.fromDiagonal(factors), this, subdivisions);
    }

    @Override
    public String toString() {
        return "Compound2[" + parts.size() + " parts]";
    }
}
