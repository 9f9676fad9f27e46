package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.fma;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * The signed distance of two boxes, either of which may be a segment, in closed form. It is the largest gap along any
 * normal, and the best normal is one of 17 candidates: across a face, across an edge of each, or from one box to the
 * other's nearest corner. {@code BoxLanes} rounds in the same order, and must change with this.
 */
public final class BoxPair {
    // Candidates are numbered: the first box's three axes, and then these.
    /** Plus the second box's axis. */
    public static final int SECOND_FACE = 3;
    /** Plus three times the first box's axis, plus the second's. */
    public static final int EDGES = 6;
    /** Plus the corner of the second box, which has a bit for each axis on whose negative side it is. */
    public static final int SECOND_CORNER = 16;

    public static final int FIRST_CORNER = 24;

    /** A cross product with a smaller square has underflowed, and its edges are parallel. */
    public static final double PARALLEL = 1e-100;

    /** A smaller square of a distance has lost its digits. */
    public static final double NO_LENGTH = 1e-290;

    /** A later candidate must win by this share of the size, so that rounding never takes a face's exact normal away. */
    private static final double BIAS = 0x1p-49;

    double nx;
    double ny;
    double nz;

    private final Rigid inverse = new Rigid();
    private final double[] other = new double[3];
    private double best;
    private int winner;
    private double bias;

    public static double bias(Piece a, Piece b) {
        return BIAS * (a.reach + b.reach);
    }

    /** Returns the distance of the cores, or a lower bound on it that puts the surfaces beyond the limit. */
    double measure(Piece a, Piece b, Rigid m, double limit) {
        double radii = a.radius + b.radius;
        bias = bias(a, b);
        best = Double.NEGATIVE_INFINITY;
        inverse.setInverse(m);
        faces(a, b, m, 0);
        faces(b, a, inverse, SECOND_FACE);
        if (best - radii > limit) {
            return best;
        }
        if (a.x > 0) {
            edges(b, EDGES, a.y, a.z, m.y, m.z, m.yx, m.yy, m.yz, m.zx, m.zy, m.zz);
        }
        if (a.y > 0) {
            edges(b, EDGES + 3, a.z, a.x, m.z, m.x, m.zx, m.zy, m.zz, m.xx, m.xy, m.xz);
        }
        if (a.z > 0) {
            edges(b, EDGES + 6, a.x, a.y, m.x, m.y, m.xx, m.xy, m.xz, m.yx, m.yy, m.yz);
        }
        if (best > 0 && best - radii <= limit) {
            corners(a, b, m, SECOND_CORNER);
            corners(b, a, inverse, FIRST_CORNER);
        }
        return best;
    }

    /** Takes over from lanes that have found the distance and the candidate. */
    void resume(Rigid m, double distance, int candidate) {
        inverse.setInverse(m);
        best = distance;
        winner = candidate;
    }

    private void offer(double gap, int candidate) {
        if (gap - bias > best) {
            best = gap;
            winner = candidate;
        }
    }

    private void faces(Piece a, Piece b, Rigid m, int first) {
        offer(abs(m.x) - fma(b.x, abs(m.xx), fma(b.y, abs(m.xy), fma(b.z, abs(m.xz), a.x))), first);
        offer(abs(m.y) - fma(b.x, abs(m.yx), fma(b.y, abs(m.yy), fma(b.z, abs(m.yz), a.y))), first + 1);
        offer(abs(m.z) - fma(b.x, abs(m.zx), fma(b.y, abs(m.zy), fma(b.z, abs(m.zz), a.z))), first + 2);
    }

    /** One edge of the first box against the second's, seen along it: p and q are the two axes that are left. */
    private void edges(
            Piece b,
            int first,
            double halfP,
            double halfQ,
            double p,
            double q,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz) {
        double acrossX = abs(py * qz - pz * qy);
        double acrossY = abs(pz * qx - px * qz);
        double acrossZ = abs(px * qy - py * qx);
        if (b.x > 0) {
            edge(first, halfP, halfQ, p, q, px, qx, fma(b.y, acrossZ, b.z * acrossY));
        }
        if (b.y > 0) {
            edge(first + 1, halfP, halfQ, p, q, py, qy, fma(b.z, acrossX, b.x * acrossZ));
        }
        if (b.z > 0) {
            edge(first + 2, halfP, halfQ, p, q, pz, qz, fma(b.x, acrossY, b.y * acrossX));
        }
    }

    private void edge(int candidate, double halfP, double halfQ, double p, double q, double u, double v, double width) {
        double squared = fma(u, u, v * v);
        if (squared > PARALLEL) {
            offer((abs(q * u - p * v) - fma(halfP, abs(v), fma(halfQ, abs(u), width))) / Math.sqrt(squared), candidate);
        }
    }

    private void corners(Piece a, Piece b, Rigid m, int first) {
        // The corner's number rides in the low bits of its squared distance, so the least needs no branch.
        long least = Long.MAX_VALUE;
        for (int corner = b.axes; ; corner = (corner - 1) & b.axes) {
            double bx = signed(b.x, corner, 0);
            double by = signed(b.y, corner, 1);
            double bz = signed(b.z, corner, 2);
            double x = beyond(fma(m.xx, bx, fma(m.xy, by, fma(m.xz, bz, m.x))), a.x);
            double y = beyond(fma(m.yx, bx, fma(m.yy, by, fma(m.yz, bz, m.y))), a.y);
            double z = beyond(fma(m.zx, bx, fma(m.zy, by, fma(m.zz, bz, m.z))), a.z);
            least = Math.min(least, (Double.doubleToRawLongBits(dot(x, y, z, x, y, z)) & ~7) | corner);
            if (corner == 0) {
                break;
            }
        }
        int corner = (int) least & 7;
        toCorner(a, b, m, corner);
        double squared = dot(nx, ny, nz, nx, ny, nz);
        double own = dot(a.x, a.y, a.z, abs(nx), abs(ny), abs(nz));
        double width = dot(b.x, b.y, b.z, abs(m.backX(nx, ny, nz)), abs(m.backY(nx, ny, nz)), abs(m.backZ(nx, ny, nz)));
        if (squared > NO_LENGTH) {
            offer((dot(m.x, m.y, m.z, nx, ny, nz) - (own + width)) / Math.sqrt(squared), first + corner);
        }
    }

