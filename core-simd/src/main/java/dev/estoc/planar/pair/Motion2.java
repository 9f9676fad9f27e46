package dev.estoc.planar.pair;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.util.Objects;

/**
 * A steady rigid motion: a centre moves along a line, while the shape turns about it.
 *
 * @param start the pose at t = 0
 * @param velocity of the centre, in world space
 * @param angularVelocity the radians turned in a unit of time, counter-clockwise
 * @param localCenter the centre, in the shape's own space; for a free body, its centre of mass
 */
public record Motion2(Pose2 start, Vec2 velocity, double angularVelocity, Vec2 localCenter) {
    /** Checks that the numbers are finite. */
    public Motion2 {
        Objects.requireNonNull(start, "start");
        Sizes2.point("velocity", velocity);
        if (!Flat.inRange(angularVelocity, 0)) {
            throw new IllegalArgumentException(
                    "angularVelocity must be finite and within ±1e100, but is " + angularVelocity);
        }
        Sizes2.point("localCenter", localCenter);
    }

    /** Makes a motion that turns about the shape's origin. */
    public Motion2(Pose2 start, Vec2 velocity, double angularVelocity) {
        this(start, velocity, angularVelocity, Vec2.ZERO);
    }

    /** Returns the motion of a shape that stays where it is. */
    public static Motion2 atRest(Pose2 pose) {
        return new Motion2(pose, Vec2.ZERO, 0);
    }

    /** Returns the pose at a time. */
    public Pose2 poseAt(double t) {
        Rot2 rotation = Rot2.fromAngle(angularVelocity * t).mul(start.rotation());
        Vec2 swing = start.transformVector(localCenter).sub(rotation.rotate(localCenter));
        return new Pose2(start.position().add(velocity.scale(t)).add(swing), rotation);
    }
}
