package dev.estoc.properties.planar;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Contact2;
import dev.estoc.planar.pair.Motion2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.pair.ShapeHit2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Planar inputs of the kinds that other engines get wrong. */
class PlanarHardCasesTest {
    private static final QueryOptions2 HOLLOW = QueryOptions2.DEFAULT.withSolid(false);
    private static final Pose2 ORIGIN = Pose2.IDENTITY;

    private static Pose2 at(double x, double y) {
        return new Pose2(new Vec2(x, y), Rot2.IDENTITY);
    }

    private static Ray2 ray(double x, double y, double dx, double dy) {
        return new Ray2(new Vec2(x, y), new Vec2(dx, dy));
    }

    @Test
    void raysOnTheBordersOfCellsHitOnce() {
        HeightField2 field = HeightField2.of(new double[] {0.3, 0.1, 0.7, 0.2, 0.2, 0.9, 0.4, 0}, new Vec2(0.7, 1));
        for (int part = 0; part < field.partCount(); part++) {
            Vec2 corner = field.segment(part).orElseThrow().a();
            assertThat(field.castRayAll(ray(corner.x(), 5, 0, -1)))
                    .extracting(RayHit2::part)
                    .containsExactly(part);
        }
    }

    @Test
    void aRayAlongAnEdgeHitsItsFirstPoint() {
        Cuboid2 box = new Cuboid2(1, 1);
        for (Shape2 shape : List.of(box, box.toOutline(), box.toTriMesh())) {
            QueryOptions2 placed = HOLLOW.withPose(at(22, 15));
            assertThat(shape.castRay(ray(6, 0, 0, 1), POSITIVE_INFINITY, placed))
                    .isEmpty();
            assertThat(shape.castRay(ray(21, 0, 0, 1), POSITIVE_INFINITY, placed)
                            .map(RayHit2::t))
                    .contains(14.0);
            assertThat(shape.castRay(ray(21, 15, 0, 1), POSITIVE_INFINITY, placed)
                            .map(RayHit2::t))
                    .contains(0.0);
        }
    }

    @Test
    void aRayParallelToASegmentMissesUnlessItIsOnItsLine() {
        Segment2 segment = new Segment2(new Vec2(2, 1), new Vec2(2, 0));
        assertThat(segment.castRay(ray(3, 0, 0, 1))).isEmpty();
        assertThat(segment.castRay(ray(2, -3, 0, 2)).map(RayHit2::t)).contains(1.5);
    }

    @Test
    void aHollowRayFromInsideFacesTheOutline() {
        Capsule2 capsule = new Capsule2(2, 3);
        assertThat(capsule.castRay(ray(0, 0, 0, 1)).map(RayHit2::t)).contains(0.0);
        RayHit2 hit =
                capsule.castRay(ray(0, 0, 2, 0), POSITIVE_INFINITY, HOLLOW).orElseThrow();
        assertThat(List.of(hit.t(), hit.normal())).containsExactly(1.5, new Vec2(-1, 0));
    }

    @Test
    void aPointOnAnEdgeProjectsToItselfInEveryVertexOrder() {
        List<Vec2> corners = List.of(new Vec2(2, 1), new Vec2(0, 1), new Vec2(1, 0));
        Vec2 point = new Vec2(1.4, 1);
        for (int order = 0; order < 6; order++) {
            Vec2 a = corners.get(order % 3);
            Vec2 b = corners.get((order + 1 + order / 3) % 3);
            Vec2 c = corners.get((order + 2 - order / 3) % 3);
            Triangle2 triangle = new Triangle2(a, b, c);
            for (Shape2 shape : List.of(triangle, TriMesh2.of(Sample.flat(List.of(a, b, c)), new int[] {0, 1, 2}))) {
                Projection2 found = shape.projectPoint(point, 0, HOLLOW).orElseThrow();
                Vec3 weights = found.barycentrics();
                assertThat(found.point()).isEqualTo(point);
                assertThat(shape.featureNormal(0, found.feature())).contains(Vec2.Y);
                assertThat(a.scale(weights.x())
                                .add(b.scale(weights.y()))
                                .add(c.scale(weights.z()))
                                .distance(point))
                        .isLessThan(1e-15);
            }
        }
    }

    @Test
    void massKeepsItsDigitsFarAway() {
        Polyline2 square = Polyline2.closed(9e6, 5e6, 9e6 + 1, 5e6, 9e6 + 1, 5e6 + 1, 9e6, 5e6 + 1);
        for (Shape2 shape : List.of(square, square.reversed(), ConvexHull2.of(square.vertices()))) {
            assertThat(shape.massProperties(1).mass()).isCloseTo(1, within(1e-12));
            assertThat(shape.massProperties(1).inertia()).isCloseTo(1.0 / 6, within(1e-12));
        }
    }

