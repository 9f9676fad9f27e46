package dev.estoc.mesh.decompose;

import dev.estoc.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Estimates the volume of the hulls' union that is outside a solid, from evenly spread points in each hull. A point
 * counts for the first hull that holds it. There are no random numbers, so the estimate is always the same.
 */
final class Excess {
    /** The points in all hulls together. The error is then about a thousandth of their volume. */
    private static final int SAMPLES = 1 << 17;

    /** A triangle with a smaller angle, as cuts leave along an edge, has a normal of rounding errors, and is left out. */
    private static final double SLIVER = 1e-6;

    /** The bases of the Halton sequence. */
    private static final int[] BASES = {2, 3, 5};

    /** A hull as cones from its first vertex, over facets whose normals are as long as the facets are large. */
    private static final class Fan {
        final int dimension;
        final Vec3[] corners;
        final Vec3[] normals;
        final Vec3 apex;
        final Vec3 low;
        final Vec3 high;

        Fan(Convex hull) {
            dimension = hull.dimension;
            double[] p = hull.vertices;
            corners = Arrays.stream(hull.facets())
                    .mapToObj(v -> new Vec3(p[dimension * v], p[dimension * v + 1], dimension == 2 ? 0 : p[3 * v + 2]))
                    .toArray(Vec3[]::new);
            apex = corners[0];
            low = Arrays.stream(corners).reduce(apex, Vec3::min);
            high = Arrays.stream(corners).reduce(apex, Vec3::max);
            normals = new Vec3[corners.length / dimension];
            Arrays.setAll(normals, facet -> {
                Vec3 first = corners[dimension * facet];
                Vec3 side = corners[dimension * facet + 1].sub(first);
                Vec3 other = dimension == 2 ? Vec3.Z : corners[3 * facet + 2].sub(first);
                Vec3 normal = side.cross(other);
                return normal.length() > SLIVER * side.length() * other.length() ? normal : Vec3.ZERO;
            });
        }

        double depth(int facet, Vec3 point) {
            return normals[facet].dot(corners[dimension * facet].sub(point));
        }

        boolean contains(Vec3 point) {
            for (int axis = 0; axis < dimension; axis++) {
                if (point.get(axis) < low.get(axis) || point.get(axis) > high.get(axis)) {
                    return false;
                }
            }
            for (int facet = 0; facet < normals.length; facet++) {
                if (depth(facet, point) < 0) {
                    return false;
                }
            }
            return true;
        }

        /** Sorted numbers from 0 to 1 cut that range into the barycentric coordinates of an even spread. */
        Vec3 sample(int facet, int index) {
            double[] cuts = new double[dimension];
            Arrays.setAll(cuts, k -> mirrored(index + 1, BASES[k]));
            Arrays.sort(cuts);
            Vec3 step = Vec3.ZERO;
            for (int k = 0; k < dimension; k++) {
                step = step.add(corners[dimension * facet + k].sub(apex).scale(cuts[k] - (k == 0 ? 0 : cuts[k - 1])));
            }
            return apex.add(step);
        }
    }

    private Excess() {}

    /** {@code solid} gives 1 for each of some points that is in the solid. */
    static double of(List<Convex> hulls, Function<double[], byte[]> solid) {
        int dimension = hulls.getFirst().dimension;
        List<Fan> fans = hulls.stream().map(Fan::new).toList();
        double share = hulls.stream().mapToDouble(hull -> hull.volume).sum() / SAMPLES;
        Points points = new Points(dimension);
        double swept = 0;
        for (int hull = 0, index = 0; hull < fans.size(); hull++) {
            Fan fan = fans.get(hull);
            for (int facet = 0; facet < fan.normals.length; facet++) {
                swept += fan.depth(facet, fan.apex) / (dimension == 2 ? 2 : 6);
                for (; index < SAMPLES && (index + 0.5) * share < swept; index++) {
                    Vec3 point = fan.sample(facet, index);
                    if (!anyContains(fans, hull, point)) {
                        points.add(new double[] {point.x(), point.y(), point.z()}, 0);
                    }
                }
            }
        }
        int outside = 0;
        for (byte isSolid : solid.apply(points.toArray())) {
            outside += 1 - isSolid;
        }
        return outside * share;
    }

    /** A number's digits, mirrored about the point. */
    private static double mirrored(int number, int base) {
        return number == 0 ? 0 : (number % base + mirrored(number / base, base)) / base;
    }

    private static boolean anyContains(List<Fan> fans, int count, Vec3 point) {
        for (int i = 0; i < count; i++) {
            if (fans.get(i).contains(point)) {
                return true;
            }
        }
        return false;
    }
}
