package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_ray_hit;
import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.HitLists;
import dev.estoc.query.PartLists;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.LongFunction;

/** The functions named {@code estoc_shape_*}. */
final class ShapeCalls {
    private ShapeCalls() {}

    static void bounds(Shape shape, MemorySegment bounds) {
        Outputs.aabb(bounds, shape.bounds());
    }

    static void castRay(Shape shape, Ray ray, double maxT, QueryOptions options, MemorySegment hit) {
        Outputs.rayHit(hit, shape.castRay(ray, maxT, options).orElse(null));
    }

    static void castRays(Shape shape, Rays rays, QueryOptions options, LongFunction<RayHits> hits) {
        if (shape instanceof TriMesh) {
            WarmUp.noteRays(rays.count());
        }
        shape.castRays(rays, hits.apply(rays.count()), options);
    }

    static void completeHits(
            Shape shape, Rays rays, LongFunction<RayHits> known, QueryOptions options, LongFunction<RayHits> wanted) {
        shape.completeHits(rays, known.apply(rays.count()), wanted.apply(rays.count()), options);
    }

    static void intersectsRay(Shape shape, Ray ray, double maxT, QueryOptions options, MemorySegment hit) {
        Outputs.bool(hit, shape.intersectsRay(ray, maxT, options));
    }

    static void intersectsRays(Shape shape, Rays rays, QueryOptions options, MemorySegment hits) {
        shape.intersectsRays(rays, Inputs.buffer("hits", hits, rays.count(), 1), options);
    }

    static void castRayAll(Shape shape, Ray ray, double maxT, QueryOptions options, MemorySegment hits) {
        List<RayHit> found = shape.castRayAll(ray, maxT, options);
        MemorySegment structs =
                MemorySegment.ofArray(new long[Math.toIntExact(found.size() * estoc_ray_hit.sizeof() / Long.BYTES)]);
        for (int at = 0; at < found.size(); at++) {
            Outputs.rayHit(estoc_ray_hit.asSlice(structs, at), found.get(at));
        }
        Outputs.array(hits, structs, found.size());
    }

    static void castRaysAll(
            Shape shape, Rays rays, QueryOptions options, MemorySegment offsets, MemorySegment t, MemorySegment parts) {
        HitLists found = shape.castRaysAll(rays, options);
        Outputs.array(offsets, found.offsets());
        Outputs.array(t, MemorySegment.ofArray(found.t()), found.t().length);
        Outputs.array(parts, found.parts());
    }

    static void projectPoint(Shape shape, Vec3 point, double maxDistance, QueryOptions options, MemorySegment result) {
        Outputs.projection(
                result, shape.projectPoint(point, maxDistance, options).orElse(null));
    }

    static void projectPoints(
            Shape shape, Reals points, double maxDistance, QueryOptions options, LongFunction<Projections> results) {
        shape.projectPoints(points, maxDistance, results.apply(points.length() / 3), options);
    }

    static void contains(Shape shape, Vec3 point, QueryOptions options, MemorySegment inside) {
        Outputs.bool(inside, shape.contains(point, options));
    }

    static void containsPoints(Shape shape, Reals points, QueryOptions options, MemorySegment inside) {
        shape.containsPoints(points, Inputs.buffer("inside", inside, points.length() / 3, 1), options);
    }

    static void signedDistance(Shape shape, Vec3 point, QueryOptions options, MemorySegment distance) {
        Outputs.real(distance, shape.signedDistance(point, options));
    }

    static void signedDistances(Shape shape, Reals points, QueryOptions options, Reals distances) {
        shape.signedDistances(points, distances, options);
    }

    static void overlapBox(CompositeShape shape, Aabb box, QueryOptions options, MemorySegment parts) {
        Outputs.array(parts, shape.overlapBox(box, options));
    }

    static void overlapBoxes(
            CompositeShape shape, Reals boxes, QueryOptions options, MemorySegment offsets, MemorySegment parts) {
        PartLists found = shape.overlapBoxes(boxes, options);
        Outputs.array(offsets, found.offsets());
        Outputs.array(parts, found.parts());
    }
}
