package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.ContinuousDetectionMode;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Transform;
import org.dyn4j.world.World;

/** A planar scene in dyn4j. It has no substeps, and takes its default iterations; it is spared continuous collision. */
final class Dyn4j implements Simulation {
    private final World<Body> world = new World<>();

    Dyn4j(Stage stage) {
        if (!stage.planar()) {
            throw new IllegalArgumentException("dyn4j takes only scenes in the plane");
        }
        world.setGravity(0, -Stage.GRAVITY);
        world.getSettings().setStepFrequency(Stage.DT);
        world.getSettings().setAtRestDetectionEnabled(false);
        world.getSettings().setContinuousDetectionMode(ContinuousDetectionMode.NONE);
        for (Piece piece : stage.pieces()) {
            var body = new Body();
            body.addFixture(convert(piece.shape()), 1, Stage.FRICTION, 0);
            body.setMass(piece.fixed() ? MassType.INFINITE : MassType.NORMAL);
            body.setAngularDamping(0);
            body.rotate(2
                    * Math.atan2(
                            piece.pose().rotation().z(), piece.pose().rotation().w()));
            body.translate(piece.pose().position().x(), piece.pose().position().y());
            world.addBody(body);
        }
    }

    @Override
    public void step() {
        world.step(1);
    }

    @Override
    public List<Pose> poses() {
        return world.getBodies().stream()
                .map(body -> {
                    Transform pose = body.getTransform();
                    return new Pose(
                            new Vec3(pose.getTranslationX(), pose.getTranslationY(), 0),
                            Quat.fromAxisAngle(Vec3.Z, pose.getRotationAngle()));
                })
                .toList();
    }

    private static Convex convert(Shape shape) {
        return switch (shape) {
            case Ball ball -> Geometry.createCircle(ball.radius());
            case Cuboid cuboid ->
                Geometry.createRectangle(
                        2 * cuboid.halfExtents().x(), 2 * cuboid.halfExtents().y());
            default -> throw new IllegalArgumentException("dyn4j's driver has no " + shape);
        };
    }
}
