package dev.estoc.properties.pair;

import static dev.estoc.properties.pair.PairCasesTest.at;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Manifold;
import dev.estoc.pair.ManifoldPoint;
import dev.estoc.pair.Pairs;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.SupportOracle;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What a solver needs of manifolds: points that span the patch, ids that last, and no normals from seams. */
class ManifoldTest extends SeededProperties {
    private static final Cuboid CUBE = new Cuboid(0.5, 0.5, 0.5);
    private static final ConvexHull HULL = ConvexHull.of(CUBE.toTriMesh().vertices());

    /** Each reaches 0.5 down from its origin. */
    private static final List<Shape> SLIDERS = List.of(
            new Ball(0.5),
            CUBE,
            HULL,
            new Capsule(0.2, 0.3),
            new Capsule(Vec3.X.negate(), Vec3.X, 0.5),
            new Cylinder(0.5, 0.7),
            new Cone(0.5, 0.4),
            new Cuboid(0.4, 0.4, 0.4).rounded(0.1));

    /** Level at y = 0, well past where the sliders go. */
    private static final List<Shape> FLOORS = floors();

    private static List<Shape> floors() {
        HeightField field = HeightField.of(13, 13, new double[169], new Vec3(12, 1, 12));
        List<Vec3> corners = SupportOracle.points(field.toTriMesh().vertices());
        int[] faces = field.toTriMesh().faces();
        TriMesh soup = TriMesh.of(
                Zoo.flat(Arrays.stream(faces).mapToObj(corners::get).toList()),
                IntStream.range(0, faces.length).toArray());
        int[] cells = IntStream.range(0, 288)
                .flatMap(cell -> IntStream.of(cell % 12, cell / 144, cell / 12 % 12))
                .toArray();
        return List.of(field, field.toTriMesh(), soup, Voxels.of(new Vec3(-6, -2, -6), 1, cells));
    }

    @Property(tries = 40)
    void slidingOverAFlatFloorGivesOnlyItsNormal(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        for (Shape floor : FLOORS) {
            for (Shape slider : SLIDERS) {
                double gap = dice.pick(List.of(0.0, 0.01, -1e-4, -0.01, -0.1));
                Vec3 place = dice.oneIn(2)
                        ? dice.vector()
                        : dice.lattice(2).scale(0.5).add(dice.vector().scale(dice.magnitude(-12, -1)));
                Quat heading = Quat.fromAxisAngle(Vec3.Y, dice.oneIn(2) ? 0 : 7 * dice.share());
                Quat tilt = Quat.fromAxisAngle(dice.vector(), dice.oneIn(2) ? 0 : dice.magnitude(-8, -2));
                Pose world =
                        dice.oneIn(2) ? Pose.IDENTITY : new Pose(dice.vector().scale(100), dice.rotation());
                Couple couple = new Couple(
                        floor,
                        world,
                        slider,
                        world.mul(new Pose(new Vec3(place.x(), 0.5 + gap, place.z()), tilt.mul(heading))),
                        1e-3);
                boolean swap = dice.oneIn(2);
                List<Manifold> manifolds = (swap ? couple.swapped() : couple).manifolds(0.05);
                Vec3 up = world.transformVector(Vec3.Y).scale(swap ? -1 : 1);
                double allowed = Zoo.isCurved(slider) ? 1e-3 : 1e-5;
                manifolds.forEach(one -> couple.require(one.normal().distance(up) < allowed, "a ghost", one));
                double least = manifolds.stream()
                        .flatMap(one -> one.points().stream())
                        .mapToDouble(ManifoldPoint::distance)
                        .min()
                        .orElse(1);
                double wanted = new Couple(new HalfSpace(Vec3.Y), world, slider, couple.poseB(), 0)
                        .contact()
                        .distance();
                couple.requireClose(least, wanted, "the least distance", manifolds);
            }
        }
    }

    @Test
    void capsuleSunkExactlyOverASeamIsPushedUp() {
        for (Shape floor : FLOORS) {
            for (Pose pose : List.of(at(0, 0.45, 0), at(0.5, 0.45, 0), at(0.5, 0.45, 0.5))) {
                assertThat(Pairs.manifolds(floor, Pose.IDENTITY, new Capsule(0.5, 0.25), pose, 0))
                        .isNotEmpty()
                        .allSatisfy(one -> {
                            assertThat(one.normal().distance(Vec3.Y)).isLessThan(1e-9);
                            assertThat(one.points().getFirst().distance()).isCloseTo(-0.3, within(1e-9));
                        });
            }
        }
    }

