package dev.estoc.planar.world;

import dev.estoc.world.state.WorldState;

/** The questions that can be asked of a world's colliders. */
public abstract class Scene2 {
  final WorldState state;

  Scene2(WorldState state) {
    this.state = state;
  }
}
