package dev.estoc.properties.planar;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.CompositeShape2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.Blob;
import dev.estoc.properties.planar.Sample.Kind;
import dev.estoc.properties.planar.Sample.Source;
import dev.estoc.query.Feature;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.assertj.core.data.Offset;

/** Rays, points and boxes on every kind of planar shape, against the oracle. */
@Tag(SeededProperties.EVERY_WIDTH)
class PlanarQueriesTest extends SeededProperties {
    private static final double SLACK = 1e-9;
    private static final Offset<Double> CLOSE = within(SLACK);

    @Property(tries = 8)
    void pointsAgreeWithTheOracle(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL) {
            Pose2 pose = source.dice().oneIn(2) ? Pose2.IDENTITY : source.pose();
            Sample sample = Sample.of(kind, source).at(pose);
            Shape2 shape = sample.shape();
            QueryOptions2 hollow = QueryOptions2.DEFAULT.withPose(pose).withSolid(false);
            for (Vec2 point : Dice.many(10, () -> source.pose().position())) {
                double expected = sample.toSkin(point, -1);
                Projection2 found =
                        shape.projectPoint(point, POSITIVE_INFINITY, hollow).orElseThrow();
                assertThat(found.distance()).as("%s", kind).isCloseTo(expected, CLOSE);
                assertThat(found.point().distance(point)).isCloseTo(expected, CLOSE);
                assertThat(sample.toSkin(found.point(), found.part())).isCloseTo(0, CLOSE);
                assertThat(shape.projectPoint(point, expected + SLACK, hollow)).contains(found);
                if (expected > SLACK) {
                    boolean inside = sample.contains(point);
                    assertThat(shape.projectPoint(point, expected - SLACK, hollow))
                            .isEmpty();
                    assertThat(shape.contains(point, hollow))
                            .as("%s", kind)
                            .isEqualTo(found.inside())
                            .isEqualTo(inside);
                    assertThat(shape.signedDistance(point, hollow))
                            .isEqualTo(inside ? -found.distance() : found.distance());
                    Projection2 solid = shape.projectPoint(point, POSITIVE_INFINITY, hollow.withSolid(true))
                            .orElseThrow();
                    assertThat(solid.point()).isEqualTo(inside ? point : found.point());
                    assertThat(solid.feature()).isEqualTo(inside ? Feature.INTERIOR : found.feature());
                }
            }
        }
    }

    @Property(tries = 8)
    void raysAgreeWithTheOracle(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL) {
            Pose2 pose = source.dice().oneIn(2) ? Pose2.IDENTITY : source.pose();
            Sample sample = Sample.of(kind, source).at(pose);
            QueryOptions2 hollow = QueryOptions2.DEFAULT.withPose(pose).withSolid(false);
            for (int i = 0; i < 10; i++) {
                Ray2 ray = new Ray2(source.pose().position(), source.direction());
                double maxT = source.dice().oneIn(3) ? 2 * source.size() : 64;
                Optional<RayHit2> first = sample.shape().castRay(ray, maxT, hollow);
                List<RayHit2> all = sample.shape().castRayAll(ray, maxT, hollow);
                assertThat(all.stream().findFirst()).as("%s", kind).isEqualTo(first);
                assertThat(sample.shape().intersectsRay(ray, maxT, hollow)).isEqualTo(first.isPresent());
                double from = 0;
                for (RayHit2 hit : all) {
                    assertThat(hit.t()).isBetween(from, maxT);
                    checkHit(sample, ray, hit);
                    checkClear(sample, ray, from, hit.t());
                    from = hit.t();
                }
                checkClear(sample, ray, from, maxT);
                if (sample.toSkin(ray.origin(), -1) > SLACK) {
                    Optional<RayHit2> solid = sample.shape().castRay(ray, maxT, hollow.withSolid(true));
                    assertThat(solid.map(RayHit2::t))
                            .isEqualTo(sample.contains(ray.origin()) ? Optional.of(0.0) : first.map(RayHit2::t));
                }
            }
        }
    }

    private static void checkHit(Sample sample, Ray2 ray, RayHit2 hit) {
        assertThat(hit.point().distance(ray.pointAt(hit.t()))).isCloseTo(0, CLOSE);
        assertThat(hit.normal().length()).isCloseTo(1, CLOSE);
        assertThat(hit.normal().dot(ray.direction())).isLessThan(SLACK);
        // The point is on the part, and the part ends there along the normal or against it.
        assertThat(sample.skin())
                .as("%s on %s", hit, sample.shape())
                .anyMatch(blob -> blob.part() == hit.part()
                        && Math.abs(blob.distance(hit.point())) < SLACK
                        && (hit.t() < SLACK
                                || Stream.of(hit.normal(), hit.normal().negate())
                                        .anyMatch(out ->
                                                blob.height(out) < hit.point().dot(out) + 1e-7)));
    }

    /** Between two hits, the ray crosses no outline by more than rounding. */
    private static void checkClear(Sample sample, Ray2 ray, double from, double to) {
        Vec2 start = ray.pointAt(from);
        Vec2 end = ray.pointAt(to);
        for (Blob blob : sample.skin()) {
            boolean within = blob.distance(start) < SLACK && blob.distance(end) < SLACK;
            assertThat(within || blob.distance(Blob.of(0, 0, start, end)) > -SLACK)
                    .as("%s from %s to %s crosses %s", ray, from, to, blob)
                    .isTrue();
        }
    }

    @Property(tries = 6)
    void boxesFindThePartsThatTouchThem(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL.subList(Kind.ALL.indexOf(Kind.PATH), Kind.ALL.size())) {
            Pose2 pose = source.pose();
            Sample sample = Sample.of(kind, source).at(pose);
            Vec2 low = source.point();
            Aabb2 box = new Aabb2(low, low.add(source.point().abs()));
            int[] found = ((CompositeShape2) sample.shape()).overlapBox(box, QueryOptions2.DEFAULT.withPose(pose));
            assertThat(found).isSorted().doesNotHaveDuplicates();
            for (Blob part : sample.parts()) {
                double distance = sample.distance(Sample.box(0, box.min(), box.max()), part.part());
                boolean listed = Arrays.binarySearch(found, part.part()) >= 0;
                assertThat(listed ? distance : -distance).as("%s", kind).isLessThan(SLACK);
            }
        }
    }

    @Property(tries = 2)
    void batchesGiveTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL) {
            Shape2 shape = Sample.of(kind, source).shape();
            QueryOptions2 options = QueryOptions2.DEFAULT
                    .withPose(source.pose())
                    .withSolid(source.dice().oneIn(2));
            int count = kind == Kind.OUTLINE || kind == Kind.COMPOUND ? 1100 : 40;
            List<Vec2> points = Dice.many(count, () -> source.pose().position());
            List<Vec2> directions = Dice.many(count, source::direction);
            double[] origins = Sample.flat(points);
            origins[0] = Double.NaN;
            Rays2 rays = Rays2.of(Reals.of(origins), Reals.of(Sample.flat(directions)))
                    .withMaxT(3);
            double[] t = new double[count];
            double[] distances = new double[count];
            double[] normals = new double[2 * count];
            double[] closest = new double[2 * count];
            int[] hitParts = new int[count];
            int[] nearParts = new int[count];
            byte[] any = new byte[count];
            byte[] inside = new byte[count];
            shape.castRays(
                    rays, RayHits.NONE.withT(Reals.of(t)).withParts(hitParts).withNormals(Reals.of(normals)), options);
            shape.intersectsRays(rays, MemorySegment.ofArray(any), options);
            shape.containsPoints(Reals.of(origins), MemorySegment.ofArray(inside), options);
            Projections wanted = Projections.NONE
                    .withDistances(Reals.of(distances))
                    .withParts(nearParts)
                    .withPoints(Reals.of(closest));
            shape.projectPoints(Reals.of(origins), 1, wanted, options);
            assertThat(List.of(t[0], distances[0], hitParts[0], any[0] + inside[0]))
                    .isEqualTo(List.of(Double.NaN, Double.NaN, -1, 0));
            for (int i = 1; i < count; i += count / 40) {
                Optional<RayHit2> hit = shape.castRay(new Ray2(points.get(i), directions.get(i)), 3, options);
                Optional<Projection2> near = shape.projectPoint(points.get(i), 1, options);
                Vec2 none = new Vec2(Double.NaN, Double.NaN);
                assertThat(List.of(t[i], hitParts[i], new Vec2(normals[2 * i], normals[2 * i + 1]), any[i] == 1))
                        .isEqualTo(hit.map(it -> List.<Object>of(it.t(), it.part(), it.normal(), true))
                                .orElse(List.of(POSITIVE_INFINITY, -1, none, false)));
                assertThat(List.of(distances[i], nearParts[i], new Vec2(closest[2 * i], closest[2 * i + 1])))
                        .isEqualTo(near.map(it -> List.<Object>of(it.distance(), it.part(), it.point()))
                                .orElse(List.of(POSITIVE_INFINITY, -1, none)));
                assertThat(inside[i] == 1).isEqualTo(shape.contains(points.get(i), options));
            }
        }
    }

    /** A tree several levels deep, of any size and anywhere, loses no segment. */
    @Property(tries = 3)
    void aLongOutlineAnswersAsItsSegmentsDo(@ForAll("seeds") long seed) {
        Source source = new Source(new Dice(seed), false);
        double scale = source.dice().pick(List.of(1e-6, 1.0, 1e6));
        Vec2 middle = source.point().scale(source.dice().oneIn(2) ? 1e7 * scale : 0);
        List<Vec2> corners = IntStream.range(0, 1500)
                .mapToObj(at -> Rot2.fromAngle(2 * Math.PI * at / 1500)
                        .rotate(new Vec2(scale * (1 + source.size() / 4), 0))
                        .add(middle))
                .toList();
        Polyline2 outline = Polyline2.closed(Sample.flat(corners));
        List<Segment2> segments =
                IntStream.range(0, 1500).mapToObj(outline::segment).toList();
        for (int i = 0; i < 6; i++) {
            Vec2 point = middle.add(source.point().scale(scale * (i == 0 ? 1e4 : 2)));
            double least = segments.stream()
                    .mapToDouble(it -> it.projectPoint(point).distance())
                    .min()
                    .orElseThrow();
            assertThat(outline.projectPoint(point).distance()).isCloseTo(least, within(1e-12 * (scale + least)));
            Ray2 ray = new Ray2(
                    point, source.dice().pick(corners).lerp(middle, 0.1).sub(point));
            long crossed = segments.stream().filter(it -> it.intersectsRay(ray)).count();
            assertThat(outline.castRayAll(ray)).hasSize((int) crossed);
            assertThat(outline.contains(point)).isEqualTo(crossed % 2 == 1);
        }
        double[] aims =
                Sample.flat(corners.stream().map(corner -> corner.sub(middle)).toList());
        byte[] hits = new byte[corners.size()];
        outline.intersectsRays(Rays2.of(Reals.of(middle.x(), middle.y()), Reals.of(aims)), hits);
        assertThat(hits).as("no ray slips through a corner").containsOnly(1);
    }
}
