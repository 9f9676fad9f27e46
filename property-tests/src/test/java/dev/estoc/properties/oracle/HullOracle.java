package dev.estoc.properties.oracle;

import dev.estoc.math.Vec3;
import java.util.stream.IntStream;

/** A closed surface of triangles, or in 2D of segments, that is meant to be convex and to face outward. */
public final class HullOracle {
    private final int dimension;
    private final Vec3[] corners;
    private final Vec3[] unitNormals;

    public HullOracle(double[] vertices, int[] facets, int dimension) {
        this.dimension = dimension;
        corners = IntStream.of(facets)
                .mapToObj(v -> point(vertices, v, dimension))
                .toArray(Vec3[]::new);
        unitNormals = new Vec3[corners.length / dimension];
    }

    /** One of some points, with a z of 0 in 2D. */
    public static Vec3 point(double[] points, int index, int dimension) {
        return new Vec3(
                points[dimension * index], points[dimension * index + 1], dimension == 2 ? 0 : points[3 * index + 2]);
    }

    /** Whether a point is on or behind every facet, exactly. */
    public boolean holds(Vec3 point) {
        return IntStream.range(0, corners.length / dimension).allMatch(facet -> side(facet, point) <= 0);
    }

    /** Whether a point is in front of no facet by more than a distance. */
    public boolean nearlyHolds(Vec3 point, double slack) {
        for (int at = 0; at < corners.length; at += dimension) {
            if (unitNormal(at / dimension).dot(point.sub(corners[at])) > slack) {
                return false;
            }
        }
        return true;
    }

    /** Whether a vertex is a true corner: as many planes of facets meet there as there are dimensions. */
    public boolean isCorner(Vec3 vertex) {
        Triple[] normals = IntStream.range(0, corners.length)
                .filter(at -> corners[at].equals(vertex))
                .mapToObj(at -> exactNormal(at - at % dimension))
                .toArray(Triple[]::new);
        for (Triple second : normals) {
            for (Triple third : dimension == 2 ? new Triple[] {Triple.of(Vec3.Z)} : normals) {
                if (normals[0].cross(second).dot(third).sign() != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The volume, or in 2D the area. */
    public double volume() {
        double sum = 0;
        for (int at = 0; at < corners.length; at += dimension) {
            sum += normal(at).dot(corners[at].sub(corners[0]));
        }
        return sum / (dimension == 2 ? 2 : 6);
    }

    private int side(int facet, Vec3 point) {
        int at = dimension * facet;
        Vec3 arm = point.sub(corners[at]);
        double last = dimension == 2 ? 1 : corners[at + 2].distance(corners[at]);
        double height = normal(at).dot(arm);
        if (Math.abs(height) > 1e-12 * arm.length() * corners[at + 1].distance(corners[at]) * last + 1e-290
                && Double.isFinite(height)) {
            return (int) Math.signum(height);
        }
        return exactNormal(at)
                .dot(Triple.of(point).minus(Triple.of(corners[at])))
                .sign();
    }

    /** From the exact normal, since that of a sliver is otherwise all rounding. */
    private Vec3 unitNormal(int facet) {
        if (unitNormals[facet] == null) {
            unitNormals[facet] = exactNormal(dimension * facet).over(Dyadic.ONE).normalize();
        }
        return unitNormals[facet];
    }

    private Vec3 normal(int at) {
        return corners[at + 1].sub(corners[at]).cross(dimension == 2 ? Vec3.Z : corners[at + 2].sub(corners[at]));
    }

    private Triple exactNormal(int at) {
        Triple first = Triple.of(corners[at]);
        Triple last =
                dimension == 2 ? Triple.of(Vec3.Z) : Triple.of(corners[at + 2]).minus(first);
        return Triple.of(corners[at + 1]).minus(first).cross(last);
    }
}
