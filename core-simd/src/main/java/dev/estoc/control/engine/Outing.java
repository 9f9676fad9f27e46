package dev.estoc.control.engine;

import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.WorldState;

/**
 * What the characters of one call share.
 *
 * @param dt the length of the coming step
 */
record Outing(World scene, WorldState world, Gait gait, SceneOptions filter, double dt) {
    Outing {
        world.checkEditable();
        if (world.dimensions == 2 && gait.up().z() != 0) {
            throw new IllegalArgumentException("up is " + gait.up() + ", but in 2D its z must be 0");
        }
        Ranges.within("dt", dt, dt == 0 ? 0 : 1e-12, 1e12);
    }
}
