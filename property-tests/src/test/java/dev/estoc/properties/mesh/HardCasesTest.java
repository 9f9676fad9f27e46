package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.query.RayHit;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Inputs that break other engines, with answers worked out by hand. */
class HardCasesTest {
    private static final Vec3 MIDDLE = new Vec3(0.5, 0.5, 0.5);

    @Test
    void rayThroughSharedEdgeOrCornerHitsOnce() {
        TriMesh square =
                TriMesh.of(new double[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});
        Ray ray = new Ray(Vec3.Z, new Vec3(0, 0, -1));
        RayHit hit = new RayHit(1, 0, Vec3.ZERO, Vec3.Z, new Feature(Feature.Kind.EDGE, 2), new Vec3(0.5, 0, 0.5));
        assertThat(square.castRay(ray)).contains(hit);
        assertThat(square.intersectsRay(ray)).isTrue();
        assertThat(square.castRayAll(ray)).containsExactly(hit);
        assertThat(square.castRayAll(ray.translateBy(new Vec3(1, 1, 0))))
                .containsExactly(
                        new RayHit(1, 0, new Vec3(1, 1, 0), Vec3.Z, new Feature(Feature.Kind.VERTEX, 2), Vec3.Z));
    }

    @Test
    void raysHitFromTheFarthestOrigins() {
        TriMesh pair = TriMesh.of(
                new double[] {0, -1, 0, 2, -1, 0, 0, 1, 0, 5, 5, 4, 6, 5, 4, 5, 6, 4}, new int[] {0, 1, 2, 3, 4, 5});
        for (int exponent = 10; exponent < 330; exponent += 5) {
            double far = Math.scalb(1.0, exponent);
            for (Vec3 direction : List.of(Vec3.Z, new Vec3(0, 1, 1), new Vec3(0, -1, 3))) {
                Ray ray = new Ray(new Vec3(0.25, 0, 0).sub(direction.scale(far)), direction);
                assertThat(pair.castRay(ray, far, DEFAULT).map(RayHit::t))
                        .as("%s", ray)
                        .contains(far);
            }
        }
    }

    @Test
    void verticalRaysOnAHeightFieldsBordersAllHitOnce() {
        TriMesh field =
                Shapes.heightField(new Dice(2), 100).map(at -> at.scale(0.1)).welded();
        for (int x = 0; x <= 16; x++) {
            for (int z = 0; z <= 16; z++) {
                Ray ray = new Ray(new Vec3(x / 2.0, 9, z / 2.0).scale(0.1), new Vec3(0, -1, 0));
                assertThat(field.castRayAll(ray)).as("%s", ray).hasSize(1);
                assertThat(field.castRay(ray)).as("%s", ray).isPresent();
            }
        }
    }

    @Test
    void zeroDirectionComponentsMissOrHitWithoutNaN() {
        TriMesh box =
                Shapes.cube().map(at -> at.scale(2).add(new Vec3(21, 14, -1))).welded();
        for (Vec3 up : List.of(Vec3.Y, new Vec3(-0.0, 1, -0.0))) {
            assertThat(box.castRay(new Ray(new Vec3(6, 0, 0), up))).isEmpty();
            assertThat(box.castRayAll(new Ray(new Vec3(21, 0, 0), up)))
                    .extracting(RayHit::t)
                    .containsExactly(14.0, 16.0);
        }
    }

    @Test
    void rayFromInsideHitsASolidAtOnceAndAHollowMeshAtItsWall() {
        TriMesh box =
                Shapes.cube().map(at -> at.sub(MIDDLE).mul(new Vec3(6, 4, 6))).welded();
        Ray up = new Ray(Vec3.ZERO, Vec3.Y);
        assertThat(box.castRay(up, POSITIVE_INFINITY, DEFAULT.withSolid(true)).map(RayHit::t))
                .contains(0.0);
        assertThat(box.castRay(up).map(RayHit::t)).contains(2.0);
        assertThat(box.castRay(up).map(RayHit::normal)).contains(new Vec3(0, -1, 0));
        assertThat(box.castRay(new Ray(Vec3.ZERO, new Vec3(2, 0, 0))).map(RayHit::t))
                .contains(1.5);
    }

    @Test
    void faceSeenEdgeOnIsNotHit() {
        TriMesh face = one(new Vec3(2, 1, 0), new Vec3(2, 0, 0), new Vec3(2, 0, 1));
        assertThat(face.castRay(new Ray(new Vec3(3, 0, 0), Vec3.Y))).isEmpty();
        assertThat(face.castRay(new Ray(new Vec3(2, -1, 0.25), Vec3.Y))).isEmpty();
    }

    @Test
    void pointOnAnEdgeProjectsToItselfInEveryCornerOrder() {
        List<Vec3> corners = List.of(new Vec3(2, 1, 0), new Vec3(0, 1, 0), new Vec3(1, 0, 0));
        Vec3 point = new Vec3(1.4, 1, 0);
        for (int first = 0; first < 3; first++) {
            for (int step = 1; step < 3; step++) {
                TriMesh face =
                        one(corners.get(first), corners.get((first + step) % 3), corners.get((first + 2 * step) % 3));
                Projection found = face.projectPoint(point);
                assertThat(found.point()).isEqualTo(point);
                assertThat(found.distance()).isZero();
                assertThat(found.feature().kind()).isEqualTo(Feature.Kind.EDGE);
            }
        }
    }

    @Test
    void zeroAreaFaceHasADistance() {
        Vec3 twice = new Vec3(-0.57, -8.1, 16.607);
        TriMesh face = one(new Vec3(2.277, -7.9, 16.318), twice, twice);
        assertThat(face.projectPoint(new Vec3(1.1, -7.9, 16.588)).distance()).isCloseTo(0.17148, within(5e-6));
    }

