package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.RevolvedCore;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Gjk;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/**
 * The signed distance of two convex pieces, by a closed form where there is one. A query is {@link #place}, {@link
 * #measure}, and then as much of the rest as is wanted, all with the same pieces, in the order that {@link #swaps} asks
 * for. An instance is one thread's scratch space.
 */
public final class ConvexPair {
    /** Half-spaces whose unit normals differ by less than this are parallel but for rounding. */
    private static final double PARALLEL = 0x1p-46;

    /** A witness within this many tolerances of its piece will do. */
    private static final double LOOSE = 64;

    /** A normal with a larger cosine to an axis of a box is likely to become that face's. */
    private static final double ALONG_AXIS = 0.95;

    // How the last distance was found.
    /** The normal and the witness are set. */
    private static final int DIRECT = 0;

    private static final int BOXES = 1;
    private static final int SEARCH = 2;

    /** The first piece's pose, whose space the numbers below are in. */
    public final Rigid frame = new Rigid();

    /** The second piece's pose. */
    public final Rigid relative = new Rigid();

    /** The unit normal from the first piece to the second, after {@link #orient}. */
    public double nx;

    public double ny;
    public double nz;

    /** The signed distance of the cores. */
    public double cores;

    /** The first core's witness, after {@link #locate}. */
    public final double[] point = new double[3];

    final Gjk gjk = new Gjk();
    private final BoxPair boxes = new BoxPair();
    private final Probe probe = new Probe();
    private int route;

    /** Whether the second piece must go first: a half-space is always first, and a point second. */
    public static boolean swaps(Piece a, Piece b) {
        return a.kind != Piece.HALF_SPACE && (b.kind == Piece.HALF_SPACE || (a.isPoint() && !b.isPoint()));
    }

    /** A point's rotation is left out, as it could only add rounding. */
    public void place(Piece a, Rigid poseA, Piece b, Rigid poseB) {
        frame.set(poseA);
        if (a.isPoint()) {
            frame.clearRotation();
            relative.clearRotation();
            relative.setPosition(poseB.x - poseA.x, poseB.y - poseA.y, poseB.z - poseA.z);
        } else if (b.isPoint()) {
            relative.clearRotation();
            relative.setRelativePosition(frame, poseB.x, poseB.y, poseB.z);
        } else {
            relative.setRelative(frame, poseB);
        }
    }

    /**
     * Returns the signed distance, or any number above the limit if it is above that.
     *
     * @param depth whether the depth and the normal are wanted. If not, an overlap gives any number up to 0
     */
    public double measure(Piece a, Piece b, double limit, boolean depth) {
        return measure(a, b, limit, depth, Gjk.EXACT, false);
    }

    /** The same, but a search may stop short, as {@link Gjk#measure} does. The goal is a distance of the surfaces. */
    double measure(Piece a, Piece b, double limit, boolean depth, double goal, boolean warm) {
        double radii = a.radius + b.radius;
        route = DIRECT;
        if (a.kind == Piece.BOX && b.kind == Piece.BOX) {
            route = b.axes == 0 ? DIRECT : BOXES;
            cores = b.axes == 0 ? pointToBox(a) : boxes.measure(a, b, relative, limit);
        } else if (a.kind == Piece.HALF_SPACE) {
            cores = b.kind == Piece.HALF_SPACE ? twoHalfSpaces(a, b) : overHalfSpace(a, b);
        } else if (!(b.isPoint() && a.core instanceof RevolvedCore revolved && pointToRevolved(revolved))) {
            search(a, b, limit + radii, depth, goal + radii, warm);
        }
        return cores - radii;
    }

    /**
     * Stands for {@link #measure} and {@link #orient} in a run of poses that are close together, as {@link Gjk#follow} does.
     * It starts from the normal that is set, which is zero if there is none. Beyond the limit, it returns a lower bound on
     * the distance.
     */
    public double follow(Piece a, Piece b, double limit, double shallow) {
        double radii = a.radius + b.radius;
        boolean closedForm =
                (a.kind == Piece.BOX && b.kind == Piece.BOX) || (b.isPoint() && a.core instanceof RevolvedCore);
        if (!closedForm) {
            double length = Rigid.length(nx, ny, nz);
            if (!(length > 0.5)) {
                length = Rigid.length(relative.x, relative.y, relative.z);
                setNormal(relative.x, relative.y, relative.z);
            }
            if (a.kind == Piece.BOX && a.axes == 7 && isOverFace(a, b, length, shallow)) {
                return cores - radii;
            }
            if (length > 0
                    && gjk.follow(a, b, relative, nx / length, ny / length, nz / length, limit + radii, shallow)) {
                route = SEARCH;
                cores = gjk.gap;
                setNormal(gjk.nx, gjk.ny, gjk.nz);
                return cores - radii;
            }
        }
        double distance = measure(a, b, b.kind == Piece.BOX && a.kind == Piece.BOX ? limit : POSITIVE_INFINITY, true);
        orient(a, b);
        return distance;
    }

