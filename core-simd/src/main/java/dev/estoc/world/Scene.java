package dev.estoc.world;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.pair.Pairs;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.RayBuffers;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.scene.PointBatch;
import dev.estoc.world.scene.RayBatch;
import dev.estoc.world.scene.ShapeBatch;
import dev.estoc.world.scene.Singles;
import dev.estoc.world.state.WorldState;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The questions that can be asked of a {@link World}'s colliders. They see the world as it is, with no step first, and any
 * number of threads may ask between steps and changes. Answers are the same bits in a batch or alone, at any thread count.
 * Where colliders tie, the one added first wins, and lists of colliders are in the order added.
 *
 * <p>A single query throws {@link IllegalArgumentException} on invalid input. A batch gives an invalid element a marked result,
 * as a {@link Shape}'s does, and names a collider by its row, or -1. A pose in a batch is seven numbers, as in {@link Pairs}.
 * A visitor may query the world, but not add, move or remove a collider.
 */
public abstract sealed class Scene permits World {
    final WorldState state;

    Scene(WorldState state) {
        this.state = state;
    }

    /** Returns the ray's first hit, if it has one. */
    public final Optional<SceneRayHit> castRay(Ray ray) {
        return castRay(ray, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns the ray's first hit with {@code 0 <= t <= maxT}, if it has one. */
    public final Optional<SceneRayHit> castRay(Ray ray, double maxT, SceneOptions options) {
        return singles(options).castRay(ray, maxT);
    }

    /** Returns whether the ray hits anything up to {@code maxT}, which is quicker than finding the first hit. */
    public final boolean intersectsRay(Ray ray, double maxT, SceneOptions options) {
        return singles(options).intersectsRay(ray, maxT);
    }

    /** Returns all the ray's hits on surfaces, nearest first: a convex collider has one on the way in and one on the way out. */
    public final List<SceneRayHit> castRayAll(Ray ray) {
        return castRayAll(ray, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns all the ray's hits on surfaces up to {@code maxT}, nearest first. */
    public final List<SceneRayHit> castRayAll(Ray ray, double maxT, SceneOptions options) {
        return Singles.all(visitor -> visitRay(ray, maxT, options, visitor));
    }

    /** Shows the hits that {@link #castRayAll} lists, until the visitor returns false. */
    public final void visitRay(Ray ray, double maxT, SceneOptions options, Predicate<? super SceneRayHit> visitor) {
        singles(options).visitRay(ray, maxT, visitor);
    }

    /** Finds each ray's first hit, and the row of its collider. */
    public final void castRays(Rays rays, RayHits hits, int[] colliders) {
        castRays(rays, hits, MemorySegment.ofArray(colliders), SceneOptions.DEFAULT);
    }

    /** Finds each ray's first hit, and the row of its collider as a 32-bit int unless that buffer is null. */
    public final void castRays(Rays rays, RayHits hits, @Nullable MemorySegment colliders, SceneOptions options) {
        batch(rays, options).first(hits, Optional.ofNullable(colliders));
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public final void intersectsRays(Rays rays, MemorySegment hits, SceneOptions options) {
        batch(rays, options).any(hits);
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public final SceneHitLists castRaysAll(Rays rays, SceneOptions options) {
        return batch(rays, options).all();
    }

    /** Returns the closest point of any collider, if there is a collider. */
    public final Optional<SceneProjection> projectPoint(Vec3 point) {
        return projectPoint(point, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns the closest point of any collider, if it is no farther than {@code maxDistance}. */
    public final Optional<SceneProjection> projectPoint(Vec3 point, double maxDistance, SceneOptions options) {
        return singles(options).projectPoint(point, maxDistance);
    }

    /** Finds the closest point to each point, and the row of its collider. */
    public final void projectPoints(Reals points, Projections results, int[] colliders) {
        projectPoints(points, POSITIVE_INFINITY, results, MemorySegment.ofArray(colliders), SceneOptions.DEFAULT);
    }

    /**
     * Finds the closest point within {@code maxDistance} of each point, and the row of its collider unless that buffer is null.
     * A point counts as inside if it is in or on that collider.
     */
    public final void projectPoints(
            Reals points,
            double maxDistance,
            Projections results,
            @Nullable MemorySegment colliders,
            SceneOptions options) {
        new PointBatch(world(), points, options).project(maxDistance, results, Optional.ofNullable(colliders));
    }

    /** Returns the colliders whose shapes contain a point, hollow ones too. */
    public final List<Collider> containing(Vec3 point) {
        return containing(point, SceneOptions.DEFAULT);
    }

    /** Returns the colliders whose shapes contain a point, hollow ones too. */
    public final List<Collider> containing(Vec3 point, SceneOptions options) {
        return Singles.all(visitor -> visitContaining(point, options, visitor));
    }

    /** Shows the colliders that contain a point, until the visitor returns false. */
    public final void visitContaining(Vec3 point, SceneOptions options, Predicate<? super Collider> visitor) {
        singles(options).visitContaining(point, visitor);
    }

    /** Returns the colliders that contain each point. An invalid point has none. */
    public final ColliderLists containingPoints(Reals points, SceneOptions options) {
        return new PointBatch(world(), points, options).containing();
    }

    /** Returns the colliders whose shapes, and not just their bounds, overlap a box. It may be flat or endless. */
    public final List<Collider> overlapping(Aabb box) {
        return overlapping(box, SceneOptions.DEFAULT);
    }

    /** Returns the colliders whose shapes overlap a box. */
    public final List<Collider> overlapping(Aabb box, SceneOptions options) {
        return Singles.all(visitor -> visitOverlapping(box, options, visitor));
    }

    /** Shows the colliders that overlap a box, until the visitor returns false. */
    public final void visitOverlapping(Aabb box, SceneOptions options, Predicate<? super Collider> visitor) {
        singles(options).visitOverlapping(box, visitor);
    }

    /** Returns the colliders that overlap each box: its least corner, and then its greatest. One that is inverted or NaN has none. */
    public final ColliderLists overlappingBoxes(Reals boxes, SceneOptions options) {
        return ShapeBatch.inBoxes(world(), boxes, options);
    }

    /** Returns the colliders that touch or overlap a shape. */
    public final List<Collider> overlapping(Shape shape, Pose pose) {
        return overlapping(shape, pose, SceneOptions.DEFAULT);
    }

    /** Returns the colliders that touch or overlap a shape. */
    public final List<Collider> overlapping(Shape shape, Pose pose, SceneOptions options) {
        return Singles.all(visitor -> visitOverlapping(shape, pose, options, visitor));
    }

    /** Returns the first of the colliders that overlap a shape, which is quicker than finding all. */
    public final Optional<Collider> firstOverlapping(Shape shape, Pose pose, SceneOptions options) {
        return Singles.first(visitor -> visitOverlapping(shape, pose, options, visitor));
    }

    /** Shows the colliders that overlap a shape, until the visitor returns false. */
    public final void visitOverlapping(
            Shape shape, Pose pose, SceneOptions options, Predicate<? super Collider> visitor) {
        singles(options).visitOverlapping(Geometry.of(shape), Singles.place(pose), visitor);
    }

    /** Returns the colliders that overlap a shape at each pose. An invalid pose has none. */
    public final ColliderLists overlappingShapes(Shape shape, Reals poses, SceneOptions options) {
        return new ShapeBatch(world(), Geometry.of(shape), poses, options).overlapping();
    }

    /** Finds the row of the first collider that overlaps a shape at each pose, as a 32-bit int. */
    public final void firstOverlappingShapes(Shape shape, Reals poses, MemorySegment colliders, SceneOptions options) {
        new ShapeBatch(world(), Geometry.of(shape), poses, options).firstOverlapping(colliders);
    }

    /** Returns when and where a shape that moves straight first touches a collider, if it ever does. */
    public final Optional<SceneShapeHit> castShape(Shape shape, Pose pose, Vec3 velocity) {
        return castShape(shape, pose, velocity, CastOptions.DEFAULT, SceneOptions.DEFAULT);
    }

    /** Returns the first hit of a shape that moves straight, if it has one. The colliders stand still. */
    public final Optional<SceneShapeHit> castShape(
            Shape shape, Pose pose, Vec3 velocity, CastOptions cast, SceneOptions options) {
        return singles(options).castShape(Geometry.of(shape), Singles.place(pose), velocity, cast);
    }

    /**
     * Casts a shape from each pose, and finds the row of the collider hit unless that buffer is null. A lone pose or velocity
     * stands for all.
     */
    public final void castShapes(
            Shape shape,
            Reals poses,
            Reals velocities,
            CastOptions cast,
            PairResults results,
            @Nullable MemorySegment colliders,
            SceneOptions options) {
        ShapeBatch.cast(
                world(), Geometry.of(shape), poses, velocities, cast, results, Optional.ofNullable(colliders), options);
    }

    private World world() {
        return (World) this;
    }

    private Singles singles(SceneOptions options) {
        return new Singles(world(), options);
    }

    private RayBatch batch(Rays rays, SceneOptions options) {
        return new RayBatch(
                world(), new RayBuffers(rays.origins(), rays.directions(), rays.maxT(), rays.count()), options);
    }
}
