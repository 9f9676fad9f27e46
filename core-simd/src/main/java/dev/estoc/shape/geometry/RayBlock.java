package dev.estoc.shape.geometry;

import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some rays and their results. The caller fills in the rays, starts them, and then asks one of the queries. An instance
 * is one thread's scratch space, and keeps no shape alive.
 */
public abstract class RayBlock implements AutoCloseable {
    public final double[] origins;
    public final double[] directions;
    public final double[] maxT;

    /** For each ray: the hit, or t = infinity (NaN for an invalid ray) and part -1. */
    public final double[] t;

    public final int[] parts;
    public final byte[] flags;

    /** The details of each hit, or NaN and feature -1. */
    public final double[] points;

    public final double[] normals;
    public final double[] barycentrics;
    public final int[] features;

    boolean lent;

    /** The block that {@link Kernels} lends while this one is out. */
    @Nullable
    RayBlock spare;

    private final double[] worldOrigins;

    protected RayBlock(int capacity) {
        origins = new double[3 * capacity];
        directions = new double[3 * capacity];
        maxT = new double[capacity];
        t = new double[capacity];
        parts = new int[capacity];
        flags = new byte[capacity];
        points = new double[3 * capacity];
        normals = new double[3 * capacity];
        barycentrics = new double[3 * capacity];
        features = new int[capacity];
        worldOrigins = new double[3 * capacity];
    }

    /** Moves the rays from the world into the shape's space, and starts them. */
    public final void start(Geometry shape, Placement placement, int count) {
        if (!placement.isIdentity()) {
            System.arraycopy(origins, 0, worldOrigins, 0, 3 * count);
            placement.pointsToLocal(origins, count);
            placement.vectorsToLocal(directions, count);
        }
        start(shape, count);
    }

    /** Starts rays that are in the shape's space. */
    protected abstract void start(Geometry shape, int count);

    /** Whether a started ray has an origin within ±1e100, a direction from 1e-200 to 1e200 long, and a maxT of 0 or more. */
    public abstract boolean isValid(int slot);

    /** Sets {@link #t} and {@link #parts}, and with {@code details} the other results too, in the shape's space. */
    public abstract void castFirst(Geometry shape, int count, boolean solid, boolean details);

    /** Does as {@link #castFirst} with details, for the first ray alone. A miss need set only its part. */
    public void castOne(Geometry shape, boolean solid) {
        castFirst(shape, 1, solid, true);
    }

    /** Sets {@link #flags}. */
    public abstract void castAny(Geometry shape, int count, boolean solid);

    public abstract void castAll(Geometry shape, int count, Lists.Block lists);

    /** Sets the details, in the shape's space, from {@link #t} and {@link #parts}. */
    public abstract void describe(Geometry shape, int count);

    /** Sets {@link #features} after the other details, in a block that puts that off until they are wanted. */
    public void nameFeatures(int count) {}

    /** Moves the points and normals into the world. A hit at t = 0 is at the origin that was given, exactly. */
    public final void toWorld(Placement placement, int count) {
        placement.pointsToWorld(points, count);
        placement.vectorsToWorld(normals, count);
        for (int slot = 0; slot < count; slot++) {
            if (t[slot] == 0 && parts[slot] >= 0) {
                Triples.copy(placement.isIdentity() ? origins : worldOrigins, 3 * slot, points, 3 * slot);
            }
        }
    }

    protected final void clearDetails(int count) {
        Arrays.fill(points, 0, 3 * count, Double.NaN);
        Arrays.fill(normals, 0, 3 * count, Double.NaN);
        Arrays.fill(barycentrics, 0, 3 * count, Double.NaN);
        Arrays.fill(features, 0, count, -1);
    }

    /** Gives back a block that {@link Kernels} lent. */
    @Override
    public final void close() {
        lent = false;
    }
}
