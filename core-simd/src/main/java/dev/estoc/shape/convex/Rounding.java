package dev.estoc.shape.convex;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Moments;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The layer that a radius adds round a core. By Steiner's decomposition it is a slab on each face, a wedge on each edge and
 * a piece of a ball on each vertex: in each, the points p + s n, for p in a feature and n among its normals.
 */
final class Rounding {
    /** The subdivisions of a mesh that stands in for a shape whose mass has no closed form. */
    static final int FINE = 256;

    private Rounding() {}

    static Moments around(Facets facets, Vec3 from, double radius) {
        Moments total = Moments.ZERO;
        int[] loops = facets.faceVertices();
        double[] angles = new double[facets.vertices().length / 3];
        for (int face = 0; face < facets.faceCount(); face++) {
            int start = facets.faceStarts()[face];
            int count = facets.faceStarts()[face + 1] - start;
            Vec3 first = facets.vertex(loops[start]).sub(from);
            Moments area = Moments.ZERO;
            for (int corner = 0; corner < count; corner++) {
                Vec3 here = facets.vertex(loops[start + corner]).sub(from);
                Vec3 next = facets.vertex(loops[start + (corner + 1) % count]).sub(from);
                Vec3 ahead = next.sub(here).normalize();
                Vec3 back = facets.vertex(loops[start + (corner + count - 1) % count])
                        .sub(from)
                        .sub(here)
                        .normalize();
                angles[loops[start + corner]] +=
                        StrictMath.atan2(ahead.cross(back).length(), ahead.dot(back));
                area = area.add(
                        Moments.ofSimplex(here.sub(first).cross(next.sub(first)).length() / 2, first, here, next));
            }
            total = total.add(sweep(area, Moments.ofSimplex(1, facets.normal(face)), 0, radius));
        }
        Vec3[] pulls = new Vec3[angles.length];
        Arrays.fill(pulls, Vec3.ZERO);
        for (int edge = 0; edge < facets.edgeCount(); edge++) {
            int tail = facets.edges()[4 * edge];
            int head = facets.edges()[4 * edge + 1];
            Vec3 a = facets.vertex(tail).sub(from);
            Vec3 b = facets.vertex(head).sub(from);
            Vec3 middle = facets.edgeNormal(edge);
            Moments normals = arc(middle, middle.cross(b.sub(a).normalize()), facets.bend(edge));
            total = total.add(sweep(Moments.ofSimplex(a.distance(b), a, b), normals, 1, radius));
            pulls[tail] = pulls[tail].sub(facets.pull(edge));
            pulls[head] = pulls[head].add(facets.pull(edge));
        }
        for (int vertex = 0; vertex < angles.length; vertex++) {
            if (angles[vertex] > 0) {
                // The vertices' normals tile the sphere, so only the sum of their second moments need be right.
                double solid = 2 * Math.PI - angles[vertex];
                Moments normals = new Moments(solid, pulls[vertex], Mat3.IDENTITY.scale(solid / 3));
                total = total.add(
                        sweep(Moments.ofSimplex(1, facets.vertex(vertex).sub(from)), normals, 2, radius));
            }
        }
        return total;
    }

    /** Drops the points that repeat an earlier one but for rounding, which would give a mesh needle faces. */
    static List<Vec3> thinned(List<Vec3> points, double radius) {
        Set<Vec3> cells = new HashSet<>();
        double grain = radius * 1e-7;
        return points.stream()
                .filter(point -> cells.add(new Vec3(
                                Math.rint(point.x() / grain),
                                Math.rint(point.y() / grain),
                                Math.rint(point.z() / grain))
                        .add(Vec3.ZERO)))
                .toList();
    }

    /** Of the unit vectors within half an angle of one, in its plane with another at right angles. */
    private static Moments arc(Vec3 middle, Vec3 side, double angle) {
        double sine = StrictMath.sin(angle);
        Mat3 second = Moments.outer(middle, middle)
                .scale((angle + sine) / 2)
                .add(Moments.outer(side, side).scale((angle - sine) / 2));
        return new Moments(angle, middle.scale(2 * StrictMath.sin(angle / 2)), second);
    }

    /** Of the points p + s n for s up to the radius, where the normals n spread in so many dimensions. */
    private static Moments sweep(Moments places, Moments normals, int dimensions, double radius) {
        double[] weights = new double[3];
        Arrays.setAll(weights, power -> StrictMath.pow(radius, dimensions + power + 1) / (dimensions + power + 1));
        Mat3 mixed = Moments.outer(places.first(), normals.first());
        return new Moments(
                places.size() * normals.size() * weights[0],
                places.first()
                        .scale(normals.size() * weights[0])
                        .add(normals.first().scale(places.size() * weights[1])),
                places.second()
                        .scale(normals.size() * weights[0])
                        .add(mixed.add(mixed.transpose()).scale(weights[1]))
                        .add(normals.second().scale(places.size() * weights[2])));
    }
}
