package dev.estoc.properties.scene;

import static dev.estoc.properties.scene.Nearest.TOLERANCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.scene.Yard.Filter;
import dev.estoc.query.Projection;
import dev.estoc.query.RayHit;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneProjection;
import dev.estoc.world.SceneRayHit;
import dev.estoc.world.SceneShapeHit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** After random edits and steps, each single query is what asking every collider's shape in turn gives. */
class SceneQueriesTest extends SeededProperties {
    private static final int ROUNDS = 12;

    @Property(tries = 3)
    @Tag(EVERY_WIDTH)
    void raysPointsAndBoxesMatchALoop(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        for (int round = 0; round < ROUNDS; round++) {
            yard.change();
            checkRay(yard, yard.filter());
            checkPoint(yard, yard.filter());
            checkBox(yard, yard.filter());
        }
    }

    @Property(tries = 5)
    void overlapsAndCastsMatchALoop(@ForAll("seeds") long seed) {
        Yard yard = new Yard(seed);
        for (int round = 0; round < ROUNDS; round++) {
            yard.change();
            checkOverlap(yard, yard.filter());
            checkCast(yard, yard.filter());
        }
    }

    private static void checkRay(Yard yard, Filter filter) {
        Ray ray = yard.ray();
        double maxT = yard.limit();
        List<Collider> seen = yard.seen(filter).toList();
        Optional<SceneRayHit> hit = yard.world.castRay(ray, maxT, filter.options());
        Nearest.check(
                        seen,
                        collider -> collider.shape().castRay(ray, maxT, filter.on(collider)),
                        RayHit::t,
                        hit.map(SceneRayHit::collider),
                        hit.map(SceneRayHit::t).orElse(0.0))
                .ifPresent(own -> checkHit(hit.orElseThrow(), own));
        assertThat(yard.world.intersectsRay(ray, maxT, filter.options())).isEqualTo(hit.isPresent());

        List<SceneRayHit> all = yard.world.castRayAll(ray, maxT, filter.options());
        assertThat(all).isSortedAccordingTo(Comparator.comparingDouble(SceneRayHit::t));
        int matched = 0;
        for (Collider collider : seen) {
            List<RayHit> own = collider.shape().castRayAll(ray, maxT, filter.on(collider));
            List<SceneRayHit> its =
                    all.stream().filter(one -> one.collider().equals(collider)).toList();
            assertThat(its).hasSameSizeAs(own);
            for (int at = 0; at < own.size(); at++, matched++) {
                checkHit(its.get(at), own.get(at));
            }
        }
        assertThat(all).hasSize(matched);
    }

    private static void checkHit(SceneRayHit hit, RayHit own) {
        assertThat(hit.t()).isCloseTo(own.t(), within(TOLERANCE));
        assertThat(hit.point().distance(own.point())).isLessThan(TOLERANCE);
        assertThat(hit.normal().distance(own.normal())).isLessThan(TOLERANCE);
        assertThat(hit.part()).isEqualTo(own.part());
        assertThat(hit.feature()).isEqualTo(own.feature());
    }

    private static void checkPoint(Yard yard, Filter filter) {
        Vec3 point = yard.point();
        double cap = yard.limit();
        Optional<SceneProjection> found = yard.world.projectPoint(point, cap, filter.options());
        Nearest.check(
                        yard.seen(filter).toList(),
                        collider -> collider.shape().projectPoint(point, cap, filter.on(collider)),
                        Projection::distance,
                        found.map(SceneProjection::collider),
                        found.map(SceneProjection::distance).orElse(0.0))
                .ifPresent(own -> {
                    assertThat(found.orElseThrow().point().distance(own.point()))
                            .isLessThan(TOLERANCE);
                    assertThat(found.orElseThrow().inside()).isEqualTo(own.inside());
                    if (!(found.orElseThrow().collider().shape() instanceof TriMesh)) {
                        // The faces round a mesh's edge tie, to rounding.
                        assertThat(found.orElseThrow().part()).isEqualTo(own.part());
                        assertThat(found.orElseThrow().feature()).isEqualTo(own.feature());
                    }
                });
        assertThat(yard.world.containing(point, filter.options()))
                .isEqualTo(yard.seen(filter)
                        .filter(collider -> collider.shape().contains(point, filter.on(collider)))
                        .toList());
    }

    private static void checkBox(Yard yard, Filter filter) {
        Vec3 center = yard.point();
        Vec3 half = yard.dice.vector().abs().scale(3);
        assertThat(yard.world.overlapping(new Aabb(center.sub(half), center.add(half)), filter.options()))
                .isEqualTo(overlapping(yard, filter, new Cuboid(half), new Pose(center, Quat.IDENTITY)));
    }

    private static void checkOverlap(Yard yard, Filter filter) {
        Shape shape = yard.dice.oneIn(8) ? new HalfSpace(Vec3.X) : yard.shape();
        Pose pose = yard.pose();
        List<Collider> expected = overlapping(yard, filter, shape, pose);
        assertThat(yard.world.overlapping(shape, pose, filter.options())).isEqualTo(expected);
        assertThat(yard.world.firstOverlapping(shape, pose, filter.options()))
                .isEqualTo(expected.stream().findFirst());
    }

    private static List<Collider> overlapping(Yard yard, Filter filter, Shape shape, Pose pose) {
        return yard.seen(filter)
                .filter(collider -> Pairs.intersects(shape, pose, collider.shape(), collider.pose(), filter.pair()))
                .toList();
    }

    private static void checkCast(Yard yard, Filter filter) {
        Shape shape = yard.shape();
        Pose pose = yard.pose();
        Vec3 velocity = yard.dice.oneIn(10) ? Vec3.ZERO : yard.ray().direction();
        CastOptions cast = CastOptions.DEFAULT
                .withMaxT(yard.limit())
                .withTargetDistance(yard.dice.oneIn(2) ? 0 : yard.dice.share())
                .withStopAtPenetration(yard.dice.oneIn(2));
        Optional<SceneShapeHit> hit = yard.world.castShape(shape, pose, velocity, cast, filter.options());
        Nearest.check(
                        yard.seen(filter).toList(),
                        collider -> Pairs.cast(
                                shape,
                                pose,
                                velocity,
                                collider.shape(),
                                collider.pose(),
                                Vec3.ZERO,
                                cast,
                                filter.pair()),
                        ShapeHit::t,
                        hit.map(SceneShapeHit::collider),
                        hit.map(SceneShapeHit::t).orElse(0.0))
                .ifPresent(own -> {
                    SceneShapeHit found = hit.orElseThrow();
                    assertThat(found.status()).isEqualTo(own.status());
                    assertThat(found.point1().distance(found.point2()))
                            .isCloseTo(own.point1().distance(own.point2()), within(TOLERANCE));
                    if (own.t() > 0) {
                        assertThat(found.normal().dot(own.normal())).isGreaterThan(0.99);
                    }
                });
    }
}
