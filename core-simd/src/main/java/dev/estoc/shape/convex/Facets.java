package dev.estoc.shape.convex;

import dev.estoc.hull.Polytope;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.trimesh.Corners;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The faces of a convex solid, in the layout of {@link Polytope}. A flat solid has faces on both sides. The arrays must not
 * be changed.
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read them, and they are never compared.
public record Facets(
        double[] vertices, int[] triangles, double[] planes, int[] faceStarts, int[] faceVertices, int[] edges) {
    public static Facets of(Polytope hull) {
        return new Facets(hull.vertices, hull.triangles, hull.planes, hull.faceStarts, hull.faceVertices, hull.edges);
    }

    /**
     * From faces that each have the same number of corners, counter-clockwise from outside, and the two vertices of each
     * edge. A face with no area gets a zero normal.
     */
    static Facets of(double[] vertices, int corners, int[] faceVertices, int[] edgeVertices) {
        int faces = faceVertices.length / corners;
        int[] triangles = new int[3 * faces * (corners - 2)];
        Arrays.setAll(triangles, at -> {
            int triangle = at / 3;
            return faceVertices[
                    triangle / (corners - 2) * corners + (at % 3 == 0 ? 0 : triangle % (corners - 2) + at % 3)];
        });
        double[] planes = new double[4 * faces];
        int[] edges = new int[2 * edgeVertices.length];
        double[] first = new double[9];
        for (int face = 0; face < faces; face++) {
            for (int corner = 0; corner < corners; corner++) {
                int from = faceVertices[face * corners + corner];
                int to = faceVertices[face * corners + (corner + 1) % corners];
                if (corner < 3) {
                    Triples.copy(vertices, 3 * from, first, 3 * corner);
                }
                for (int edge = 0; 2 * edge < edgeVertices.length; edge++) {
                    for (int side = 0; side < 2; side++) {
                        if (edgeVertices[2 * edge + side] == from && edgeVertices[2 * edge + 1 - side] == to) {
                            edges[4 * edge + side] = from;
                            edges[4 * edge + 2 + side] = face;
                        }
                    }
                }
            }
            Vec3 normal = Corners.unitNormal(first);
            Triples.set(planes, 4 * face, normal);
            planes[4 * face + 3] = normal.dot(Triples.get(first, 0));
        }
        int[] starts =
                IntStream.rangeClosed(0, faces).map(face -> face * corners).toArray();
        return new Facets(vertices, triangles, planes, starts, faceVertices, edges);
    }

    public int faceCount() {
        return planes.length / 4;
    }

    public int edgeCount() {
        return edges.length / 4;
    }

    public Vec3 vertex(int vertex) {
        return Triples.get(vertices, 3 * vertex);
    }

    public Vec3 normal(int face) {
        return Triples.get(planes, 4 * face);
    }

    /** The face whose normal is nearest to a direction, or the first if none has an area. */
    public int faceToward(double dx, double dy, double dz) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < planes.length; at += 4) {
            double along = planes[at] * dx + planes[at + 1] * dy + planes[at + 2] * dz;
            if (along > most && (planes[at] != 0 || planes[at + 1] != 0 || planes[at + 2] != 0)) {
                most = along;
                best = at;
            }
        }
        return best / 4;
    }

    public void copyFace(int face, Patch patch) {
        patch.start(Features.face(face), planes[4 * face], planes[4 * face + 1], planes[4 * face + 2]);
        for (int corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
            int at = 3 * faceVertices[corner];
            patch.add(vertices[at], vertices[at + 1], vertices[at + 2], faceVertices[corner]);
        }
    }

    /** The unit vector in an edge's first face that points away from that face, across the edge. */
    Vec3 outward(int edge) {
        return vertex(edges[4 * edge + 1])
                .sub(vertex(edges[4 * edge]))
                .normalize()
                .cross(normal(edges[4 * edge + 2]));
    }

    /** The angle between the normals of an edge's faces. */
    double bend(int edge) {
        Vec3 first = normal(edges[4 * edge + 2]);
        Vec3 second = normal(edges[4 * edge + 3]);
        return StrictMath.atan2(first.cross(second).length(), first.dot(second));
    }

    /** The unit vector midway between the normals of an edge's faces, which is there even if they are opposite. */
    Vec3 edgeNormal(int edge) {
        double half = bend(edge) / 2;
        return normal(edges[4 * edge + 2])
                .scale(StrictMath.cos(half))
                .add(outward(edge).scale(StrictMath.sin(half)));
    }

    /** What an edge adds to the integral of the normals at its second vertex, and takes from that at its first. */
    Vec3 pull(int edge) {
        return vertex(edges[4 * edge + 1])
                .sub(vertex(edges[4 * edge]))
                .normalize()
                .scale(bend(edge) / 2);
    }

    Optional<Vec3> featureNormal(Feature feature) {
        Features.check(feature, vertices.length / 3, edgeCount(), faceCount());
        Vec3 normal = switch (feature.kind()) {
            case VERTEX -> vertexNormal(feature.index());
            case EDGE -> edgeNormal(feature.index());
            case FACE -> normal(feature.index());
            case INTERIOR -> Vec3.ZERO;
        };
        return normal.length() == 0
                ? Optional.empty()
                : Optional.of(normal.normalize().add(Vec3.ZERO));
    }

    private Vec3 vertexNormal(int vertex) {
        Vec3 sum = Vec3.ZERO;
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (edges[4 * edge] == vertex || edges[4 * edge + 1] == vertex) {
                sum = sum.add(pull(edge).scale(edges[4 * edge] == vertex ? -1 : 1));
            }
        }
        return sum;
    }
}
