package dev.estoc.control.engine;

import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.world.handle.Ranges;

/** The settings of a character controller of either dimension, checked. The controllers say what each means. */
public record Gait(
        Vec3 up, double skin, double maxSlope, double stepHeight, double snapDistance, double pushForce, double mass) {
    public static final Gait DEFAULT = new Gait(Vec3.Y, 0.01, Math.PI / 4, 0.3, 0.3, 500, 0);

    /** A steeper floor could not be told from a wall. */
    private static final double STEEPEST = 89 * (Math.PI / 180);

    public Gait {
        up = Sizes.direction("up", up);
        Sizes.size("skin", skin);
        if (!(maxSlope >= 0 && maxSlope <= STEEPEST)) {
            throw new IllegalArgumentException("maxSlope is in radians, from 0 to 1.553 (89°), but is " + maxSlope);
        }
        Ranges.atLeastZero("stepHeight", stepHeight);
        Ranges.atLeastZero("snapDistance", snapDistance);
        Ranges.threshold("pushForce", pushForce);
        Ranges.atLeastZero("mass", mass);
    }

    public Gait withUp(Vec3 value) {
        return new Gait(value, skin, maxSlope, stepHeight, snapDistance, pushForce, mass);
    }

    public Gait withSkin(double value) {
        return new Gait(up, value, maxSlope, stepHeight, snapDistance, pushForce, mass);
    }

    public Gait withMaxSlope(double value) {
        return new Gait(up, skin, value, stepHeight, snapDistance, pushForce, mass);
    }

    public Gait withStepHeight(double value) {
        return new Gait(up, skin, maxSlope, value, snapDistance, pushForce, mass);
    }

    public Gait withSnapDistance(double value) {
        return new Gait(up, skin, maxSlope, stepHeight, value, pushForce, mass);
    }

    public Gait withPushForce(double value) {
        return new Gait(up, skin, maxSlope, stepHeight, snapDistance, value, mass);
    }

    public Gait withMass(double value) {
        return new Gait(up, skin, maxSlope, stepHeight, snapDistance, pushForce, value);
    }
}
