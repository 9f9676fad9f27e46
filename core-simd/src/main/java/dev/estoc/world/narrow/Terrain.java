package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.pair.convex.Faces;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Bends;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.convex.Patch;
import dev.estoc.shape.convex.RevolvedCore;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;
import java.util.Arrays;

/**
 * The contacts of a convex shape on triangles that meet gently, with no search. Each triangle pushes along its own normal,
 * on the shape's corners that are over it, and where one of its ridges passes under the shape's face. So a flat edge is
 * never felt. An instance is one thread's scratch space.
 */
final class Terrain {
    /** A round shape needs each triangle to reach past a ridge by this times the bend and its radius: half, and some. */
    private static final double MITRE = 0.55;

    /** Every edge reaches this share of the smaller shape's size, so that nothing slips between two triangles. */
    private static final double OVERLAP = 0x1p-16;

    /** A face whose cosine with the normal is smaller is seen edge-on. */
    private static final double FACING = 0.2;

    /** The ids of points on ridges start here, after those of corners. */
    private static final long RIDGES = 1L << Integer.SIZE;

    /** A cap whose tilt has a smaller sine is lying down, and the polygon that stands for it meets the ridges well enough. */
    private static final double LYING = 0.4;

    /** Within this share of the shape's size of a triangle, the ground is taken to fall by one gentle bend at most. */
    private static final double NEARBY = 0.25;

    private static final int OUT_OF_REACH = -1;
    private static final int SHARP = -2;

    private final Found found;
    private final BoxWalk walk = new BoxWalk();
    private final Bends bends = new Bends();
    private final Patch face = new Patch();
    private final int[] leaf = new int[Composite.LEAF_PARTS];
    private final double[] box = new double[6];
    private final double[] point = new double[3];
    private int[] parts = new int[32];

    /** The shape as the mesh sees it, and in the world. */
    private final Rigid seen = new Rigid();

    private final Rigid pose = new Rigid();

    // All that follows is in the shape's space.
    private final double[] corners = new double[9];
    private final double[] middle = new double[3];

    /** For each edge: its outward unit normal in the triangle's plane, and how far along that the triangle reaches. */
    private final double[] sides = new double[12];

    /** The triangle's unit normal on the shape's side, and its height along that. */
    private double nx;

    private double ny;
    private double nz;
    private double level;

    private double radius;
    private double deepest;

    /** The least gap of any point, and one that the true gap is under. Near a corner, a rim can be over no triangle. */
    private double lowest;

    private double bound;
    private int part;

    Terrain(Found found) {
        this.found = found;
    }

    /** Returns false if an edge is sharp, the shape is deep or a point was missed, and then what has been added is of no use. */
    boolean find(ColliderState ground, Composite mesh, ColliderState mover, Piece piece, boolean meshIsFirst) {
        pose.set(mover.pose);
        seen.setRelative(ground.pose, pose);
        piece.center(middle, 0);
        radius = piece.radius;
        deepest = -0.5 * mover.body.thickness;
        lowest = found.speculative;
        bound = lowest;
        int count = gather(mesh, mover);
        for (int at = 0; at < count && lowest >= deepest; at++) {
            part = parts[at];
            if (!meet(mesh, piece, meshIsFirst)) {
                return false;
            }
        }
        return lowest >= deepest && lowest <= bound + found.touching;
    }

    /** Lists the triangles whose boxes are in reach, in order, and returns how many there are. */
    private int gather(Composite mesh, ColliderState mover) {
        Triples.set(point, 0, mover.boxX, mover.boxY, mover.boxZ);
        seen.apply(point, 0);
        span(0, mover, seen.xx, seen.xy, seen.xz);
        span(1, mover, seen.yx, seen.yy, seen.yz);
        span(2, mover, seen.zx, seen.zy, seen.zz);
        int count = 0;
        walk.start(mesh.tree(), box);
        for (int next; (next = walk.next(mesh.tree())) >= 0; ) {
            int inLeaf = mesh.leafPartsIn(next, walk, leaf);
            parts = count + inLeaf <= parts.length ? parts : Arrays.copyOf(parts, 2 * (count + inLeaf));
            for (int index = 0; index < inLeaf; index++) {
                int at = count++;
                for (; at > 0 && parts[at - 1] > leaf[index]; at--) {
                    parts[at] = parts[at - 1];
                }
                parts[at] = leaf[index];
            }
        }
        return count;
    }

    private void span(int axis, ColliderState mover, double x, double y, double z) {
        double reach =
                dot(Math.abs(x), Math.abs(y), Math.abs(z), mover.halfX, mover.halfY, mover.halfZ) + mover.rounding;
        reach = (reach < mover.radius ? reach : mover.radius) + found.margin;
        box[axis] = point[axis] - reach;
        box[axis + 3] = point[axis] + reach;
    }

