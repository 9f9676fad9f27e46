package dev.estoc.shape.gjk;

import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.BoxCore;
import dev.estoc.shape.convex.Core;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.convex.PolytopeCore;
import dev.estoc.shape.convex.SegmentCore;

/**
 * One convex operand of a pair query: a core and a radius, laid out so that the common kinds need no virtual call. That
 * of a shape never changes. One from {@link #Piece()} is a thread's scratch space for the parts of composites.
 */
public final class Piece {
    /** A box about the origin. It may lack extent along any axes, as the cores of balls and upright capsules do. */
    public static final int BOX = 0;

    /** The hull of a few vertices. */
    public static final int VERTICES = 1;

    /** What only the core can describe. */
    public static final int CORE = 2;

    /** All that is behind the plane through the origin whose normal is x, y, z. It has no support points. */
    public static final int HALF_SPACE = 3;

    /** A vertex's number fits in these low bits of its height, which then picks the highest without a branch. */
    private static final int NUMBER_MASK = 31;

    /** The share of a curved core's reach to which searches refine it. Each further bit costs half a step. */
    private static final double CURVED = 0x1p-23;

    private static final double[] NO_VERTICES = {};

    public final Core core;
    public final double radius;

    /** The error that searches may leave because the core is curved, and 0 if it is not. */
    public final double roughness;

    /** The x, y and z of each vertex. */
    public final double[] vertices;

    public int kind;
    public int vertexCount;

    /** A box's half-extents or a half-space's normal; otherwise a point inside. */
    public double x;

    public double y;
    public double z;

    /** A bit for each axis along which a box has extent. */
    public int axes;

    /** A distance that holds the core, from the point inside. */
    public double reach;

    /** A distance that holds the core, from the origin. Roundings are relative to this. */
    public double extent;

    public Piece() {
        core = PointCore.INSTANCE;
        radius = 0;
        roughness = 0;
        vertices = new double[9];
    }

    public Piece(Core core, double radius) {
        this.core = core;
        this.radius = radius;
        vertices = core instanceof PolytopeCore polytope
                ? polytope.vertices
                : core instanceof SegmentCore segment ? segment.ends : NO_VERTICES;
        vertexCount = vertices.length / 3;
        if (core instanceof BoxCore box) {
            setBox(box.x, box.y, box.z);
        } else if (core instanceof PointCore) {
            setBox(0, 0, 0);
        } else if (vertexCount == 2 && isUpright(Triples.get(vertices, 0), Triples.get(vertices, 3))) {
            setBox(Math.abs(vertices[0]), Math.abs(vertices[1]), Math.abs(vertices[2]));
        } else {
            kind = vertexCount > 0 && vertexCount <= NUMBER_MASK + 1 ? VERTICES : CORE;
            setSphere(core.center.x(), core.center.y(), core.center.z(), core.reach);
        }
        roughness = kind == CORE && vertexCount == 0 ? CURVED * reach : 0;
    }

    /** Whether a segment lies along an axis, with its middle at the origin. */
    private static boolean isUpright(Vec3 from, Vec3 to) {
        int zeros = (from.x() == 0 ? 1 : 0) + (from.y() == 0 ? 1 : 0) + (from.z() == 0 ? 1 : 0);
        return zeros >= 2 && from.add(to).length() == 0;
    }

    public void setBox(double halfX, double halfY, double halfZ) {
        kind = BOX;
        x = halfX;
        y = halfY;
        z = halfZ;
        axes = (x > 0 ? 1 : 0) | (y > 0 ? 2 : 0) | (z > 0 ? 4 : 0);
        reach = Rigid.length(x, y, z);
        extent = reach;
    }

    /** Becomes the segment or triangle in {@link #vertices}, whose first corner must be the origin. */
    public void setCorners(int count) {
        double[] v = vertices;
        kind = VERTICES;
        vertexCount = count;
        int last = 3 * count - 3;
        x = 0.25 * (v[3] + v[last]);
        y = 0.25 * (v[4] + v[last + 1]);
        z = 0.25 * (v[5] + v[last + 2]);
        extent = Math.sqrt(Math.max(
                Rigid.dot(v[3], v[4], v[5], v[3], v[4], v[5]),
                Rigid.dot(v[last], v[last + 1], v[last + 2], v[last], v[last + 1], v[last + 2])));
        reach = extent;
    }

    public void setHalfSpace(Vec3 normal) {
        kind = HALF_SPACE;
        x = normal.x();
        y = normal.y();
        z = normal.z();
        reach = Double.POSITIVE_INFINITY;
        extent = 0;
    }

    private void setSphere(double x, double y, double z, double reach) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.reach = reach;
        extent = Rigid.length(x, y, z) + reach;
    }

    public boolean isPoint() {
        return kind == BOX && axes == 0;
    }

    /** Writes a point inside the core. */
    public void center(double[] into, int at) {
        if (kind == BOX || kind == HALF_SPACE) {
            Triples.fill(into, at, 0);
        } else {
            Triples.set(into, at, x, y, z);
        }
    }

    /** Writes a point of the core that is farthest along a direction. */
    public void support(double dx, double dy, double dz, double[] into, int at) {
        if (kind == BOX) {
            Triples.set(into, at, Math.copySign(x, dx), Math.copySign(y, dy), Math.copySign(z, dz));
        } else if (kind == VERTICES) {
            Triples.copy(vertices, 3 * highest(dx, dy, dz), into, at);
        } else {
            core.support(dx, dy, dz, into, at);
        }
    }

    /** The least height of the core along a direction, when it is at a pose. The array is scratch space for a point. */
    public double lowest(Rigid pose, double dx, double dy, double dz, double[] point) {
        support(-pose.backX(dx, dy, dz), -pose.backY(dx, dy, dz), -pose.backZ(dx, dy, dz), point, 0);
        pose.apply(point, 0);
        return Rigid.dot(point[0], point[1], point[2], dx, dy, dz);
    }

    private int highest(double dx, double dy, double dz) {
        double[] v = vertices;
        // Measured from a point inside, the greatest height is not negative, and such doubles order as their bits do.
        double base = -Rigid.dot(x, y, z, dx, dy, dz);
        long most = Long.MIN_VALUE;
        for (int vertex = 0, count = vertexCount; vertex < count; vertex++) {
            double height =
                    Math.fma(v[3 * vertex], dx, Math.fma(v[3 * vertex + 1], dy, Math.fma(v[3 * vertex + 2], dz, base)));
            most = Math.max(most, (Double.doubleToRawLongBits(height) & ~NUMBER_MASK) | vertex);
        }
        return (int) most & NUMBER_MASK;
    }
}
