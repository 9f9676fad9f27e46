package dev.estoc.cli.shows;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.handle.Handles;
import java.util.List;

/** A scene of the plane. */
final class Planar {
    private Planar() {}

    /** Shapes pour through a funnel and over pegs, onto a turning paddle. */
    static Show mill() {
        World2 world = new World2();
        world.addBody(BodyDefinition2.FIXED, Polyline2.of(new double[] {-9, 6, -9, 1.5, -5, 0, 5, 0, 9, 1.5, 9, 6}));
        for (int side = -1; side <= 1; side += 2) {
            world.addBody(BodyDefinition2.FIXED, new Capsule2(new Vec2(7 * side, 11), new Vec2(1.8 * side, 8), 0.12));
        }
        for (int peg = -2; peg <= 2; peg++) {
            world.addBody(BodyDefinition2.FIXED.withPosition(new Vec2(2 * peg, 5.8)), new Ball2(0.2));
        }
        world.addBody(
                BodyDefinition2.KINEMATIC.withPosition(new Vec2(0, 2.8)).withAngularVelocity(1.5),
                ColliderDefinition2.of(new Cuboid2(new Vec2(1.8, 0.12))),
                ColliderDefinition2.of(new Cuboid2(new Vec2(0.12, 1.8))));
        List<Shape2> shapes = List.of(
                new Ball2(0.3),
                new Cuboid2(new Vec2(0.26, 0.26)),
                new Capsule2(0.18, 0.18),
                ConvexHull2.of(-0.33, -0.2, 0.33, -0.2, 0, 0.37));
        for (int number = 0; number < 117; number++) {
            int level = number / 13;
            world.addBody(
                    BodyDefinition2.DYNAMIC
                            .withPosition(new Vec2(0.9 * (number % 13 - 6) + 0.1 * (level % 3), 11.5 + 0.9 * level))
                            .withRotation(Rot2.fromAngle(number)),
                    ColliderDefinition2.of(shapes.get(number % shapes.size()))
                            .withFriction(0.2)
                            .withRestitution(0.2));
        }
        return Show.of(Handles.spatial(world)).lasting(7).framing(new Vec3(0, 6, 0), new Vec3(9, 6, 0));
    }
}
