package dev.estoc.properties.planar;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.ClosestPoints2;
import dev.estoc.planar.pair.Contact2;
import dev.estoc.planar.pair.Manifold2;
import dev.estoc.planar.pair.ManifoldPoint2;
import dev.estoc.planar.pair.Motion2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.pair.ShapeHit2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.CompositeShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.Blob;
import dev.estoc.properties.planar.Sample.Kind;
import dev.estoc.properties.planar.Sample.Source;
import dev.estoc.query.Reals;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.assertj.core.data.Offset;

/** Every query on every pair of kinds of planar shape, against the oracle and against the other queries. */
class PlanarPairsTest extends SeededProperties {
    private static final double SLACK = 1e-9;
    private static final Offset<Double> CLOSE = within(SLACK);

    /** Two shapes at poses. The samples' pieces are in the world. */
    private record Scene(Source source, Sample first, Pose2 poseA, Sample second, Pose2 poseB) {
        Shape2 a() {
            return first.shape();
        }

        Shape2 b() {
            return second.shape();
        }

        @Override
        public String toString() {
            return a() + " at " + poseA + " and " + b() + " at " + poseB;
        }
    }

    private static void forEveryPair(long seed, Consumer<Scene> check) {
        Dice dice = new Dice(seed);
        for (Kind kindA : Kind.ALL) {
            for (Kind kindB : Kind.ALL) {
                Source source = new Source(dice, dice.oneIn(3));
                Pose2 poseA = source.pose();
                Pose2 poseB = source.pose();
                Scene scene = new Scene(
                        source,
                        Sample.of(kindA, source).at(poseA),
                        poseA,
                        Sample.of(kindB, source).at(poseB),
                        poseB);
                try {
                    check.accept(scene);
                } catch (AssertionError failure) {
                    throw new AssertionError(scene + ": " + failure.getMessage(), failure);
                }
            }
        }
    }

    private static double toPart(Sample sample, Vec2 point, int part) {
        return sample.distance(Blob.of(0, 0, point), part);
    }

