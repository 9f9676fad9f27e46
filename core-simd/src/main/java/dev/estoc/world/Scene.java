package dev.estoc.world;

import dev.estoc.world.state.WorldState;

/** The questions that can be asked of a world's colliders. */
public abstract class Scene {
  final WorldState state;

  Scene(WorldState state) {
    this.state = state;
  }
}
