package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.contact.Yard.State;
import dev.estoc.world.BodyKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fast bodies pass through nothing that they should not, and lose nothing by it. */
class ContinuousTest {
    private static final Form WALL = Form.flat(20, 100);
    private static final Vec3 SHOT = new Vec3(0, -1000, 0);

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void noneOfTenThousandBallsGetsThroughAWallOfNoThickness(int dimensions) {
        Dice dice = new Dice(1);
        Yard yard = new Yard(dimensions, 0);
        yard.fix(WALL, 0, 0);
        Form ball = Form.ball(0.05);
        List<Supplier<State>> balls = new ArrayList<>();
        for (int at = 0; at < 10_000; at++) {
            // Many are aimed at the wall's edges and corners.
            Vec3 from = new Vec3((at - 5000) / 4.0, 1 + 30 * dice.share(), at % 4 * 25);
            balls.add(yard.launch(ball, from, SHOT));
        }
        yard.step(4);
        // One that ends a step in the wall may be under half of its radius deep.
        assertThat(balls.stream()
                        .map(Supplier::get)
                        .filter(end ->
                                !(end.position().y() > 0.025 && end.position().y() < 0.055)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void tumblingThinBodiesStayOnTheirSide(int dimensions) {
        Dice dice = new Dice(2);
        List<Form> forms = List.of(
                Form.box(1, 0.01, 0.01),
                Form.hull(0.5, 0.005, 0.5),
                Form.capsule(0.5, 0.02),
                Form.row(Form.ball(0.03), -0.02, 0.02),
                Form.box(0.1, 0.1, 0.1));
        for (Form wall : List.of(WALL, Form.box(2000, 0.001, 2000))) {
            Yard yard = new Yard(dimensions, 9.81);
            yard.friction = 0.5;
            yard.fix(wall, 0, 0);
            List<Supplier<State>> bodies = new ArrayList<>();
            for (int at = 0; at < 60; at++) {
                yard.angle = 6 * dice.share();
                yard.spin = 200 * dice.share() - 100;
                yard.restitution = at % 2;
                Vec3 velocity = new Vec3(0, -dice.magnitude(0, 3), 0);
                bodies.add(yard.launch(forms.get(at % 5), new Vec3(50 * at - 1500, 1.1 + dice.share(), 0), velocity));
            }
            for (int step = 0; step < 40; step++) {
                yard.step(1);
                for (int at = 0; at < bodies.size(); at++) {
                    assertThat(bodies.get(at).get().position().y())
                            .as("body %d on a %s in step %d", at, wall.name(), step)
                            .isPositive();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void rodThatOnlySpinsStrikesAPost(int dimensions) {
        Yard yard = new Yard(dimensions, 0);
        yard.fix(Form.ball(0.02), 0, 0.8);
        yard.spin = 150;
        Supplier<State> rod = yard.launch(Form.box(1, 0.01, 0.01), Vec3.ZERO, Vec3.ZERO);
        yard.step(2);
        assertThat(rod.get().spin().z()).isLessThan(75);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void bounceSurvivesASweep(int dimensions) {
        Yard yard = new Yard(dimensions, 0);
        yard.restitution = 0.8;
        yard.fix(WALL, 0, 0);
        Supplier<State> ball = yard.launch(Form.ball(0.1), new Vec3(3, 7, 1), SHOT);
        Supplier<State> box = yard.launch(Form.box(0.1, 0.1, 0.1), new Vec3(9, 7, 1), SHOT);
        yard.step(4);
        assertThat(ball.get().velocity().y()).isCloseTo(800, within(8.0));
        assertThat(box.get().velocity().y()).isCloseTo(800, within(40.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void fastWheelRollsWithoutAStutter(int dimensions) {
        Yard yard = new Yard(dimensions, 9.81);
        yard.friction = 1;
        yard.fix(Form.flat(40, 1), 0, 0);
        yard.spin = -40 / 0.5;
        Supplier<State> ball = yard.launch(Form.ball(0.5), new Vec3(-30, 0.5, 0.3), new Vec3(40, 0, 0));
        yard.step(60);
        assertThat(ball.get().position().distance(new Vec3(10, 0.5, dimensions == 3 ? 0.3 : 0)))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void sensorsAndOtherGroupsStopNothing(int dimensions) {
        Yard yard = new Yard(dimensions, 0);
        Supplier<State> ball = yard.launch(Form.ball(0.1), new Vec3(0, 7, 0), SHOT);
        yard.mask = 0;
        yard.fix(WALL, 0, 0);
        yard.mask = -1;
        yard.sensor = true;
        yard.fix(Form.box(5, 0.1, 5), 0, -3);
        yard.step(3);
        assertThat(ball.get().position().y()).isCloseTo(-43, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void bulletPassesThroughNoMovingBody(int dimensions) {
        for (BodyKind kind : List.of(BodyKind.DYNAMIC, BodyKind.KINEMATIC)) {
            for (double speed : new double[] {-200, -3, 0, 3, 40}) {
                Yard yard = new Yard(dimensions, 0);
                Supplier<State> plate = yard.add(kind, Form.box(3, 0.02, 3), Vec3.ZERO, new Vec3(0, speed, 0));
                yard.bullet = true;
                Supplier<State> bullet = yard.launch(Form.ball(0.02), new Vec3(0, 7, 0), SHOT);
                for (int step = 0; step < 5; step++) {
                    yard.step(1);
                    assertThat(bullet.get().position().y())
                            .as("%s at %s", kind, speed)
                            .isGreaterThan(plate.get().position().y());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void bulletsMeetHeadOn(int dimensions) {
        Yard yard = new Yard(dimensions, 0);
        yard.bullet = true;
        Supplier<State> upper = yard.launch(Form.ball(0.02), new Vec3(0, 5, 0), SHOT);
        Supplier<State> lower = yard.launch(Form.ball(0.02), new Vec3(0, -5, 0), SHOT.negate());
        yard.step(3);
        assertThat(upper.get().position().y()).isCloseTo(0.02, within(0.005));
        assertThat(lower.get().position().y()).isCloseTo(-0.02, within(0.005));
    }
}
