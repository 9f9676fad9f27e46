package dev.estoc.properties.decomposition;

import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The decompositions' own vector kernels, at each width, on sizes that leave part of a vector over. */
@Tag("every-width")
class KernelsTest {
    private static void check(int size, Consumer<Trial> identities) {
        for (Precision precision : Precision.values()) {
            Trial.of(precision, Kind.RANDOM, size, size, size).check(identities);
        }
    }

    @Test
    void substitutionSolves() {
        check(71, Identities::lu);
    }

    @Test
    void symmetricProductRotationsAndSecularSumsDiagonalise() {
        check(43, Identities::symmetricEigen);
    }

    @Test
    void bulgesAreChased() {
        check(21, Identities::schur);
    }
}
