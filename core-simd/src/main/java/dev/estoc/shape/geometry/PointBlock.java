package dev.estoc.shape.geometry;

import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Some points and their results. An instance is one thread's scratch space, and keeps no shape alive. */
public abstract class PointBlock implements AutoCloseable {
    /** What a point inside the shape gets. */
    public enum Inside {
        /** The same as any other. */
        HOLLOW,
        /** Itself, at distance 0. */
        SOLID,
        /** A negative distance. */
        SIGNED
    }

    /** The points, in world space, set by the caller. No query changes them. */
    public double[] points = new double[0];

    public double[] distances = new double[0];
    public int[] parts = new int[0];
    public byte[] inside = new byte[0];
    public double[] closest = new double[0];
    public double[] barycentrics = new double[0];
    public int[] features = new int[0];

    boolean lent;

    /** The block that {@link Kernels} lends while this one is out. */
    @Nullable
    PointBlock spare;

    protected PointBlock() {}

    /** Makes room for a block, and for the outputs other than distances and parts if they are wanted. */
    public final void reserve(int count, boolean details) {
        if (parts.length < count) {
            points = new double[3 * count];
            distances = new double[count];
            parts = new int[count];
            inside = new byte[count];
        }
        if (details && features.length < count) {
            closest = new double[3 * count];
            barycentrics = new double[3 * count];
            features = new int[count];
        }
    }

    /** Sets {@link #inside}, and passes the number of points done to {@code progress} as it goes. */
    public abstract void classify(Geometry shape, Placement placement, int count, IntConsumer progress);

    /** Sets {@link #distances} and {@link #parts}, and with {@code details} the other outputs, in world space. */
    public abstract void project(
            Geometry shape,
            Placement placement,
            int count,
            double maxDistance,
            Inside rule,
            boolean details,
            IntConsumer progress);

    /** Moves the closest points into the world. One at distance 0 is the point that was given, exactly. */
    protected final void toWorld(Placement placement, int count) {
        placement.pointsToWorld(closest, count);
        for (int point = 0; point < count; point++) {
            if (distances[point] == 0) {
                Triples.copy(points, 3 * point, closest, 3 * point);
            }
        }
    }

    /** Gives back a block that {@link Kernels} lent. */
    @Override
    public final void close() {
        lent = false;
    }
}
