package dev.estoc.world;

import dev.estoc.world.handle.Ranges;

/**
 * What drives a coordinate of a joint. Its force, or on an angle its torque, is {@code stiffness * (targetPosition -
 * position) + damping * (targetVelocity - velocity)}, up to {@code maxForce} either way. It is stable at any stiffness.
 *
 * @param targetPosition where it pulls to. An angle goes the short way round, unless limits stand in that way
 * @param targetVelocity the rate that it drives towards
 * @param stiffness force per unit of length, or torque per radian
 * @param damping force per unit of speed. If it is infinite, the motor holds its target velocity with all its force
 * @param maxForce the greatest force or torque, which may be infinite
 */
public record Motor(double targetPosition, double targetVelocity, double stiffness, double damping, double maxForce) {
    /** No motor. */
    public static final Motor NONE = new Motor(0, 0, 0, 0, 0);

    /** Refuses a target or a stiffness that is not finite, and a negative stiffness, damping or force. */
    public Motor {
        Ranges.finite("targetPosition", targetPosition);
        Ranges.finite("targetVelocity", targetVelocity);
        Ranges.atLeastZero("stiffness", stiffness);
        Ranges.threshold("damping", damping);
        Ranges.threshold("maxForce", maxForce);
    }

    /** A motor that holds a velocity, with a force or torque of up to {@code maxForce}. At velocity 0 it is friction. */
    public static Motor velocity(double targetVelocity, double maxForce) {
        return new Motor(0, targetVelocity, 0, Double.POSITIVE_INFINITY, maxForce);
    }

    /** A damped spring that pulls to a position, with no limit to its force. */
    public static Motor position(double targetPosition, double stiffness, double damping) {
        return new Motor(targetPosition, 0, stiffness, damping, Double.POSITIVE_INFINITY);
    }

    /** The same motor with another target position. */
    public Motor withTargetPosition(double targetPosition) {
        return new Motor(targetPosition, targetVelocity, stiffness, damping, maxForce);
    }

    /** The same motor with another target velocity. */
    public Motor withTargetVelocity(double targetVelocity) {
        return new Motor(targetPosition, targetVelocity, stiffness, damping, maxForce);
    }

    /** The same motor with another greatest force or torque. */
    public Motor withMaxForce(double maxForce) {
        return new Motor(targetPosition, targetVelocity, stiffness, damping, maxForce);
    }
}
