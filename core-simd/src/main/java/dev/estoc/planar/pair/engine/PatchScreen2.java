package dev.estoc.planar.pair.engine;

import dev.estoc.pair.convex.Placed;
import dev.estoc.pair.convex.Screen;
import dev.estoc.pair.convex.Touch;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.query.batch.Triples;

/** Puts the manifolds of pieces in 2D through a {@link Screen}. */
final class PatchScreen2 {
    private final Screen screen;
    private final PlacedPolygon first = new PlacedPolygon();
    private final PlacedPolygon second = new PlacedPolygon();
    private final Touch contact = new Touch();

    PatchScreen2(Screen screen) {
        this.screen = screen;
    }

    void apply(Node a, Node b, Patch2 patch) {
        if (patch.count == 0 || a.isPlane() || b.isPlane()) {
            return;
        }
        Touch c = contact;
        c.setNormal(patch.nx, patch.ny, 0);
        c.setMean(patch.points, 4, patch.distances, patch.count, false);
        first.polygon = a.polygon();
        second.polygon = b.polygon();
        Screen.Verdict verdict = screen.judge(first, second, c);
        patch.count = verdict == Screen.Verdict.KEEP ? patch.count : 0;
        if (verdict == Screen.Verdict.REPLACE) {
            patch.nx = c.nx;
            patch.ny = c.ny;
            patch.add(c.distance, c.x1, c.y1, c.x2, c.y2, 0, 0, 0);
        }
    }

    private static final class PlacedPolygon implements Placed {
        Polygon polygon = new Polygon();

        @Override
        public double lowest(double x, double y, double z, double[] point) {
            int vertex = polygon.support(-x, -y);
            double radius = polygon.radius;
            Triples.set(point, 0, polygon.xy[2 * vertex] - radius * x, polygon.xy[2 * vertex + 1] - radius * y, 0);
            return polygon.along(vertex, x, y) - radius;
        }

        @Override
        public int faceNear(int from, double x, double y, double z, double within, double[] plane) {
            for (int edge = from; edge < polygon.count && polygon.count > 1; edge++) {
                Triples.set(plane, 0, polygon.normals[2 * edge], polygon.normals[2 * edge + 1], 0);
                plane[3] = polygon.along(edge, plane[0], plane[1]) + polygon.radius;
                if (Math.abs(polygon.facing(edge, x, y) - plane[3]) <= within) {
                    return edge;
                }
            }
            return -1;
        }
    }
}
