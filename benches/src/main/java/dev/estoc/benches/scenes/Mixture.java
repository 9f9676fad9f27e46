package dev.estoc.benches.scenes;

import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Five kinds of convex shape, each about 1 across. */
public final class Mixture {
    private static final long SEED = 2;
    private static final int HULL_POINTS = 16;

    private final SplittableRandom random = new SplittableRandom(SEED);
    private final ConvexHull hull = ConvexHull.of(
            Stream.generate(() -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                    .limit(HULL_POINTS)
                    .map(point -> point.normalize().scale(0.5))
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                    .toArray());
    private final List<Shape> shapes =
            List.of(new Cuboid(0.4, 0.4, 0.4), new Ball(0.5), new Capsule(0.3, 0.3), new Cylinder(0.4, 0.4), hull);

    /** The last of the five. */
    public ConvexHull hull() {
        return hull;
    }

    /** The shapes in turn, fixed at uniform poses in a cube about the origin. */
    public List<Piece> scatter(int count, double side) {
        List<Piece> pieces = new ArrayList<>();
        double half = side / 2;
        for (int index = 0; index < count; index++) {
            Vec3 position = new Vec3(
                    random.nextDouble(-half, half), random.nextDouble(-half, half), random.nextDouble(-half, half));
            Quat rotation = new Quat(
                    random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            pieces.add(new Piece(shape(index), new Pose(position, rotation), true));
        }
        return pieces;
    }

    Shape shape(int turn) {
        return shapes.get(turn % shapes.size());
    }
}
