package dev.estoc.world.joint;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.state.BodyState;

/**
 * A body that joints load hard is twisted back into line by them, like a bead on a taut string. If it is light or thin, it
 * would shiver faster than substeps can follow, and fly apart. So for such a step its inertia is raised to what they can
 * follow (Andrews, Teichmann and Kry, "Geometric stiffness for real-time constrained multibody dynamics", 2017). The added
 * inertia starts at rest.
 */
public final class Tension {
    /** The most that the squared radians of those shivers in one substep may sum to. They diverge from about 4. */
    private static final double MOST_SHIVER = 2;

    /** What a torque counts for, beside a force times its lever. More makes stout welded links gain energy. */
    static final float TORQUE_WEIGHT = 0.3f;

    /** A joint's stiffness follows the inertia, so inertia that followed every swing of the load would pump energy in. */
    private static final double KEPT_EACH_STEP = 0.98;

    private Tension() {}

    /** The tension to keep after a step in which joints summed this much. While it adds inertia, it falls slowly. */
    public static double after(BodyState body, float summed, double h) {
        double now = summed > 0 && summed <= Float.MAX_VALUE ? summed : 0;
        return addedInertia(body, h) > 0 ? Math.max(now, KEPT_EACH_STEP * body.tension) : now;
    }

    /** The inertia to add about every axis, which goes by the last step. It is 0 for nearly all bodies. */
    public static double addedInertia(BodyState body, double h) {
        double trace = body.inverseXx + body.inverseYy + body.inverseZz;
        double needed = body.tension * h * h / MOST_SHIVER;
        return needed * trace > 1 ? needed - 1 / trace : 0;
    }

    /** Adds it to the inverse inertia in a row of {@link Bodies#masses}. The columns take turns in its last three places. */
    public static void weighDown(BodyState body, double added, float[] masses, int row) {
        masses[row + 6] = (float) body.inverseXz;
        masses[row + 7] = (float) body.inverseYz;
        share(body, added, masses, row + 6);
        float zz = masses[row + 8];
        masses[row + 6] = (float) body.inverseXy;
        masses[row + 7] = (float) body.inverseYy;
        masses[row + 8] = (float) body.inverseYz;
        share(body, added, masses, row + 6);
        masses[row + 6] = masses[row + 7];
        masses[row + 7] = masses[row + 8];
        masses[row + 8] = zz;
        share(body, added, masses, row + 3);
    }

    /**
     * Changes an angular velocity to what the same momentum gives with the added inertia. With W the inverse inertia, which
     * may be singular, that solves with 1 + added W.
     */
    public static void share(BodyState body, double added, float[] spins, int at) {
        double xx = 1 + added * body.inverseXx;
        double xy = added * body.inverseXy;
        double xz = added * body.inverseXz;
        double yx = xy / xx;
        double zx = xz / xx;
        double yy = 1 + added * body.inverseYy - yx * xy;
        double yz = added * body.inverseYz - yx * xz;
        double zy = yz / yy;
        double zz = 1 + added * body.inverseZz - zx * xz - zy * yz;
        double x = spins[at];
        double y = spins[at + 1] - yx * x;
        double z = (spins[at + 2] - zx * x - zy * y) / zz;
        y = y / yy - zy * z;
        spins[at] = (float) (x / xx - yx * y - zx * z);
        spins[at + 1] = (float) y;
        spins[at + 2] = (float) z;
    }
}
