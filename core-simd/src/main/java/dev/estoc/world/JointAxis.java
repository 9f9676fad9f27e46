package dev.estoc.world;

/**
 * A coordinate of a joint: one number that says how its second frame lies in its first. Lengths are in the world's units,
 * and angles in radians. A joint of the plane has {@link #X}, {@link #Y}, {@link #ABOUT_Z} and {@link #DISTANCE}.
 */
public enum JointAxis {
    /** Travel along the first frame's x axis. A prismatic joint slides along it. */
    X,
    /** Travel along the first frame's y axis. */
    Y,
    /** Travel along the first frame's z axis. */
    Z,
    /** Twist about the frames' x axes: the turn that is left once the shortest swing has brought those axes together. */
    ABOUT_X,
    /** Twist about the frames' y axes. */
    ABOUT_Y,
    /** Twist about the frames' z axes. It is the angle of a revolute joint, and the twist of a spherical one. */
    ABOUT_Z,
    /** The distance between the frames' origins, which ropes and springs act on. It cannot be locked. */
    DISTANCE,
    /** The angle between the frames' z axes, from 0 to π, which a cone limits. It cannot be locked. */
    SWING
}
