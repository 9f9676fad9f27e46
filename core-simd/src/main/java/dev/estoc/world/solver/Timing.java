package dev.estoc.world.solver;

/** The step that a bundle takes. The worlds in a bundle agree on all of it. */
public final class Timing {
    public double dt;
    public int substeps;

    /** The length of a substep. */
    public double h;

    public int dimensions;
    public double lengthUnit;

    Timing() {}
}
