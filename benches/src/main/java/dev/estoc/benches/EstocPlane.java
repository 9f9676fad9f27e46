package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.world.WorldSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A planar scene in one of Estoc's 2D worlds. */
final class EstocPlane implements Simulation {
    private final World2 world;

    EstocPlane(Stage stage, WorldSettings settings) {
        world = new World2(new Vec2(0, -Stage.GRAVITY), settings);
        Map<Shape, Shape2> shapes = new HashMap<>();
        for (Piece piece : stage.pieces()) {
            world.addBody(
                    (piece.fixed() ? BodyDefinition2.FIXED : BodyDefinition2.DYNAMIC).withPose(Flat.drop(piece.pose())),
                    ColliderDefinition2.of(shapes.computeIfAbsent(piece.shape(), EstocPlane::convert))
                            .withDensity(1)
                            .withFriction(Stage.FRICTION));
        }
    }

    @Override
    public void step() {
        world.step(Stage.DT);
    }

    @Override
    public List<Pose> poses() {
        return world.bodies().stream().map(body -> Flat.lift(body.pose())).toList();
    }

    private static Shape2 convert(Shape shape) {
        return switch (shape) {
            case Ball ball -> new Ball2(ball.radius());
            case Cuboid cuboid -> new Cuboid2(Flat.drop(cuboid.halfExtents()));
            default -> throw new IllegalArgumentException("a planar scene has no " + shape);
        };
    }
}
