package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.Patch;
import java.util.Arrays;

/**
 * The part of one face, the incident, that lies over another, the reference, as seen along a normal (Sutherland and
 * Hodgman, 1974). Each corner is named for the two features that make it, whichever face is the reference.
 */
final class Overlap {
    /** The name of a face's inside. Corners have odd names, and edges even ones. */
    static final int INSIDE = 0;

    /** Segments whose directions have a larger sine, squared, cross rather than lie along each other. */
    private static final double CROSSING = 0.05 * 0.05;

    /** The points of the incident face: x, y, z, and the distance to the reference along the normal. */
    double[] points = new double[4 * 16];

    /** The reference's feature in the high half, and the incident's in the low. */
    long[] ids = new long[16];

    int count;

    /** For the edge that leaves each point: the incident edge's name, or minus one less the reference's corner. */
    private int[] edges = new int[16];

    private double[] sparePoints = new double[4 * 16];
    private long[] spareIds = new long[16];
    private int[] spareEdges = new int[16];
    private double[] heights = new double[16];

    static int corner(int id) {
        return 2 * id + 1;
    }

    private static int edge(Patch face, int from) {
        int tail = face.ids[from];
        int head = face.ids[from + 1 == face.count ? 0 : from + 1];
        return ((Math.min(tail, head) * 40_503 + Math.max(tail, head)) & 0x1FFF_FFFF) * 2 + 2;
    }

    static long name(int high, int low) {
        return (long) high << Integer.SIZE | low;
    }

    /** Clips against a polygon, or against nothing if the reference is a plane through the origin, with no corners. */
    void clip(Patch reference, Patch incident, double x, double y, double z, double slack) {
        load(incident);
        double[] r = reference.points;
        for (int side = 0; side < reference.count && count > 0; side++) {
            int head = side + 1 == reference.count ? 0 : 3 * side + 3;
            double ex = r[head] - r[3 * side];
            double ey = r[head + 1] - r[3 * side + 1];
            double ez = r[head + 2] - r[3 * side + 2];
            cut(reference, side, ey * z - ez * y, ez * x - ex * z, ex * y - ey * x, slack, incident.count > 2);
        }
        double offset = reference.count == 0 ? 0 : dot(r[0], r[1], r[2], reference.nx, reference.ny, reference.nz);
        double scale = 1 / dot(x, y, z, reference.nx, reference.ny, reference.nz);
        double[] p = points;
        for (int at = 0; at < 4 * count; at += 4) {
            p[at + 3] = (dot(p[at], p[at + 1], p[at + 2], reference.nx, reference.ny, reference.nz) - offset) * scale;
        }
    }

    /**
     * Keeps the stretch of one segment that lies along another, or nothing if they cross. Where they drift apart sideways,
     * a point is moved so that the normal through it still meets both rounded surfaces, or else gets a distance of NaN.
     */
    void clipSegments(
            Patch reference, Patch incident, double x, double y, double z, double slack, double radius, double radii) {
        load(incident);
        double[] r = reference.points;
        double[] q = incident.points;
        double scale = 1 / (Math.abs(r[3] - r[0]) + Math.abs(r[4] - r[1]) + Math.abs(r[5] - r[2]));
        double rise = dot(r[3] - r[0], r[4] - r[1], r[5] - r[2], x, y, z);
        double ex = (r[3] - r[0] - rise * x) * scale;
        double ey = (r[4] - r[1] - rise * y) * scale;
        double ez = (r[5] - r[2] - rise * z) * scale;
        double squared = dot(ex, ey, ez, ex, ey, ez);
        double along = dot(q[3] - q[0], q[4] - q[1], q[5] - q[2], ex, ey, ez);
        double across = dot(q[3] - q[0], q[4] - q[1], q[5] - q[2], ey * z - ez * y, ez * x - ex * z, ex * y - ey * x);
        if (!(squared > CROSSING && across * across < CROSSING * along * along)) {
            count = 0;
            return;
        }
        cut(reference, 0, -ex, -ey, -ez, slack, false);
        cut(reference, 1, ex, ey, ez, slack, false);
        double[] p = points;
        for (int at = 0; at < 4 * count; at += 4) {
            double share = dot(p[at] - r[0], p[at + 1] - r[1], p[at + 2] - r[2], ex, ey, ez) * scale / squared;
            double sideX = p[at] - r[0] - share * (r[3] - r[0]);
            double sideY = p[at + 1] - r[1] - share * (r[4] - r[1]);
            double sideZ = p[at + 2] - r[2] - share * (r[5] - r[2]);
            double height = dot(sideX, sideY, sideZ, x, y, z);
            sideX -= height * x;
            sideY -= height * y;
            sideZ -= height * z;
            double aside = dot(sideX, sideY, sideZ, sideX, sideY, sideZ);
            p[at + 3] = aside <= slack * slack ? height : Double.NaN;
            if (aside < CROSSING * radii * radii) {
                double sag = radii - Math.sqrt(radii * radii - aside);
                double own = radius / radii;
                Triples.set(
                        p,
                        at,
                        p[at] + own * (sag * x - sideX),
                        p[at + 1] + own * (sag * y - sideY),
                        p[at + 2] + own * (sag * z - sideZ));
                p[at + 3] = height + sag;
            }
        }
    }