    @Property(tries = 2)
    @Tag(EVERY_WIDTH)
    void contactsAndDistancesAgreeWithTheOracle(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            double expected = s.first.distance(s.second);
            Contact2 contact = Pairs2.contact(s.a(), s.poseA, s.b(), s.poseB, POSITIVE_INFINITY)
                    .orElseThrow();
            double distance = Math.max(contact.distance(), 0);
            assertThat(contact.distance()).isCloseTo(expected, CLOSE);
            assertThat(Pairs2.distance(s.a(), s.poseA, s.b(), s.poseB)).isEqualTo(distance);
            assertThat(Pairs2.intersects(s.a(), s.poseA, s.b(), s.poseB)).isEqualTo(distance == 0);
            assertThat(Pairs2.contact(s.a(), s.poseA, s.b(), s.poseB, 0.25))
                    .isEqualTo(Optional.of(contact).filter(_ -> distance <= 0.25));
            assertThat(Pairs2.contact(s.b(), s.poseB, s.a(), s.poseA, POSITIVE_INFINITY)
                            .orElseThrow()
                            .distance())
                    .isCloseTo(expected, CLOSE);
            Pose2 away = new Pose2(s.source.point().scale(1e3), s.source.pose().rotation());
            assertThat(Pairs2.distance(s.a(), away.mul(s.poseA), s.b(), away.mul(s.poseB)))
                    .isCloseTo(distance, CLOSE);

            ClosestPoints2 closest =
                    Pairs2.closestPoints(s.a(), s.poseA, s.b(), s.poseB).orElseThrow();
            assertThat(closest.distance())
                    .isEqualTo(distance)
                    .isCloseTo(closest.point1().distance(closest.point2()), CLOSE);
            assertThat(toPart(s.first, closest.point1(), closest.part1())).isLessThan(SLACK);
            assertThat(toPart(s.second, closest.point2(), closest.part2())).isLessThan(SLACK);
            if (expected > Double.NEGATIVE_INFINITY) {
                checkWitness(s.first, s.second, contact);
            }
        });
    }

    /** Two pieces of the named parts have the points on their outlines, and the distance as their gap along the normal. */
    private static void checkWitness(Sample first, Sample second, Contact2 contact) {
        Vec2 normal = contact.normal();
        assertThat(normal.length()).isCloseTo(1, CLOSE);
        assertThat(contact.point1().add(normal.scale(contact.distance())).distance(contact.point2()))
                .isCloseTo(0, CLOSE);
        assertThat(first.parts())
                .as("%s", contact)
                .anyMatch(blob -> supports(blob, contact.part1(), contact.point1(), normal));
        assertThat(second.parts())
                .as("%s", contact)
                .anyMatch(blob -> supports(blob, contact.part2(), contact.point2(), normal.negate()));
    }

    private static boolean supports(Blob blob, int part, Vec2 point, Vec2 normal) {
        return blob.part() == part
                && Math.abs(blob.distance(point)) < SLACK
                && blob.height(normal) < point.dot(normal) + SLACK;
    }

    @Property(tries = 1)
    void aSolidOutlineIntersectsWhatItEncloses(@ForAll("seeds") long seed) {
        PairOptions solid = PairOptions.DEFAULT.withSolid(true);
        Source source = new Source(new Dice(seed), false);
        for (int round = 0; round < 150; round++) {
            Sample outer = Sample.of(Kind.OUTLINE, source);
            Pose2 pose = new Pose2(source.point().scale(0.5), source.pose().rotation());
            Shape2 inner =
                    Sample.of(source.dice().pick(Kind.ALL), source).shape().scaled(new Vec2(1e-7, 1e-7));
            double gap = Pairs2.distance(outer.shape(), Pose2.IDENTITY, inner, pose);
            boolean meets = gap == 0 || outer.encloses(pose.position());
            assertThat(Pairs2.intersects(inner, pose, outer.shape(), Pose2.IDENTITY, solid))
                    .isEqualTo(meets);
            assertThat(Pairs2.distance(outer.shape(), Pose2.IDENTITY, inner, pose, solid))
                    .isEqualTo(meets ? 0 : gap);
            assertThat(Pairs2.contact(outer.shape(), Pose2.IDENTITY, inner, pose, 0, solid)
                            .isPresent())
                    .isEqualTo(meets);
        }
    }

    @Property(tries = 2)
    void aCastEndsTouchingAndPassesNothing(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            Vec2 velocityA = s.source.point();
            Vec2 velocityB = s.source.dice().oneIn(3)
                    ? s.source.point()
                    : s.poseA.position().sub(s.poseB.position());
            Pose2 back = new Pose2(velocityB.sub(velocityA).scale(-2), Rot2.IDENTITY);
            Sample second = s.second.at(back);
            double target = s.source.dice().oneIn(2) ? 0 : 0.25;
            CastOptions options = CastOptions.DEFAULT.withMaxT(3).withTargetDistance(target);
            Optional<ShapeHit2> hit =
                    Pairs2.cast(s.a(), s.poseA, velocityA, s.b(), back.mul(s.poseB), velocityB, options);
            double t = hit.map(ShapeHit2::t).orElse(3.0);
            if (hit.isPresent() && hit.get().status() == CastStatus.PENETRATING) {
                assertThat(t).isZero();
                assertThat(s.first.distance(second)).isLessThan(target + SLACK);
                return;
            }
            for (Blob blob : t > 0 ? second.parts() : List.<Blob>of()) {
                assertThat(s.first.distance(blob.swept(velocityB.sub(velocityA).scale(t)), -1))
                        .isGreaterThan(target - SLACK);
            }
            hit.ifPresent(it -> checkWitness(
                    s.first.at(new Pose2(velocityA.scale(t), Rot2.IDENTITY)),
                    second.at(new Pose2(velocityB.scale(t), Rot2.IDENTITY)),
                    new Contact2(target, it.point1(), it.point2(), it.normal(), it.part1(), it.part2())));
        });
    }

    @Property(tries = 2)
    void aTurningCastEndsTouchingAndPassesNothing(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            Source source = s.source;
            Vec2 velocity = source.direction();
            Pose2 start = new Pose2(s.poseB.position().sub(velocity.scale(3)), s.poseB.rotation());
            Motion2 motionA = new Motion2(
                    s.poseA, source.point().scale(0.25), source.point().x(), source.point());
            Motion2 motionB = new Motion2(start, velocity, 5 * source.point().x(), source.point());
            double target = source.dice().oneIn(2) ? 0 : 0.25;
            Optional<ShapeHit2> hit = Pairs2.cast(
                    s.a(),
                    motionA,
                    s.b(),
                    motionB,
                    CastOptions.DEFAULT.withMaxT(4).withTargetDistance(target));
            DoubleUnaryOperator gap =
                    t -> Pairs2.contact(s.a(), motionA.poseAt(t), s.b(), motionB.poseAt(t), POSITIVE_INFINITY)
                            .orElseThrow()
                            .distance();
            double end = hit.map(ShapeHit2::t).orElse(4.0);
            for (int step = 0; step < 40 && end > 0; step++) {
                assertThat(gap.applyAsDouble(end * step / 40)).isGreaterThan(target - SLACK);
            }
            if (hit.isPresent() && end > 0) {
                ShapeHit2 it = hit.get();
                assertThat(it.status()).isEqualTo(CastStatus.TOUCHING);
                assertThat(gap.applyAsDouble(end)).isCloseTo(target, CLOSE);
                assertThat(s.a().signedDistance(it.point1(), QueryOptions2.DEFAULT.withPose(motionA.poseAt(end))))
                        .isLessThan(SLACK);
                assertThat(it.point1().add(it.normal().scale(target)).distance(it.point2()))
                        .isCloseTo(0, CLOSE);
            } else if (hit.isPresent()) {
                assertThat(gap.applyAsDouble(1e-12)).isLessThan(target + SLACK);
            }
        });
    }

    @Property(tries = 2)
    void manifoldsLieOnTheShapesAndHoldTheNearestPoint(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            double expected = s.first.distance(s.second);
            List<Manifold2> manifolds = Pairs2.manifolds(s.a(), s.poseA, s.b(), s.poseB, 0.6);
            double least = POSITIVE_INFINITY;
            Set<List<Long>> ids = new HashSet<>();
            for (Manifold2 manifold : manifolds) {
                assertThat(manifold.points()).hasSizeBetween(1, 2);
                for (ManifoldPoint2 point : manifold.points()) {
                    least = Math.min(least, point.distance());
                    assertThat(point.distance()).isLessThanOrEqualTo(0.6);
                    assertThat(ids.add(List.of((long) manifold.part1(), (long) manifold.part2(), point.id())))
                            .isTrue();
                    if (expected > SLACK) {
                        assertThat(point.point1()
                                        .add(manifold.normal().scale(point.distance()))
                                        .distance(point.point2()))
                                .isCloseTo(0, CLOSE);
                        assertThat(toPart(s.first, point.point1(), manifold.part1()))
                                .isLessThan(SLACK);
                        assertThat(toPart(s.second, point.point2(), manifold.part2()))
                                .isLessThan(SLACK);
                    }
                }
            }
            boolean convex = !(s.a() instanceof CompositeShape2 || s.b() instanceof CompositeShape2);
            if ((expected > SLACK || convex) && expected < 0.6 - SLACK) {
                assertThat(least).isCloseTo(expected, CLOSE);
            }
        });
    }

    @Property(tries = 3)
    void shapesWhoseOutlinesCrossHaveAManifold(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            Pose2 sunk = new Pose2(s.poseA.position(), s.poseB.rotation());
            double depth = Pairs2.contact(s.a().toOutline(), s.poseA, s.b().toOutline(), sunk, 0)
                    .map(contact -> -contact.distance())
                    .orElse(0.0);
            if (depth > 1e-3) {
                assertThat(Pairs2.manifolds(s.a(), s.poseA, s.b(), sunk, 0)).isNotEmpty();
            }
        });
    }

    @Property(tries = 1)
    @Tag(EVERY_WIDTH)
    void batchesGiveTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        forEveryPair(seed, s -> {
            int count = Stream.of(s.a(), s.b())
                            .allMatch(it -> it instanceof Ball2 || it instanceof Cuboid2 || it instanceof Capsule2)
                    ? 70
                    : 2;
            double[] poses = DoubleStream.generate(() -> 2 * s.source.point().x())
                    .limit(3L * count)
                    .toArray();
            poses[2] = Double.NaN;
            Reals posesA = Reals.of(0.5, 0.25, 1);
            Pose2 poseA = new Pose2(new Vec2(0.5, 0.25), Rot2.fromAngle(1));
            double[] distances = new double[count];
            double[] depths = new double[count];
            double[] times = new double[count];
            double[] normals = new double[2 * count];
            double[] points = new double[2 * count];
            Pairs2.distances(s.a(), posesA, s.b(), Reals.of(poses), Reals.of(distances));
            Pairs2.contacts(
                    s.a(),
                    posesA,
                    s.b(),
                    Reals.of(poses),
                    1,
                    PairResults.NONE.withDistances(Reals.of(depths)).withNormals(Reals.of(normals)));
            Pairs2.casts(
                    s.a(),
                    posesA,
                    Reals.of(-1.0, 0.0),
                    s.b(),
                    Reals.of(poses),
                    Reals.of(0.0, 0.5),
                    CastOptions.DEFAULT,
                    PairResults.NONE.withTimes(Reals.of(times)).withPoints2(Reals.of(points)));
            assertThat(List.of(distances[0], depths[0], times[0], normals[1])).containsOnly(Double.NaN);
            List<Object> none = List.of(POSITIVE_INFINITY, new Vec2(Double.NaN, Double.NaN));
            for (int i = 1; i < count; i++) {
                Pose2 poseB = new Pose2(new Vec2(poses[3 * i], poses[3 * i + 1]), Rot2.fromAngle(poses[3 * i + 2]));
                assertThat(distances[i]).isEqualTo(Pairs2.distance(s.a(), poseA, s.b(), poseB));
                assertThat(List.of(depths[i], new Vec2(normals[2 * i], normals[2 * i + 1])))
                        .isEqualTo(Pairs2.contact(s.a(), poseA, s.b(), poseB, 1)
                                .map(it -> List.<Object>of(it.distance(), it.normal()))
                                .orElse(none));
                assertThat(List.of(times[i], new Vec2(points[2 * i], points[2 * i + 1])))
                        .isEqualTo(Pairs2.cast(s.a(), poseA, new Vec2(-1, 0), s.b(), poseB, new Vec2(0, 0.5))
                                .map(it -> List.<Object>of(it.t(), it.point2()))
                                .orElse(none));
            }
        });
    }
}
