package dev.estoc.shape.composite;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Probe;

/**
 * Rays that cross few cells of a height field, each taking one cell in turn through a loop that does not branch, so that
 * their cache misses overlap. That is quicker than the tree. A ray stops at each cell where its gap to the surface may
 * be zero. Where rounding could put the hit in another cell, it is left to the tree, so both ways give the same answers.
 * An instance is one thread's scratch space.
 */
final class CellWave {
    /** A ray that is among the heights for more rows and columns than this is quicker through the tree. */
    private static final double LONGEST = 192;

    /** From nearer than this many cells, the path is within 2^-28 of a cell of the true ray. */
    private static final double FARTHEST = 0x1p22;

    /** Times the range of heights, it covers what so small a shift can do to a gap. */
    private static final double SHIFT = 0x1p-24;

    /**
     * If the middle of a path through a cell is this far from its sides, only the last 2^-15 at each end can be in a
     * neighbour, and over that the gap changes by under this share of the rises of the ray and of the cell.
     */
    private static final double CLEAR = 0x1p-13;

    // A ray is a record of doubles. Its path is in cells, and its time counts from where it comes among the heights.
    private static final int U = 0;
    private static final int V = 1;
    private static final int Y = 2;
    /** Three numbers: how fast those change. */
    private static final int RATE = 3;
    /** Two numbers: one over the rates of u and v. */
    private static final int PER = 6;

    private static final int END = 8;
    /** The error of a gap. */
    private static final int SLACK = 9;
    /** The times at which it entered and left the cell that it last crossed, and its gaps there. */
    private static final int FROM = 10;

    private static final int TO = 11;
    private static final int GAP_FROM = 12;
    private static final int GAP_TO = 13;
    /** How much that cell's heights differ. */
    private static final int RELIEF = 14;

    private static final int RECORD = 16;

    private final double[] rays;

    /** For each ray: the column and row of its next cell, and those of its last. */
    private final int[] cells;

    /** A run for each corner of the walking rays' next cells: where its height is stored, and its y. */
    private final int[] places;

    private final double[] corners;
    private final int[] walking;
    private final int[] stopped;
    private int walkers;

    CellWave(int capacity) {
        rays = new double[RECORD * capacity];
        cells = new int[4 * capacity];
        places = new int[4 * capacity];
        corners = new double[4 * capacity];
        walking = new int[capacity];
        stopped = new int[capacity + 1];
    }

    void clear() {
        walkers = 0;
    }

    /** Takes on a ray, unless it is one for the tree, and returns whether it has. */
    boolean add(CellRays grid, int slot, Probe ray) {
        double range = grid.top - grid.bottom;
        double level = Math.abs(grid.top) + Math.abs(grid.bottom);
        // With this room over and under the heights, the gaps at the path's two ends are clearly not zero.
        double room = 0x1p-8 * range + 0x1p-30 * (Math.abs(ray.y) + level) + 1e-120;
        double perY = 1 / CellRays.notZero(ray.dy);
        double under = (grid.bottom - room - ray.y) * perY;
        double over = (grid.top + room - ray.y) * perY;
        double enter = Math.max(Math.min(under, over), 0);
        double span = Math.min(Math.max(under, over), CellRays.end(ray)) - enter;
        if (span < 0) {
            return true;
        }
        double du = CellRays.notZero(ray.dx * grid.columnsPerX);
        double dv = CellRays.notZero(ray.dz * grid.rowsPerZ);
        double originU = grid.u(ray.x);
        double originV = grid.v(ray.z);
        double u = Math.fma(enter, du, originU);
        double v = Math.fma(enter, dv, originV);
        if (!(span * (Math.abs(du) + Math.abs(dv)) < LONGEST
                && Math.abs(originU) + Math.abs(originV) + grid.columns + grid.rows < FARTHEST
                && staysWithin(u, span * du, grid.columns)
                && staysWithin(v, span * dv, grid.rows))) {
            return false;
        }
        int at = RECORD * slot;
        Triples.set(rays, at + U, u, v, Math.fma(enter, ray.dy, ray.y));
        Triples.set(rays, at + RATE, du, dv, ray.dy);
        rays[at + PER + U] = 1 / du;
        rays[at + PER + V] = 1 / dv;
        rays[at + END] = span;
        rays[at + SLACK] = SHIFT * range + 0x1p-44 * (level + room);
        rays[at + TO] = 0;
        cells[4 * slot + U] = (int) u;
        cells[4 * slot + V] = (int) v;
        walking[walkers++] = slot;
        return true;
    }

    private static boolean staysWithin(double start, double change, int cells) {
        return Math.abs(2 * start + change - cells) + Math.abs(change) < cells - CLEAR;
    }

    /** Walks on until every ray has stopped at a cell or has passed the heights, and returns how many have stopped. */
    int advance(HeightGeometry field) {
        int stops = 0;
        while (walkers > 0) {
            fetch(field);
            stops = step(stops);
        }
        return stops;
    }

    int slot(int stop) {
        return stopped[stop];
    }

    int column(int slot) {
        return cells[4 * slot + 2 + U];
    }

    int row(int slot) {
        return cells[4 * slot + 2 + V];
    }

