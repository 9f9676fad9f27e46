package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.world.WorldSettings;

/** Who steps a scene. */
enum Engine {
    ESTOC("Estoc"),
    ESTOC_2("Estoc, two threads"),
    RAPIER("rapier"),
    JOLT("Jolt"),
    DYN4J("dyn4j");

    final String label;

    Engine(String label) {
        this.label = label;
    }

    boolean isOurs() {
        return this == ESTOC || this == ESTOC_2;
    }

    Simulation build(Stage stage) {
        return switch (this) {
            case ESTOC -> ours(stage, 1);
            case ESTOC_2 -> ours(stage, 2);
            case RAPIER -> new Rapier(stage);
            case JOLT -> new JoltWorld(stage);
            case DYN4J -> new Dyn4j(stage);
        };
    }

    private static Simulation ours(Stage stage, int threads) {
        WorldSettings settings = WorldSettings.DEFAULT
                .withSubsteps(Stage.SUBSTEPS)
                .withSleep(false)
                .withThreads(threads);
        if (!stage.walkers().isEmpty()) {
            return new EstocWalkers(stage, settings);
        }
        return stage.planar() ? new EstocPlane(stage, settings) : new EstocSpace(stage, settings);
    }
}