    @Test
    void insideOutCubeContainsTheSameAndCanBeRepaired() {
        TriMesh inverted = Shapes.cube().flipped().welded();
        assertThat(inverted.signedDistance(MIDDLE)).isEqualTo(-0.5);
        assertThat(inverted.contains(new Vec3(0.5, 0.5, 1.5))).isFalse();
        assertThat(inverted.volume()).isEqualTo(1);
        assertThat(inverted.isInsideOut()).isTrue();
        assertThat(inverted.flipped().isInsideOut()).isFalse();
        assertThat(inverted.cleaned(Cleanup.ALL).isInsideOut()).isFalse();
    }

    @Test
    void scaledOrDistantMeshHasTheSameHits() {
        Dice dice = new Dice(3);
        Model model = Shapes.ball(dice, 300, 0.5);
        TriMesh mesh = model.welded();
        for (double scale : new double[] {1e-6, 1e6, 1}) {
            Vec3 offset = scale == 1 ? new Vec3(1e7, -1e7, 1e7) : Vec3.ZERO;
            UnaryOperator<Vec3> move = at -> at.scale(scale).add(offset);
            TriMesh moved = model.map(move).welded();
            for (Ray ray : Dice.many(
                    200, () -> new Ray(dice.vector().scale(0.5), dice.vector().normalize()))) {
                RayHit wanted = mesh.castRay(ray).orElseThrow();
                RayHit found = moved.castRay(new Ray(move.apply(ray.origin()), ray.direction()))
                        .orElseThrow();
                assertThat(found.part()).isEqualTo(wanted.part());
                assertThat(found.t() / scale).isCloseTo(wanted.t(), within(scale == 1 ? 1e-6 : 1e-12));
            }
        }
    }

    @Test
    void distantMeshesKeepTheirVolume() {
        Vec3 far = new Vec3(9e6, 5e6, 300);
        assertThat(Shapes.cube().map(far::add).welded().volume()).isCloseTo(1, within(1e-9));
        List<Vec3> corners = List.of(far, far.add(Vec3.X), far.add(new Vec3(1, 2, 0)), far.add(new Vec3(4, 5, 3)));
        TriMesh tetrahedron = TriMesh.of(Model.flat(corners), new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
        assertThat(tetrahedron.volume()).isCloseTo(1, within(1e-9));
    }

    @Test
    void distantRayCountsBothOfTheEdgesThatItCrosses() {
        Ray ray = new Ray(new Vec3(0.5, 0.5, -1e12), Vec3.Z);
        assertThat(Shapes.cube().welded().castRayAll(ray)).extracting(RayHit::t).containsExactly(1e12, 1e12 + 1);
    }

    @Test
    void rayThroughAnEdgeThatOverlapsAnotherHitsOnce() {
        Model halves = new Model(List.of(
                new Triangle(Vec3.ZERO, new Vec3(7, 7, 7), Vec3.X),
                new Triangle(new Vec3(3, 3, 3), new Vec3(0.1, 0.1, 0.1), Vec3.Y)));
        Vec3 origin = new Vec3(0.75, -1.375, 9.125);
        assertThat(halves.welded().castRayAll(new Ray(origin, new Vec3(1, 1, 1).sub(origin))))
                .hasSize(1);
    }

    /** Three layers make the winding number beside the rim anything from 0 to 1.5, depending on the direction. */
    @Test
    void pointsARoundingAwayFromARimFollowTheWindingNumber() {
        Dice dice = new Dice(4);
        Triangle face = new Triangle(dice.vector(), dice.vector(), dice.vector());
        Verdicts verdicts = new Verdicts(new Model(Collections.nCopies(3, face)).welded());
        Dice.many(500, () -> face.a().lerp(face.b(), dice.share())).forEach(verdicts::containment);
    }

    /** Many faces of a ball are nearly as close as the closest, and from afar floats cannot tell them apart. */
    @Test
    void pointsFromAfarFindTheClosestFace() {
        Dice dice = new Dice(5);
        Verdicts verdicts = new Verdicts(Shapes.ball(dice, 3000, 0.01).welded());
        for (int exponent = 7; exponent <= 40; exponent++) {
            for (int i = 0; i < 3; i++) {
                verdicts.closestPoint(dice.vector().scale(Math.scalb(1.0, exponent)));
            }
        }
    }

    @Test
    void emptyMeshHasNothingToFind() {
        TriMesh empty = TriMesh.of(new double[] {1, 2, 3}, new int[0]);
        assertThat(empty.bounds().isEmpty()).isTrue();
        assertThat(empty.castRay(new Ray(Vec3.ZERO, Vec3.X))).isEmpty();
        assertThat(empty.contains(Vec3.ZERO)).isFalse();
        assertThat(empty.signedDistance(Vec3.ZERO)).isEqualTo(POSITIVE_INFINITY);
        assertThat(empty.projectPoint(Vec3.ZERO, POSITIVE_INFINITY, DEFAULT)).isEqualTo(Optional.empty());
        assertThat(empty.overlapBox(new Aabb(Vec3.ZERO, new Vec3(9, 9, 9)))).isEmpty();
        assertThat(empty.area() + empty.volume()).isZero();
        assertThat(empty.components()).isEmpty();
        assertThat(empty.cleaned(Cleanup.ALL).flipped().vertexCount()).isZero();
    }

    private static TriMesh one(Vec3 a, Vec3 b, Vec3 c) {
        return new Model(List.of(new Triangle(a, b, c))).unwelded();
    }
}
