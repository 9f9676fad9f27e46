package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A character among fixed things, in every build of the course and with every figure. */
class WalkingTest {
    private static final double NEAR = 1e-4;

    @Test
    void slidesAlongAWallAtFullSpeedAndFallsDownIt() {
        Course.forEach(course -> {
            course.ground(-9, 0, 1, 0, 1, 2, 1, 9, 9, 9);
            course.walk(4, 3, 60);
            assertThat(course.feet.x()).isCloseTo(0.7 - Course.SKIN, within(NEAR));
            assertThat(course.feet.z()).isCloseTo(course.flat ? 0 : 3, within(NEAR));
            assertThat(course.normals).anyMatch(normal -> normal.x() < -0.999).anyMatch(normal -> normal.y() > 0.999);
            course.assertStill(4, 0);
            course.feet = course.feet.add(new Vec3(0, 5, 0));
            course.walk(4, 0, 50);
            assertThat(course.feet.y()).isCloseTo(5 - 9.81 * Course.DT * Course.DT * 50 * 51 / 2, within(NEAR));
            assertThat(course.grounded || course.sliding).isFalse();
        });
    }

    @Test
    void crossesSeamsAtNineMetresASecondWithNoJitter() {
        Course.forEach(course -> {
            course.ground(-1, 0, 0.5, 0, 0.6, 0, 2, 0, 2.01, 0, 7, 0, 30, 0);
            course.dt = 1.0 / 30;
            for (int step = 1; step <= 60; step++) {
                course.walk(9, 0.5, 1);
                assertThat(course.grounded).isTrue();
                assertThat(course.feet.x()).isCloseTo(0.3 * step, within(1e-6));
                assertThat(course.feet.y()).isCloseTo(0, within(1e-6));
            }
        });
    }

    @Test
    void climbsAndStandsOnASlopeAtTheLimit() {
        Course.forEach(course -> {
            course.ground(-9, 0, 1, 0, 11, 10);
            course.walk(4, 1, 90);
            assertThat(course.feet.x()).isCloseTo(6, within(NEAR));
            assertThat(course.feet.z()).isCloseTo(course.flat ? 0 : 1.5, within(NEAR));
            course.assertStill(0, 0);
            for (int step = 0; step < 90; step++) {
                course.walk(-4, 0, 1);
                assertThat(course.grounded).as("on the way down").isTrue();
            }
            assertThat(course.feet.x()).isCloseTo(0, within(NEAR));
        });
    }

    @Test
    void cannotClimbASlopePastTheLimitAndSlidesDownIt() {
        for (double degrees : new double[] {45.5, 60, 85}) {
            Course.forEach(course -> {
                double run = 1 / Math.tan(Math.toRadians(degrees));
                course.ground(-9, 0, 1, 0, 1 + run, 1, 1 + 10 * run, 10);
                course.walk(4, 0, 60);
                assertThat(course.feet.y()).isCloseTo(0, within(NEAR));
                course.assertStill(4, 0);
                course.feet = new Vec3(0.6 + 4 * run, 5, 0);
                boolean slid = false;
                for (int step = 0; step < 150; step++) {
                    course.walk(4, 0, 1);
                    slid |= course.sliding;
                }
                assertThat(slid && course.grounded).isTrue();
                assertThat(course.feet.y()).isCloseTo(0, within(NEAR));
            });
        }
    }

    @Test
    void takesStairsUpAndDownAtAnySpeedWithoutLeavingThem() {
        for (double[] stair : new double[][] {{0.18, 0.28, 0.2}, {0.2, 0.2, 4}, {0.29, 0.4, 1.5}, {0.15, 0.3, 12}}) {
            Course.forEach(course -> {
                double[] line = new double[28];
                Arrays.setAll(
                        line,
                        at -> at % 2 == 1
                                ? Math.divideExact(at, 4) * stair[0]
                                : 1 + Math.divideExact(at - 2, 4) * stair[1]);
                line[0] = -9;
                line[26] = 19;
                course.ground(line);
                double speed = stair[2];
                int steps = (int) Math.round(4 / speed / Course.DT);
                for (int step = 0; step < 2 * steps; step++) {
                    double before = course.feet.y();
                    double way = step < steps ? 1 : -1;
                    course.walk(way * speed, 0, 1);
                    assertThat(course.grounded).as("grounded at %s m/s", speed).isTrue();
                    assertThat(way * (course.feet.y() - before)).isGreaterThan(-NEAR);
                    if (step == steps - 1) {
                        assertThat(course.feet.x()).as("x at %s m/s", speed).isCloseTo(4, within(0.01));
                        assertThat(course.feet.y()).isCloseTo(6 * stair[0], within(NEAR));
                    }
                }
                assertThat(course.feet.y()).isCloseTo(0, within(NEAR));
            });
        }
    }

    @Test
    void climbsAStepUpToTheLimitAndNoHigher() {
        for (double height : new double[] {0.3, 0.305, 0.5}) {
            Course.forEach(course -> {
                course.ground(-9, 0, 1, 0, 1, height, 9, height);
                course.walk(3, 0, 60);
                assertThat(course.feet.y()).as("at %s", height).isCloseTo(height <= 0.3 ? height : 0, within(NEAR));
            });
        }
    }

    @Test
    void climbsALowBevelThatIsTooSteepToWalk() {
        Course.forEach(course -> {
            course.ground(-9, 0, 1, 0, 1.12, 0.2, 9, 0.2);
            course.walk(1, 0, 120);
            assertThat(course.feet.x()).isCloseTo(2, within(0.02));
        });
    }

