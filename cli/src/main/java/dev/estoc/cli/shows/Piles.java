package dev.estoc.cli.shows;

import static dev.estoc.cli.shows.Sets.at;
import static dev.estoc.cli.shows.Sets.box;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import java.util.List;

/** Scenes of loose bodies in space. */
final class Piles {
    private Piles() {}

    /** A heavy ball is thrown through a wall of boxes. */
    static Show pyramid() {
        World world = Sets.onFloor();
        stack(world, 9, 0);
        world.addBody(
                at(-3.4, 1.6, 14).withVelocity(new Vec3(3.8, 5.6, -16)),
                ColliderDefinition.of(new Ball(1.5)).withDensity(1.1).withRollingResistance(0.15));
        return Show.of(world)
                .lasting(4.5)
                .framing(new Vec3(0.5, 3.6, -2.2), new Vec3(6, 3.6, 5.5))
                .seenFrom(new Vec3(0.8, 0.5, 1));
    }

    private static void stack(World world, int base, double x) {
        Shape crate = box(0.5, 0.5, 0.5);
        for (int level = 0; level < base; level++) {
            for (int place = 0; place < base - level; place++) {
                world.addBody(at(x + 1.04 * (place - (base - level - 1) / 2.0), level + 0.5, 0), crate);
            }
        }
    }

    /** Seven kinds of shape fall into a wavy bowl of triangles. */
    static Show mixed() {
        World world = new World();
        world.addBody(
                BodyDefinition.FIXED,
                Sets.ground(32, 16, (x, z) -> (x * x + z * z) / 55 + 0.3 * Trig.sin(x) * Trig.cos(z))
                        .toTriMesh());
        List<Shape> shapes = List.of(
                box(0.4, 0.4, 0.4),
                new Ball(0.5),
                new Capsule(0.3, 0.3),
                new Cylinder(0.4, 0.4),
                ConvexHull.of(0.6, 0, 0, -0.6, 0, 0, 0, 0.6, 0, 0, -0.6, 0, 0, 0, 0.6, 0, 0, -0.6),
                new Cone(0.45, 0.45),
                Compound.of(List.of(
                        new Compound.Part(Pose.IDENTITY, box(0.55, 0.15, 0.15)),
                        new Compound.Part(Pose.IDENTITY, box(0.15, 0.55, 0.15)),
                        new Compound.Part(Pose.IDENTITY, box(0.15, 0.15, 0.55)))));
        for (int number = 0; number < 100; number++) {
            int level = number / 25;
            world.addBody(
                    at(1.6 * (number % 5 - 2) + 0.3 * level, 3 + 1.6 * level, 1.6 * (number / 5 % 5 - 2) - 0.2 * level)
                            .withRotation(Quat.fromAxisAngle(new Vec3(1, 2, 3), number)),
                    ColliderDefinition.of(shapes.get(number % shapes.size())).withRollingResistance(0.02));
        }
        return Show.of(world)
                .framing(new Vec3(0, 2.5, 0), new Vec3(7.5, 2, 7.5))
                .seenFrom(new Vec3(0.55, 0.65, 1));
    }

    /** Two worlds lie in one place, each in its colour. A ball rolls through the other world's stack, and fells its own. */
    static Show worlds() {
        World[] worlds = {Sets.onFloor(), Sets.onFloor()};
        for (int number = 0; number < worlds.length; number++) {
            int way = 1 - 2 * number;
            for (int place = 0; place < 4; place++) {
                worlds[number].addBody(at(3.5 * way, place + 0.5, 0), box(0.5, 0.5, 0.5));
            }
            worlds[number].addBody(
                    at(-8 * way, 0.8, 0)
                            .withVelocity(new Vec3(5 * way, 0, 0))
                            .withAngularVelocity(new Vec3(0, 0, -5 * way / 0.8)),
                    ColliderDefinition.of(new Ball(0.8)).withDensity(8).withRollingResistance(0.01));
        }
        return Show.of(worlds)
                .lasting(4)
                .framing(new Vec3(0, 1.5, 0), new Vec3(9, 2, 1))
                .seenFrom(new Vec3(0.2, 0.4, 1));
    }
}
