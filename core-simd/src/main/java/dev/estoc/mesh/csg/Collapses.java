package dev.estoc.mesh.csg;

import static dev.estoc.mesh.polygon.HalfEdges.NONE;
import static dev.estoc.mesh.polygon.HalfEdges.next;
import static dev.estoc.mesh.polygon.HalfEdges.previous;

import dev.estoc.math.Vec3;
import dev.estoc.math.exact.Height;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import java.util.Arrays;

/**
 * Removes what rounding cannot hold: slivers, and skins whose two sides are back to back. Left alone they cross each
 * other once rounded, the next boolean cuts them finer still, and a chain of booleans doubles in size at each step.
 *
 * <p>The one step is to move a vertex onto a neighbour, and drop the faces that are pinched flat or cancel. That keeps any
 * closed surface closed. It is taken only if all that it sweeps is thinner than the tolerance, and it adds neither area
 * nor slivers. The work spreads from the flaws, and only over the vertices of faces that were cut.
 */
final class Collapses {
    static final byte MOVED = 1;
    static final byte DROPPED = 2;

    /** A vertex tries only its nearest neighbours, which keeps one of high valence cheap. */
    private static final int MOST_TRIES = 12;

    /** Two faces at an edge are folded if the cosine between their normals is below this: within 1e-5 radians. */
    private static final double FOLDED = -1 + 5e-11;

    /** A face is a needle if its width is under this share of its length. */
    private static final double NEEDLE = 0x1p-8;

    /**
     * Any cut makes a few needles. More than this share of the pieces means that cuts are slicing the fans of earlier
     * ones, whose vertices shape nothing, and then needles count as flaws too.
     */
    private static final double MOST_NEEDLES = 0.25;

    /** More pieces than this to a face means that coplanar fans have cut each other into a net, all of it a flaw. */
    private static final int MOST_PIECES = 12;

    private final double[] xyz;
    private final int[] corners;
    private final byte[] fates;
    private final double tolerance;
    private final Height height = new Height();

    /** For each vertex, a list of its corners, which may still hold those of dropped faces. */
    private final int[] firsts;

    private final int[] following;
    private final boolean[] movable;
    private final boolean[] waiting;
    private final Ints pending = new Ints();
    private final Ints fan = new Ints();
    private final Ints otherFan = new Ints();

    private Collapses(double[] xyz, int[] corners, byte[] fates, double tolerance) {
        this.xyz = xyz;
        this.corners = corners;
        this.fates = fates;
        this.tolerance = tolerance;
        firsts = new int[xyz.length / 3];
        following = new int[corners.length];
        movable = new boolean[firsts.length];
        waiting = new boolean[firsts.length];
        Arrays.fill(firsts, NONE);
        for (int corner = 0; corner < corners.length; corner++) {
            attach(corner, corners[corner]);
        }
    }

    /**
     * Changes the faces in place, and notes the fate of each that it changes.
     *
     * @param xyz vertices, at a size near 1
     * @param cut the faces that are pieces of faces that were cut
     * @param cutFrom how many faces those are pieces of
     * @return whether there was any flaw
     */
    static boolean tidy(double[] xyz, int[] corners, byte[] fates, Ints cut, int cutFrom, double tolerance, Pace pace) {
        int[] pieces = new int[3 * cut.size()];
        Arrays.setAll(pieces, at -> corners[3 * cut.get(at / 3) + at % 3]);
        int[] flawed = cut.size() > (long) MOST_PIECES * cutFrom ? pieces : flawedVertices(xyz, pieces, tolerance);
        if (flawed.length == 0) {
            return false;
        }
        Collapses collapses = new Collapses(xyz, corners, fates, tolerance);
        for (int vertex : pieces) {
            collapses.movable[vertex] = true;
        }
        for (int vertex : flawed) {
            collapses.schedule(vertex);
        }
        for (int index = 0; index < collapses.pending.size(); index++) {
            collapses.visit(collapses.pending.get(index));
            pace.pulse();
        }
        return true;
    }

    private static int[] flawedVertices(double[] xyz, int[] faces, double tolerance) {
        Ints flawed = new Ints();
        Facet[] facets = new Facet[faces.length / 3];
        Arrays.setAll(facets, face -> Facet.of(xyz, faces, face));
        int needles = 0;
        for (Facet facet : facets) {
            needles += facet.isThin(NEEDLE * facet.length()) ? 1 : 0;
        }
        double least = needles > MOST_NEEDLES * facets.length ? NEEDLE : 0;
        int[] rings = EdgeRings.of(faces, xyz.length / 3);
        for (int edge = 0; edge < faces.length; edge++) {
            Facet facet = facets[edge / 3];
            Facet other = facets[rings[edge] / 3];
            if (facet.isThin(Math.max(tolerance, least * facet.length()))
                    || facet.normal().dot(other.normal()) < FOLDED * facet.area() * other.area()) {
                flawed.add(faces[edge], faces[previous(edge)]);
            }
        }
        return flawed.toArray();
    }

