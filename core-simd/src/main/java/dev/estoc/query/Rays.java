package dev.estoc.query;

import dev.estoc.query.batch.RayBuffers;

/**
 * The rays of a batch, as views of the caller's buffers. A ray is {@code origin + t * direction} for {@code 0 <= t <=
 * maxT}, and its direction need not be unit. A buffer that holds a single element gives it to every ray.
 *
 * <p>A ray is invalid when its origin has a coordinate that is NaN or beyond ±1e100, its direction is NaN or
 * has a length outside about 1e-200 to 1e200, or its {@code maxT} is negative or NaN. That spoils no other ray's result.
 */
public final class Rays {
    private final Reals origins;
    private final Reals directions;
    private final Reals maxT;
    private final long count;

    private Rays(Reals origins, Reals directions, Reals maxT) {
        this.origins = origins;
        this.directions = directions;
        this.maxT = maxT;
        count = RayBuffers.of(origins, directions, maxT, 3).count();
    }

    /** Returns endless rays, with three numbers a ray in each buffer. */
    public static Rays of(Reals origins, Reals directions) {
        return new Rays(origins, directions, Reals.of(Double.POSITIVE_INFINITY));
    }

    /** Returns these rays, all ending at {@code maxT}. */
    public Rays withMaxT(double maxT) {
        return withMaxT(RayBuffers.commonEnd(maxT));
    }

    /** Returns these rays, each ending at its own {@code maxT}. */
    public Rays withMaxT(Reals maxT) {
        return new Rays(origins, directions, maxT);
    }

    /** Returns the number of rays. */
    public long count() {
        return count;
    }

    /** Returns the origins. */
    public Reals origins() {
        return origins;
    }

    /** Returns the directions. */
    public Reals directions() {
        return directions;
    }

    /** Returns where the rays end. */
    public Reals maxT() {
        return maxT;
    }
}
