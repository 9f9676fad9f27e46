package dev.estoc.pair.batch;

import dev.estoc.internal.Column;
import dev.estoc.pair.CastOptions;
import dev.estoc.shape.geometry.Geometry;

/** A few pairs of poses in either dimension, and the queries that set their results. An instance is one thread's. */
public abstract class AnyTile {
    public static final int SIZE = Long.SIZE;

    public final TileResults results = new TileResults();
    public int count;

    protected AnyTile() {}

    /** Reads the first shape's poses (input 0), the second's (1), or their velocities (2 and 3), which come as triples. */
    public abstract void read(int input, Column column, long first);

    public abstract void setSolid(boolean solid);

    /** After a query: gives the pairs with an invalid input their marked results. */
    public abstract void markInvalid();

    /** With a limit of 0, only whether each is 0. */
    public abstract void distances(Geometry a, Geometry b, double limit);

    public abstract void closestPoints(Geometry a, Geometry b, double maxDistance);

    public abstract void contacts(Geometry a, Geometry b, double margin);

    public abstract void casts(Geometry a, Geometry b, CastOptions cast);
}
