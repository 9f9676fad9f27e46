package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.world.WorldSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A body that is slow only because it has just set off stays awake. */
class WeakForcesTest {
    @ParameterizedTest
    @EnumSource
    void aBodyFallsInWeakGravity(Space space) {
        Lab lab = space.lab(0.02, WorldSettings.DEFAULT);
        Thing crate = lab.add(Spec.crate());
        lab.step(600);
        assertThat(crate.position().y()).isCloseTo(-1, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void aBlockSlidesOnASlopeThatIsBarelySteepEnough(Space space) {
        double slope = 1.02 * Math.atan(0.1);
        Lab lab = space.lab();
        lab.add(Spec.slope(slope).friction(0.1));
        Thing block = lab.add(Spec.box(1, 0.2).above(slope, 0.2).friction(0.1));
        lab.step(180);
        assertThat(block.velocity().length())
                .isCloseTo(3 * G * (Math.sin(slope) - 0.1 * Math.cos(slope)), withinPercentage(2));
    }
}
