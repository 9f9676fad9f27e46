package dev.estoc.properties.convex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.SupportOracle;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rays and points on convex shapes. A point is on the surface if no plane of support is beyond it, and one is at it. */
class ConvexQueriesTest extends SeededProperties {
    private static final QueryOptions HOLLOW = QueryOptions.DEFAULT.withSolid(false);

    private static void assertNotOutside(Sample sample, ConvexShape shape, Vec3 point, Vec3 near, double depth) {
        for (int tries = 0; tries < 24; tries++) {
            Vec3 n = near.add(sample.direction().scale(sample.dice().magnitude(-3, 1)))
                    .normalize();
            assertThat(SupportOracle.height(shape, n) - n.dot(point))
                    .as("%s holds %s", shape, point)
                    .isGreaterThan(depth - sample.slack());
        }
    }

    @Property(tries = 600)
    void closestPointsLieOnAPlaneOfSupport(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        for (Vec3 point : Dice.many(6, sample::probe)) {
            Projection found =
                    shape.projectPoint(point, POSITIVE_INFINITY, HOLLOW).orElseThrow();
            double signed = shape.signedDistance(point);
            assertThat(found.point().distance(point)).isCloseTo(found.distance(), within(sample.slack()));
            assertThat(signed).isEqualTo(found.inside() ? 0 - found.distance() : found.distance());
            assertThat(shape.projectPoint(point).distance()).isEqualTo(Math.max(signed, 0));
            Vec3 outward =
                    point.sub(found.point()).scale(found.inside() ? -1 : 1).normalize();
            assertNotOutside(sample, shape, found.point(), outward, 0);
            if (found.inside()) {
                assertNotOutside(sample, shape, point, outward, found.distance());
            }
            if (found.distance() > 1e-3 * sample.size()) {
                assertThat(shape.contains(point)).isEqualTo(found.inside());
                assertThat(outward.dot(point) - SupportOracle.height(shape, outward))
                        .as("%s from %s", shape, point)
                        .isCloseTo(signed, within(sample.slack()));
            }
        }
    }

    @Property(tries = 600)
    void raysHitTheSurfaceAndMissOnlyWhatTheyPassBy(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        for (Ray ray : Dice.many(6, sample::ray)) {
            Optional<RayHit> hit = shape.castRay(ray, POSITIVE_INFINITY, HOLLOW);
            double speed = ray.direction().length();
            double start = shape.signedDistance(ray.origin());
            if (hit.isEmpty()) {
                assertThat(deepest(shape, ray, 16 * sample.size() / speed))
                        .as("%s misses %s", ray, shape)
                        .isGreaterThan(-sample.slack());
                continue;
            }
            RayHit found = hit.get();
            assertThat(found.point().distance(ray.origin().add(ray.direction().scale(found.t()))))
                    .isLessThan(sample.slack());
            assertThat(shape.signedDistance(found.point()))
                    .as("%s hits %s", ray, shape)
                    .isCloseTo(0, within(sample.slack()));
            assertThat(found.normal().length()).isCloseTo(1, within(1e-9));
            assertThat(found.normal().dot(ray.direction())).isLessThanOrEqualTo(0);
            assertThat(shape.castRayAll(ray).getFirst()).isEqualTo(found);
            assertThat(shape.castRay(ray, found.t(), HOLLOW)).contains(found);
            if (Math.abs(start) > sample.slack() && -found.normal().dot(ray.direction()) > 1e-6 * speed) {
                Vec3 outward = found.normal().scale(Math.signum(start));
                assertThat(SupportOracle.height(shape, outward))
                        .as("%s on %s", ray, shape)
                        .isCloseTo(outward.dot(found.point()), within(sample.slack()));
                assertThat(shape.castRay(ray).orElseThrow().t()).isEqualTo(start < 0 ? 0 : found.t());
            }
        }
    }

    /** The least signed distance along a ray, which is convex in t. */
    private static double deepest(ConvexShape shape, Ray ray, double end) {
        double low = 0;
        double high = end;
        for (int step = 0; step < 24; step++) {
            double third = (high - low) / 3;
            if (distanceAt(shape, ray, low + third) < distanceAt(shape, ray, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return distanceAt(shape, ray, low);
    }

    private static double distanceAt(ConvexShape shape, Ray ray, double t) {
        return shape.signedDistance(ray.origin().add(ray.direction().scale(t)));
    }

    @Property(tries = 100)
    void aFarOriginLosesOnlyItsOwnRounding(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape().rounded(sample.size()).inner();
        Vec3 target = shape.boundingSphere().center();
        Vec3 back = sample.direction().scale(1e8 * sample.size());
        Optional<RayHit> hit = shape.castRay(new Ray(target.add(back), back.negate()));
        if (shape.signedDistance(target) < -1e-6 * sample.size()) {
            assertThat(shape.signedDistance(hit.orElseThrow().point())).isCloseTo(0, within(1e-6 * sample.size()));
        }
    }

    @Property(tries = 100)
    void posedBatchesEqualSingleQueries(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        Shape shape = sample.dice().oneIn(10)
                ? new HalfSpace(sample.direction())
                : sample.dice().oneIn(4) ? sample.shape().toTriMesh(4) : sample.shape();
        QueryOptions options = QueryOptions.DEFAULT
                .withSolid(sample.dice().oneIn(2))
                .withPose(new Pose(sample.point(), sample.dice().rotation()));
        List<Ray> rays = Dice.many(20, sample::ray);
        Reals origins = flat(rays.stream().map(Ray::origin));
        Rays batch = Rays.of(origins, flat(rays.stream().map(Ray::direction)));
        double[] t = new double[20];
        double[] normals = new double[60];
        double[] later = new double[60];
        double[] closest = new double[60];
        int[] features = new int[20];
        byte[] inside = new byte[20];
        RayHits known = RayHits.NONE.withT(Reals.of(t)).withParts(new int[20]);
        shape.castRays(batch, known.withNormals(Reals.of(normals)).withFeatures(features), options);
        shape.completeHits(batch, known, RayHits.NONE.withNormals(Reals.of(later)), options);
        shape.projectPoints(
                origins,
                POSITIVE_INFINITY,
                Projections.NONE.withPoints(Reals.of(closest)).withInside(inside),
                options);
        assertThat(later).isEqualTo(normals);
        for (int i = 0; i < 20; i++) {
            Optional<RayHit> hit = shape.castRay(rays.get(i), POSITIVE_INFINITY, options);
            assertThat(t[i]).isEqualTo(hit.map(RayHit::t).orElse(POSITIVE_INFINITY));
            assertThat(features[i])
                    .isEqualTo(hit.map(found -> found.feature().code()).orElse(-1));
            assertThat(shape.intersectsRay(rays.get(i), POSITIVE_INFINITY, options))
                    .isEqualTo(hit.isPresent());
            Projection found = shape.projectPoint(rays.get(i).origin(), POSITIVE_INFINITY, options)
                    .orElseThrow();
            assertThat(SupportOracle.points(closest).get(i)).isEqualTo(found.point());
            assertThat(inside[i] == 1).isEqualTo(found.inside());
        }
    }

    private static Reals flat(Stream<Vec3> points) {
        return Reals.of(points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray());
    }
}
