package dev.estoc.world.solver;

import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;

/** The step that a bundle takes. The worlds in a bundle agree on all of it. */
public final class Timing {
    public double dt;
    public int substeps;

    /** The length of a substep. */
    public double h;

    public int dimensions;
    public double lengthUnit;

    double contactHertz;
    double contactDampingRatio;
    double pushSpeed;
    double bounceSpeed;

    Timing() {}

    void set(WorldState world, double dt) {
        Settings settings = world.settings;
        this.dt = dt;
        substeps = settings.substeps;
        h = dt / substeps;
        dimensions = world.dimensions;
        lengthUnit = settings.lengthUnit;
        contactHertz = settings.contactHertz;
        contactDampingRatio = settings.contactDampingRatio;
        pushSpeed = settings.pushSpeed;
        bounceSpeed = settings.bounceSpeed;
    }

    boolean suits(WorldState world) {
        Settings settings = world.settings;
        return substeps == settings.substeps
                && dimensions == world.dimensions
                && lengthUnit == settings.lengthUnit
                && contactHertz == settings.contactHertz
                && contactDampingRatio == settings.contactDampingRatio
                && pushSpeed == settings.pushSpeed
                && bounceSpeed == settings.bounceSpeed;
    }
}
