package dev.estoc.shape.convex;

import dev.estoc.bvh.Frame;
import dev.estoc.math.exact.Exact;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.Corners;
import dev.estoc.shape.trimesh.PointTriangle;
import dev.estoc.shape.trimesh.RayTriangle;
import java.util.Arrays;

/** Rays and points on a convex solid however thin, by exact tests on its triangles. One seen edge-on is not hit. */
final class TriangleQueries {
    private static final ThreadLocal<TriangleQueries> SCRATCH = ThreadLocal.withInitial(TriangleQueries::new);

    private final RayTriangle rays = new RayTriangle();
    private final PointTriangle points = new PointTriangle();
    private final Exact exact = new Exact();
    private final double[] origin = new double[3];
    private final double[] direction = new double[3];
    private final double[] found = new double[12];
    private final double[] weights = new double[3];

    private TriangleQueries() {}

    /** As {@link Core#project}. */
    static double project(Facets facets, boolean flat, Probe probe) {
        return SCRATCH.get().nearest(facets, flat, probe);
    }

    /** As {@link Core#enter}, with no radius. It sees only the ray, and calls a crossing that is not on it behind. */
    static double enter(Facets facets, Probe probe, double sign) {
        return SCRATCH.get().cross(facets, probe, sign);
    }

    private double cross(Facets facets, Probe p, double sign) {
        Triples.set(origin, 0, p.x, p.y, p.z);
        Triples.set(direction, 0, p.dx, p.dy, p.dz);
        for (int triangle = 0; triangle < facets.triangles().length; triangle += 3) {
            load(facets, triangle, rays.corners);
            double t = rays.intersect(origin, direction);
            if (t < Core.MISS && rays.metFront() == (sign > 0)) {
                rays.describe(found, direction, weights, 0);
                p.setNormal(sign * direction[0], sign * direction[1], sign * direction[2]);
                describe(facets, triangle, p);
                return sign * t;
            }
        }
        return -sign;
    }

    private double nearest(Facets facets, boolean flat, Probe p) {
        Triples.set(origin, 0, p.x, p.y, p.z);
        double size = Double.MIN_NORMAL;
        for (int at = 0; at < facets.vertices().length; at++) {
            size = Math.max(size, Math.abs(facets.vertices()[at] - origin[at % 3]));
        }
        double scale = Frame.exactScale(size);
        points.setPoint(origin, 0, scale);
        boolean inside = !flat;
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int triangle = 0; triangle < facets.triangles().length; triangle += 3) {
            load(facets, triangle, points.corners);
            double squared = points.measure();
            inside = inside && height(scale) <= 0;
            if (squared < least) {
                least = squared;
                best = triangle;
            }
        }
        load(facets, best, points.corners);
        points.measure();
        points.barycentrics(weights, 0);
        points.point(found, 0);
        p.setNearest(found[0], found[1], found[2]);
        double distance = Math.sqrt(least) / scale;
        boolean onFace = weights[0] > 0 && weights[1] > 0 && weights[2] > 0;
        if (onFace || inside || distance <= 0x1p-40 * size) {
            // The gap may be too short to give a direction, but the triangle has one.
            double side = flat && height(scale) < 0 ? -1 : 1;
            setNormal(p, side, scale);
        } else {
            Core.separate(p);
        }
        describe(facets, best, p);
        return inside ? -distance : distance;
    }

    /** Has the sign of the point's height over the loaded triangle. */
    private double height(double scale) {
        for (int at = 0; at < 12; at++) {
            found[at] = scale * (at < 9 ? points.corners[at] : origin[at - 9]);
        }
        return exact.determinant(found, 3, 0, 6, 0, 9, 0);
    }

    /** Sets the loaded triangle's normal, or if it has no area, some unit vector across its longest extent. */
    private void setNormal(Probe p, double side, double scale) {
        double[] c = points.corners;
        if (!Corners.unitNormal(c, exact, direction)) {
            int far = Math.abs(c[3] - c[0]) + Math.abs(c[4] - c[1]) + Math.abs(c[5] - c[2]) > 0 ? 3 : 6;
            double x = (c[far] - c[0]) * scale;
            double y = (c[far + 1] - c[1]) * scale;
            double length = Math.sqrt(x * x + y * y);
            Triples.set(direction, 0, length > 0 ? -y / length : 1, length > 0 ? x / length : 0, 0);
        }
        p.setNormal(side * direction[0], side * direction[1], side * direction[2]);
    }

    /** Sets the feature from the weights in a triangle and the probe's normal, and a lone triangle's own weights. */
    private void describe(Facets facets, int triangle, Probe p) {
        int[] corners = facets.triangles();
        if (facets.vertices().length == 9) {
            for (int corner = 0; corner < 3; corner++) {
                p.weights[corners[triangle + corner]] = weights[corner];
            }
            p.feature = Features.ofTriangle(p.weights, 0);
            return;
        }
        int place = Features.ofTriangle(weights, 0);
        int from = corners[triangle + place / 4];
        int to = corners[triangle + (place / 4 + 1) % 3];
        if (place == Features.vertex(place / 4)) {
            p.feature = Features.vertex(from);
            return;
        }
        int[] edges = facets.edges();
        for (int at = 0; place != Features.face(0) && at < edges.length; at += 4) {
            if ((edges[at] == from && edges[at + 1] == to) || (edges[at] == to && edges[at + 1] == from)) {
                p.feature = Features.edge(at / 4);
                return;
            }
        }
        boolean unmerged = Arrays.equals(corners, facets.faceVertices());
        p.feature = Features.face(unmerged ? triangle / 3 : facets.faceToward(p.nx, p.ny, p.nz));
    }

    private static void load(Facets facets, int triangle, double[] into) {
        for (int corner = 0; corner < 3; corner++) {
            Triples.copy(facets.vertices(), 3 * facets.triangles()[triangle + corner], into, 3 * corner);
        }
    }
}
