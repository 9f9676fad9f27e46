package dev.estoc.ffm;

import dev.estoc.ffm.SceneInputs.Filters;
import dev.estoc.ffm.generated.estoc_ray_hit;
import dev.estoc.ffm.generated.estoc_shape_hit;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneProjection;
import dev.estoc.world.SceneRayHit;
import dev.estoc.world.SceneShapeHit;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** The functions of scene.h. */
final class SceneCalls {
    private static final int POSE = 7;
    private static final Vec3 NOWHERE = Vec3.ZERO.scale(Double.NaN);

    private SceneCalls() {}

    static void worldCastRay(
            HostWorld world, Ray ray, double maxT, Filters options, MemorySegment hit, MemorySegment collider) {
        Optional<SceneRayHit> found = world.spatial().castRay(ray, maxT, options.spatial(world));
        Outputs.rayHit(hit, found.map(SceneCalls::onShape).orElse(null));
        Outputs.int64(collider, found.map(one -> one.collider().id()).orElse(0L));
    }

    private static RayHit onShape(SceneRayHit hit) {
        return new RayHit(hit.t(), hit.part(), hit.point(), hit.normal(), hit.feature(), hit.barycentrics());
    }

    static void worldCastRays(
            HostWorld world, Rays rays, Filters options, LongFunction<RayHits> hits, MemorySegment colliders) {
        world.spatial()
                .castRays(
                        rays,
                        hits.apply(rays.count()),
                        SceneInputs.rows(colliders, rays.count()),
                        options.spatial(world));
    }

    static void worldIntersectsRay(HostWorld world, Ray ray, double maxT, Filters options, MemorySegment hit) {
        Outputs.bool(hit, world.spatial().intersectsRay(ray, maxT, options.spatial(world)));
    }

    static void worldIntersectsRays(HostWorld world, Rays rays, Filters options, MemorySegment hits) {
        world.spatial().intersectsRays(rays, Inputs.buffer("hits", hits, rays.count(), 1), options.spatial(world));
    }

    static void worldCastRayAll(
            HostWorld world,
            Ray ray,
            double maxT,
            int most,
            Filters options,
            MemorySegment hits,
            MemorySegment colliders) {
        List<SceneRayHit> found = SceneOutputs.upTo(
                most, visitor -> world.spatial().visitRay(ray, maxT, options.spatial(world), visitor));
        MemorySegment structs = WorldOutputs.structs(found.size(), estoc_ray_hit.sizeof());
        for (int at = 0; at < found.size(); at++) {
            Outputs.rayHit(estoc_ray_hit.asSlice(structs, at), onShape(found.get(at)));
        }
        Outputs.array(hits, structs, found.size());
        WorldOutputs.ids(colliders, found, hit -> hit.collider().id());
    }

    static void worldCastRaysAll(
            HostWorld world,
            Rays rays,
            Filters options,
            MemorySegment offsets,
            MemorySegment colliders,
            MemorySegment t,
            MemorySegment parts) {
        SceneOutputs.hits(offsets, colliders, t, parts, world.spatial().castRaysAll(rays, options.spatial(world)));
    }

    static void worldProjectPoint(
            HostWorld world,
            Vec3 point,
            double maxDistance,
            Filters options,
            MemorySegment result,
            MemorySegment collider) {
        Optional<SceneProjection> found = world.spatial().projectPoint(point, maxDistance, options.spatial(world));
        Outputs.projection(
                result,
                found.map(one -> new Projection(
                                one.distance(),
                                one.part(),
                                one.point(),
                                one.feature(),
                                one.barycentrics(),
                                one.inside()))
                        .orElse(null));
        Outputs.int64(collider, found.map(one -> one.collider().id()).orElse(0L));
    }

    static void worldContaining(HostWorld world, Vec3 point, int most, Filters options, MemorySegment colliders) {
        list(colliders, most, visitor -> world.spatial().visitContaining(point, options.spatial(world), visitor));
    }

