package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static dev.estoc.properties.world.Spec.ball;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.world.Lab.Seen;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.EventKind;
import dev.estoc.world.World;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bodies that touch nothing follow their formulas. */
class FreeMotionTest {
    @ParameterizedTest
    @EnumSource
    void freeFallMatchesItsFormula(Space space) {
        Lab lab = space.lab();
        Thing ball = lab.add(ball(0.5));
        lab.step(60);
        assertThat(ball.position().y()).isCloseTo(-G / 2, withinPercentage(2));
        assertThat(ball.velocity().y()).isCloseTo(-G, withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void projectileReachesItsHeightAndRange(Space space) {
        Lab lab = space.lab();
        Thing ball = lab.add(ball(0.1).velocity(12, 16));
        double height = 0;
        for (int step = 0; step < 300 && ball.position().y() >= 0; step++) {
            lab.step(1);
            height = Math.max(height, ball.position().y());
        }
        assertThat(height).isCloseTo(16 * 16 / (2 * G), withinPercentage(2));
        assertThat(ball.position().x()).isCloseTo(2 * 12 * 16 / G, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void dampingDecaysExponentially(Space space) {
        Lab lab = space.sleepless(0);
        Thing crate = lab.add(crate().velocity(3, 0).spin(2).damping(1));
        lab.step(60);
        assertThat(crate.velocity().x()).isCloseTo(3 / Math.E, withinPercentage(2));
        assertThat(crate.spin()).isCloseTo(2 / Math.E, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void forceActsThroughOneCallAndNoLonger(Space space) {
        Lab lab = space.sleepless(0);
        Thing ball = lab.add(ball(1).at(5, 0));
        ball.addForce(new Vec2(0, 2), new Vec2(5.5, 0));
        lab.step(30);
        lab.step(30);
        assertThat(ball.velocity().y()).isCloseTo(2 * 0.5 / ball.mass(), withinPercentage(0.01));
        assertThat(ball.spin()).isCloseTo(1 * 0.5 / ball.inertia(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void impulseOffCentreMovesAndTurnsAtOnce(Space space) {
        Thing crate = space.lab().add(crate().density(2).at(1, 1));
        crate.applyImpulse(new Vec2(4, 0), new Vec2(1, 1.5));
        assertThat(crate.velocity()).isEqualTo(new Vec2(2, 0));
        assertThat(crate.spin()).isCloseTo(-6, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void kinematicBodyFollowsItsVelocityOrItsTarget(Space space) {
        Lab lab = space.lab();
        Thing steady =
                lab.add(crate().kind(BodyKind.KINEMATIC).velocity(0.01, 0).spin(0.5));
        Thing led = lab.add(crate().kind(BodyKind.KINEMATIC).at(0, 5));
        led.setTarget(new Vec2(1, 6), 1);
        lab.step(3);
        assertThat(led.position().distance(new Vec2(1, 6))).isLessThan(1e-9);
        lab.step(117);
        assertThat(led.position().distance(new Vec2(1, 6))).isLessThan(1e-9);
        assertThat(led.angle()).isCloseTo(1, within(1e-9));
        assertThat(steady.position().distance(new Vec2(0.02, 0))).isLessThan(1e-6);
        assertThat(steady.angle()).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void bodyMayFallForEver(Space space) {
        Lab lab = space.lab();
        lab.add(floor().at(500, 0));
        Thing crate = lab.add(crate().spin(1));
        lab.step(36_000);
        assertThat(crate.isEnabled()).isTrue();
        assertThat(crate.position().y()).isCloseTo(-G * 600 * 600 / 2, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource
    void bodyThatTurnsNonFiniteIsSetAsideAndSparesItsNeighbours(Space space) {
        Lab lab = space.lab();
        lab.add(floor());
        Thing doomed = lab.add(crate().at(0, 0.5).name(7));
        Thing neighbour = lab.add(crate().at(0, 1.5));
        lab.step(5);
        doomed.addForce(new Vec2(1e100, 0), doomed.position());
        lab.step(1);
        assertThat(lab.events())
                .filteredOn(event -> event.kind() == EventKind.BODY_SET_ASIDE)
                .containsExactly(new Seen(EventKind.BODY_SET_ASIDE, 7, 0));
        assertThat(doomed.isEnabled()).isFalse();
        assertThat(doomed.position().isFinite() && doomed.velocity().isFinite()).isTrue();
        lab.step(120);
        assertThat(neighbour.position().distance(new Vec2(0, 0.5))).isLessThan(0.05);
    }

    @Test
    void spinAboutTheMiddleAxisTumblesAndKeepsItsMomentum() {
        World world = new World(Vec3.ZERO);
        BodyDefinition spinning = BodyDefinition.DYNAMIC.withAngularVelocity(new Vec3(0.01, 4, 0.01));
        Shape book = new Cuboid(0.1, 0.4, 0.8);
        Body free = world.addBody(spinning, book);
        Body steady = world.addBody(spinning.withGyroscopic(false).withPosition(new Vec3(9, 0, 0)), book);
        Vec3 momentum = angularMomentum(free);
        double lowest = 1;
        for (int step = 0; step < 240; step++) {
            world.step(DT);
            lowest = Math.min(lowest, free.rotation().rotate(Vec3.Y).y());
        }
        assertThat(lowest).isLessThan(-0.9);
        assertThat(angularMomentum(free).distance(momentum)).isLessThan(0.02 * momentum.length());
        assertThat(steady.angularVelocity().distance(new Vec3(0.01, 4, 0.01))).isLessThan(1e-6);
    }

    private static Vec3 angularMomentum(Body body) {
        return body.massProperties().transformBy(body.pose()).inertia().mul(body.angularVelocity());
    }

    @Test
    void lockedAxesAndGravityScaleHold() {
        World world = new World(new Vec3(1, -10, 0));
        Body body = world.addBody(
                BodyDefinition.DYNAMIC
                        .withGravityScale(-2)
                        .withLockedAxes(Set.of(Axis.X, Axis.ABOUT_X, Axis.ABOUT_Z))
                        .withVelocity(Vec3.X),
                new Cuboid(0.5, 0.5, 0.5));
        body.addTorque(new Vec3(1, 1, 1));
        world.step(DT, 60);
        assertThat(body.position().x()).isZero();
        assertThat(body.velocity().distance(new Vec3(0, 20, 0))).isLessThan(1e-3);
        assertThat(body.angularVelocity().distance(new Vec3(0, 6, 0))).isLessThan(1e-3);
    }

    @Test
    void bodyTurnsAboutItsCentreOfMass() {
        World world = new World(Vec3.ZERO);
        Body body = world.addBody(
                BodyDefinition.DYNAMIC.withAngularVelocity(new Vec3(0, 0, Math.PI)),
                ColliderDefinition.of(new Ball(1)).withLocalPose(new Pose(new Vec3(3, 0, 0), Quat.IDENTITY)));
        world.step(DT, 60);
        assertThat(body.centerOfMass().distance(new Vec3(3, 0, 0))).isLessThan(1e-9);
        assertThat(body.position().distance(new Vec3(6, 0, 0))).isLessThan(1e-2);
    }
}
