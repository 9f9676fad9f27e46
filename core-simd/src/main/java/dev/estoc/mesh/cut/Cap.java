package dev.estoc.mesh.cut;

import dev.estoc.mesh.csg.Sheets;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Overlay;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Arrays;

/**
 * Closes the loops that a cut leaves. They are drawn into a triangulation, and each triangle is used as often as they
 * wind round it. The rim of that is the loops, whether they nest, touch or cross, so the half is closed, and each point
 * keeps the winding number that it had in the whole.
 */
final class Cap {
    private final Knife knife;
    private final int u;
    private final int v;

    /** Two vertices for each edge that the cap's rim must have. */
    private final int[] rim;

    private final Overlay overlay;

    /** For each of the overlay's points, a vertex at its place, or -1. */
    private final int[] vertexOf;

    private final Ints faces;
    private double[] vertices;

    private Cap(MeshArrays half, int[] rim, Knife knife, Pace pace) {
        this.knife = knife;
        this.rim = rim;
        u = (knife.steepest + 1) % 3;
        v = (knife.steepest + 2) % 3;
        vertices = half.vertices();
        double[] xy = new double[2 * rim.length];
        int[] segments = new int[rim.length];
        for (int end = 0; end < rim.length; end++) {
            xy[2 * end] = vertices[3 * rim[end] + u];
            xy[2 * end + 1] = vertices[3 * rim[end] + v];
            segments[end] = end;
        }
        overlay = new Overlay(xy, segments, true, pace);
        vertexOf = new int[overlay.points().count()];
        faces = new Ints(half.faces().length + 3 * rim.length);
    }

    /** Caps a half, given two vertices for each of its edges in the plane. */
    static MeshArrays close(MeshArrays half, Ints inPlane, Knife knife, double level, Pace pace) {
        Cap cap = new Cap(half, closedRim(inPlane, half.vertexCount()), knife, pace);
        cap.keep(half);
        cap.addCrossings(level);
        cap.fill();
        cap.stitch();
        return Sheets.separate(cap.vertices, cap.faces.toArray());
    }

    /** The opposites of the edges that have none, as far as they form loops. */
    private static int[] closedRim(Ints edges, int vertexCount) {
        EdgeTable table = new EdgeTable(edges.size() / 2);
        int[] surplus = new int[edges.size() / 2];
        for (int at = 0; at < edges.size(); at += 2) {
            int from = edges.get(at);
            int to = edges.get(at + 1);
            surplus[table.number(Math.min(from, to), Math.max(from, to))] += from < to ? 1 : -1;
        }
        Ints links = new Ints();
        for (int edge = 0; edge < table.count(); edge++) {
            int from = surplus[edge] > 0 ? table.to(edge) : table.from(edge);
            for (int times = Math.abs(surplus[edge]); times > 0; times--) {
                links.add(from, table.from(edge) + table.to(edge) - from);
            }
        }
        Ints rim = new Ints();
        for (int[] path : Chains.of(links.toArray(), vertexCount)) {
            for (int index = 1; index < path.length && Chains.isClosed(path); index++) {
                rim.add(path[index - 1], path[index]);
            }
        }
        return rim.toArray();
    }

    /** Keeps the half's faces, with one vertex for each place on the rim. */
    private void keep(MeshArrays half) {
        Arrays.fill(vertexOf, -1);
        int[] merged = new int[half.vertexCount()];
        Arrays.setAll(merged, vertex -> vertex);
        for (int end = 0; end < rim.length; end++) {
            int point = overlay.points().numberOf(end);
            vertexOf[point] = vertexOf[point] < 0 ? rim[end] : vertexOf[point];
            merged[rim[end]] = vertexOf[point];
        }
        int[] corners = half.faces();
        for (int at = 0; at < corners.length; at += 3) {
            int a = merged[corners[at]];
            int b = merged[corners[at + 1]];
            int c = merged[corners[at + 2]];
            if (a != b && b != c && c != a) {
                faces.add(a, b, c);
            }
        }
    }

    /** Lifts the overlay's own points into the plane. Those that no face uses are dropped later. */
    private void addCrossings(double level) {
        double[] xy = overlay.points().unscaled(2);
        int at = vertices.length;
        vertices = Arrays.copyOf(vertices, at + 3 * vertexOf.length);
        for (int point = 0; point < vertexOf.length; point++) {
            if (vertexOf[point] < 0) {
                vertexOf[point] = at / 3;
                vertices[at + u] = xy[2 * point];
                vertices[at + v] = xy[2 * point + 1];
                double rest = level - knife.normal[u] * xy[2 * point] - knife.normal[v] * xy[2 * point + 1];
                vertices[at + knife.steepest] = rest / knife.normal[knife.steepest];
                at += 3;
            }
        }
    }

    private void fill() {
        int[] windings = overlay.windings(0, rim.length / 2);
        for (int triangle = 0, at = 0; triangle < windings.length; triangle++, at += 3) {
            int turn = windings[triangle] > 0 ? 1 : 2;
            for (int times = Math.abs(windings[triangle]); times > 0; times--) {
                faces.add(vertexAt(at), vertexAt(at + turn), vertexAt(at + 3 - turn));
            }
        }
    }

    /** Where loops cross or touch, the cap has vertices inside an edge of the rim. Flat faces join them to it. */
    private void stitch() {
        for (int segment = 0; segment < rim.length / 2; segment++) {
            Ints path = overlay.path(segment);
            int later = vertexOf[overlay.points().numberOf(2 * segment + 1)];
            for (int index = path.size() - 1; index > 0; index--) {
                int earlier = vertexAt(path.get(index));
                faces.add(vertexAt(path.get(0)), later, earlier);
                later = earlier;
            }
        }
    }

    private int vertexAt(int corner) {
        return vertexOf[overlay.point(corner)];
    }
}
