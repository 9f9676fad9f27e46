package dev.estoc.cli;

import dev.estoc.mesh.Fill;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The option that says which voxels are inside. */
final class FillOption {
    @Option(
            names = "--fill",
            paramLabel = "MODE",
            description = "What is inside: winding (the default), surface, flood, cavities or self-intersections.")
    String name = "winding";

    Fill get() {
        try {
            return Fill.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "--fill must be winding, surface, flood, cavities or self-intersections, but is " + name, unknown);
        }
    }
}
