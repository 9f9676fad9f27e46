package dev.estoc.properties.scene;

import static dev.estoc.properties.scene.Nearest.TOLERANCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.pair.ShapeHit2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.Collider2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.SceneProjection2;
import dev.estoc.planar.world.SceneRayHit2;
import dev.estoc.planar.world.SceneShapeHit2;
import dev.estoc.planar.world.World2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Queries on a world of the plane, alone and in batches, against a loop over its colliders. */
class PlanarSceneTest extends SeededProperties {
    private static final List<Shape2> SHAPES = List.of(
            new Ball2(0.5),
            new Cuboid2(0.5, 0.2),
            new Capsule2(0.4, 0.2),
            new Cuboid2(0.6, 0.6).toOutline(),
            new Cuboid2(0.4, 0.6).toTriMesh());

    private Dice dice = new Dice(0);
    private World2 world = new World2();
    private SceneOptions options = SceneOptions.DEFAULT;
    private List<Collider2> seen = List.of();

    @Property(tries = 2)
    @Tag(EVERY_WIDTH)
    void everyQueryMatchesALoop(@ForAll("seeds") long seed) {
        dice = new Dice(seed);
        world = new World2();
        world.addCollider(ColliderDefinition2.of(new HalfSpace2(Vec2.Y))
                .withLocalPose(new Pose2(new Vec2(0, -7), Rot2.IDENTITY)));
        for (int round = 0; round < 10; round++) {
            for (int added = 0; added < 6; added++) {
                world.addBody(
                        (dice.oneIn(3) ? BodyDefinition2.FIXED : BodyDefinition2.DYNAMIC)
                                .withPose(new Pose2(point(), Rot2.fromAngle(dice.share()))),
                        dice.pick(SHAPES));
            }
            world.step(1 / 30.0, dice.below(3));
            world.remove(dice.pick(world.bodies()));
            dice.pick(world.bodies()).setPosition(point());
            Body2 excluded = dice.pick(world.bodies());
            options = SceneOptions.DEFAULT.excluding(excluded).withPredicate2(collider -> collider.row() % 5 != 4);
            seen = world.colliders().stream()
                    .filter(collider ->
                            collider.row() % 5 != 4 && !excluded.colliders().contains(collider))
                    .toList();
            checkRay(round % 5 == 4 ? 2000 : 1);
            checkPoint();
            checkShape();
        }
    }

