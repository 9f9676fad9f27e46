package dev.estoc.pair.batch;

import static dev.estoc.pair.batch.AnyTile.SIZE;

import dev.estoc.pair.convex.Touch;
import dev.estoc.query.batch.Triples;

/** A tile's results, laid out as the caller's buffers are. */
public final class TileResults {
    /** Distances or times. */
    public final double[] values = new double[SIZE];

    public final double[] points1 = new double[3 * SIZE];
    public final double[] points2 = new double[3 * SIZE];
    public final double[] normals = new double[3 * SIZE];
    public final int[] parts1 = new int[SIZE];
    public final int[] parts2 = new int[SIZE];
    public final int[] statuses = new int[SIZE];

    private final byte[] flags = new byte[SIZE];

    /** Adding zero turns -0.0 into 0.0, as single queries do. */
    void set(int at, double value, Touch t) {
        values[at] = value + 0.0;
        Triples.set(points1, 3 * at, t.x1 + 0.0, t.y1 + 0.0, t.z1 + 0.0);
        Triples.set(points2, 3 * at, t.x2 + 0.0, t.y2 + 0.0, t.z2 + 0.0);
        Triples.set(normals, 3 * at, t.nx + 0.0, t.ny + 0.0, t.nz + 0.0);
        parts1[at] = t.part1;
        parts2[at] = t.part2;
        statuses[at] = t.statusCode;
    }

    public void setNone(int at, double value) {
        values[at] = value;
        Triples.fill(points1, 3 * at, Double.NaN);
        Triples.fill(points2, 3 * at, Double.NaN);
        Triples.fill(normals, 3 * at, Double.NaN);
        parts1[at] = -1;
        parts2[at] = -1;
        statuses[at] = -1;
    }

    /** A byte for each value: 1 if it is zero. */
    byte[] zeros(int count) {
        for (int at = 0; at < count; at++) {
            flags[at] = (byte) (values[at] == 0 ? 1 : 0);
        }
        return flags;
    }
}
