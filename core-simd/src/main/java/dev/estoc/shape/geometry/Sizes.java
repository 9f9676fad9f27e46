package dev.estoc.shape.geometry;

import dev.estoc.math.Vec3;

/** The checks on the numbers that shapes are made from. Their range keeps every square of a length a normal double. */
public final class Sizes {
    public static final int DEFAULT_SUBDIVISIONS = 32;

    private static final double SMALLEST = 1e-100;
    private static final double LARGEST = 1e100;

    /** A ball gets the square of this many faces. */
    private static final int MOST_SUBDIVISIONS = 1024;

    private Sizes() {}

    public static double size(String name, double value) {
        if (!(value >= SMALLEST && value <= LARGEST)) {
            throw new IllegalArgumentException(name + " must be positive, from 1e-100 to 1e100, but is " + value);
        }
        return value;
    }

    public static Vec3 point(String name, Vec3 point) {
        if (!(Math.abs(point.x()) <= LARGEST && Math.abs(point.y()) <= LARGEST && Math.abs(point.z()) <= LARGEST)) {
            throw new IllegalArgumentException(
                    name + " is " + point + ": coordinates must be finite and within ±1e100");
        }
        return point;
    }

    /** Returns the direction at length 1. One that has that length already, to rounding, keeps its bits. */
    public static Vec3 direction(String name, Vec3 direction) {
        if (!direction.isFinite() || direction.length() == 0) {
            throw new IllegalArgumentException(name + " must be finite and not zero, but is " + direction);
        }
        return Math.abs(direction.lengthSquared() - 1) <= 0x1p-50 ? direction : direction.normalize();
    }

    public static Vec3 factors(Vec3 factors) {
        if (!factors.isFinite() || factors.x() == 0 || factors.y() == 0 || factors.z() == 0) {
            throw new IllegalArgumentException("factors is " + factors + ": each must be finite and not zero");
        }
        return factors;
    }

    public static int subdivisions(int subdivisions) {
        if (subdivisions < 3 || subdivisions > MOST_SUBDIVISIONS) {
            throw new IllegalArgumentException(
                    "subdivisions must be from 3 to " + MOST_SUBDIVISIONS + ", but is " + subdivisions);
        }
        return subdivisions;
    }

    public static double atLeastZero(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and at least 0, but is " + value);
        }
        return value + 0.0;
    }
}
