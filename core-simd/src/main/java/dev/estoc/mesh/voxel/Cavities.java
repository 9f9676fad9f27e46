package dev.estoc.mesh.voxel;

import dev.estoc.math.exact.Exact;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells hollow pockets from solid ones by the primitives that a line along x crosses on each side of a cell in them. A
 * line through an edge or a vertex is moved by an infinitely small step, so it crosses exactly one of the primitives
 * there. The cells touch no primitive, so where along the line a crossing is need not be exact.
 */
final class Cavities {
    /** A half-line, which is twice the cell's number and one more on the right, and what it crosses. */
    private record Crossing(int ray, int shell) {}

    private final Layout layout;
    private final long[] cells;
    private final Exact exact = new Exact();
    private final Map<Crossing, Integer> windings = new HashMap<>();

    private Cavities(Layout layout, long[] cells) {
        this.layout = layout;
        this.cells = cells;
    }

    /**
     * For each of some sorted cells, 0 if an even number of shells winds round it as seen from both sides, or else 1.
     *
     * @param connected whether a shell is a connected group of primitives, so that one that crosses itself counts once;
     *     otherwise every crossing counts
     */
    static byte[] solid(Layout layout, long[] cells, boolean connected) {
        Cavities cavities = new Cavities(layout, cells);
        int[] shells = connected
                ? shells(layout)
                : IntStream.range(0, layout.primitiveCount()).toArray();
        for (int primitive = 0; primitive < shells.length; primitive++) {
            cavities.cross(primitive, shells[primitive]);
        }
        boolean[] odd = new boolean[2 * cells.length];
        cavities.windings.forEach((crossing, winding) -> odd[crossing.ray] ^= winding != 0);
        byte[] solid = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            solid[i] = (byte) (odd[2 * i] || odd[2 * i + 1] ? 1 : 0);
        }
        return solid;
    }

    private static int[] shells(Layout layout) {
        Groups groups = new Groups(layout.points.length / 3);
        int[] primitives = layout.primitives;
        for (int at = 0; at < primitives.length; at++) {
            groups.join(primitives[at], primitives[at - at % layout.dimension]);
        }
        int[] leaders = groups.leaders();
        return IntStream.range(0, layout.primitiveCount())
                .map(primitive -> leaders[primitives[layout.dimension * primitive]])
                .toArray();
    }

    private void cross(int primitive, int shell) {
        double[] p = layout.points;
        int a = layout.corner(primitive, 0);
        int b = layout.corner(primitive, 1);
        int c = layout.corner(primitive, 2);
        int bottom = (int) Math.min(p[a + 1], Math.min(p[b + 1], p[c + 1]));
        int top = (int) Math.max(p[a + 1], Math.max(p[b + 1], p[c + 1]));
        int far = (int) Math.max(p[a + 2], Math.max(p[b + 2], p[c + 2]));
        for (int z = (int) Math.min(p[a + 2], Math.min(p[b + 2], p[c + 2])); z <= far; z++) {
            int found = Arrays.binarySearch(cells, Cell.key(0, bottom, z));
            for (int i = found < 0 ? -found - 1 : found; i < cells.length && cells[i] < Cell.key(0, top + 1, z); i++) {
                double y = Cell.index(cells[i], 1) + 0.5;
                if (layout.dimension == 3) {
                    crossTriangle(i, shell, a, b, c, y, z + 0.5);
                } else if (p[a + 1] <= y != p[b + 1] <= y) {
                    double rise = p[b + 1] - p[a + 1];
                    count(i, shell, p[a] + (p[b] - p[a]) * ((y - p[a + 1]) / rise), rise);
                }
            }
        }
    }

    private void crossTriangle(int cell, int shell, int a, int b, int c, double y, double z) {
        double[] p = layout.points;
        double weightA = side(b, c, y, z);
        double weightB = side(c, a, y, z);
        double weightC = side(a, b, y, z);
        if ((weightA > 0 && weightB > 0 && weightC > 0) || (weightA < 0 && weightB < 0 && weightC < 0)) {
            double sum = weightA + weightB + weightC;
            count(cell, shell, (weightA * p[a] + weightB * p[b] + weightC * p[c]) / sum, sum);
        }
    }

    /** Twice the area, seen along x, between an edge and a point. For a point on its line it is tiny, but has a sign. */
    private double side(int from, int to, double y, double z) {
        double[] p = layout.points;
        double area = exact.orient2d(p[from + 1], p[from + 2], p[to + 1], p[to + 2], y, z);
        if (area != 0) {
            return area;
        }
        return Double.MIN_NORMAL
                * Math.signum(p[from + 2] != p[to + 2] ? p[from + 2] - p[to + 2] : p[to + 1] - p[from + 1]);
    }

    private void count(int cell, int shell, double x, double direction) {
        int ray = 2 * cell + (x > Cell.index(cells[cell], 0) + 0.5 ? 1 : 0);
        windings.merge(new Crossing(ray, shell), direction > 0 ? 1 : -1, Integer::sum);
    }
}
