package dev.estoc.planar.pair.engine;

/** A contact manifold of one or two points, which the engine overwrites in its next query. */
public final class Patch2 extends Meeting {
    public int count;

    /** For each point: the gap along the normal, and an id that stays while the same edges meet. */
    public final double[] distances = new double[2];

    public final long[] ids = new long[2];

    /** For each point: x and y on the first shape, and x and y on the second. */
    public final double[] points = new double[8];

    Patch2() {}

    /** Adds a point, with an id made from the pieces, the edge of each, and which end of their overlap it is. */
    void add(double distance, double x1, double y1, double x2, double y2, int edge1, int edge2, int end) {
        distances[count] = distance;
        ids[count] = mix(mix(path1 + edge1) + path2 + edge2) << 1 | end;
        points[4 * count] = x1;
        points[4 * count + 1] = y1;
        points[4 * count + 2] = x2;
        points[4 * count + 3] = y2;
        count++;
    }
}
