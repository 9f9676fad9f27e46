package dev.estoc.shape.convex;

import dev.estoc.hull.Polytope;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A triangle, a tetrahedron or a hull. Rays and points are answered from the planes of the faces where those describe it to
 * rounding. A flat or knife-edged one, or one whose merged faces are slightly bent, goes by its exact triangles.
 */
public final class PolytopeCore extends FacetedCore {
    /** With more vertices than this, walking from neighbour to neighbour is quicker than trying all. */
    private static final int FEW_VERTICES = 32;

    /** Planes whose normals have a cosine below this meet at under 0.01 radians, where rounding moves their edge far. */
    private static final double KNIFE_EDGE = -0.99995;

    /** A vertex within this share of the size of its face's plane lies in it, but for rounding. */
    private static final double IN_PLANE = 0x1p-44;

    /** The x, y and z of each vertex. */
    public final double[] vertices;

    private final Facets facets;
    private final @Nullable Polytope hull;
    private final boolean flat;
    private final boolean byPlanes;

    private PolytopeCore(Facets facets, @Nullable Polytope hull, boolean flat, Vec3 center) {
        super(
                center,
                IntStream.range(0, facets.vertices().length / 3)
                        .mapToDouble(vertex -> facets.vertex(vertex).distance(center))
                        .max()
                        .orElseThrow());
        this.facets = facets;
        this.hull = hull;
        this.flat = flat;
        vertices = facets.vertices();
        byPlanes = !flat && planesAreTrue();
    }

    private static PolytopeCore of(Facets facets, @Nullable Polytope hull, boolean flat) {
        int count = facets.vertices().length / 3;
        Vec3 sum = Vec3.ZERO;
        for (int vertex = 1; vertex < count; vertex++) {
            sum = sum.add(facets.vertex(vertex).sub(facets.vertex(0)));
        }
        return new PolytopeCore(facets, hull, flat, facets.vertex(0).add(sum.scale(1.0 / count)));
    }

    public static PolytopeCore hull(Polytope hull) {
        return of(Facets.of(hull), hull, false);
    }

    /** Face 0 is the front, and face 1 the back. */
    public static PolytopeCore triangle(double[] corners) {
        return of(Facets.of(corners, 3, new int[] {0, 1, 2, 0, 2, 1}, new int[] {0, 1, 1, 2, 2, 0}), null, true);
    }

    /** Its faces are ABC, ABD, ACD and BCD, and its edges AB, AC, AD, BC, BD and CD. */
    public static PolytopeCore tetrahedron(double[] corners, double signedVolume) {
        int[] faces = signedVolume > 0
                ? new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}
                : new int[] {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2};
        return of(
                Facets.of(corners, 3, faces, new int[] {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3}), null, signedVolume == 0);
    }

    @Override
    public Facets facets() {
        return facets;
    }

    /** The hull that this was made from, with the neighbours of each vertex; a triangle or a tetrahedron has none. */
    public @Nullable Polytope hull() {
        return hull;
    }

    @Override
    protected boolean hasVolume() {
        return !flat;
    }

    private boolean planesAreTrue() {
        int[] edges = facets.edges();
        double slack = IN_PLANE * (reach + center.length());
        for (int at = 0; at < edges.length; at += 4) {
            if (facets.normal(edges[at + 2]).dot(facets.normal(edges[at + 3])) < KNIFE_EDGE) {
                return false;
            }
            for (int pair = 0; pair < 4; pair++) {
                int face = edges[at + 2 + pair / 2];
                if (Math.abs(facets.normal(face).dot(facets.vertex(edges[at + pair % 2]))
                                - facets.planes()[4 * face + 3])
                        > slack) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        double[] v = vertices;
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        // A walk can stall where rounding hides the slope, as among nearly coplanar vertices: those hulls try all.
        boolean walks = hull != null && byPlanes && v.length > 3 * FEW_VERTICES;
        for (int x = 0, step = walks ? v.length / (3 * 16) * 3 : 3; x < v.length; x += step) {
            double along = v[x] * dx + v[x + 1] * dy + v[x + 2] * dz;
            if (along > most) {
                most = along;
                best = x / 3;
            }
        }
        best = walks && hull != null ? climb(hull, best, most, dx, dy, dz) : best;
        Triples.copy(v, 3 * best, into, at);
        return best;
    }

    private int climb(Polytope hull, int start, double height, double dx, double dy, double dz) {
        double[] v = vertices;
        int best = start;
        double most = height;
        for (int from = -1; from != best; ) {
            from = best;
            for (int at = hull.neighbourStarts[from]; at < hull.neighbourStarts[from + 1]; at++) {
                int x = 3 * hull.neighbours[at];
                double along = v[x] * dx + v[x + 1] * dy + v[x + 2] * dz;
                if (along > most) {
                    most = along;
                    best = x / 3;
                }
            }
        }
        return best;
    }

    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        super.supportFace(dx, dy, dz, patch);
        if (patch.nx == 0 && patch.ny == 0 && patch.nz == 0) {
            // No face has an area.
            int vertex = support(dx, dy, dz, patch.points, 0);
            patch.start(Features.vertex(vertex), dx, dy, dz);
            patch.add(vertices[3 * vertex], vertices[3 * vertex + 1], vertices[3 * vertex + 2], vertex);
        }
    }

    @Override
    public boolean contains(Probe p) {
        return byPlanes ? PlaneQueries.height(facets, PlaneQueries.highestFace(facets, p), p) <= 0 : super.contains(p);
    }

    @Override
    public double project(Probe probe) {
        return byPlanes ? PlaneQueries.project(facets, probe) : TriangleQueries.project(facets, flat, probe);
    }

    @Override
    public double enter(Probe probe, double sign, double radius) {
        if (radius > 0) {
            return super.enter(probe, sign, radius);
        }
        return byPlanes ? PlaneQueries.enter(facets, probe, sign) : TriangleQueries.enter(facets, probe, sign);
    }

    @Override
    public double innerRadius() {
        Probe probe = new Probe();
        probe.setOrigin(center.x(), center.y(), center.z());
        return Math.max(0, -project(probe));
    }

    @Override
    public double angularThickness() {
        return IntStream.range(0, facets.edgeCount())
                .mapToDouble(facets::bend)
                .filter(bend -> bend > 0)
                .reduce(Math.PI / 2, Math::min);
    }
}
