package dev.estoc.shape.composite;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.PointOrder;
import dev.estoc.query.batch.Triples;

/** Deals a block of points of the world into waves, in the order of a space-filling curve. */
public final class SortedPoints {
    private final PointOrder pointOrder = new PointOrder();
    private final double[] centre = new double[3];
    private int[] order = new int[0];

    public SortedPoints() {}

    /**
     * Returns the points' numbers in order. Points that are near each other in the world are near in the shape's space
     * too, so they are sorted as they are.
     */
    public int[] sort(double[] points, int count, Frame frame, Placement placement) {
        if (!placement.isIdentity()) {
            Triples.set(centre, 0, frame.x(), frame.y(), frame.z());
            placement.pointsToWorld(centre, 1);
            frame = new Frame(centre[0], centre[1], centre[2], frame.scale(), 1, 1, 1);
        }
        order = pointOrder.sort(points, count, frame);
        return order;
    }

    /** Writes some of the sorted points, in the shape's space. */
    public void gather(double[] points, Placement placement, int first, int step, int length, double[] local) {
        for (int slot = 0; slot < length; slot++) {
            Triples.copy(points, 3 * order[first + slot * step], local, 3 * slot);
        }
        placement.pointsToLocal(local, length);
    }
}
