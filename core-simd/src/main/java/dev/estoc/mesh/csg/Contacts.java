package dev.estoc.mesh.csg;

import dev.estoc.math.exact.PointSet;
import dev.estoc.math.exact.Signs;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Triangulation;

/**
 * Finds, exactly, what pairs of faces have in common, and keeps it for each face as points and segments. Of two faces in
 * one plane, each gets the other's edges as far as they are in it.
 *
 * <p>A point's place in a face is a bit for each side that it is on, where side k runs from corner k to the next.
 */
final class Contacts implements FaceTree.Pairs {
    private static final int OUTSIDE = -1;
    private static final int NO_POINT = -1;

    private final Soup soup;
    private final PointSet points;

    /** For each face, the end of its latest record, or 0. */
    private final int[] latest;

    /** Five numbers each: the end of the face's previous record, and then two points, each with its place. */
    private final Ints records = new Ints();

    private final View first = new View();
    private final View second = new View();

    /** The distinct points found so far of one contact, which is convex and so has at most two ends. */
    private final int[] ends = new int[2];

    /** One face of the pair in hand. */
    private static final class View {
        int face;
        int across;
        int up;

        /** The first corner comes again at the end. */
        final int[] corners = new int[4];

        /** The side of the other face that each corner is on. */
        final int[] heights = new int[4];

        /** At 3i + k, the turn from side k of the other face to corner i. */
        final int[] turns = new int[12];

        /** The places of the {@link #ends} in this face. */
        final int[] places = new int[2];
    }

    Contacts(Soup soup) {
        this.soup = soup;
        points = soup.points;
        latest = new int[soup.faceCount];
    }

    boolean touch(int face) {
        return latest[face] != 0;
    }

    /** Adds a face's contacts to a triangulation of it. */
    void draw(int face, Triangulation triangulation) {
        for (int end = latest[face]; end != 0; end = records.get(end - 5)) {
            int from = triangulation.addPoint(records.get(end - 4), records.get(end - 3));
            int to = triangulation.addPoint(records.get(end - 2), records.get(end - 1));
            if (from != to && (records.get(end - 3) & records.get(end - 1)) == 0) {
                triangulation.addSegment(from, to);
            }
        }
    }

    @Override
    public void meet(int face, int other) {
        if (isBeside(face, other) || isBeside(other, face)) {
            return;
        }
        // The order of a pair depends on the tree, and nothing else should.
        load(first, Math.min(face, other));
        load(second, Math.max(face, other));
        if (isOnOneSide(first, second) || isOnOneSide(second, first)) {
            return;
        }
        if ((first.heights[0] | first.heights[1] | first.heights[2]) == 0) {
            for (int corner = 0; corner < 3; corner++) {
                locate(first, corner, second);
                locate(second, corner, first);
            }
            drawEdges(first, second);
            drawEdges(second, first);
        } else {
            ends[0] = NO_POINT;
            findEnds(first, second);
            findEnds(second, first);
            record(first);
            record(second);
        }
    }

    /**
     * Whether, seen along a face's axis, another is surely beyond one of its sides, but for corners that they share.
     * Neighbours on a nearly flat surface are told apart so, where their heights would need exact arithmetic.
     */
    private boolean isBeside(int face, int other) {
        double[] xyz = points.coordinates();
        int[] corners = soup.corners;
        int u = soup.across(face);
        int v = soup.up(face);
        for (int side = 0, from = corners[3 * face + 2]; side < 3; side++) {
            int to = corners[3 * face + side];
            int corner = 3 * other;
            while (corner < 3 * other + 3
                    && (corners[corner] == from
                            || corners[corner] == to
                            || Signs.turn(xyz, 3 * from, 3 * to, 3 * corners[corner], u, v) < 0)) {
                corner++;
            }
            if (corner == 3 * other + 3) {
                return true;
            }
            from = to;
        }
        return false;
    }

    private void load(View view, int face) {
        view.face = face;
        view.across = soup.across(face);
        view.up = soup.up(face);
        for (int corner = 0; corner < 4; corner++) {
            view.corners[corner] = soup.corners[3 * face + corner % 3];
        }
    }

