package dev.estoc.shape.gjk;

import dev.estoc.shape.convex.CylinderCore;
import dev.estoc.shape.convex.RevolvedCore;

/**
 * Searches the normals round the side of a cylinder or a cone. Something on the axis is nearly as deep all the way round,
 * and a polytope would need thousands of vertices to tell where it is least so.
 */
final class Ring {
    /** The tangent of half the first step, which is about a 64th of a turn. */
    private static final double COARSE = 0.05;

    private static final int COARSE_STEPS = 64;
    private static final double FINE = 0x1p-26;

    private final double[] vertex = new double[Simplex.STRIDE];

    // The best direction from the axis so far, in the core's own XZ plane, and its gap.
    private double x;
    private double z;
    private double best;

    /** Improves the search's normal and gap, if the chosen piece has such a side. */
    void search(Gjk gjk, Piece a, Piece b, Rigid pose, boolean first) {
        if (!((first ? a : b).core instanceof RevolvedCore core)) {
            return;
        }
        double rise = core instanceof CylinderCore ? 0 : core.radius / (2 * core.halfHeight);
        best = Double.NEGATIVE_INFINITY;
        double u = 1;
        double v = 0;
        for (int step = 0; step < COARSE_STEPS; step++) {
            offer(gjk, a, b, pose, first, u, rise, v);
            double turned = turn(u, v, COARSE);
            v = turn(v, u, -COARSE);
            u = turned;
        }
        for (double step = COARSE / 2; step > FINE; step /= 2) {
            u = x;
            v = z;
            offer(gjk, a, b, pose, first, turn(u, v, step), rise, turn(v, u, -step));
            offer(gjk, a, b, pose, first, turn(u, v, -step), rise, turn(v, u, step));
        }
    }

    /** The first coordinate of a point after a turn, given the tangent of half its angle. */
    private static double turn(double first, double second, double tangent) {
        return (first * (1 - tangent * tangent) - second * 2 * tangent) / (1 + tangent * tangent);
    }

    private void offer(Gjk gjk, Piece a, Piece b, Rigid pose, boolean first, double u, double rise, double v) {
        double scale = 1 / Rigid.length(u, rise, v);
        double nx = scale * (first ? u : -pose.turnX(u, rise, v));
        double ny = scale * (first ? rise : -pose.turnY(u, rise, v));
        double nz = scale * (first ? v : -pose.turnZ(u, rise, v));
        double gap = gjk.lowest(a, b, pose, nx, ny, nz, vertex, 0) / gjk.scale;
        if (gap > best) {
            best = gap;
            x = u;
            z = v;
        }
        if (gap > gjk.gap) {
            gjk.setNormal(nx, ny, nz, gap);
        }
    }
}
