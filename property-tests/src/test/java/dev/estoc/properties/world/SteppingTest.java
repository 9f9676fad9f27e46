package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.World;
import dev.estoc.world.WorldGroup;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The corners of a step: crowded bodies, locked axes, changing step lengths, and calls that end early. */
class SteppingTest {
    private static final Cuboid CRATE = new Cuboid(0.5, 0.5, 0.5);

    private static World floor() {
        World world = new World(new Vec3(0, -G, 0), WorldSettings.DEFAULT.withSleep(false));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        return world;
    }

    private static Body crate(World world, double x, double y, double z) {
        return world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(x, y, z)), CRATE);
    }

    @Test
    void aBodyWithMoreContactsThanThereAreColoursCarriesThemAll() {
        World world = floor();
        Body tray = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 0.5, 0)), new Cuboid(8, 0.5, 8));
        for (int at = 0; at < 100; at++) {
            int row = at / 10;
            crate(world, 1.5 * (at % 10 - 4.5), 1.5, 1.5 * (row - 4.5));
        }
        world.step(DT, 40);
        double upward = tray.contacts().stream()
                .mapToDouble(ContactManifold::impulse)
                .max()
                .orElseThrow();
        assertThat(tray.contacts()).hasSize(101);
        assertThat(upward / DT).isCloseTo((256 + 100) * G, within(0.01 * 356 * G));
    }

    @Test
    void aBoxThatLandsFlatStaysWhereItLands() {
        World world = floor();
        List<Body> crates = IntStream.range(0, 8)
                .mapToObj(at -> crate(world, 3 * at, 3 + 0.037 * at, 0))
                .toList();
        world.step(DT, 90);
        assertThat(crates)
                .allSatisfy(crate -> assertThat(crate.position().distance(new Vec3(3 * crate.row(), 0.5, 0)))
                        .isLessThan(0.005));
    }

    @Test
    void aContactThatLockedAxesForbidFlingsNothing() {
        World world = floor();
        world.addBody(
                BodyDefinition.FIXED.withPose(new Pose(new Vec3(0, 4.2, 0), Quat.fromAxisAngle(Vec3.Z, 1e-4))), CRATE);
        Body slider = crate(world, 0, 5, 0);
        slider.setLockedAxes(Set.of(Axis.Y, Axis.ABOUT_X, Axis.ABOUT_Y, Axis.ABOUT_Z));
        world.step(DT, 10);
        assertThat(slider.contacts()).isNotEmpty();
        assertThat(slider.position()).isEqualTo(new Vec3(0, 5, 0));
    }

    @Test
    void aStackStaysStillWhileTheStepLengthWavers() {
        World world = floor();
        List<Body> stack = IntStream.range(0, 5)
                .mapToObj(level -> crate(world, 0, 0.5 + level, 0))
                .toList();
        world.step(DT, 60);
        for (int step = 0; step < 60; step++) {
            world.step(step % 2 == 0 ? DT / 2 : DT);
            assertThat(stack.getLast().velocity().length()).isLessThan(0.05);
        }
    }

    @Test
    void aCancelledGroupHasTakenTheSameStepsInEveryWorld() {
        List<World> worlds = Stream.generate(SteppingTest::floor).limit(3).toList();
        List<Body> crates = worlds.stream().map(world -> crate(world, 0, 9, 0)).toList();
        crates.forEach(crate -> crate.addForce(Vec3.X));
        assertThatThrownBy(() -> new WorldGroup(worlds).step(DT, 1000, _ -> false))
                .isInstanceOf(CancellationException.class);
        assertThat(worlds.getFirst().stepCount()).isBetween(1L, 999L);
        assertThat(worlds)
                .allMatch(world -> world.stepCount() == worlds.getFirst().stepCount());
        assertThat(crates).allMatch(crate -> crate.force().equals(Vec3.ZERO));
    }

    @Test
    void aHookMayStepAnotherWorld() {
        List<World> worlds = Stream.generate(SteppingTest::floor).limit(4).toList();
        worlds.forEach(world -> crate(world, 0, 0.5, 0).colliders().getFirst().setHooked(true));
        worlds.get(0).setContactHook(_ -> worlds.get(2).step(DT));
        new WorldGroup(worlds.subList(0, 2)).step(DT, 5);
        worlds.get(3).step(DT, 5);
        assertThat(worlds)
                .allMatch(world ->
                        world.bodyAt(0).pose().equals(worlds.get(3).bodyAt(0).pose()));
        assertThat(worlds.get(2).stepCount()).isEqualTo(5);
    }
}
