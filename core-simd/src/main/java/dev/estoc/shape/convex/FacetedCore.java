package dev.estoc.shape.convex;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Moments;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A core with flat faces, and what follows from those alone. */
public abstract class FacetedCore extends Core {
    protected FacetedCore(Vec3 center, double reach) {
        super(center, reach);
    }

    public abstract Facets facets();

    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        facets().copyFace(facets().faceToward(dx, dy, dz), patch);
    }

    /** Rounding makes the edges and corners curved. */
    @Override
    public Optional<Vec3> featureNormal(Feature feature, double radius) {
        return facets().featureNormal(feature).filter(_ -> radius == 0 || feature.kind() == Feature.Kind.FACE);
    }

    @Override
    public MassProperties massProperties(double radius) {
        Facets facets = facets();
        boolean collapsed = IntStream.range(0, facets.faceCount())
                .anyMatch(face -> facets.normal(face).length() == 0);
        if (radius > 0 && collapsed) {
            return Moments.ofMesh(surface(radius, Rounding.FINE), center).toMass(center);
        }
        Moments inside = hasVolume()
                ? Moments.ofMesh(new MeshArrays(facets.vertices(), facets.triangles()), center)
                : Moments.ZERO;
        return (radius == 0 ? inside : inside.add(Rounding.around(facets, center, radius))).toMass(center);
    }

    protected boolean hasVolume() {
        return true;
    }

    @Override
    public MeshArrays surface(double radius, int subdivisions) {
        Facets facets = facets();
        if (radius == 0) {
            boolean triangle = facets.faceCount() == 2 && facets.vertices().length == 9;
            return new MeshArrays(facets.vertices(), triangle ? new int[] {0, 1, 2} : facets.triangles());
        }
        Lines seams = new Lines();
        outline(radius, subdivisions, seams);
        double[] onSeams = seams.vertices();
        List<Vec3> points = new ArrayList<>();
        for (int at = 0; at < onSeams.length; at += 3) {
            points.add(Triples.get(onSeams, at));
        }
        Convex rounded = new Convex(this, radius);
        Rounds.onSphere(subdivisions).forEach(out -> points.add(rounded.support(out)));
        return Rounds.hull(Rounding.thinned(points, radius));
    }

    @Override
    public void outline(double radius, int subdivisions, Lines lines) {
        Facets facets = facets();
        int[] edges = facets.edges();
        for (int edge = 0; edge < facets.edgeCount(); edge++) {
            Vec3 from = facets.vertex(edges[4 * edge]);
            Vec3 to = facets.vertex(edges[4 * edge + 1]);
            Vec3 first = facets.normal(edges[4 * edge + 2]);
            Vec3 second = facets.normal(edges[4 * edge + 3]);
            for (Vec3 normal : List.of(first, second)) {
                if (radius == 0 || normal.length() > 0) {
                    lines.add(from.add(normal.scale(radius)), to.add(normal.scale(radius)));
                }
            }
            if (first.length() > 0 && second.length() > 0) {
                Rounds.arc(from, radius, first, facets.outward(edge), facets.bend(edge), subdivisions, lines);
                Rounds.arc(to, radius, first, facets.outward(edge), facets.bend(edge), subdivisions, lines);
            }
        }
    }
}
