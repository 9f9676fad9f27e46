package dev.estoc.properties.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.BoundingSphere2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.SupportFace2;
import dev.estoc.planar.shape.SupportShape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.planar.Sample.Kind;
import dev.estoc.properties.planar.Sample.Source;
import dev.estoc.query.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What planar shapes say about themselves: bounds, supports, outlines, scaling and mass. */
class PlanarFactsTest extends SeededProperties {
    private static final double SLACK = 1e-9;

    private static double height(Sample sample, Vec2 along) {
        return sample.parts().stream()
                .mapToDouble(blob -> blob.height(along))
                .max()
                .orElseThrow();
    }

    @Property(tries = 6)
    void boundsHoldTheShape(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL) {
            Sample sample = Sample.of(kind, source);
            Pose2 start = source.pose();
            Pose2 end = source.pose();
            Pose2 between = new Pose2(
                    start.position().lerp(end.position(), 0.4), start.rotation().slerp(end.rotation(), 0.4));
            Aabb2 box = sample.shape().bounds(start);
            assertThat(height(sample.at(start), Vec2.X))
                    .isLessThanOrEqualTo(box.max().x() + 1e-15);
            assertThat(height(sample.at(start), Vec2.Y.negate()))
                    .isLessThanOrEqualTo(1e-15 - box.min().y());
            assertThat(height(sample.at(between), Vec2.Y))
                    .isLessThanOrEqualTo(
                            sample.shape().sweptBounds(start, end).max().y() + SLACK);
            BoundingSphere2 disc = sample.shape().boundingSphere();
            Vec2 along = source.direction().normalize();
            assertThat(Math.min(height(sample, along), Double.MAX_VALUE))
                    .isLessThanOrEqualTo(disc.center().dot(along) + disc.radius() + SLACK);
            if (sample.shape() instanceof ConvexShape2 convex) {
                assertThat(box.max().x()).isCloseTo(height(sample.at(start), Vec2.X), within(SLACK));
                assertThat(convex.supportPoint(along).dot(along)).isCloseTo(height(sample, along), within(SLACK));
                SupportFace2 face = convex.supportFace(along);
                assertThat(face.corners())
                        .allSatisfy(corner -> assertThat(corner.dot(face.normal()))
                                .isCloseTo(height(sample, face.normal()), within(SLACK)));
                assertThat(convex.signedDistance(convex.massProperties(1).center()))
                        .isCloseTo(-convex.linearThickness(), within(SLACK));
            }
        }
    }

    @Property(tries = 6)
    void aFeatureHasTheNormalThatRaysFindOnIt(@ForAll("seeds") long seed) {
        Source source = new Source(new Dice(seed), false);
        for (Kind kind : Kind.ALL) {
            Shape2 shape = Sample.of(kind, source).shape();
            for (RayHit2 hit : shape.castRayAll(new Ray2(source.point().scale(0.1), source.direction()))) {
                Optional<Vec2> normal = shape.featureNormal(hit.part(), hit.feature());
                assertThat(normal.isPresent() || hit.feature().kind() == Feature.Kind.VERTEX || kind == Kind.COMPOUND)
                        .isTrue();
                normal.ifPresent(
                        it -> assertThat(it.cross(hit.normal())).as("%s", kind).isCloseTo(0, within(SLACK)));
            }
        }
    }

    /** Sums over a fan of the outline, about the origin. */
    private static MassProperties2 massWithin(Polyline2 outline) {
        double area = 0;
        double polar = 0;
        Vec2 moment = Vec2.ZERO;
        for (int part = 0; part < outline.segmentCount(); part++) {
            Vec2 a = outline.segment(part).a();
            Vec2 b = outline.segment(part).b();
            double size = a.cross(b) / 2;
            area += size;
            moment = moment.add(a.add(b).scale(size / 3));
            // The midpoints of a triangle's sides integrate a quadratic exactly.
            polar += size * (a.lengthSquared() + b.lengthSquared() + a.add(b).lengthSquared()) / 12;
        }
        return MassProperties2.of(area, moment.scale(1 / area), polar - moment.lengthSquared() / area);
    }

    @Property(tries = 4)
    void massIsThatOfTheOutlineAndOfTheMesh(@ForAll("seeds") long seed) {
        Source source = new Source(new Dice(seed), false);
        List<Compound2.Part> parts = new ArrayList<>();
        for (Kind kind : List.of(
                Kind.BALL, Kind.CUBOID, Kind.CAPSULE, Kind.TRIANGLE, Kind.HULL, Kind.ROUNDED, Kind.MESH, Kind.VOXELS)) {
            parts.add(new Compound2.Part(source.pose(), Sample.of(kind, source).shape()));
        }
        for (Shape2 shape : Stream.concat(parts.stream().map(Compound2.Part::shape), Stream.of(Compound2.of(parts)))
                .toList()) {
            MassProperties2 mass = shape.massProperties(1);
            Polyline2 outline = shape.toOutline(1024);
            assertThat(outline.isClosed() && !outline.isInsideOut()).isTrue();
            assertThat(List.of(
                            massWithin(outline),
                            outline.reversed().massProperties(1),
                            shape.toTriMesh(1024).massProperties(1)))
                    .as("%s: %s", shape, mass)
                    .allMatch(other -> other.approxEquals(mass, 2e-5));
        }
    }

    @Property(tries = 6)
    void scalingMovesEveryPoint(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Kind kind : Kind.ALL) {
            Sample sample = Sample.of(kind, source);
            Vec2 factors =
                    source.dice().pick(List.of(new Vec2(2, 2), new Vec2(-2, 2), new Vec2(0.5, -2), new Vec2(-1, -3)));
            Shape2 scaled = sample.shape().scaled(factors, 64);
            for (Vec2 point : Dice.many(12, () -> source.pose().position())) {
                if (sample.toSkin(point, -1) > 0.01) {
                    assertThat(scaled.contains(point.mul(factors)))
                            .as("%s by %s", kind, factors)
                            .isEqualTo(sample.contains(point));
                    double slack = 0.005 / sample.toSkin(point, -1);
                    double stretch =
                            scaled.projectPoint(point.mul(factors), 1e9, QueryOptions2.DEFAULT.withSolid(false))
                                            .orElseThrow()
                                            .distance()
                                    / sample.toSkin(point, -1);
                    assertThat(stretch)
                            .isBetween(
                                    Math.min(factors.abs().x(), factors.abs().y()) - slack,
                                    Math.max(factors.abs().x(), factors.abs().y()) + slack);
                }
            }
        }
    }

    @Property(tries = 300)
    void anAngleGivesItsSineAndCosine(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        double angle = dice.oneIn(3)
                ? dice.between(-9, 9) * Math.PI / 4
                : dice.vector().x() * dice.magnitude(-3, 8);
        Rot2 turn = Rot2.fromAngle(angle);
        assertThat(turn.cos()).isCloseTo(StrictMath.cos(angle), within(2 * Math.ulp(turn.cos())));
        assertThat(turn.sin()).isCloseTo(StrictMath.sin(angle), within(2 * Math.ulp(turn.sin())));
    }

    @Example
    void massesAddAndSubtract() {
        MassProperties2 left =
                new Cuboid2(1, 1).massProperties(3).transformBy(new Pose2(new Vec2(-1, 0), Rot2.IDENTITY));
        MassProperties2 right = left.transformBy(new Pose2(Vec2.ZERO, new Rot2(-1, 0)));
        MassProperties2 whole = MassProperties2.sum(List.of(MassProperties2.ZERO, left, right));
        assertThat(whole.approxEquals(MassProperties2.of(24, Vec2.ZERO, 40), 1e-14))
                .isTrue();
        assertThat(whole.approxEquals(whole.withMass(25), 1e-3)).isFalse();
        assertThat(whole.sub(right).approxEquals(left, 1e-14)).isTrue();
        assertThat(whole.sub(whole).inverseMass() + whole.sub(whole).inverseInertia())
                .isZero();
        assertThat(whole.scaledToMass(12).inertia()).isCloseTo(20, within(1e-13));
        assertThatIllegalArgumentException().isThrownBy(() -> left.sub(whole)).withMessageContaining("mass");
    }

    @Example
    void aSmoothSupportShapeIsWithinItsTolerance() {
        SupportShape2 disc = new SupportShape2(along -> along.scale(2));
        assertThat(disc.signedDistance(new Vec2(3, 4))).isCloseTo(3, within(1e-6));
        assertThat(disc.massProperties(1).approxEquals(new Ball2(2).massProperties(1), 1e-6))
                .isTrue();
        Pose2 aside = new Pose2(new Vec2(0.6, 0.8), Rot2.fromAngle(1));
        assertThat(Pairs2.contact(disc, Pose2.IDENTITY, disc, aside, 0)
                        .orElseThrow()
                        .distance())
                .isCloseTo(-3, within(2e-6));
    }

    @Example
    void piecesAreFoundAmongShuffledSegments() {
        double[] vertices = {0, 0, 4, 0, 4, 4, 0, 4, 1, 1, 1, 2, 2, 1, 9, 9, 9, 8};
        Polyline2 all = Polyline2.of(vertices, new int[] {2, 3, 4, 5, 0, 1, 7, 8, 6, 4, 3, 0, 5, 6, 1, 2});
        assertThat(all.components()).extracting(Polyline2::area).containsExactly(16.0, 0.5, 0.0);
        assertThat(all.components().getFirst().segments()).containsExactly(0, 1, 1, 2, 2, 3, 3, 0);
        assertThat(all.isClosed()).isFalse();
        assertThat(all.area()).isEqualTo(15.5);
        assertThat(all.contains(new Vec2(3, 3))).isTrue();
        assertThat(all.contains(new Vec2(1.25, 1.25))).as("in the hole").isFalse();
        Projection2 found = all.projectPoint(new Vec2(1, -2));
        assertThat(List.of(found.part(), found.barycentrics())).containsExactly(2, new Vec3(0.75, 0.25, 0));
    }

    @Example
    void aRepeatedVoxelCountsOnce() {
        Voxels2 voxels = Voxels2.of(Vec2.ZERO, 1, new int[] {0, 0, 0, 0, -1, 0});
        assertThat(voxels.massProperties(1).mass()).isEqualTo(2);
        assertThat(List.of(voxels.partAt(0, 0), voxels.partAt(-1, 0), voxels.partAt(0, -1)))
                .containsExactly(0, 2, -1);
        assertThat(voxels.projectPoint(new Vec2(-0.5, 0.5)).part()).isEqualTo(2);
        assertThat(voxels.overlapBox(voxels.bounds())).containsExactly(0, 2);
    }

    @Example
    void badShapesAreRefusedByName() {
        Map<String, Runnable> makers = Map.of(
                "radius", () -> new Ball2(0),
                "halfExtents", () -> new Cuboid2(1, Double.NaN),
                "normal", () -> new HalfSpace2(Vec2.ZERO),
                "vertices[1]", () -> Polyline2.of(0, 0, Double.POSITIVE_INFINITY, 1),
                "segments[0]", () -> Polyline2.of(new double[4], new int[] {0, 2}),
                "faces holds 2", () -> TriMesh2.of(new double[6], new int[2]),
                "heights[1]", () -> HeightField2.of(new double[] {0, Double.NaN}, new Vec2(1, 1)),
                "indices[0]", () -> Voxels2.of(new Vec2(1e30, 0), 1, new int[2]),
                "support function", () -> new SupportShape2(Vec2::negate),
                "32 deep",
                        () -> Stream.<Shape2>iterate(
                                        new Ball2(1),
                                        inner -> Compound2.of(List.of(new Compound2.Part(Pose2.IDENTITY, inner))))
                                .limit(40)
                                .forEach(Shape2::bounds));
        makers.forEach((words, maker) ->
                assertThatIllegalArgumentException().isThrownBy(maker::run).withMessageContaining(words));
    }
}
