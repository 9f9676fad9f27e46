package dev.estoc.hull;

import dev.estoc.Progress;
import java.util.Arrays;

/**
 * Grows a tetrahedron into a convex hull by adding the point farthest outside it (Barber, Dobkin and Huhdanpaa, "The
 * Quickhull Algorithm for Convex Hulls", 1996). Which side of a face a point is on is decided exactly, so the surface is
 * closed and convex after every step, and no face is degenerate. Points in the middle of a flat face or a straight edge
 * may remain as vertices.
 *
 * <p>Face f has the half-edges 3f to 3f + 2, counter-clockwise from outside.
 */
final class Quickhull {
    /** A face's row in {@link #planes}: a normal of any length, a corner, and two numbers about heights over it. */
    private static final int ROW = 8;

    private static final int CORNER = 3;
    private static final int ERROR = 6;
    private static final int GREATEST_HEIGHT = 7;

    /** Plain arithmetic errs in a height by under 16 roundings of its terms' total size. */
    private static final double ROUNDING = 0x1p-49;

    /** Whole numbers that differ by less than this have determinants that a double holds exactly. */
    private static final double SMALL_LATTICE = 0x1p16;

    private static final int STEPS_A_REPORT = 1 << 13;
    private static final int NONE = -1;

    /** Where each half-edge starts. The first of a face is {@link #NONE} while the face is unused. */
    int[] origins = new int[3 * 32];

    /** The opposite of each half-edge. */
    int[] twins = new int[3 * 32];

    /** One more than the last face ever used. */
    int faceLimit;

    final Predicates predicates;

    private final double[] points;
    private final double[] extents;
    private final double rounding;
    private double[] planes = new double[ROW * 32];

    /** The points outside a face form a list, with the highest first. Each point is in at most one. */
    private int[] firstOutside = new int[32];

    private final int[] nextOutside;
    private int outsideCount;

    /** For a vertex on the horizon, the new face whose base starts there. */
    private final int[] coneFaces;

    private final LongHeap pending = new LongHeap();
    private long[] keys = new long[32];
    private int[] unused = new int[32];
    private int unusedCount;
    private int[] horizon = new int[32];
    private int[] cone = new int[32];
    private int[] orphans = new int[32];

