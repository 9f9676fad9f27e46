package dev.estoc.world.engine;

/** One quantity of the bodies' state, as bulk calls carry it. */
public enum BodyColumn {
    POSITIONS("positions", 3, 2),
    ROTATIONS("rotations", 4, 1),
    VELOCITIES("velocities", 3, 2),
    ANGULAR_VELOCITIES("angularVelocities", 3, 1),
    FORCES("forces", 3, 2),
    TORQUES("torques", 3, 1);

    public final String noun;
    private final int inSpace;
    private final int inPlane;

    BodyColumn(String noun, int inSpace, int inPlane) {
        this.noun = noun;
        this.inSpace = inSpace;
        this.inPlane = inPlane;
    }

    /** The numbers in a row. */
    public int width(int dimensions) {
        return dimensions == 3 ? inSpace : inPlane;
    }
}