    /** Whether a stopped ray is clear of its cell's neighbours wherever it may meet the surface. */
    boolean isClear(int slot) {
        int at = RECORD * slot;
        double middle = (rays[at + FROM] + rays[at + TO]) / 2;
        double rise = Math.abs((rays[at + TO] - rays[at + FROM]) * rays[at + RATE + Y]);
        double doubt = CLEAR * (rise + rays[at + RELIEF]) + rays[at + SLACK];
        return Math.abs(Math.fma(middle, rays[at + RATE + U], rays[at + U]) - column(slot) - 0.5) < 0.5 - CLEAR
                && Math.abs(Math.fma(middle, rays[at + RATE + V], rays[at + V]) - row(slot) - 0.5) < 0.5 - CLEAR
                && Math.abs(rays[at + GAP_FROM]) > doubt
                && Math.abs(rays[at + GAP_TO]) > doubt;
    }

    /** Sends on a stopped ray that has hit nothing. */
    void resume(int slot) {
        walking[walkers] = slot;
        walkers += sign(rays[RECORD * slot + TO] - rays[RECORD * slot + END]);
    }

    /** Reads the heights a corner at a time, since a loop that short keeps many cache misses under way at once. */
    private void fetch(HeightGeometry field) {
        HeightGrid grid = field.grid;
        int[] places = this.places;
        int[] cells = this.cells;
        int count = walkers;
        for (int i = 0; i < count; i++) {
            int near = grid.rowPlace(cells[4 * walking[i] + V]);
            int far = grid.rowPlace(cells[4 * walking[i] + V] + 1);
            int left = HeightGrid.columnPlace(cells[4 * walking[i] + U]);
            int right = HeightGrid.columnPlace(cells[4 * walking[i] + U] + 1);
            places[i] = near + left;
            places[count + i] = far + left;
            places[2 * count + i] = far + right;
            places[3 * count + i] = near + right;
        }
        field.read(places, 4 * count, corners);
    }

    /**
     * Takes each walking ray across one cell. The gaps are to the bilinear surface, which is exact on the cell's sides.
     * That is within a quarter of the twist of the triangles, and along a line within as much of straight.
     */
    private int step(int stops) {
        double[] rays = this.rays;
        int[] cells = this.cells;
        int[] walking = this.walking;
        double[] corners = this.corners;
        int kept = 0;
        for (int i = 0, count = walkers; i < count; i++) {
            int slot = walking[i];
            int at = RECORD * slot;
            int row = cells[4 * slot + V];
            int column = cells[4 * slot + U];
            double base = corners[i];
            double alongU = corners[3 * count + i] - base;
            double alongV = corners[count + i] - base;
            double twist = corners[2 * count + i] - base - alongU - alongV;

            double from = rays[at + TO];
            double u = rays[at + U] - column;
            double v = rays[at + V] - row;
            double du = rays[at + RATE + U];
            double dv = rays[at + RATE + V];
            double dy = rays[at + RATE + Y];
            int backU = sign(du);
            int backV = sign(dv);
            double leavesU = Math.abs((1 - backU - u) * rays[at + PER + U]);
            double leavesV = Math.abs((1 - backV - v) * rays[at + PER + V]);
            double to = least(least(leavesU, leavesV), rays[at + END]);
            int byU = sign(leavesU - leavesV);
            cells[4 * slot + 2 + V] = row;
            cells[4 * slot + 2 + U] = column;
            cells[4 * slot + U] = column + byU * (1 - 2 * backU);
            cells[4 * slot + V] = row + (1 - byU) * (1 - 2 * backV);
            rays[at + FROM] = from;
            rays[at + TO] = to;

            double y = rays[at + Y] - base;
            double fromV = Math.fma(from, dv, v);
            double toV = Math.fma(to, dv, v);
            double gapFrom = Math.fma(from, dy, y)
                    - Math.fma(Math.fma(from, du, u), Math.fma(twist, fromV, alongU), fromV * alongV);
            double gapTo =
                    Math.fma(to, dy, y) - Math.fma(Math.fma(to, du, u), Math.fma(twist, toV, alongU), toV * alongV);
            rays[at + GAP_FROM] = gapFrom;
            rays[at + GAP_TO] = gapTo;
            rays[at + RELIEF] = Math.abs(alongU) + Math.abs(alongV) + 2 * Math.abs(twist);
            // The difference of the sizes is twice the lesser gap if the gaps agree in sign, and negative if they do
            // not.
            int passes = sign(
                    Math.abs(twist) + 2 * rays[at + SLACK] + Math.abs(gapFrom - gapTo) - Math.abs(gapFrom + gapTo));
            stopped[stops] = slot;
            stops += 1 - passes;
            walking[kept] = slot;
            kept += passes & sign(to - rays[at + END]);
        }
        walkers = kept;
        return stops;
    }

    /** 1 for a negative number, and otherwise 0. */
    private static int sign(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Doubles that are not negative order as their bits do, and this way needs no branch. */
    private static double least(double a, double b) {
        long bits = Double.doubleToRawLongBits(b);
        long excess = Double.doubleToRawLongBits(a) - bits;
        return Double.longBitsToDouble(bits + (excess & (excess >> 63)));
    }
}
