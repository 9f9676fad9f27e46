package dev.estoc.properties.convex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.properties.oracle.Reference;
import dev.estoc.properties.oracle.SupportOracle;
import dev.estoc.query.Feature;
import dev.estoc.query.Feature.Kind;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConvexCasesTest {
    private static final QueryOptions HOLLOW = QueryOptions.DEFAULT.withSolid(false);
    private static final Tetrahedron CORNER = new Tetrahedron(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    private static RayHit hollow(Shape shape, Vec3 origin, Vec3 direction) {
        return shape.castRay(new Ray(origin, direction), POSITIVE_INFINITY, HOLLOW)
                .orElseThrow();
    }

    @Test
    void raysFromInsideFindTheSurfaceOnlyIfHollow() {
        Cylinder cylinder = new Cylinder(2, 3);
        RayHit solid = cylinder.castRay(new Ray(Vec3.ZERO, Vec3.Y)).orElseThrow();
        assertThat(List.of(solid.t(), solid.feature())).containsExactly(0.0, Feature.INTERIOR);
        RayHit up = hollow(cylinder, Vec3.ZERO, Vec3.Y);
        assertThat(List.of(up.t(), up.normal(), up.feature()))
                .containsExactly(2.0, new Vec3(0, -1, 0), new Feature(Kind.FACE, 2));
        assertThat(hollow(new Cone(2, 3), Vec3.ZERO, Vec3.Y).t()).isEqualTo(2);
        for (ConvexShape shape : List.of(
                cylinder,
                new Ball(3),
                new Cuboid(3, 1, 1),
                new Capsule(1, 3),
                new Cone(2, 6),
                new Cuboid(2, 1, 1).rounded(1))) {
            assertThat(hollow(shape, Vec3.ZERO, new Vec3(2, 0, 0)).t())
                    .as("%s", shape)
                    .isCloseTo(1.5, within(1e-15));
        }
    }

    @Test
    void touchingRaysHit() {
        assertThat(hollow(new Cuboid(1, 1, 1), new Vec3(1, -15, 0), Vec3.Y).t()).isEqualTo(14);
        assertThat(new Cuboid(1, 1, 1).intersectsRay(new Ray(new Vec3(-16, -15, 0), Vec3.Y)))
                .isFalse();
        assertThat(new Ball(1).castRayAll(new Ray(new Vec3(1, -3, 0), Vec3.Y)))
                .extracting(RayHit::t)
                .containsExactly(3.0);
        assertThat(new Ball(1).castRayAll(new Ray(new Vec3(0, -3, 0), Vec3.Y)))
                .extracting(RayHit::t)
                .containsExactly(2.0, 4.0);
        assertThat(hollow(new Cone(1, 1), new Vec3(-3, 1, 0), Vec3.X).feature()).isEqualTo(new Feature(Kind.VERTEX, 0));
        assertThat(hollow(new Cone(1, 1), new Vec3(-1, 3, 0), new Vec3(1, -2, 0))
                        .t())
                .isEqualTo(1);
        assertThat(hollow(new Cylinder(1, 1), new Vec3(1, 4, 0), new Vec3(0, -1, 0))
                        .t())
                .isEqualTo(3);
        Segment segment = new Segment(new Vec3(2, 1, 0), new Vec3(2, 0, 0));
        assertThat(segment.intersectsRay(new Ray(new Vec3(3, 0, 0), Vec3.Y))).isFalse();
        assertThat(hollow(segment, new Vec3(2, -5, 0), Vec3.Y).t()).isEqualTo(5);
        assertThat(segment.castRayAll(new Ray(new Vec3(0, 0.5, 0), Vec3.X)))
                .extracting(RayHit::t)
                .containsExactly(2.0);
    }

    @Test
    void triangleWithNoAreaHasAClosestPoint() {
        Vec3 b = new Vec3(-0.57, -8.1, 16.607);
        assertThat(new Triangle(new Vec3(2.277, -7.9, 16.318), b, b)
                        .projectPoint(new Vec3(1.1, -7.9, 16.588))
                        .distance())
                .isCloseTo(0.17148, within(1e-5));
    }

    @Test
    void pointWithinRoundingOfARimLeavesARoundedShapeOutward() {
        for (ConvexShape core : List.of(new Cylinder(1, 0.5), new Cone(1, 0.5))) {
            Rounded shape = core.rounded(0.25);
            for (double y : new double[] {Math.nextDown(1.0), 1, -1, Math.nextUp(-1.0)}) {
                Vec3 point = new Vec3(y > 0 && core instanceof Cone ? 0 : 0.5, y, 0);
                Vec3 found = shape.projectPoint(point, POSITIVE_INFINITY, HOLLOW)
                        .orElseThrow()
                        .point();
                assertThat(core.signedDistance(found))
                        .as("%s from %s", core, point)
                        .isCloseTo(0.25, within(1e-15));
            }
        }
    }

    @Test
    void featuresAreNumberedAsDocumented() {
        Cuboid box = new Cuboid(1, 2, 3);
        assertThat(box.projectPoint(new Vec3(0, 9, 0)).feature()).isEqualTo(new Feature(Kind.FACE, 3));
        assertThat(box.projectPoint(new Vec3(9, -9, 9)).feature()).isEqualTo(new Feature(Kind.VERTEX, 5));
        for (int code = 0; code < 48; code++) {
            Feature feature = Feature.ofCode(code);
            if (feature.index() < List.of(8, 12, 6, 0).get(code % 4)) {
                assertThat(box.projectPoint(box.featureNormal(0, feature)
                                        .orElseThrow()
                                        .scale(99))
                                .feature())
                        .isEqualTo(feature);
            }
            if (feature.index() < List.of(4, 6, 4, 0).get(code % 4)) {
                int[] corners = code % 4 == 0
                        ? new int[] {code / 4}
                        : code % 4 == 1 ? Tetrahedron.edgeVertices(code / 4) : Tetrahedron.faceVertices(code / 4);
                Vec3 middle = Arrays.stream(corners)
                        .mapToObj(List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)::get)
                        .reduce(Vec3.ZERO, Vec3::add)
                        .scale(1.0 / corners.length);
                assertThat(CORNER.projectPoint(middle.add(
                                        CORNER.featureNormal(0, feature).orElseThrow()))
                                .feature())
                        .isEqualTo(feature);
            }
        }
        assertThat(box.projectPoint(new Vec3(-9, 0, 9)).feature()).isEqualTo(new Feature(Kind.EDGE, 5));
        assertThat(CORNER.projectPoint(CORNER.center()).feature()).isEqualTo(Feature.INTERIOR);
        assertThat(new Ball(1).featureNormal(0, new Feature(Kind.FACE, 0))).isEmpty();
        assertThatThrownBy(() -> box.featureNormal(0, new Feature(Kind.FACE, 6)))
                .hasMessageContaining("has 6");
    }

    @Test
    void tetrahedraHaveVolumesAndWeights() {
        assertThat(CORNER.signedVolume()).isEqualTo(1.0 / 6);
        assertThat(new Tetrahedron(Vec3.ZERO, Vec3.Y, Vec3.X, Vec3.Z).signedVolume())
                .isEqualTo(-1.0 / 6);
        assertThat(CORNER.barycentrics(new Vec3(2, 0, 1))).contains(new Vec4(-2, 2, 0, 1));
        assertThat(new Tetrahedron(Vec3.ZERO, Vec3.X, Vec3.Y, new Vec3(1, 1, 0)).barycentrics(Vec3.ZERO))
                .isEmpty();
        assertThat(List.of(CORNER.face(2), CORNER.edge(4)))
                .containsExactly(new Triangle(Vec3.ZERO, Vec3.Y, Vec3.Z), new Segment(Vec3.X, Vec3.Z));
    }

    @Test
    void massFarAwayKeepsItsDigits() {
        Vec3 far = new Vec3(9e6, 5e6, 300);
        double[] cube = new Cuboid(0.5, 0.5, 0.5).toTriMesh().vertices();
        Arrays.setAll(cube, at -> cube[at] + far.get(at % 3));
        TriMesh mesh = ConvexHull.of(cube).toTriMesh();
        for (Shape shape : List.of(ConvexHull.of(cube), mesh, mesh.flipped())) {
            assertThat(shape.massProperties(1).mass()).isCloseTo(1, within(1e-9));
            assertThat(shape.massProperties(1).inertia().m11()).isCloseTo(1.0 / 6, within(1e-9));
        }
        // For legs a, b and c along the axes, the entry for x and y is the mass times ab / 80.
        Mat3 inertia = new Tetrahedron(far, far.add(Vec3.X), far.add(Vec3.Y.scale(-2)), far.add(Vec3.Z.scale(3)))
                .massProperties(1)
                .inertia();
        assertThat(new double[] {inertia.m01(), inertia.m02(), inertia.m12()})
                .containsExactly(new double[] {-2.0 / 80, 3.0 / 80, -6.0 / 80}, within(1e-12));
    }

    @Test
    void halfSpaceIsUnboundedAndImmovable() {
        HalfSpace ground = new HalfSpace(new Vec3(0, 2, 0));
        assertThat(ground.signedDistance(new Vec3(1e9, -3, 0))).isEqualTo(-3);
        assertThat(hollow(ground, new Vec3(0, -3, 0), new Vec3(1, 2, 0)).t()).isEqualTo(1.5);
        assertThat(ground.intersectsRay(new Ray(Vec3.Y, Vec3.X))).isFalse();
        assertThat(ground.bounds().max()).isEqualTo(new Vec3(POSITIVE_INFINITY, 0, POSITIVE_INFINITY));
        assertThat(ground.sweptBounds(Pose.IDENTITY, new Pose(Vec3.X, Quat.fromAxisAngle(Vec3.X, 1)))
                        .contains(new Vec3(0, 1e99, 0)))
                .isTrue();
        assertThat(ground.massProperties(1).inverseMass()).isZero();
        assertThat(ground.toTriMesh().faceCount()).isZero();
        assertThat(new HalfSpace(new Vec3(1, 1, 0)).scaled(new Vec3(2, 1, 1)).signedDistance(new Vec3(2, -1, 0)))
                .isZero();
    }

    @Test
    void badSizesAreRefusedByName() {
        for (double bad : new double[] {0, -1, Double.NaN, POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> new Ball(bad)).hasMessageContaining("radius");
            assertThatThrownBy(() -> new Cuboid(1, bad, 1)).hasMessageContaining("halfExtents");
            assertThatThrownBy(() -> new Capsule(bad, 1)).hasMessageContaining("halfHeight");
            assertThatThrownBy(() -> new Cylinder(1, bad)).hasMessageContaining("radius");
            assertThatThrownBy(() -> new Cone(bad, 1)).hasMessageContaining("halfHeight");
            assertThatThrownBy(() -> CORNER.rounded(bad)).hasMessageContaining("radius");
        }
        assertThatThrownBy(() -> new Segment(Vec3.X, Vec3.X.scale(Double.NaN))).hasMessageStartingWith("b is");
        assertThatThrownBy(() -> new HalfSpace(Vec3.ZERO)).hasMessageContaining("normal");
        assertThatThrownBy(() -> CORNER.scaled(Vec3.X)).hasMessageContaining("factors");
        assertThatThrownBy(() -> CORNER.toTriMesh(2)).hasMessageContaining("subdivisions");
        assertThatThrownBy(() -> CORNER.massProperties(-1)).hasMessageContaining("density");
        assertThatThrownBy(() -> MassProperties.of(1, Vec3.ZERO, Mat3.fromDiagonal(new Vec3(1, -1, 1))))
                .hasMessageContaining("eigenvalue");
    }

    @Test
    void raysPointsAndMassesMatchParry() throws IOException {
        Path path = Path.of(System.getProperty("estoc.shared", ""), "reference", "parry3d.jsonl");
        assumeTrue(Files.exists(path), () -> path + " is absent: set estoc.shared to the folder that holds it");
        int compared = 0;
        for (String line : Files.readAllLines(path)) {
            JsonObject query = JsonParser.parseString(line).getAsJsonObject();
            if (!query.has("b")) {
                compare(query, line);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    private static void compare(JsonObject query, String line) {
        ConvexShape shape = Reference.shape(query.getAsJsonObject("a"));
        JsonObject answer = query.get("answer").isJsonNull() ? new JsonObject() : query.getAsJsonObject("answer");
        if (query.has("origin")) {
            Optional<RayHit> hit = shape.castRay(
                    new Ray(Reference.vector(query.get("origin")), Reference.vector(query.get("direction"))),
                    POSITIVE_INFINITY,
                    QueryOptions.DEFAULT.withSolid(query.get("solid").getAsBoolean()));
            if (!answer.has("t")
                    && shape instanceof ConvexHull hull
                    && SupportOracle.isInside(hull, Reference.vector(query.get("origin")))) {
                // parry is in error: every ray from inside meets the surface.
                assertThat(hit).as(line).isPresent();
                return;
            }
            assertThat(hit.map(RayHit::t).orElse(-1.0))
                    .as(line)
                    .isCloseTo(answer.has("t") ? answer.get("t").getAsDouble() : -1, within(1e-5));
            if (answer.has("normal")) {
                assertThat(hit.orElseThrow().normal().distance(Reference.vector(answer.get("normal"))))
                        .as(line)
                        .isLessThan(1e-2);
            }
        } else if (query.has("point")) {
            Vec3 point = Reference.vector(query.get("point"));
            Projection found =
                    shape.projectPoint(point, POSITIVE_INFINITY, HOLLOW).orElseThrow();
            assertThat(found.distance())
                    .as(line)
                    .isCloseTo(point.distance(Reference.vector(answer.get("point"))), within(1e-5));
            assertThat(found.point().distance(Reference.vector(answer.get("point"))))
                    .as(line)
                    .isLessThan(1e-2);
            assertThat(found.inside()).as(line).isEqualTo(answer.get("inside").getAsBoolean());
        } else {
            List<Vec3> rows = answer.getAsJsonArray("inertia").asList().stream()
                    .map(Reference::vector)
                    .toList();
            MassProperties wanted = MassProperties.of(
                    answer.get("mass").getAsDouble(),
                    Reference.vector(answer.get("center")),
                    Mat3.fromRows(rows.get(0), rows.get(1), rows.get(2)));
            assertThat(shape.massProperties(1).approxEquals(wanted, 1e-9))
                    .as(line)
                    .isTrue();
        }
    }
}
