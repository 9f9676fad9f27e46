package dev.estoc.mesh.polygon;

import static dev.estoc.mesh.polygon.HalfEdges.NONE;

import dev.estoc.Progress;
import dev.estoc.math.exact.Exact;
import dev.estoc.math.exact.PointSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Cuts a counter-clockwise polygon of n corners into exactly n - 2 triangles of its own corners. They tile a polygon
 * that does not cross itself, even if it touches itself, as one with a bridge to a hole does. For any other they merely
 * keep its outline.
 *
 * <p>The {@link Overlay} knows each place only once. To learn which of the corners at a place a triangle uses, its
 * triangles are peeled off the outline as ears, and where the outline stands still or doubles back, a flat one is.
 */
public final class Outline {
    private record Tile(int a, int b, int c) {
        static Tile of(int a, int b, int c) {
            return a <= b && a <= c ? new Tile(a, b, c) : of(b, c, a);
        }
    }

    private final double[] xy;
    private final Exact exact = new Exact();
    private final int[] previous;
    private final int[] next;
    private final Ints triangles = new Ints();

    private Outline(double[] xy) {
        this.xy = xy;
        previous = new int[xy.length / 2];
        next = new int[previous.length];
        for (int corner = 0; corner < next.length; corner++) {
            next[corner] = (corner + 1) % next.length;
            previous[next[corner]] = corner;
        }
    }

    /** Takes x and y of each corner, at a size near 1, and returns three corner numbers for each triangle. */
    public static int[] triangulate(double[] xy) {
        Outline outline = new Outline(xy);
        // A slit looks like a spike, so it goes before any triangle comes to rest on its tip.
        outline.peel(outline::isSpike);
        outline.peelTiles();
        outline.peel(_ -> true);
        return outline.triangles.toArray();
    }

    private void peelTiles() {
        Ints segments = new Ints();
        for (int corner = 0; corner < next.length; corner++) {
            if (next[corner] != NONE) {
                segments.add(corner, next[corner]);
            }
        }
        Overlay overlay = new Overlay(xy, segments.toArray(), false, new Pace(Progress.NONE));
        int[] windings = overlay.isComplete() ? overlay.windings(0, segments.size() / 2) : new int[0];
        Set<Tile> tiles = new HashSet<>();
        for (int at = 0; at < 3 * windings.length; at += 3) {
            if (windings[at / 3] > 0) {
                tiles.add(Tile.of(overlay.point(at), overlay.point(at + 1), overlay.point(at + 2)));
            }
        }
        PointSet points = overlay.points();
        peel(corner -> isSpike(corner)
                || tiles.remove(Tile.of(
                        points.numberOf(previous[corner]), points.numberOf(corner), points.numberOf(next[corner]))));
    }

    /** Cuts off corners while any is an ear. A corner needs another look only when a neighbour goes. */
    private void peel(IntPredicate isEar) {
        Ints pending = new Ints();
        for (int corner = next.length - 1; corner >= 0; corner--) {
            pending.add(corner);
        }
        while (!pending.isEmpty() && triangles.size() < 3 * (next.length - 2)) {
            int corner = pending.pop();
            if (next[corner] != NONE && isEar.test(corner)) {
                triangles.add(previous[corner], corner, next[corner]);
                pending.add(next[corner], previous[corner]);
                next[previous[corner]] = next[corner];
                previous[next[corner]] = previous[corner];
                next[corner] = NONE;
            }
        }
    }

    private boolean isSpike(int corner) {
        int a = 2 * previous[corner];
        int b = 2 * corner;
        int c = 2 * next[corner];
        return !isBetween(a, b, c)
                && !isBetween(a + 1, b + 1, c + 1)
                && exact.orient2d(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) == 0;
    }

    private boolean isBetween(int a, int b, int c) {
        return Math.signum(xy[a] - xy[b]) * Math.signum(xy[c] - xy[b]) < 0;
    }
}
