package dev.estoc.shape.gjk;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.shape.gjk.Simplex.FIRST;
import static dev.estoc.shape.gjk.Simplex.STRIDE;
import static dev.estoc.shape.gjk.Simplex.cross;

import dev.estoc.query.batch.Triples;

/**
 * The depth of two overlapping cores, by growing a polytope inside their difference (van den Bergen, "Proximity Queries
 * and Penetration Depth Computation on 3D Game Objects", 2001). Every direction that it tries gives a true gap, and the
 * best is kept, so whatever stops it leaves a normal that parts the cores.
 */
final class Epa {
    /** Only a surface that is nearly as deep all round needs more, and there any of its normals is nearly as good. */
    private static final int MOST_VERTICES = 256;

    private static final int MOST_FACES = 2 * MOST_VERTICES;

    /** A face this near a new vertex goes too, so that no face is made from a vertex in line with an edge. */
    private static final double FLUSH = 0x1p-50;

    private static final double DEAD = Double.POSITIVE_INFINITY;
    private static final int[] TETRAHEDRON = {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2};
    private static final int[] TETRAHEDRON_TWINS = {6, 14, 8, 10, 12, 0, 2, 13, 4, 5, 9, 1};

    /** As in {@link Simplex}, with a spare at the end. */
    private final double[] vertices = new double[STRIDE * (MOST_VERTICES + 1)];

    // Edge e of face f is number 4f + e. Faces are counter-clockwise from outside.
    /** The vertex at which each edge starts. */
    private final int[] tails = new int[4 * MOST_FACES];
    /** The same edge in the face across it. */
    private final int[] twins = new int[4 * MOST_FACES];
    /** Each face's outward unit normal. */
    private final double[] normals = new double[3 * MOST_FACES];
    /** Each face's height above the origin, or {@link #DEAD}. */
    private final double[] heights = new double[MOST_FACES];

    private final int[] pending = new int[2 * MOST_FACES + 3];
    private final int[] horizon = new int[MOST_FACES + 2];
    private final int[] free = new int[MOST_FACES];
    private int freeCount;
    private int vertexCount;
    private int faceCount;

    /** Improves the search's normal and gap. Returns whether they are the best, and the witness is set. */
    boolean expand(Gjk gjk, Piece a, Piece b, Rigid pose) {
        double tolerance = Gjk.tolerance(a, b, pose) * gjk.scale;
        if (!inflate(gjk, a, b, pose, Gjk.rounding(a, b, pose) * gjk.scale)) {
            return false;
        }
        while (true) {
            int face = lowestFace();
            int at = 3 * face;
            double height = reach(gjk, a, b, pose, normals[at], normals[at + 1], normals[at + 2], vertexCount);
            if (height - heights[face] <= tolerance) {
                // With the origin outside, an edge or a corner may have a better normal than any face.
                if (gjk.gap * gjk.scale + height > tolerance) {
                    return false;
                }
                gjk.setNormal(-normals[at], -normals[at + 1], -normals[at + 2], -height / gjk.scale);
                return locate(gjk, face, tolerance) || locateNear(gjk, face, tolerance);
            }
            if (vertexCount == MOST_VERTICES - 1 || !grow(face)) {
                return false;
            }
        }
    }

    /** Writes the vertex that is farthest along a unit direction, tries its opposite as the normal, and returns its height. */
    private double reach(Gjk gjk, Piece a, Piece b, Rigid pose, double x, double y, double z, int vertex) {
        double along = gjk.lowest(a, b, pose, -x, -y, -z, vertices, STRIDE * vertex);
        if (along > gjk.gap * gjk.scale) {
            gjk.setNormal(-x, -y, -z, along / gjk.scale);
        }
        return -along;
    }

    /** Makes a tetrahedron from the simplex, or returns false if the difference is flat, so that there is no depth. */
    private boolean inflate(Gjk gjk, Piece a, Piece b, Rigid pose, double rounding) {
        double[] v = vertices;
        vertexCount = 0;
        for (int left = gjk.simplex.slots; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            System.arraycopy(gjk.simplex.vertices, STRIDE * slot, v, STRIDE * vertexCount++, STRIDE);
        }
        for (; vertexCount < 4; vertexCount++) {
            if (!across()) {
                return false;
            }
            double x = normals[0];
            double y = normals[1];
            double z = normals[2];
            double base = dot(x, y, z, v[0], v[1], v[2]);
            double ahead = reach(gjk, a, b, pose, x, y, z, vertexCount) - base;
            double behind = reach(gjk, a, b, pose, -x, -y, -z, MOST_VERTICES) + base;
            if (Math.max(ahead, behind) <= rounding) {
                return false;
            }
            if (behind > ahead) {
                System.arraycopy(v, STRIDE * MOST_VERTICES, v, STRIDE * vertexCount, STRIDE);
            }
        }
        if (!setFace(0, 0, 1, 2)) {
            return false;
        }
        if (above(0, 3) > 0) {
            System.arraycopy(v, 0, v, STRIDE * MOST_VERTICES, STRIDE);
            System.arraycopy(v, STRIDE, v, 0, STRIDE);
            System.arraycopy(v, STRIDE * MOST_VERTICES, v, STRIDE, STRIDE);
        }
        faceCount = 4;
        freeCount = 0;
        for (int face = 0; face < 4; face++) {
            System.arraycopy(TETRAHEDRON_TWINS, 3 * face, twins, 4 * face, 3);
            if (!setFace(face, TETRAHEDRON[3 * face], TETRAHEDRON[3 * face + 1], TETRAHEDRON[3 * face + 2])) {
                return false;
            }
        }
        return true;
    }

