package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static dev.estoc.properties.world.Spec.ball;
import static dev.estoc.properties.world.Spec.box;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static dev.estoc.properties.world.Spec.slope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.world.BodyKind;
import dev.estoc.world.WorldSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bodies that bounce, slide and roll follow their formulas. */
class ContactPhysicsTest {
    @ParameterizedTest
    @EnumSource
    void bounceReachesTheSquareOfItsRestitution(Space space) {
        for (double restitution : new double[] {0.5, 0.8, 1}) {
            for (double height : new double[] {1, 2.03, 5, 11.1}) {
                for (Spec dropped : List.of(ball(0.5), crate())) {
                    Lab lab = space.lab();
                    lab.add(floor().restitution(restitution));
                    Thing thing = lab.add(dropped.at(0, 0.5 + height).restitution(restitution));
                    assertThat(firstPeak(lab, thing) - 0.5)
                            .as("%s from %s with %s", dropped.half, height, restitution)
                            .isCloseTo(restitution * restitution * height, withinPercentage(5));
                }
            }
        }
    }

    private static double firstPeak(Lab lab, Thing thing) {
        for (int step = 0; step < 200 && thing.velocity().y() <= 0; step++) {
            lab.step(1);
        }
        for (int step = 0; step < 200 && thing.velocity().y() > 0; step++) {
            lab.step(1);
        }
        return thing.position().y();
    }

