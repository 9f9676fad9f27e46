package dev.estoc.planar.pair;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.engine.PairEngine2;
import dev.estoc.planar.pair.engine.Tile2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Queries on two shapes of the plane, of any kinds, each at a pose. They follow the rules of {@link dev.estoc.pair.Pairs}.
 * Distances, depths and straight casts need no iteration, and are right to rounding.
 *
 * <p>In a batch a pose is three numbers: x, y and the angle. Velocities, points and normals are two.
 */
public final class Pairs2 {
    private static final Reals AT_REST = Reals.of(0.0, 0.0);

    private Pairs2() {}

    /** Returns whether the shapes touch or overlap. */
    public static boolean intersects(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB) {
        return intersects(a, poseA, b, poseB, PairOptions.DEFAULT);
    }

    /** Returns whether the shapes touch or overlap. */
    public static boolean intersects(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, PairOptions options) {
        try (PairEngine2 engine = Singles2.place(a, poseA, b, poseB)) {
            return engine.distance(0, options.solid()) == 0;
        }
    }

    /** Returns the distance between the shapes: 0 if they intersect, and infinity if one is empty. */
    public static double distance(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB) {
        return distance(a, poseA, b, poseB, PairOptions.DEFAULT);
    }

    /** Returns the distance between the shapes: 0 if they intersect, and infinity if one is empty. */
    public static double distance(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, PairOptions options) {
        try (PairEngine2 engine = Singles2.place(a, poseA, b, poseB)) {
            return engine.distance(POSITIVE_INFINITY, options.solid());
        }
    }

    /** Returns the points of the shapes that are nearest each other, unless a shape is empty. */
    public static Optional<ClosestPoints2> closestPoints(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB) {
        return closestPoints(a, poseA, b, poseB, POSITIVE_INFINITY, PairOptions.DEFAULT);
    }

    /** Returns the points of the shapes that are nearest each other, if they are within {@code maxDistance}. */
    public static Optional<ClosestPoints2> closestPoints(
            Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double maxDistance, PairOptions options) {
        try (PairEngine2 engine = Singles2.place(a, poseA, b, poseB)) {
            return engine.closestPoints(Singles2.limit("maxDistance", maxDistance), options.solid())
                    ? Optional.of(Singles2.closestPoints(engine.result))
                    : Optional.empty();
        }
    }

    /** Returns the contact, if the shapes are within a margin; see {@link #contact(Shape2, Pose2, Shape2, Pose2, double, PairOptions)}. */
    public static Optional<Contact2> contact(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double margin) {
        return contact(a, poseA, b, poseB, margin, PairOptions.DEFAULT);
    }

    /**
     * Returns where the shapes are nearest or deepest, if their distance is at most a margin, which may be infinite. For
     * convex shapes, the depth along the normal is the shortest move that parts them. For composite ones it is that of the
     * deepest pair of parts, or for one that a solid outline encloses, its gap to that outline. Two half-spaces that do not face each other have a
     * distance of minus infinity, at a point of both.
     */
    public static Optional<Contact2> contact(
            Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double margin, PairOptions options) {
        try (PairEngine2 engine = Singles2.place(a, poseA, b, poseB)) {
            return engine.contact(Singles2.limit("margin", margin), options.solid())
                    ? Optional.of(Singles2.contact(engine.result))
                    : Optional.empty();
        }
    }

    /**
     * Returns a manifold for each pair of convex parts within a margin, in order of the parts. Where the parts of a mesh,
     * a height field, voxels or a polyline join, a normal that the whole shape does not have is mended or left out. Polylines
     * count as lines, and a convex shape that has sunk into a mesh or voxels is pushed out.
     */
    public static List<Manifold2> manifolds(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double margin) {
        try (PairEngine2 engine = Singles2.place(a, poseA, b, poseB)) {
            return IntStream.range(0, engine.manifolds(Singles2.limit("margin", margin)))
                    .mapToObj(index -> Singles2.manifold(engine.manifold(index)))
                    .toList();
        }
    }