    @Property(tries = 100)
    void slidingAlongAWireOrARidgeMeetsNoEnds(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Shape wire = Polyline.of(
                Zoo.flat(IntStream.rangeClosed(-5, 5).mapToObj(Vec3.X::scale).toList()));
        Shape ridge = HeightField.of(
                3,
                11,
                IntStream.range(0, 33).mapToDouble(at -> at / 11 == 1 ? 0 : -1).toArray(),
                new Vec3(10, 1, 2));
        for (Shape rail : List.of(wire, ridge)) {
            for (Shape slider : List.of(new Ball(0.5), CUBE, HULL, new Capsule(0.2, 0.3))) {
                Quat tilt = Quat.fromAxisAngle(Vec3.Z, dice.oneIn(2) ? 0 : 0.002 * (dice.share() - 0.5));
                double x = 0.5 * dice.between(-2, 2) + dice.vector().x() * dice.magnitude(-4, 0);
                Couple couple = new Couple(
                        rail,
                        Pose.IDENTITY,
                        slider,
                        new Pose(new Vec3(x, 0.5 + 0.01 * dice.between(-1, 1), 0), tilt),
                        0);
                List<Manifold> manifolds = couple.manifolds(0.05);
                couple.require(!manifolds.isEmpty(), "nothing holds it", manifolds);
                manifolds.forEach(one -> couple.require(
                        Math.abs(one.normal().x()) < 1e-5 && one.normal().y() > 0.7, "a ghost", one));
            }
        }
    }

    @Property(tries = 200)
    void slidingOffATableMeetsNoBackOfItsSide(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Shape table = new Cuboid(2, 2, 2).toTriMesh();
        for (Shape slider : List.of(CUBE, HULL, new Cylinder(0.5, 0.5))) {
            double x = 1.5 + dice.vector().x() * dice.magnitude(-4, -0.5);
            Vec3 place = new Vec3(
                    x, 2.5 - dice.magnitude(-4, -2), 1.6 * dice.vector().z());
            Pose pose = new Pose(place, Quat.fromAxisAngle(dice.vector(), dice.oneIn(2) ? 0 : 1e-4));
            Couple couple = new Couple(table, Pose.IDENTITY, slider, pose, 0);
            List<Manifold> manifolds = couple.manifolds(0.05);
            couple.require(!manifolds.isEmpty(), "nothing holds it", manifolds);
            manifolds.forEach(one -> couple.require(one.normal().y() > 0.999, "a ghost", one));
        }
    }

    @Test
    void trueEdgesAndCreasesKeepTheirNormals() {
        for (Shape block : List.of(CUBE.toTriMesh(), Voxels.of(new Vec3(-0.5, -0.5, -0.5), 1, new int[3]))) {
            assertThat(Pairs.manifolds(block, Pose.IDENTITY, new Ball(0.5), at(0.8, 0.9, 0), 0.01))
                    .isNotEmpty()
                    .allMatch(one -> one.normal().distance(new Vec3(0.6, 0.8, 0)) < 1e-9);
            Pose overhanging = new Pose(new Vec3(0.3, 0.999, 0), Quat.fromAxisAngle(Vec3.Z, 0.001));
            assertThat(Pairs.manifolds(block, Pose.IDENTITY, CUBE, overhanging, 0.01))
                    .isNotEmpty()
                    .allMatch(one -> one.normal().y() > 0.999);
        }
        Shape step = Voxels.of(Vec3.ZERO, 1, new int[] {0, -1, 0, 1, -1, 0, 1, 0, 0});
        assertThat(Pairs.manifolds(step, Pose.IDENTITY, new Cuboid(0.3, 0.3, 0.3), at(0.701, 0.299, 0.5), 0.01).stream()
                        .map(Manifold::normal)
                        .collect(toSet()))
                .containsOnly(Vec3.Y, new Vec3(-1, 0, 0));
    }

    @Property(tries = 100)
    void stackedBoxesKeepFourIdsAsTheyJitter(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        for (Shape box : List.of(CUBE, HULL)) {
            Vec3 place = new Vec3(dice.pick(List.of(0.0, 0.3)), 0.999, dice.pick(List.of(0.0, -0.4)));
            List<Set<Long>> ids = Dice.many(2, () -> {
                Pose pose = new Pose(place.add(dice.vector().scale(1e-4)), Quat.fromAxisAngle(dice.vector(), 1e-4));
                return Pairs.manifolds(box, Pose.IDENTITY, box, pose, 0.01).getFirst().points().stream()
                        .map(ManifoldPoint::id)
                        .collect(toSet());
            });
            assertThat(ids.get(0)).hasSize(4).isEqualTo(ids.get(1));
        }
    }

    @Test
    void restingShapesHaveThePointsThatHoldThem() {
        Pose lying = new Pose(new Vec3(0, 0.8, 0), Quat.fromAxisAngle(Vec3.Z, Math.PI / 2));
        Capsule capsule = new Capsule(0.3, 0.3);
        assertThat(Pairs.manifolds(CUBE, Pose.IDENTITY, capsule, lying, 0.01)
                        .getFirst()
                        .points())
                .hasSize(2);
        assertThat(Pairs.manifolds(CUBE, Pose.IDENTITY, new Cylinder(0.3, 0.3), lying, 0.01)
                        .getFirst()
                        .points())
                .hasSize(2);
        assertThat(Pairs.manifolds(CUBE, Pose.IDENTITY, new Cylinder(0.3, 0.3), at(0, 0.8, 0), 0.01)
                        .getFirst()
                        .points())
                .hasSize(4);
        assertThat(Pairs.manifolds(capsule, Pose.IDENTITY, capsule, at(0.59, 0.2, 0), 0)
                        .getFirst()
                        .points())
                .hasSize(2)
                .allSatisfy(point -> assertThat(point.distance()).isCloseTo(-0.01, within(1e-12)));
    }
}
