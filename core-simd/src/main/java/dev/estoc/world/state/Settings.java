package dev.estoc.world.state;

/** What a world's user can tune. Lengths and speeds are multiples of {@link #lengthUnit}. */
public final class Settings {
    /** Shapes this near get contact points, whatever their speed. */
    public static final double SPECULATIVE_DISTANCE = 0.02;

    /** Shapes this near count as touching. */
    public static final double TOUCHING_DISTANCE = 0.002;

    public double gravityX;
    public double gravityY = -9.81;
    public double gravityZ;
    public int substeps = 4;
    public boolean sleep = true;

    /** Whether fast bodies are swept, so that they pass through nothing fixed. */
    public boolean continuous = true;

    /** The size of a typical body: 1 for metres, and about 100 for pixels. */
    public double lengthUnit = 1;

    /** The natural frequency of a contact, in hertz. The solver uses no more than its substeps can follow. */
    public double contactHertz = 60;

    public double contactDampingRatio = 8;

    /** The greatest speed at which overlapping bodies are pushed apart. */
    public double pushSpeed = 3;

    /** A slower impact does not bounce. */
    public double bounceSpeed = 0.5;

    /** An island sleeps once no point of it has been faster than this for {@link #sleepTime} seconds. */
    public double sleepSpeed = 0.05;

    public double sleepTime = 0.5;

    public Settings() {}

    /** Takes all but the gravity. */
    public void tuneLike(Settings other) {
        substeps = other.substeps;
        sleep = other.sleep;
        continuous = other.continuous;
        lengthUnit = other.lengthUnit;
        contactHertz = other.contactHertz;
        contactDampingRatio = other.contactDampingRatio;
        pushSpeed = other.pushSpeed;
        bounceSpeed = other.bounceSpeed;
        sleepSpeed = other.sleepSpeed;
        sleepTime = other.sleepTime;
    }
}
