package dev.estoc.properties.mesh;

import static dev.estoc.properties.mesh.Solids.box;
import static dev.estoc.properties.mesh.Solids.signedVolume;
import static dev.estoc.properties.mesh.Solids.winding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.Booleans;
import dev.estoc.mesh.Cuts;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.Plane;
import dev.estoc.mesh.Section;
import dev.estoc.mesh.Side;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.shape.Segment;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections and splits, by planes that often hold vertices, edges and faces. */
class CutTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final Vec3 ONES = new Vec3(1, 1, 1);
    private static final TriMesh CUBE = Shapes.cube().welded();

    /** Three by three and one high, with a square hole along y. */
    private static final TriMesh FRAME = Booleans.difference(
            box(Vec3.ZERO, new Vec3(3, 1, 3)).welded(),
            box(new Vec3(1, 0, 1), ONES).welded());

    private final Dice dice = new Dice(Long.getLong("estoc.seed", 0));

    private Plane plane() {
        Vec3 normal = dice.oneIn(3) ? dice.vector() : dice.lattice(1);
        return normal.equals(Vec3.ZERO)
                ? Plane.across(dice.below(3), dice.between(-1, 1))
                : new Plane(normal, dice.between(-2, 2) / 2.0);
    }

    static Stream<TriMesh> both(Halves<TriMesh> halves) {
        return Stream.concat(halves.below().stream(), halves.above().stream());
    }

    @Test
    void halvesAreClosedSumToTheWholeAndKeepEachPointsWindingNumber() {
        for (int attempt = 0; attempt < 300 * TRIES; attempt++) {
            Model model =
                    (dice.oneIn(2) ? Solids.plain(dice) : Solids.tangled(dice)).map(Solids.pose(dice)::transformPoint);
            TriMesh mesh = model.welded();
            Plane plane = plane();
            Halves<TriMesh> halves = Cuts.split(mesh, plane);
            both(halves).filter(half -> !half.equals(mesh)).forEach(Solids::assertTwoFacesAtEachEdge);
            assertThat(both(halves).mapToDouble(Solids::signedVolume).sum())
                    .isCloseTo(signedVolume(mesh), within(1e-12));
            MeshOracle whole = model.oracle();
            Optional<MeshOracle> below = halves.below().map(Solids::oracle);
            for (Vec3 point : Dice.many(5, dice::vector)) {
                assertThat(below.map(half -> winding(half, point)).orElse(0L))
                        .isEqualTo(plane.normal().dot(point) < plane.offset() ? winding(whole, point) : 0);
            }
        }
    }

    @Test
    void aSectionIsClosedLiesOnTheMeshAndHasTheAreaOfTheCap() {
        for (int attempt = 0; attempt < 200 * TRIES; attempt++) {
            TriMesh mesh = Solids.plain(dice).welded();
            Plane plane = plane();
            Section section = Cuts.section(mesh, plane);
            Halves<TriMesh> halves = Cuts.split(mesh, plane);
            if (section.side() != Side.BOTH) {
                assertThat(section.side() == Side.NEGATIVE ? halves.below() : halves.above())
                        .containsSame(mesh);
                continue;
            }
            Vec3 up = plane.normal().normalize();
            double cap = halves.below().stream()
                    .flatMap(half -> Model.of(half).triangles().stream())
                    .filter(face -> face.corners().stream().allMatch(corner -> isOn(plane, corner)))
                    .mapToDouble(face ->
                            face.b().sub(face.a()).cross(face.c().sub(face.a())).dot(up) / 2)
                    .sum();
            assertThat(section.area()).isCloseTo(cap, within(1e-12));
            for (Section.Path path : section.paths()) {
                double[] points = path.points();
                assertThat(path.closed()).isTrue();
                assertThat(Model.vector(points, points.length / 3 - 1).distance(Model.vector(points, 0)))
                        .isZero();
                for (int index = 1; index < points.length / 3; index++) {
                    Vec3 middle = Model.vector(points, index - 1).lerp(Model.vector(points, index), 0.5);
                    assertThat(isOn(plane, middle) && mesh.projectPoint(middle).distance() < 1e-12)
                            .isTrue();
                }
            }
        }
    }

    private static boolean isOn(Plane plane, Vec3 point) {
        return Math.abs(plane.normal().dot(point) - plane.offset()) < 1e-13;
    }

    @Test
    void manyPlanesGiveWhatEachGivesAlone() {
        TriMesh mesh = Shapes.voxels(dice, 300).welded();
        double[] offsets = {0.5, -9, 1, 0.5, 0, 9, -1.25, 2, -2};
        Vec3 normal = new Vec3(0, -1, 1);
        assertThat(Cuts.sections(mesh, normal, offsets))
                .usingRecursiveComparison()
                .isEqualTo(Arrays.stream(offsets)
                        .mapToObj(offset -> Cuts.section(mesh, new Plane(normal, offset)))
                        .toList());
        assertThat(Cuts.sections(mesh, normal, new double[0])).isEmpty();
    }

    @Test
    void aHoleRunsClockwiseAndStaysOpenInTheCapWhicheverWayTheMeshFaces() {
        for (TriMesh frame : List.of(FRAME, FRAME.flipped())) {
            Plane plane = new Plane(new Vec3(0, -4, 0), -1);
            Section section = Cuts.section(frame, plane);
            assertThat(section.area()).isEqualTo(8);
            assertThat(section.paths()).extracting(Section.Path::area).containsExactlyInAnyOrder(9.0, -1.0);
            TriMesh top = Cuts.split(frame, plane).below().orElseThrow();
            assertThat(top.area()).isCloseTo(2 * 8 + 16 * 0.75, within(1e-13));
            assertThat(top.volume()).isCloseTo(6, within(1e-13));
        }
    }

    @Test
    void aPlaneThatOnlyTouchesWithinItsToleranceLeavesTheMeshOnOneSide() {
        assertThat(Cuts.section(CUBE, Plane.across(1, 1)).side()).isEqualTo(Side.NEGATIVE);
        assertThat(Cuts.section(CUBE, Plane.across(1, 0)).side()).isEqualTo(Side.POSITIVE);
        Plane near = new Plane(new Vec3(100, 0, 0), 0.1);
        assertThat(Cuts.section(CUBE, near.withTolerance(0.0009)).side()).isEqualTo(Side.BOTH);
        assertThat(Cuts.split(CUBE, near.withTolerance(0.0011)))
                .isEqualTo(new Halves<>(Optional.empty(), Optional.of(CUBE)));
    }

    @Test
    void halvesStayClosedUnderAnyTolerance() {
        for (int attempt = 0; attempt < 50 * TRIES; attempt++) {
            TriMesh mesh = Shapes.ball(dice, 100, 1).welded();
            Halves<TriMesh> halves = Cuts.split(mesh, plane().withTolerance(dice.magnitude(-3, 0)));
            assertThat(both(halves)).isNotEmpty().allMatch(TriMesh::isClosed);
        }
    }

    @Test
    void anOpenGridGivesOneOpenPathAndHalvesWithNoCap() {
        List<Triangle> faces = new ArrayList<>();
        for (Vec3 at : List.of(Vec3.ZERO, Vec3.X, Vec3.Z, new Vec3(1, 0, 1))) {
            faces.add(new Triangle(at, at.add(Vec3.Z), at.add(Vec3.X)));
            faces.add(new Triangle(at.add(Vec3.X), at.add(Vec3.Z), at.add(new Vec3(1, 0, 1))));
        }
        TriMesh grid = new Model(faces).welded();
        assertThat(Cuts.section(grid, Plane.across(0, 0.5)).paths())
                .singleElement()
                .satisfies(path -> {
                    assertThat(path.closed()).isFalse();
                    assertThat(path.points())
                            .containsExactly(0.5, 0, 0, 0.5, 0, 0.5, 0.5, 0, 1, 0.5, 0, 1.5, 0.5, 0, 2);
                });
        assertThat(both(Cuts.split(grid, Plane.across(0, 0.5))).map(TriMesh::area))
                .containsExactly(1.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-8, 0.01, 0.5, Math.PI / 2})
    void aBoxClippedByEachPlaneOfATurnedCopyStaysClosedAndBecomesTheirIntersection(double angle) {
        Vec3 half = new Vec3(5, 10, 15);
        Model box = box(half.negate(), half.scale(2));
        Quat turn = Quat.fromAxisAngle(dice.vector(), angle);
        TriMesh rest = box.welded();
        for (int face = 0; face < 6; face++) {
            Vec3 normal = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(face / 2).scale(face % 2 * 2 - 1);
            Plane plane = new Plane(turn.rotate(normal), half.get(face / 2));
            rest = Cuts.split(rest, plane).below().orElseThrow();
            Solids.assertTwoFacesAtEachEdge(rest);
            assertThat(Cuts.split(rest, plane).above()).isEmpty();
        }
        TriMesh common =
                Booleans.intersection(box.welded(), box.map(turn::rotate).welded());
        assertThat(rest.volume()).isCloseTo(common.volume(), within(1e-9));
    }

    @Test
    void segmentsAndBoxesSplit() {
        Plane plane = new Plane(new Vec3(-2, 0, 0), -2);
        Halves<Segment> pieces = Cuts.split(new Segment(Vec3.ZERO, new Vec3(4, 8, 0)), plane);
        assertThat(pieces.above().map(piece -> List.of(piece.a(), piece.b())))
                .contains(List.of(Vec3.ZERO, new Vec3(1, 2, 0)));
        assertThat(pieces.below().map(piece -> List.of(piece.a(), piece.b())))
                .contains(List.of(new Vec3(1, 2, 0), new Vec3(4, 8, 0)));
        assertThat(Cuts.split(new Segment(Vec3.ZERO, Vec3.X), plane).below()).isEmpty();
        Halves<Aabb> boxes = Cuts.split(new Aabb(Vec3.ZERO, ONES.scale(3)), plane);
        assertThat(boxes.above()).contains(new Aabb(Vec3.ZERO, new Vec3(1, 3, 3)));
        assertThat(boxes.below()).contains(new Aabb(Vec3.X, ONES.scale(3)));
        assertThat(Cuts.split(Aabb.EMPTY, plane).above()).isEmpty();
    }

    @Test
    void badPlanesAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Plane(Vec3.ZERO, 0))
                .withMessageStartingWith("normal");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Plane(Vec3.X, 0, -1))
                .withMessageStartingWith("tolerance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plane.across(3, 0))
                .withMessageStartingWith("axis");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cuts.sections(CUBE, Vec3.X, new double[] {0, Double.NaN}))
                .withMessageStartingWith("offsets[1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cuts.split(CUBE.bounds(), new Plane(ONES, 1)))
                .withMessageContaining("along an axis");
    }
}
