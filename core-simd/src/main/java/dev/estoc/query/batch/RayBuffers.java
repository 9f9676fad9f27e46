package dev.estoc.query.batch;

import dev.estoc.query.Reals;

/** The checked buffers of a batch of rays in either dimension. One that holds a single element gives it to all. */
public record RayBuffers(Reals origins, Reals directions, Reals maxT, long count) {
    public static RayBuffers of(Reals origins, Reals directions, Reals maxT, int dimensions) {
        long originCount = Columns.count("origins", origins, dimensions);
        long directionCount = Columns.count("directions", directions, dimensions);
        long count = originCount == 1 ? directionCount : originCount;
        if (directionCount != 1 && directionCount != count) {
            throw new IllegalArgumentException("there are " + originCount + " origins but " + directionCount
                    + " directions: pass as many of each, or one for all rays");
        }
        if (maxT.length() != 1 && maxT.length() != count) {
            throw new IllegalArgumentException("maxT holds " + maxT.length() + " numbers for " + count
                    + " rays: pass one a ray, or one for all rays");
        }
        return new RayBuffers(origins, directions, maxT, count);
    }

    /** A buffer that ends every ray at one t. */
    public static Reals commonEnd(double maxT) {
        if (!(maxT >= 0)) {
            throw new IllegalArgumentException("maxT must be zero or more, but is " + maxT);
        }
        return Reals.of(maxT);
    }
}
