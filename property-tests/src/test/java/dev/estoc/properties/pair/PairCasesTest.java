package dev.estoc.properties.pair;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Motion;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.properties.oracle.Reference;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.SupportShape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Pairs that have broken other engines, and answers that are known from outside. */
class PairCasesTest {
    private static final Pose ORIGIN = Pose.IDENTITY;
    private static final Vec3 DOWN = new Vec3(0, -1, 0);
    private static final PairOptions SOLID = PairOptions.DEFAULT.withSolid(true);

    static Pose at(double x, double y, double z) {
        return new Pose(new Vec3(x, y, z), Quat.IDENTITY);
    }

    /** The closed form's box, and the search's. */
    private static List<ConvexShape> boxes(double x, double y, double z) {
        Cuboid box = new Cuboid(x, y, z);
        return List.of(box, ConvexHull.of(box.toTriMesh().vertices()));
    }

    private static Contact contact(Shape a, Pose poseA, Shape b, Pose poseB) {
        return Pairs.contact(a, poseA, b, poseB, 0).orElseThrow();
    }

    @Test
    void exactlyTouchingCuboidsHaveTheirFaceNormal() {
        for (Shape box : boxes(0.5, 0.5, 0.5)) {
            Contact contact = contact(box, at(0.5, 0.5, 0.5), box, at(1.5, 0.5, 0.5));
            assertThat(contact.distance()).isZero();
            assertThat(contact.normal()).isEqualTo(Vec3.X);
            assertThat(List.of(contact.point1().x(), contact.point2().x())).containsOnly(1.0);
        }
    }

    @Test
    void symmetricOverlapTakesTheShortWayOut() {
        for (Shape box : boxes(1, 1, 1)) {
            Contact contact = contact(box, ORIGIN, box, at(0, 0, 1.9));
            assertThat(contact.distance()).isCloseTo(-0.1, within(1e-15));
            assertThat(contact.normal().distance(Vec3.Z)).isLessThan(1e-15);
        }
    }

    @Test
    void ballCentredOnACornerHasAUnitNormal() {
        for (Shape box : boxes(1, 1, 1)) {
            Contact contact = contact(new Ball(1), at(1, 1, 1), box, ORIGIN);
            assertThat(contact.distance()).isEqualTo(-1);
            assertThat(contact.normal().length()).isCloseTo(1, within(1e-15));
        }
    }

    @Test
    void ballCentredOnARimButForRoundingIsPushedOutward() {
        Pose lying = new Pose(new Vec3(1, 0.5, 0), Quat.fromAxisAngle(Vec3.Z, Math.PI / 2));
        Pose turned = new Pose(Vec3.ZERO, Quat.fromAxisAngle(Vec3.Y, Math.PI / 2));
        Couple couple = new Couple(new Ball(0.5), turned, new Cylinder(1, 0.5), lying, 0);
        assertThat(couple.oracle().gap(couple.contact().normal())).isCloseTo(-0.5, within(1e-6));
    }

    @Test
    void orderOfArgumentsKeepsTheDistance() {
        Couple couple = new Couple(new Cuboid(1, 1, 1), ORIGIN, new Cuboid(1, 2, 1), at(-5.573167, 0, 0), 0);
        assertThat(couple.distance()).isEqualTo(couple.swapped().distance()).isCloseTo(3.573167, within(1e-15));
    }

    @Test
    void ballCastAtHugeCuboidsTakesTheSameTime() {
        for (double half : new double[] {5, 50, 500, 10_000}) {
            for (Shape box : boxes(half, half, half)) {
                ShapeHit hit = Pairs.cast(new Ball(0.5166), at(0.3, 2, 0.1), DOWN, box, at(0, -half, 0), Vec3.ZERO)
                        .orElseThrow();
                assertThat(hit.t()).isCloseTo(2 - 0.5166, within(1e-9));
            }
        }
    }

