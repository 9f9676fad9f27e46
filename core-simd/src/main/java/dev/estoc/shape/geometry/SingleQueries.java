package dev.estoc.shape.geometry;

import dev.estoc.bvh.Frame;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.PointBlock.Inside;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The queries for one ray or one point, between the public API and the kernels. */
public final class SingleQueries {
    private SingleQueries() {}

    public static Optional<RayHit> first(Geometry shape, Ray ray, double maxT, QueryOptions options) {
        try (RayBlock block = shape.kernels().borrowRay()) {
            Placement placement = start(shape, block, ray, maxT, options);
            block.castOne(shape, RayQueries.isSolid(shape, options));
            return block.parts[0] < 0 ? Optional.empty() : Optional.of(hit(block, placement));
        }
    }

    public static boolean any(Geometry shape, Ray ray, double maxT, QueryOptions options) {
        try (RayBlock block = shape.kernels().borrowRay()) {
            start(shape, block, ray, maxT, options);
            block.castAny(shape, 1, RayQueries.isSolid(shape, options));
            return block.flags[0] != 0;
        }
    }

    public static List<RayHit> all(Geometry shape, Ray ray, double maxT, QueryOptions options) {
        try (RayBlock block = shape.kernels().borrowRay()) {
            Placement placement = start(shape, block, ray, maxT, options);
            Lists lists = new Lists(1);
            block.castAll(shape, 1, lists.block(0));
            HitLists found = lists.toHits();
            List<RayHit> hits = new ArrayList<>();
            for (int hit = 0; hit < found.parts().length; hit++) {
                block.t[0] = found.t()[hit];
                block.parts[0] = found.parts()[hit];
                block.describe(shape, 1);
                hits.add(hit(block, placement));
            }
            return List.copyOf(hits);
        }
    }

    public static Optional<Projection> project(Geometry shape, Vec3 point, double maxDistance, QueryOptions options) {
        PointQueries.checkDistance(maxDistance);
        try (PointBlock block = shape.kernels().borrowPoint()) {
            Placement placement = load(shape, block, point, options);
            Inside rule = PointQueries.rule(shape, options);
            block.project(shape, placement, 1, maxDistance, rule, true, _ -> {});
            checkPlaced(point, block.distances[0]);
            if (block.parts[0] < 0) {
                return Optional.empty();
            }
            boolean inside = block.distances[0] == 0;
            if (!inside && rule == Inside.HOLLOW) {
                block.classify(shape, placement, 1, _ -> {});
                inside = block.inside[0] != 0;
            }
            return Optional.of(new Projection(
                    block.distances[0],
                    block.parts[0],
                    Triples.get(block.closest, 0),
                    Feature.ofCode(block.features[0]),
                    Triples.get(block.barycentrics, 0),
                    inside));
        }
    }

    public static boolean contains(Geometry shape, Vec3 point, QueryOptions options) {
        try (PointBlock block = shape.kernels().borrowPoint()) {
            block.classify(shape, load(shape, block, point, options), 1, _ -> {});
            return block.inside[0] != 0;
        }
    }

    public static double signedDistance(Geometry shape, Vec3 point, QueryOptions options) {
        try (PointBlock block = shape.kernels().borrowPoint()) {
            Placement placement = load(shape, block, point, options);
            block.project(shape, placement, 1, Double.POSITIVE_INFINITY, Inside.SIGNED, false, _ -> {});
            checkPlaced(point, block.distances[0]);
            return block.distances[0];
        }
    }

    private static Placement start(Geometry shape, RayBlock block, Ray ray, double maxT, QueryOptions options) {
        shape.checkUsable();
        Triples.set(block.origins, 0, ray.origin());
        Triples.set(block.directions, 0, ray.direction());
        block.maxT[0] = maxT;
        Placement placement = Placement.of(options.pose());
        block.start(shape, placement, 1);
        if (!block.isValid(0)) {
            throw invalid(block);
        }
        return placement;
    }

    private static IllegalArgumentException invalid(RayBlock block) {
        if (!(block.maxT[0] >= 0)) {
            return new IllegalArgumentException("maxT must be zero or more, but is " + block.maxT[0]);
        }
        return new IllegalArgumentException("ray is, in the shape's space, from " + Triples.get(block.origins, 0)
                + " along " + Triples.get(block.directions, 0)
                + ": its origin must be within ±1e100, and its direction from 1e-200 to 1e200 long");
    }

    private static RayHit hit(RayBlock block, Placement placement) {
        block.nameFeatures(1);
        block.toWorld(placement, 1);
        return new RayHit(
                block.t[0],
                block.parts[0],
                Triples.get(block.points, 0),
                Triples.get(block.normals, 0),
                Feature.ofCode(block.features[0]),
                Triples.get(block.barycentrics, 0));
    }

    private static Placement load(Geometry shape, PointBlock block, Vec3 point, QueryOptions options) {
        shape.checkUsable();
        Triples.set(block.points, 0, point);
        if (!Frame.inRange(block.points, 0)) {
            throw new IllegalArgumentException("point is " + point + ": coordinates must be finite and within ±1e100");
        }
        return Placement.of(options.pose());
    }

    private static void checkPlaced(Vec3 point, double distance) {
        if (Double.isNaN(distance)) {
            throw new IllegalArgumentException("point is " + point + ", which is over 1e100 from the pose");
        }
    }
}
