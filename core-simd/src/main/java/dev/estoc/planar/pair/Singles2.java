package dev.estoc.planar.pair;

import dev.estoc.bvh.Frame;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.engine.Mover;
import dev.estoc.planar.pair.engine.PairEngine2;
import dev.estoc.planar.pair.engine.Patch2;
import dev.estoc.planar.pair.engine.Witness;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the arguments of single queries into the engine's, and its results into values. */
final class Singles2 {
    private Singles2() {}

    /** This thread's engine, with the shapes placed, to be closed. */
    static PairEngine2 place(Shape2 a, Pose2 poseA, Shape2 b, Pose2 poseB) {
        PairEngine2 engine = PairEngine2.local();
        place(engine.first, a, Sizes2.point("the position of poseA", poseA.position()), poseA.rotation());
        place(engine.second, b, Sizes2.point("the position of poseB", poseB.position()), poseB.rotation());
        return engine;
    }

    private static void place(Mover mover, Shape2 shape, Vec2 position, Rot2 rotation) {
        mover.place(Geometry2.of(shape), position.x(), position.y(), rotation.cos(), rotation.sin());
    }

    static void move(Mover mover, Motion2 motion, double maxT) {
        if (motion.angularVelocity() != 0 && maxT > Frame.MAX_COORDINATE) {
            throw new IllegalArgumentException(
                    "maxT is " + maxT + ", but a shape that turns needs a time limit: set one with withMaxT");
        }
        Vec2 center = motion.localCenter();
        mover.move(motion.velocity().x(), motion.velocity().y(), motion.angularVelocity(), center.x(), center.y());
    }

    static double limit(String name, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(name + " must be zero or more, but is " + value);
        }
        return value;
    }

    static ClosestPoints2 closestPoints(Witness at) {
        return new ClosestPoints2(at.value, new Vec2(at.x1, at.y1), new Vec2(at.x2, at.y2), at.part1, at.part2);
    }

    static Contact2 contact(Witness at) {
        return new Contact2(
                at.value, new Vec2(at.x1, at.y1), new Vec2(at.x2, at.y2), new Vec2(at.nx, at.ny), at.part1, at.part2);
    }

    static ShapeHit2 hit(Witness at) {
        Contact2 place = contact(at);
        return new ShapeHit2(at.value, place.point1(), place.point2(), place.normal(), at.part1, at.part2, at.status);
    }

    static Manifold2 manifold(Patch2 patch) {
        List<ManifoldPoint2> points = IntStream.range(0, patch.count)
                .mapToObj(at -> new ManifoldPoint2(
                        patch.distances[at] + 0.0,
                        Flat.get(patch.points, 2 * at),
                        Flat.get(patch.points, 2 * at + 1),
                        patch.ids[at]))
                .toList();
        return new Manifold2(new Vec2(patch.nx, patch.ny), points, patch.part1, patch.part2);
    }
}
