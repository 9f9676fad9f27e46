package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.properties.contact.Yard.State;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing catches on a seam, or on what it only passes; and true edges stay solid. */
class GhostContactTest {
    private static final double[] TILES =
            IntStream.rangeClosed(-1, 20).mapToDouble(x -> x).toArray();

    /** Floors whose top is y = 0. */
    private static final Map<String, Consumer<Yard>> FLOORS = Map.of(
            "cuboids", yard -> lay(yard, Form.box(0.5, 0.5, 3), -0.5),
            "hulls", yard -> lay(yard, Form.hull(0.5, 0.5, 3), -0.5),
            "a compound", yard -> yard.fix(Form.row(Form.box(0.5, 0.5, 3), TILES), 0, -0.5),
            "a mesh", yard -> yard.fix(Form.flat(20, 1), 0, 0),
            "meshes", yard -> lay(yard, Form.flat(1, 0.5), 0));

    private static void lay(Yard yard, Form tile, double y) {
        for (double x : TILES) {
            yard.fix(tile, x, y);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void bodyCrossesSeamsWithNoBumpAndNoTurn(int dimensions) {
        List<Form> forms = List.of(
                Form.ball(0.1),
                Form.box(0.3, 0.1, 0.3),
                Form.hull(0.3, 0.1, 0.3),
                Form.row(Form.box(0.1, 0.1, 0.2), -0.2, 0.2));
        Misses misses = new Misses();
        FLOORS.forEach((name, floor) -> {
            for (Form form : forms) {
                for (double speed : new double[] {0.7, 5, 29}) {
                    Yard yard = new Yard(dimensions, 9.81);
                    floor.accept(yard);
                    Supplier<State> body = yard.launch(form, new Vec3(0.13, 0.1, 0.07), new Vec3(speed, 0, 0));
                    double bump = 0;
                    for (int step = 0; step < 36; step++) {
                        yard.step(1);
                        State now = body.get();
                        bump = Math.max(bump, now.velocity().distance(new Vec3(speed, 0, 0)));
                        bump = Math.max(bump, 0.1 * now.spin().length());
                    }
                    String what = form.name() + " over " + name + " at " + speed;
                    misses.atMost(0.01, bump, what);
                    misses.atMost(0.002, Math.abs(body.get().position().x() - (0.13 + 0.6 * speed)), what);
                }
            }
        });
        misses.assertNone();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void lowStepAndWallOnAFloorStopABox(int dimensions) {
        for (double height : new double[] {0.015, 2}) {
            Yard yard = new Yard(dimensions, 9.81);
            yard.fix(Form.box(2, 0.5, 2), -1, -0.5);
            yard.fix(Form.box(2, 1.5, 2), 3, height - 1.5);
            Supplier<State> box = yard.launch(Form.box(0.5, 0.1, 0.5), new Vec3(0, 0.1, 0), new Vec3(0.5, 0, 0));
            double farthest = 0;
            for (int step = 0; step < 120; step++) {
                yard.step(1);
                farthest = Math.max(farthest, box.get().position().x());
            }
            assertThat(farthest).isCloseTo(0.5, within(0.005));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void ballRestsOverACrack(int dimensions) {
        Yard yard = new Yard(dimensions, 9.81);
        yard.fix(Form.box(1, 1, 1), -1.001, -1);
        yard.fix(Form.box(1, 1, 1), 1.001, -1);
        Supplier<State> ball = yard.launch(Form.ball(0.1), new Vec3(0, 0.1, 0), Vec3.ZERO);
        yard.step(60);
        assertThat(ball.get().position().distance(new Vec3(0, 0.1, 0))).isLessThan(1e-3);
        assertThat(ball.get().velocity().length()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void bodyThatJustMissesAnotherFliesStraight(int dimensions) {
        List<Form> forms = List.of(Form.ball(0.5), Form.box(0.5, 0.5, 0.5), Form.capsule(0.2, 0.3));
        for (Form post : forms) {
            for (Form form : forms) {
                for (double speed : new double[] {4, 11, 23, 300}) {
                    Yard yard = new Yard(dimensions, 0);
                    yard.fix(post, 0, 0);
                    Supplier<State> body = yard.launch(form, new Vec3(-2, 1.005, 0), new Vec3(speed, 0, 0));
                    yard.step(50);
                    assertThat(body.get().position().distance(new Vec3(-2 + 50 * speed * Yard.DT, 1.005, 0)))
                            .as("%s past %s at %s", form.name(), post.name(), speed)
                            .isLessThan(1e-4);
                }
            }
        }
    }
}