    private boolean meet(Composite mesh, Piece piece, boolean meshIsFirst) {
        double[] c = corners;
        mesh.corners(part, c);
        if (isOutside(0) || isOutside(1) || isOutside(2)) {
            return true;
        }
        for (int at = 0; at < 9; at += 3) {
            double x = c[at] - seen.x;
            double y = c[at + 1] - seen.y;
            double z = c[at + 2] - seen.z;
            Triples.set(c, at, seen.backX(x, y, z), seen.backY(x, y, z), seen.backZ(x, y, z));
        }
        if (!Faces.normal(c, point)) {
            return false;
        }
        double height = dot(point[0], point[1], point[2], middle[0] - c[0], middle[1] - c[1], middle[2] - c[2]);
        double side = Math.copySign(1, height);
        nx = side * point[0];
        ny = side * point[1];
        nz = side * point[2];
        level = dot(nx, ny, nz, c[0], c[1], c[2]);
        piece.support(-nx, -ny, -nz, point, 0);
        double gap = dot(nx, ny, nz, point[0], point[1], point[2]) - level - radius;
        if (gap > found.margin) {
            return true;
        }
        int ridges = setSides(bends.of(mesh, part), piece, side);
        if (ridges < 0) {
            return ridges == OUT_OF_REACH;
        }
        double beyond = Math.max(Math.max(beyond(0), beyond(4)), Math.max(beyond(8), 0));
        if (beyond < NEARBY * (piece.reach + radius)) {
            bound = Math.min(bound, gap + Bends.GENTLE * Bends.STEP * beyond);
        }
        double sign = meshIsFirst ? 1 : -1;
        found.open(
                sign * pose.turnX(nx, ny, nz),
                sign * pose.turnY(nx, ny, nz),
                sign * pose.turnZ(nx, ny, nz),
                meshIsFirst ? part : 0,
                meshIsFirst ? 0 : part);
        addPoints(piece, ridges);
        return true;
    }

    /** How far the shape's lowest point is outside a side. */
    private double beyond(int side) {
        return dot(sides[side], sides[side + 1], sides[side + 2], point[0], point[1], point[2]) - sides[side + 3];
    }

    /** The walk's floats depend on the vector width, and this does not. */
    private boolean isOutside(int axis) {
        double[] c = corners;
        double min = box[axis];
        double max = box[axis + 3];
        return (c[axis] < min && c[axis + 3] < min && c[axis + 6] < min)
                || (c[axis] > max && c[axis + 3] > max && c[axis + 6] > max);
    }

    /** Returns a bit for each ridge that this triangle answers for, or else why it has no points. */
    private int setSides(int known, Piece piece, double side) {
        double[] c = corners;
        double reach = piece.reach + radius + found.margin;
        double round = MITRE * (radius + curve(piece) + found.speculative);
        int ridges = 0;
        boolean sharp = false;
        for (int edge = 0; edge < 3; edge++) {
            int from = 3 * edge;
            int to = edge == 2 ? 0 : from + 3;
            double ex = c[to] - c[from];
            double ey = c[to + 1] - c[from + 1];
            double ez = c[to + 2] - c[from + 2];
            double scale = side / Rigid.length(ex, ey, ez);
            double x = (ey * nz - ez * ny) * scale;
            double y = (ez * nx - ex * nz) * scale;
            double z = (ex * ny - ey * nx) * scale;
            double offset = dot(x, y, z, c[from], c[from + 1], c[from + 2]);
            double out = dot(x, y, z, middle[0], middle[1], middle[2]) - offset;
            int bend = Bends.bend(known, edge);
            int fall = side > 0 ? bend : -bend;
            if (out > reach) {
                return OUT_OF_REACH;
            } else if (out > -reach) {
                sharp |= bend == Bends.SHARP || fall > Bends.GENTLE;
                ridges |= fall > 0 && Bends.owns(known, edge) ? 1 << edge : 0;
            }
            // Under a valley, a corner that has sunk is over neither side.
            double slack = fall > 0 ? round * Bends.STEP * fall : valley(-fall) * (radius > 0 ? 0 : found.speculative);
            Triples.set(sides, 4 * edge, x, y, z);
            sides[4 * edge + 3] = offset + slack + OVERLAP * reach;
        }
        return sharp ? SHARP : ridges;
    }

    /** How far a core's lowest point can move as the normal turns by a radian. On a rim, that grows as the cap lies down. */
    private double curve(Piece piece) {
        return piece.core instanceof RevolvedCore core
                ? core.radius / Math.sqrt(Math.max(1 - ny * ny, LYING * LYING))
                : 0;
    }

    private static double valley(int steps) {
        return steps > Bends.GENTLE ? 1 : Bends.STEP * steps;
    }