    /** If the normal is near a face's, and the piece's lowest point is over that face, takes them. */
    private boolean isOverFace(Piece box, Piece b, double length, double shallow) {
        double x = abs(nx) > ALONG_AXIS * length ? copySign(1, nx) : 0;
        double y = abs(ny) > ALONG_AXIS * length ? copySign(1, ny) : 0;
        double z = abs(nz) > ALONG_AXIS * length ? copySign(1, nz) : 0;
        if (x == 0 && y == 0 && z == 0) {
            return false;
        }
        double height = b.lowest(relative, x, y, z, point) - dot(abs(x), abs(y), abs(z), box.x, box.y, box.z);
        if (height <= -shallow
                || (x == 0 && abs(point[0]) > box.x)
                || (y == 0 && abs(point[1]) > box.y)
                || (z == 0 && abs(point[2]) > box.z)) {
            return false;
        }
        route = DIRECT;
        cores = height;
        setNormal(x, y, z);
        Triples.set(point, 0, point[0] - height * x, point[1] - height * y, point[2] - height * z);
        return true;
    }

    /** Stands for {@link #measure} on two boxes for which lanes have found the cores' distance and the candidate. */
    public void resume(double distance, int candidate) {
        route = BOXES;
        cores = distance;
        boxes.resume(relative, distance, candidate);
    }

    private void search(Piece a, Piece b, double limit, boolean depth, double goal, boolean warm) {
        cores = gjk.measure(a, b, relative, limit, goal, warm);
        route = SEARCH;
        if ((depth || cores > 0) && gjk.lacksNormal(a, b, relative, cores)) {
            gjk.deepen(a, b, relative);
            cores = cores == 0 ? Math.min(gjk.gap, 0) : gjk.gap;
            Triples.copy(gjk.point, 0, point, 0);
            route = DIRECT;
        }
        setNormal(gjk.nx, gjk.ny, gjk.nz);
    }

    /** The gap of the cores along the normal: the distance, or for a search, a lower bound on it. */
    double gap() {
        return route == SEARCH && cores > 0 ? gjk.gap : cores;
    }

    /** {@code PointLanes} rounds in the same order, and must change with this. */
    private double pointToBox(Piece box) {
        double x = relative.x;
        double y = relative.y;
        double z = relative.z;
        double overX = abs(x) - box.x;
        double overY = abs(y) - box.y;
        double overZ = abs(z) - box.z;
        double outX = copySign(0.5 * (overX + abs(overX)), x);
        double outY = copySign(0.5 * (overY + abs(overY)), y);
        double outZ = copySign(0.5 * (overZ + abs(overZ)), z);
        double squared = dot(outX, outY, outZ, outX, outY, outZ);
        if (squared > BoxPair.NO_LENGTH) {
            double distance = Math.sqrt(squared);
            setNormal(outX / distance, outY / distance, outZ / distance);
            Triples.set(point, 0, x - outX, y - outY, z - outZ);
            return distance;
        }
        int axis = overX >= overY && overX >= overZ ? 0 : overY >= overZ ? 1 : 2;
        double over = axis == 0 ? overX : axis == 1 ? overY : overZ;
        setNormal(axis == 0 ? copySign(1, x) : 0, axis == 1 ? copySign(1, y) : 0, axis == 2 ? copySign(1, z) : 0);
        Triples.set(point, 0, x - over * nx, y - over * ny, z - over * nz);
        return over;
    }

    /** Returns false for a point so near a rim or an apex that its direction is rounding. */
    private boolean pointToRevolved(RevolvedCore core) {
        probe.setOrigin(relative.x, relative.y, relative.z);
        cores = core.project(probe);
        setNormal(probe.nx, probe.ny, probe.nz);
        Triples.set(point, 0, probe.px, probe.py, probe.pz);
        return abs(cores) > 0x1p-26 * core.reach;
    }

    private double overHalfSpace(Piece space, Piece b) {
        setNormal(space.x, space.y, space.z);
        double height = b.lowest(relative, nx, ny, nz, point);
        Triples.set(point, 0, point[0] - height * nx, point[1] - height * ny, point[2] - height * nz);
        return height;
    }