    /** Sets the first normal at right angles to the point, edge or triangle that there is so far. */
    private boolean across() {
        if (vertexCount == 3) {
            return setFace(0, 0, 1, 2);
        }
        double x = vertexCount == 1 ? 0 : vertices[STRIDE] - vertices[0];
        double y = vertexCount == 1 ? 0 : vertices[STRIDE + 1] - vertices[1];
        double z = vertexCount == 1 ? 1 : vertices[STRIDE + 2] - vertices[2];
        return Math.abs(x) > Math.abs(z) ? setUnit(0, -y, x, 0) : setUnit(0, 0, z, -y);
    }

    private boolean setUnit(int face, double x, double y, double z) {
        double squared = dot(x, y, z, x, y, z);
        double scale = 1 / Math.sqrt(squared);
        Triples.set(normals, 3 * face, x * scale, y * scale, z * scale);
        return squared > 1e-200;
    }

    /** Returns false if the face has no area. */
    private boolean setFace(int face, int i, int j, int k) {
        double[] v = vertices;
        tails[4 * face] = i;
        tails[4 * face + 1] = j;
        tails[4 * face + 2] = k;
        double ax = v[STRIDE * i];
        double ay = v[STRIDE * i + 1];
        double az = v[STRIDE * i + 2];
        double ex = v[STRIDE * j] - ax;
        double ey = v[STRIDE * j + 1] - ay;
        double ez = v[STRIDE * j + 2] - az;
        double fx = v[STRIDE * k] - ax;
        double fy = v[STRIDE * k + 1] - ay;
        double fz = v[STRIDE * k + 2] - az;
        boolean proper = setUnit(face, cross(ey, fz, ez, fy), cross(ez, fx, ex, fz), cross(ex, fy, ey, fx));
        heights[face] = dot(normals[3 * face], normals[3 * face + 1], normals[3 * face + 2], ax, ay, az);
        return proper;
    }

    private int lowestFace() {
        double[] all = heights;
        int best = 0;
        double least = all[0];
        for (int face = 1; face < faceCount; face++) {
            if (all[face] < least) {
                least = all[face];
                best = face;
            }
        }
        return best;
    }

    private double above(int face, int vertex) {
        int at = STRIDE * vertex;
        double[] n = normals;
        return dot(n[3 * face], n[3 * face + 1], n[3 * face + 2], vertices[at], vertices[at + 1], vertices[at + 2])
                - heights[face];
    }

    private static int next(int edge) {
        return (edge & 3) == 2 ? edge - 2 : edge + 1;
    }

    /** Replaces the faces that the new vertex sees by a fan. Returns false if rounding has made that no disc. */
    private boolean grow(int seen) {
        int apex = vertexCount++;
        int rim = 0;
        int waiting = 0;
        heights[seen] = DEAD;
        free[freeCount++] = seen;
        for (int edge = 2; edge >= 0; edge--) {
            pending[waiting++] = twins[4 * seen + edge];
        }
        while (waiting > 0) {
            int edge = pending[--waiting];
            int face = edge >> 2;
            if (heights[face] == DEAD) {
                continue;
            }
            if (above(face, apex) < -FLUSH) {
                horizon[rim++] = edge;
            } else {
                heights[face] = DEAD;
                free[freeCount++] = face;
                pending[waiting++] = twins[next(next(edge))];
                pending[waiting++] = twins[next(edge)];
            }
        }
        return rim >= 3 && faceCount + rim - freeCount <= MOST_FACES && fan(apex, rim);
    }

    private boolean fan(int apex, int rim) {
        int first = -1;
        int last = -1;
        for (int at = 0; at < rim; at++) {
            int edge = horizon[at];
            int face = freeCount > 0 ? free[--freeCount] : faceCount++;
            if (tails[edge] != tails[next(horizon[at + 1 == rim ? 0 : at + 1])]
                    || !setFace(face, tails[next(edge)], tails[edge], apex)) {
                return false;
            }
            join(4 * face, edge);
            if (at == 0) {
                first = face;
            } else {
                join(4 * last + 1, 4 * face + 2);
            }
            last = face;
        }
        join(4 * last + 1, 4 * first + 2);
        return true;
    }

    private void join(int edge, int twin) {
        twins[edge] = twin;
        twins[twin] = edge;
    }

    /** Sets the witness, and returns true, if a face holds the point that the search's normal and gap stand for. */
    private boolean locate(Gjk gjk, int face, double tolerance) {
        Simplex near = gjk.simplex;
        double along = gjk.gap * gjk.scale;
        for (int corner = 0; corner < 3; corner++) {
            int from = STRIDE * tails[4 * face + corner];
            int to = STRIDE * corner;
            near.vertices[to] = vertices[from] - along * gjk.nx;
            near.vertices[to + 1] = vertices[from + 1] - along * gjk.ny;
            near.vertices[to + 2] = vertices[from + 2] - along * gjk.nz;
            Triples.copy(vertices, from + FIRST, near.vertices, to + FIRST);
        }
        near.slots = 7;
        near.refresh();
        gjk.locate();
        return near.squared <= 4 * tolerance * tolerance;
    }

    /** A flat side of the difference is cut into several faces, and the lowest by rounding may not be the right one. */
    private boolean locateNear(Gjk gjk, int lowest, double tolerance) {
        for (int face = 0; face < faceCount; face++) {
            if (face != lowest && heights[face] <= heights[lowest] + tolerance && locate(gjk, face, tolerance)) {
                return true;
            }
        }
        return false;
    }
}
