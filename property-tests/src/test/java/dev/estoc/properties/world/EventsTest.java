package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static dev.estoc.properties.world.Spec.ball;
import static dev.estoc.properties.world.Spec.box;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static dev.estoc.properties.world.Spec.slope;
import static dev.estoc.world.EventKind.CONTACT_START;
import static dev.estoc.world.EventKind.CONTACT_STOP;
import static dev.estoc.world.EventKind.SENSOR_START;
import static dev.estoc.world.EventKind.SENSOR_STOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.world.Lab.Seen;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.shape.Ball;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.CombineRule;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.World;
import dev.estoc.world.WorldEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a step tells of its contacts. */
class EventsTest {
    @ParameterizedTest
    @EnumSource
    void contactStartsOnceLastsThroughSleepAndStops(Space space) {
        Lab lab = space.lab();
        lab.add(floor().name(1));
        Thing ball = lab.add(ball(0.5).at(0, 1).name(2));
        lab.step(10);
        assertThat(lab.events()).isEmpty();
        lab.step(120);
        assertThat(lab.events()).containsExactly(new Seen(CONTACT_START, 1, 2));
        lab.step(1);
        assertThat(lab.events()).isEmpty();
        ball.applyImpulse(new Vec2(0, 5 * ball.mass()), ball.position());
        lab.step(10);
        assertThat(lab.events()).containsExactly(new Seen(CONTACT_STOP, 1, 2));
    }

    @ParameterizedTest
    @EnumSource
    void bounceIsReportedThoughNoStepEndsInContact(Space space) {
        Lab lab = space.lab();
        lab.add(floor().name(1).restitution(1));
        lab.add(ball(0.5).at(0, 2).velocity(0, -20).restitution(1).name(2));
        lab.step(30);
        assertThat(lab.events()).containsExactly(new Seen(CONTACT_START, 1, 2), new Seen(CONTACT_STOP, 1, 2));
    }

    @ParameterizedTest
    @EnumSource
    void sensorSeesABodyPassAndDoesNotSlowIt(Space space) {
        Lab lab = space.lab();
        Thing ball = lab.add(ball(0.2).at(0, 2).name(1));
        lab.add(crate().kind(BodyKind.FIXED).sensor(true).name(2));
        lab.step(60);
        assertThat(lab.events()).containsExactly(new Seen(SENSOR_START, 2, 1), new Seen(SENSOR_STOP, 2, 1));
        assertThat(ball.velocity().y()).isCloseTo(-G, withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void sensorPutOverASleeperSeesItAndRemovalIsReportedByTheNextStep(Space space) {
        Lab lab = space.lab();
        lab.add(floor().name(1));
        Thing crate = lab.add(crate().at(0, 0.5).name(2));
        lab.step(120);
        lab.add(ball(2).kind(BodyKind.FIXED).sensor(true).name(3));
        lab.step(1);
        assertThat(lab.events()).containsExactly(new Seen(SENSOR_START, 3, 2));
        crate.remove();
        assertThat(lab.events()).hasSize(1);
        lab.step(1);
        assertThat(lab.events()).containsExactlyInAnyOrder(new Seen(CONTACT_STOP, 1, 2), new Seen(SENSOR_STOP, 3, 2));
    }

    @ParameterizedTest
    @EnumSource
    void onlyAForceOverTheThresholdIsReported(Space space) {
        Lab lab = space.sleepless(G);
        lab.add(floor().threshold(15));
        lab.add(crate().at(-2, 0.5));
        lab.add(crate().at(2, 0.5).density(2));
        lab.step(60);
        lab.step(1);
        assertThat(lab.forces()).hasSize(1).allMatch(force -> force.distance(new Vec2(0, 2 * G)) < 0.02);
    }

    @ParameterizedTest
    @EnumSource
    void impulsesOfABlockOnASlopeBalanceItsWeight(Space space) {
        Lab lab = space.sleepless(G);
        Thing slope = lab.add(slope(0.3));
        Thing block = lab.add(box(0.5, 0.2).above(0.3, 0.2));
        lab.step(60);
        Vec2 weight = new Vec2(0, block.mass() * G * DT);
        assertThat(block.contactImpulse().distance(weight)).isLessThan(0.01 * weight.length());
        assertThat(slope.contactImpulse()).isEqualTo(block.contactImpulse().negate());
    }

    @Test
    void contactsNameTheirCollidersAndPoints() {
        World world = new World();
        Collider floor = world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        Body body = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(3, 1, 4)), new Ball(1));
        Collider ball = body.colliders().getFirst();
        world.step(DT, 90);
        ContactManifold contact = world.contacts().getFirst();
        assertThat(world.contacts()).hasSize(1).isEqualTo(floor.contacts());
        assertThat(List.of(contact.colliderA(), contact.colliderB())).containsExactly(floor, ball);
        assertThat(contact.normal().distance(Vec3.Y)).isLessThan(1e-6);
        assertThat(contact.points().getFirst().point().distance(new Vec3(3, 0, 4)))
                .isLessThan(0.005);
        assertThat(ball.touching()).containsExactly(floor);

        world.remove(body);
        world.step(DT);
        WorldEvent stop = world.events().getFirst();
        assertThat(stop.world()).isSameAs(world);
        assertThat(stop.colliderB()).isEqualTo(ball).matches(collider -> !collider.isValid());
        assertThat(stop.bodyA()).isEmpty();
        assertThat(stop.bodyB()).contains(body);
    }

    @Test
    void groupsAndTheEventFlagFilter() {
        World world = new World();
        world.addCollider(
                ColliderDefinition.of(new HalfSpace(Vec3.Y)).withGroups(0b01).withEvents(false));
        ColliderDefinition ball = ColliderDefinition.of(new Ball(1));
        Body quiet = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), ball.withEvents(false));
        Body ghost = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(5, 1, 0)), ball.withMask(0b10));
        world.step(DT, 60);
        assertThat(world.events()).isEmpty();
        assertThat(quiet.position().y()).isCloseTo(1, within(0.01));
        assertThat(ghost.position().y()).isLessThan(-3);
    }

    @Test
    void sensorThatTurnsSolidIsStillFirstInItsLastEvent() {
        World world = new World(Vec3.ZERO);
        Collider sensor = world.addCollider(ColliderDefinition.of(new Ball(1)).withSensor(true));
        world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(1.9, 0, 0)), new Ball(1));
        world.step(DT);
        sensor.setSensor(false);
        world.step(DT);
        assertThat(world.events()).extracting(WorldEvent::kind).containsExactly(SENSOR_STOP, CONTACT_START);
        assertThat(world.events().getFirst().colliderA()).isEqualTo(sensor);
    }

    @Test
    void laterCombineRuleDecides() {
        Map<CombineRule, Double> expected = Map.of(
                CombineRule.AVERAGE, 0.5, CombineRule.MIN, 0.25, CombineRule.MULTIPLY, 0.1875, CombineRule.MAX, 0.75);
        expected.forEach((rule, combined) -> {
            World world = new World();
            ColliderDefinition ball = ColliderDefinition.of(new Ball(1)).withHooked(true);
            world.addCollider(ball.withFriction(0.25).withRestitution(0.25).withFrictionRule(rule));
            world.addBody(
                    BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 2, 0)),
                    ball.withFriction(0.75).withRestitution(0.75).withRestitutionRule(rule));
            List<Double> seen = new ArrayList<>();
            world.setContactHook(contact -> seen.addAll(List.of(contact.friction(), contact.restitution())));
            world.step(DT);
            assertThat(seen).containsExactly(combined, combined);
        });
    }
}
