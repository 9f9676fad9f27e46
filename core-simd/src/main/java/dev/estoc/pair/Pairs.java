package dev.estoc.pair;

import static dev.estoc.pair.Singles.geometry;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.pair.batch.PairBatch;
import dev.estoc.pair.engine.Lease;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Queries on two shapes of any kinds, each at a pose. Shapes include their boundary, so touching is intersecting. Results
 * are in world space, and are the same bits at every vector width and thread count, in a batch or alone; where parts tie,
 * the lowest wins. A distance is right to 1e-9 of the shapes' size, or to 1e-6 with a cylinder, a cone or a {@link
 * dev.estoc.shape.SupportShape}.
 *
 * <p>A single query throws {@link IllegalArgumentException} on invalid input. A batch asks about the same two shapes at many
 * poses, each seven numbers: x, y, z, and a quaternion x, y, z, w, which need not be unit. A lone pose or velocity stands
 * for all. An element with a zero quaternion, or a number that is NaN or beyond ±1e100, gets a marked result.
 */
public final class Pairs {
    private Pairs() {}

    /** Returns whether the shapes touch or overlap. */
    public static boolean intersects(Shape a, Pose poseA, Shape b, Pose poseB) {
        return intersects(a, poseA, b, poseB, PairOptions.DEFAULT);
    }

    /** Returns whether the shapes touch or overlap. */
    public static boolean intersects(Shape a, Pose poseA, Shape b, Pose poseB, PairOptions options) {
        try (Lease lease = Lease.of(poseA, poseB, options.solid())) {
            return lease.engine.intersects(geometry(a), geometry(b));
        }
    }

    /** Returns the distance between the shapes: 0 if they intersect, and infinity if one is empty. */
    public static double distance(Shape a, Pose poseA, Shape b, Pose poseB) {
        return distance(a, poseA, b, poseB, PairOptions.DEFAULT);
    }

    /** Returns the distance between the shapes: 0 if they intersect, and infinity if one is empty. */
    public static double distance(Shape a, Pose poseA, Shape b, Pose poseB, PairOptions options) {
        if (a instanceof Ball first && b instanceof Ball second) {
            return Singles.distance(first, poseA, second, poseB);
        }
        try (Lease lease = Lease.of(poseA, poseB, options.solid())) {
            return lease.engine.distance(geometry(a), geometry(b));
        }
    }

    /** Returns the points of the shapes that are nearest each other, unless a shape is empty. */
    public static Optional<ClosestPoints> closestPoints(Shape a, Pose poseA, Shape b, Pose poseB) {
        return closestPoints(a, poseA, b, poseB, POSITIVE_INFINITY, PairOptions.DEFAULT);
    }

    /** Returns the points of the shapes that are nearest each other, if they are within {@code maxDistance}. */
    public static Optional<ClosestPoints> closestPoints(
            Shape a, Pose poseA, Shape b, Pose poseB, double maxDistance, PairOptions options) {
        try (Lease lease = Lease.of(poseA, poseB, options.solid())) {
            return lease.engine.closestPoints(geometry(a), geometry(b), Singles.limit("maxDistance", maxDistance))
                    ? Optional.of(Singles.closestPoints(lease.engine.touch))
                    : Optional.empty();
        }
    }

    /** Returns the contact, if the shapes are within a margin; see {@link #contact(Shape, Pose, Shape, Pose, double, PairOptions)}. */
    public static Optional<Contact> contact(Shape a, Pose poseA, Shape b, Pose poseB, double margin) {
        return contact(a, poseA, b, poseB, margin, PairOptions.DEFAULT);
    }

    /**
     * Returns where the shapes are nearest or deepest, if their distance is at most a margin, which may be infinite. For
     * convex shapes, the depth along the normal is the shortest move that parts them. For composite ones it is that of the
     * deepest pair of parts, or of a point that is inside a solid mesh. Two half-spaces that do not face each other have a
     * distance of minus infinity, at a point of both.
     */
    public static Optional<Contact> contact(
            Shape a, Pose poseA, Shape b, Pose poseB, double margin, PairOptions options) {
        if (a instanceof Ball first && b instanceof Ball second) {
            return Singles.contact(first, poseA, second, poseB, margin);
        }
        try (Lease lease = Lease.of(poseA, poseB, options.solid())) {
            return lease.engine.contact(geometry(a), geometry(b), Singles.limit("margin", margin))
                    ? Optional.of(Singles.contact(lease.engine.touch))
                    : Optional.empty();
        }
    }

    /**
     * Returns a manifold for each pair of convex parts within a margin, in order of the parts. Where the parts of a mesh,
     * a height field, voxels or a polyline join, a normal that the whole shape does not have is mended or left out. Meshes
     * count as surfaces.
     */
    public static List<Manifold> manifolds(Shape a, Pose poseA, Shape b, Pose poseB, double margin) {
        try (Lease lease = Lease.of(poseA, poseB, false)) {
            PairEngine engine = lease.engine;
            return IntStream.range(0, engine.manifolds(geometry(a), geometry(b), Singles.limit("margin", margin)))
                    .mapToObj(index -> Singles.manifold(engine.manifold(index)))
                    .toList();
        }
    }

