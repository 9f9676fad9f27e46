package dev.estoc.query;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The caller's buffers for a batch of closest points, each matching a field of {@link Projection}. Only the outputs
 * that have a buffer are worked out. A point beyond the distance cap has distance = infinity. An invalid one, with a
 * coordinate that is NaN or beyond ±1e100, has distance = NaN. Both have part -1, feature -1 and NaN elsewhere.
 */
public final class Projections {
    /** Asks for nothing. Add each output that is wanted with a {@code with} method. */
    public static final Projections NONE = new Projections(null, null, null, null, null, null);

    private final @Nullable Reals distances;
    private final @Nullable MemorySegment parts;
    private final @Nullable Reals points;
    private final @Nullable MemorySegment features;
    private final @Nullable Reals barycentrics;
    private final @Nullable MemorySegment inside;

    private Projections(
            @Nullable Reals distances,
            @Nullable MemorySegment parts,
            @Nullable Reals points,
            @Nullable MemorySegment features,
            @Nullable Reals barycentrics,
            @Nullable MemorySegment inside) {
        this.distances = distances;
        this.parts = parts;
        this.points = points;
        this.features = features;
        this.barycentrics = barycentrics;
        this.inside = inside;
    }

    /** Also asks for the distances. */
    public Projections withDistances(Reals distances) {
        Objects.requireNonNull(distances, "distances");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for the part nearest to each point, as a 32-bit int. */
    public Projections withParts(MemorySegment parts) {
        Objects.requireNonNull(parts, "parts");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for the parts, in an array. */
    public Projections withParts(int[] parts) {
        return withParts(MemorySegment.ofArray(parts));
    }

    /** Also asks for the closest points, three numbers each. */
    public Projections withPoints(Reals points) {
        Objects.requireNonNull(points, "points");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for each closest point's {@link Feature#code}, as a 32-bit int. */
    public Projections withFeatures(MemorySegment features) {
        Objects.requireNonNull(features, "features");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for the features, in an array. */
    public Projections withFeatures(int[] features) {
        return withFeatures(MemorySegment.ofArray(features));
    }

    /** Also asks for the weights of the face's corners, three numbers a point. */
    public Projections withBarycentrics(Reals barycentrics) {
        Objects.requireNonNull(barycentrics, "barycentrics");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for a byte a point: 1 if it is inside or on the surface, whatever the distance cap. */
    public Projections withInside(MemorySegment inside) {
        Objects.requireNonNull(inside, "inside");
        return new Projections(distances, parts, points, features, barycentrics, inside);
    }

    /** Also asks for the inside flags, in an array. */
    public Projections withInside(byte[] inside) {
        return withInside(MemorySegment.ofArray(inside));
    }

    /** Returns the buffer for the distances, if there is one. */
    public Optional<Reals> distances() {
        return Optional.ofNullable(distances);
    }

    /** Returns the buffer for the parts, if there is one. */
    public Optional<MemorySegment> parts() {
        return Optional.ofNullable(parts);
    }

    /** Returns the buffer for the points, if there is one. */
    public Optional<Reals> points() {
        return Optional.ofNullable(points);
    }

    /** Returns the buffer for the features, if there is one. */
    public Optional<MemorySegment> features() {
        return Optional.ofNullable(features);
    }

    /** Returns the buffer for the barycentrics, if there is one. */
    public Optional<Reals> barycentrics() {
        return Optional.ofNullable(barycentrics);
    }

    /** Returns the buffer for the inside flags, if there is one. */
    public Optional<MemorySegment> inside() {
        return Optional.ofNullable(inside);
    }
}