    /** Returns when and where two shapes that move straight first touch, if they ever do. */
    public static Optional<ShapeHit2> cast(
            Shape2 a, Pose2 poseA, Vec2 velocityA, Shape2 b, Pose2 poseB, Vec2 velocityB) {
        return cast(a, poseA, velocityA, b, poseB, velocityB, CastOptions.DEFAULT, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that move straight, if they have one. */
    public static Optional<ShapeHit2> cast(
            Shape2 a, Pose2 poseA, Vec2 velocityA, Shape2 b, Pose2 poseB, Vec2 velocityB, CastOptions cast) {
        return cast(a, poseA, velocityA, b, poseB, velocityB, cast, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that move straight, if they have one. */
    public static Optional<ShapeHit2> cast(
            Shape2 a,
            Pose2 poseA,
            Vec2 velocityA,
            Shape2 b,
            Pose2 poseB,
            Vec2 velocityB,
            CastOptions cast,
            PairOptions options) {
        Motion2 motionA = new Motion2(poseA, Sizes2.point("velocityA", velocityA), 0);
        Motion2 motionB = new Motion2(poseB, Sizes2.point("velocityB", velocityB), 0);
        return cast(a, motionA, b, motionB, cast, options);
    }

    /** Returns the first hit of two shapes that may turn as they move. If one does, the cast needs a time limit. */
    public static Optional<ShapeHit2> cast(Shape2 a, Motion2 motionA, Shape2 b, Motion2 motionB, CastOptions cast) {
        return cast(a, motionA, b, motionB, cast, PairOptions.DEFAULT);
    }

    /** Returns the first hit of two shapes that may turn as they move. If one does, the cast needs a time limit. */
    public static Optional<ShapeHit2> cast(
            Shape2 a, Motion2 motionA, Shape2 b, Motion2 motionB, CastOptions cast, PairOptions options) {
        try (PairEngine2 engine = Singles2.place(a, motionA.start(), b, motionB.start())) {
            Singles2.move(engine.first, motionA, cast.maxT());
            Singles2.move(engine.second, motionB, cast.maxT());
            return engine.cast(cast.maxT(), cast.targetDistance(), cast.stopAtPenetration(), options.solid())
                    ? Optional.of(Singles2.hit(engine.result))
                    : Optional.empty();
        }
    }

    /** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
    public static void intersections(Shape2 a, Reals posesA, Shape2 b, Reals posesB, byte[] results) {
        intersections(a, posesA, b, posesB, MemorySegment.ofArray(results), PairOptions.DEFAULT);
    }

    /** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
    public static void intersections(
            Shape2 a, Reals posesA, Shape2 b, Reals posesB, MemorySegment results, PairOptions options) {
        Tile2.batch(a, b, options, posesA, posesB, AT_REST, AT_REST).intersections(results);
    }

    /** Finds the distance for each pair of poses, or NaN if one is invalid. */
    public static void distances(Shape2 a, Reals posesA, Shape2 b, Reals posesB, Reals distances) {
        distances(a, posesA, b, posesB, distances, PairOptions.DEFAULT);
    }

    /** Finds the distance for each pair of poses, or NaN if one is invalid. */
    public static void distances(Shape2 a, Reals posesA, Shape2 b, Reals posesB, Reals distances, PairOptions options) {
        Tile2.batch(a, b, options, posesA, posesB, AT_REST, AT_REST).distances(distances);
    }

    /** Finds the closest points for each pair of poses, if they are within {@code maxDistance}. */
    public static void closestPoints(
            Shape2 a, Reals posesA, Shape2 b, Reals posesB, double maxDistance, PairResults results) {
        closestPoints(a, posesA, b, posesB, maxDistance, results, PairOptions.DEFAULT);
    }

    /** Finds the closest points for each pair of poses, if they are within {@code maxDistance}. */
    public static void closestPoints(
            Shape2 a,
            Reals posesA,
            Shape2 b,
            Reals posesB,
            double maxDistance,
            PairResults results,
            PairOptions options) {
        Tile2.batch(a, b, options, posesA, posesB, AT_REST, AT_REST)
                .closestPoints(Singles2.limit("maxDistance", maxDistance), results);
    }

    /** Finds the contact for each pair of poses, if the shapes are within a margin. */
    public static void contacts(Shape2 a, Reals posesA, Shape2 b, Reals posesB, double margin, PairResults results) {
        contacts(a, posesA, b, posesB, margin, results, PairOptions.DEFAULT);
    }

    /** Finds the contact for each pair of poses, if the shapes are within a margin. */
    public static void contacts(
            Shape2 a, Reals posesA, Shape2 b, Reals posesB, double margin, PairResults results, PairOptions options) {
        Tile2.batch(a, b, options, posesA, posesB, AT_REST, AT_REST)
                .contacts(Singles2.limit("margin", margin), results);
    }

    /** Finds the first hit for each pair of poses and velocities. A velocity is two numbers. */
    public static void casts(
            Shape2 a,
            Reals posesA,
            Reals velocitiesA,
            Shape2 b,
            Reals posesB,
            Reals velocitiesB,
            CastOptions cast,
            PairResults results) {
        casts(a, posesA, velocitiesA, b, posesB, velocitiesB, cast, results, PairOptions.DEFAULT);
    }

    /** Finds the first hit for each pair of poses and velocities. A velocity is two numbers. */
    public static void casts(
            Shape2 a,
            Reals posesA,
            Reals velocitiesA,
            Shape2 b,
            Reals posesB,
            Reals velocitiesB,
            CastOptions cast,
            PairResults results,
            PairOptions options) {
        Tile2.batch(a, b, options, posesA, posesB, velocitiesA, velocitiesB).casts(cast, results);
    }
}
