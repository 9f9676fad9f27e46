package dev.estoc.pair.convex;

import static dev.estoc.pair.convex.ContactPatch.MOST_POINTS;
import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.Patch;
import dev.estoc.shape.gjk.Gjk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** The manifold of two convex pieces: up to four points that span the overlap of their faces along a normal. */
public final class Clipper {
    /** A face whose cosine with the normal is smaller is seen edge-on, and gives no sound distances. */
    private static final double FACING = 0.2;

    /** The second face is the reference only if it faces better by this much, so that the choice does not flicker. */
    private static final double PREFERENCE = 0.01;

    /** A point within this share of the size of a corner takes its name, so flush faces keep theirs as they jitter. */
    private static final double NEAR_CORNER = 0.03;

    /** Points nearer each other than this share of the size are one. */
    private static final double DISTINCT = 0x1p-12;

    /** A curved piece's deepest point is left out unless it is deeper than the rest by this many roughnesses. */
    private static final double WANDERING = 1024;

    private final ConvexPair pair;
    private final Patch faceA = new Patch();
    private final Patch faceB = new Patch();
    private final Overlap overlap = new Overlap();
    private final int[] chosen = new int[MOST_POINTS];

    public Clipper(ConvexPair pair) {
        this.pair = pair;
    }

    /**
     * Sets the normal and the points of a patch, in the space that the poses were in. The pair must be measured and
     * oriented.
     *
     * @param replaced whether the pair's normal has been replaced, so that its witness is of no use, and there may be no
     *     points
     */
    public void clip(Piece a, Piece b, double margin, boolean replaced, ContactPatch patch) {
        double radii = a.radius + b.radius;
        double tolerance = Gjk.tolerance(a, b, pair.relative);
        overlap.count = 0;
        faceA.count = 0;
        faceB.count = 0;
        if (b.kind != Piece.HALF_SPACE && (replaced || !b.isPoint())) {
            overlapFaces(a, b, tolerance - a.roughness - b.roughness);
        }
        // A capsule's core that passes exactly through a seam only touches the part on each side, however deep it is.
        boolean sunk = pair.cores < (radii > 0 ? 4 * tolerance : 0);
        double lowest = replaced && sunk ? Double.NEGATIVE_INFINITY : pair.cores - 4 * tolerance;
        double least = keepBetween(lowest, margin + radii);
        if (!replaced && !(least <= pair.cores + 4 * tolerance + WANDERING * (a.roughness + b.roughness))) {
            pair.locate(a, b);
            overlap.add(pair.point[0], pair.point[1], pair.point[2], pair.cores, 0);
        }
        double size = overlap.count > 1 || faceB.count > 1 ? LinearCast.size(a, b) : 0;
        patch.count = choose(size);
        Rigid m = pair.frame;
        patch.nx = m.turnX(pair.nx, pair.ny, pair.nz);
        patch.ny = m.turnY(pair.nx, pair.ny, pair.nz);
        patch.nz = m.turnZ(pair.nx, pair.ny, pair.nz);
        for (int at = 0; at < patch.count; at++) {
            double[] p = overlap.points;
            int from = 4 * chosen[at];
            Triples.set(
                    patch.points,
                    3 * at,
                    Math.fma(a.radius, pair.nx, p[from]),
                    Math.fma(a.radius, pair.ny, p[from + 1]),
                    Math.fma(a.radius, pair.nz, p[from + 2]));
            m.apply(patch.points, 3 * at);
            patch.distances[at] = Math.min(p[from + 3] - radii, margin);
            patch.ids[at] = name(chosen[at], NEAR_CORNER * size, patch.ids, at);
        }
    }

    /** Leaves the overlap with points of the first core, and with the first piece's features in the high half. */
    private void overlapFaces(Piece a, Piece b, double slack) {
        double x = pair.nx;
        double y = pair.ny;
        double z = pair.nz;
        Rigid m = pair.relative;
        Faces.toward(a, x, y, z, faceA);
        Faces.toward(b, -m.backX(x, y, z), -m.backY(x, y, z), -m.backZ(x, y, z), faceB);
        Faces.move(faceB, m);
        double facingA = faceA.count == 0 ? 2 : faceA.count > 2 ? dot(faceA.nx, faceA.ny, faceA.nz, x, y, z) : 0;
        double facingB = faceB.count > 2 ? -dot(faceB.nx, faceB.ny, faceB.nz, x, y, z) : 0;
        if (facingB > FACING && facingB > facingA + PREFERENCE) {
            overlap.clip(faceB, faceA, -x, -y, -z, slack);
            for (int at = 0; at < overlap.count; at++) {
                overlap.ids[at] = Long.rotateLeft(overlap.ids[at], Integer.SIZE);
            }
            return;
        }
        if (facingA > FACING - PREFERENCE) {
            overlap.clip(faceA, faceB, x, y, z, slack);
        } else if (faceA.count > 1 && faceB.count > 1) {
            Faces.keepTopEdge(faceA, x, y, z);
            Faces.keepTopEdge(faceB, -x, -y, -z);
            overlap.clipSegments(
                    faceA, faceB, x, y, z, slack + a.roughness + b.roughness, b.radius, a.radius + b.radius);
        }
        double[] p = overlap.points;
        for (int at = 0; at < 4 * overlap.count; at += 4) {
            Triples.set(p, at, p[at] - p[at + 3] * x, p[at + 1] - p[at + 3] * y, p[at + 2] - p[at + 3] * z);
        }
    }

