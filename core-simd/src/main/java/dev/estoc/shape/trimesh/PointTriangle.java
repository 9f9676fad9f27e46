package dev.estoc.shape.trimesh;

import dev.estoc.query.batch.Triples;

/**
 * The point of a triangle closest to another point, in double. Slivers and triangles with no area are fine. Faces that
 * share an edge or a corner give the same distance to it, to the bit.
 */
public final class PointTriangle {
    /** A triangle whose squared sine at A is under this has a normal too rough to say which edges matter. */
    private static final double SLIVER = 0x1p-20;

    /** The triangle, set by the caller. */
    public final double[] corners = new double[9];

    private final double[] weights = new double[3];
    private double x;
    private double y;
    private double z;
    private double scale;
    private double squared;

    /** Sets the point, and a power of two that keeps products of its differences from the corners in range. */
    public void setPoint(double[] points, int at, double scale) {
        x = points[at];
        y = points[at + 1];
        z = points[at + 2];
        this.scale = scale;
    }

    /** Finds the closest point, and returns the square of its scaled distance. */
    public double measure() {
        double[] p = corners;
        double abx = (p[3] - p[0]) * scale;
        double aby = (p[4] - p[1]) * scale;
        double abz = (p[5] - p[2]) * scale;
        double acx = (p[6] - p[0]) * scale;
        double acy = (p[7] - p[1]) * scale;
        double acz = (p[8] - p[2]) * scale;
        double sx = (x - p[0]) * scale;
        double sy = (y - p[1]) * scale;
        double sz = (z - p[2]) * scale;
        double nx = aby * acz - abz * acy;
        double ny = abz * acx - abx * acz;
        double nz = abx * acy - aby * acx;
        double area = nx * nx + ny * ny + nz * nz;
        double mx = ny * sz - nz * sy;
        double my = nz * sx - nx * sz;
        double mz = nx * sy - ny * sx;
        double b = mx * acx + my * acy + mz * acz;
        double c = -(mx * abx + my * aby + mz * abz);
        double a = area - b - c;
        boolean sliver = !(area > SLIVER * (abx * abx + aby * aby + abz * abz) * (acx * acx + acy * acy + acz * acz));
        squared = Double.POSITIVE_INFINITY;
        if (c <= 0 || sliver) {
            tryEdge(0, 1);
        }
        if (a <= 0 || sliver) {
            tryEdge(1, 2);
        }
        if (b <= 0 || sliver) {
            tryEdge(2, 0);
        }
        if (a > 0 && b > 0 && c > 0) {
            b /= area;
            c /= area;
            double gapX = sx - b * abx - c * acx;
            double gapY = sy - b * aby - c * acy;
            double gapZ = sz - b * abz - c * acz;
            double inside = gapX * gapX + gapY * gapY + gapZ * gapZ;
            if (inside < squared) {
                squared = inside;
                Triples.set(weights, 0, a / area, b, c);
            }
        }
        return squared;
    }

    public void point(double[] into, int to) {
        if (squared == 0) {
            Triples.set(into, to, x, y, z);
        } else {
            Corners.blend(corners, weights[0], weights[1], weights[2], into, to);
        }
    }

    public void barycentrics(double[] into, int to) {
        Triples.copy(weights, 0, into, to);
    }

    private void tryEdge(int first, int second) {
        double[] p = corners;
        int from = Corners.precedes(p, 3 * first, 3 * second) ? first : second;
        int to = first + second - from;
        double ex = (p[3 * to] - p[3 * from]) * scale;
        double ey = (p[3 * to + 1] - p[3 * from + 1]) * scale;
        double ez = (p[3 * to + 2] - p[3 * from + 2]) * scale;
        double gapX = (x - p[3 * from]) * scale;
        double gapY = (y - p[3 * from + 1]) * scale;
        double gapZ = (z - p[3 * from + 2]) * scale;
        double along = gapX * ex + gapY * ey + gapZ * ez;
        double length = ex * ex + ey * ey + ez * ez;
        double share = 0;
        if (along >= length && along > 0) {
            share = 1;
            gapX = (x - p[3 * to]) * scale;
            gapY = (y - p[3 * to + 1]) * scale;
            gapZ = (z - p[3 * to + 2]) * scale;
        } else if (along > 0) {
            share = along / length;
            gapX -= share * ex;
            gapY -= share * ey;
            gapZ -= share * ez;
        }
        double gap = gapX * gapX + gapY * gapY + gapZ * gapZ;
        if (gap < squared) {
            squared = gap;
            weights[3 - from - to] = 0;
            weights[from] = 1 - share;
            weights[to] = share;
        }
    }
}
