package dev.estoc.shape.composite;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.shape.gjk.Rigid.length;

/**
 * How a surface of triangles bends across each edge, as five bits an edge. A bend is a number of {@link #STEP}s, rounded
 * away from zero, and positive where the neighbour falls away from the front. An instance is one thread's scratch space.
 */
public final class Bends {
    /** About a degree and a half. */
    public static final double STEP = 0.027;

    /** The most steps of a gentle bend. One more stands for any up to 45 degrees. */
    public static final int GENTLE = 4;

    /** A sharper bend, an edge with no one neighbour, or one that leads to a spike. */
    public static final int SHARP = -8;

    /** Edges that bend by less are flat, but for the rounding of a mesh of floats. */
    private static final double FLAT = 0x1p-14;

    /** The greatest slope of a tip that gentle edges may rise to. */
    private static final double BLUNT = 0.2;

    private static final int BITS = 5;
    private static final int OWNED = 16;
    private static final int KNOWN = 1 << (3 * BITS);

    private final double[] own = new double[9];
    private final double[] other = new double[9];
    private final double[] sines = new double[3];
    private final double[] lengths = new double[3];

    public Bends() {}

    public static int bend(int bends, int edge) {
        return bends >> (BITS * edge) << (Integer.SIZE - 4) >> (Integer.SIZE - 4);
    }

    /** True for just one of the two triangles at an edge. */
    public static boolean owns(int bends, int edge) {
        return (bends >> (BITS * edge) & OWNED) != 0;
    }

    /** The bends of a triangle, which are worked out on first use. Threads that race to do so write equal values. */
    public int of(Composite shape, int part) {
        char[] table = shape.bendTable();
        int known = table[part];
        if (known == 0) {
            known = measure(shape, part);
            table[part] = (char) known;
        }
        return known;
    }

    private int measure(Composite shape, int part) {
        double[] c = own;
        shape.corners(part, c);
        double nx = (c[4] - c[1]) * (c[8] - c[2]) - (c[5] - c[2]) * (c[7] - c[1]);
        double ny = (c[5] - c[2]) * (c[6] - c[0]) - (c[3] - c[0]) * (c[8] - c[2]);
        double nz = (c[3] - c[0]) * (c[7] - c[1]) - (c[4] - c[1]) * (c[6] - c[0]);
        double area = length(nx, ny, nz);
        int bends = KNOWN;
        for (int edge = 0; edge < 3; edge++) {
            int twin = shape.neighbour(part, edge);
            int bend = measureEdge(shape, edge, twin, nx / area, ny / area, nz / area);
            bends |= ((bend & 15) | (twin / 3 > part ? OWNED : 0)) << (BITS * edge);
        }
        for (int edge = 0; edge < 3; edge++) {
            int next = (edge + 1) % 3;
            if (!(Math.abs(sines[edge] + sines[next]) * lengths[edge] * lengths[next] <= 2 * BLUNT * area)) {
                bends = (bends & ~(15 << (BITS * edge) | 15 << (BITS * next)))
                        | 8 << (BITS * edge)
                        | 8 << (BITS * next);
            }
        }
        return bends;
    }

    /** Also sets the edge's length, and the sine of its bend if that is gentle. */
    private int measureEdge(Composite shape, int edge, int twin, double nx, double ny, double nz) {
        int from = 3 * edge;
        int to = (from + 3) % 9;
        double ex = own[to] - own[from];
        double ey = own[to + 1] - own[from + 1];
        double ez = own[to + 2] - own[from + 2];
        lengths[edge] = length(ex, ey, ez);
        sines[edge] = 0;
        if (twin == Composite.NO_NEIGHBOUR) {
            return SHARP;
        }
        shape.corners(twin / 3, other);
        int far = 3 * ((twin + 2) % 3);
        double x = other[far] - own[from];
        double y = other[far + 1] - own[from + 1];
        double z = other[far + 2] - own[from + 2];
        double fall = -dot(x, y, z, nx, ny, nz);
        double out = dot(x, y, z, ey * nz - ez * ny, ez * nx - ex * nz, ex * ny - ey * nx) / lengths[edge];
        if (!(out > Math.abs(fall))) {
            return SHARP;
        }
        double slope = Math.abs(fall) / out;
        int steps = slope < FLAT ? 0 : (int) Math.min(Math.ceil(slope / STEP), GENTLE + 1);
        sines[edge] = steps <= GENTLE ? fall / out : 0;
        return fall > 0 ? steps : -steps;
    }
}