    /** Unless they face each other, no move parts them, and the witness is a point of both. */
    private double twoHalfSpaces(Piece a, Piece b) {
        setNormal(a.x, a.y, a.z);
        double x = relative.turnX(b.x, b.y, b.z);
        double y = relative.turnY(b.x, b.y, b.z);
        double z = relative.turnZ(b.x, b.y, b.z);
        double cosine = dot(x, y, z, nx, ny, nz);
        double offset = dot(x, y, z, relative.x, relative.y, relative.z);
        x -= cosine * nx;
        y -= cosine * ny;
        z -= cosine * nz;
        double squared = dot(x, y, z, x, y, z);
        if (squared > PARALLEL * PARALLEL) {
            double lean = dot(x, y, z, nx, ny, nz);
            double scale = offset / squared;
            Triples.set(point, 0, (x - lean * nx) * scale, (y - lean * ny) * scale, (z - lean * nz) * scale);
            return Double.NEGATIVE_INFINITY;
        }
        double height = dot(relative.x, relative.y, relative.z, nx, ny, nz);
        double lower = cosine > 0 ? Math.min(height, 0) : 0;
        Triples.set(point, 0, lower * nx, lower * ny, lower * nz);
        return cosine > 0 ? Double.NEGATIVE_INFINITY : height;
    }

    public void setNormal(double x, double y, double z) {
        nx = x;
        ny = y;
        nz = z;
    }

    /** Sets the normal, unless a search has found an overlap and was not asked for its depth. */
    public void orient(Piece a, Piece b) {
        if (route == BOXES) {
            boxes.orient(a, b, relative);
            setNormal(boxes.nx, boxes.ny, boxes.nz);
        }
    }

    /** Sets the witness, after {@link #orient}. */
    public void locate(Piece a, Piece b) {
        if (route == SEARCH) {
            gjk.locate();
            Triples.copy(gjk.point, 0, point, 0);
        } else if (route == BOXES && !boxes.locate(a, b, relative, Gjk.tolerance(a, b, relative), point)) {
            locateBySearch(a, b);
        }
        route = DIRECT;
    }

    /** Between edges that are all but parallel, a normal can have the right gap and yet no witness. */
    private void locateBySearch(Piece a, Piece b) {
        if (gjk.locate(a, b, relative, nx, ny, nz, cores) > LOOSE * Gjk.tolerance(a, b, relative)) {
            double known = cores;
            search(a, b, POSITIVE_INFINITY, true, Gjk.EXACT, false);
            cores = known;
            if (route == SEARCH) {
                gjk.locate();
            }
        }
        Triples.copy(gjk.point, 0, point, 0);
    }

    /** Writes the contact, in the space that the poses were in. */
    public void describe(Piece a, Piece b, Touch touch) {
        orient(a, b);
        locate(a, b);
        touch.distance = cores - (a.radius + b.radius);
        write(a.radius, cores == Double.NEGATIVE_INFINITY ? 0 : touch.distance, touch);
    }

    /** Writes the closest points, or twice a point of both pieces if they intersect. */
    public void describeClosest(Piece a, Piece b, Touch touch) {
        if (cores - (a.radius + b.radius) > 0) {
            describe(a, b, touch);
            return;
        }
        touch.distance = 0;
        if (route == BOXES && cores <= 0) {
            route = SEARCH;
            gjk.measure(a, b, relative, POSITIVE_INFINITY, Gjk.EXACT, false);
        }
        // Closed forms leave the second core's deepest point at the cores' distance from the witness.
        double along = cores > 0 ? Math.min(cores, a.radius) : route == DIRECT && Double.isFinite(cores) ? cores : 0;
        orient(a, b);
        locate(a, b);
        write(along, 0, touch);
    }

    /** The first point is some way out from the witness, and the second some way on from that. */
    void write(double out, double between, Touch touch) {
        Rigid m = frame;
        double[] p = point;
        touch.setNormal(m.turnX(nx, ny, nz), m.turnY(nx, ny, nz), m.turnZ(nx, ny, nz));
        touch.setPoints(
                Math.fma(out, touch.nx, m.turnX(p[0], p[1], p[2])) + m.x,
                Math.fma(out, touch.ny, m.turnY(p[0], p[1], p[2])) + m.y,
                Math.fma(out, touch.nz, m.turnZ(p[0], p[1], p[2])) + m.z,
                between);
    }
}
