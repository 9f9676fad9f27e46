package dev.estoc.planar.world;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderLists;
import dev.estoc.world.Scene;
import dev.estoc.world.SceneHitLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.SceneProjection;
import dev.estoc.world.SceneRayHit;
import dev.estoc.world.SceneShapeHit;
import dev.estoc.world.scene.Criteria;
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
 * The questions that can be asked of a {@link World2}'s colliders. They follow the rules of {@link Scene}. In a batch, points and
 * vectors are two numbers, and a pose is three: x, y and the angle.
 */
public abstract sealed class Scene2 permits World2 {
    final WorldState state;

    Scene2(WorldState state) {
        this.state = state;
    }

    /** Returns the ray's first hit, if it has one. */
    public final Optional<SceneRayHit2> castRay(Ray2 ray) {
        return castRay(ray, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns the ray's first hit with {@code 0 <= t <= maxT}, if it has one. */
    public final Optional<SceneRayHit2> castRay(Ray2 ray, double maxT, SceneOptions options) {
        return singles(options).castRay(Flat.lift(ray), maxT).map(this::drop);
    }

    /** Returns whether the ray hits anything up to {@code maxT}, which is quicker than finding the first hit. */
    public final boolean intersectsRay(Ray2 ray, double maxT, SceneOptions options) {
        return singles(options).intersectsRay(Flat.lift(ray), maxT);
    }

    /** Returns all the ray's hits on surfaces, nearest first: a convex collider has one on the way in and one on the way out. */
    public final List<SceneRayHit2> castRayAll(Ray2 ray) {
        return castRayAll(ray, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns all the ray's hits on surfaces up to {@code maxT}, nearest first. */
    public final List<SceneRayHit2> castRayAll(Ray2 ray, double maxT, SceneOptions options) {
        return Singles.all(visitor -> visitRay(ray, maxT, options, visitor));
    }

    /** Shows the hits that {@link #castRayAll} lists, until the visitor returns false. */
    public final void visitRay(Ray2 ray, double maxT, SceneOptions options, Predicate<? super SceneRayHit2> visitor) {
        singles(options).visitRay(Flat.lift(ray), maxT, hit -> visitor.test(drop(hit)));
    }

    /** Finds each ray's first hit, and the row of its collider. */
    public final void castRays(Rays2 rays, RayHits hits, int[] colliders) {
        castRays(rays, hits, MemorySegment.ofArray(colliders), SceneOptions.DEFAULT);
    }

    /** Finds each ray's first hit, and the row of its collider as a 32-bit int unless that buffer is null. */
    public final void castRays(Rays2 rays, RayHits hits, @Nullable MemorySegment colliders, SceneOptions options) {
        batch(rays, options).first(hits, Optional.ofNullable(colliders));
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public final void intersectsRays(Rays2 rays, MemorySegment hits, SceneOptions options) {
        batch(rays, options).any(hits);
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public final SceneHitLists castRaysAll(Rays2 rays, SceneOptions options) {
        return batch(rays, options).all();
    }

    /** Returns the closest point of any collider, if there is a collider. */
    public final Optional<SceneProjection2> projectPoint(Vec2 point) {
        return projectPoint(point, POSITIVE_INFINITY, SceneOptions.DEFAULT);
    }

    /** Returns the closest point of any collider, if it is no farther than {@code maxDistance}. */
    public final Optional<SceneProjection2> projectPoint(Vec2 point, double maxDistance, SceneOptions options) {
        return singles(options).projectPoint(Flat.lift(point), maxDistance).map(this::drop);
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
        new PointBatch(world().spatial, points, lift(options))
                .project(maxDistance, results, Optional.ofNullable(colliders));
    }

    /** Returns the colliders whose shapes contain a point, hollow ones too. */
    public final List<Collider2> containing(Vec2 point) {
        return containing(point, SceneOptions.DEFAULT);
    }

    /** Returns the colliders whose shapes contain a point, hollow ones too. */
    public final List<Collider2> containing(Vec2 point, SceneOptions options) {
        return Singles.all(visitor -> visitContaining(point, options, visitor));
    }

    /** Shows the colliders that contain a point, until the visitor returns false. */
    public final void visitContaining(Vec2 point, SceneOptions options, Predicate<? super Collider2> visitor) {
        singles(options).visitContaining(Flat.lift(point), lift(visitor));
    }

    /** Returns the colliders that contain each point. An invalid point has none. */
    public final ColliderLists containingPoints(Reals points, SceneOptions options) {
        return new PointBatch(world().spatial, points, lift(options)).containing();
    }

    /** Returns the colliders whose shapes, and not just their bounds, overlap a box. It may be flat or endless. */
    public final List<Collider2> overlapping(Aabb2 box) {
        return overlapping(box, SceneOptions.DEFAULT);
    }

    /** Returns the colliders whose shapes overlap a box. */
    public final List<Collider2> overlapping(Aabb2 box, SceneOptions options) {
        return Singles.all(visitor -> visitOverlapping(box, options, visitor));
    }

    /** Shows the colliders that overlap a box, until the visitor returns false. */
    public final void visitOverlapping(Aabb2 box, SceneOptions options, Predicate<? super Collider2> visitor) {
        singles(options).visitOverlapping(Flat.lift(box), lift(visitor));
    }

    /** Returns the colliders that overlap each box: its least corner, and then its greatest. One that is inverted or NaN has none. */
    public final ColliderLists overlappingBoxes(Reals boxes, SceneOptions options) {
        return ShapeBatch.inBoxes(world().spatial, boxes, lift(options));
    }

    /** Returns the colliders that touch or overlap a shape. */
    public final List<Collider2> overlapping(Shape2 shape, Pose2 pose) {
        return overlapping(shape, pose, SceneOptions.DEFAULT);
    }

    /** Returns the colliders that touch or overlap a shape. */
    public final List<Collider2> overlapping(Shape2 shape, Pose2 pose, SceneOptions options) {
        return Singles.all(visitor -> visitOverlapping(shape, pose, options, visitor));
    }

    /** Returns the first of the colliders that overlap a shape, which is quicker than finding all. */
    public final Optional<Collider2> firstOverlapping(Shape2 shape, Pose2 pose, SceneOptions options) {
        return Singles.first(visitor -> visitOverlapping(shape, pose, options, visitor));
    }

    /** Shows the colliders that overlap a shape, until the visitor returns false. */
    public final void visitOverlapping(
            Shape2 shape, Pose2 pose, SceneOptions options, Predicate<? super Collider2> visitor) {
        singles(options).visitOverlapping(Geometry2.of(shape), Singles.place(pose), lift(visitor));
    }

    /** Returns the colliders that overlap a shape at each pose. An invalid pose has none. */
    public final ColliderLists overlappingShapes(Shape2 shape, Reals poses, SceneOptions options) {
        return new ShapeBatch(world().spatial, Geometry2.of(shape), poses, lift(options)).overlapping();
    }

    /** Finds the row of the first collider that overlaps a shape at each pose, as a 32-bit int. */
    public final void firstOverlappingShapes(Shape2 shape, Reals poses, MemorySegment colliders, SceneOptions options) {
        new ShapeBatch(world().spatial, Geometry2.of(shape), poses, lift(options)).firstOverlapping(colliders);
    }

    /** Returns when and where a shape that moves straight first touches a collider, if it ever does. */
    public final Optional<SceneShapeHit2> castShape(Shape2 shape, Pose2 pose, Vec2 velocity) {
        return castShape(shape, pose, velocity, CastOptions.DEFAULT, SceneOptions.DEFAULT);
    }

    /** Returns the first hit of a shape that moves straight, if it has one. The colliders stand still. */
    public final Optional<SceneShapeHit2> castShape(
            Shape2 shape, Pose2 pose, Vec2 velocity, CastOptions cast, SceneOptions options) {
        return singles(options)
                .castShape(Geometry2.of(shape), Singles.place(pose), Flat.lift(velocity), cast)
                .map(this::drop);
    }

    /**
     * Casts a shape from each pose, and finds the row of the collider hit unless that buffer is null. A lone pose or velocity
     * stands for all.
     */
    public final void castShapes(
            Shape2 shape,
            Reals poses,
            Reals velocities,
            CastOptions cast,
            PairResults results,
            @Nullable MemorySegment colliders,
            SceneOptions options) {
        ShapeBatch.cast(
                world().spatial,
                Geometry2.of(shape),
                poses,
                velocities,
                cast,
                results,
                Optional.ofNullable(colliders),
                lift(options));
    }

    private World2 world() {
        return (World2) this;
    }

    private Singles singles(SceneOptions options) {
        return new Singles(world().spatial, lift(options));
    }

    private RayBatch batch(Rays2 rays, SceneOptions options) {
        return new RayBatch(world().spatial, Flat.lift(rays), lift(options));
    }

    private SceneOptions lift(SceneOptions options) {
        return Criteria.lift(options, world());
    }

    private Predicate<Collider> lift(Predicate<? super Collider2> visitor) {
        return collider -> visitor.test(world().handle(collider));
    }

    private SceneRayHit2 drop(SceneRayHit hit) {
        return new SceneRayHit2(
                world().handle(hit.collider()),
                hit.t(),
                hit.part(),
                Flat.drop(hit.point()),
                Flat.drop(hit.normal()),
                hit.feature(),
                hit.barycentrics());
    }

    private SceneProjection2 drop(SceneProjection found) {
        return new SceneProjection2(
                world().handle(found.collider()),
                found.distance(),
                found.part(),
                Flat.drop(found.point()),
                found.feature(),
                found.barycentrics(),
                found.inside());
    }

    private SceneShapeHit2 drop(SceneShapeHit hit) {
        return new SceneShapeHit2(
                world().handle(hit.collider()),
                hit.t(),
                Flat.drop(hit.point1()),
                Flat.drop(hit.point2()),
                Flat.drop(hit.normal()),
                hit.part1(),
                hit.part2(),
                hit.status());
    }
}
