package dev.estoc.properties.mesh;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.PartLists;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of every kind of query, to be asked in batches or one by one. */
record Workload(List<Ray> rays, List<Double> maxT, List<Vec3> points, double maxDistance, List<Aabb> boxes) {
    private static final Vec3 NOWHERE = new Vec3(NaN, NaN, NaN);
    private static final RayHit MISS = new RayHit(POSITIVE_INFINITY, -1, NOWHERE, NOWHERE, Feature.INTERIOR, NOWHERE);

    static Workload of(Probes probes, Dice dice, int count) {
        List<Ray> rays = Dice.many(count, probes::ray);
        List<Double> maxT = rays.stream()
                .map(ray -> dice.oneIn(4)
                        ? ray.origin().distance(probes.anywhere())
                                / ray.direction().length()
                        : POSITIVE_INFINITY)
                .toList();
        double maxDistance = dice.oneIn(3) ? probes.anywhere().distance(probes.anywhere()) / 8 : POSITIVE_INFINITY;
        return new Workload(
                rays, maxT, Dice.many(count, probes::point), maxDistance, Dice.many(count / 4, probes::box));
    }

    /** The same rays and points, moved, and no boxes. */
    Workload moved(UnaryOperator<Vec3> movePoint, UnaryOperator<Vec3> moveDirection) {
        List<Ray> moved = rays.stream()
                .map(ray -> new Ray(movePoint.apply(ray.origin()), moveDirection.apply(ray.direction())))
                .toList();
        return new Workload(moved, maxT, points.stream().map(movePoint).toList(), maxDistance, List.of());
    }

    Workload repeated(int times) {
        return new Workload(
                repeat(rays, times), repeat(maxT, times), repeat(points, times), maxDistance, repeat(boxes, times));
    }

    /** Ordinary queries, which take the kernels' quickest paths, and whose numbers are all floats. */
    static Workload plain(Probes probes, Dice dice, int count) {
        Supplier<Vec3> point = () -> toFloats(probes.anywhere());
        return new Workload(
                Dice.many(count, () -> new Ray(point.get(), toFloats(dice.vector()))),
                Dice.many(count, () -> dice.oneIn(4) ? 1 : POSITIVE_INFINITY),
                Dice.many(count, point),
                POSITIVE_INFINITY,
                Dice.many(count / 4, () -> {
                    Vec3 corner = point.get();
                    return Aabb.EMPTY.union(corner).union(toFloats(corner.lerp(point.get(), 0.1)));
                }));
    }

    Answers batched(TriMesh mesh, QueryOptions options) {
        return batched(mesh, options, Buffers.HEAP);
    }

    Answers batched(TriMesh mesh, QueryOptions options, Buffers buffers) {
        Answers answers = new Answers();
        Rays batch = Rays.of(
                        buffers.input(Model.flat(rays.stream().map(Ray::origin).toList())),
                        buffers.input(
                                Model.flat(rays.stream().map(Ray::direction).toList())))
                .withMaxT(buffers.input(maxT.stream().mapToDouble(t -> t).toArray()));
        cast(mesh, batch, options, buffers, answers);
        project(mesh, buffers.input(Model.flat(points)), maxDistance, options, buffers, answers);
        List<Vec3> corners =
                boxes.stream().flatMap(box -> Stream.of(box.min(), box.max())).toList();
        PartLists lists = mesh.overlapBoxes(buffers.input(Model.flat(corners)), options);
        answers.add("overlap count", counts(lists.offsets()));
        answers.add("overlap part", doubles(lists.parts()));
        return answers;
    }

    static void cast(TriMesh mesh, Rays rays, QueryOptions options, Buffers buffers, Answers answers) {
        int count = (int) rays.count();
        RayHits hits = RayHits.NONE.withT(buffers.reals(count)).withParts(buffers.ints(count));
        RayHits all = withDetails(hits, buffers, count);
        mesh.castRays(rays, all, options);
        answers.add("hit t", doubles(hits.t()));
        answers.add("hit part", ints(hits.parts()));
        addDetails("hit", all, answers);

        RayHits completed = withDetails(RayHits.NONE, buffers, count);
        mesh.completeHits(rays, hits, completed, options);
        addDetails("completed", completed, answers);

        // A cast that is asked for less may take another path.
        RayHits bare = RayHits.NONE.withT(buffers.reals(count)).withParts(buffers.ints(count));
        mesh.castRays(rays, bare, options);
        answers.add("bare t", doubles(bare.t()));
        answers.add("bare part", ints(bare.parts()));

        MemorySegment any = buffers.bytes(count);
        mesh.intersectsRays(rays, any, options);
        answers.add("any hit", flags(any));

        HitLists lists = mesh.castRaysAll(rays, options);
        answers.add("all count", counts(lists.offsets()));
        answers.add("all t", lists.t());
        answers.add("all part", doubles(lists.parts()));
    }

