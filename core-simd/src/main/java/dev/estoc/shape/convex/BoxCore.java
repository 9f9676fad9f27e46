package dev.estoc.shape.convex;

import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import org.jspecify.annotations.Nullable;

/** A box about the origin, with its features numbered as {@link dev.estoc.shape.Cuboid} says. */
public final class BoxCore extends FacetedCore {
    private static final int[] FACES = {0, 4, 6, 2, 1, 3, 7, 5, 0, 1, 5, 4, 2, 6, 7, 3, 0, 2, 3, 1, 4, 5, 7, 6};
    private static final int[] EDGES = {0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 4, 6, 1, 3, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7};

    /** The half-extents. */
    public final double x;

    public final double y;
    public final double z;

    /** Threads that race to set it set equal values. */
    private @Nullable Facets facets;

    public BoxCore(Vec3 half) {
        super(Vec3.ZERO, half.length());
        x = half.x();
        y = half.y();
        z = half.z();
    }

    @Override
    public Facets facets() {
        Facets known = facets;
        if (known == null) {
            double[] vertices = new double[24];
            for (int vertex = 0; vertex < 8; vertex++) {
                support((vertex & 1) - 0.5, (vertex & 2) - 0.5, (vertex & 4) - 0.5, vertices, 3 * vertex);
            }
            known = Facets.of(vertices, 4, FACES, EDGES);
            facets = known;
        }
        return known;
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        Triples.set(into, at, Math.copySign(x, dx), Math.copySign(y, dy), Math.copySign(z, dz));
        return side(dx) | side(dy) << 1 | side(dz) << 2;
    }

    /** 1 for the positive side and 0 for the negative, as copySign takes them. */
    private static int side(double value) {
        return (int) (~Double.doubleToRawLongBits(value) >>> 63);
    }

    @Override
    public boolean contains(Probe p) {
        return Math.abs(p.x) <= x && Math.abs(p.y) <= y && Math.abs(p.z) <= z;
    }

    @Override
    public double project(Probe p) {
        double overX = Math.abs(p.x) - x;
        double overY = Math.abs(p.y) - y;
        double overZ = Math.abs(p.z) - z;
        double most = Math.max(overX, Math.max(overY, overZ));
        int axis = overX == most ? 0 : overY == most ? 1 : 2;
        int touched = (overX >= 0 ? 1 : 0) | (overY >= 0 ? 2 : 0) | (overZ >= 0 ? 4 : 0) | 1 << axis;
        p.setNearest(
                (touched & 1) != 0 ? Math.copySign(x, p.x) : p.x,
                (touched & 2) != 0 ? Math.copySign(y, p.y) : p.y,
                (touched & 4) != 0 ? Math.copySign(z, p.z) : p.z);
        int sides = side(p.x) | side(p.y) << 1 | side(p.z) << 2;
        p.feature = feature(touched, sides);
        setNormal(p, axis, sides);
        return most <= 0 || touched == 1 << axis ? most : Math.max(most, separate(p));
    }

    @Override
    public double enter(Probe p, double sign, double radius) {
        if (radius > 0) {
            return super.enter(p, sign, radius);
        }
        double dx = sign * p.dx;
        double dy = sign * p.dy;
        double dz = sign * p.dz;
        double inX = slab(p.x, dx, x);
        double inY = slab(p.y, dy, y);
        double inZ = slab(p.z, dz, z);
        double in = Math.max(inX, Math.max(inY, inZ));
        if (in > -Math.max(slab(p.x, -dx, x), Math.max(slab(p.y, -dy, y), slab(p.z, -dz, z)))) {
            return MISS;
        }
        int touched = (inX == in ? 1 : 0) | (inY == in ? 2 : 0) | (inZ == in ? 4 : 0);
        int sides = side(-dx) | side(-dy) << 1 | side(-dz) << 2;
        p.feature = feature(touched, sides);
        setNormal(p, Integer.numberOfTrailingZeros(touched), sides);
        return in;
    }

    /** The t at which a coordinate comes within ±half: minus infinity if it always is, and infinity if it never is. */
    static double slab(double from, double rate, double half) {
        if (rate == 0) {
            return Math.abs(from) <= half ? Double.NEGATIVE_INFINITY : MISS;
        }
        return (-Math.copySign(half, rate) - from) / rate;
    }

    /** The feature that lies on the faces across the axes whose bits are set, on the given side of each. */
    private static int feature(int touched, int sides) {
        if (touched == 7) {
            return Features.vertex(sides);
        }
        if (Integer.bitCount(touched) == 1) {
            int axis = touched >> 1;
            return Features.face(2 * axis + (sides >> axis & 1));
        }
        int along = (7 - touched) >> 1;
        return Features.edge(4 * along + ((sides | sides << 3) >> (along + 1) & 3));
    }

    private static void setNormal(Probe p, int axis, int sides) {
        double sign = 2 * (sides >> axis & 1) - 1;
        p.setNormal(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
    }

    @Override
    public double innerRadius() {
        return Math.min(x, Math.min(y, z));
    }

    @Override
    public MassProperties massProperties(double radius) {
        if (radius > 0) {
            return super.massProperties(radius);
        }
        double mass = 8 * x * y * z;
        return MassProperties.of(
                mass, Vec3.ZERO, new Vec3(y * y + z * z, z * z + x * x, x * x + y * y).scale(mass / 3));
    }
}
