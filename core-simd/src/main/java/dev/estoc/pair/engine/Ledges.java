package dev.estoc.pair.engine;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.pair.convex.Faces;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.composite.PartWalk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * The one ghost that has a face's own normal. Triangles have two sides, so a box that has sunk a little into a table meets
 * the back of the table's side as it slides off. The top hides that side from it.
 */
final class Ledges {
    /** A piece that is through a face by less than this share of its own width is still on the side that it came from. */
    private static final double SUNK = 0.1;

    private static final double ROUNDING = 0x1p-20;

    private final PartWalk walk = new PartWalk();
    private final double[] box = new double[6];
    private final double[] corners = new double[9];
    private final double[] face = new double[3];
    private final double[] scratch = new double[3];

    /**
     * Whether a triangle's side is behind a face that the other piece is in front of.
     *
     * @param pose of the other piece; this, the side's normal and the contact point are in the triangle's space
     */
    boolean hides(Composite shape, Side part, Piece piece, Rigid pose, double[] normal, double[] point) {
        double near = SUNK * width(piece, pose, normal);
        if (!isNearEdge(part.piece.vertices, normal, point, near)) {
            return false;
        }
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = part.origin[axis] + point[axis] - near;
            box[axis + 3] = part.origin[axis] + point[axis] + near;
        }
        walk.startOverlap(shape, box);
        for (int found; (found = walk.next(shape)) >= 0; ) {
            shape.corners(found, corners);
            if (Faces.normal(corners, face)
                    && Math.abs(dot(face[0], face[1], face[2], normal[0], normal[1], normal[2])) < Seams.SMOOTH
                    && isLedge(part, piece, pose, normal, near)) {
                return true;
            }
        }
        return false;
    }

    private double width(Piece piece, Rigid pose, double[] n) {
        return 2 * piece.radius
                - piece.lowest(pose, n[0], n[1], n[2], scratch)
                - piece.lowest(pose, -n[0], -n[1], -n[2], scratch);
    }

    private static boolean isNearEdge(double[] v, double[] n, double[] p, double near) {
        for (int from = 0; from < 9; from += 3) {
            int to = (from + 3) % 9;
            double ex = v[to] - v[from];
            double ey = v[to + 1] - v[from + 1];
            double ez = v[to + 2] - v[from + 2];
            double area = dot(
                    p[0] - v[from],
                    p[1] - v[from + 1],
                    p[2] - v[from + 2],
                    ey * n[2] - ez * n[1],
                    ez * n[0] - ex * n[2],
                    ex * n[1] - ey * n[0]);
            if (Math.abs(area) <= near * Rigid.length(ex, ey, ez)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the loaded triangle overhangs the part's side, with the part behind it and the piece in front. */
    private boolean isLedge(Side part, Piece piece, Rigid pose, double[] normal, double near) {
        for (int at = 0; at < 9; at++) {
            corners[at] -= part.origin[at % 3];
        }
        double slack = ROUNDING * part.piece.reach;
        if (highest(corners, normal[0], normal[1], normal[2]) <= slack) {
            return false;
        }
        double sunk = Math.min(near, SUNK * width(piece, pose, face));
        for (int sign = -1; sign <= 1; sign += 2) {
            double x = sign * face[0];
            double y = sign * face[1];
            double z = sign * face[2];
            double plane = dot(corners[0], corners[1], corners[2], x, y, z);
            if (highest(part.piece.vertices, x, y, z) <= plane + slack
                    && piece.lowest(pose, x, y, z, scratch) - piece.radius > plane - sunk) {
                return true;
            }
        }
        return false;
    }

    private static double highest(double[] v, double x, double y, double z) {
        return Math.max(
                dot(v[0], v[1], v[2], x, y, z),
                Math.max(dot(v[3], v[4], v[5], x, y, z), dot(v[6], v[7], v[8], x, y, z)));
    }
}
