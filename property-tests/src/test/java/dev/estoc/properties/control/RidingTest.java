package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.control.CharacterController;
import dev.estoc.control.CharacterMove;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import org.junit.jupiter.api.Test;

/** A character among things that move. */
class RidingTest {
    private static final double DT = Course.DT;
    private static final Shape CAPSULE = Course.Figure.CAPSULE.shape;

    private static Body person(World world, double x, double z) {
        return world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(x, 0.91, z)), CAPSULE);
    }

    private static CharacterMove walk(CharacterController controller, Body body, double speed) {
        return controller.move(body, new Vec3(speed * DT, -9.81 * DT * DT, 0), DT);
    }

    @Test
    void ridesALiftThatStartsStopsAndTurnsBack() {
        Course.forEach(course -> {
            int lift = course.box(BodyKind.KINEMATIC, 0, -0.1, 2, 0.1);
            for (double[] velocity : new double[][] {{0, 3}, {0, 0}, {0, -25}, {5, 20}, {-2, -1}}) {
                course.setVelocity(lift, velocity[0], velocity[1]);
                for (int step = 0; step < 15; step++) {
                    course.walk(0, 0, 1);
                    assertThat(course.grounded).isTrue();
                    assertThat(course.feet.distance(course.position(lift).add(new Vec3(0, 0.1, 0))))
                            .isLessThan(1e-5);
                }
            }
        });
    }

    @Test
    void liftPicksItUpFromTheFloorAndLeavesItThere() {
        Course.forEach(course -> {
            course.ground(-9, 0, 9, 0);
            int lift = course.box(BodyKind.KINEMATIC, 0, -0.5, 2, 0.1);
            course.setVelocity(lift, 0, 2);
            course.walk(0, 0, 42);
            assertThat(course.feet.y()).isCloseTo(1, within(1e-4));
            course.setVelocity(lift, 0, -2);
            course.walk(0, 0, 60);
            assertThat(course.feet.y()).isCloseTo(0, within(1e-4));
        });
    }

    @Test
    void movingWallPushesItButNotThroughAFixedOne() {
        Course.forEach(course -> {
            course.ground(-9, 0, 3, 0, 3, 9, 3.01, 9, 3.01, 0, 9, 0);
            int ram = course.box(BodyKind.KINEMATIC, -2, 2, 1, 2);
            course.setVelocity(ram, 3, 0);
            for (int step = 0; step < 60; step++) {
                course.walk(-1, 0, 1);
                assertThat(course.clearance()).isGreaterThan(0.9 * Course.SKIN);
            }
            course.walk(0, 0, 14);
            assertThat(course.stuck).isTrue();
            course.walk(0, 0, 60);
            assertThat(course.feet.x()).isLessThan(2.7);
        });
    }

    @Test
    void turntableCarriesItRoundWithoutDrift() {
        for (boolean byTarget : new boolean[] {false, true}) {
            World world = new World();
            Body table =
                    world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(0, -0.5, 0)), new Cylinder(0.5, 5));
            Body person = person(world, 3, 0);
            table.setAngularVelocity(new Vec3(0, byTarget ? 0 : 2, 0));
            for (int step = 1; step <= 200; step++) {
                if (byTarget) {
                    table.setTarget(new Pose(table.position(), Quat.fromAxisAngle(Vec3.Y, 2 * DT * step)));
                }
                CharacterMove move = walk(CharacterController.DEFAULT, person, 0);
                world.step(DT);
                assertThat(move.groundVelocity().length()).isCloseTo(6, within(0.01));
                assertThat(person.position().distance(move.position())).isLessThan(1e-9);
            }
            assertThat(table.pose().inverseTransformPoint(person.position()).distance(new Vec3(3, 1.41, 0)))
                    .isLessThan(1e-4);
        }
    }

    @Test
    void pushesALightBoxAlongAndIsStoppedByAHeavyOne() {
        Course.forEach(course -> {
            course.ground(-9, 0, 19, 0);
            int crate = course.box(BodyKind.DYNAMIC, 1.5, 0.5, 0.5, 0.5);
            course.walk(2, 0, 120);
            assertThat(course.feet.x()).isGreaterThan(3.5);
            assertThat(course.position(crate).x() - course.feet.x()).isBetween(0.8, 0.9);
            course.controller = course.controller.withPushForce(2);
            course.controller2 = course.controller2.withPushForce(2);
            course.walk(2, 0, 90);
            double stalled = course.feet.x();
            course.walk(2, 0, 30);
            assertThat(course.feet.x()).isCloseTo(stalled, within(0.01));
        });
    }

    @Test
    void ballThatLeansOnItDoesNotShoveIt() {
        World world = new World(new Vec3(3, -9.81, 0));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        Body ball = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(-1, 0.5, 0)), new Ball(0.5));
        Body person = person(world, 0, 0);
        for (int step = 0; step < 90; step++) {
            assertThat(walk(CharacterController.DEFAULT, person, 0)
                            .translation()
                            .length())
                    .isLessThan(1e-9);
            world.step(DT);
        }
        assertThat(ball.position().x()).isCloseTo(-0.8, within(0.005));
    }

    @Test
    void standsStillOnAPileOfDynamicBoxesUnderItsWeight() {
        World world = new World();
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y))
                .withLocalPose(new Pose(new Vec3(0, -2, 0), Quat.IDENTITY)));
        for (double y : new double[] {-1.5, -0.5}) {
            world.addBody(
                    BodyDefinition.DYNAMIC.withPosition(new Vec3(0, y, 0)),
                    ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.5)).withMass(20));
        }
        Body person = person(world, 0.3, 0.1);
        for (int step = 0; step < 120; step++) {
            CharacterMove move = walk(CharacterController.DEFAULT.withMass(70), person, 0);
            assertThat(move.grounded()).isTrue();
            assertThat(move.translation().length()).isLessThan(step < 90 ? 0.01 : 1e-4);
            world.step(DT);
        }
    }

    @Test
    void weightPressesOnDynamicGround() {
        World world = new World();
        Body raft = world.addBody(
                BodyDefinition.DYNAMIC.withPosition(new Vec3(0, -0.5, 0)).withGravityScale(0),
                ColliderDefinition.of(new Cuboid(2, 0.5, 2)).withMass(700));
        walk(CharacterController.DEFAULT.withMass(70), person(world, 1, 0), 0);
        assertThat(raft.force().distance(new Vec3(0, -70 * 9.81, 0))).isLessThan(1e-9);
        assertThat(raft.torque().z()).isCloseTo(-70 * 9.81, within(1e-9));
    }

    @Test
    void charactersThatMeetHeadOnStopApart() {
        World world = new World();
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        Body left = person(world, -1, 0);
        Body right = person(world, 1.03, 0);
        for (int step = 0; step < 60; step++) {
            walk(CharacterController.DEFAULT, left, 4);
            walk(CharacterController.DEFAULT, right, -4);
            world.step(DT);
            assertThat(right.position().x() - left.position().x()).isGreaterThan(0.6);
        }
        assertThat(right.position().x()).isCloseTo(0.3, within(0.1));
    }
}
