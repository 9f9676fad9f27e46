package dev.estoc.planar.shape.geometry;

import dev.estoc.bvh.Frame;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.batch.RayBuffers;
import java.util.Arrays;

/** Carries values between the plane and the plane z = 0 of space, where the batches that all shapes share work. */
public final class Flat {
    private Flat() {}

    public static Vec3 lift(Vec2 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }

    /** Makes x, y pairs x, y, 0 triples. */
    public static double[] lift(double[] xy) {
        double[] xyz = new double[xy.length / 2 * 3];
        Arrays.setAll(xyz, at -> at % 3 == 2 ? 0 : xy[at - at / 3]);
        return xyz;
    }

    public static Ray lift(Ray2 ray) {
        return new Ray(lift(ray.origin()), lift(ray.direction()));
    }

    public static Aabb lift(Aabb2 box) {
        return box.isEmpty() ? Aabb.EMPTY : new Aabb(lift(box.min()), lift(box.max()));
    }

    public static Pose lift(Pose2 pose) {
        double cos = pose.rotation().cos();
        double sin = pose.rotation().sin();
        // Both are the half angle, before normalising; each cancels where the other does not.
        Quat turn = cos >= 0 ? new Quat(0, 0, sin, 1 + cos) : new Quat(0, 0, 1 - cos, sin);
        return new Pose(lift(pose.position()), turn);
    }

    public static RayBuffers lift(Rays2 rays) {
        return new RayBuffers(rays.origins(), rays.directions(), rays.maxT(), rays.count());
    }

    @SuppressWarnings("ReferenceEquality") // A shortcut for the usual case.
    public static QueryOptions lift(QueryOptions2 options) {
        if (options == QueryOptions2.DEFAULT) {
            return QueryOptions.DEFAULT;
        }
        QueryOptions lifted = QueryOptions.DEFAULT
                .withPose(lift(options.pose()))
                .withThreads(options.threads())
                .withProgress(options.progress());
        return options.solid().map(lifted::withSolid).orElse(lifted);
    }

    public static Vec2 drop(Vec3 vector) {
        return new Vec2(vector.x(), vector.y());
    }

    public static double[] drop(double[] xyz) {
        double[] xy = new double[xyz.length / 3 * 2];
        Arrays.setAll(xy, at -> xyz[at + at / 2]);
        return xy;
    }

    /** Of a pose that turns about z. */
    public static Pose2 drop(Pose pose) {
        Vec3 across = pose.transformVector(Vec3.X);
        return new Pose2(drop(pose.position()), new Rot2(across.x(), across.y()));
    }

    public static RayHit2 drop(RayHit hit) {
        return new RayHit2(
                hit.t(), hit.part(), drop(hit.point()), drop(hit.normal()), hit.feature(), hit.barycentrics());
    }

    public static Projection2 drop(Projection found) {
        return new Projection2(
                found.distance(),
                found.part(),
                drop(found.point()),
                found.feature(),
                found.barycentrics(),
                found.inside());
    }

    /** The point with a number among x, y pairs. */
    public static Vec2 get(double[] xy, int point) {
        return new Vec2(xy[2 * point], xy[2 * point + 1]);
    }

    /** The x and y of each point in turn. */
    public static double[] coordinates(Vec2... points) {
        double[] xy = new double[2 * points.length];
        for (int at = 0; at < xy.length; at++) {
            xy[at] = points[at / 2].get(at % 2);
        }
        return xy;
    }

    /** A copy of x, y pairs, each multiplied by the factors. */
    public static double[] scaled(double[] xy, Vec2 factors) {
        double[] scaled = new double[xy.length];
        for (int at = 0; at < xy.length; at++) {
            scaled[at] = xy[at] * factors.get(at % 2);
        }
        return scaled;
    }

    /** Whether a point can be part of a shape or a query. */
    public static boolean inRange(double x, double y) {
        return Math.abs(x) <= Frame.MAX_COORDINATE && Math.abs(y) <= Frame.MAX_COORDINATE;
    }
}
