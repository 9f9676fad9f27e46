package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldGroup;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** Handles, masses, and input that must be refused. */
class WorldEditsTest {
    private static final ColliderDefinition CRATE = ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.5));

    private final World world = new World();
    private final Body body = world.addBody(BodyDefinition.DYNAMIC, CRATE);
    private final Collider collider = body.colliders().getFirst();

    private static Pose along(double x) {
        return new Pose(new Vec3(x, 0, 0), Quat.IDENTITY);
    }

    @Test
    void staleAndForeignHandlesAreRefused() {
        World twin = new World();
        Body lookalike = twin.addBody(BodyDefinition.DYNAMIC, CRATE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.remove(lookalike))
                .withMessageContaining("another world");
        world.remove(body);
        world.addBody(BodyDefinition.DYNAMIC, CRATE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.remove(body))
                .withMessageContaining("stale");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.body(body.id()))
                .withMessageContaining("no body");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.colliderAt(1))
                .withMessageContaining("row is 1");
        assertThatIllegalStateException().isThrownBy(collider::friction).withMessageContaining("stale");
    }

    @Test
    void whatIsRemovedBeforeItsFirstStepLeavesNoTrace() {
        world.remove(world.addCollider(CRATE));
        world.remove(world.addBody(BodyDefinition.DYNAMIC, CRATE));
        world.remove(body.addCollider(CRATE.withLocalPose(along(3))));
        world.step(DT, 60);
        assertThat(world.events()).isEmpty();
        assertThat(world.colliders()).containsExactly(collider);
        assertThat(body.mass()).isOne();
        assertThat(body.velocity().distance(new Vec3(0, -G, 0))).isLessThan(1e-3);
    }

    @Test
    void massFollowsCollidersAddedMassAndKind() {
        Collider second = body.addCollider(CRATE.withMass(3).withLocalPose(along(4)));
        assertThat(body.centerOfMass()).isEqualTo(new Vec3(3, 0, 0));
        assertThat(body.massProperties().inertia().m22()).isCloseTo(4.0 / 6 + 9 + 3, within(1e-12));
        assertThat(second.density()).isEqualTo(3);
        body.setAddedMass(MassProperties.of(4, new Vec3(-3, 0, 0), Vec3.ZERO));
        assertThat(body.centerOfMass().length()).isLessThan(1e-15);
        second.setEnabled(false);
        body.setKind(BodyKind.FIXED);
        collider.setDensity(2);
        assertThat(body.mass()).isEqualTo(6);
        body.setKind(BodyKind.DYNAMIC);
        body.applyImpulse(new Vec3(3, 0, 0));
        assertThat(body.velocity()).isEqualTo(new Vec3(0.5, 0, 0));
    }

    @Test
    void bodyWithoutMassStillFalls() {
        collider.setDensity(0);
        Body bare = world.addBody(BodyDefinition.DYNAMIC);
        world.step(DT, 60);
        assertThat(List.of(body, bare))
                .allMatch(each -> Math.abs(each.velocity().y() + G) < 1e-3);
    }

    @Test
    void disabledBodyWaitsAndThenGoesOn() {
        body.setVelocity(Vec3.X);
        body.setEnabled(false);
        body.applyImpulse(Vec3.Z);
        world.step(DT, 30);
        assertThat(body.position()).isEqualTo(Vec3.ZERO);
        body.setEnabled(true);
        world.step(DT, 60);
        assertThat(body.velocity().distance(new Vec3(1, -G, 0))).isLessThan(1e-3);
    }

    @Test
    void badNumbersAreRefusedByName() {
        Vec3 bad = new Vec3(0, Double.NaN, 0);
        Map<String, Runnable> calls = Map.ofEntries(
                Map.entry("dt", () -> world.step(0)),
                Map.entry("steps", () -> world.step(DT, -1)),
                Map.entry("gravity", () -> world.setGravity(bad)),
                Map.entry("substeps", () -> world.settings().withSubsteps(0)),
                Map.entry("lengthUnit", () -> world.settings().withLengthUnit(0)),
                Map.entry("position", () -> body.setPosition(new Vec3(1e200, 0, 0))),
                Map.entry("velocity", () -> BodyDefinition.DYNAMIC.withVelocity(bad)),
                Map.entry("angularVelocity", () -> body.setAngularVelocity(bad)),
                Map.entry("point", () -> body.addForce(Vec3.X, bad)),
                Map.entry("impulse", () -> body.applyImpulse(bad, Vec3.X)),
                Map.entry("linearDamping", () -> body.setLinearDamping(-1)),
                Map.entry("friction", () -> collider.setFriction(Double.NaN)),
                Map.entry("restitution", () -> CRATE.withRestitution(1.5)),
                Map.entry("density", () -> collider.setDensity(-1)));
        calls.forEach((name, call) ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessageStartingWith(name));
        assertThatIllegalStateException()
                .isThrownBy(() -> body.setTarget(Pose.IDENTITY))
                .withMessageContaining("kinematic");
        assertThat(List.of(body.position(), body.velocity(), body.force())).containsOnly(Vec3.ZERO);
    }

    @Test
    void massThatOverflowsChangesNothing() {
        Shape vast = new Ball(1e100);
        Body fixed = world.addBody(BodyDefinition.FIXED, vast);
        List<Runnable> calls = List.of(
                () -> world.addBody(BodyDefinition.DYNAMIC, CRATE, ColliderDefinition.of(vast)),
                () -> body.addCollider(ColliderDefinition.of(vast)),
                () -> collider.setShape(vast),
                () -> fixed.setKind(BodyKind.DYNAMIC));
        calls.forEach(call ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining("too large"));
        assertThat(List.of(
                        world.bodyCount(),
                        world.colliderCount(),
                        body.colliders().size()))
                .containsExactly(2, 2, 1);
        assertThat(collider.shape()).isInstanceOf(Cuboid.class);
        assertThat(fixed.kind()).isEqualTo(BodyKind.FIXED);
    }

    @Test
    void freedShapeStopsStepsUntilItsColliderIsRemoved() {
        List<Collider> freed;
        try (Arena arena = Arena.ofShared()) {
            Shape mesh = TriMesh.of(
                    Reals.of(0, 0, 0, 1, 0, 0, 0, 0, 1),
                    MemorySegment.ofArray(new int[] {0, 2, 1}),
                    BuildOptions.DEFAULT.withArena(arena));
            freed = List.of(
                    world.addCollider(ColliderDefinition.of(mesh)),
                    body.addCollider(ColliderDefinition.of(mesh)),
                    body.addCollider(ColliderDefinition.of(mesh)));
        }
        assertThatIllegalStateException().isThrownBy(() -> world.step(DT));
        freed.forEach(world::remove);
        world.step(DT);
        assertThat(world.stepCount()).isOne();
    }

    @Test
    void kinematicBodyThatIsPutElsewhereForgetsItsTargetAndTheWayThere() {
        body.setKind(BodyKind.KINEMATIC);
        body.setTarget(along(1));
        world.step(DT);
        assertThat(body.velocity().x()).isCloseTo(60, within(1e-9));
        body.setPose(along(-5));
        world.step(DT, 2);
        assertThat(body.pose()).isEqualTo(along(-5));
    }

    @Test
    void cancellingDoesNotHideWhatAHookThrew() {
        world.addCollider(CRATE.withHooked(true));
        world.setContactHook(_ -> {
            throw new ArithmeticException();
        });
        assertThatThrownBy(() -> world.step(DT, 5, _ -> false)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> new WorldGroup(List.of(world)).step(DT, 50, _ -> false))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aWorldLetsGoOfARemovedShapeByItsNextStep() {
        world.addCollider(CRATE);
        WeakReference<Shape> shape = new WeakReference<>(
                world.addCollider(ColliderDefinition.of(new Ball(1))).shape());
        world.step(DT);
        world.remove(world.colliderAt(2));
        world.step(DT);
        System.gc();
        assertThat(shape.get()).isNull();
    }

    @Test
    void cancelledCallEndsAfterTheStepsThatItTook() {
        body.addForce(Vec3.X);
        assertThatThrownBy(() -> world.step(DT, 100, done -> done < 0.1)).isInstanceOf(CancellationException.class);
        assertThat(world.stepCount()).isBetween(10L, 99L);
        assertThat(body.force()).isEqualTo(Vec3.ZERO);
        assertThat(body.velocity().x()).isCloseTo(DT * (double) world.stepCount(), within(1e-5));
    }
}
