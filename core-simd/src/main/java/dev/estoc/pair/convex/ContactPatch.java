package dev.estoc.pair.convex;

/** A manifold that can be changed: where one convex part of each shape touch. */
public final class ContactPatch {
    public static final int MOST_POINTS = 4;

    /** The unit normal from the first shape toward the second. */
    public double nx;

    public double ny;
    public double nz;

    public int part1;
    public int part2;

    /** Tells apart the patches of two parts that are themselves composite, and is otherwise 0. */
    public long key;

    public int count;

    /** The x, y and z of each point on the first shape. That on the second is its distance further along the normal. */
    public final double[] points = new double[3 * MOST_POINTS];

    public final double[] distances = new double[MOST_POINTS];

    /** The first piece's feature in the high half, and the second's in the low. No two points have the same. */
    public final long[] ids = new long[MOST_POINTS];

    /** Makes the second shape the first. The parts stay. */
    public void mirror() {
        for (int at = 0; at < count; at++) {
            points[3 * at] += distances[at] * nx;
            points[3 * at + 1] += distances[at] * ny;
            points[3 * at + 2] += distances[at] * nz;
            ids[at] = Long.rotateLeft(ids[at], Integer.SIZE);
        }
        nx = -nx;
        ny = -ny;
        nz = -nz;
    }

    public void move(double dx, double dy, double dz) {
        for (int at = 0; at < count; at++) {
            points[3 * at] += dx;
            points[3 * at + 1] += dy;
            points[3 * at + 2] += dz;
        }
    }
}
