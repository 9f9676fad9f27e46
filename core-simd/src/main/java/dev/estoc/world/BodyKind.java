package dev.estoc.world;

/** What moves a body. */
public enum BodyKind {
    /** Gravity, forces, contacts and joints. */
    DYNAMIC,
    /** Nothing. */
    FIXED,
    /** Its user alone, who sets its velocity, or the pose that it is to reach in the next step. */
    KINEMATIC
}