    @Test
    void capsuleSunkInABigBoxIntersects() {
        for (Shape box : boxes(50, 50, 50)) {
            for (int step = -50; step <= 50; step++) {
                assertThat(Pairs.intersects(new Capsule(0.5, 0.5), at(0, step / 100.0, 0), box, at(0, -50, 0)))
                        .isTrue();
            }
        }
    }

    @Test
    void cylinderAwayFromTheOriginHasItsDepth() {
        Contact contact = contact(
                new Cylinder(0.925, 0.5), at(10.97, 0.925, 61.02), new Cuboid(0.05, 0.75, 0.5), at(11.5, 0.75, 60.5));
        assertThat(contact.distance()).isCloseTo(Math.hypot(0.48, 0.02) - 0.5, within(1e-6));
    }

    @Test
    void grazingCastGivesExactlyTheWallsNormal() {
        Vec3 velocity = new Vec3(Math.sin(Math.toRadians(1)), 0, Math.cos(Math.toRadians(1)));
        List<Shape> walls = new ArrayList<>(boxes(1, 100, 100));
        walls.add(new Cuboid(1, 100, 100).toTriMesh());
        for (Shape wall : walls) {
            ShapeHit hit = Pairs.cast(new Capsule(0.5, 0.3), at(-1.5, 0, 0), velocity, wall, ORIGIN, Vec3.ZERO)
                    .orElseThrow();
            assertThat(hit.normal()).isEqualTo(Vec3.X);
            assertThat(hit.t()).isCloseTo(0.2 / velocity.x(), within(1e-9));
        }
    }

    @Test
    void shapeWhollyInsideASolidMeshIntersectsIt() {
        TriMesh large = new Cuboid(5, 5, 5).toTriMesh();
        TriMesh small = new Cuboid(1, 1, 1).toTriMesh();
        Shape group =
                Compound.of(List.of(new Compound.Part(at(20, 0, 0), new Ball(1)), new Compound.Part(ORIGIN, small)));
        for (Shape inner : List.of(
                small,
                new Ball(1),
                group,
                Polyline.of(new double[] {0, 0, 0, 1, 0, 0}),
                Voxels.of(Vec3.ZERO, 1, new int[3]))) {
            assertThat(Pairs.distance(large, ORIGIN, inner, at(1, 0, 0))).isCloseTo(3, within(1e-12));
            assertThat(Pairs.intersects(large, ORIGIN, inner, at(1, 0, 0), SOLID))
                    .isTrue();
            assertThat(Pairs.distance(inner, at(1, 0, 0), large, ORIGIN, SOLID)).isZero();
            assertThat(Pairs.intersects(large, ORIGIN, inner, at(0, 7, 0), SOLID))
                    .isFalse();
            assertThat(Pairs.cast(inner, ORIGIN, Vec3.X, large, ORIGIN, Vec3.ZERO, CastOptions.DEFAULT, SOLID)
                            .map(ShapeHit::status))
                    .contains(CastStatus.PENETRATING);
        }
        Contact contact = Pairs.contact(large, ORIGIN, new Ball(1), at(3, 0.5, 0), 0, SOLID)
                .orElseThrow();
        assertThat(contact)
                .isEqualTo(new Contact(-3, new Vec3(5, 0.5, 0), new Vec3(2, 0.5, 0), Vec3.X, contact.part1(), 0));
    }

    @Test
    void startingInContactCountsOnlyIfAskedOrGoingDeeper() {
        CastOptions free = CastOptions.DEFAULT.withStopAtPenetration(false).withMaxT(2);
        Shape floor = HeightField.of(9, 9, new double[81], new Vec3(8, 1, 8));
        for (Shape shape :
                List.of(new Ball(0.5), new Cuboid(0.5, 0.5, 0.5), new Cylinder(0.5, 0.3), new Capsule(0.2, 0.3))) {
            for (Shape ground : List.of(floor, new HalfSpace(Vec3.Y))) {
                Pose resting = at(0.1, 0.5, 0.2);
                Function<Vec3, Optional<Double>> time =
                        velocity -> Pairs.cast(shape, resting, velocity, ground, ORIGIN, Vec3.ZERO, free)
                                .map(ShapeHit::t);
                assertThat(Pairs.cast(shape, resting, Vec3.Y, ground, ORIGIN, Vec3.ZERO)
                                .map(ShapeHit::t))
                        .contains(0.0);
                assertThat(time.apply(Vec3.Y))
                        .as("%s leaving %s", shape, ground)
                        .isEmpty();
                assertThat(time.apply(new Vec3(1, 0, 0.3)))
                        .as("%s sliding on %s", shape, ground)
                        .isEmpty();
                assertThat(time.apply(new Vec3(1, -0.01, 0))).contains(0.0);
            }
        }
    }

