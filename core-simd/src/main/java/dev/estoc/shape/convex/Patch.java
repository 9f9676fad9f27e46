package dev.estoc.shape.convex;

import dev.estoc.query.batch.Triples;
import java.util.Arrays;

/** A convex polygon, a segment or a point on a core's surface. An instance is one thread's scratch space. */
public final class Patch {
    /** The x, y and z of each corner, counter-clockwise from outside. */
    public double[] points = new double[3 * 8];

    /** A number for each corner that stays the same from call to call: the vertex's own, where it is one. */
    public int[] ids = new int[8];

    public int count;

    /** The {@link dev.estoc.query.Feature#code} of the whole. */
    public int feature;

    /** The outward unit normal. */
    public double nx;

    public double ny;
    public double nz;

    public void start(int feature, double nx, double ny, double nz) {
        this.feature = feature;
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        count = 0;
    }

    public void add(double x, double y, double z, int id) {
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
            points = Arrays.copyOf(points, 6 * count);
        }
        Triples.set(points, 3 * count, x, y, z);
        ids[count++] = id;
    }
}
