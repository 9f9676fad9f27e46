package dev.estoc.properties.mesh;

import dev.estoc.properties.SeededProperties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** What the mesh properties share. */
public abstract class MeshProperties extends SeededProperties {
    @Provide
    Arbitrary<Scene> scenes() {
        return Arbitraries.randomValue(random -> new Scene(random.nextLong()));
    }
}
