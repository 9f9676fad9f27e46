package dev.estoc.shape.convex;

import dev.estoc.hull.Hull3;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spheres and circles: where a line enters them, and points spread over them. */
public final class Rounds {
    private Rounds() {}

    /**
     * Returns the t at which a line enters a sphere about the origin, or infinity, and sets the probe's normal. With the
     * parts along an axis taken out of both vectors, it does the same for an endless cylinder, and gives minus infinity for
     * a line that stays inside. The form is that of Haines and others, "Precision Improvements for Ray/Sphere
     * Intersection", 2019.
     */
    public static double enter(
            double x, double y, double z, double dx, double dy, double dz, double radius, Probe probe) {
        double speed = dx * dx + dy * dy + dz * dz;
        double outside = x * x + y * y + z * z - radius * radius;
        if (speed < 1e-100) {
            return outside <= 0 ? Double.NEGATIVE_INFINITY : Core.MISS;
        }
        double middle = -(x * dx + y * dy + z * dz) / speed;
        double midX = Math.fma(middle, dx, x);
        double midY = Math.fma(middle, dy, y);
        double midZ = Math.fma(middle, dz, z);
        double room = radius * radius - (midX * midX + midY * midY + midZ * midZ);
        if (room < 0 && outside > 0) {
            return Core.MISS;
        }
        double half = Math.sqrt(Math.max(room, 0) / speed);
        probe.setNormal((midX - half * dx) / radius, (midY - half * dy) / radius, (midZ - half * dz) / radius);
        // Near the surface, the quotient has the sign of `outside`, which the difference might not.
        return middle > 0 && middle < 2 * half ? outside / (speed * (middle + half)) : middle - half;
    }

    /** The point of the unit circle in the XZ plane after some of its pieces. Quarter turns are exact. */
    static Vec3 onCircle(int piece, int pieces) {
        int quarters = 4 * piece / pieces;
        double angle = Math.PI / 2 * (4 * piece - quarters * pieces) / pieces;
        Vec3 point = new Vec3(StrictMath.cos(angle), 0, StrictMath.sin(angle));
        for (int quarter = 0; quarter < quarters; quarter++) {
            point = new Vec3(0 - point.z(), 0, point.x());
        }
        return point;
    }

    /** Unit vectors on rings about the Y axis, with the poles and the equator among them. */
    static List<Vec3> onSphere(int pieces) {
        double[] xyz =
                lathe(capsuleProfile(0, 1, pieces), pieces, point -> point).vertices();
        return IntStream.range(0, xyz.length / 3)
                .mapToObj(vertex -> Triples.get(xyz, 3 * vertex))
                .toList();
    }

    /** Adds an arc that starts along one unit vector and turns toward another, at right angles to it. */
    static void arc(Vec3 center, double radius, Vec3 from, Vec3 toward, double angle, int subdivisions, Lines lines) {
        int pieces = (int) Math.ceil(angle / (2 * Math.PI) * subdivisions - 1e-9);
        lines.addPath(radius > 0 ? pieces : 0, piece -> {
            double turned = angle * piece / pieces;
            Vec3 out = from.scale(StrictMath.cos(turned)).add(toward.scale(StrictMath.sin(turned)));
            return center.add(out.scale(radius));
        });
    }

    /** Adds a circle in the plane of two unit vectors at right angles. */
    static void circle(Vec3 center, double radius, Vec3 u, Vec3 v, int pieces, Lines lines) {
        lines.addPath(pieces, piece -> {
            Vec3 point = onCircle(piece, pieces).scale(radius);
            return center.add(u.scale(point.x())).add(v.scale(point.z()));
        });
    }

    /** A unit vector at right angles to the given one, which may be zero. */
    static Vec3 across(Vec3 direction) {
        Vec3 size = direction.abs();
        Vec3 found = direction.cross(
                size.z() <= Math.min(size.x(), size.y()) ? Vec3.Z : size.y() <= size.x() ? Vec3.Y : Vec3.X);
        return found.length() == 0 ? Vec3.X : found.normalize().add(Vec3.ZERO);
    }

    /** A quarter of the unit circle in the XY plane, from the x axis to the y axis. */
    static List<Vec3> quadrant(int subdivisions) {
        int pieces = Math.ceilDiv(subdivisions, 4);
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(piece -> onCircle(piece, 4 * pieces))
                .map(point -> new Vec3(point.x(), point.z(), 0))
                .toList();
    }

    /** The profile of a capsule along Y, from the bottom up, with x as the distance from the axis. */
    static List<Vec3> capsuleProfile(double halfHeight, double radius, int subdivisions) {
        List<Vec3> top = quadrant(subdivisions).stream()
                .map(out -> out.scale(radius).add(Vec3.Y.scale(halfHeight)))
                .toList();
        Stream<Vec3> bottom = top.reversed().stream().map(point -> new Vec3(point.x(), 0 - point.y(), 0));
        return Stream.concat(bottom, top.stream()).distinct().toList();
    }

    /** The closed surface of a profile turned about Y, and then placed. An end that is off the axis gets a flat cap. */
    static MeshArrays lathe(List<Vec3> profile, int pieces, UnaryOperator<Vec3> place) {
        List<Vec3> circle = IntStream.range(0, pieces)
                .mapToObj(piece -> onCircle(piece, pieces))
                .toList();
        DoubleStream.Builder vertices = DoubleStream.builder();
        IntStream.Builder faces = IntStream.builder();
        int start = 0;
        for (int ring = 0, last = 0, lastCount = 0; ring < profile.size(); ring++) {
            Vec3 corner = profile.get(ring);
            int count = corner.x() == 0 ? 1 : pieces;
            for (int piece = 0; piece < count; piece++) {
                Vec3 point = place.apply(circle.get(piece).scale(corner.x()).add(Vec3.Y.scale(corner.y())));
                vertices.add(point.x()).add(point.y()).add(point.z());
            }
            for (int piece = 0; piece < pieces; piece++) {
                int next = (piece + 1) % pieces;
                if (lastCount > 1) {
                    faces.add(last + piece).add(start + piece % count).add(last + next);
                }
                if (ring > 0 && count > 1) {
                    faces.add(last + next % lastCount).add(start + piece).add(start + next);
                }
                if (count > 1 && piece > 0 && next > 0 && (ring == 0 || ring == profile.size() - 1)) {
                    faces.add(start).add(start + (ring == 0 ? piece : next)).add(start + (ring == 0 ? next : piece));
                }
            }
            last = start;
            lastCount = count;
            start += count;
        }
        return new MeshArrays(vertices.build().toArray(), faces.build().toArray());
    }

    /** The closed hull of points on a surface. */
    public static MeshArrays hull(List<Vec3> points) {
        double[] xyz = new double[3 * points.size()];
        for (int point = 0; point < points.size(); point++) {
            Triples.set(xyz, 3 * point, points.get(point));
        }
        Hull3 hull = Hull3.of(xyz);
        return new MeshArrays(hull.vertices, hull.triangles);
    }
}
