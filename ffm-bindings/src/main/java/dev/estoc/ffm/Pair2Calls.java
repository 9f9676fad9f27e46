package dev.estoc.ffm;

import static dev.estoc.ffm.PlanarOutputs.NOWHERE;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.ffm.generated.estoc_closest_points2;
import dev.estoc.ffm.generated.estoc_contact2;
import dev.estoc.ffm.generated.estoc_manifold_point2;
import dev.estoc.ffm.generated.estoc_shape_hit2;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.pair.ClosestPoints2;
import dev.estoc.planar.pair.Contact2;
import dev.estoc.planar.pair.Manifold2;
import dev.estoc.planar.pair.ManifoldPoint2;
import dev.estoc.planar.pair.Motion2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.pair.ShapeHit2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.LongFunction;

/** The functions named {@code estoc_pair2_*}. */
final class Pair2Calls {
    private static final int POSE = 3;
    private static final ClosestPoints2 NO_POINTS = new ClosestPoints2(POSITIVE_INFINITY, NOWHERE, NOWHERE, -1, -1);
    private static final Contact2 NO_CONTACT = new Contact2(POSITIVE_INFINITY, NOWHERE, NOWHERE, NOWHERE, -1, -1);
    private static final ShapeHit2 MISS =
            new ShapeHit2(POSITIVE_INFINITY, NOWHERE, NOWHERE, NOWHERE, -1, -1, CastStatus.TOUCHING);

    private Pair2Calls() {}

    static void intersects(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, PairOptions options, MemorySegment out) {
        Outputs.bool(out, Pairs2.intersects(a, poseA, b, poseB, options));
    }

    static void distance(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, PairOptions options, MemorySegment out) {
        Outputs.real(out, Pairs2.distance(a, poseA, b, poseB, options));
    }

    static void closestPoints(
            Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double maxDistance, PairOptions options, MemorySegment out) {
        ClosestPoints2 found =
                Pairs2.closestPoints(a, poseA, b, poseB, maxDistance, options).orElse(NO_POINTS);
        estoc_closest_points2.distance(out, found.distance());
        PlanarOutputs.vec2(estoc_closest_points2.point1(out), found.point1());
        PlanarOutputs.vec2(estoc_closest_points2.point2(out), found.point2());
        estoc_closest_points2.part1(out, found.part1());
        estoc_closest_points2.part2(out, found.part2());
    }

    static void contact(
            Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double margin, PairOptions options, MemorySegment out) {
        write(out, Pairs2.contact(a, poseA, b, poseB, margin, options).orElse(NO_CONTACT));
    }

    private static void write(MemorySegment out, Contact2 contact) {
        estoc_contact2.distance(out, contact.distance());
        PlanarOutputs.vec2(estoc_contact2.point1(out), contact.point1());
        PlanarOutputs.vec2(estoc_contact2.point2(out), contact.point2());
        PlanarOutputs.vec2(estoc_contact2.normal(out), contact.normal());
        estoc_contact2.part1(out, contact.part1());
        estoc_contact2.part2(out, contact.part2());
    }

    static void manifolds(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB, double margin, MemorySegment out) {
        List<Manifold2> found = Pairs2.manifolds(a, poseA, b, poseB, margin);
        int count =
                found.stream().mapToInt(manifold -> manifold.points().size()).sum();
        MemorySegment structs =
                MemorySegment.ofArray(new long[Math.toIntExact(count * estoc_manifold_point2.sizeof() / Long.BYTES)]);
        for (int index = 0, at = 0; index < found.size(); index++) {
            Manifold2 one = found.get(index);
            for (ManifoldPoint2 point : one.points()) {
                MemorySegment struct = estoc_manifold_point2.asSlice(structs, at++);
                write(
                        estoc_manifold_point2.contact(struct),
                        new Contact2(
                                point.distance(),
                                point.point1(),
                                point.point2(),
                                one.normal(),
                                one.part1(),
                                one.part2()));
                estoc_manifold_point2.id(struct, point.id());
                estoc_manifold_point2.manifold(struct, index);
            }
        }
        Outputs.array(out, structs, count);
    }

    @SuppressWarnings("EnumOrdinal") // CastStatus promises its ordinals.
    static void cast(
            Shape2 a,
            Motion2 motionA,
            Shape2 b,
            Motion2 motionB,
            double maxT,
            CastOptions cast,
            PairOptions options,
            MemorySegment out) {
        ShapeHit2 hit = Pairs2.cast(a, motionA, b, motionB, cast.withMaxT(maxT), options)
                .orElse(MISS);
        estoc_shape_hit2.t(out, hit.t());
        PlanarOutputs.vec2(estoc_shape_hit2.point1(out), hit.point1());
        PlanarOutputs.vec2(estoc_shape_hit2.point2(out), hit.point2());
        PlanarOutputs.vec2(estoc_shape_hit2.normal(out), hit.normal());
        estoc_shape_hit2.part1(out, hit.part1());
        estoc_shape_hit2.part2(out, hit.part2());
        estoc_shape_hit2.status(out, hit.part1() < 0 ? -1 : hit.status().ordinal());
    }

    private static long count(Reals posesA, Reals posesB) {
        return PairInputs.count(posesA.length() / POSE, posesB.length() / POSE);
    }

    static void batchIntersections(
            Shape2 a, Reals posesA, Shape2 b, Reals posesB, PairOptions options, MemorySegment results) {
        Pairs2.intersections(
                a, posesA, b, posesB, Inputs.buffer("results", results, count(posesA, posesB), 1), options);
    }

    static void batchDistances(Shape2 a, Reals posesA, Shape2 b, Reals posesB, PairOptions options, Reals distances) {
        Pairs2.distances(a, posesA, b, posesB, distances, options);
    }

    static void batchClosestPoints(
            Shape2 a,
            Reals posesA,
            Shape2 b,
            Reals posesB,
            double maxDistance,
            PairOptions options,
            LongFunction<PairResults> results) {
        Pairs2.closestPoints(a, posesA, b, posesB, maxDistance, results.apply(count(posesA, posesB)), options);
    }

    static void batchContacts(
            Shape2 a,
            Reals posesA,
            Shape2 b,
            Reals posesB,
            double margin,
            PairOptions options,
            LongFunction<PairResults> results) {
        Pairs2.contacts(a, posesA, b, posesB, margin, results.apply(count(posesA, posesB)), options);
    }

    static void batchCasts(
            Shape2 a,
            Reals posesA,
            Reals velocitiesA,
            Shape2 b,
            Reals posesB,
            Reals velocitiesB,
            double maxT,
            CastOptions cast,
            PairOptions options,
            LongFunction<PairResults> results) {
        long count = PairInputs.count(count(posesA, posesB), velocitiesA.length() / 2, velocitiesB.length() / 2);
        Pairs2.casts(
                a, posesA, velocitiesA, b, posesB, velocitiesB, cast.withMaxT(maxT), results.apply(count), options);
    }
}
