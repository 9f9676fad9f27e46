package dev.estoc.planar.pair.engine;

import dev.estoc.bvh.Frame;
import dev.estoc.planar.shape.geometry.Difference;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/** Measures and casts two convex pieces, with no iteration. An instance is one thread's scratch space. */
final class ConvexPair {
    /** Directions this near each other, in radians, differ only by rounding. */
    static final double PARALLEL = 0x1p-46;

    /** The latest answer, in the pair's space. */
    final Witness found = new Witness();

    /** Whether the normal is that of an edge of the first piece, or of the second. Between corners it is neither. */
    boolean onFirst;

    boolean onSecond;

    private final Difference difference = new Difference();
    private final Probe probe = new Probe();

    double measure(Node a, Node b) {
        found.setPieces(a, b);
        measure(a.polygon(), a.isPlane(), b.polygon(), b.isPlane());
        if (Boxes.fit(a.shape, b.shape)) {
            // It is the same to rounding, but these are the bits that a batch gives.
            found.value = Boxes.distance(a, b);
        }
        return found.value;
    }

    /** Finds the signed distance, the normal, and a point on each outline. */
    double measure(Polygon a, boolean aIsPlane, Polygon b, boolean bIsPlane) {
        if (aIsPlane || bIsPlane) {
            measureFromPlane(aIsPlane ? a : b, aIsPlane ? b : a, aIsPlane);
            if (aIsPlane && bIsPlane) {
                crossPlanes(a, b);
            }
        } else {
            difference.set(a, b);
            found.value = difference.polygon.project(0, 0, probe) - difference.polygon.radius;
            describe(a, b);
        }
        return found.value;
    }

    /** After {@link #measure} has found no gap: makes both points one that lies in both pieces. */
    void findCommonPoint(Node first, Node second) {
        Polygon a = first.polygon();
        Polygon b = second.polygon();
        double cores = found.value + a.radius + b.radius;
        double x = found.x1 - a.radius * found.nx;
        double y = found.y1 - a.radius * found.ny;
        if (first.isPlane() || second.isPlane()) {
            x = first.isPlane() ? found.x2 : found.x1;
            y = first.isPlane() ? found.y2 : found.y1;
        } else if (cores > 0) {
            x += found.nx * Math.min(cores, a.radius);
            y += found.ny * Math.min(cores, a.radius);
        } else if (cores < 0) {
            // The origin is between its nearest point of the difference and the one opposite, so it is their mean.
            double behind = -difference.polygon.enter(0, 0, found.nx, found.ny, 0, probe);
            double share = behind >= 0 ? cores / (cores - behind) : 0;
            x += share * (coordinate(a, 0, 0) - x);
            y += share * (coordinate(a, 0, 1) - y);
        }
        found.setPoints(x, y, x, y);
    }

    /**
     * After {@link #measure} has found a gap wider than the target that a velocity of the second piece narrows: finds when
     * it is down to that, and the normal. The points are those of the pieces where they start.
     *
     * @param grazes whether a path that would never go deeper counts
     * @return the time, or infinity
     */
    double cast(Node first, Node second, double vx, double vy, double target, boolean grazes) {
        if (first.isPlane() || second.isPlane()) {
            return (target - found.value) / (found.nx * vx + found.ny * vy);
        }
        double scale = Frame.exactScale(Math.abs(vx) + Math.abs(vy));
        double dx = vx * scale;
        double dy = vy * scale;
        Polygon both = difference.polygon;
        double t = both.enter(0, 0, dx, dy, both.radius + target, probe);
        if (t == Polygon.MISS || (!grazes && onlyGrazes(dx, dy, both.radius + target))) {
            return Polygon.MISS;
        }
        describe(first.polygon(), second.polygon());
        return Math.max(t, 0) * scale;
    }

    private boolean onlyGrazes(double dx, double dy, double grown) {
        Polygon both = difference.polygon;
        double left = both.along(both.support(-dy, dx), -dy, dx);
        double right = both.along(both.support(dy, -dx), dy, -dx);
        double size = Math.abs(left) + Math.abs(right) + Math.abs(both.along(0, dx, dy)) + grown;
        return Math.min(left, right) + grown * Math.sqrt(dx * dx + dy * dy) <= 64 * PARALLEL * size;
    }

    /** Takes the normal and the points from the place on the difference that the probe holds. */
    private void describe(Polygon a, Polygon b) {
        int from = probe.feature / 4;
        int to = difference.polygon.next(from);
        boolean onEdge = probe.feature == Features.edge(from);
        onFirst = onEdge && difference.source(from, 0) != difference.source(to, 0);
        onSecond = onEdge && !onFirst;
        found.nx = probe.nx;
        found.ny = probe.ny;
        found.setPoints(
                coordinate(a, 0, 0) + a.radius * probe.nx,
                coordinate(a, 0, 1) + a.radius * probe.ny,
                coordinate(b, 1, 0) - b.radius * probe.nx,
                coordinate(b, 1, 1) - b.radius * probe.ny);
    }

    private double coordinate(Polygon core, int side, int axis) {
        int from = probe.feature / 4;
        double start = core.xy[2 * difference.source(from, side) + axis];
        double end = core.xy[2 * difference.source(difference.polygon.next(from), side) + axis];
        return start + probe.weights[1] * (end - start);
    }

    private void measureFromPlane(Polygon plane, Polygon other, boolean planeIsFirst) {
        double nx = plane.normals[0];
        double ny = plane.normals[1];
        int lowest = other.support(-nx, -ny);
        double x = other.xy[2 * lowest] - other.radius * nx;
        double y = other.xy[2 * lowest + 1] - other.radius * ny;
        double height = nx * (other.xy[2 * lowest] - plane.xy[0]) + ny * (other.xy[2 * lowest + 1] - plane.xy[1]);
        height -= other.radius;
        onFirst = planeIsFirst;
        onSecond = !planeIsFirst;
        found.value = height;
        found.nx = planeIsFirst ? nx : -nx;
        found.ny = planeIsFirst ? ny : -ny;
        if (planeIsFirst) {
            found.setPoints(x - height * nx, y - height * ny, x, y);
        } else {
            found.setPoints(x, y, x - height * nx, y - height * ny);
        }
    }

    /** Half-planes that are not opposite overlap without end. Both points are then one that lies in both. */
    private void crossPlanes(Polygon a, Polygon b) {
        double sine = a.normals[0] * b.normals[1] - a.normals[1] * b.normals[0];
        boolean parallel = Math.abs(sine) <= PARALLEL;
        if (parallel && b.facing(0, a.normals[0], a.normals[1]) < 0) {
            return;
        }
        double along = parallel ? 0 : found.value / sine;
        double x = parallel && found.value > 0 ? found.x1 : found.x2 - along * b.normals[1];
        double y = parallel && found.value > 0 ? found.y1 : found.y2 + along * b.normals[0];
        found.setPoints(x, y, x, y);
        found.value = Double.NEGATIVE_INFINITY;
    }
}
