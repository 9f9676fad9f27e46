package dev.estoc.world.scene;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.convex.Touch;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.SceneProjection;
import dev.estoc.world.SceneRayHit;
import dev.estoc.world.SceneShapeHit;
import dev.estoc.world.World;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The single queries on a world of either dimension, between the public API and the searches. */
public record Singles(World world, SceneOptions options) {
    public Optional<SceneRayHit> castRay(Ray ray, double maxT) {
        try (Search search = open()) {
            RaySearch rays = load(search, ray, maxT);
            ColliderState found = rays.cast(0, false, true);
            return found == null ? Optional.empty() : Optional.of(hit(search.handle(found), rays));
        }
    }

    public boolean intersectsRay(Ray ray, double maxT) {
        try (Search search = open()) {
            return load(search, ray, maxT).cast(0, true, false) != null;
        }
    }

    public void visitRay(Ray ray, double maxT, Predicate<? super SceneRayHit> visitor) {
        try (Search search = open()) {
            RaySearch rays = load(search, ray, maxT);
            for (int at = 0, count = rays.castAll(0); at < count; at++) {
                if (!search.ask(visitor, hit(world.collider(rays.choose(0, at, true)), rays))) {
                    return;
                }
            }
        }
    }

    private static RaySearch load(Search search, Ray ray, double maxT) {
        RaySearch rays = search.ray();
        Triples.set(rays.origins, 0, ray.origin());
        Triples.set(rays.directions, 0, ray.direction());
        rays.maxT[0] = Ranges.threshold("maxT", maxT);
        if (!rays.isValid(0)) {
            throw new IllegalArgumentException("ray is from " + ray.origin() + " along " + ray.direction()
                    + ": its origin must be within ±1e100, and its direction from 1e-200 to 1e200 long");
        }
        return rays;
    }

    private static SceneRayHit hit(Collider collider, RaySearch rays) {
        return new SceneRayHit(
                collider,
                rays.t[0],
                rays.parts[0],
                Triples.get(rays.points, 0),
                Triples.get(rays.normals, 0),
                Feature.ofCode(rays.features[0]),
                Triples.get(rays.barycentrics, 0));
    }

    public Optional<SceneProjection> projectPoint(Vec3 point, double maxDistance) {
        Ranges.finite("point", point);
        Ranges.threshold("maxDistance", maxDistance);
        try (Search search = open()) {
            PointSearch points = search.points();
            return Optional.ofNullable(points.project(point.x(), point.y(), point.z(), maxDistance))
                    .map(found -> new SceneProjection(
                            search.handle(found),
                            points.distance,
                            points.part,
                            Triples.get(points.closest, 0),
                            Feature.ofCode(points.feature),
                            Triples.get(points.weights, 0),
                            points.isInside(found)));
        }
    }

    public void visitContaining(Vec3 point, Predicate<? super Collider> visitor) {
        Ranges.finite("point", point);
        try (Search search = open()) {
            PointSearch points = search.points();
            visit(search, points.near(point.x(), point.y(), point.z()), points::holds, visitor);
        }
    }

    public void visitOverlapping(Aabb box, Predicate<? super Collider> visitor) {
        Box region = new Box();
        region.set(
                box.min().x(),
                box.min().y(),
                box.min().z(),
                box.max().x(),
                box.max().y(),
                box.max().z());
        if (!box.isEmpty() && !ShapeSearch.isInRange(region)) {
            throw new IllegalArgumentException("box is " + box + ", but some of it must be within ±1e100");
        }
        try (Search search = open()) {
            visit(search, search.near(region), collider -> search.shapes().overlaps(region, collider), visitor);
        }
    }

    public void visitOverlapping(Geometry shape, Rigid pose, Predicate<? super Collider> visitor) {
        try (Search search = open()) {
            ShapeSearch shapes = search.shapes();
            shapes.pose.set(pose);
            visit(search, shapes.near(QueryShape.of(shape), 0), collider -> shapes.overlaps(shape, collider), visitor);
        }
    }

    private static void visit(
            Search search, int count, Predicate<ColliderState> test, Predicate<? super Collider> visitor) {
        for (int at = 0; at < count; at++) {
            ColliderState collider = search.listed(at);
            if (test.test(collider) && !search.ask(visitor, search.handle(collider))) {
                return;
            }
        }
    }

    public Optional<SceneShapeHit> castShape(Geometry shape, Rigid pose, Vec3 velocity, CastOptions cast) {
        Ranges.finite("velocity", velocity);
        try (Search search = open()) {
            ShapeSearch shapes = search.shapes();
            shapes.pose.set(pose);
            Touch hit = shapes.hit;
            return Optional.ofNullable(shapes.cast(
                            QueryShape.of(shape),
                            velocity.x(),
                            velocity.y(),
                            velocity.z(),
                            cast.maxT(),
                            cast.targetDistance(),
                            cast.stopAtPenetration()))
                    .map(found -> new SceneShapeHit(
                            search.handle(found),
                            hit.t,
                            new Vec3(hit.x1, hit.y1, hit.z1),
                            new Vec3(hit.x2, hit.y2, hit.z2),
                            new Vec3(hit.nx, hit.ny, hit.nz),
                            hit.part1,
                            hit.part2,
                            hit.status()));
        }
    }

    private Search open() {
        return Search.open(world, options);
    }

    /** Checks a shape's pose. */
    public static Rigid place(Pose pose) {
        Rigid placed = new Rigid();
        placed.set(Ranges.finite("the position of pose", pose));
        return placed;
    }

    public static Rigid place(Pose2 pose) {
        Vec2 position = Sizes2.point("the position of pose", pose.position());
        Rigid placed = new Rigid();
        Placements.setFlat(
                placed,
                position.x(),
                position.y(),
                pose.rotation().cos(),
                pose.rotation().sin());
        return placed;
    }

    /** All that a visit shows. */
    public static <T> List<T> all(Consumer<Predicate<T>> visit) {
        List<T> found = new ArrayList<>();
        visit.accept(found::add);
        return List.copyOf(found);
    }

    /** The first that a visit shows. */
    public static <T> Optional<T> first(Consumer<Predicate<T>> visit) {
        List<T> found = new ArrayList<>(1);
        visit.accept(value -> !found.add(value));
        return found.isEmpty() ? Optional.empty() : Optional.of(found.getFirst());
    }
}
