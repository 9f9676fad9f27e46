package dev.estoc.shape.convex;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/** Rays and points on a convex solid, by the planes of its faces. Each takes time in proportion to their number. */
final class PlaneQueries {
    private PlaneQueries() {}

    static double height(Facets facets, int face, Probe p) {
        double[] planes = facets.planes();
        return planes[4 * face] * p.x + planes[4 * face + 1] * p.y + planes[4 * face + 2] * p.z - planes[4 * face + 3];
    }

    static int highestFace(Facets facets, Probe p) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int face = 0, count = facets.faceCount(); face < count; face++) {
            double height = height(facets, face, p);
            if (height > most) {
                most = height;
                best = face;
            }
        }
        return best;
    }

    /** As {@link Core#project}. The nearest point is on the highest face, or else on an edge of a face that is in sight. */
    static double project(Facets facets, Probe p) {
        int face = highestFace(facets, p);
        double height = height(facets, face, p);
        setFace(facets, face, p);
        if (height >= 0 && !isOverFace(facets, face, p)) {
            int[] edges = facets.edges();
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int at = 0; at < edges.length; at += 4) {
                if (height(facets, edges[at + 2], p) >= 0 || height(facets, edges[at + 3], p) >= 0) {
                    double squared = squaredDistance(facets.vertices(), 3 * edges[at], 3 * edges[at + 1], p);
                    if (squared < least) {
                        least = squared;
                        best = at;
                    }
                }
            }
            double distance = Segments.project(facets.vertices(), 3 * edges[best], 3 * edges[best + 1], p);
            int feature = p.feature == Features.edge(0)
                    ? Features.edge(best / 4)
                    : Features.vertex(edges[best + p.feature / 4]);
            if (distance <= height) {
                setFace(facets, face, p);
            }
            Triples.fill(p.weights, 0, Double.NaN);
            p.feature = feature;
            return Math.max(distance, height);
        }
        p.setNearest(p.x - height * p.nx, p.y - height * p.ny, p.z - height * p.nz);
        return height;
    }

    /** As {@link Core#enter}, with no radius. */
    static double enter(Facets facets, Probe p, double sign) {
        double[] planes = facets.planes();
        double in = Double.NEGATIVE_INFINITY;
        double out = Double.POSITIVE_INFINITY;
        int first = 0;
        for (int face = 0, count = facets.faceCount(); face < count; face++) {
            double rate = sign * (planes[4 * face] * p.dx + planes[4 * face + 1] * p.dy + planes[4 * face + 2] * p.dz);
            double height = height(facets, face, p);
            if (rate == 0) {
                if (height > 0) {
                    return Core.MISS;
                }
                continue;
            }
            // Half the faces look each way, so a branch on the sign would be mispredicted at every other one.
            double side = Math.copySign(Double.POSITIVE_INFINITY, -rate);
            double t = -height / rate;
            out = Math.min(out, Math.max(t, side));
            if (Math.min(t, side) > in) {
                in = t;
                first = face;
            }
        }
        setFace(facets, first, p);
        return in <= out ? in : Core.MISS;
    }

    private static void setFace(Facets facets, int face, Probe p) {
        p.feature = Features.face(face);
        p.setNormal(facets.planes()[4 * face], facets.planes()[4 * face + 1], facets.planes()[4 * face + 2]);
    }

    /** Whether the point, seen along the probe's normal, is strictly within a face. */
    private static boolean isOverFace(Facets facets, int face, Probe p) {
        double[] v = facets.vertices();
        int end = facets.faceStarts()[face + 1];
        int a = 3 * facets.faceVertices()[end - 1];
        for (int corner = facets.faceStarts()[face]; corner < end; corner++) {
            int b = 3 * facets.faceVertices()[corner];
            double ex = v[b] - v[a];
            double ey = v[b + 1] - v[a + 1];
            double ez = v[b + 2] - v[a + 2];
            double inward = (p.ny * ez - p.nz * ey) * (p.x - v[a])
                    + (p.nz * ex - p.nx * ez) * (p.y - v[a + 1])
                    + (p.nx * ey - p.ny * ex) * (p.z - v[a + 2]);
            if (inward <= 0) {
                return false;
            }
            a = b;
        }
        return true;
    }

    private static double squaredDistance(double[] v, int a, int b, Probe p) {
        double ex = v[b] - v[a];
        double ey = v[b + 1] - v[a + 1];
        double ez = v[b + 2] - v[a + 2];
        double x = p.x - v[a];
        double y = p.y - v[a + 1];
        double z = p.z - v[a + 2];
        double share = Math.clamp((x * ex + y * ey + z * ez) / (ex * ex + ey * ey + ez * ez + Double.MIN_NORMAL), 0, 1);
        x -= share * ex;
        y -= share * ey;
        z -= share * ez;
        return x * x + y * y + z * z;
    }
}
