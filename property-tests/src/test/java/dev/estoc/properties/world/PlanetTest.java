package dev.estoc.properties.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.world.BodyKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A huge ball is ground like any other. */
class PlanetTest {
    @ParameterizedTest
    @EnumSource
    void cratesComeToRestOnAHugeBall(Space space) {
        for (double radius : new double[] {100, 1000, 6.4e6}) {
            Lab lab = space.lab();
            Thing before = lab.add(Spec.crate().at(-2, 1).angle(0.2));
            lab.add(Spec.ball(radius).kind(BodyKind.FIXED).at(0, -radius));
            Thing after = lab.add(Spec.crate().at(2, 1).angle(0.2));
            lab.step(180);
            for (Thing crate : new Thing[] {before, after}) {
                assertThat(Math.hypot(crate.position().x(), crate.position().y() + radius) - radius)
                        .isCloseTo(0.5, within(1e-3));
                assertThat(crate.isAwake()).isFalse();
            }
        }
    }
}
