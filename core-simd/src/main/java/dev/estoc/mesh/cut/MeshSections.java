package dev.estoc.mesh.cut;

import dev.estoc.mesh.Section;
import dev.estoc.mesh.Side;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import java.util.ArrayList;
import java.util.List;

/**
 * Sections of a mesh by parallel planes. A vertex on a plane counts as above it, so each face that is cut gives one
 * link between two of its edges, and links join by the edges' vertex numbers, never by where they are.
 */
public final class MeshSections {
    private MeshSections() {}

    public static List<Section> of(Knife knife, double[] offsets, Pace pace) {
        Ints[] faces = knife.straddlers(offsets);
        List<Section> sections = new ArrayList<>();
        for (int index = 0; index < offsets.length; index++) {
            double level = knife.level(offsets[index]);
            Side side = knife.side(level);
            sections.add(side == Side.BOTH ? section(knife, level, faces[index]) : new Section(side, List.of(), 0));
            pace.reach(index, offsets.length);
        }
        pace.finish();
        return List.copyOf(sections);
    }

    private static Section section(Knife knife, double level, Ints faces) {
        EdgeTable edges = new EdgeTable(2 * faces.size());
        int[] links = link(knife, level, faces, edges);
        double[] places = new double[3 * edges.count()];
        for (int edge = 0; edge < edges.count(); edge++) {
            knife.crossing(edges.from(edge), edges.to(edge), level, places, 3 * edge);
        }
        List<Section.Path> paths = new ArrayList<>();
        double area = 0;
        for (int[] chain : Chains.of(links, edges.count())) {
            double[] points = Chains.points(chain, places, 3);
            if (points.length > 0) {
                boolean closed = Chains.isClosed(chain);
                paths.add(new Section.Path(points, closed, closed ? area(knife, points) : 0));
                area += paths.getLast().area();
            }
        }
        if (area < 0) {
            paths.replaceAll(MeshSections::reversed);
        }
        return new Section(Side.BOTH, paths, Math.abs(area));
    }

    /** Each link runs from where its face's rim goes down to where it comes up, which has the solid on its left. */
    private static int[] link(Knife knife, double level, Ints faces, EdgeTable edges) {
        int[] corners = knife.primitives;
        int[] links = new int[2 * faces.size()];
        for (int index = 0; index < faces.size(); index++) {
            int at = 3 * faces.get(index);
            int below = knife.isBelow(corners[at], level)
                    | knife.isBelow(corners[at + 1], level) << 1
                    | knife.isBelow(corners[at + 2], level) << 2;
            int nextBelow = (below >> 1 | below << 2) & 7;
            int down = Integer.numberOfTrailingZeros(~below & nextBelow);
            int up = Integer.numberOfTrailingZeros(below & ~nextBelow);
            links[2 * index] = edges.number(corners[at + (down + 1) % 3], corners[at + down]);
            links[2 * index + 1] = edges.number(corners[at + up], corners[at + (up + 1) % 3]);
        }
        return links;
    }

    private static double area(Knife knife, double[] points) {
        int u = (knife.steepest + 1) % 3;
        int v = (knife.steepest + 2) % 3;
        double doubled = 0;
        for (int at = 3; at + 3 < points.length; at += 3) {
            doubled += (points[at + u] - points[u]) * (points[at + 3 + v] - points[v])
                    - (points[at + v] - points[v]) * (points[at + 3 + u] - points[u]);
        }
        return doubled / 2 * (knife.normalLength / knife.normal[knife.steepest]);
    }

    private static Section.Path reversed(Section.Path path) {
        double[] points = new double[path.points().length];
        for (int at = 0; at < points.length; at += 3) {
            System.arraycopy(path.points(), at, points, points.length - 3 - at, 3);
        }
        return new Section.Path(points, path.closed(), 0 - path.area());
    }
}
