package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** The cases of a table that went wrong, so that a failure names them all. */
final class Misses {
    private final List<String> misses = new ArrayList<>();

    void atMost(double bound, double error, String what) {
        if (!(error <= bound)) {
            misses.add(what + ": " + (float) error);
        }
    }

    void assertNone() {
        assertThat(misses).isEmpty();
    }
}
