package dev.estoc.properties.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.SceneRayHit;
import dev.estoc.world.World;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** Stale answers, ties, touching, visits and bad input. */
class SceneCasesTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final Ray DOWN = new Ray(new Vec3(0, 20, 0), new Vec3(0, -1, 0));
    private static final SceneOptions ALL = SceneOptions.DEFAULT;

    private final World world = new World();

    private Body add(BodyDefinition definition, double y, Shape shape) {
        return world.addBody(definition.withPosition(new Vec3(0, y, 0)), shape);
    }

    /** Enough of the ray for a tree of their own. */
    private static Rays manyDown() {
        double[] directions = new double[3 * 2000];
        Arrays.setAll(directions, at -> at % 3 == 1 ? -1 : 0);
        return Rays.of(Reals.of(0.0, 20, 0), Reals.of(directions));
    }

    private static void checkDown(World world, double t, int row) {
        assertThat(world.castRay(DOWN).map(SceneRayHit::t).orElse(ENDLESS)).isEqualTo(t);
        assertThat(world.castRay(DOWN).map(hit -> hit.collider().row()).orElse(-1))
                .isEqualTo(row);
        double[] times = new double[2000];
        int[] rows = new int[times.length];
        world.castRays(manyDown(), RayHits.NONE.withT(Reals.of(times)), rows);
        assertThat(times).containsOnly(t);
        assertThat(rows).containsOnly(row);
    }

    @Test
    void queriesSeeEveryChangeWithNoStep() {
        checkDown(world, ENDLESS, -1);
        Body box = add(BodyDefinition.DYNAMIC, 0, new Cuboid(10, 10, 10));
        checkDown(world, 10, 0);
        box.setPosition(new Vec3(0, 0.0078125, 0));
        checkDown(world, 10 - 0.0078125, 0);
        box.setPosition(new Vec3(0, -50, 0));
        checkDown(world, 60, 0);
        World restored = World.restore(world.snapshot());
        checkDown(restored, 60, 0);
        assertThat(restored.castRay(DOWN, ENDLESS, ALL.excluding(box))).isEmpty();
        box.colliders().getFirst().setShape(new Ball(1));
        checkDown(world, 69, 0);
        box.setEnabled(false);
        checkDown(world, ENDLESS, -1);
        box.setEnabled(true);
        World other = new World();
        Body moved = box.moveTo(other);
        checkDown(world, ENDLESS, -1);
        checkDown(other, 69, 0);
        other.remove(moved);
        checkDown(other, ENDLESS, -1);
    }

    @Test
    void queriesSeeWhereAStepLeftABody() {
        Body box = add(BodyDefinition.KINEMATIC.withVelocity(Vec3.Y), 0, new Cuboid(1, 1, 1));
        checkDown(world, 19, 0);
        world.step(0.5);
        checkDown(world, 19 - box.position().y(), 0);
        assertThat(box.position().y()).isEqualTo(0.5);
    }

    @Test
    void ofCollidersThatTieTheFirstAddedWins() {
        Body first = add(BodyDefinition.DYNAMIC, 5, new Ball(1));
        for (int copy = 0; copy < 40; copy++) {
            add(copy % 2 == 0 ? BodyDefinition.FIXED : BodyDefinition.DYNAMIC, 0, new Cuboid(1, 1, 1));
        }
        world.remove(first);
        Collider winner = world.colliderAt(0);
        checkDown(world, 19, 0);
        assertThat(world.projectPoint(DOWN.origin()).orElseThrow().collider()).isEqualTo(winner);
        assertThat(world.castShape(new Ball(1), new Pose(DOWN.origin(), Quat.IDENTITY), DOWN.direction())
                        .orElseThrow()
                        .collider())
                .isEqualTo(winner);
        assertThat(world.castRayAll(DOWN).stream().limit(40).map(SceneRayHit::collider))
                .isEqualTo(world.colliders());
    }

    @Test
    void boxesMayTouchBeFlatOrBeEndless() {
        Collider ball = add(BodyDefinition.FIXED, 0, new Ball(1)).colliders().getFirst();
        Collider floor =
                add(BodyDefinition.FIXED, -5, new HalfSpace(Vec3.Y)).colliders().getFirst();
        Vec3 far = new Vec3(ENDLESS, ENDLESS, ENDLESS);
        assertThat(world.overlapping(new Aabb(far.negate(), far))).containsExactly(ball, floor);
        assertThat(world.overlapping(Aabb.EMPTY)).isEmpty();
        assertThat(world.overlapping(new Aabb(Vec3.X, Vec3.X))).containsExactly(ball);
        assertThat(world.overlapping(new Aabb(new Vec3(0.8, 0.8, 0), far))).isEmpty();
        assertThat(world.overlapping(new Aabb(new Vec3(-ENDLESS, -4.999, -ENDLESS), far)))
                .containsExactly(ball);
        assertThat(world.overlapping(new Aabb(new Vec3(9, -5, 9), far))).containsExactly(floor);
    }

    @Test
    void aVisitStopsWhenToldAndMayAskAgain() {
        for (int y = 0; y < 5; y++) {
            add(BodyDefinition.FIXED, 3 * y, new Ball(1));
        }
        List<Double> seen = new ArrayList<>();
        world.visitRay(
                DOWN,
                ENDLESS,
                ALL.withPredicate(collider -> world.castRayAll(DOWN).size() == 10),
                hit -> {
                    assertThat(world.containing(hit.point())).containsExactly(hit.collider());
                    seen.add(hit.t());
                    return seen.size() < 3;
                });
        assertThat(seen).containsExactly(7.0, 9.0, 10.0);
        List<Collider> touched = new ArrayList<>();
        world.visitOverlapping(
                new Ball(99), Pose.IDENTITY, ALL, collider -> touched.add(collider) && touched.size() < 2);
        assertThat(touched).isEqualTo(world.colliders().subList(0, 2));
    }

    @Test
    void aVisitorThatRemovesAColliderIsRefusedAndSpoilsNothing() {
        add(BodyDefinition.FIXED, 0, new Ball(1));
        add(BodyDefinition.FIXED, 0, new Ball(2));
        assertThatIllegalStateException()
                .isThrownBy(() -> world.visitContaining(Vec3.ZERO, ALL, collider -> {
                    world.remove(collider);
                    return true;
                }))
                .withMessageContaining("list them first");
        checkDown(world, 18, 0);
    }

    @Test
    void anInvalidElementSpoilsOnlyItself() {
        add(BodyDefinition.FIXED, 0, new Ball(1));
        double[] values = new double[2];
        int[] rows = new int[2];
        Reals points = Reals.of(Double.NaN, 0, 0, 0, 3, 0);
        Reals down = Reals.of(0.0, -1, 0);
        world.castRays(Rays.of(points, down), RayHits.NONE.withT(Reals.of(values)), rows);
        assertThat(Arrays.toString(values) + Arrays.toString(rows)).isEqualTo("[NaN, 2.0][-1, 0]");
        world.projectPoints(points, Projections.NONE.withDistances(Reals.of(values)), rows);
        assertThat(Arrays.toString(values) + Arrays.toString(rows)).isEqualTo("[NaN, 2.0][-1, 0]");
        Reals poses = Reals.of(0.0, 3, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1e-320);
        world.castShapes(
                new Ball(1),
                poses,
                down,
                CastOptions.DEFAULT,
                PairResults.NONE.withTimes(Reals.of(values)),
                MemorySegment.ofArray(rows),
                ALL);
        assertThat(Arrays.toString(values) + Arrays.toString(rows)).isEqualTo("[NaN, 1.0][-1, 0]");
        assertThat(world.overlappingBoxes(Reals.of(Double.NaN, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1), ALL)
                        .offsets())
                .containsExactly(0, 0, 0, 1);
    }

    @Test
    void badArgumentsAreRefusedByName() {
        Body gone = add(BodyDefinition.FIXED, 0, new Ball(1));
        world.remove(gone);
        Body foreign = new World().addBody(BodyDefinition.FIXED);
        Map<String, Runnable> calls = Map.of(
                "box",
                () -> world.overlapping(new Aabb(Vec3.X.scale(1e300), Vec3.X.scale(1e301))),
                "maxT",
                () -> world.castRay(DOWN, -1, ALL),
                "maxDistance",
                () -> world.projectPoint(Vec3.ZERO, Double.NaN, ALL),
                "point",
                () -> world.containing(new Vec3(ENDLESS, 0, 0)),
                "velocity",
                () -> world.castShape(new Ball(1), Pose.IDENTITY, new Vec3(Double.NaN, 0, 0)),
                "stale",
                () -> world.castRay(DOWN, 1, ALL.excluding(gone)),
                "another world",
                () -> world.containingPoints(Reals.of(), ALL.excluding(foreign)),
                "colliders",
                () -> world.castRays(manyDown(), RayHits.NONE, new int[1]),
                "poses",
                () -> world.overlappingShapes(new Ball(1), Reals.of(0.0, 0, 0), ALL));
        calls.forEach((word, call) ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(word));
    }

    @Test
    void aClosedShapeIsAnErrorAndAConfinedOneWorks() {
        try (Arena arena = Arena.ofConfined()) {
            double[] corners = {-1, 0, -1, 1, 0, -1, 0, 0, 1};
            add(
                    BodyDefinition.FIXED,
                    0,
                    TriMesh.of(
                            Reals.of(corners),
                            MemorySegment.ofArray(new int[] {0, 1, 2}),
                            BuildOptions.DEFAULT.withArena(arena)));
            checkDown(world, 20, 0);
        }
        assertThatIllegalStateException().isThrownBy(() -> world.castRay(DOWN));
        assertThatIllegalStateException().isThrownBy(() -> world.castRaysAll(manyDown(), ALL));
    }

    @Test
    void aBatchCanBeCancelled() {
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> world.castRays(manyDown(), RayHits.NONE, null, ALL.withProgress(_ -> false)));
    }
}