    @Test
    void stepsAndSnapsOnlyIfAskedTo() {
        Course.forEach(course -> {
            course.ground(-9, -0.2, -1, -0.2, -1, 0, 1, 0, 1, 0.2, 9, 0.2);
            course.controller = course.controller.withStepHeight(0).withSnapDistance(0);
            course.controller2 = course.controller2.withStepHeight(0).withSnapDistance(0);
            course.walk(4, 0, 30);
            assertThat(course.feet.x()).isLessThan(0.8);
            boolean flew = false;
            for (int step = 0; step < 60; step++) {
                course.walk(-4, 0, 1);
                flew |= !course.grounded;
            }
            assertThat(flew && course.grounded).isTrue();
        });
    }

    @Test
    void jumpsAndIsStoppedByACeiling() {
        Course.forEach(course -> {
            double roof = 2 * (course.figure.halfHeight + Course.SKIN) + 0.5;
            course.ground(-9, 0, 9, 0);
            course.block(-9, roof, 9, roof, 0, 9);
            course.rising = 5;
            course.walk(0, 0, 1);
            assertThat(course.grounded).isFalse();
            course.walk(1, 0, 12);
            assertThat(course.feet.y()).isCloseTo(0.5, within(NEAR));
            assertThat(course.normals).anyMatch(normal -> normal.y() < -0.999);
            course.walk(0, 0, 60);
            assertThat(course.grounded).isTrue();
        });
    }

    @Test
    void stopsUnderACeilingThatClosesInAndBacksOut() {
        Course.forEach(course -> {
            course.ground(-9, 0, 0, 0, 9, 0.9);
            course.block(0, 2.5, 9, 0.9, 9, 9, 0, 9);
            course.walk(4, 0, 150);
            course.assertStill(4, 0);
            Vec3 wedged = course.feet;
            course.walk(4, 2, 30);
            assertThat(course.feet.z()).isCloseTo(course.flat ? 0 : 1, within(NEAR));
            course.walk(-4, 0, 15);
            assertThat(course.feet.x()).isCloseTo(wedged.x() - 1, within(NEAR));
        });
    }

    @Test
    void standsInACreaseOfTwoSteepSlopesAndWalksAlongIt() {
        Course.forEach(course -> {
            course.ground(-4, 8, 0, 0, 3, 8);
            course.feet = new Vec3(0.2, 4, 0);
            course.walk(0, 0, 120);
            assertThat(course.grounded).isTrue();
            course.assertStill(0, 0);
            course.assertStill(3, 0);
            course.walk(0, 2, 60);
            assertThat(course.feet.z()).isCloseTo(course.flat ? 0 : 2, within(NEAR));
        });
    }

    @Test
    void walksThroughAGapTooLowForItsSkin() {
        Course.forEach(course -> {
            double roof = 2 * course.figure.halfHeight + 1.5 * Course.SKIN;
            course.ground(-9, 0, 1, 0, 2, 0, 9, 0);
            course.block(-9, roof, 1.5, roof, 0, 9);
            course.block(1.5, roof, 9, roof, 5, 9);
            course.walk(3, 0, 60);
            assertThat(course.feet.x()).isCloseTo(3, within(NEAR));
            assertThat(course.grounded && !course.stuck).isTrue();
            course.assertStill(0, 0);
        });
    }

    @Test
    void noMoveIsLongEnoughToPassAThinWall() {
        Course.forEach(course -> {
            course.ground(-9, 0, 5, 0, 5, 9, 5.001, 9, 5.001, 0, 9, 0);
            for (double length : new double[] {10, 1e3, 1e6}) {
                course.feet = Vec3.ZERO;
                course.move(new Vec3(length, -1, 0));
                assertThat(course.feet.x()).isCloseTo(4.7 - Course.SKIN, within(NEAR));
            }
        });
    }

    @Test
    void recoversFromTheFloorAndFromACorner() {
        Course.forEach(course -> {
            course.ground(-9, 0, -3.1, 0, -3, 0, -2.9, 0, 1, 0, 1, 9, 9, 9);
            for (double depth : new double[] {0.005, 0.1, 0.9 * course.figure.halfHeight}) {
                course.feet = new Vec3(-3.02, -depth, 0.1);
                course.move(Vec3.ZERO);
                assertThat(course.feet.y()).as("from %s", depth).isCloseTo(0, within(NEAR));
                assertThat(course.grounded && !course.stuck).isTrue();
            }
            course.feet = new Vec3(0.8, -0.1, 0);
            course.move(Vec3.ZERO);
            assertThat(course.feet.distance(new Vec3(0.7 - Course.SKIN, 0, 0))).isLessThan(0.02);
            assertThat(course.clearance()).isCloseTo(Course.SKIN, within(NEAR));
        });
    }

    @Test
    void walksTenThousandKilometresFromTheOrigin() {
        Course.forEach(course -> {
            double far = 1e7;
            course.ground(far - 9, 0, far + 1, 0, far + 1, 0.25, far + 3, 0.25, far + 3, 9, far + 9, 9);
            course.feet = new Vec3(far, 0, 0);
            course.walk(4, 0, 60);
            assertThat(course.feet.distance(new Vec3(far + 2.7 - Course.SKIN, 0.25, 0)))
                    .isLessThan(NEAR);
            course.assertStill(4, 0);
        });
    }
}
