package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What only space has: corners between walls, ridges, and ground that is rough both ways. */
class CornersTest {
    private static void forEachFigure(Consumer<Course> check) {
        for (Course.Figure figure : Course.Figure.values()) {
            Course course = new Course(Course.Build.SOLIDS, figure);
            course.add(new HalfSpace(Vec3.Y), Pose.IDENTITY);
            assertThatCode(() -> check.accept(course)).as("%s", figure).doesNotThrowAnyException();
        }
    }

    private static Pose at(double x, double y, double z) {
        return new Pose(new Vec3(x, y, z), Quat.IDENTITY);
    }

    @Test
    void comesToRestInACornerOfAnyAngleAndWalksOut() {
        for (double half : new double[] {0.1, 0.5, Math.PI / 4, 1.4}) {
            forEachFigure(course -> {
                for (int side : new int[] {-1, 1}) {
                    course.add(new HalfSpace(new Vec3(-Math.sin(half), 0, side * Math.cos(half))), at(6, 0, 0));
                }
                course.walk(8, 0.3, 60);
                course.assertStill(8, 0.3);
                Vec3 cornered = course.feet;
                assertThat(cornered.z()).isCloseTo(0, within(1e-4));
                course.walk(-4, 0, 15);
                assertThat(course.feet.x()).isCloseTo(cornered.x() - 1, within(1e-6));
            });
        }
    }

    @Test
    void keepsItsLevelSpeedAndHeadingOverRoughGround() {
        Dice dice = new Dice(4);
        forEachFigure(course -> {
            double[] heights = new double[41 * 41];
            Arrays.setAll(heights, _ -> 1 + 0.25 * dice.share());
            course.add(HeightField.of(41, 41, heights, new Vec3(16, 1, 16)), Pose.IDENTITY);
            course.feet = new Vec3(-6, 1.25, -4);
            course.walk(0, 0, 30);
            for (int step = 1; step <= 150; step++) {
                course.walk(4, 3, 1);
                assertThat(course.grounded).isTrue();
                assertThat(Math.hypot(course.feet.x() + 6 - step / 15.0, course.feet.z() + 4 - step / 20.0))
                        .isLessThan(0.01);
            }
        });
    }

    @Test
    void cannotClimbASteepPyramidByItsRidgesOrAConeByCirclingIt() {
        Shape pyramid = ConvexHull.of(-2, 0, -2, 2, 0, -2, 2, 0, 2, -2, 0, 2, 0, 3.5, 0);
        for (Shape peak : List.of(pyramid, new Cone(5, 6))) {
            forEachFigure(course -> {
                course.add(peak, Pose.IDENTITY);
                course.feet = new Vec3(3, 0, 3);
                for (int step = 0; step < 200; step++) {
                    Vec3 inward = new Vec3(-course.feet.x(), 0, -course.feet.z()).normalize();
                    double round = step < 60 ? 0 : 2;
                    course.walk(3 * inward.x() + round * inward.z(), 3 * inward.z() - round * inward.x(), 1);
                    assertThat(course.feet.y()).isLessThan(0.01);
                }
            });
        }
    }

    @Test
    void stepsOverAPipeAThinFenceAndVoxels() {
        Shape fence = new Triangle(new Vec3(0, 0.25, -9), new Vec3(0, 0.25, 9), new Vec3(0, -9, 0));
        Shape kerb = Voxels.of(
                new Vec3(0, 0, -0.25), 0.25, new int[] {0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1});
        for (Shape obstacle : List.of(new Capsule(new Vec3(0, 0.1, -9), new Vec3(0, 0.1, 9), 0.1), fence, kerb)) {
            forEachFigure(course -> {
                course.add(obstacle, at(1, 0, 0));
                course.walk(1.5, 0, 120);
                assertThat(course.feet.distance(new Vec3(3, 0, 0)))
                        .as("%s", obstacle)
                        .isLessThan(0.1);
            });
        }
    }

    @Test
    void climbsStairsAslantWhilePressingOnTheirWall() {
        forEachFigure(course -> {
            course.add(new HalfSpace(Vec3.Z.negate()), at(0, 0, 0.5));
            for (int stair = 1; stair <= 5; stair++) {
                course.add(new Cuboid(9, 0.2 * stair, 9), at(9.5 + 0.3 * stair, 0, 0));
            }
            course.walk(2, 3, 90);
            assertThat(course.feet.distance(new Vec3(3, 1, 0.2 - Course.SKIN))).isLessThan(0.01);
        });
    }

    @Test
    void surfacesFromAFloorOfVoxels() {
        int[] cells = new int[3 * 10 * 6 * 10];
        Arrays.setAll(cells, at -> at % 3 == 0 ? at / 3 % 10 : at % 3 == 1 ? at / 300 : at / 30 % 10);
        forEachFigure(course -> {
            course.add(Voxels.of(new Vec3(-1, 1, -1), 0.2, cells), Pose.IDENTITY);
            course.feet = new Vec3(0.03, 2.2 - course.figure.halfHeight, 0.05);
            course.move(Vec3.ZERO);
            assertThat(course.feet.y()).isCloseTo(2.2, within(1e-4));
            assertThat(course.stuck).isFalse();
        });
    }
}
