package dev.estoc.mesh.polygon;

import dev.estoc.internal.Morton;
import dev.estoc.math.exact.PointSet;
import dev.estoc.math.exact.Signs;
import java.util.Arrays;

/**
 * Triangulates a triangle so that given points in it are vertices and given segments are made of edges. Segments may
 * touch, overlap and cross; a crossing becomes a vertex. An edge's mark is the number of a segment that runs along it.
 *
 * <p>Every decision that validity rests on is exact, so there is no input that fails. Points go in by Lawson's flips,
 * in rounds of doubling density (Amenta, Choi and Rote, "Incremental constructions con BRIO", 2003), and segments by
 * flipping away the edges that cross them (Sloan, "A fast algorithm for generating constrained Delaunay triangulations",
 * 1993). The Delaunay test only improves shapes: it uses rounded points, and flips only when it is sure, so each flip
 * lowers the triangles' total height on the paraboloid and flipping ends. An instance can be used again and again.
 */
public final class Triangulation extends HalfEdges {
    /** With fewer points than this, walks are short in any order. */
    private static final int WORTH_SORTING = 32;

    private final PointSet points;
    private final Pace pace;
    private int u;
    private int v;

    /** For each vertex, its number in the point set. */
    private final Ints pointOf = new Ints();

    /** For each vertex, bit k if it is on side k of the outer triangle, which runs from corner k to the next. */
    private final Ints rimSides = new Ints();

    /** The inverse of {@link #pointOf}. It is never cleared, so an entry counts only if that agrees. */
    private int[] vertexOf = new int[0];

    /** Two vertices for each segment. */
    private final Ints segments = new Ints();

    /** For the ends of the edges that cross the segment in hand, the side of it that they are on. */
    private final Ints sides = new Ints();

    private final Ints crossed = new Ints();
    private final Ints goals = new Ints();
    private int dice;

    public Triangulation(PointSet points, Pace pace) {
        this.points = points;
        this.pace = pace;
    }

    /** Starts with a triangle that is counter-clockwise in the plane of two axes. Its corners are vertices 0 to 2. */
    public void start(int a, int b, int c, int firstAxis, int secondAxis) {
        u = firstAxis;
        v = secondAxis;
        dice = 0;
        pointOf.clear();
        rimSides.clear();
        sides.clear();
        segments.clear();
        addPoint(a, 0b101);
        addPoint(b, 0b011);
        addPoint(c, 0b110);
        startOver();
    }

    /**
     * Notes a point of the triangle, and returns its vertex.
     *
     * @param knownSides a bit for each side of the triangle that it is known to be on, which saves exact arithmetic
     */
    public int addPoint(int point, int knownSides) {
        if (point >= vertexOf.length) {
            vertexOf = Arrays.copyOf(vertexOf, 2 * points.count());
        }
        int known = vertexOf[point];
        if (known < pointOf.size() && pointOf.get(known) == point) {
            return known;
        }
        vertexOf[point] = pointOf.size();
        pointOf.add(point);
        rimSides.add(knownSides);
        sides.add(0);
        return vertexOf[point];
    }

    /** Notes a segment between two vertices, which may be the same. Segments are numbered in order. */
    public void addSegment(int from, int to) {
        segments.add(from, to);
    }

    /** A vertex's number in the point set. */
    public int point(int vertex) {
        return pointOf.get(vertex);
    }

    /** Puts in all that was noted. Without {@code mayCross}, it stops and returns false if two segments cross. */
    public boolean build(boolean mayCross) {
        int pointCount = pointOf.size() - 3;
        long[] order = pointCount < WORTH_SORTING ? null : alongCurve();
        int last = 0;
        int done = 0;
        for (int stride = Integer.highestOneBit(pointCount); stride > 0; stride /= 2) {
            for (int rank = stride - 1; rank < pointCount; rank += 2 * stride) {
                int vertex = order == null ? 3 + rank : (int) order[rank];
                insert(vertex, leaving(last));
                last = vertex;
                pace.reach(done++, 2L * pointCount);
            }
        }
        int segmentCount = segments.size() / 2;
        done = segmentCount;
        for (int stride = Integer.highestOneBit(segmentCount); stride > 0; stride /= 2) {
            for (int segment = stride - 1; segment < segmentCount; segment += 2 * stride) {
                if (!insertSegment(segment, mayCross)) {
                    return false;
                }
                pace.reach(done++, 2L * segmentCount);
            }
        }
        return true;
    }

