package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_ray_hit2;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.CompositeShape2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.query.HitLists;
import dev.estoc.query.PartLists;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.LongFunction;

/** The queries named {@code estoc_shape2_*}. */
final class Shape2Calls {
    private Shape2Calls() {}

    static void castRay(Shape2 shape, Ray2 ray, double maxT, QueryOptions2 options, MemorySegment hit) {
        PlanarOutputs.rayHit(hit, shape.castRay(ray, maxT, options).orElse(null));
    }

    static void castRays(Shape2 shape, Rays2 rays, QueryOptions2 options, LongFunction<RayHits> hits) {
        shape.castRays(rays, hits.apply(rays.count()), options);
    }

    static void completeHits(
            Shape2 shape,
            Rays2 rays,
            LongFunction<RayHits> known,
            QueryOptions2 options,
            LongFunction<RayHits> wanted) {
        shape.completeHits(rays, known.apply(rays.count()), wanted.apply(rays.count()), options);
    }

    static void intersectsRay(Shape2 shape, Ray2 ray, double maxT, QueryOptions2 options, MemorySegment hit) {
        Outputs.bool(hit, shape.intersectsRay(ray, maxT, options));
    }

    static void intersectsRays(Shape2 shape, Rays2 rays, QueryOptions2 options, MemorySegment hits) {
        shape.intersectsRays(rays, Inputs.buffer("hits", hits, rays.count(), 1), options);
    }

    static void castRayAll(Shape2 shape, Ray2 ray, double maxT, QueryOptions2 options, MemorySegment hits) {
        List<RayHit2> found = shape.castRayAll(ray, maxT, options);
        MemorySegment structs =
                MemorySegment.ofArray(new long[Math.toIntExact(found.size() * estoc_ray_hit2.sizeof() / Long.BYTES)]);
        for (int at = 0; at < found.size(); at++) {
            PlanarOutputs.rayHit(estoc_ray_hit2.asSlice(structs, at), found.get(at));
        }
        Outputs.array(hits, structs, found.size());
    }

    static void castRaysAll(
            Shape2 shape,
            Rays2 rays,
            QueryOptions2 options,
            MemorySegment offsets,
            MemorySegment t,
            MemorySegment parts) {
        HitLists found = shape.castRaysAll(rays, options);
        Outputs.array(offsets, found.offsets());
        Outputs.array(t, MemorySegment.ofArray(found.t()), found.t().length);
        Outputs.array(parts, found.parts());
    }

    static void projectPoint(
            Shape2 shape, Vec2 point, double maxDistance, QueryOptions2 options, MemorySegment result) {
        PlanarOutputs.projection(
                result, shape.projectPoint(point, maxDistance, options).orElse(null));
    }

    static void projectPoints(
            Shape2 shape, Reals points, double maxDistance, QueryOptions2 options, LongFunction<Projections> results) {
        shape.projectPoints(points, maxDistance, results.apply(points.length() / 2), options);
    }

    static void contains(Shape2 shape, Vec2 point, QueryOptions2 options, MemorySegment inside) {
        Outputs.bool(inside, shape.contains(point, options));
    }

    static void containsPoints(Shape2 shape, Reals points, QueryOptions2 options, MemorySegment inside) {
        shape.containsPoints(points, Inputs.buffer("inside", inside, points.length() / 2, 1), options);
    }

    static void signedDistance(Shape2 shape, Vec2 point, QueryOptions2 options, MemorySegment distance) {
        Outputs.real(distance, shape.signedDistance(point, options));
    }

    static void signedDistances(Shape2 shape, Reals points, QueryOptions2 options, Reals distances) {
        shape.signedDistances(points, distances, options);
    }

    static void overlapBox(CompositeShape2 shape, Aabb2 box, QueryOptions2 options, MemorySegment parts) {
        Outputs.array(parts, shape.overlapBox(box, options));
    }

    static void overlapBoxes(
            CompositeShape2 shape, Reals boxes, QueryOptions2 options, MemorySegment offsets, MemorySegment parts) {
        PartLists found = shape.overlapBoxes(boxes, options);
        Outputs.array(offsets, found.offsets());
        Outputs.array(parts, found.parts());
    }
}
