package dev.estoc.world;

/** A way in which a body can move. One of the plane has only {@link #X}, {@link #Y} and {@link #ABOUT_Z}. */
public enum Axis {
    /** Along x. */
    X,
    /** Along y. */
    Y,
    /** Along z. */
    Z,
    /** Turning about x. */
    ABOUT_X,
    /** Turning about y. */
    ABOUT_Y,
    /** Turning about z. */
    ABOUT_Z
}