    private void attach(int corner, int vertex) {
        corners[corner] = vertex;
        following[corner] = firsts[vertex];
        firsts[vertex] = corner;
    }

    private void schedule(int vertex) {
        if (movable[vertex] && !waiting[vertex]) {
            waiting[vertex] = true;
            pending.add(vertex);
        }
    }

    /** Lists a vertex's corners, and forgets those of dropped faces. */
    private void gather(int vertex, Ints list) {
        list.clear();
        for (int corner = firsts[vertex]; corner != NONE; corner = following[corner]) {
            if (fates[corner / 3] != DROPPED) {
                list.add(corner);
            }
        }
        firsts[vertex] = NONE;
        for (int index = list.size() - 1; index >= 0; index--) {
            attach(list.get(index), vertex);
        }
    }

    private void visit(int vertex) {
        waiting[vertex] = false;
        gather(vertex, fan);
        Facet[] facets = new Facet[fan.size()];
        long[] nearest = new long[fan.size()];
        for (int index = 0; index < nearest.length; index++) {
            int neighbour = corners[next(fan.get(index))];
            float distance = (float) Facet.point(xyz, vertex).distance(Facet.point(xyz, neighbour));
            nearest[index] = (long) Float.floatToIntBits(distance) << Integer.SIZE | neighbour;
            facets[index] = facet(index, vertex);
        }
        Arrays.sort(nearest);
        for (int index = 0; index < Math.min(nearest.length, MOST_TRIES); index++) {
            int target = (int) nearest[index];
            if (addsNothing(facets, target) && sweepsNothing(facets, vertex, target)) {
                move(vertex, target);
                return;
            }
        }
        int twin = twinOf(vertex);
        if (twin != NONE) {
            move(vertex, twin);
        }
    }

    /** A vertex at the same place that shares only neighbours with this one, as across a skin that is bent, or -1. */
    private int twinOf(int vertex) {
        Vec3 place = Facet.point(xyz, vertex);
        for (int index = 0; index < fan.size(); index++) {
            gather(corners[next(fan.get(index))], otherFan);
            for (int each = 0; each < otherFan.size(); each++) {
                int other = corners[next(otherFan.get(each))];
                if (other != vertex && Facet.point(xyz, other).sub(place).lengthSquared() <= tolerance * tolerance) {
                    return other;
                }
            }
        }
        return NONE;
    }

    /** A face of the fan, with its own corner put at a vertex. */
    private Facet facet(int index, int vertex) {
        return Facet.of(xyz, vertex, corners[next(fan.get(index))], corners[previous(fan.get(index))]);
    }

    private boolean touches(int index, int vertex) {
        return corners[next(fan.get(index))] == vertex || corners[previous(fan.get(index))] == vertex;
    }

    private boolean addsNothing(Facet[] facets, int target) {
        double area = 0;
        int slivers = 0;
        for (int index = 0; index < facets.length; index++) {
            area -= facets[index].area() + tolerance * facets[index].length();
            slivers -= facets[index].isThin(tolerance) ? 1 : 0;
            if (!touches(index, target)) {
                Facet moved = facet(index, target);
                area += moved.area();
                slivers += moved.isThin(tolerance) ? 1 : 0;
            }
        }
        return area <= 0 && slivers <= 0;
    }

    /** Each face sweeps a tetrahedron, whose least height is its volume over its largest face. */
    private boolean sweepsNothing(Facet[] facets, int vertex, int target) {
        for (int index = 0; index < facets.length; index++) {
            if (touches(index, target)) {
                continue;
            }
            int a = corners[next(fan.get(index))];
            int b = corners[previous(fan.get(index))];
            double largest = Math.max(
                    Math.max(facets[index].area(), facet(index, target).area()),
                    Math.max(
                            Facet.of(xyz, vertex, target, a).area(),
                            Facet.of(xyz, vertex, target, b).area()));
            height.setPlane(xyz, 3 * vertex, 3 * a, 3 * b);
            height.measure(xyz, 3 * target);
            if (Math.abs(height.value()) > tolerance * largest + height.error()) {
                return false;
            }
        }
        return true;
    }

    private void move(int vertex, int target) {
        gather(target, otherFan);
        for (int index = 0; index < fan.size(); index++) {
            int corner = fan.get(index);
            schedule(corners[next(corner)]);
            if (touches(index, target) || cancels(corner)) {
                fates[corner / 3] = DROPPED;
            } else {
                fates[corner / 3] = MOVED;
                attach(corner, target);
            }
        }
        firsts[vertex] = NONE;
    }

    /** Drops the target's face that is the opposite of this corner's, once that has moved, if there is one. */
    private boolean cancels(int corner) {
        for (int index = 0; index < otherFan.size(); index++) {
            int other = otherFan.get(index);
            if (fates[other / 3] != DROPPED
                    && corners[next(other)] == corners[previous(corner)]
                    && corners[previous(other)] == corners[next(corner)]) {
                fates[other / 3] = DROPPED;
                return true;
            }
        }
        return false;
    }
}