    @Test
    void spinningRodHitsWhatItsEndsWouldMiss() {
        Motion spin = new Motion(ORIGIN, Vec3.ZERO, new Vec3(0, 0, Math.PI));
        Shape rod = new Cuboid(2, 0.01, 0.01);
        CastOptions turn = CastOptions.DEFAULT.withMaxT(1);
        ShapeHit hit = Pairs.cast(rod, spin, new Ball(0.09), Motion.atRest(at(0, 1, 0)), turn)
                .orElseThrow();
        assertThat(hit.t()).isCloseTo(Math.acos(0.1) / Math.PI, within(1e-8));
        // It lifts off the floor, and then its end comes down.
        Motion hop = new Motion(at(0, 0.01, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 0.4));
        Motion floor = Motion.atRest(ORIGIN);
        assertThat(Pairs.cast(rod, hop, new HalfSpace(Vec3.Y), floor, turn.withStopAtPenetration(false)))
                .isEmpty();
        Motion tumble = new Motion(at(0, 0.5, 0), new Vec3(0, 0.05, 0), new Vec3(0, 0, 1), new Vec3(0, 1, 0));
        assertThat(Pairs.cast(
                        new Ball(0.5),
                        tumble,
                        new HalfSpace(Vec3.Y),
                        floor,
                        turn.withMaxT(7).withStopAtPenetration(false)))
                .isEmpty();
        Motion sink = new Motion(at(0, 0.5, 0), new Vec3(0, -0.05, 0), new Vec3(0, 0, 1), new Vec3(0.1, 1, 0));
        assertThat(Pairs.cast(new Ball(0.5), sink, new HalfSpace(Vec3.Y), floor, turn.withStopAtPenetration(false))
                        .map(ShapeHit::t))
                .contains(0.0);
        assertThatThrownBy(() -> Pairs.cast(rod, spin, rod, floor, CastOptions.DEFAULT))
                .hasMessageContaining("withMaxT");
    }

    @Test
    void pointCastAtAPointHasANormal() {
        Shape point = new Segment(Vec3.ZERO, Vec3.ZERO);
        ShapeHit hit = Pairs.cast(point, ORIGIN, Vec3.ZERO, point, at(0, 0.5, 0), Vec3.Y.negate())
                .orElseThrow();
        assertThat(hit.t()).isEqualTo(0.5);
        assertThat(hit.point1().length()).isZero();
        assertThat(hit.normal().distance(Vec3.Y)).isZero();
    }

    @Test
    void emptyShapesMeetNothing() {
        Shape empty = TriMesh.of(new double[0], new int[0]);
        for (Shape other : List.of(empty, new Ball(1), new HalfSpace(Vec3.Y), Compound.of(List.of()))) {
            assertThat(Pairs.distance(empty, ORIGIN, other, ORIGIN, SOLID)).isInfinite();
            assertThat(Pairs.closestPoints(other, ORIGIN, empty, ORIGIN)).isEmpty();
            assertThat(Pairs.manifolds(other, ORIGIN, empty, ORIGIN, POSITIVE_INFINITY))
                    .isEmpty();
            assertThat(Pairs.cast(empty, ORIGIN, Vec3.X, other, ORIGIN, Vec3.ZERO))
                    .isEmpty();
        }
    }

