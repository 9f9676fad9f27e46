package dev.estoc.pair.engine;

import dev.estoc.pair.convex.Touch;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * Finds what is inside a closed mesh, where no triangle may touch it. A connected shape that does not cross the surface
 * is inside if any of its points is, so one point of each is tried.
 */
final class Enclosure {
    private final Probe probe = new Probe();
    private final Rigid seen = new Rigid();
    private final double[] point = new double[9];
    private final Touch found = new Touch();
    private boolean outerIsFirst;

    /** Tells the descent of each point of one shape that is inside the other. Neither is a compound. */
    void search(Descent descent, Side first, Side second) {
        search(descent, first, second, true);
        search(descent, second, first, false);
    }

    private void search(Descent descent, Side outer, Side inner, boolean outerIsFirst) {
        Composite mesh = outer.composite;
        if (mesh == null || inner.isHalfSpace() || !mesh.isClosed()) {
            return;
        }
        this.outerIsFirst = outerIsFirst;
        seen.setRelative(outer.pose, inner.pose);
        Composite parts = inner.composite;
        if (parts == null) {
            if (holdsPiece(mesh, inner.piece)) {
                report(descent, outer, inner);
            }
            return;
        }
        int[] islands = parts.islands();
        for (int island = 0; island < islands.length && !descent.done; island++) {
            parts.corners(islands[island], point);
            seen.apply(point, 0);
            if (holdsPoint(mesh)) {
                report(descent, outer, inner.enter(islands[island]));
            }
        }
    }

    /** Tries the piece's point that is farthest from the surface nearest its middle. */
    private boolean holdsPiece(Composite mesh, Piece piece) {
        piece.center(point, 0);
        seen.apply(point, 0);
        if (!holdsPoint(mesh)) {
            return false;
        }
        piece.lowest(seen, found.nx, found.ny, found.nz, point);
        double r = piece.radius;
        Triples.set(point, 0, point[0] - r * found.nx, point[1] - r * found.ny, point[2] - r * found.nz);
        return holdsPoint(mesh);
    }

    /** Whether the point is inside, and off the surface. If so, the normal leads out by the shortest way. */
    private boolean holdsPoint(Composite mesh) {
        probe.setOrigin(point[0], point[1], point[2]);
        probe.limit = Double.POSITIVE_INFINITY;
        if (!mesh.contains(probe) || !mesh.nearest(probe)) {
            return false;
        }
        double x = probe.px - point[0];
        double y = probe.py - point[1];
        double z = probe.pz - point[2];
        double depth = Rigid.length(x, y, z);
        found.distance = -depth;
        found.setNormal(x / depth, y / depth, z / depth);
        return depth > 0;
    }

    private void report(Descent descent, Side outer, Side inner) {
        Rigid m = outer.pose;
        double x = found.nx;
        double y = found.ny;
        double z = found.nz;
        found.setNormal(m.turnX(x, y, z), m.turnY(x, y, z), m.turnZ(x, y, z));
        m.apply(point, 0);
        Side face = outer.enter(probe.part);
        descent.meetInside(outerIsFirst ? face : inner, outerIsFirst ? inner : face);
    }

    /** Minus how deep the point is. */
    double distance() {
        return found.distance;
    }

    /** How fast the point goes deeper, given the second shape's velocity less the first's. */
    double sinking(double vx, double vy, double vz) {
        return (outerIsFirst ? -1 : 1) * Rigid.dot(vx, vy, vz, found.nx, found.ny, found.nz);
    }

    /** Writes the point and the surface's nearest to it, or if {@code common}, the point twice. */
    void describe(boolean common, Touch touch) {
        touch.distance = common ? 0 : found.distance;
        touch.setNormal(-found.nx, -found.ny, -found.nz);
        touch.setPoints(point[0], point[1], point[2], touch.distance);
        if (outerIsFirst) {
            touch.mirror();
        }
    }
}
