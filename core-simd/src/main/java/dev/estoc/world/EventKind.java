package dev.estoc.world;

/** What an event tells. */
public enum EventKind {
    /** Two colliders began to touch. */
    CONTACT_START,
    /** Two colliders parted, or one of them was removed, disabled or filtered out. */
    CONTACT_STOP,
    /** The second collider entered the first, which is a sensor. */
    SENSOR_START,
    /** The second collider left the first, which is a sensor, or one of them was removed, disabled or filtered out. */
    SENSOR_STOP,
    /** Two colliders pushed each other harder than the force threshold of one of them. */
    CONTACT_FORCE,
    /** A body was disabled because its motion was no longer finite. */
    BODY_SET_ASIDE,
    /** A joint was disabled because its load passed its threshold. */
    JOINT_BROKEN
}
