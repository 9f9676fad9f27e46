package dev.estoc.planar.query;

import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.RayBuffers;

/** The rays of a batch in the plane, as views of the caller's buffers. They follow the rules of {@link Rays}. */
public final class Rays2 {
    private final RayBuffers buffers;

    private Rays2(Reals origins, Reals directions, Reals maxT) {
        buffers = RayBuffers.of(origins, directions, maxT, 2);
    }

    /** Returns endless rays, with two numbers a ray in each buffer, or two for all rays. */
    public static Rays2 of(Reals origins, Reals directions) {
        return new Rays2(origins, directions, Reals.of(Double.POSITIVE_INFINITY));
    }

    /** Returns these rays, all ending at {@code maxT}. */
    public Rays2 withMaxT(double maxT) {
        return withMaxT(RayBuffers.commonEnd(maxT));
    }

    /** Returns these rays, each ending at its own {@code maxT}. */
    public Rays2 withMaxT(Reals maxT) {
        return new Rays2(origins(), directions(), maxT);
    }

    /** Returns the number of rays. */
    public long count() {
        return buffers.count();
    }

    /** Returns the origins. */
    public Reals origins() {
        return buffers.origins();
    }

    /** Returns the directions. */
    public Reals directions() {
        return buffers.directions();
    }

    /** Returns where the rays end. */
    public Reals maxT() {
        return buffers.maxT();
    }
}
