package dev.estoc.world;

/** What a debug line shows, by which a renderer can colour it. */
public enum LineKind {
    /** The outline of a collider that has a fixed body, or none. */
    FIXED,
    /** The outline of a collider of a kinematic body. */
    KINEMATIC,
    /** The outline of a collider of a dynamic body that is awake. */
    DYNAMIC,
    /** The outline of a collider of a dynamic body that sleeps. */
    SLEEPING,
    /** The outline of a sensor, whatever its body. */
    SENSOR,
    /** From a body's centre to a joint's anchor on it, or between the two anchors. */
    JOINT,
    /** From a contact point along its normal, for a tenth of the world's length unit. */
    CONTACT,
    /** An edge of the axis-aligned box that holds a collider. */
    BOX
}
