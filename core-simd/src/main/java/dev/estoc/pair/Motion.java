package dev.estoc.pair;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Sizes;
import java.util.Objects;

/**
 * A steady rigid motion: a centre moves along a line, while the shape turns about it.
 *
 * @param start the pose at t = 0
 * @param velocity of the centre, in world space
 * @param angularVelocity in world space: along the axis, and as long as the radians turned in a unit of time
 * @param localCenter the centre, in the shape's own space; for a free body, its centre of mass
 */
public record Motion(Pose start, Vec3 velocity, Vec3 angularVelocity, Vec3 localCenter) {
    /** Checks that the vectors are finite. */
    public Motion {
        Objects.requireNonNull(start, "start");
        Sizes.point("velocity", velocity);
        Sizes.point("angularVelocity", angularVelocity);
        Sizes.point("localCenter", localCenter);
    }

    /** Makes a motion that turns about the shape's origin. */
    public Motion(Pose start, Vec3 velocity, Vec3 angularVelocity) {
        this(start, velocity, angularVelocity, Vec3.ZERO);
    }

    /** Returns the motion of a shape that stays where it is. */
    public static Motion atRest(Pose pose) {
        return new Motion(pose, Vec3.ZERO, Vec3.ZERO);
    }

    /** Returns the pose at a time. */
    public Pose poseAt(double t) {
        double rate = angularVelocity.length();
        Quat rotation = rate == 0
                ? start.rotation()
                : Quat.fromAxisAngle(angularVelocity, rate * t).mul(start.rotation());
        Vec3 swing = start.transformVector(localCenter).sub(rotation.rotate(localCenter));
        return new Pose(start.position().add(velocity.scale(t)).add(swing), rotation);
    }
}
