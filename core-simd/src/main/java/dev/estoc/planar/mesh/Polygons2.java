package dev.estoc.planar.mesh;

import dev.estoc.DegenerateHullException;
import dev.estoc.Progress;
import dev.estoc.mesh.NotClosedException;
import dev.estoc.mesh.polygon.Drawing;
import dev.estoc.mesh.polygon.Overlay;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.mesh.polygon.Region;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.TriMesh2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts polygons with holes, given as closed polylines, into simple pieces that tile them. The inside is where the
 * winding number is not zero, so a hole must run against its outline, and loops may touch and cross.
 *
 * <p>Every method throws {@link NotClosedException} if the polyline is neither empty nor {@linkplain Polyline2#isClosed closed}.
 */
public final class Polygons2 {
    private Polygons2() {}

    /** Triangulates a polygon; see {@link #triangulate(Polyline2, Progress)}. */
    public static TriMesh2 triangulate(Polyline2 polygon) {
        return triangulate(polygon, Progress.NONE);
    }

    /**
     * Returns the constrained Delaunay triangulation of a polygon, counter-clockwise. Its vertices are the polygon's, in
     * order, and then the points where segments cross. Of several vertices at one place, faces use the first.
     */
    public static TriMesh2 triangulate(Polyline2 polygon, Progress progress) {
        Pace pace = new Pace(progress);
        Overlay overlay = draw(polygon, pace);
        int[] faces = inside(overlay, polygon).triangles();
        double[] places = overlay.points().unscaled(2);
        int count = polygon.vertexCount();
        double[] vertices = Arrays.copyOf(polygon.vertices(), 2 * count + places.length);
        int[] vertexOf = new int[places.length / 2];
        Arrays.fill(vertexOf, -1);
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            vertexOf[overlay.points().numberOf(vertex)] = vertex;
        }
        for (int corner = 0; corner < faces.length; corner++) {
            int point = faces[corner];
            if (vertexOf[point] < 0) {
                System.arraycopy(places, 2 * point, vertices, 2 * count, 2);
                vertexOf[point] = count++;
            }
            faces[corner] = vertexOf[point];
        }
        TriMesh2 mesh = TriMesh2.of(Arrays.copyOf(vertices, 2 * count), faces);
        pace.finish();
        return mesh;
    }

    /** Cuts a polygon into convex pieces; see {@link #convexPieces(Polyline2, Progress)}. */
    public static List<ConvexHull2> convexPieces(Polyline2 polygon) {
        return convexPieces(polygon, Progress.NONE);
    }

    /**
     * Cuts a polygon into convex pieces along diagonals. A convex polygon gives one, and any simple one at most four times
     * as many as the fewest possible.
     */
    public static List<ConvexHull2> convexPieces(Polyline2 polygon, Progress progress) {
        Pace pace = new Pace(progress);
        Region region = inside(draw(polygon, pace), polygon);
        List<ConvexHull2> pieces = new ArrayList<>();
        for (int[] loop : region.convexPieces()) {
            try {
                pieces.add(ConvexHull2.of(region.points(loop)));
            } catch (DegenerateHullException _) {
                // Rounding a crossing has pressed the piece flat, so nothing is lost with it.
            }
            pace.pulse();
        }
        pace.finish();
        return List.copyOf(pieces);
    }

    private static Overlay draw(Polyline2 polygon, Pace pace) {
        Drawing drawing = new Drawing(polygon.vertices(), polygon.segments()).requireClosed("the polyline");
        return new Overlay(drawing.vertices(), drawing.segments(), true, pace);
    }

    private static Region inside(Overlay overlay, Polyline2 polygon) {
        int[] windings = overlay.windings(0, polygon.segmentCount());
        return new Region(overlay, triangle -> windings[triangle] != 0);
    }
}
