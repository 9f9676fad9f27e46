package dev.estoc.properties.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Shape;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderLists;
import dev.estoc.world.SceneHitLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** A batch gives the bits of single queries, whichever tree serves it and however many threads ask. */
class SceneBatchesTest extends SeededProperties {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    @Property(tries = 2)
    @Tag(EVERY_WIDTH)
    void raysInWavesAreTheSingleRays(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        for (int count : new int[] {1600, 40, 1600}) {
            yard.change();
            SceneOptions options = yard.filter().options().withThreads(yard.dice.between(1, 2));
            List<Ray> each = Dice.many(count, yard::ray);
            double[] maxT = DoubleStream.generate(yard::limit).limit(count).toArray();
            Rays rays = Rays.of(
                            flat(each.stream().map(Ray::origin)),
                            flat(each.stream().map(Ray::direction)))
                    .withMaxT(Reals.of(maxT));
            double[] t = new double[count];
            double[] normals = new double[3 * count];
            int[] rows = new int[count];
            int[] parts = new int[count];
            byte[] any = new byte[count];
            yard.world.castRays(
                    rays,
                    RayHits.NONE
                            .withT(Reals.of(t))
                            .withNormals(Reals.of(normals))
                            .withParts(parts),
                    MemorySegment.ofArray(rows),
                    options);
            yard.world.intersectsRays(rays, MemorySegment.ofArray(any), options);
            for (int at = 0; at < count; at += 1 + count / 400) {
                assertThat(List.of(rows[at], t[at], parts[at], vector(normals, at), (int) any[at]))
                        .isEqualTo(yard.world
                                .castRay(each.get(at), maxT[at], options)
                                .map(hit -> List.of(hit.collider().row(), hit.t(), hit.part(), hit.normal(), 1))
                                .orElse(List.of(-1, ENDLESS, -1, new Vec3(Double.NaN, Double.NaN, Double.NaN), 0)));
            }
        }
    }

    @Property(tries = 3)
    void listsAreThoseOfSingleQueries(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        yard.change();
        World world = yard.world;
        SceneOptions options = yard.filter().options();
        List<Pose> poses = Dice.many(300, yard::pose);
        Shape shape = yard.shape();
        Vec3 size = new Vec3(1, 2, 0);
        Reals points = flat(poses.stream().map(Pose::position));
        SceneHitLists hits = world.castRaysAll(Rays.of(points, flat(Stream.of(size))), options);
        ColliderLists holders = world.containingPoints(points, options);
        ColliderLists boxed = world.overlappingBoxes(
                flat(poses.stream()
                        .flatMap(pose ->
                                Stream.of(pose.position(), pose.position().add(size)))),
                options);
        ColliderLists touched = world.overlappingShapes(shape, numbers(poses), options);
        int[] first = new int[poses.size()];
        world.firstOverlappingShapes(shape, numbers(poses), MemorySegment.ofArray(first), options);
        for (int at = 0; at < poses.size(); at += 5) {
            Vec3 point = poses.get(at).position();
            assertThat(IntStream.range(hits.offsets()[at], hits.offsets()[at + 1])
                            .mapToObj(hit -> List.of(hits.colliders()[hit], hits.t()[hit], hits.parts()[hit]))
                            .toList())
                    .isEqualTo(world.castRayAll(new Ray(point, size), ENDLESS, options).stream()
                            .map(hit -> List.of(hit.collider().row(), hit.t(), hit.part()))
                            .toList());
            assertThat(list(world, holders, at)).isEqualTo(world.containing(point, options));
            assertThat(list(world, boxed, at)).isEqualTo(world.overlapping(new Aabb(point, point.add(size)), options));
            assertThat(list(world, touched, at)).isEqualTo(world.overlapping(shape, poses.get(at), options));
            assertThat(first[at])
                    .isEqualTo(world.firstOverlapping(shape, poses.get(at), options)
                            .map(Collider::row)
                            .orElse(-1));
        }
    }

