package dev.estoc.mesh.csg;

import static dev.estoc.mesh.polygon.HalfEdges.next;

import dev.estoc.math.Vec3;
import dev.estoc.math.exact.Centroid;
import dev.estoc.math.exact.PointSet;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.mesh.polygon.Triangulation;

/**
 * The faces of two closed meshes, cut into pieces wherever any two of them meet, with the winding numbers of the space on
 * either side of each piece (Zhou, Grinspun, Zorin and Jacobson, "Mesh arrangements for solid geometry", 2016).
 *
 * <p>All of it is exact. Every face that holds a point of a contact has the same contacts through it, so all agree on
 * which points are vertices, and pieces meet edge to edge. The pieces between the inside and the outside of any set of
 * winding numbers are therefore a closed surface, whatever the meshes are like.
 */
final class Arrangement {
    /** The verdicts on a piece. */
    static final byte DROP = 1;

    static final byte KEEP = 2;
    static final byte TURN_OVER = 3;

    /** Three points for each piece, in the order of the faces, and turning as its face does. */
    final int[] corners;

    /** The face that each piece is part of. */
    final Ints faces;

    private final Soup soup;
    private final PointSet points;
    private final FaceTree tree;
    private final Contacts contacts;
    private final Ints candidates = new Ints();

    Arrangement(Soup soup, Pace pace) {
        this.soup = soup;
        points = soup.points;
        tree = new FaceTree(soup);
        contacts = new Contacts(soup);
        tree.pairs(contacts, pace.stage(0.2, 0.8));
        Pace cutting = pace.stage(0.8, 1);
        Triangulation triangulation = new Triangulation(points, cutting.stage(0, 0));
        faces = new Ints(soup.faceCount + soup.faceCount / 2);
        Ints pieces = new Ints(4 * soup.faceCount);
        for (int face = 0; face < soup.faceCount; face++) {
            int a = soup.corners[3 * face];
            int b = soup.corners[3 * face + 1];
            int c = soup.corners[3 * face + 2];
            if (contacts.touch(face)) {
                triangulation.start(a, b, c, soup.across(face), soup.up(face));
                contacts.draw(face, triangulation);
                triangulation.build(true);
                collect(face, triangulation, pieces);
                cutting.reach(face, soup.faceCount);
            } else if (soup.axis(face) != Soup.NO_AXIS) {
                pieces.add(a, b, c);
                faces.add(face);
            }
        }
        corners = pieces.toArray();
    }

    boolean isCut(int face) {
        return contacts.touch(face);
    }

    /** The face nearest to the middle of a triangle, of those within reach of it, or else the fallback. */
    int faceUnder(int[] triangles, int triangle, double reach, int fallback) {
        int at = 3 * triangle;
        Centroid centroid = new Centroid(points, triangles[at], triangles[at + 1], triangles[at + 2]);
        tree.overlapping(centroid.bound(-1, reach), centroid.bound(1, reach), candidates);
        Vec3 middle = Facet.point(centroid.bound(0, 0), 0);
        int best = fallback;
        double least = reach;
        for (int index = 0; index < candidates.size(); index++) {
            int face = candidates.get(index);
            double gap = gap(face, middle);
            if (gap < least || (gap == least && face < best)) {
                least = gap;
                best = face;
            }
        }
        return best;
    }

