package dev.estoc.query;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The caller's buffers for a batch of first hits, each matching a field of {@link RayHit}. Only the outputs that have
 * a buffer are worked out. A miss has t = infinity, and an invalid ray t = NaN. Both have part -1 and NaN elsewhere.
 */
public final class RayHits {
    /** Asks for nothing. Add each output that is wanted with a {@code with} method. */
    public static final RayHits NONE = new RayHits(null, null, null, null, null, null);

    private final @Nullable Reals t;
    private final @Nullable MemorySegment parts;
    private final @Nullable Reals points;
    private final @Nullable Reals normals;
    private final @Nullable Reals barycentrics;
    private final @Nullable MemorySegment features;

    private RayHits(
            @Nullable Reals t,
            @Nullable MemorySegment parts,
            @Nullable Reals points,
            @Nullable Reals normals,
            @Nullable Reals barycentrics,
            @Nullable MemorySegment features) {
        this.t = t;
        this.parts = parts;
        this.points = points;
        this.normals = normals;
        this.barycentrics = barycentrics;
        this.features = features;
    }

    /** Also asks for each ray's t. */
    public RayHits withT(Reals t) {
        Objects.requireNonNull(t, "t");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for the part that each ray hits, as a 32-bit int. */
    public RayHits withParts(MemorySegment parts) {
        Objects.requireNonNull(parts, "parts");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for the parts, in an array. */
    public RayHits withParts(int[] parts) {
        return withParts(MemorySegment.ofArray(parts));
    }

    /** Also asks for the points hit, three numbers a ray. */
    public RayHits withPoints(Reals points) {
        Objects.requireNonNull(points, "points");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for the unit normals, three numbers a ray. */
    public RayHits withNormals(Reals normals) {
        Objects.requireNonNull(normals, "normals");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for the weights of the face's corners, three numbers a ray. */
    public RayHits withBarycentrics(Reals barycentrics) {
        Objects.requireNonNull(barycentrics, "barycentrics");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for each hit's {@link Feature#code}, as a 32-bit int, which is -1 for no hit. */
    public RayHits withFeatures(MemorySegment features) {
        Objects.requireNonNull(features, "features");
        return new RayHits(t, parts, points, normals, barycentrics, features);
    }

    /** Also asks for the features, in an array. */
    public RayHits withFeatures(int[] features) {
        return withFeatures(MemorySegment.ofArray(features));
    }

    /** Returns the buffer for t, if there is one. */
    public Optional<Reals> t() {
        return Optional.ofNullable(t);
    }

    /** Returns the buffer for the parts, if there is one. */
    public Optional<MemorySegment> parts() {
        return Optional.ofNullable(parts);
    }

    /** Returns the buffer for the points, if there is one. */
    public Optional<Reals> points() {
        return Optional.ofNullable(points);
    }

    /** Returns the buffer for the normals, if there is one. */
    public Optional<Reals> normals() {
        return Optional.ofNullable(normals);
    }

    /** Returns the buffer for the barycentrics, if there is one. */
    public Optional<Reals> barycentrics() {
        return Optional.ofNullable(barycentrics);
    }

    /** Returns the buffer for the features, if there is one. */
    public Optional<MemorySegment> features() {
        return Optional.ofNullable(features);
    }
}
