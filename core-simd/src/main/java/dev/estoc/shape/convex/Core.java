package dev.estoc.shape.convex;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Optional;

/**
 * A convex shape without its rounding: a ball's is a point, and a capsule's a segment. Treating the radius apart is both
 * exact and quick. Methods that take no {@link Vec3} allocate nothing.
 */
public abstract class Core {
    /** The t of a ray that misses. */
    static final double MISS = Double.POSITIVE_INFINITY;

    /** Newton's steps halve the gap of a ray that only grazes, and otherwise double its digits. */
    private static final int MOST_STEPS = 100;

    /** A gap under this share of the size is rounding. */
    private static final double CONVERGED = 0x1p-48;

    /** A point inside, and a distance from it that holds the whole core. */
    public final Vec3 center;

    public final double reach;

    protected Core(Vec3 center, double reach) {
        this.center = center;
        this.reach = reach;
    }

    /**
     * Writes a point that is farthest along a direction, which need not be unit and may be zero.
     *
     * @return the number of that vertex, or -1 on a curved surface
     */
    public abstract int support(double dx, double dy, double dz, double[] into, int at);

    /** Sets the face, or failing that the edge or point, that looks most nearly along a unit direction. */
    public abstract void supportFace(double dx, double dy, double dz, Patch patch);

    /**
     * Sets the surface's point nearest to the probe's, with its feature and the outward unit normal there, and the
     * weights if the core has corners to weigh.
     *
     * @return the distance, negative inside
     */
    public abstract double project(Probe probe);

    public boolean contains(Probe probe) {
        return project(probe) <= 0;
    }

    /**
     * Finds where the probe's line enters the rounded core, and sets the outward normal and the feature there. By default
     * it takes Newton's steps on the distance, which is convex along a line, so that no step goes too far.
     *
     * @param sign 1, or -1 to take the line backward
     * @return the t along that way, or {@link #MISS}; if it is negative going forward, only its sign matters
     */
    public double enter(Probe probe, double sign, double radius) {
        double x = probe.x;
        double y = probe.y;
        double z = probe.z;
        double dx = sign * probe.dx;
        double dy = sign * probe.dy;
        double dz = sign * probe.dz;
        double size = reach + radius;
        double start = Rounds.enter(x - center.x(), y - center.y(), z - center.z(), dx, dy, dz, 1.01 * size, probe);
        if (start == MISS) {
            return MISS;
        }
        // Stepping from the bounding sphere keeps the digits that a far origin would lose.
        double fromX = Math.fma(1.01 * size, probe.nx, center.x());
        double fromY = Math.fma(1.01 * size, probe.ny, center.y());
        double fromZ = Math.fma(1.01 * size, probe.nz, center.z());
        double close = convergence() * (size + Math.abs(center.x()) + Math.abs(center.y()) + Math.abs(center.z()));
        double found = MISS;
        double t = 0;
        for (int step = 0; step < MOST_STEPS && t < 8 * size; step++) {
            probe.setOrigin(Math.fma(t, dx, fromX), Math.fma(t, dy, fromY), Math.fma(t, dz, fromZ));
            double gap = project(probe) - radius;
            double slope = -(probe.nx * dx + probe.ny * dy + probe.nz * dz);
            if (gap <= close) {
                found = start + t + (slope > 0.01 ? gap / slope : 0);
                break;
            }
            if (!(slope > 0)) {
                break;
            }
            t += gap / slope;
        }
        probe.setOrigin(x, y, z);
        return found;
    }

    /** The share of the size to which {@link #project} finds a distance. */
    protected double convergence() {
        return CONVERGED;
    }

    /** The radius of a ball that fits inside. */
    public abstract double innerRadius();

    public double angularThickness() {
        return Math.PI / 2;
    }

    /** Refuses a feature that the core does not have. */
    public abstract Optional<Vec3> featureNormal(Feature feature, double radius);

    /** At a density of 1. */
    public abstract MassProperties massProperties(double radius);

    public abstract MeshArrays surface(double radius, int subdivisions);

    public abstract void outline(double radius, int subdivisions, Lines lines);

    /** Sets the normal from the nearest point toward the probe's, unless they are the same, and returns their distance. */
    static double separate(Probe probe) {
        double x = probe.x - probe.px;
        double y = probe.y - probe.py;
        double z = probe.z - probe.pz;
        double distance = Math.sqrt(x * x + y * y + z * z);
        if (distance > 0) {
            probe.setNormal(x / distance, y / distance, z / distance);
        }
        return distance;
    }
}
