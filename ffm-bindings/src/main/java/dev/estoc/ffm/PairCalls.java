package dev.estoc.ffm;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.ffm.generated.estoc_closest_points;
import dev.estoc.ffm.generated.estoc_contact;
import dev.estoc.ffm.generated.estoc_manifold_point;
import dev.estoc.ffm.generated.estoc_shape_hit;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.ClosestPoints;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Manifold;
import dev.estoc.pair.ManifoldPoint;
import dev.estoc.pair.Motion;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.LongFunction;

/** The functions named {@code estoc_pair_*}. */
final class PairCalls {
    private static final int POSE = 7;
    private static final Vec3 NOWHERE = new Vec3(NaN, NaN, NaN);
    private static final ClosestPoints NO_POINTS = new ClosestPoints(POSITIVE_INFINITY, NOWHERE, NOWHERE, -1, -1);
    private static final Contact NO_CONTACT = new Contact(POSITIVE_INFINITY, NOWHERE, NOWHERE, NOWHERE, -1, -1);
    private static final ShapeHit MISS =
            new ShapeHit(POSITIVE_INFINITY, NOWHERE, NOWHERE, NOWHERE, -1, -1, CastStatus.TOUCHING);

    private PairCalls() {}

    static void intersects(Shape a, Pose poseA, Shape b, Pose poseB, PairOptions options, MemorySegment out) {
        Outputs.bool(out, Pairs.intersects(a, poseA, b, poseB, options));
    }

    static void distance(Shape a, Pose poseA, Shape b, Pose poseB, PairOptions options, MemorySegment out) {
        Outputs.real(out, Pairs.distance(a, poseA, b, poseB, options));
    }

    static void closestPoints(
            Shape a, Pose poseA, Shape b, Pose poseB, double maxDistance, PairOptions options, MemorySegment out) {
        ClosestPoints found =
                Pairs.closestPoints(a, poseA, b, poseB, maxDistance, options).orElse(NO_POINTS);
        estoc_closest_points.distance(out, found.distance());
        Outputs.vec3(estoc_closest_points.point1(out), found.point1());
        Outputs.vec3(estoc_closest_points.point2(out), found.point2());
        estoc_closest_points.part1(out, found.part1());
        estoc_closest_points.part2(out, found.part2());
    }

    static void contact(
            Shape a, Pose poseA, Shape b, Pose poseB, double margin, PairOptions options, MemorySegment out) {
        write(out, Pairs.contact(a, poseA, b, poseB, margin, options).orElse(NO_CONTACT));
    }

    private static void write(MemorySegment out, Contact contact) {
        estoc_contact.distance(out, contact.distance());
        Outputs.vec3(estoc_contact.point1(out), contact.point1());
        Outputs.vec3(estoc_contact.point2(out), contact.point2());
        Outputs.vec3(estoc_contact.normal(out), contact.normal());
        estoc_contact.part1(out, contact.part1());
        estoc_contact.part2(out, contact.part2());
    }

    static void manifolds(Shape a, Pose poseA, Shape b, Pose poseB, double margin, MemorySegment out) {
        List<Manifold> found = Pairs.manifolds(a, poseA, b, poseB, margin);
        int count =
                found.stream().mapToInt(manifold -> manifold.points().size()).sum();
        MemorySegment structs =
                MemorySegment.ofArray(new long[Math.toIntExact(count * estoc_manifold_point.sizeof() / Long.BYTES)]);
        for (int index = 0, at = 0; index < found.size(); index++) {
            Manifold one = found.get(index);
            for (ManifoldPoint point : one.points()) {
                MemorySegment struct = estoc_manifold_point.asSlice(structs, at++);
                write(
                        estoc_manifold_point.contact(struct),
                        new Contact(
                                point.distance(),
                                point.point1(),
                                point.point2(),
                                one.normal(),
                                one.part1(),
                                one.part2()));
                estoc_manifold_point.id(struct, point.id());
                estoc_manifold_point.manifold(struct, index);
            }
        }
        Outputs.array(out, structs, count);
    }

    @SuppressWarnings("EnumOrdinal") // CastStatus promises its ordinals.
    static void cast(
            Shape a,
            Motion motionA,
            Shape b,
            Motion motionB,
            double maxT,
            CastOptions cast,
            PairOptions options,
            MemorySegment out) {
        ShapeHit hit =
                Pairs.cast(a, motionA, b, motionB, cast.withMaxT(maxT), options).orElse(MISS);
        estoc_shape_hit.t(out, hit.t());
        Outputs.vec3(estoc_shape_hit.point1(out), hit.point1());
        Outputs.vec3(estoc_shape_hit.point2(out), hit.point2());
        Outputs.vec3(estoc_shape_hit.normal(out), hit.normal());
        estoc_shape_hit.part1(out, hit.part1());
        estoc_shape_hit.part2(out, hit.part2());
        estoc_shape_hit.status(out, hit.part1() < 0 ? -1 : hit.status().ordinal());
    }

    private static long count(Reals posesA, Reals posesB) {
        return PairInputs.count(posesA.length() / POSE, posesB.length() / POSE);
    }

    static void batchIntersections(
            Shape a, Reals posesA, Shape b, Reals posesB, PairOptions options, MemorySegment results) {
        Pairs.intersections(a, posesA, b, posesB, Inputs.buffer("results", results, count(posesA, posesB), 1), options);
    }

    static void batchDistances(Shape a, Reals posesA, Shape b, Reals posesB, PairOptions options, Reals distances) {
        Pairs.distances(a, posesA, b, posesB, distances, options);
    }

    static void batchClosestPoints(
            Shape a,
            Reals posesA,
            Shape b,
            Reals posesB,
            double maxDistance,
            PairOptions options,
            LongFunction<PairResults> results) {
        Pairs.closestPoints(a, posesA, b, posesB, maxDistance, results.apply(count(posesA, posesB)), options);
    }

    static void batchContacts(
            Shape a,
            Reals posesA,
            Shape b,
            Reals posesB,
            double margin,
            PairOptions options,
            LongFunction<PairResults> results) {
        Pairs.contacts(a, posesA, b, posesB, margin, results.apply(count(posesA, posesB)), options);
    }

    static void batchCasts(
            Shape a,
            Reals posesA,
            Reals velocitiesA,
            Shape b,
            Reals posesB,
            Reals velocitiesB,
            double maxT,
            CastOptions cast,
            PairOptions options,
            LongFunction<PairResults> results) {
        long count = PairInputs.count(count(posesA, posesB), velocitiesA.length() / 3, velocitiesB.length() / 3);
        Pairs.casts(a, posesA, velocitiesA, b, posesB, velocitiesB, cast.withMaxT(maxT), results.apply(count), options);
    }
}
