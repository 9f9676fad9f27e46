package dev.estoc.properties.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Judges a search for the least t or distance by trying every collider. */
final class Nearest {
    /** Covers the rounding of a position 10,000 km out, and of the iterations on a cylinder. */
    static final double TOLERANCE = 1e-5;

    private Nearest() {}

    /**
     * Returns the own answer of the collider that was found.
     *
     * @param measure a collider's own answer
     */
    static <C, A> Optional<A> check(
            List<C> seen,
            Function<C, Optional<A>> measure,
            ToDoubleFunction<A> value,
            Optional<C> found,
            double reported) {
        List<Double> values = seen.stream()
                .map(collider ->
                        measure.apply(collider).map(value::applyAsDouble).orElse(Double.POSITIVE_INFINITY))
                .toList();
        double least = values.stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
        assertThat(found.isPresent()).isEqualTo(least < Double.POSITIVE_INFINITY);
        if (found.isPresent()) {
            int place = seen.indexOf(found.get());
            assertThat(place).isNotNegative();
            assertThat(reported).isCloseTo(least, within(TOLERANCE * (1 + least)));
            assertThat(values.get(place)).isCloseTo(least, within(TOLERANCE * (1 + least)));
            if (least == 0) {
                assertThat(place).as("the winner of a tie").isEqualTo(values.indexOf(0.0));
            }
        }
        return found.flatMap(measure);
    }
}
