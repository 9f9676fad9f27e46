package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Pairs;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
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
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Seeded random walks and jumps, checked at every step by the pair queries. */
class WanderingTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final long SEED = Long.getLong("estoc.seed", 0);
    private static final List<Course.Figure> FIGURES = List.of(Course.Figure.values());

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
            Course course = new Course(Course.Build.SOLIDS, FIGURES.get(round % 4));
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

    @Test
    void neverEntersNorJittersNorSticksAmongCompositesOfThePlane() {
        Dice dice = new Dice(SEED + 2);
        Shape2 voxels = Voxels2.of(Vec2.ZERO, 0.25, new int[] {0, 0, 1, 0, 2, 0, 2, 1, 3, 1});
        Shape2 compound = Compound2.of(List.of(
                new Compound2.Part(new Pose2(Vec2.X, Rot2.fromAngle(0.4)), voxels),
                new Compound2.Part(new Pose2(Vec2.Y, Rot2.fromAngle(1)), new Capsule2(0.5, 0.1))));
        for (int round = 0; round < 4 * TRIES; round++) {
            Course course = new Course(Course.Build.POLYGONS, FIGURES.get(round % 4));
            double[] heights = new double[40];
            Arrays.setAll(heights, _ -> dice.share() * dice.share());
            course.world2.addCollider(ColliderDefinition2.of(HeightField2.of(heights, new Vec2(20, 0.5))));
            for (int side : new int[] {-1, 1}) {
                course.world2.addBody(
                        BodyDefinition2.FIXED.withPosition(new Vec2(-8 * side, 0)), new HalfSpace2(new Vec2(side, 0)));
                for (Shape2 shape : List.of(voxels, compound, new Ball2(0.3))) {
                    Pose2 pose = new Pose2(new Vec2(8 * side * dice.share(), 0), Rot2.fromAngle(dice.between(-1, 1)));
                    course.world2.addBody(BodyDefinition2.FIXED.withPose(pose), shape);
                }
            }
            course.feet = new Vec3(0, 5, 0);
            wander(course, dice);
        }
    }

    @Test
    void liftsAndTurntablesNeverPressItIntoAnythingFixed() {
        Dice dice = new Dice(SEED + 3);
        for (int round = 0; round < 4 * TRIES; round++) {
            Course course = new Course(Course.Build.SOLIDS, FIGURES.get(round % 4));
            World world = course.world;
            Shape room = TriMesh.of(
                    new double[] {-4, 0, -4, 4, 0, -4, 4, 0, 4, -4, 0, 4, 0, 9, 0},
                    new int[] {0, 1, 2, 0, 2, 3, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4});
            course.add(room, Pose.IDENTITY);
            Body table = world.addBody(
                    BodyDefinition.KINEMATIC.withAngularVelocity(new Vec3(0, 1.5, 0)), new Cylinder(0.2, 2));
            table.addCollider(
                    ColliderDefinition.of(new Cuboid(0.6, 1, 0.1)).withLocalPose(new Pose(Vec3.X, Quat.IDENTITY)));
            Body lift =
                    world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(-2, 0, 0)), new Cuboid(1.5, 0.1, 3));
            course.feet = new Vec3(0, 0.2, 1);
            Vec3 velocity = Vec3.ZERO;
            int free = 0;
            for (int step = 0; step < 300; step++) {
                lift.setVelocity(new Vec3(0, 1.5 * Math.sin(step / 30.0), 0));
                velocity = step % 20 == 0 ? dice.vector().scale(3) : velocity;
                course.walk(velocity.x(), velocity.z(), 1);
                assertThat(Pairs.distance(course.figure.shape, course.pose(), room, Pose.IDENTITY))
                        .isPositive();
                assertThat(course.stuck || course.clearance() > 0)
                        .as("clear, or known to be stuck")
                        .isTrue();
                free += course.stuck ? 0 : 1;
            }
            assertThat(free).isGreaterThan(100);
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
