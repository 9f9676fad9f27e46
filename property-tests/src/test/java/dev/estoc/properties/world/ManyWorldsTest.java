package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.planar.world.WorldGroup2;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.query.Reals;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.Joint;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldGroup;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Worlds stay apart, trade bodies, and step together. */
class ManyWorldsTest {
    private static final Shape CRATE = new Cuboid(0.5, 0.5, 0.5);

    @ParameterizedTest
    @EnumSource
    void movedBodyKeepsItsMotionAndMeetsOnlyItsNewWorld(Space space) {
        Lab first = space.lab();
        Lab second = space.lab();
        first.add(floor());
        second.add(floor().at(0, -11));
        Thing crate = first.add(crate().at(0, 3).velocity(1, 0).spin(0.1).density(3));
        first.step(10);
        List<Object> before = List.of(crate.position(), crate.angle(), crate.velocity(), crate.spin(), crate.mass());
        Thing moved = crate.moveTo(second);
        first.step(10);
        assertThat(List.<Object>of(moved.position(), moved.angle(), moved.velocity(), moved.spin(), moved.mass()))
                .isEqualTo(before);
        assertThatIllegalStateException().isThrownBy(crate::position).withMessageContaining("stale");
        second.step(240);
        assertThat(moved.position().y()).isCloseTo(-9.5, within(0.01));
    }

    @Test
    void oldHandleStaysStaleThoughTheNewWorldGivesTheSameId() {
        World first = new World();
        Body body = first.addBody(BodyDefinition.DYNAMIC, CRATE);
        Body moved = body.moveTo(new World());
        assertThat(moved.id()).isEqualTo(body.id());
        assertThat(moved).isNotEqualTo(body);
        assertThat(body.isValid()).isFalse();
        assertThat(first.bodies()).isEmpty();
        assertThat(moved.moveTo(moved.world())).isEqualTo(moved);
    }

    @Test
    void jointedBodiesMoveTogether() {
        World first = new World();
        World second = new World();
        Body upper = first.addBody(
                BodyDefinition.DYNAMIC.withPosition(new Vec3(0, -2, 0)).withUserData(1), CRATE);
        Body loner = first.addBody(BodyDefinition.FIXED.withPosition(new Vec3(9, 0, 0)), CRATE);
        Body lower = first.addBody(
                BodyDefinition.DYNAMIC.withPosition(new Vec3(0, -4, 0)).withUserData(2), CRATE);
        Joint hook = first.addJoint(null, upper, JointDefinition.spherical(Vec3.ZERO));
        first.addJoint(upper, lower, JointDefinition.spherical(new Vec3(0, -3, 0)));
        first.step(DT, 5);
        Body moved = lower.moveTo(second);
        first.step(DT, 60);
        second.step(DT, 60);
        assertThat(first.bodies()).containsExactly(loner);
        assertThat(first.joints()).isEmpty();
        assertThat(hook.isValid()).isFalse();
        assertThat(second.bodies()).extracting(Body::userData).containsExactly(1L, 2L);
        assertThat(second.joints()).hasSize(2);
        assertThat(moved.position().y()).isCloseTo(-4, within(0.01));
    }

    /** Worlds that differ in size, gravity and settings. */
    private static World varied(int number) {
        World world = new World(
                new Vec3(0, -5 - number, 0),
                WorldSettings.DEFAULT.withSubsteps(3 + number % 2).withSleep(number % 3 > 0));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        for (int at = 0; at < number % 7; at++) {
            world.addBody(
                    BodyDefinition.DYNAMIC.withPosition(new Vec3(0.2 * at, 0.6 + 1.1 * at, 0.01 * number)), CRATE);
        }
        return world;
    }

    @Test
    void groupGivesEachWorldWhatItWouldHaveAlone() {
        WorldGroup group = new WorldGroup(
                IntStream.range(0, 20).mapToObj(ManyWorldsTest::varied).toList());
        group.setThreads(2);
        group.step(DT, 30);
        group.worlds().forEach(world -> world.step(DT));
        group.step(DT, 60);
        double[] together = new double[3 * (int) group.bodyCount()];
        group.readBodies(BodyBuffers.NONE.withPositions(Reals.of(together)));

        List<World> alone =
                IntStream.range(0, 20).mapToObj(ManyWorldsTest::varied).toList();
        alone.forEach(world -> world.step(DT, 31));
        alone.forEach(world -> world.step(DT, 60));
        assertThat(together)
                .containsExactly(alone.stream()
                        .flatMap(world -> world.bodies().stream())
                        .map(Body::position)
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                        .toArray());
        assertThat(group.events())
                .isNotEmpty()
                .extracting(event -> group.worlds().indexOf(event.world()) + " " + event)
                .isEqualTo(alone.stream()
                        .flatMap(world -> world.events().stream())
                        .map(event -> alone.indexOf(event.world()) + " " + event)
                        .toList());
    }

    @Test
    void planarGroupTakesActionsAndGivesStateInBulk() {
        List<World2> worlds =
                Stream.generate(() -> new World2(Vec2.ZERO)).limit(2).toList();
        worlds.forEach(world -> world.addBody(BodyDefinition2.DYNAMIC, new Cuboid2(0.5, 0.5)));
        WorldGroup2 group = new WorldGroup2(worlds);
        group.writeBodies(BodyBuffers.NONE.withForces(Reals.of(1, 0, 0, 2)).withTorques(Reals.of(0, 1)));
        group.step(DT, 60);
        float[] velocities = new float[4];
        double[] spins = new double[2];
        group.readBodies(BodyBuffers.NONE.withVelocities(Reals.of(velocities)).withAngularVelocities(Reals.of(spins)));
        assertThat(velocities).containsExactly(new float[] {1, 0, 0, 2}, within(1e-4f));
        assertThat(spins).containsExactly(new double[] {0, 6}, within(1e-4));
    }

    @Test
    void groupRefusesRepeatsAndBadInputChangesNoneOfItsWorlds() {
        World world = varied(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WorldGroup(List.of(world, varied(1), world)))
                .withMessageContaining("0 and 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WorldGroup(List.of()))
                .withMessageContaining("empty");
        WorldGroup group = new WorldGroup(List.of(world, varied(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> group.writeBodies(BodyBuffers.NONE.withVelocities(Reals.of(1, 1, 1, 1, Double.NaN, 1))))
                .withMessageContaining("velocities has NaN in row 1");
        assertThat(world.bodyAt(0).velocity()).isEqualTo(Vec3.ZERO);
    }
}