    private void load(Patch incident) {
        reserve(incident.count);
        count = incident.count;
        for (int at = 0; at < count; at++) {
            Triples.copy(incident.points, 3 * at, points, 4 * at);
            ids[at] = name(INSIDE, corner(incident.ids[at]));
            edges[at] = edge(incident, at);
        }
    }

    /** Keeps the points, and makes room for one more than asked. */
    private void reserve(int capacity) {
        if (ids.length <= capacity) {
            points = Arrays.copyOf(points, 8 * capacity);
            ids = Arrays.copyOf(ids, 2 * capacity);
            edges = Arrays.copyOf(edges, 2 * capacity);
            sparePoints = points.clone();
            spareIds = ids.clone();
            spareEdges = edges.clone();
            heights = new double[2 * capacity];
        }
    }

    /** Drops what is beyond the plane through a corner of the reference, whose outward normal is given. */
    private void cut(Patch reference, int side, double x, double y, double z, double slack, boolean closed) {
        reserve(2 * count);
        double[] p = points;
        double[] r = reference.points;
        double offset = dot(r[3 * side], r[3 * side + 1], r[3 * side + 2], x, y, z);
        double allowed = slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
        int outside = 0;
        for (int at = 0; at < count; at++) {
            heights[at] = dot(p[4 * at], p[4 * at + 1], p[4 * at + 2], x, y, z) - offset;
            outside += heights[at] > allowed ? 1 : 0;
        }
        if (outside == 0) {
            return;
        }
        int kept = 0;
        for (int at = 0; at < count; at++) {
            int next = at + 1 == count ? 0 : at + 1;
            boolean inside = heights[at] <= allowed;
            if (inside) {
                Triples.copy(p, 4 * at, sparePoints, 4 * kept);
                spareIds[kept] = ids[at];
                spareEdges[kept++] = edges[at];
            }
            if (inside != (heights[next] <= allowed) && (closed || next > 0)) {
                double share = Math.clamp(heights[at] / (heights[at] - heights[next]), 0, 1);
                for (int axis = 0; axis < 3; axis++) {
                    double from = p[4 * at + axis];
                    sparePoints[4 * kept + axis] = Math.fma(share, p[4 * next + axis] - from, from);
                }
                spareIds[kept] = crossing(reference, side, edges[at]);
                spareEdges[kept++] = inside ? -1 - side : edges[at];
            }
        }
        count = kept;
        System.arraycopy(sparePoints, 0, points, 0, 4 * kept);
        System.arraycopy(spareIds, 0, ids, 0, kept);
        System.arraycopy(spareEdges, 0, edges, 0, kept);
    }

    private static long crossing(Patch reference, int side, int edge) {
        if (reference.count == 2) {
            return name(corner(reference.ids[side]), INSIDE);
        }
        if (edge >= 0) {
            return name(edge(reference, side), edge);
        }
        int earlier = -1 - edge;
        return name(corner(reference.ids[earlier == side - 1 ? side : earlier]), INSIDE);
    }

    void add(double x, double y, double z, double distance, long id) {
        reserve(count);
        Triples.set(points, 4 * count, x, y, z);
        points[4 * count + 3] = distance;
        ids[count++] = id;
    }
}