    /** Starts from a tetrahedron, or throws if the points are flat. */
    Quickhull(Cloud cloud) {
        if (cloud.count == 0) {
            throw cloud.degenerate(-1);
        }
        points = cloud.points;
        predicates = new Predicates(points);
        int[] extremes = cloud.extremes();
        extents = cloud.extents(extremes);
        int[] simplex = predicates.simplex(extremes, extents);
        if (simplex.length < 4) {
            throw cloud.degenerate(simplex.length - 1);
        }
        rounding = isSmallLattice() ? 0 : ROUNDING;
        nextOutside = new int[cloud.count];
        coneFaces = new int[cloud.count];
        int a = simplex[0];
        int b = simplex[1];
        int c = simplex[2];
        int d = simplex[3];
        cone[0] = addFace(a, b, c);
        cone[1] = addFace(b, a, d);
        cone[2] = addFace(c, b, d);
        cone[3] = addFace(a, c, d);
        System.arraycopy(new int[] {3, 6, 9, 0, 11, 7, 1, 5, 10, 2, 8, 4}, 0, twins, 0, 12);
        for (int point = 0; point < cloud.count; point++) {
            assign(point, 4);
        }
        enqueue(4);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    /** Adds points until none is outside, or the hull has {@code maxVertices}. */
    void grow(int maxVertices, Progress progress) {
        int steps = 0;
        while (!pending.isEmpty() && (faceLimit - unusedCount) / 2 + 2 < maxVertices) {
            long key = pending.pop();
            int face = (int) key;
            if (origins[3 * face] != NONE && firstOutside[face] != NONE && keys[face] == key) {
                add(firstOutside[face], face);
                if (++steps % STEPS_A_REPORT == 0) {
                    Stages.report(progress, 1 - (double) outsideCount / nextOutside.length);
                }
            }
        }
    }

    boolean isUsed(int face) {
        return origins[3 * face] != NONE;
    }

    /** How far a point is over a face, in units of the face's own, with the exact sign. */
    double height(int face, int point) {
        return height(face, point, points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    }

    private double height(int face, int point, double x, double y, double z) {
        double[] p = planes;
        int row = ROW * face;
        double height = p[row] * (x - p[row + CORNER])
                + p[row + 1] * (y - p[row + CORNER + 1])
                + p[row + 2] * (z - p[row + CORNER + 2]);
        return Math.abs(height) >= p[row + ERROR] ? height : exactHeight(face, point);
    }

    private double exactHeight(int face, int point) {
        int a = origins[3 * face];
        int b = origins[3 * face + 1];
        int c = origins[3 * face + 2];
        return point == a || point == b || point == c ? 0 : predicates.height(a, b, c, point);
    }

    /** Replaces the faces that a point sees, of which one is given, by a cone from the point to their rim. */
    private void add(int apex, int seen) {
        int firstRemoved = unusedCount;
        int rim = removeVisible(apex, seen);
        int orphanCount = 0;
        for (int i = firstRemoved; i < unusedCount; i++) {
            for (int point = firstOutside[unused[i]]; point != NONE; point = nextOutside[point]) {
                orphans = withRoom(orphans, orphanCount);
                orphans[orphanCount++] = point;
            }
        }
        outsideCount -= orphanCount;
        for (int i = 0; i < rim; i++) {
            int kept = horizon[i];
            int from = origins[next(kept)];
            int face = addFace(from, origins[kept], apex);
            link(3 * face, kept);
            coneFaces[from] = face;
            cone = withRoom(cone, i);
            cone[i] = face;
        }
        for (int i = 0; i < rim; i++) {
            link(3 * cone[i] + 1, 3 * coneFaces[origins[3 * cone[i] + 1]] + 2);
        }
        // The first is the apex.
        for (int i = 1; i < orphanCount; i++) {
            assign(orphans[i], rim);
        }
        enqueue(rim);
    }

    /** Moves the faces that a point sees to {@link #unused}, and counts the half-edges left open in {@link #horizon}. */
    private int removeVisible(int apex, int seen) {
        int rim = 0;
        int at = unusedCount;
        remove(seen);
        for (; at < unusedCount; at++) {
            for (int k = 0; k < 3; k++) {
                int across = twins[3 * unused[at] + k];
                int neighbour = across / 3;
                if (!isUsed(neighbour)) {
                    continue;
                }
                if (height(neighbour, apex) > 0) {
                    remove(neighbour);
                } else {
                    horizon = withRoom(horizon, rim);
                    horizon[rim++] = across;
                }
            }
        }
        return rim;
    }

    private void remove(int face) {
        origins[3 * face] = NONE;
        unused[unusedCount++] = face;
    }

    /** Lists a point under the first face of the cone that it is over. If there is none, it is inside for good. */
    private void assign(int point, int coneSize) {
        double x = points[3 * point];
        double y = points[3 * point + 1];
        double z = points[3 * point + 2];
        for (int i = 0; i < coneSize; i++) {
            int face = cone[i];
            double height = height(face, point, x, y, z);
            if (height > 0) {
                int first = firstOutside[face];
                if (height > planes[ROW * face + GREATEST_HEIGHT]) {
                    planes[ROW * face + GREATEST_HEIGHT] = height;
                    nextOutside[point] = first;
                    firstOutside[face] = point;
                } else {
                    nextOutside[point] = nextOutside[first];
                    nextOutside[first] = point;
                }
                outsideCount++;
                return;
            }
        }
    }

    private void enqueue(int coneSize) {
        for (int i = 0; i < coneSize; i++) {
            int face = cone[i];
            if (firstOutside[face] != NONE) {
                double[] p = planes;
                int row = ROW * face;
                double length = Math.sqrt(p[row] * p[row] + p[row + 1] * p[row + 1] + p[row + 2] * p[row + 2]);
                keys[face] = LongHeap.key(p[row + GREATEST_HEIGHT] / length, face);
                pending.push(keys[face]);
            }
        }
    }

    private int addFace(int a, int b, int c) {
        int face = unusedCount > 0 ? unused[--unusedCount] : newFace();
        origins[3 * face] = a;
        origins[3 * face + 1] = b;
        origins[3 * face + 2] = c;
        firstOutside[face] = NONE;
        double[] p = points;
        double ux = p[3 * b] - p[3 * a];
        double uy = p[3 * b + 1] - p[3 * a + 1];
        double uz = p[3 * b + 2] - p[3 * a + 2];
        double vx = p[3 * c] - p[3 * a];
        double vy = p[3 * c + 1] - p[3 * a + 1];
        double vz = p[3 * c + 2] - p[3 * a + 2];
        double size = (Math.abs(uy * vz) + Math.abs(uz * vy)) * extents[0]
                + (Math.abs(uz * vx) + Math.abs(ux * vz)) * extents[1]
                + (Math.abs(ux * vy) + Math.abs(uy * vx)) * extents[2];
        int row = ROW * face;
        planes[row] = uy * vz - uz * vy;
        planes[row + 1] = uz * vx - ux * vz;
        planes[row + 2] = ux * vy - uy * vx;
        planes[row + CORNER] = p[3 * a];
        planes[row + CORNER + 1] = p[3 * a + 1];
        planes[row + CORNER + 2] = p[3 * a + 2];
        planes[row + ERROR] = rounding * size;
        planes[row + GREATEST_HEIGHT] = 0;
        return face;
    }

    private int newFace() {
        if (faceLimit == keys.length) {
            int capacity = 2 * faceLimit;
            origins = Arrays.copyOf(origins, 3 * capacity);
            twins = Arrays.copyOf(twins, 3 * capacity);
            planes = Arrays.copyOf(planes, Math.multiplyExact(ROW, capacity));
            firstOutside = Arrays.copyOf(firstOutside, capacity);
            keys = Arrays.copyOf(keys, capacity);
            unused = Arrays.copyOf(unused, capacity);
        }
        return faceLimit++;
    }

    private void link(int edge, int twin) {
        twins[edge] = twin;
        twins[twin] = edge;
    }

    private boolean isSmallLattice() {
        for (double value : points) {
            if (value != Math.rint(value)) {
                return false;
            }
        }
        return Math.max(extents[0], Math.max(extents[1], extents[2])) < SMALL_LATTICE;
    }

    private static int[] withRoom(int[] list, int size) {
        return size < list.length ? list : Arrays.copyOf(list, 2 * size);
    }
}
