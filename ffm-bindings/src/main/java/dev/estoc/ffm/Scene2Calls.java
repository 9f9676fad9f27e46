package dev.estoc.ffm;

import dev.estoc.ffm.SceneInputs.Filters;
import dev.estoc.ffm.generated.estoc_ray_hit2;
import dev.estoc.ffm.generated.estoc_shape_hit2;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.Collider2;
import dev.estoc.planar.world.SceneProjection2;
import dev.estoc.planar.world.SceneRayHit2;
import dev.estoc.planar.world.SceneShapeHit2;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** The functions of planar_scene.h. */
final class Scene2Calls {
    private static final int POSE = 3;

    private Scene2Calls() {}

    static void world2CastRay(
            HostWorld world, Ray2 ray, double maxT, Filters options, MemorySegment hit, MemorySegment collider) {
        Optional<SceneRayHit2> found = world.planar().castRay(ray, maxT, options.planar(world));
        PlanarOutputs.rayHit(hit, found.map(Scene2Calls::onShape).orElse(null));
        Outputs.int64(collider, found.map(one -> one.collider().id()).orElse(0L));
    }

    private static RayHit2 onShape(SceneRayHit2 hit) {
        return new RayHit2(hit.t(), hit.part(), hit.point(), hit.normal(), hit.feature(), hit.barycentrics());
    }

    static void world2CastRays(
            HostWorld world, Rays2 rays, Filters options, LongFunction<RayHits> hits, MemorySegment colliders) {
        world.planar()
                .castRays(
                        rays,
                        hits.apply(rays.count()),
                        SceneInputs.rows(colliders, rays.count()),
                        options.planar(world));
    }

    static void world2IntersectsRay(HostWorld world, Ray2 ray, double maxT, Filters options, MemorySegment hit) {
        Outputs.bool(hit, world.planar().intersectsRay(ray, maxT, options.planar(world)));
    }

    static void world2IntersectsRays(HostWorld world, Rays2 rays, Filters options, MemorySegment hits) {
        world.planar().intersectsRays(rays, Inputs.buffer("hits", hits, rays.count(), 1), options.planar(world));
    }

    static void world2CastRayAll(
            HostWorld world,
            Ray2 ray,
            double maxT,
            int most,
            Filters options,
            MemorySegment hits,
            MemorySegment colliders) {
        List<SceneRayHit2> found =
                SceneOutputs.upTo(most, visitor -> world.planar().visitRay(ray, maxT, options.planar(world), visitor));
        MemorySegment structs = WorldOutputs.structs(found.size(), estoc_ray_hit2.sizeof());
        for (int at = 0; at < found.size(); at++) {
            PlanarOutputs.rayHit(estoc_ray_hit2.asSlice(structs, at), onShape(found.get(at)));
        }
        Outputs.array(hits, structs, found.size());
        WorldOutputs.ids(colliders, found, hit -> hit.collider().id());
    }

    static void world2CastRaysAll(
            HostWorld world,
            Rays2 rays,
            Filters options,
            MemorySegment offsets,
            MemorySegment colliders,
            MemorySegment t,
            MemorySegment parts) {
        SceneOutputs.hits(offsets, colliders, t, parts, world.planar().castRaysAll(rays, options.planar(world)));
    }

    static void world2ProjectPoint(
            HostWorld world,
            Vec2 point,
            double maxDistance,
            Filters options,
            MemorySegment result,
            MemorySegment collider) {
        Optional<SceneProjection2> found = world.planar().projectPoint(point, maxDistance, options.planar(world));
        PlanarOutputs.projection(
                result,
                found.map(one -> new Projection2(
                                one.distance(),
                                one.part(),
                                one.point(),
                                one.feature(),
                                one.barycentrics(),
                                one.inside()))
                        .orElse(null));
        Outputs.int64(collider, found.map(one -> one.collider().id()).orElse(0L));
    }

    static void world2Containing(HostWorld world, Vec2 point, int most, Filters options, MemorySegment colliders) {
        list(colliders, most, visitor -> world.planar().visitContaining(point, options.planar(world), visitor));
    }

    static void world2OverlappingBox(HostWorld world, Aabb2 box, int most, Filters options, MemorySegment colliders) {
        list(colliders, most, visitor -> world.planar().visitOverlapping(box, options.planar(world), visitor));
    }

    static void world2OverlappingShape(
            HostWorld world, Shape2 shape, Pose2 pose, int most, Filters options, MemorySegment colliders) {
        list(colliders, most, visitor -> world.planar().visitOverlapping(shape, pose, options.planar(world), visitor));
    }

    private static void list(MemorySegment out, int most, Consumer<Predicate<Collider2>> visit) {
        WorldOutputs.ids(out, SceneOutputs.upTo(most, visit), Collider2::id);
    }

    static void world2OverlappingShapes(
            HostWorld world,
            Shape2 shape,
            Reals poses,
            Filters options,
            MemorySegment offsets,
            MemorySegment colliders) {
        SceneOutputs.lists(offsets, colliders, world.planar().overlappingShapes(shape, poses, options.planar(world)));
    }

    static void world2FirstOverlappingShapes(
            HostWorld world, Shape2 shape, Reals poses, Filters options, MemorySegment colliders) {
        MemorySegment rows = Inputs.buffer("colliders", colliders, poses.length() / POSE, Integer.BYTES);
        world.planar().firstOverlappingShapes(shape, poses, rows, options.planar(world));
    }

    @SuppressWarnings("EnumOrdinal") // CastStatus promises its ordinals.
    static void world2CastShape(
            HostWorld world,
            Shape2 shape,
            Pose2 pose,
            Vec2 velocity,
            double maxT,
            CastOptions cast,
            Filters options,
            MemorySegment out,
            MemorySegment collider) {
        SceneShapeHit2 hit = world.planar()
                .castShape(shape, pose, velocity, cast.withMaxT(maxT), options.planar(world))
                .orElse(null);
        estoc_shape_hit2.t(out, hit == null ? Double.POSITIVE_INFINITY : hit.t());
        PlanarOutputs.vec2(estoc_shape_hit2.point1(out), hit == null ? PlanarOutputs.NOWHERE : hit.point1());
        PlanarOutputs.vec2(estoc_shape_hit2.point2(out), hit == null ? PlanarOutputs.NOWHERE : hit.point2());
        PlanarOutputs.vec2(estoc_shape_hit2.normal(out), hit == null ? PlanarOutputs.NOWHERE : hit.normal());
        estoc_shape_hit2.part1(out, hit == null ? -1 : hit.part1());
        estoc_shape_hit2.part2(out, hit == null ? -1 : hit.part2());
        estoc_shape_hit2.status(out, hit == null ? -1 : hit.status().ordinal());
        Outputs.int64(collider, hit == null ? 0 : hit.collider().id());
    }

    static void world2CastShapes(
            HostWorld world,
            Shape2 shape,
            Reals poses,
            Reals velocities,
            double maxT,
            CastOptions cast,
            Filters options,
            LongFunction<PairResults> results,
            MemorySegment colliders) {
        long count = PairInputs.count(poses.length() / POSE, velocities.length() / 2);
        world.planar()
                .castShapes(
                        shape,
                        poses,
                        velocities,
                        cast.withMaxT(maxT),
                        results.apply(count),
                        SceneInputs.rows(colliders, count),
                        options.planar(world));
    }
}
