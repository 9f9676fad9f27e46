package dev.estoc.properties.oracle;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A convex piece of the plane for brute force: all within a radius of the hull of some points, in any order; or with a
 * normal, the half-plane behind the first point.
 */
public record Blob(int part, List<Vec2> points, double radius, Optional<Vec2> normal) {
    public static Blob of(int part, double radius, Vec2... points) {
        return new Blob(part, List.of(points), radius, Optional.empty());
    }

    public Blob moved(Pose2 pose, int newPart) {
        return new Blob(
                newPart, points.stream().map(pose::transformPoint).toList(), radius, normal.map(pose::transformVector));
    }

    public Blob grown(double more) {
        return new Blob(part, points, radius + more, normal);
    }

    /** All that it covers while it moves by a step. */
    public Blob swept(Vec2 step) {
        if (normal.isPresent()) {
            return normal.get().dot(step) > 0 ? moved(new Pose2(step, Rot2.IDENTITY), part) : this;
        }
        return new Blob(
                part,
                Stream.concat(points.stream(), points.stream().map(step::add)).toList(),
                radius,
                normal);
    }

    /** How far it reaches along a unit direction. */
    public double height(Vec2 along) {
        if (normal.isPresent() && normal.get().distance(along) > 1e-13) {
            return Double.POSITIVE_INFINITY;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (Vec2 point : points) {
            most = Math.max(most, point.dot(along));
        }
        return most + radius;
    }

    /** The gap to another along a unit normal. */
    public double gap(Blob other, Vec2 along) {
        return -other.height(along.negate()) - height(along);
    }

    /** The signed distance: the largest gap, which is across two points of one piece, or between a point of each. */
    public double distance(Blob other) {
        if (normal.isPresent() || other.normal.isPresent()) {
            return gap(other, normal.orElseGet(() -> other.normal.get().negate()));
        }
        double most = gap(other, Vec2.X);
        for (Vec2 from : points) {
            for (Vec2 to : other.points) {
                most = from.distance(to) == 0
                        ? most
                        : Math.max(most, gap(other, to.sub(from).normalize()));
            }
        }
        for (List<Vec2> own : List.of(points, other.points)) {
            for (Vec2 from : own) {
                for (Vec2 to : own) {
                    Vec2 across = to.sub(from).perpendicular().normalize();
                    most = across.length() == 0 ? most : Math.max(most, gap(other, across));
                }
            }
        }
        return most;
    }

    public double distance(Vec2 point) {
        return distance(of(0, 0, point));
    }
}