    @Property(tries = 3)
    void closestPointsAndCastsAreThoseOfSingleQueries(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        yard.change();
        SceneOptions options = yard.filter().options();
        int count = 300;
        List<Pose> poses = Dice.many(count, yard::pose);
        Shape shape = yard.shape();
        Vec3 velocity = yard.dice.vector();
        CastOptions cast = CastOptions.DEFAULT.withMaxT(2);
        double[] closest = new double[3 * count];
        double[] touched = new double[3 * count];
        double[] times = new double[count];
        byte[] inside = new byte[count];
        int[] nearest = new int[count];
        int[] struck = new int[count];
        yard.world.projectPoints(
                flat(poses.stream().map(Pose::position)),
                1,
                Projections.NONE.withPoints(Reals.of(closest)).withInside(inside),
                MemorySegment.ofArray(nearest),
                options);
        yard.world.castShapes(
                shape,
                numbers(poses),
                flat(Stream.of(velocity)),
                cast,
                PairResults.NONE.withTimes(Reals.of(times)).withPoints2(Reals.of(touched)),
                MemorySegment.ofArray(struck),
                options);
        Vec3 nowhere = new Vec3(Double.NaN, Double.NaN, Double.NaN);
        for (int at = 0; at < count; at += 5) {
            assertThat(List.of(nearest[at], vector(closest, at), inside[at] != 0))
                    .isEqualTo(yard.world
                            .projectPoint(poses.get(at).position(), 1, options)
                            .map(found -> List.of(found.collider().row(), found.point(), found.inside()))
                            .orElse(List.of(-1, nowhere, false)));
            assertThat(List.of(struck[at], times[at], vector(touched, at)))
                    .isEqualTo(yard.world
                            .castShape(shape, poses.get(at), velocity, cast, options)
                            .map(hit -> List.of(hit.collider().row(), hit.t(), hit.point2()))
                            .orElse(List.of(-1, ENDLESS, nowhere)));
        }
    }

    @Property(tries = 2)
    void manyThreadsMayBeTheFirstToAskAfterAChange(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        for (int round = 0; round < 10; round++) {
            yard.change();
            Ray ray = yard.ray();
            Rays rays = Rays.of(flat(Stream.of(ray.origin())), flat(Dice.many(400, yard.dice::vector).stream()));
            Supplier<List<Object>> ask = () -> {
                int[] rows = new int[400];
                List<Collider> near = yard.world.overlapping(new Ball(3), new Pose(ray.origin(), Quat.IDENTITY));
                yard.world.castRays(rays, RayHits.NONE, rows);
                return List.of(near, yard.world.castRayAll(ray), Arrays.toString(rows));
            };
            CompletableFuture<Void> start = new CompletableFuture<>();
            List<CompletableFuture<List<Object>>> answers =
                    Dice.many(4, () -> start.thenApplyAsync(_ -> ask.get(), task -> new Thread(task).start()));
            start.complete(null);
            List<List<Object>> seen =
                    answers.stream().map(CompletableFuture::join).toList();
            assertThat(seen).containsOnly(ask.get());
        }
    }

    private static Reals flat(Stream<Vec3> vectors) {
        return Reals.of(vectors.flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray());
    }

    private static Reals numbers(List<Pose> poses) {
        return Reals.of(poses.stream()
                .flatMapToDouble(pose -> {
                    Vec3 at = pose.position();
                    Quat turn = pose.rotation();
                    return DoubleStream.of(at.x(), at.y(), at.z(), turn.x(), turn.y(), turn.z(), turn.w());
                })
                .toArray());
    }

    private static Vec3 vector(double[] numbers, int index) {
        return new Vec3(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
    }

    private static List<Collider> list(World world, ColliderLists lists, int index) {
        return Arrays.stream(lists.colliders(), lists.offsets()[index], lists.offsets()[index + 1])
                .mapToObj(world::colliderAt)
                .toList();
    }
}