    static void project(
            TriMesh mesh, Reals points, double maxDistance, QueryOptions options, Buffers buffers, Answers answers) {
        int count = (int) (points.length() / 3);
        Projections results = Projections.NONE
                .withDistances(buffers.reals(count))
                .withParts(buffers.ints(count))
                .withPoints(buffers.reals(3 * count))
                .withFeatures(buffers.ints(count))
                .withBarycentrics(buffers.reals(3 * count));
        mesh.projectPoints(points, maxDistance, results, options);
        answers.add("closest distance", doubles(results.distances()));
        answers.add("closest part", ints(results.parts()));
        answers.add("closest point", doubles(results.points()));
        answers.add("closest feature", ints(results.features()));
        answers.add("closest barycentrics", doubles(results.barycentrics()));

        MemorySegment inside = buffers.bytes(count);
        mesh.containsPoints(points, inside, options);
        answers.add("inside", flags(inside));

        Reals signed = buffers.reals(count);
        mesh.signedDistances(points, signed, options);
        answers.add("signed distance", doubles(Optional.of(signed)));
    }

    Answers oneByOne(TriMesh mesh, QueryOptions options) {
        Answers answers = new Answers();
        for (int i = 0; i < rays.size(); i++) {
            RayHit hit = mesh.castRay(rays.get(i), maxT.get(i), options).orElse(MISS);
            for (String name : List.of("hit", "bare")) {
                answers.add(name + " t", hit.t());
                answers.add(name + " part", hit.part());
            }
            for (String name : List.of("hit", "completed")) {
                answers.add(name + " point", hit.point());
                answers.add(name + " normal", hit.normal());
                answers.add(name + " barycentrics", hit.barycentrics());
            }
            answers.add("any hit", mesh.intersectsRay(rays.get(i), maxT.get(i), options) ? 1 : 0);
            List<RayHit> all = mesh.castRayAll(rays.get(i), maxT.get(i), options);
            answers.add("all count", all.size());
            answers.add("all t", all.stream().mapToDouble(RayHit::t).toArray());
            answers.add("all part", all.stream().mapToDouble(RayHit::part).toArray());
        }
        for (Vec3 point : points) {
            Optional<Projection> found = mesh.projectPoint(point, maxDistance, options);
            answers.add("closest distance", found.map(Projection::distance).orElse(POSITIVE_INFINITY));
            answers.add("closest part", found.map(Projection::part).orElse(-1));
            answers.add("closest point", found.map(Projection::point).orElse(NOWHERE));
            answers.add("closest feature", found.map(at -> at.feature().code()).orElse(-1));
            answers.add(
                    "closest barycentrics", found.map(Projection::barycentrics).orElse(NOWHERE));
            answers.add("inside", mesh.contains(point, options) ? 1 : 0);
            answers.add("signed distance", mesh.signedDistance(point, options));
        }
        for (Aabb box : boxes) {
            int[] parts = mesh.overlapBox(box, options);
            answers.add("overlap count", parts.length);
            answers.add("overlap part", doubles(parts));
        }
        return answers;
    }

    private static <T> List<T> repeat(List<T> values, int times) {
        return Collections.nCopies(times, values).stream().flatMap(List::stream).toList();
    }

    private static Vec3 toFloats(Vec3 vector) {
        return new Vec3((float) vector.x(), (float) vector.y(), (float) vector.z());
    }

    private static RayHits withDetails(RayHits hits, Buffers buffers, int count) {
        return hits.withPoints(buffers.reals(3 * count))
                .withNormals(buffers.reals(3 * count))
                .withBarycentrics(buffers.reals(3 * count));
    }

    private static void addDetails(String name, RayHits hits, Answers answers) {
        answers.add(name + " point", doubles(hits.points()));
        answers.add(name + " normal", doubles(hits.normals()));
        answers.add(name + " barycentrics", doubles(hits.barycentrics()));
    }

    private static double[] doubles(Optional<Reals> buffer) {
        Reals reals = buffer.orElseThrow();
        return IntStream.range(0, (int) reals.length()).mapToDouble(reals::get).toArray();
    }

    private static double[] doubles(int[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }

    private static double[] ints(Optional<MemorySegment> buffer) {
        return doubles(buffer.orElseThrow().toArray(JAVA_INT_UNALIGNED));
    }

    private static double[] flags(MemorySegment buffer) {
        return IntStream.range(0, (int) buffer.byteSize())
                .mapToDouble(i -> buffer.get(JAVA_BYTE, i))
                .toArray();
    }

    private static double[] counts(int[] offsets) {
        return IntStream.range(1, offsets.length)
                .mapToDouble(i -> offsets[i] - offsets[i - 1])
                .toArray();
    }
}