    /** Replaces the list's contents by the edges of a segment that has been put in, from its start to its end. */
    void trace(int segment, Ints edges) {
        edges.clear();
        for (int at = segments.get(2 * segment); at != segments.get(2 * segment + 1); ) {
            int edge = wedge(segment, at, segments.get(2 * segment + 1));
            edge = sides.get(head(edge)) == 0 ? edge : around(edge);
            edges.add(edge);
            at = head(edge);
        }
    }

    int turn(int a, int b, int c) {
        return (rimSides.get(a) & rimSides.get(b) & rimSides.get(c)) != 0
                ? 0
                : points.turn(pointOf.get(a), pointOf.get(b), pointOf.get(c), u, v);
    }

    /** The vertices after the third in Morton order, each in the low half of a long. */
    private long[] alongCurve() {
        double[] xyz = points.coordinates();
        double lowU = Double.POSITIVE_INFINITY;
        double lowV = Double.POSITIVE_INFINITY;
        double size = 0;
        for (int vertex = 3; vertex < pointOf.size(); vertex++) {
            lowU = Math.min(lowU, xyz[3 * point(vertex) + u]);
            lowV = Math.min(lowV, xyz[3 * point(vertex) + v]);
        }
        for (int vertex = 3; vertex < pointOf.size(); vertex++) {
            size = Math.max(size, Math.max(xyz[3 * point(vertex) + u] - lowU, xyz[3 * point(vertex) + v] - lowV));
        }
        long[] keys = new long[pointOf.size() - 3];
        for (int vertex = 3; vertex < pointOf.size(); vertex++) {
            int at = 3 * point(vertex);
            long code = Morton.code((xyz[at + u] - lowU) / size, (xyz[at + v] - lowV) / size, 0);
            keys[vertex - 3] = code << Integer.SIZE | vertex;
        }
        Arrays.sort(keys);
        return keys;
    }

    /**
     * Walks to the triangle that holds a vertex, and splits it. Trying its edges from a random one keeps the walk from
     * circling (Devillers, Pion and Teillaud, "Walking in a triangulation", 2002).
     */
    private void insert(int vertex, int start) {
        int entry = NONE;
        int edge = start;
        int under = NONE;
        for (int tried = 0; tried < 3; tried++, edge = next(edge)) {
            int side = edge == entry ? 1 : turn(tail(edge), head(edge), vertex);
            if (side < 0) {
                entry = twin(edge);
                dice = dice * 1_664_525 + 1_013_904_223;
                edge = dice < 0 ? entry : next(entry);
                under = NONE;
                tried = -1;
            } else if (side == 0) {
                under = edge;
            }
        }
        if (under == NONE) {
            splitTriangle(edge, vertex);
        } else {
            rimSides.set(vertex, rimSides.get(tail(under)) & rimSides.get(head(under)));
            splitEdge(under, vertex);
        }
        improve(false);
    }

    private void improve(boolean allSides) {
        double[] xyz = points.coordinates();
        while (!changed.isEmpty()) {
            int edge = changed.pop();
            if (twin(edge) != NONE
                    && mark(edge) == NONE
                    && Signs.inCircle(
                                    xyz,
                                    3 * point(tail(edge)),
                                    3 * point(head(edge)),
                                    3 * point(apex(edge)),
                                    3 * point(apex(twin(edge))),
                                    u,
                                    v)
                            > 0
                    && canFlip(edge)) {
                flip(edge, allSides);
            }
        }
    }

    private boolean canFlip(int edge) {
        int near = apex(edge);
        int far = apex(twin(edge));
        return turn(tail(edge), far, near) > 0 && turn(far, head(edge), near) > 0;
    }

