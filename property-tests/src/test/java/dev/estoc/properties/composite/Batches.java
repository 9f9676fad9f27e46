package dev.estoc.properties.composite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a shape's batches to its single queries, at a random pose, with one invalid element at the end. */
final class Batches {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    private Batches() {}

    static void check(Shape shape, List<Ray> rays, List<Vec3> points, Dice dice) {
        Pose pose = dice.oneIn(2) ? Pose.IDENTITY : new Pose(dice.vector(), dice.rotation());
        QueryOptions options = QueryOptions.DEFAULT.withSolid(dice.oneIn(2)).withPose(pose);
        checkRays(
                shape,
                rays.stream()
                        .map(ray -> new Ray(pose.transformPoint(ray.origin()), pose.transformVector(ray.direction())))
                        .toList(),
                options);
        checkPoints(shape, points.stream().map(pose::transformPoint).toList(), options);
    }

    private static Reals withInvalid(Stream<Vec3> vectors) {
        return Reals.of(
                Specimen.flatten(Stream.concat(vectors, Stream.of(NOWHERE)).toList()));
    }

    private static Vec3 get(double[] values, int index) {
        return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    private static void checkRays(Shape shape, List<Ray> list, QueryOptions options) {
        int count = list.size() + 1;
        Rays rays = Rays.of(
                withInvalid(list.stream().map(Ray::origin)),
                withInvalid(list.stream().map(Ray::direction)));
        double[] t = new double[count];
        int[] parts = new int[count];
        byte[] any = new byte[count];
        double[] normals = new double[3 * count];
        double[] later = new double[3 * count];
        RayHits known = RayHits.NONE.withT(Reals.of(t)).withParts(parts);
        shape.castRays(rays, RayHits.NONE.withNormals(Reals.of(normals)), options);
        shape.castRays(rays, known, options);
        shape.completeHits(rays, known, RayHits.NONE.withNormals(Reals.of(later)), options);
        shape.intersectsRays(rays, MemorySegment.ofArray(any), options);
        for (int at = 0; at < list.size(); at++) {
            Optional<RayHit> hit = shape.castRay(list.get(at), Double.POSITIVE_INFINITY, options);
            assertThat(List.of(t[at], parts[at], get(normals, at), get(later, at), any[at] == 1))
                    .isEqualTo(hit.map(it -> List.<Object>of(it.t(), it.part(), it.normal(), it.normal(), true))
                            .orElse(List.of(Double.POSITIVE_INFINITY, -1, NOWHERE, NOWHERE, false)));
        }
        assertThat(List.of(t[count - 1], parts[count - 1], any[count - 1] == 1))
                .isEqualTo(List.of(Double.NaN, -1, false));
    }

    private static void checkPoints(Shape shape, List<Vec3> list, QueryOptions options) {
        int count = list.size() + 1;
        Reals points = withInvalid(list.stream());
        double[] distances = new double[count];
        double[] signed = new double[count];
        double[] closest = new double[3 * count];
        int[] parts = new int[count];
        byte[] inside = new byte[count];
        Projections results = Projections.NONE
                .withDistances(Reals.of(distances))
                .withParts(parts)
                .withPoints(Reals.of(closest));
        shape.projectPoints(points, Double.POSITIVE_INFINITY, results, options);
        shape.signedDistances(points, Reals.of(signed), options);
        shape.containsPoints(points, MemorySegment.ofArray(inside), options);
        for (int at = 0; at < list.size(); at++) {
            Vec3 point = list.get(at);
            Projection it =
                    shape.projectPoint(point, Double.POSITIVE_INFINITY, options).orElseThrow();
            assertThat(List.of(distances[at], parts[at], get(closest, at), signed[at], inside[at] == 1))
                    .isEqualTo(List.of(
                            it.distance(),
                            it.part(),
                            it.point(),
                            shape.signedDistance(point, options),
                            shape.contains(point, options)));
        }
        assertThat(List.of(distances[count - 1], parts[count - 1], signed[count - 1], inside[count - 1] == 1))
                .isEqualTo(List.of(Double.NaN, -1, Double.NaN, false));
    }
}