    /** Returns when and where two shapes that move straight first touch, if they ever do. */
    public static Optional<ShapeHit> cast(Shape a, Pose poseA, Vec3 velocityA, Shape b, Pose poseB, Vec3 velocityB) {
        return cast(a, poseA, velocityA, b, poseB, velocityB, CastOptions.DEFAULT, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that move straight, if they have one. */
    public static Optional<ShapeHit> cast(
            Shape a, Pose poseA, Vec3 velocityA, Shape b, Pose poseB, Vec3 velocityB, CastOptions cast) {
        return cast(a, poseA, velocityA, b, poseB, velocityB, cast, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that move straight, if they have one. */
    public static Optional<ShapeHit> cast(
            Shape a,
            Pose poseA,
            Vec3 velocityA,
            Shape b,
            Pose poseB,
            Vec3 velocityB,
            CastOptions cast,
            PairOptions options) {
        if (a instanceof Ball first && b instanceof Ball second && cast.stopAtPenetration()) {
            return Singles.cast(first, poseA, velocityA, second, poseB, velocityB, cast);
        }
        try (Lease lease = Lease.of(poseA, poseB, options.solid())) {
            Singles.set(lease.engine.driftA, "velocityA", velocityA);
            Singles.set(lease.engine.driftB, "velocityB", velocityB);
            return hit(lease.engine, a, b, cast);
        }
    }

    /** Returns the first hit of two shapes that may turn as they move. If one does, the cast needs a time limit. */
    public static Optional<ShapeHit> cast(Shape a, Motion motionA, Shape b, Motion motionB, CastOptions cast) {
        return cast(a, motionA, b, motionB, cast, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that may turn as they move. If one does, the cast needs a time limit. */
    public static Optional<ShapeHit> cast(
            Shape a, Motion motionA, Shape b, Motion motionB, CastOptions cast, PairOptions options) {
        try (Lease lease = Lease.of(motionA.start(), motionB.start(), options.solid())) {
            Singles.set(lease.engine.driftA, motionA, cast.maxT());
            Singles.set(lease.engine.driftB, motionB, cast.maxT());
            return hit(lease.engine, a, b, cast);
        }
    }

    private static Optional<ShapeHit> hit(PairEngine engine, Shape a, Shape b, CastOptions cast) {
        return engine.cast(geometry(a), geometry(b), cast.maxT(), cast.targetDistance(), cast.stopAtPenetration())
                ? Optional.of(Singles.hit(engine.touch))
                : Optional.empty();
    }

    /** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
    public static void intersections(Shape a, Reals posesA, Shape b, Reals posesB, byte[] results) {
        intersections(a, posesA, b, posesB, MemorySegment.ofArray(results), PairOptions.DEFAULT);
    }

    /** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
    public static void intersections(
            Shape a, Reals posesA, Shape b, Reals posesB, MemorySegment results, PairOptions options) {
        new PairBatch(geometry(a), posesA, geometry(b), posesB, options).intersections(results);
    }

    /** Finds the distance for each pair of poses, or NaN if one is invalid. */
    public static void distances(Shape a, Reals posesA, Shape b, Reals posesB, Reals distances) {
        distances(a, posesA, b, posesB, distances, PairOptions.DEFAULT);
    }

    /** Finds the distance for each pair of poses, or NaN if one is invalid. */
    public static void distances(Shape a, Reals posesA, Shape b, Reals posesB, Reals distances, PairOptions options) {
        new PairBatch(geometry(a), posesA, geometry(b), posesB, options).distances(distances);
    }

    /** Finds the closest points for each pair of poses, if they are within {@code maxDistance}. */
    public static void closestPoints(
            Shape a, Reals posesA, Shape b, Reals posesB, double maxDistance, PairResults results) {
        closestPoints(a, posesA, b, posesB, maxDistance, results, PairOptions.DEFAULT);
    }

    /** Finds the closest points for each pair of poses, if they are within {@code maxDistance}. */
    public static void closestPoints(
            Shape a,
            Reals posesA,
            Shape b,
            Reals posesB,
            double maxDistance,
            PairResults results,
            PairOptions options) {
        new PairBatch(geometry(a), posesA, geometry(b), posesB, options)
                .closestPoints(Singles.limit("maxDistance", maxDistance), results);
    }

    /** Finds the contact for each pair of poses, if the shapes are within a margin. */
    public static void contacts(Shape a, Reals posesA, Shape b, Reals posesB, double margin, PairResults results) {
        contacts(a, posesA, b, posesB, margin, results, PairOptions.DEFAULT);
    }

    /** Finds the contact for each pair of poses, if the shapes are within a margin. */
    public static void contacts(
            Shape a, Reals posesA, Shape b, Reals posesB, double margin, PairResults results, PairOptions options) {
        new PairBatch(geometry(a), posesA, geometry(b), posesB, options)
                .contacts(Singles.limit("margin", margin), results);
    }

    /** Finds the first hit for each pair of poses and velocities. A velocity is three numbers. */
    public static void casts(
            Shape a,
            Reals posesA,
            Reals velocitiesA,
            Shape b,
            Reals posesB,
            Reals velocitiesB,
            CastOptions cast,
            PairResults results) {
        casts(a, posesA, velocitiesA, b, posesB, velocitiesB, cast, results, PairOptions.DEFAULT);
    }

    /** Finds the first hit for each pair of poses and velocities. A velocity is three numbers. */
    public static void casts(
            Shape a,
            Reals posesA,
            Reals velocitiesA,
            Shape b,
            Reals posesB,
            Reals velocitiesB,
            CastOptions cast,
            PairResults results,
            PairOptions options) {
        new PairBatch(geometry(a), posesA, velocitiesA, geometry(b), posesB, velocitiesB, options).casts(cast, results);
    }
}
