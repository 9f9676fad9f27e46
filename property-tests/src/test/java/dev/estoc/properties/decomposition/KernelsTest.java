package dev.estoc.properties.decomposition;

import dev.estoc.properties.SeededProperties;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** The decompositions' own vector kernels, at each width, on sizes that leave part of a vector over. */
@Tag(SeededProperties.EVERY_WIDTH)
class KernelsTest extends SeededProperties {
    private static void check(int size, long seed, Consumer<Trial> identities) {
        for (Precision precision : Precision.values()) {
            Trial.of(precision, Kind.RANDOM, size, size, seed).check(identities);
        }
    }

    @Property(tries = 1)
    void substitutionSolves(@ForAll("seeds") long seed) {
        check(115, seed, Identities::cholesky);
    }

    @Property(tries = 1)
    void symmetricProductRotationsAndSecularSumsDiagonalise(@ForAll("seeds") long seed) {
        check(35, seed, Identities::symmetricEigen);
    }

    @Property(tries = 1)
    void bulgesAreChased(@ForAll("seeds") long seed) {
        check(19, seed, Identities::schur);
    }
}