    @Example
    void aPredicateOfTheOtherDimensionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new World2().containing(Vec2.X, SceneOptions.DEFAULT.withPredicate(_ -> true)))
                .withMessageContaining("withPredicate2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new World().containing(Vec3.X, SceneOptions.DEFAULT.withPredicate2(_ -> true)))
                .withMessageContaining("2D");
    }

    private Vec2 point() {
        return new Vec2(12 * dice.share() - 6, 12 * dice.share() - 6);
    }

    private static QueryOptions2 on(Collider2 collider) {
        return QueryOptions2.DEFAULT.withPose(collider.pose());
    }

    private static Reals reals(Vec2 vector) {
        return Reals.of(vector.x(), vector.y());
    }

    private static int[] rows(List<Collider2> colliders) {
        return colliders.stream().mapToInt(Collider2::row).toArray();
    }

    /** A batch repeats the ray so many times. */
    private void checkRay(int copies) {
        Ray2 ray = new Ray2(point(), point());
        Optional<SceneRayHit2> hit = world.castRay(ray, 9, options);
        Nearest.check(
                        seen,
                        collider -> collider.shape().castRay(ray, 9, on(collider)),
                        RayHit2::t,
                        hit.map(SceneRayHit2::collider),
                        hit.map(SceneRayHit2::t).orElse(0.0))
                .ifPresent(own -> assertThat(hit.orElseThrow().normal().distance(own.normal()))
                        .isLessThan(TOLERANCE));
        List<SceneRayHit2> all = world.castRayAll(ray, 9, options);
        assertThat(all)
                .hasSize(seen.stream()
                        .mapToInt(collider -> collider.shape()
                                .castRayAll(ray, 9, on(collider))
                                .size())
                        .sum());

        double[] directions = new double[2 * copies];
        Arrays.setAll(directions, at -> ray.direction().get(at % 2));
        Rays2 rays = Rays2.of(reals(ray.origin()), Reals.of(directions)).withMaxT(9);
        int[] rows = new int[copies];
        double[] normals = new double[2 * copies];
        world.castRays(rays, RayHits.NONE.withNormals(Reals.of(normals)), MemorySegment.ofArray(rows), options);
        assertThat(rows).containsOnly(hit.map(found -> found.collider().row()).orElse(-1));
        hit.ifPresent(found ->
                assertThat(normals).endsWith(found.normal().x(), found.normal().y()));
    }

    private void checkPoint() {
        Vec2 point = point();
        SceneProjection2 found = world.projectPoint(point, 99, options).orElseThrow();
        Nearest.check(
                seen,
                collider -> collider.shape().projectPoint(point, 99, on(collider)),
                Projection2::distance,
                Optional.of(found.collider()),
                found.distance());
        double[] closest = new double[2];
        world.projectPoints(reals(point), 99, Projections.NONE.withPoints(Reals.of(closest)), null, options);
        assertThat(closest).containsExactly(found.point().x(), found.point().y());

        List<Collider2> holders = seen.stream()
                .filter(collider -> collider.shape().contains(point, on(collider)))
                .toList();
        assertThat(world.containing(point, options)).isEqualTo(holders);
        assertThat(world.containingPoints(reals(point), options).colliders()).isEqualTo(rows(holders));

        Vec2 far = point.add(new Vec2(4, 2));
        List<Collider2> boxed = overlapping(new Cuboid2(2, 1), new Pose2(point.add(new Vec2(2, 1)), Rot2.IDENTITY));
        assertThat(world.overlapping(new Aabb2(point, far), options)).isEqualTo(boxed);
        assertThat(world.overlappingBoxes(Reals.of(point.x(), point.y(), far.x(), far.y()), options)
                        .colliders())
                .isEqualTo(rows(boxed));
    }

    private void checkShape() {
        Shape2 shape = dice.pick(SHAPES);
        double[] numbers = {point().x(), point().y(), 7 * dice.share()};
        Pose2 pose = new Pose2(new Vec2(numbers[0], numbers[1]), Rot2.fromAngle(numbers[2]));
        List<Collider2> touched = overlapping(shape, pose);
        assertThat(world.overlapping(shape, pose, options)).isEqualTo(touched);
        assertThat(world.overlappingShapes(shape, Reals.of(numbers), options).colliders())
                .isEqualTo(rows(touched));

        Vec2 velocity = point();
        Optional<SceneShapeHit2> hit = world.castShape(shape, pose, velocity, CastOptions.DEFAULT, options);
        Nearest.check(
                seen,
                collider -> Pairs2.cast(shape, pose, velocity, collider.shape(), collider.pose(), Vec2.ZERO),
                ShapeHit2::t,
                hit.map(SceneShapeHit2::collider),
                hit.map(SceneShapeHit2::t).orElse(0.0));
        double[] time = new double[1];
        world.castShapes(
                shape,
                Reals.of(numbers),
                reals(velocity),
                CastOptions.DEFAULT,
                PairResults.NONE.withTimes(Reals.of(time)),
                null,
                options);
        assertThat(time).containsExactly(hit.map(SceneShapeHit2::t).orElse(Double.POSITIVE_INFINITY));
    }

    private List<Collider2> overlapping(Shape2 shape, Pose2 pose) {
        return seen.stream()
                .filter(collider -> Pairs2.intersects(shape, pose, collider.shape(), collider.pose()))
                .toList();
    }
}