    /** How far a point is from a face's plane, or beyond one of its sides. */
    private double gap(int face, Vec3 point) {
        double[] xyz = points.coordinates();
        Facet facet = Facet.of(xyz, soup.corners, face);
        Vec3 normal = facet.normal().scale(1 / facet.area());
        double gap = 0;
        for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
            Vec3 from = Facet.point(xyz, soup.corners[corner]);
            Vec3 side = Facet.point(xyz, soup.corners[next(corner)]).sub(from);
            Vec3 offset = point.sub(from);
            gap = Math.max(
                    gap,
                    Math.max(Math.abs(offset.dot(normal)), offset.cross(side).dot(normal) / side.length()));
        }
        return gap;
    }

    private void collect(int face, Triangulation triangulation, Ints pieces) {
        for (int edge = 0; edge < triangulation.edgeCount(); edge++) {
            pieces.add(triangulation.point(triangulation.tail(edge)));
            if (edge % 3 == 0) {
                faces.add(face);
            }
        }
    }

    /** Decides on each piece. Pieces joined by edges that nothing else touches share the verdict of one ray. */
    byte[] verdicts(BooleanOperation operation, Pace pace) {
        int[] rings = EdgeRings.of(corners, points.count());
        byte[] verdicts = new byte[faces.size()];
        Ints pending = new Ints();
        for (int seed = 0; seed < verdicts.length; seed++) {
            if (verdicts[seed] != 0) {
                continue;
            }
            byte verdict = judge(seed, operation);
            verdicts[seed] = verdict;
            pending.add(seed);
            while (!pending.isEmpty()) {
                int piece = pending.pop();
                for (int edge = 3 * piece; edge < 3 * piece + 3; edge++) {
                    int twin = EdgeRings.twin(corners, rings, edge);
                    if (twin >= 0 && verdicts[twin / 3] == 0) {
                        verdicts[twin / 3] = verdict;
                        pending.add(twin / 3);
                    }
                }
            }
            pace.reach(seed, verdicts.length);
        }
        return verdicts;
    }

    /**
     * Counts the faces of each mesh that a ray from the middle of a piece leaves through. A face that holds the ray's
     * origin covers the whole piece, and of those that do, the first stands for them all.
     */
    private byte judge(int piece, BooleanOperation operation) {
        int own = faces.get(piece);
        int axis = soup.axis(own);
        Centroid origin = new Centroid(points, corners[3 * piece], corners[3 * piece + 1], corners[3 * piece + 2]);
        double[] far = origin.bound(1, 0);
        far[axis] = Double.POSITIVE_INFINITY;
        tree.overlapping(origin.bound(-1, 0), far, candidates);
        int[] ahead = new int[2];
        int[] behind = new int[2];
        for (int index = 0; index < candidates.size(); index++) {
            int face = candidates.get(index);
            int facing = soup.facing(face, axis);
            if (facing == 0 || (face != own && !covers(face, facing, origin, axis))) {
                continue;
            }
            int height = face == own ? 0 : facing * side(face, own, origin);
            if (height == 0 && face < own) {
                return DROP;
            }
            int mesh = face < soup.firstCount ? 0 : 1;
            ahead[mesh] += height < 0 ? facing : 0;
            behind[mesh] += height <= 0 ? facing : 0;
        }
        boolean solidBehind = operation.holds(behind[0] != 0, behind[1] != 0);
        if (solidBehind == operation.holds(ahead[0] != 0, ahead[1] != 0)) {
            return DROP;
        }
        return solidBehind == (soup.facing(own, axis) > 0) ? KEEP : TURN_OVER;
    }

    /** Whether the line through a point, nudged along the next axis and far less along the third, meets a face. */
    private boolean covers(int face, int facing, Centroid origin, int axis) {
        double[] xyz = points.coordinates();
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
            int from = soup.corners[corner];
            int to = soup.corners[next(corner)];
            double turn = origin.turn(from, to, u, v);
            turn = turn != 0 ? turn : xyz[3 * from + v] - xyz[3 * to + v];
            turn = turn != 0 ? turn : xyz[3 * to + u] - xyz[3 * from + u];
            if (turn * facing < 0) {
                return false;
            }
        }
        return true;
    }

    /** The side of a face that a point of another face is on. */
    private int side(int face, int own, Centroid point) {
        int a = soup.corners[3 * face];
        int b = soup.corners[3 * face + 1];
        int c = soup.corners[3 * face + 2];
        int side = point.plainSide(a, b, c);
        if (side != 0) {
            return side;
        }
        for (int corner = 3 * own; corner < 3 * own + 3; corner++) {
            if (points.side(a, b, c, soup.corners[corner]) != 0) {
                return point.exactSide(a, b, c);
            }
        }
        return 0;
    }
}
