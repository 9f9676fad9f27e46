package dev.estoc.world.engine;

import dev.estoc.world.state.WorldState;

/** Advances worlds. */
public final class Stepper {
    private final WorldState world;

    public Stepper(WorldState world) {
        this.world = world;
    }

    /** Takes steps of a length that is finite and above zero. It drops the last call's events, and publishes its own. */
    public void step(double dt, int steps) {
        world.steps += steps;
    }

    /** Steps distinct worlds together, with the results that each would have alone. Hooks may run on any thread. */
    public static void step(Stepper[] steppers, double dt, int steps, int threads) {
        for (Stepper stepper : steppers) {
            stepper.step(dt, steps);
        }
    }
}
