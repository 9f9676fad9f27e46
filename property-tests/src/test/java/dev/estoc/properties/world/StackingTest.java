package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static dev.estoc.properties.world.Spec.ball;
import static dev.estoc.properties.world.Spec.box;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stacks stand, sleep and wake. */
class StackingTest {
    private static List<Thing> pyramid(Lab lab, int base, double x, double y) {
        lab.add(floor().at(x, y - 1));
        List<Thing> crates = new ArrayList<>();
        for (int level = 0; level < base; level++) {
            for (int at = 0; at < base - level; at++) {
                crates.add(lab.add(crate().at(x + at - (base - level - 1) / 2.0, y + level + 0.5)));
            }
        }
        return crates;
    }

    @ParameterizedTest
    @EnumSource
    void pyramidOfBaseFiftyStandsForAMinuteAndSleeps(Space space) {
        Lab lab = space.lab();
        List<Thing> crates = pyramid(lab, 50, 0, 0);
        List<Vec2> starts = crates.stream().map(Thing::position).toList();
        lab.step(3600);
        assertThat(crates.stream().filter(Thing::isAwake).count()).as("awake").isZero();
        for (int at = 0; at < crates.size(); at++) {
            assertThat(crates.get(at).position().distance(starts.get(at))).isLessThan(0.25);
            assertThat(crates.get(at).angle()).isCloseTo(0, within(0.02));
        }
    }

    @ParameterizedTest
    @EnumSource
    void crateCarriesOneAHundredTimesAsHeavy(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        Thing light = lab.add(crate().at(0, 0.5));
        Thing heavy = lab.add(crate().at(0.1, 1.5).density(100));
        lab.step(600);
        assertThat(light.position().distance(new Vec2(0, 0.5))).isLessThan(0.05);
        assertThat(heavy.position().distance(new Vec2(0.1, 1.5))).isLessThan(0.1);
        assertThat(heavy.isAwake()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void sceneTenThousandKilometresAwayBehavesTheSame(Space space) {
        List<Vec2> near = ends(space, 0);
        List<Vec2> far = ends(space, 1e7);
        assertThat(near.getLast().x()).as("the ball has struck the crate").isGreaterThan(20.5);
        for (int at = 0; at < near.size(); at++) {
            assertThat(far.get(at).distance(near.get(at))).isLessThan(1e-3);
        }
    }

    /** Nothing here is chaotic, as a pyramid that is knocked down is: there, a nudge of 1e-8 grows to 0.1 even at the origin. */
    private static List<Vec2> ends(Space space, double away) {
        Lab lab = space.lab();
        List<Thing> things = pyramid(lab, 5, away, away);
        things.add(lab.add(crate().at(away - 20, away + 2).angle(0.3).velocity(3, 0)));
        things.add(lab.add(ball(0.01).at(away - 10, away + 1).velocity(1, 0).restitution(1)));
        things.add(lab.add(ball(0.5).density(2).at(away + 17.03, away + 0.5).velocity(6, 0)));
        things.add(lab.add(crate().at(away + 20, away + 0.5)));
        lab.step(180);
        return things.stream()
                .map(thing -> thing.position().sub(new Vec2(away, away)))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void sceneInPixelsBehavesAsInMetres(Space space) {
        double[] ends = DoubleStream.of(1, 128)
                .map(unit -> {
                    Lab lab = space.lab(G * unit, WorldSettings.DEFAULT.withLengthUnit(unit));
                    lab.add(box(20 * unit, unit).kind(BodyKind.FIXED).at(0, -unit));
                    Thing crate = lab.add(
                            box(unit / 2, unit / 2).at(0, 2 * unit).angle(0.3).velocity(3 * unit, 0));
                    lab.step(180);
                    assertThat(crate.isAwake()).isFalse();
                    return crate.position().x() / unit;
                })
                .toArray();
        assertThat(ends[1]).isCloseTo(ends[0], within(1e-3));
    }

    @ParameterizedTest
    @EnumSource
    void islandsSleepAndWakeApart(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        List<Thing> left = tower(lab, -5);
        List<Thing> right = tower(lab, 5);
        lab.step(120);
        assertThat(left).noneMatch(Thing::isAwake);
        Vec2 asleep = right.getLast().position();
        left.getFirst().applyImpulse(new Vec2(0.1, 0), left.getFirst().position());
        assertThat(left).allMatch(Thing::isAwake);
        lab.step(10);
        assertThat(right).noneMatch(Thing::isAwake);
        assertThat(right.getLast().position()).isEqualTo(asleep);
    }

    @ParameterizedTest
    @EnumSource
    void sleepersWakeWhenStruck(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        List<Thing> tower = tower(lab, 0);
        lab.step(120);
        lab.add(ball(0.4).density(10).at(-3, 3).velocity(10, 0));
        lab.step(60);
        assertThat(tower.getLast().position().x()).isGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource
    void sleepersFallWhenTheirSupportGoes(Space space) {
        List<Consumer<Thing>> ways = List.of(
                Thing::remove, floor -> floor.setPosition(new Vec2(0, -50)), floor -> floor.moveTo(space.lab()));
        for (Consumer<Thing> way : ways) {
            Lab lab = space.lab();
            Thing floor = lab.add(floor());
            List<Thing> tower = tower(lab, 0);
            lab.step(120);
            way.accept(floor);
            lab.step(60);
            assertThat(tower).allMatch(crate -> crate.position().y() < -2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void sleeperMakesWayForAWallPutIntoIt(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        Thing crate = lab.add(crate().at(0, 0.5));
        lab.step(120);
        lab.add(box(1, 1).kind(BodyKind.FIXED).at(-1.3, 0.5));
        lab.step(120);
        assertThat(crate.position().x()).isGreaterThan(0.19);
    }

    @ParameterizedTest
    @EnumSource
    void slowKinematicBodyPushesASleeperAllTheWay(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        Thing crate = lab.add(crate().at(0, 0.5));
        lab.add(crate().kind(BodyKind.KINEMATIC).at(-1.05, 0.5).velocity(0.02, 0));
        lab.step(600);
        assertThat(crate.position().x()).isCloseTo(0.15, within(0.01));
    }

    @Test
    void changesThatCouldMoveASleeperWakeIt() {
        List<Consumer<Body>> changes = List.of(
                body -> body.world().setGravity(Vec3.Y),
                body -> body.world().setSettings(WorldSettings.DEFAULT.withSleep(false)),
                body -> body.world().setSettings(WorldSettings.DEFAULT.withLengthUnit(2)),
                body -> body.world().colliderAt(0).setFriction(0),
                body -> body.world().colliderAt(0).setMask(0),
                body -> body.world().colliderAt(0).setEnabled(false),
                body -> body.world().colliderAt(1).setShape(new Ball(0.1)),
                body -> body.setGravityScale(-1),
                body -> body.setCanSleep(false),
                body -> body.setVelocity(Vec3.X),
                body -> body.addTorque(Vec3.X),
                body -> body.addCollider(ColliderDefinition.of(new Ball(2))),
                Body::wake);
        for (Consumer<Body> change : changes) {
            World world = new World();
            world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
            Body body = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), new Cuboid(1, 1, 1));
            world.step(DT, 90);
            assertThat(body.isAwake()).isFalse();
            change.accept(body);
            world.step(DT);
            assertThat(body.isAwake()).as("change %s", changes.indexOf(change)).isTrue();
        }
    }

    private static List<Thing> tower(Lab lab, double x) {
        return IntStream.range(0, 3)
                .mapToObj(level -> lab.add(crate().at(x, level + 0.5)))
                .toList();
    }
}
