package dev.estoc.pair.convex;

/** A convex piece of either dimension, where it is in a pair's space. */
public interface Placed {
    /** Writes the point of the surface that is lowest along a unit direction, and returns its height. */
    double lowest(double x, double y, double z, double[] point);

    /**
     * Returns the first flat face from some number on whose plane is within a distance of a point, or -1. Writes its outward
     * unit normal, and the plane's height along that.
     */
    int faceNear(int from, double x, double y, double z, double within, double[] plane);
}
