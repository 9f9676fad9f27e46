package dev.estoc.mesh.polygon;

import static dev.estoc.mesh.polygon.HalfEdges.next;
import static dev.estoc.mesh.polygon.HalfEdges.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A choice among the triangles of an {@link Overlay}, none of which touches the outer triangle. */
public final class Region {
    private final Overlay overlay;
    private final Triangulation triangles;
    private final IntPredicate chosen;

    public Region(Overlay overlay, IntPredicate chosen) {
        this.overlay = overlay;
        this.triangles = overlay.triangles;
        this.chosen = chosen;
    }

    /** Three points for each triangle, counter-clockwise. One that rounding pinches flat is left out. */
    public int[] triangles() {
        Ints corners = new Ints();
        for (int edge = 0; edge < triangles.edgeCount(); edge += 3) {
            if (chosen.test(edge / 3) && hasLength(edge) && hasLength(edge + 1) && hasLength(edge + 2)) {
                corners.add(place(edge), place(edge + 1), place(edge + 2));
            }
        }
        return corners.toArray();
    }

    /** The loops of edges that have the region on their left. Two parts that meet at a point have a loop each. */
    public List<int[]> outlines() {
        return loops(walls());
    }

    /**
     * The loops of edges round convex pieces that tile the region. Edges are taken out, longest first, wherever both
     * ends stay convex, which leaves at most four times the fewest pieces possible (Hertel and Mehlhorn, "Fast
     * triangulation of simple polygons", 1983).
     */
    public List<int[]> convexPieces() {
        int count = triangles.edgeCount();
        boolean[] rims = walls();
        boolean[] walls = new boolean[count];
        int[] before = new int[count];
        int[] after = new int[count];
        long[] inner = new long[count / 2];
        int innerCount = 0;
        for (int edge = 0; edge < count; edge++) {
            walls[edge] = chosen.test(edge / 3);
            before[edge] = previous(edge);
            after[edge] = next(edge);
            if (walls[edge] && !rims[edge] && edge < triangles.twin(edge)) {
                inner[innerCount++] = (long) Float.floatToIntBits((float) length(edge)) << Integer.SIZE | edge;
            }
        }
        Arrays.sort(inner, 0, innerCount);
        while (innerCount > 0) {
            int edge = (int) inner[--innerCount];
            int twin = triangles.twin(edge);
            if (isConvex(before[edge], after[twin]) && isConvex(before[twin], after[edge])) {
                for (int side : new int[] {edge, twin}) {
                    walls[side] = false;
                    after[before[side]] = after[triangles.twin(side)];
                    before[after[triangles.twin(side)]] = before[side];
                }
            }
        }
        return loops(walls);
    }

    /** The x and y where each edge of a loop starts, and those of the first again. */
    public double[] points(int[] loop) {
        double[] xy = new double[2 * loop.length + 2];
        Arrays.setAll(xy, at -> overlay.points.unscaled(place(loop[at / 2 % loop.length]), at % 2));
        return xy;
    }

    /** The lowest point that rounds to where an edge starts. */
    private int place(int edge) {
        return overlay.points.firstAt(overlay.point(edge));
    }

    private boolean[] walls() {
        boolean[] walls = new boolean[triangles.edgeCount()];
        for (int edge = 0; edge < walls.length; edge++) {
            walls[edge] = chosen.test(edge / 3) && !chosen.test(triangles.twin(edge) / 3);
        }
        return walls;
    }

    /** Follows walls, always taking the sharpest left turn. What rounding shrinks to nothing is left out. */
    private List<int[]> loops(boolean[] walls) {
        List<int[]> loops = new ArrayList<>();
        boolean[] followed = new boolean[walls.length];
        Ints loop = new Ints();
        for (int first = 0; first < walls.length; first++) {
            loop.clear();
            for (int edge = first; walls[edge] && !followed[edge]; ) {
                followed[edge] = true;
                if (hasLength(edge)) {
                    loop.add(edge);
                }
                edge = next(edge);
                while (!walls[edge]) {
                    edge = next(triangles.twin(edge));
                }
            }
            if (loop.size() >= 3) {
                loops.add(loop.toArray());
            }
        }
        return loops;
    }

    private boolean isConvex(int arriving, int leaving) {
        // An edge that comes straight back makes no turn either, but has a whole circle inside.
        return triangles.twin(arriving) != leaving
                && triangles.turn(triangles.tail(arriving), triangles.tail(leaving), triangles.head(leaving)) >= 0;
    }

    private boolean hasLength(int edge) {
        return place(edge) != place(next(edge));
    }

    private double length(int edge) {
        double[] xyz = overlay.points.coordinates();
        int from = 3 * overlay.point(edge);
        int to = 3 * overlay.point(next(edge));
        return StrictMath.hypot(xyz[to] - xyz[from], xyz[to + 1] - xyz[from + 1]);
    }
}