    static void worldOverlappingBox(HostWorld world, Aabb box, int most, Filters options, MemorySegment colliders) {
        list(colliders, most, visitor -> world.spatial().visitOverlapping(box, options.spatial(world), visitor));
    }

    static void worldOverlappingShape(
            HostWorld world, Shape shape, Pose pose, int most, Filters options, MemorySegment colliders) {
        list(
                colliders,
                most,
                visitor -> world.spatial().visitOverlapping(shape, pose, options.spatial(world), visitor));
    }

    private static void list(MemorySegment out, int most, Consumer<Predicate<Collider>> visit) {
        WorldOutputs.ids(out, SceneOutputs.upTo(most, visit), Collider::id);
    }

    static void worldOverlappingShapes(
            HostWorld world,
            Shape shape,
            Reals poses,
            Filters options,
            MemorySegment offsets,
            MemorySegment colliders) {
        SceneOutputs.lists(offsets, colliders, world.spatial().overlappingShapes(shape, poses, options.spatial(world)));
    }

    static void worldFirstOverlappingShapes(
            HostWorld world, Shape shape, Reals poses, Filters options, MemorySegment colliders) {
        MemorySegment rows = Inputs.buffer("colliders", colliders, poses.length() / POSE, Integer.BYTES);
        world.spatial().firstOverlappingShapes(shape, poses, rows, options.spatial(world));
    }

    @SuppressWarnings("EnumOrdinal") // CastStatus promises its ordinals.
    static void worldCastShape(
            HostWorld world,
            Shape shape,
            Pose pose,
            Vec3 velocity,
            double maxT,
            CastOptions cast,
            Filters options,
            MemorySegment out,
            MemorySegment collider) {
        SceneShapeHit hit = world.spatial()
                .castShape(shape, pose, velocity, cast.withMaxT(maxT), options.spatial(world))
                .orElse(null);
        estoc_shape_hit.t(out, hit == null ? Double.POSITIVE_INFINITY : hit.t());
        Outputs.vec3(estoc_shape_hit.point1(out), hit == null ? NOWHERE : hit.point1());
        Outputs.vec3(estoc_shape_hit.point2(out), hit == null ? NOWHERE : hit.point2());
        Outputs.vec3(estoc_shape_hit.normal(out), hit == null ? NOWHERE : hit.normal());
        estoc_shape_hit.part1(out, hit == null ? -1 : hit.part1());
        estoc_shape_hit.part2(out, hit == null ? -1 : hit.part2());
        estoc_shape_hit.status(out, hit == null ? -1 : hit.status().ordinal());
        Outputs.int64(collider, hit == null ? 0 : hit.collider().id());
    }

    static void worldCastShapes(
            HostWorld world,
            Shape shape,
            Reals poses,
            Reals velocities,
            double maxT,
            CastOptions cast,
            Filters options,
            LongFunction<PairResults> results,
            MemorySegment colliders) {
        long count = PairInputs.count(poses.length() / POSE, velocities.length() / 3);
        world.spatial()
                .castShapes(
                        shape,
                        poses,
                        velocities,
                        cast.withMaxT(maxT),
                        results.apply(count),
                        SceneInputs.rows(colliders, count),
                        options.spatial(world));
    }

    static void worldProjectPoints(
            HostWorld world,
            Reals points,
            double maxDistance,
            Filters options,
            LongFunction<Projections> results,
            MemorySegment colliders) {
        long count = points.length() / world.dimensions();
        world.spatial()
                .projectPoints(
                        points,
                        maxDistance,
                        results.apply(count),
                        SceneInputs.rows(colliders, count),
                        options.spatial(world));
    }

    static void worldContainingPoints(
            HostWorld world, Reals points, Filters options, MemorySegment offsets, MemorySegment colliders) {
        SceneOutputs.lists(offsets, colliders, world.spatial().containingPoints(points, options.spatial(world)));
    }

    static void worldOverlappingBoxes(
            HostWorld world, Reals boxes, Filters options, MemorySegment offsets, MemorySegment colliders) {
        SceneOutputs.lists(offsets, colliders, world.spatial().overlappingBoxes(boxes, options.spatial(world)));
    }
}