    @Test
    void badArgumentsAreRefusedByName() {
        Ball ball = new Ball(1);
        assertThatThrownBy(() -> Pairs.contact(ball, ORIGIN, ball, ORIGIN, Double.NaN))
                .hasMessageContaining("margin");
        assertThatThrownBy(() -> Pairs.distance(ball, ORIGIN, ball, at(1e200, 0, 0)))
                .hasMessageContaining("second shape's position");
        assertThatThrownBy(() -> Pairs.cast(ball, ORIGIN, Vec3.X.scale(Double.NaN), ball, ORIGIN, DOWN))
                .hasMessageContaining("velocityA");
        assertThatThrownBy(() -> CastOptions.DEFAULT.withTargetDistance(-1)).hasMessageContaining("targetDistance");
        assertThatThrownBy(() -> new SupportShape(Vec3::negate)).hasMessageContaining("farthest");
        assertThatThrownBy(() -> new SupportShape(direction -> direction.scale(Double.NaN)))
                .hasMessageContaining("finite");
    }

    @Test
    void usersEllipsoidAnswersEveryShapeQuery() {
        SupportShape ellipsoid = Zoo.ellipsoid(new Vec3(1, 2, 3));
        assertThat(ellipsoid.bounds().max()).isEqualTo(new Vec3(1, 2, 3));
        assertThat(ellipsoid.massProperties(1).mass()).isCloseTo(8 * Math.PI, within(8 * Math.PI * 1e-3));
        assertThat(ellipsoid
                        .castRay(new Ray(new Vec3(0.6, 0, 10), new Vec3(0, 0, -1)))
                        .orElseThrow()
                        .t())
                .isCloseTo(7.6, within(1e-5));
        assertThat(ellipsoid.scaled(new Vec3(-6, 3, 2)).signedDistance(new Vec3(1, 2, 2)))
                .isCloseTo(-3, within(1e-5));
        assertThat(ellipsoid.toTriMesh().isClosed()).isTrue();
    }

    @Test
    void contactsAndCastsMatchParry() throws IOException {
        Path path = Path.of(System.getProperty("estoc.shared", ""), "reference", "parry3d.jsonl");
        assumeTrue(Files.exists(path), () -> path + " is absent: set estoc.shared to the folder that holds it");
        List<JsonObject> queries = Files.readAllLines(path).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .filter(query -> query.has("b"))
                .toList();
        assertThat(queries).hasSizeGreaterThan(500).allSatisfy(PairCasesTest::compare);
    }

    private static void compare(JsonObject query) {
        Couple c = new Couple(
                Reference.shape(query.getAsJsonObject("a")),
                pose(query, "pose_a"),
                Reference.shape(query.getAsJsonObject("b")),
                pose(query, "pose_b"),
                1e-5);
        JsonObject answer = query.get("answer").isJsonNull() ? new JsonObject() : query.getAsJsonObject("answer");
        Optional<Vec3> normal;
        if (query.has("velocity_a")) {
            Optional<ShapeHit> hit = Pairs.cast(
                    c.a(), c.poseA(), Reference.vector(query.get("velocity_a")), c.b(), c.poseB(), Vec3.ZERO);
            c.requireClose(
                    hit.map(ShapeHit::t).orElse(-1.0),
                    answer.has("t") ? answer.get("t").getAsDouble() : -1,
                    "t",
                    hit);
            normal = hit.map(ShapeHit::normal);
        } else {
            c.requireClose(c.contact().distance(), answer.get("distance").getAsDouble(), "the distance", answer);
            normal = Optional.of(c.contact().normal());
        }
        normal.ifPresent(found -> c.require(
                found.distance(Reference.vector(answer.get("normal"))) < 1e-2, "the normal is " + found, answer));
    }

    private static Pose pose(JsonObject query, String name) {
        JsonObject pose = query.getAsJsonObject(name);
        Vec3 axis = Reference.vector(pose.get("rotation"));
        return new Pose(
                Reference.vector(pose.get("position")),
                new Quat(
                        axis.x(),
                        axis.y(),
                        axis.z(),
                        pose.getAsJsonArray("rotation").get(3).getAsDouble()));
    }
}