    /** Drops the points whose distances are out of a range, and returns the least that is left, or NaN. */
    private double keepBetween(double lowest, double highest) {
        double[] p = overlap.points;
        double least = Double.NaN;
        int kept = 0;
        for (int at = 0; at < overlap.count; at++) {
            double distance = p[4 * at + 3];
            if (distance >= lowest && distance <= highest) {
                Triples.copy(p, 4 * at, p, 4 * kept);
                p[4 * kept + 3] = distance;
                overlap.ids[kept++] = overlap.ids[at];
                least = least < distance ? least : distance;
            }
        }
        overlap.count = kept;
        return least;
    }

    /** Takes the deepest point, the farthest from it, and twice the one that adds most area. Returns how many. */
    private int choose(double size) {
        chosen[0] = 0;
        if (overlap.count <= 1) {
            return overlap.count;
        }
        double[] p = overlap.points;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < overlap.count; at++) {
            // A slight lean settles a level face on one of its corners.
            double depth = p[4 * at + 3] + 0x1p-40 * dot(p[4 * at], p[4 * at + 1], p[4 * at + 2], 0.8, 0.5, 0.3);
            if (depth < least) {
                least = depth;
                chosen[0] = at;
            }
        }
        double apart = DISTINCT * size;
        double most = apart * apart;
        chosen[1] = -1;
        for (int at = 0; at < overlap.count; at++) {
            double squared = squaredFrom(p, 4 * chosen[0], p[4 * at], p[4 * at + 1], p[4 * at + 2]);
            if (squared > most) {
                most = squared;
                chosen[1] = at;
            }
        }
        if (chosen[1] < 0) {
            return 1;
        }
        double sliver = apart * Math.sqrt(most);
        if (!widen(2, sliver, 1)) {
            return 2;
        }
        return widen(3, sliver, -Math.signum(area(chosen[0], chosen[1], chosen[2]))) ? 4 : 3;
    }

    /** Chooses the point that is farthest out from a side of those so far, unless all add only a sliver. */
    private boolean widen(int count, double sliver, double outward) {
        double most = sliver;
        for (int at = 0; at < overlap.count; at++) {
            for (int side = 0; side < count; side++) {
                double added = outward * area(chosen[side], chosen[side + 1 == count ? 0 : side + 1], at);
                if (added > most) {
                    most = added;
                    chosen[count] = at;
                }
            }
        }
        return most > sliver;
    }

    private double area(int i, int j, int k) {
        return Faces.area(overlap.points, 4 * i, 4 * j, 4 * k, pair.nx, pair.ny, pair.nz);
    }

    private static double squaredFrom(double[] points, int at, double x, double y, double z) {
        double dx = points[at] - x;
        double dy = points[at + 1] - y;
        double dz = points[at + 2] - z;
        return dot(dx, dy, dz, dx, dy, dz);
    }

    /** The name of a corner of the second face that a point is near, or of the first, or else its own. */
    private long name(int point, double near, long[] taken, int count) {
        double[] p = overlap.points;
        long own = overlap.ids[point];
        long name = own;
        if (own >>> Integer.SIZE != Overlap.INSIDE || own == 0) {
            int at = 4 * point;
            double along = p[at + 3];
            int second = cornerNear(
                    faceB, p[at] + along * pair.nx, p[at + 1] + along * pair.ny, p[at + 2] + along * pair.nz, near);
            int first =
                    second != Overlap.INSIDE ? Overlap.INSIDE : cornerNear(faceA, p[at], p[at + 1], p[at + 2], near);
            name = first == Overlap.INSIDE && second == Overlap.INSIDE ? own : Overlap.name(first, second);
        }
        while (isAmong(name, taken, count)) {
            own += name == own ? 1L << 30 : 0;
            name = own;
        }
        return name;
    }

    private static boolean isAmong(long name, long[] names, int count) {
        for (int at = 0; at < count; at++) {
            if (names[at] == name) {
                return true;
            }
        }
        return false;
    }

    private static int cornerNear(Patch face, double x, double y, double z, double near) {
        int name = Overlap.INSIDE;
        double least = near * near;
        for (int corner = 0; corner < face.count; corner++) {
            double squared = squaredFrom(face.points, 3 * corner, x, y, z);
            if (squared <= least) {
                least = squared;
                name = Overlap.corner(face.ids[corner]);
            }
        }
        return name;
    }
}
