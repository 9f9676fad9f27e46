package dev.estoc.pair;

/**
 * What counts as a hit in a shape cast, in either dimension. It is immutable: start from {@link #DEFAULT}, and change it
 * with the {@code with} methods.
 */
public final class CastOptions {
    /** With no time limit, until the shapes touch, and with a hit at t = 0 if they start so. */
    public static final CastOptions DEFAULT = new CastOptions(Double.POSITIVE_INFINITY, 0, true);

    private final double maxT;
    private final double targetDistance;
    private final boolean stopAtPenetration;

    private CastOptions(double maxT, double targetDistance, boolean stopAtPenetration) {
        if (!(maxT >= 0)) {
            throw new IllegalArgumentException("maxT must be zero or more, but is " + maxT);
        }
        if (!(targetDistance >= 0 && targetDistance <= 1e100)) {
            throw new IllegalArgumentException("targetDistance must be from 0 to 1e100, but is " + targetDistance);
        }
        this.maxT = maxT;
        this.targetDistance = targetDistance;
        this.stopAtPenetration = stopAtPenetration;
    }

    /** Counts only hits up to a time, which may be infinite if neither shape turns. */
    public CastOptions withMaxT(double maxT) {
        return new CastOptions(maxT, targetDistance, stopAtPenetration);
    }

    /** Stops when the shapes come within a distance, rather than when they touch. */
    public CastOptions withTargetDistance(double targetDistance) {
        return new CastOptions(maxT, targetDistance, stopAtPenetration);
    }

    /**
     * Says whether parts that start within the target distance always give a hit at t = 0. If not, they do so only if
     * they are moving deeper, so that a shape can leave or slide along what it touches.
     */
    public CastOptions withStopAtPenetration(boolean stopAtPenetration) {
        return new CastOptions(maxT, targetDistance, stopAtPenetration);
    }

    /** Returns the latest time that counts. */
    public double maxT() {
        return maxT;
    }

    /** Returns the distance at which the cast stops. */
    public double targetDistance() {
        return targetDistance;
    }

    /** Returns whether starting within the target distance is a hit, whichever way the shapes move. */
    public boolean stopAtPenetration() {
        return stopAtPenetration;
    }
}