    private boolean insertSegment(int segment, boolean mayCross) {
        int at = segments.get(2 * segment);
        goals.clear();
        goals.add(segments.get(2 * segment + 1));
        while (!goals.isEmpty()) {
            int goal = goals.get(goals.size() - 1);
            if (at == goal) {
                goals.pop();
                continue;
            }
            int edge = wedge(segment, at, goal);
            if (sides.get(head(edge)) == 0) {
                setMark(edge, segment);
                at = head(edge);
            } else if (sides.get(apex(edge)) == 0) {
                setMark(previous(edge), segment);
                at = apex(edge);
            } else {
                int last = walk(segment, next(edge), goal);
                if (mark(last) == NONE) {
                    int end = apex(twin(last));
                    clearTheWay(segment, at, end);
                    at = end;
                } else if (mayCross) {
                    goals.add(addCrossing(segment, last));
                } else {
                    return false;
                }
            }
            pace.pulse();
        }
        return true;
    }

    /**
     * The edge from a vertex on a segment whose triangle the segment goes on in or along: its head is not left of the
     * segment, and its apex not right. Sets the {@link #sides} of those two.
     */
    private int wedge(int segment, int at, int goal) {
        int first = leaving(at);
        while (rimSides.get(at) != 0 && twin(first) != NONE) {
            first = next(twin(first));
        }
        // Most segments are edges already, which takes no arithmetic to see.
        int edge = first;
        do {
            if (head(edge) == goal || apex(edge) == goal) {
                sides.set(head(edge), -1);
                sides.set(apex(edge), 1);
                sides.set(goal, 0);
                return edge;
            }
            edge = around(edge);
        } while (edge != first && edge != NONE);
        edge = first;
        int headSide = side(segment, head(edge), goal);
        for (int apexSide; (apexSide = side(segment, apex(edge), goal)) < 0 || headSide > 0; edge = around(edge)) {
            headSide = apexSide;
        }
        return edge;
    }

    private int side(int segment, int vertex, int goal) {
        int from = segments.get(2 * segment);
        int to = segments.get(2 * segment + 1);
        int side = vertex == goal || vertex == from || vertex == to ? 0 : turn(from, to, vertex);
        sides.set(vertex, side);
        return side;
    }

    /** Lists the edges that a segment crosses, up to a vertex on it or to another segment, and returns the last. */
    private int walk(int segment, int first, int goal) {
        crossed.clear();
        int edge = first;
        while (mark(edge) == NONE) {
            crossed.add(edge);
            int side = side(segment, apex(twin(edge)), goal);
            if (side == 0) {
                break;
            }
            edge = side > 0 ? next(twin(edge)) : previous(twin(edge));
        }
        return edge;
    }

    private int addCrossing(int segment, int edge) {
        int other = mark(edge);
        // The segments' own ends define the point, so that its numbers do not grow with each crossing.
        int crossing = points.cross(
                point(segments.get(2 * segment)),
                point(segments.get(2 * segment + 1)),
                point(segments.get(2 * other)),
                point(segments.get(2 * other + 1)),
                u,
                v);
        int vertex = addPoint(crossing, 0);
        splitEdge(edge, vertex);
        improve(false);
        return vertex;
    }

    /** Flips the {@link #crossed} edges until one joins two vertices. While any crosses, one of them can be flipped. */
    private void clearTheWay(int segment, int from, int to) {
        sides.set(from, 0);
        tracked.clear();
        for (int slot = 0; slot < crossed.size(); slot++) {
            track(crossed.get(slot));
            crossed.set(slot, slot);
        }
        for (int left = crossed.size(), kept = 0; left > 0; left = kept, kept = 0) {
            for (int index = 0; index < left; index++) {
                int slot = crossed.get(index);
                int edge = tracked.get(slot);
                edge = canFlip(edge) ? flip(edge, true) : edge;
                if (sides.get(tail(edge)) * sides.get(head(edge)) < 0) {
                    crossed.set(kept++, slot);
                } else {
                    boolean joins = Math.min(tail(edge), head(edge)) == Math.min(from, to)
                            && Math.max(tail(edge), head(edge)) == Math.max(from, to);
                    setMark(edge, joins ? segment : NONE);
                    changed.add(edge);
                }
            }
            pace.pulse();
        }
        improve(true);
    }
}
