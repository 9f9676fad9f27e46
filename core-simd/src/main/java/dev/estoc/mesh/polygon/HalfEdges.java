package dev.estoc.mesh.polygon;

import java.util.Arrays;

/**
 * The connections of a triangulated disc, with no geometry. Triangle t has the directed edges 3t to 3t + 2, counter-
 * clockwise. Each edge has a mark, which it shares with its twin and keeps when it is renumbered by a change.
 */
public class HalfEdges {
    /** The twin of an edge on the rim, and the mark of an edge that has none. */
    public static final int NONE = -1;

    private int[] tails = new int[48];
    private int[] twins = new int[48];
    private int[] marks = new int[48];
    private int[] leaving = new int[16];
    private int edgeCount;

    /** Where the edges with the marks -2, -3 and so on are now. */
    final Ints tracked = new Ints();

    /** Edges whose triangles have changed. A number may have passed to another edge since. */
    final Ints changed = new Ints();

    public static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    public static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    public final int edgeCount() {
        return edgeCount;
    }

    public final int tail(int edge) {
        return tails[edge];
    }

    final int head(int edge) {
        return tails[next(edge)];
    }

    /** The corner across from an edge. */
    final int apex(int edge) {
        return tails[previous(edge)];
    }

    final int twin(int edge) {
        return twins[edge];
    }

    final int mark(int edge) {
        return marks[edge];
    }

    final void setMark(int edge, int mark) {
        link(edge, twins[edge], mark);
    }

    /** Marks an edge so that it can be found in {@link #tracked} after any flips. */
    final void track(int edge) {
        tracked.add(edge);
        setMark(edge, NONE - tracked.size());
    }

    /** Some edge that starts at the vertex. */
    final int leaving(int vertex) {
        return leaving[vertex];
    }

    /** The next edge counter-clockwise round an edge's tail, or {@link #NONE} at the rim. */
    final int around(int edge) {
        return twins[previous(edge)];
    }

    /** Starts again, with the one triangle 0, 1, 2. */
    final void startOver() {
        edgeCount = 0;
        changed.clear();
        setTriangle(newTriangle(), 0, 1, 2);
        for (int edge = 0; edge < 3; edge++) {
            link(edge, NONE, NONE);
        }
    }

    /** Puts a vertex inside the triangle of an edge. */
    final void splitTriangle(int edge, int vertex) {
        int a = tails[edge];
        int b = head(edge);
        int c = apex(edge);
        int second = newTriangle();
        int third = newTriangle();
        move(next(edge), second);
        move(previous(edge), third);
        int first = edge - edge % 3;
        move(edge, first);
        setTriangle(first, a, b, vertex);
        setTriangle(second, b, c, vertex);
        setTriangle(third, c, a, vertex);
        link(first + 1, second + 2, NONE);
        link(second + 1, third + 2, NONE);
        link(third + 1, first + 2, NONE);
        changed.add(first, second, third);
    }

    /** Puts a vertex on an edge. Both halves keep its mark. */
    final void splitEdge(int edge, int vertex) {
        int twin = twins[edge];
        int mark = marks[edge];
        int added = halve(edge, vertex);
        int kept = edge - edge % 3;
        if (twin == NONE) {
            link(kept + 1, NONE, mark);
            link(added + 2, NONE, mark);
        } else {
            int addedTwin = halve(twin, vertex);
            link(kept + 1, addedTwin + 2, mark);
            link(added + 2, twin - twin % 3 + 1, mark);
        }
    }

    /** Makes a, b, c into c, a, vertex in its place and a new b, c, vertex, which it returns. */
    private int halve(int edge, int vertex) {
        int a = tails[edge];
        int b = head(edge);
        int c = apex(edge);
        int kept = edge - edge % 3;
        int added = newTriangle();
        move(next(edge), added);
        move(previous(edge), kept);
        setTriangle(kept, c, a, vertex);
        setTriangle(added, b, c, vertex);
        link(kept + 2, added + 1, NONE);
        changed.add(kept, added);
        return added;
    }

    /**
     * Replaces an edge by the other diagonal of its two triangles, which takes its mark and is returned.
     *
     * @param allSides whether all four outer edges count as changed, or only the two that do not touch the edge's apex
     */
    final int flip(int edge, boolean allSides) {
        int twin = twins[edge];
        int mark = marks[edge];
        int a = tails[edge];
        int b = tails[twin];
        int c = apex(edge);
        int d = apex(twin);
        // The edges c to a and d to b stay where they are, and the other four places take a turn.
        move(next(twin), edge);
        move(next(edge), twin);
        tails[next(edge)] = d;
        tails[next(twin)] = c;
        leaving[a] = edge;
        leaving[b] = twin;
        leaving[c] = next(twin);
        leaving[d] = next(edge);
        link(next(edge), next(twin), mark);
        changed.add(edge, previous(twin));
        if (allSides) {
            changed.add(twin, previous(edge));
        }
        return next(edge);
    }

    private void move(int from, int to) {
        link(to, twins[from], marks[from]);
    }

    private void link(int edge, int twin, int mark) {
        twins[edge] = twin;
        marks[edge] = mark;
        if (twin != NONE) {
            twins[twin] = edge;
            marks[twin] = mark;
        }
        if (mark < NONE) {
            tracked.set(NONE - 1 - mark, edge);
        }
    }

    /** The third corner is the only one that may be new. */
    private void setTriangle(int first, int a, int b, int c) {
        if (c >= leaving.length) {
            leaving = Arrays.copyOf(leaving, 2 * c);
        }
        tails[first] = a;
        tails[first + 1] = b;
        tails[first + 2] = c;
        leaving[a] = first;
        leaving[b] = first + 1;
        leaving[c] = first + 2;
    }

    private int newTriangle() {
        if (edgeCount == tails.length) {
            int room = Math.multiplyExact(2, edgeCount);
            tails = Arrays.copyOf(tails, room);
            twins = Arrays.copyOf(twins, room);
            marks = Arrays.copyOf(marks, room);
        }
        edgeCount += 3;
        return edgeCount - 3;
    }
}
