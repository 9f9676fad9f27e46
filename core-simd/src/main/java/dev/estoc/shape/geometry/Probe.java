package dev.estoc.shape.geometry;

import dev.estoc.query.Feature;
import org.jspecify.annotations.Nullable;

/** One ray or point in a shape's own space, and what was found for it. An instance is one thread's scratch space. */
public final class Probe {
    /** The point, or the ray's origin. A query leaves it, and the direction, as it found them. */
    public double x;

    public double y;
    public double z;

    /** The ray's direction, scaled so that its length is within a small factor of 1. */
    public double dx;

    public double dy;
    public double dz;

    /** The greatest t or distance that counts. */
    public double limit;

    /** The t of the hit, or the distance to the nearest point. */
    public double t;

    public int part;

    /** A {@link Feature#code}. */
    public int feature;

    /** The nearest point. */
    public double px;

    public double py;
    public double pz;

    /** The unit normal. For a hit, either side's will do. */
    public double nx;

    public double ny;
    public double nz;

    /** The weights of the part's corners, or NaN if it is neither a triangle nor a segment. */
    public final double[] weights = new double[3];

    private @Nullable Probe child;

    /** A probe for a query on one of the parts of the shape that this one is asking. */
    public Probe child() {
        if (child == null) {
            child = new Probe();
        }
        return child;
    }

    public void setOrigin(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public void setDirection(double x, double y, double z) {
        dx = x;
        dy = y;
        dz = z;
    }

    public void setNearest(double x, double y, double z) {
        px = x;
        py = y;
        pz = z;
    }

    public void setNormal(double x, double y, double z) {
        nx = x;
        ny = y;
        nz = z;
    }

    /** Starts the result of a shape that has one part and no corners to weigh. */
    public void setWholeShape() {
        part = 0;
        weights[0] = Double.NaN;
        weights[1] = Double.NaN;
        weights[2] = Double.NaN;
    }

    /** Makes the result that of a solid query from inside. The part stays. */
    public void setInterior() {
        t = 0;
        feature = Features.INTERIOR;
        setNormal(0, 0, 0);
        setNearest(x, y, z);
        weights[0] = Double.NaN;
        weights[1] = Double.NaN;
        weights[2] = Double.NaN;
    }
}
