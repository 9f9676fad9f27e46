package dev.estoc.pair;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.convex.Drift;
import dev.estoc.pair.convex.Touch;
import dev.estoc.pair.convex.TwoBalls;
import dev.estoc.pair.engine.Lease;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Shape;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.gjk.Rigid;
import java.util.List;
import java.util.Optional;

/** Turns the arguments of single queries into the engine's, and its results into values. */
final class Singles {
    private Singles() {}

    static Geometry geometry(Shape shape) {
        Geometry geometry = Geometry.of(shape);
        if (!(geometry instanceof Convex)) {
            geometry.checkUsable();
        }
        return geometry;
    }

    static double limit(String name, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(name + " must be zero or more, but is " + value);
        }
        return value;
    }

    static void set(Drift drift, String name, Vec3 velocity) {
        Sizes.point(name, velocity);
        drift.setVelocity(velocity.x(), velocity.y(), velocity.z());
    }

    static void set(Drift drift, Motion motion, double maxT) {
        Vec3 spin = motion.angularVelocity();
        Pose start = motion.start();
        Vec3 center = start.transformPoint(motion.localCenter());
        set(drift, "velocity", motion.velocity());
        drift.setSpin(spin.x(), spin.y(), spin.z());
        drift.setCenter(center.x(), center.y(), center.z());
        if (drift.spin > 0 && maxT > 1e100) {
            throw new IllegalArgumentException(
                    "maxT is " + maxT + ", but a shape that turns needs a time limit: set one with withMaxT");
        }
    }

    static double distance(Ball a, Pose poseA, Ball b, Pose poseB) {
        Vec3 apart = apart(poseA, poseB);
        return Math.max(Rigid.length(apart.x(), apart.y(), apart.z()) - (a.radius() + b.radius()), 0);
    }

    static Optional<Contact> contact(Ball a, Pose poseA, Ball b, Pose poseB, double margin) {
        Vec3 apart = apart(poseA, poseB);
        Vec3 center = poseA.position();
        Touch touch = new Touch();
        TwoBalls.measure(apart.x(), apart.y(), apart.z(), a.radius() + b.radius(), touch);
        if (touch.distance > limit("margin", margin)) {
            return Optional.empty();
        }
        TwoBalls.locate(center.x(), center.y(), center.z(), a.radius(), touch);
        return Optional.of(contact(touch));
    }

    static Optional<ShapeHit> cast(
            Ball a, Pose poseA, Vec3 velocityA, Ball b, Pose poseB, Vec3 velocityB, CastOptions cast) {
        Vec3 apart = apart(poseA, poseB);
        Vec3 velocity = Sizes.point("velocityB", velocityB).sub(Sizes.point("velocityA", velocityA));
        Touch touch = new Touch();
        if (!TwoBalls.cast(
                apart.x(),
                apart.y(),
                apart.z(),
                velocity.x(),
                velocity.y(),
                velocity.z(),
                a.radius() + b.radius(),
                cast.targetDistance(),
                cast.maxT(),
                touch)) {
            return Optional.empty();
        }
        Vec3 center = poseA.position().add(velocityA.scale(touch.t));
        TwoBalls.locate(center.x(), center.y(), center.z(), a.radius(), touch);
        return Optional.of(hit(touch));
    }

    private static Vec3 apart(Pose poseA, Pose poseB) {
        Lease.check(poseA, poseB);
        return poseB.position().sub(poseA.position());
    }

    // Adding zero turns -0.0 into 0.0, so that results which are the same are equal.
    private static Vec3 vector(double x, double y, double z) {
        return new Vec3(x + 0.0, y + 0.0, z + 0.0);
    }

    static ClosestPoints closestPoints(Touch t) {
        return new ClosestPoints(t.distance, vector(t.x1, t.y1, t.z1), vector(t.x2, t.y2, t.z2), t.part1, t.part2);
    }

    static Contact contact(Touch t) {
        return new Contact(
                t.distance + 0.0,
                vector(t.x1, t.y1, t.z1),
                vector(t.x2, t.y2, t.z2),
                vector(t.nx, t.ny, t.nz),
                t.part1,
                t.part2);
    }

    static ShapeHit hit(Touch t) {
        return new ShapeHit(
                t.t,
                vector(t.x1, t.y1, t.z1),
                vector(t.x2, t.y2, t.z2),
                vector(t.nx, t.ny, t.nz),
                t.part1,
                t.part2,
                t.status());
    }

    static Manifold manifold(ContactPatch patch) {
        Vec3 normal = vector(patch.nx, patch.ny, patch.nz);
        ManifoldPoint[] points = new ManifoldPoint[patch.count];
        for (int at = 0; at < points.length; at++) {
            Vec3 first = Triples.get(patch.points, 3 * at).add(Vec3.ZERO);
            double distance = patch.distances[at] + 0.0;
            points[at] =
                    new ManifoldPoint(distance, first, first.add(normal.scale(distance)), patch.ids[at] ^ patch.key);
        }
        return new Manifold(normal, List.of(points), patch.part1, patch.part2);
    }
}