    @ParameterizedTest
    @EnumSource
    void blockStartsToSlideAtTheAngleOfFriction(Space space) {
        for (double friction : new double[] {0.2, 0.5, 1}) {
            double angle = Math.atan(friction);
            assertThat(speedOnSlope(space, box(0.5, 0.1), 0.1, 0.98 * angle, friction))
                    .as("under %s", friction)
                    .isLessThan(1e-3);
            double steeper = 1.02 * angle;
            assertThat(speedOnSlope(space, box(0.5, 0.1), 0.1, steeper, friction))
                    .as("over %s", friction)
                    .isGreaterThan(G * (Math.sin(steeper) - friction * Math.cos(steeper)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void blockSlidesAsCoulombSays(Space space) {
        assertThat(speedOnSlope(space, box(0.5, 0.1), 0.1, 0.6, 0.3))
                .isCloseTo(2 * G * (Math.sin(0.6) - 0.3 * Math.cos(0.6)), withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void ballRollsDownASlopeWithoutSlipping(Space space) {
        double inertia = space == Space.SPACE ? 2.0 / 5 : 1.0 / 2;
        for (double angle : new double[] {0.1, 0.5}) {
            assertThat(speedOnSlope(space, ball(0.5), 0.5, angle, 1))
                    .isCloseTo(2 * G * Math.sin(angle) / (1 + inertia), withinPercentage(2));
        }
    }

    @ParameterizedTest
    @EnumSource
    void rollingResistanceHoldsABallOnAGentleSlopeAndSlowsItOnASteepOne(Space space) {
        double inertia = space == Space.SPACE ? 2.0 / 5 : 1.0 / 2;
        assertThat(speedOnSlope(space, ball(0.5).rolling(0.05), 0.5, 0.09, 1)).isLessThan(1e-3);
        assertThat(speedOnSlope(space, ball(0.5).rolling(0.05), 0.5, 0.4, 1))
                .isCloseTo(2 * G * (Math.sin(0.4) - 0.1 * Math.cos(0.4)) / (1 + inertia), withinPercentage(2));
    }

    /** After two seconds. */
    private static double speedOnSlope(Space space, Spec spec, double height, double angle, double friction) {
        Lab lab = space.sleepless(G);
        lab.add(slope(angle).friction(friction));
        Thing thing = lab.add(spec.above(angle, height).friction(friction));
        lab.step(120);
        return thing.velocity().length();
    }

    @ParameterizedTest
    @EnumSource
    void elasticBallsSwapTheirVelocities(Space space) {
        Lab lab = space.lab(0, WorldSettings.DEFAULT);
        Thing first = lab.add(ball(0.5).velocity(4, 0).restitution(1));
        Thing second = lab.add(ball(0.5).at(2.01, 0).restitution(1));
        lab.step(60);
        assertThat(first.velocity().length()).isLessThan(0.08);
        assertThat(second.velocity().x()).isCloseTo(4, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void collisionsKeepMomentumAndGainNoEnergy(Space space) {
        Lab lab = space.sleepless(0);
        Dice dice = new Dice(1);
        List<Thing> things = new ArrayList<>();
        for (int at = 0; at < 36; at++) {
            Vec2 place = new Vec2(at % 6 - 2.5, Math.floorDiv(at, 6) - 2.5).scale(1.6);
            things.add(lab.add((at % 2 == 0 ? ball(0.5) : box(0.5, 0.3))
                    .at(place.x(), place.y())
                    .angle(dice.share())
                    .velocity(1 - place.x() - place.y() / 2, place.x() / 2 - place.y())
                    .spin(dice.share())
                    .density(0.5 + 3 * dice.share())
                    .restitution(0.5)));
        }
        Vec2 momentum = momentum(things);
        double angular = angularMomentum(things);
        double start = energy(things, 0);
        for (int step = 0; step < 180; step++) {
            lab.step(1);
            assertThat(energy(things, 0)).isLessThan(start * (1 + 1e-6));
        }
        assertThat(energy(things, 0)).isLessThan(0.8 * start);
        assertThat(momentum(things).distance(momentum)).isLessThan(1e-4 * momentum.length());
        assertThat(angularMomentum(things)).isCloseTo(angular, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void fallingPileNeverHasMoreEnergyThanItStartedWithAndComesToRest(Space space) {
        Lab lab = space.sleepless(G);
        lab.add(floor());
        List<Thing> things = IntStream.range(0, 30)
                .mapToObj(at -> lab.add(
                        crate().at(at % 3 * 1.5 + at % 2 * 0.3, 1 + 0.5 * at).angle(at)))
                .toList();
        double start = energy(things, G);
        for (int step = 0; step < 900; step++) {
            lab.step(1);
            assertThat(energy(things, G)).isLessThan(start * (1 + 1e-6));
        }
        assertThat(energy(things, 0)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @EnumSource
    void perfectlyElasticBallGainsNoHeight(Space space) {
        Lab lab = space.lab();
        lab.add(floor().restitution(1));
        List<Thing> ball = List.of(lab.add(ball(0.5).at(0, 3).restitution(1)));
        double start = energy(ball, G);
        for (int step = 0; step < 3600; step++) {
            lab.step(1);
            assertThat(energy(ball, G)).isLessThan(1.02 * start);
        }
    }

    private static Vec2 momentum(List<Thing> things) {
        return things.stream()
                .map(thing -> thing.velocity().scale(thing.mass()))
                .reduce(Vec2.ZERO, Vec2::add);
    }

    private static double angularMomentum(List<Thing> things) {
        return things.stream()
                .mapToDouble(thing ->
                        thing.mass() * thing.position().cross(thing.velocity()) + thing.inertia() * thing.spin())
                .sum();
    }

    private static double energy(List<Thing> things, double gravity) {
        return things.stream()
                .mapToDouble(thing -> thing.kineticEnergy()
                        + thing.mass() * gravity * thing.position().y())
                .sum();
    }

    @ParameterizedTest
    @EnumSource
    void ballCrossesTheSeamOfFlushBoxesWithoutABump(Space space) {
        for (double start : new double[] {-2, -2.02, -2.04, -2.06}) {
            Lab lab = space.lab();
            lab.add(box(5, 0.5).kind(BodyKind.FIXED).at(-5, -0.5));
            lab.add(box(5, 0.5).kind(BodyKind.FIXED).at(5, -0.5));
            assertGlides(lab, lab.add(ball(0.1).at(start, 0.1).velocity(5, 0).spin(-50)), -50);
        }
    }

    @ParameterizedTest
    @EnumSource
    void boxSlidesOverAFlatMeshWithoutABumpOrATurn(Space space) {
        Lab lab = space.lab();
        lab.addMeshFloor(0);
        assertGlides(lab, lab.add(crate().friction(0).at(-3.1, 0.5).velocity(5, 0)), 0);
    }

    private static void assertGlides(Lab lab, Thing thing, double spin) {
        lab.step(15);
        for (int step = 0; step < 60; step++) {
            lab.step(1);
            assertThat(thing.velocity().distance(new Vec2(5, 0)))
                    .as("at %s", thing.position())
                    .isLessThan(0.01);
            assertThat(thing.spin()).isCloseTo(spin, within(0.01 + 0.002 * Math.abs(spin)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void kinematicPlatformCarriesItsLoad(Space space) {
        Lab lab = space.lab();
        Thing platform = lab.add(box(3, 0.5).kind(BodyKind.KINEMATIC).at(0, -0.5));
        Thing crate = lab.add(crate().at(0, 0.5));
        lab.step(90);
        for (int step = 1; step <= 120; step++) {
            double travel = 0.5 * step * DT * step * DT;
            platform.setTarget(new Vec2(travel, travel - 0.5), 0);
            lab.step(1);
        }
        assertThat(crate.position().distance(new Vec2(2, 2.5))).isLessThan(0.02);
    }
}
