package dev.estoc.properties.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Manifold2;
import dev.estoc.planar.pair.ManifoldPoint2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.planar.Sample.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Manifolds as a solver needs them: no bump at a joint, no gap in the support, and ids that last. */
class PlanarSeamsTest extends SeededProperties {
    private static final double DEPTH = 0.01;
    private static final Cuboid2 BOX = new Cuboid2(0.6, 0.3);

    /** Floors whose top is y = 0 from x = -4 to 4, with a joint every half unit. */
    private static List<Shape2> floors() {
        int[] cells = IntStream.range(0, 64)
                .map(at -> at % 2 == 0 ? at / 4 - 8 : -1 - at / 2 % 2)
                .toArray();
        Voxels2 voxels = Voxels2.of(Vec2.ZERO, 0.5, cells);
        HeightField2 field = HeightField2.of(new double[17], new Vec2(8, 1));
        Compound2 nested = Compound2.of(
                List.of(new Compound2.Part(Pose2.IDENTITY, field.toOutline().reversed())));
        return List.of(voxels, voxels.toTriMesh(), voxels.toOutline(), field, nested);
    }

    private static double deepest(List<Manifold2> manifolds) {
        return manifolds.stream()
                .flatMap(manifold -> manifold.points().stream())
                .mapToDouble(ManifoldPoint2::distance)
                .min()
                .orElseThrow();
    }

    @Property(tries = 12)
    void nothingCatchesOnTheJointsOfAFloor(@ForAll("seeds") long seed) {
        Source source = Source.of(seed);
        for (Shape2 floor : floors()) {
            for (Shape2 slider : List.of(
                    new Ball2(0.1),
                    BOX,
                    BOX.rounded(0.05),
                    new Capsule2(new Vec2(-0.4, 0), new Vec2(0.4, 0), 0.2),
                    BOX.toTriMesh(),
                    BOX.toOutline())) {
                Rot2 tilt = Rot2.fromAngle(
                        source.dice().oneIn(2) ? 0 : 0.002 * source.point().x());
                // Two lines have no inside to sink into.
                double depth =
                        slider instanceof Polyline2 ? -DEPTH : source.dice().pick(List.of(-DEPTH, 0.0, DEPTH));
                double lift = -slider.bounds(new Pose2(Vec2.ZERO, tilt)).min().y() - depth;
                // Often an end of the slider has only just passed a joint.
                double x = source.dice().oneIn(2)
                        ? source.point().x()
                        : 0.4 + 0.004 * source.point().x();
                Pose2 world = source.pose();
                Pose2 pose = world.mul(new Pose2(new Vec2(x, lift), tilt));
                boolean swapped = source.dice().oneIn(2);
                List<Manifold2> manifolds = swapped
                        ? Pairs2.manifolds(slider, pose, floor, world, 0.05)
                        : Pairs2.manifolds(floor, world, slider, pose, 0.05);
                Vec2 up = world.transformVector(new Vec2(0, swapped ? -1 : 1));
                assertThat(manifolds)
                        .as("%s on %s at %s, %s deep", slider, floor, x, depth)
                        .isNotEmpty()
                        .allMatch(manifold -> manifold.normal().distance(up) < 0.0021);
                assertThat(deepest(manifolds)).isCloseTo(-depth, within(1e-5));
            }
        }
    }

    @Example
    void aTrueCornerGivesOneManifoldAlongItsOwnNormal() {
        Vec2 out = new Vec2(0.6, 0.8);
        for (Shape2 floor : floors()) {
            List<Manifold2> manifolds = Pairs2.manifolds(
                    floor,
                    Pose2.IDENTITY,
                    new Ball2(1),
                    new Pose2(new Vec2(4, 0).add(out.scale(0.99)), Rot2.IDENTITY),
                    0.5);
            assertThat(manifolds)
                    .singleElement()
                    .matches(manifold -> manifold.normal().distance(out) < 1e-12);
        }
    }

    @Example
    void aBallThatHasSunkIntoASolidIsPushedOut() {
        for (Shape2 floor : floors().subList(0, 2)) {
            List<Manifold2> manifolds = Pairs2.manifolds(
                    floor, Pose2.IDENTITY, new Ball2(0.1), new Pose2(new Vec2(0.3, -0.4), Rot2.IDENTITY), 0);
            assertThat(manifolds).extracting(Manifold2::normal).containsExactly(Vec2.Y);
            assertThat(deepest(manifolds)).isCloseTo(-0.5, within(1e-15));
        }
    }

    @Property(tries = 1)
    void stackedBoxesKeepTheirIdsWhileTheyJiggle(@ForAll("seeds") long seed) {
        Source source = new Source(new Dice(seed), false);
        Set<List<Long>> seen = new HashSet<>();
        for (int step = 0; step < 200; step++) {
            Pose2 pose = new Pose2(
                    new Vec2(0, 0.6).add(source.point().scale(1e-3)),
                    Rot2.fromAngle(1e-3 * source.point().x()));
            Manifold2 manifold =
                    Pairs2.manifolds(BOX, Pose2.IDENTITY, BOX, pose, 0.02).getFirst();
            seen.add(manifold.points().stream().map(ManifoldPoint2::id).toList());
        }
        assertThat(seen)
                .singleElement()
                .satisfies(ids -> assertThat(ids).hasSize(2).doesNotHaveDuplicates());
    }
}