    private void addPoints(Piece piece, int ridges) {
        if (piece.isPoint()) {
            addCorner(0, 0, 0, 0);
            return;
        }
        boolean few = piece.kind == Piece.VERTICES;
        if (!few || ridges != 0) {
            Faces.toward(piece, -nx, -ny, -nz, face);
        }
        double[] v = few ? piece.vertices : face.points;
        for (int corner = 0, count = few ? piece.vertexCount : face.count; corner < count; corner++) {
            addCorner(v[3 * corner], v[3 * corner + 1], v[3 * corner + 2], few ? corner : face.ids[corner]);
        }
        if (!few && piece.vertexCount > 0 && piece.kind == Piece.CORE) {
            // A hull's lowest corner need not be on the face that looks down most.
            int vertex = piece.core.support(-nx, -ny, -nz, point, 0);
            addCorner(point[0], point[1], point[2], vertex);
        }
        for (int left = ridges; left != 0; left &= left - 1) {
            int edge = Integer.numberOfTrailingZeros(left);
            if (face.count == 2) {
                crossSegment(edge);
            } else if (face.count > 2) {
                crossFace(edge);
            }
        }
    }

    private void addCorner(double x, double y, double z, int id) {
        double gap = dot(nx, ny, nz, x, y, z) - level - radius;
        double[] s = sides;
        if (gap <= found.margin
                && dot(s[0], s[1], s[2], x, y, z) <= s[3]
                && dot(s[4], s[5], s[6], x, y, z) <= s[7]
                && dot(s[8], s[9], s[10], x, y, z) <= s[11]) {
            add(x, y, z, gap, id);
        }
    }

    /** Adds the point of the face's segment that is over a ridge. */
    private void crossSegment(int edge) {
        double[] p = face.points;
        double[] s = sides;
        int at = 4 * edge;
        double offset =
                dot(s[at], s[at + 1], s[at + 2], corners[3 * edge], corners[3 * edge + 1], corners[3 * edge + 2]);
        double start = dot(s[at], s[at + 1], s[at + 2], p[0], p[1], p[2]) - offset;
        double end = dot(s[at], s[at + 1], s[at + 2], p[3], p[4], p[5]) - offset;
        if (start * end < 0) {
            double share = start / (start - end);
            addCorner(
                    p[0] + share * (p[3] - p[0]),
                    p[1] + share * (p[4] - p[1]),
                    p[2] + share * (p[5] - p[2]),
                    -1 - edge - 3 * (part & 0xFFFF));
        }
    }

    /** Adds the ends of the stretch of a ridge that is under the face. */
    private void crossFace(int edge) {
        double facing = dot(face.nx, face.ny, face.nz, nx, ny, nz);
        if (facing > -FACING) {
            return;
        }
        double[] c = corners;
        double[] p = face.points;
        int from = 3 * edge;
        int to = edge == 2 ? 0 : from + 3;
        double runX = c[to] - c[from];
        double runY = c[to + 1] - c[from + 1];
        double runZ = c[to + 2] - c[from + 2];
        double enter = 0;
        double exit = 1;
        for (int head = 0, tail = 3 * face.count - 3; head < 3 * face.count; tail = head, head += 3) {
            double ex = p[head] - p[tail];
            double ey = p[head + 1] - p[tail + 1];
            double ez = p[head + 2] - p[tail + 2];
            double inX = ey * nz - ez * ny;
            double inY = ez * nx - ex * nz;
            double inZ = ex * ny - ey * nx;
            double inside = dot(inX, inY, inZ, c[from] - p[tail], c[from + 1] - p[tail + 1], c[from + 2] - p[tail + 2]);
            double rate = dot(inX, inY, inZ, runX, runY, runZ);
            if (inside < 0 && inside + rate < 0) {
                return;
            } else if (inside < 0 && inside + enter * rate < 0) {
                enter = -inside / rate;
            } else if (inside + rate < 0 && inside + exit * rate < 0) {
                exit = -inside / rate;
            }
        }
        for (int end = 0; end < 2 && enter <= exit; end++) {
            double share = end == 0 ? enter : exit;
            double x = c[from] + share * runX;
            double y = c[from + 1] + share * runY;
            double z = c[from + 2] + share * runZ;
            double height = dot(face.nx, face.ny, face.nz, p[0] - x, p[1] - y, p[2] - z) / facing;
            add(
                    x + height * nx,
                    y + height * ny,
                    z + height * nz,
                    height - radius,
                    RIDGES + 6L * part + 2L * edge + end);
        }
    }

    /** Adds the contact under a point of the core. */
    private void add(double x, double y, double z, double gap, long id) {
        lowest = gap < lowest ? gap : lowest;
        double down = radius + 0.5 * gap;
        double px = x - down * nx;
        double py = y - down * ny;
        double pz = z - down * nz;
        found.add(
                pose.turnX(px, py, pz) + pose.x,
                pose.turnY(px, py, pz) + pose.y,
                pose.turnZ(px, py, pz) + pose.z,
                gap,
                id);
    }
}
