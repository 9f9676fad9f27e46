package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.math.Pose;
import java.util.List;

/** A {@link Stage} built in one engine. */
interface Simulation extends AutoCloseable {
    /** Steps the world once, or in a scene of characters moves each of them once. */
    void step();

    /** In the order of {@link Stage#everything}. */
    List<Pose> poses();

    @Override
    default void close() {}
}