    /** Sets a face's heights, and says whether it reaches the other's plane only at corners that they share. */
    private boolean isOnOneSide(View view, View other) {
        int[] plane = other.corners;
        int own = 0;
        int total = 0;
        for (int corner = 0; corner < 3; corner++) {
            int point = view.corners[corner];
            boolean shared = point == plane[0] || point == plane[1] || point == plane[2];
            view.heights[corner] = shared ? 0 : points.side(plane[0], plane[1], plane[2], point);
            own += shared ? 0 : 1;
            total += view.heights[corner];
        }
        view.heights[3] = view.heights[0];
        return Math.abs(total) == own;
    }

    /** Finds where the rim of a face that is not in the other's plane passes through or touches the other. */
    private void findEnds(View view, View other) {
        int[] plane = other.corners;
        for (int corner = 0; corner < 3; corner++) {
            int from = view.corners[corner];
            int to = view.corners[corner + 1];
            if (view.heights[corner] == 0) {
                locate(view, corner, other);
                addEnd(from, view, cornerPlace(corner), other, placeOf(view, corner));
            } else if (view.heights[corner] == -view.heights[corner + 1]) {
                int place = 0;
                for (int side = 0; side < 3 && place != OUTSIDE; side++) {
                    place = narrow(
                            place,
                            side,
                            view.heights[corner + 1] * points.side(from, to, plane[side], plane[side + 1]));
                }
                if (place != OUTSIDE) {
                    int point = Integer.bitCount(place) == 2
                            ? plane[(Integer.numberOfTrailingZeros(~place) + 2) % 3]
                            : points.pierce(from, to, plane[0], plane[1], plane[2]);
                    addEnd(point, view, 1 << corner, other, place);
                }
            }
        }
    }

    /** Records, in the other face, the part of each edge that is in it. The two are in one plane. */
    private void drawEdges(View view, View other) {
        for (int edge = 0; edge < 3; edge++) {
            int next = (edge + 1) % 3;
            ends[0] = NO_POINT;
            addEnd(view.corners[edge], view, 0, other, placeOf(view, edge));
            addEnd(view.corners[next], view, 0, other, placeOf(view, next));
            for (int side = 0; side < 3; side++) {
                int place = placeOf(other, side);
                if (place != OUTSIDE && (place >> edge & 1) != 0) {
                    addEnd(other.corners[side], view, 0, other, cornerPlace(side));
                } else if (view.turns[3 * edge + side] * view.turns[3 * next + side] < 0
                        && other.turns[3 * side + edge] * other.turns[3 * ((side + 1) % 3) + edge] < 0) {
                    int point = points.cross(
                            view.corners[edge],
                            view.corners[next],
                            other.corners[side],
                            other.corners[side + 1],
                            other.across,
                            other.up);
                    addEnd(point, view, 0, other, 1 << side);
                }
            }
            record(other);
        }
    }

    /** Sets the turns of a corner that is in the other's plane. */
    private void locate(View view, int corner, View other) {
        int point = view.corners[corner];
        for (int side = 0; side < 3; side++) {
            int from = other.corners[side];
            int to = other.corners[side + 1];
            view.turns[3 * corner + side] =
                    point == from || point == to ? 0 : points.turn(from, to, point, other.across, other.up);
        }
    }

    /** The place in the other face of a corner that has been located. */
    private static int placeOf(View view, int corner) {
        int place = 0;
        for (int side = 0; side < 3; side++) {
            place = narrow(place, side, view.turns[3 * corner + side]);
        }
        return place;
    }

    private static int narrow(int place, int side, int turn) {
        return turn < 0 ? OUTSIDE : turn == 0 ? place | 1 << side : place;
    }

    private static int cornerPlace(int corner) {
        return 1 << corner | 1 << (corner + 2) % 3;
    }

    private void addEnd(int point, View view, int place, View other, int otherPlace) {
        if (otherPlace == OUTSIDE || point == ends[0]) {
            return;
        }
        // The first point is both ends, until a second is found.
        for (int end = ends[0] == NO_POINT ? 0 : 1; end < 2; end++) {
            ends[end] = point;
            view.places[end] = place;
            other.places[end] = otherPlace;
        }
    }

    private void record(View view) {
        if (ends[0] != NO_POINT && (Integer.bitCount(view.places[0]) < 2 || Integer.bitCount(view.places[1]) < 2)) {
            records.add(latest[view.face], ends[0], view.places[0]);
            records.add(ends[1], view.places[1]);
            latest[view.face] = records.size();
        }
    }
}
