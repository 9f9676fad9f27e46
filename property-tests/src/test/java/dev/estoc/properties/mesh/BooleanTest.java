package dev.estoc.properties.mesh;

import static dev.estoc.mesh.BooleanOperation.DIFFERENCE;
import static dev.estoc.mesh.BooleanOperation.INTERSECTION;
import static dev.estoc.mesh.BooleanOperation.UNION;
import static dev.estoc.properties.mesh.Solids.assertTwoFacesAtEachEdge;
import static dev.estoc.properties.mesh.Solids.box;
import static dev.estoc.properties.mesh.Solids.signedVolume;
import static dev.estoc.properties.mesh.Solids.winding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.BooleanResult;
import dev.estoc.mesh.Booleans;
import dev.estoc.mesh.NotClosedException;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Booleans of meshes that share planes, edges and corners, or all but do. */
class BooleanTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final Vec3 ONES = new Vec3(1, 1, 1);
    private static final TriMesh CUBE = Shapes.cube().welded();

    private final Dice dice = new Dice(Long.getLong("estoc.seed", 0));

    @Test
    void volumesOfUnionAndIntersectionAddUpToThoseOfTheOperands() {
        for (int attempt = 0; attempt < 150 * TRIES; attempt++) {
            TriMesh first = Solids.plain(dice).welded();
            TriMesh second = dice.oneIn(4) ? first : Solids.plain(dice).welded();
            Pose pose = Solids.pose(dice);
            Pose otherPose = dice.oneIn(4) ? pose : Solids.pose(dice);
            double[] volumes = Arrays.stream(BooleanOperation.values())
                    .map(operation -> Booleans.combine(operation, first, pose, second, otherPose)
                            .shape())
                    .peek(Solids::assertTwoFacesAtEachEdge)
                    .mapToDouble(Solids::signedVolume)
                    .toArray();
            assertThat(volumes[0] + volumes[1]).isCloseTo(first.volume() + second.volume(), within(1e-12));
            assertThat(volumes[2] + volumes[1]).isCloseTo(first.volume(), within(1e-12));
        }
    }

    @Test
    void aPointIsWoundOnceExactlyWhereTheRuleHoldsEvenIfOperandsCrossThemselves() {
        for (int attempt = 0; attempt < 100 * TRIES; attempt++) {
            Model first = Solids.tangled(dice);
            Model second =
                    (dice.oneIn(2) ? Solids.tangled(dice) : Solids.plain(dice)).map(Solids.pose(dice)::transformPoint);
            BooleanOperation operation = dice.pick(List.of(BooleanOperation.values()));
            TriMesh result = Booleans.combine(operation, first.welded(), Pose.IDENTITY, second.welded(), Pose.IDENTITY)
                    .shape();
            assertTwoFacesAtEachEdge(result);
            assertFollowsRule(
                    operation,
                    first.oracle(),
                    second.oracle(),
                    result,
                    Dice.many(20, () -> dice.vector().scale(1.5)));
        }
    }

    static void assertFollowsRule(
            BooleanOperation operation, MeshOracle first, MeshOracle second, TriMesh result, List<Vec3> points) {
        MeshOracle oracle = Solids.oracle(result);
        for (Vec3 point : points) {
            boolean inFirst = winding(first, point) != 0;
            boolean inSecond = winding(second, point) != 0;
            boolean inside =
                    operation == UNION ? inFirst || inSecond : inFirst && inSecond == (operation == INTERSECTION);
            assertThat(winding(oracle, point)).as("%s at %s", operation, point).isEqualTo(inside ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-9, 1e-3})
    void aChainOfFiftyBooleansStaysClosedAndKeepsItsPoints(double angle) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            TriMesh result = box(ONES.negate(), ONES.scale(3)).welded();
            List<Vec3> points = Dice.many(100, () -> dice.vector().scale(2).add(ONES));
            List<Boolean> inside =
                    new ArrayList<>(points.stream().map(result::contains).toList());
            for (int step = 0; step < 50; step++) {
                BooleanOperation operation = step % 17 == 16 ? INTERSECTION : dice.oneIn(2) ? UNION : DIFFERENCE;
                Vec3 size = operation == INTERSECTION
                        ? ONES.scale(3)
                        : dice.lattice(1).abs().add(ONES);
                Model tool = box(dice.lattice(1), size).map(Quat.fromAxisAngle(dice.vector(), angle)::rotate);
                result = Booleans.combine(operation, result, Pose.IDENTITY, tool.welded(), Pose.IDENTITY)
                        .shape();
                assertThat(result.isClosed()).isTrue();
                MeshOracle oracle = tool.oracle();
                for (int at = 0; at < points.size(); at++) {
                    inside.set(at, operation.holds(inside.get(at), winding(oracle, points.get(at)) != 0));
                }
            }
            assertTwoFacesAtEachEdge(result);
            assertThat(points.stream().map(result::contains).toList()).isEqualTo(inside);
        }
    }

    @Test
    void copiesTurnedAboutOneAxisAddFacesAtASteadyRate() {
        TriMesh cube = box(ONES.negate(), ONES.scale(2)).welded();
        TriMesh result = cube;
        for (int step = 1; step <= 15; step++) {
            Pose pose = new Pose(Vec3.ZERO, Quat.fromAxisAngle(new Vec3(1, 2, 3), 1e-3 * step));
            result = Booleans.combine(UNION, result, Pose.IDENTITY, cube, pose).shape();
        }
        assertThat(result.faceCount()).isLessThan(15 * 100);
    }

    @Test
    void whatIsLeftOfACopyThatDiffersByRoundingIsNothing() {
        Model cube = Shapes.cube().map(dice.rotation()::rotate);
        Model nudged = cube.map(corner -> corner.add(new Vec3(corner.z(), -corner.x(), corner.y()).scale(1e-15)));
        assertThat(Booleans.difference(cube.welded(), nudged.welded()).faceCount())
                .isZero();
    }

    @Test
    void flushFansLeaveNoNetOfFaces() {
        TriMesh cylinder = new Cylinder(1, 1).toTriMesh(64);
        Pose aside = new Pose(new Vec3(0.3, 0, 0.1), Quat.IDENTITY);
        assertThat(Booleans.combine(UNION, cylinder, Pose.IDENTITY, cylinder, aside)
                        .shape()
                        .faceCount())
                .isLessThan(2 * cylinder.faceCount());
    }

    @Test
    void eachFaceLiesOnTheFaceThatItNames() {
        for (int attempt = 0; attempt < 20 * TRIES; attempt++) {
            List<Model> operands =
                    List.of(Solids.plain(dice), Solids.plain(dice).map(Solids.pose(dice)::transformPoint));
            BooleanResult<TriMesh> result = Booleans.combine(
                    DIFFERENCE,
                    operands.get(0).welded(),
                    Pose.IDENTITY,
                    operands.get(1).welded(),
                    Pose.IDENTITY);
            List<Triangle> faces = Model.of(result.shape()).triangles();
            assertThat(result.parts()).hasSameSizeAs(faces).hasSameSizeAs(result.operands());
            List<MeshOracle> oracles = operands.stream().map(Model::oracle).toList();
            for (int face = 0; face < faces.size(); face += 3) {
                Vec3 middle = faces.get(face).blend(ONES.scale(1.0 / 3));
                Vec3 weights = oracles.get(result.operands()[face])
                        .closest(result.parts()[face], middle)
                        .weights();
                Triangle named =
                        operands.get(result.operands()[face]).triangles().get(result.parts()[face]);
                assertThat(named.blend(weights).distance(middle)).isLessThan(1e-12);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 200})
    void aMeshWithItselfIsItselfOrNothing(double x) {
        TriMesh ball = Shapes.ball(dice, 200, 0.3)
                .map(corner -> corner.add(new Vec3(x, 0, 0)))
                .welded();
        assertThat(Model.of(Booleans.union(ball, ball))).isEqualTo(Model.of(ball));
        assertThat(Model.of(Booleans.intersection(ball, ball.flipped()))).isEqualTo(Model.of(ball));
        assertThat(Booleans.difference(ball, ball).faceCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void boxesThatShareAFaceAnEdgeOrACornerHaveNothingInCommon(int axes) {
        TriMesh other =
                box(new Vec3(1, axes > 1 ? 1 : 0, axes > 2 ? 1 : 0), ONES).welded();
        TriMesh union = Booleans.union(CUBE, other);
        assertTwoFacesAtEachEdge(union);
        assertThat(signedVolume(union)).isEqualTo(2);
        assertThat(union.area()).isEqualTo(axes == 1 ? 10 : 12);
        assertThat(union.components()).hasSize(axes == 1 ? 1 : 2);
        assertThat(Booleans.intersection(CUBE, other).faceCount()).isZero();
        assertThat(Model.of(Booleans.difference(CUBE, other))).isEqualTo(Model.of(CUBE));
    }

    @Test
    void anEmptyMeshIsAnOperandLikeAnyOther() {
        TriMesh empty = Booleans.difference(CUBE, CUBE);
        assertThat(Booleans.union(empty, CUBE).volume()).isEqualTo(1);
        assertThat(Booleans.intersection(CUBE, empty).vertexCount()).isZero();
        assertThat(Booleans.union(empty, empty).vertexCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {-320, -20, 20, 320})
    void scalingByAPowerOfTwoScalesTheResultExactly(int exponent) {
        double scale = Math.scalb(1.0, exponent);
        Model first = Solids.tangled(dice);
        Model second = Shapes.ball(dice, 50, 0.5);
        TriMesh scaled = Booleans.union(
                first.map(corner -> corner.scale(scale)).welded(),
                second.map(corner -> corner.scale(scale)).welded());
        assertThat(Model.of(scaled).map(corner -> corner.scale(1 / scale)))
                .isEqualTo(Model.of(Booleans.union(first.welded(), second.welded())));
    }

    @Test
    void aSmallSolidKeepsItsDetailBesideAVastOne() {
        TriMesh ball = Shapes.ball(dice, 2000, 0.1).welded();
        TriMesh ground = box(new Vec3(-1e12, -2e12, -1e12), ONES.scale(2e12)).welded();
        TriMesh top = Booleans.difference(ball, ground);
        assertThat(top.bounds().min().y()).isZero();
        assertThat(top.volume() + Booleans.intersection(ball, ground).volume()).isCloseTo(ball.volume(), within(1e-13));
    }

    @Test
    void anOpenOperandIsRefusedWithAnEdgeOfItsHole() {
        int[] faces = CUBE.faces();
        TriMesh open = TriMesh.of(CUBE.vertices(), Arrays.copyOfRange(faces, 3, faces.length));
        assertThatThrownBy(() -> Booleans.union(CUBE, open))
                .isInstanceOfSatisfying(NotClosedException.class, refusal -> {
                    assertThat(List.of(refusal.to(), refusal.from()))
                            .isIn(
                                    List.of(faces[0], faces[1]),
                                    List.of(faces[1], faces[2]),
                                    List.of(faces[2], faces[0]));
                    assertThat(refusal)
                            .hasMessageContainingAll(
                                    "second mesh", "vertex " + refusal.from() + " to vertex " + refusal.to());
                });
    }

    @Test
    void aPoseOutOfRangeIsRefused() {
        Pose far = new Pose(new Vec3(1e200, 0, 0), Quat.IDENTITY);
        assertThatThrownBy(() -> Booleans.combine(UNION, CUBE, far, CUBE, Pose.IDENTITY))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("firstPose moves vertex 0");
    }

    @Test
    void progressRisesToOneAndCanCancel() {
        List<Double> reports = new ArrayList<>();
        Booleans.combine(UNION, CUBE, Pose.IDENTITY, CUBE, Solids.pose(dice), reports::add);
        assertThat(reports).isSorted().startsWith(0.0).endsWith(1.0);
        assertThatThrownBy(() -> Booleans.combine(UNION, CUBE, Pose.IDENTITY, CUBE, Pose.IDENTITY, _ -> false))
                .isInstanceOf(CancellationException.class);
    }
}
