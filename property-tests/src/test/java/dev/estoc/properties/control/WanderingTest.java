package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Voxels;
import dev.estoc.world.ColliderDefinition;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Seeded random walks and jumps, checked at every step by the pair queries. */
class WanderingTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final long SEED = Long.getLong("estoc.seed", 0);

    @Test
    void neverEntersNorJittersNorSticksOnARandomProfile() {
        Dice dice = new Dice(SEED);
        for (int round = 0; round < TRIES; round++) {
            Course.forEach(course -> {
                double[] line = new double[44];
                line[0] = -5;
                line[1] = 20;
                for (int at = 2; at < line.length; at += 2) {
                    double run = at == 2 || at == 42 || dice.oneIn(4) ? 0 : dice.magnitude(-1.3, 0.3);
                    double rise = dice.pick(List.of(0.0, 0.2, 0.3, run, 1.01 * run, 0.3 * run, 0.6));
                    line[at] = line[at - 2] + run;
                    line[at + 1] = at == 2 ? 0 : at == 42 ? 20 : line[at - 1] + (dice.oneIn(2) ? rise : -rise);
                }
                course.ground(line);
                course.block(-9, -20, -5, -20, -5, 30, -9, 30);
                course.block(line[42], -20, 50, -20, 50, 30, line[42], 30);
                course.feet = new Vec3((line[42] - 5) / 2, 10, 0);
                wander(course, dice);
            });
        }
    }

    @Test
    void neverEntersNorJittersNorSticksAmongRandomSolidsOnRoughGround() {
        Dice dice = new Dice(SEED + 1);
        List<Shape> shapes = List.of(
                new Cuboid(1, 0.2, 1.5),
                new Cuboid(0.6, 0.6, 0.6),
                new Ball(0.7),
                new Capsule(1, 0.15),
                new Cylinder(0.5, 0.8),
                new Cone(0.8, 0.8),
                Voxels.of(Vec3.ZERO, 0.25, new int[] {0, 0, 0, 1, 0, 0, 2, 0, 0, 2, 1, 0, 2, 1, 1, 0, 0, 1}),
                Compound.of(List.of(
                        new Compound.Part(Pose.IDENTITY, new Cuboid(1, 0.1, 0.4)),
                        new Compound.Part(new Pose(Vec3.X, dice.rotation()), new Cuboid(0.1, 1, 0.4)))));
        for (int round = 0; round < 4 * TRIES; round++) {
            Course course = new Course(Course.Build.SOLIDS, Course.Figure.values()[round % 4]);
            double[] heights = new double[13 * 13];
            Arrays.setAll(heights, _ -> dice.share() * dice.share());
            course.world.addCollider(ColliderDefinition.of(HeightField.of(13, 13, heights, new Vec3(10, 1, 10))));
            for (Vec3 inward : List.of(Vec3.X, Vec3.Z, Vec3.X.negate(), Vec3.Z.negate())) {
                course.add(new HalfSpace(inward), new Pose(inward.scale(-4), Quat.IDENTITY));
            }
            for (int solid = 0; solid < 16; solid++) {
                Vec3 at = new Vec3(8 * dice.share() - 4, 2.5 * dice.share() * dice.share(), 8 * dice.share() - 4);
                course.add(dice.pick(shapes), new Pose(at, dice.oneIn(2) ? Quat.IDENTITY : dice.rotation()));
            }
            course.feet = new Vec3(0, 5, 0);
            wander(course, dice);
        }
    }

    private static void wander(Course course, Dice dice) {
        for (int leg = 0; leg < 12; leg++) {
            double heading = 2 * Math.PI * dice.share();
            double speed = dice.magnitude(-0.5, 1.1);
            Vec3 velocity = new Vec3(speed * Math.cos(heading), 0, course.flat ? 0 : speed * Math.sin(heading));
            course.rising = course.grounded && dice.oneIn(4) ? 5 : course.rising;
            Vec3 last = Vec3.ZERO;
            int reversals = 0;
            for (int step = 0; step < 25; step++) {
                Vec3 before = course.feet;
                course.walk(velocity.x(), velocity.z(), 1);
                Vec3 moved = course.feet.sub(before);
                assertThat(course.clearance())
                        .as("%s from %s", course.figure, before)
                        .isGreaterThan(0.99 * Course.SKIN);
                reversals =
                        moved.length() > 1e-4 && moved.add(last).length() < 0.1 * moved.length() ? reversals + 1 : 0;
                assertThat(reversals)
                        .as("%s to and fro by %s", course.figure, moved)
                        .isLessThan(4);
                last = moved;
            }
            for (int step = 0; step < 300 && !course.grounded; step++) {
                course.walk(0, 0, 1);
            }
            assertThat(course.grounded)
                    .as("%s comes to the ground at %s", course.figure, course.feet)
                    .isTrue();
            course.walk(0, 0, 2);
            course.assertStill(0, 0);
        }
    }
}