    @Test
    void touchingAndSymmetricContactsAreExact() {
        Cuboid2 half = new Cuboid2(0.5, 0.5);
        Contact2 touching =
                Pairs2.contact(half, at(0.5, 0.5), half, at(1.5, 0.5), 0).orElseThrow();
        assertThat(List.of(
                        touching.distance(),
                        touching.normal(),
                        touching.point1().x(),
                        touching.point2().x()))
                .containsExactly(0.0, Vec2.X, 1.0, 1.0);
        Cuboid2 box = new Cuboid2(1, 1);
        Contact2 overlap = Pairs2.contact(box, ORIGIN, box, at(0, 1.9), 0).orElseThrow();
        assertThat(overlap.distance()).isCloseTo(-0.1, within(1e-15));
        assertThat(overlap.normal()).isEqualTo(Vec2.Y);
        Contact2 corner = Pairs2.contact(new Ball2(1), at(1, 1), box, ORIGIN, 0).orElseThrow();
        assertThat(List.of(corner.distance(), corner.normal().length())).containsExactly(-1.0, 1.0);
        Cuboid2 tall = new Cuboid2(1, 2);
        assertThat(Pairs2.distance(box, ORIGIN, tall, at(-5.573167, 0)))
                .isEqualTo(Pairs2.distance(tall, at(-5.573167, 0), box, ORIGIN))
                .isCloseTo(3.573167, within(1e-15));
    }

    @Test
    void aHugeBoxIsAsExactAsASmallOne() {
        for (double size : new double[] {5, 50, 500, 10_000}) {
            Cuboid2 ground = new Cuboid2(size, size);
            ShapeHit2 hit = Pairs2.cast(new Ball2(0.5166), at(0.3, 2), new Vec2(0, -1), ground, at(0, -size), Vec2.ZERO)
                    .orElseThrow();
            assertThat(hit.t()).isCloseTo(2 - 0.5166, within(1e-11));
            for (double height = -0.5; height <= 0.5; height += 0.125) {
                assertThat(Pairs2.intersects(new Capsule2(0.5, 0.5), at(0, height), ground, at(0, -size)))
                        .isTrue();
            }
        }
    }

    @Test
    void aGrazingCastGivesTheWallsNormal() {
        Vec2 velocity = Rot2.fromAngle(Math.toRadians(-1)).rotate(Vec2.X);
        assertThat(Pairs2.cast(new Cuboid2(100, 1), at(0, -1), Vec2.ZERO, new Capsule2(0.5, 0.3), at(0, 1), velocity)
                        .map(ShapeHit2::normal))
                .contains(Vec2.Y);
    }

    @Test
    void aShapeThatStartsInContactMayLeaveOrSlide() {
        CastOptions lenient = CastOptions.DEFAULT.withStopAtPenetration(false);
        Polyline2 floor = Polyline2.of(-1, 0, 1, 0, 2, 0, 4, 0, 4, 2);
        Cuboid2 box = new Cuboid2(0.5, 0.5);
        Function<Vec2, Optional<Double>> time =
                velocity -> Pairs2.cast(floor, ORIGIN, Vec2.ZERO, box, at(0, 0.5), velocity, lenient)
                        .map(ShapeHit2::t);
        assertThat(time.apply(Vec2.Y)).isEmpty();
        assertThat(time.apply(Vec2.X)).contains(3.5);
        assertThat(time.apply(new Vec2(1, -0.01))).contains(0.0);
    }

    @Test
    void aSpinningPlankHitsWhatItsEndsPassThrough() {
        Motion2 spin = new Motion2(ORIGIN, Vec2.ZERO, 100);
        Motion2 still = Motion2.atRest(at(0, 4));
        Segment2 plank = new Segment2(new Vec2(-5, 0), new Vec2(5, 0));
        Ball2 ball = new Ball2(0.001);
        assertThat(Pairs2.cast(plank, spin, ball, still, CastOptions.DEFAULT.withMaxT(1))
                        .orElseThrow()
                        .t())
                .isCloseTo(Math.acos(0.001 / 4) / 100, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pairs2.cast(plank, spin, ball, still, CastOptions.DEFAULT))
                .withMessageContaining("maxT");
    }

    @Test
    void anEmptyShapeMeetsNothing() {
        for (Shape2 empty : List.of(Polyline2.of(), Compound2.of(List.of()), Voxels2.of(Vec2.ZERO, 1, new int[0]))) {
            assertThat(empty.castRay(ray(0, 0, 1, 0))).isEmpty();
            assertThat(empty.signedDistance(Vec2.ZERO)).isEqualTo(POSITIVE_INFINITY);
            assertThat(Pairs2.distance(empty, ORIGIN, new HalfSpace2(Vec2.Y), ORIGIN))
                    .isEqualTo(POSITIVE_INFINITY);
            assertThat(Pairs2.manifolds(new Ball2(1), ORIGIN, empty, ORIGIN, POSITIVE_INFINITY))
                    .isEmpty();
        }
    }
}