    private static double signed(double half, int corner, int axis) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(half) | (long) (corner >> axis) << 63);
    }

    /** Twice how far a coordinate is outside a half-extent. */
    private static double beyond(double coordinate, double half) {
        double over = abs(coordinate) - half;
        return over + abs(over);
    }

    /** Sets the normal, at some length, from the first box to a corner of the second. */
    private void toCorner(Piece a, Piece b, Rigid m, int corner) {
        double bx = signed(b.x, corner, 0);
        double by = signed(b.y, corner, 1);
        double bz = signed(b.z, corner, 2);
        double x = fma(m.xx, bx, fma(m.xy, by, fma(m.xz, bz, m.x)));
        double y = fma(m.yx, bx, fma(m.yy, by, fma(m.yz, bz, m.y)));
        double z = fma(m.zx, bx, fma(m.zy, by, fma(m.zz, bz, m.z)));
        setNormal(copySign(beyond(x, a.x), x), copySign(beyond(y, a.y), y), copySign(beyond(z, a.z), z));
    }

    private void setNormal(double x, double y, double z) {
        nx = x;
        ny = y;
        nz = z;
    }

    private static double pick(int axis, double x, double y, double z) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    private void setColumn(Rigid m, int axis) {
        setNormal(pick(axis, m.xx, m.xy, m.xz), pick(axis, m.yx, m.yy, m.yz), pick(axis, m.zx, m.zy, m.zz));
    }

    /** Sets the winner's unit normal. */
    void orient(Piece a, Piece b, Rigid m) {
        if (winner < SECOND_FACE) {
            setNormal(winner == 0 ? 1 : 0, winner == 1 ? 1 : 0, winner == 2 ? 1 : 0);
        } else if (winner < EDGES) {
            setColumn(m, winner - SECOND_FACE);
        } else if (winner < SECOND_CORNER) {
            int own = (winner - EDGES) / 3;
            setColumn(m, (winner - EDGES) % 3);
            setNormal(pick(own, 0, nz, -ny), pick(own, -nz, 0, nx), pick(own, ny, -nx, 0));
        } else if (winner < FIRST_CORNER) {
            toCorner(a, b, m, winner & 7);
        } else {
            toCorner(b, a, inverse, winner & 7);
            setNormal(m.turnX(nx, ny, nz), m.turnY(nx, ny, nz), m.turnZ(nx, ny, nz));
        }
        double length = copySign(winner < EDGES ? 1 : Rigid.length(nx, ny, nz), dot(m.x, m.y, m.z, nx, ny, nz));
        setNormal(nx / length, ny / length, nz / length);
    }

    /** Writes the first box's witness. Returns false if parallel features leave that to a search. */
    boolean locate(Piece a, Piece b, Rigid m, double tolerance, double[] point) {
        if (winner >= FIRST_CORNER) {
            Triples.set(point, 0, signed(a.x, winner, 0), signed(a.y, winner, 1), signed(a.z, winner, 2));
        } else if (winner >= SECOND_FACE && winner < EDGES) {
            a.support(nx, ny, nz, point, 0);
        } else {
            if (winner >= SECOND_CORNER) {
                Triples.set(other, 0, signed(b.x, winner, 0), signed(b.y, winner, 1), signed(b.z, winner, 2));
                m.apply(other, 0);
            } else {
                b.lowest(m, nx, ny, nz, other);
            }
            Triples.set(point, 0, other[0] - best * nx, other[1] - best * ny, other[2] - best * nz);
            if (winner >= EDGES && winner < SECOND_CORNER) {
                cross(a, m, point);
            }
        }
        Triples.set(other, 0, point[0] + best * nx, point[1] + best * ny, point[2] + best * nz);
        inverse.apply(other, 0);
        return holds(a, point, tolerance) && holds(b, other, tolerance);
    }

    /** Slides a point along the second box's winning edge until it is on the line of the first's. */
    private void cross(Piece a, Rigid m, double[] point) {
        int own = (winner - EDGES) / 3;
        int axis = (winner - EDGES) % 3;
        double ex = pick(axis, m.xx, m.xy, m.xz);
        double ey = pick(axis, m.yx, m.yy, m.yz);
        double ez = pick(axis, m.zx, m.zy, m.zz);
        double ux = own == 0 ? 0 : ex;
        double uy = own == 1 ? 0 : ey;
        double uz = own == 2 ? 0 : ez;
        a.support(nx, ny, nz, other, 0);
        double slide = dot(other[0] - point[0], other[1] - point[1], other[2] - point[2], ux, uy, uz)
                / dot(ux, uy, uz, ux, uy, uz);
        Triples.set(point, 0, fma(slide, ex, point[0]), fma(slide, ey, point[1]), fma(slide, ez, point[2]));
    }

    private static boolean holds(Piece box, double[] point, double tolerance) {
        return abs(point[0]) - box.x <= tolerance
                && abs(point[1]) - box.y <= tolerance
                && abs(point[2]) - box.z <= tolerance;
    }
}
