package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.Patch;
import dev.estoc.shape.convex.RevolvedCore;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** The polygon, segment or point of a piece's core that looks along a direction. */
public final class Faces {
    /**
     * A cap that is tilted by less than this keeps its corners where they are, since the way that it tilts is noise. They
     * then miss its lowest point by under 1e-4 of its radius.
     */
    private static final double LEVEL = 0x1p-10;

    private Faces() {}

    public static void toward(Piece piece, double x, double y, double z, Patch face) {
        if (piece.kind == Piece.HALF_SPACE) {
            face.start(0, piece.x, piece.y, piece.z);
        } else if (piece.kind == Piece.BOX) {
            ofBox(piece, x, y, z, face);
        } else if (piece.kind == Piece.VERTICES && piece.vertexCount <= 3) {
            ofCorners(piece, x, y, z, face);
        } else if (piece.core instanceof RevolvedCore && x * x + z * z < LEVEL * LEVEL) {
            piece.core.supportFace(0, Math.copySign(1, y), 0, face);
        } else {
            piece.core.supportFace(x, y, z, face);
        }
    }

    /** A corner has a bit for each axis on whose positive side it is. */
    private static void ofBox(Piece box, double x, double y, double z, Patch face) {
        if (box.axes != 7) {
            face.start(0, x, y, z);
            addCorner(box, 0, face);
            if (box.axes != 0) {
                addCorner(box, box.axes, face);
            }
            return;
        }
        int axis = Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z) ? 0 : Math.abs(y) >= Math.abs(z) ? 1 : 2;
        double sign = Math.copySign(1, axis == 0 ? x : axis == 1 ? y : z);
        face.start(0, axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
        int side = sign > 0 ? 1 << axis : 0;
        int first = 1 << ((axis + (sign > 0 ? 1 : 2)) % 3);
        int both = 7 - (1 << axis);
        addCorner(box, side, face);
        addCorner(box, side | first, face);
        addCorner(box, side | both, face);
        addCorner(box, side | (both - first), face);
    }

    private static void addCorner(Piece box, int corner, Patch face) {
        face.add(box.x * (2 * (corner & 1) - 1), box.y * ((corner & 2) - 1), box.z * (((corner >> 1) & 2) - 1), corner);
    }

    private static void ofCorners(Piece piece, double x, double y, double z, Patch face) {
        double[] v = piece.vertices;
        boolean flat = piece.vertexCount == 3 && normal(v, face.points);
        boolean back = flat && dot(x, y, z, face.points[0], face.points[1], face.points[2]) < 0;
        double sign = back ? -1 : flat ? 1 : 0;
        face.start(0, sign * face.points[0], sign * face.points[1], sign * face.points[2]);
        for (int at = 0; at < piece.vertexCount; at++) {
            int corner = back ? 2 - at : at;
            face.add(v[3 * corner], v[3 * corner + 1], v[3 * corner + 2], corner);
        }
    }

    /** Writes a triangle's unit normal, and returns whether it has one that rounding has not spoilt. */
    public static boolean normal(double[] corners, double[] into) {
        double ex = corners[3] - corners[0];
        double ey = corners[4] - corners[1];
        double ez = corners[5] - corners[2];
        double fx = corners[6] - corners[0];
        double fy = corners[7] - corners[1];
        double fz = corners[8] - corners[2];
        double scale = 1 / (dot(ex, ey, ez, ex, ey, ez) + dot(fx, fy, fz, fx, fy, fz) + Double.MIN_NORMAL);
        double x = (ey * fz - ez * fy) * scale;
        double y = (ez * fx - ex * fz) * scale;
        double z = (ex * fy - ey * fx) * scale;
        double length = Rigid.length(x, y, z);
        if (!(length > 0x1p-30)) {
            return false;
        }
        Triples.set(into, 0, x / length, y / length, z / length);
        return true;
    }

    /** Twice the signed area, seen along a normal, of the triangle whose corners start at three places of an array. */
    public static double area(double[] p, int i, int j, int k, double nx, double ny, double nz) {
        double ex = p[j] - p[i];
        double ey = p[j + 1] - p[i + 1];
        double ez = p[j + 2] - p[i + 2];
        double fx = p[k] - p[i];
        double fy = p[k + 1] - p[i + 1];
        double fz = p[k + 2] - p[i + 2];
        return dot(ey * fz - ez * fy, ez * fx - ex * fz, ex * fy - ey * fx, nx, ny, nz);
    }

    static void move(Patch face, Rigid pose) {
        for (int corner = 0; corner < face.count; corner++) {
            pose.apply(face.points, 3 * corner);
        }
        double x = face.nx;
        double y = face.ny;
        double z = face.nz;
        face.nx = pose.turnX(x, y, z);
        face.ny = pose.turnY(x, y, z);
        face.nz = pose.turnZ(x, y, z);
    }

    /** Leaves only the highest corner along a direction, and the higher of its neighbours. */
    static void keepTopEdge(Patch face, double x, double y, double z) {
        int top = 0;
        for (int corner = 1; corner < face.count; corner++) {
            top = height(face, corner, x, y, z) > height(face, top, x, y, z) ? corner : top;
        }
        int before = (top + face.count - 1) % face.count;
        int after = (top + 1) % face.count;
        int next = height(face, before, x, y, z) > height(face, after, x, y, z) ? before : after;
        for (int end = 0; end < 2; end++) {
            int corner = end == 0 ? Math.min(top, next) : Math.max(top, next);
            Triples.copy(face.points, 3 * corner, face.points, 3 * end);
            face.ids[end] = face.ids[corner];
        }
        face.count = 2;
    }

    private static double height(Patch face, int corner, double x, double y, double z) {
        return dot(face.points[3 * corner], face.points[3 * corner + 1], face.points[3 * corner + 2], x, y, z);
    }
}
