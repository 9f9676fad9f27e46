package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.control.PdController;
import dev.estoc.control.PidController;
import dev.estoc.control.Targets;
import dev.estoc.control.Twist;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.control.PdController2;
import dev.estoc.planar.control.PidController2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.properties.Dice;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PdControllerTest {
    private static final double DT = 1.0 / 60;
    private static final PdController DEADBEAT = new PdController(1 / DT, 1);

    /** A body whose centre of mass is well away from its origin. */
    private static Body lopsided(World world, Dice dice) {
        return world.addBody(
                BodyDefinition.DYNAMIC
                        .withPose(new Pose(dice.vector(), dice.rotation()))
                        .withVelocity(dice.vector())
                        .withAngularVelocity(dice.vector()),
                ColliderDefinition.of(new Cuboid(0.2, 0.5, 0.9))
                        .withMask(0)
                        .withLocalPose(new Pose(dice.vector(), dice.rotation())));
    }

    @Test
    void oneStepBringsAFreeBodyToItsTarget() {
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 20; trial++) {
            World world = new World(Vec3.ZERO);
            Body body = lopsided(world, dice);
            Pose target = new Pose(dice.vector().scale(10), dice.rotation());
            DEADBEAT.drive(body, target);
            assertThat(body.angularVelocity().length() * DT).isLessThanOrEqualTo(Math.PI);
            world.step(DT);
            assertThat(body.position().distance(target.position())).isLessThan(1e-9);
            assertThat(body.rotation().angleTo(target.rotation())).isLessThan(1e-9);
        }
    }

    @Test
    void oneStepBringsABodyOfThePlaneToItsTargetTheShortWayRound() {
        World2 world = new World2(Vec2.ZERO);
        Body2 body = world.addBody(
                BodyDefinition2.DYNAMIC.withRotation(Rot2.fromAngle(3)).withVelocity(Vec2.X),
                ColliderDefinition2.of(new Cuboid2(1, 2)).withLocalPose(new Pose2(new Vec2(2, 1), Rot2.IDENTITY)));
        Pose2 target = new Pose2(new Vec2(4, -5), Rot2.fromAngle(-3));
        PdController2 controller = new PdController2(1 / DT, 1);
        assertThat(controller.correction(body, target).angular() * DT).isCloseTo(2 * Math.PI - 6, within(1e-12));
        controller.drive(body, target);
        world.step(DT);
        assertThat(body.position().distance(target.position())).isLessThan(1e-9);
        assertThat(body.rotation().angle()).isCloseTo(-3, within(1e-9));
    }

    @Test
    void positionAloneIsReachedWhateverTheTargetsRotation() {
        Dice dice = new Dice(2);
        World world = new World(Vec3.ZERO);
        Body body = lopsided(world, dice);
        body.setAngularVelocity(Vec3.ZERO);
        Quat before = body.rotation();
        DEADBEAT.withAxes(Set.of(Axis.X, Axis.Y, Axis.Z)).drive(body, new Pose(Vec3.X, dice.rotation()));
        world.step(DT);
        assertThat(body.position().distance(Vec3.X)).isLessThan(1e-9);
        assertThat(body.rotation().angleTo(before)).isLessThan(1e-9);
    }

    @Test
    void eachAxisHasItsOwnGainsAndCanBeMasked() {
        PdController controller = new PdController(2, 0.5)
                .withGains(10, 1, Axis.Y, Axis.ABOUT_Z)
                .withAxes(Set.of(Axis.X, Axis.Y, Axis.ABOUT_X, Axis.ABOUT_Z));
        Twist errors = new Twist(new Vec3(1, 2, 3), new Vec3(4, 5, 6));
        Twist ones = new Twist(new Vec3(1, 1, 1), new Vec3(1, 1, 1));
        assertThat(controller.correctionFromErrors(errors, ones))
                .isEqualTo(new Twist(new Vec3(2.5, 21, 0), new Vec3(8.5, 0, 61)));
        assertThat(List.of(controller.kp(Axis.Y), controller.kd(Axis.Z))).containsExactly(10.0, 0.5);
    }

    @Test
    void linearAndAngularCorrectionsAreThePartsOfTheWhole() {
        Body body = new World().addBody(BodyDefinition.DYNAMIC.withVelocity(Vec3.Y), new Ball(1));
        PdController controller = new PdController(3, 0.5);
        Pose target = new Pose(Vec3.X, Quat.fromAxisAngle(Vec3.Z, 1.5 * Math.PI));
        Twist whole = controller.correction(body, target, new Twist(Vec3.Z, Vec3.X));
        assertThat(controller.linearCorrection(body, Vec3.X, Vec3.Z))
                .isEqualTo(whole.linear())
                .isEqualTo(new Vec3(3, -0.5, 0.5));
        assertThat(controller.angularCorrection(body, target.rotation(), Vec3.X))
                .isEqualTo(whole.angular());
        assertThat(whole.angular().distance(new Vec3(0.5, 0, -1.5 * Math.PI))).isLessThan(1e-12);
    }

    @Test
    void integralRemovesTheSagThatGravityLeaves() {
        World2 world = new World2(new Vec2(0, -9.81), WorldSettings.DEFAULT.withSleep(false));
        Body2 body = world.addBody(BodyDefinition2.DYNAMIC, new Ball2(1));
        PidController2 plain = new PidController2(10, 0, 1);
        for (PidController2 controller : List.of(plain, plain.withGains(10, 30, 1))) {
            for (int step = 0; step < 300; step++) {
                controller.drive(body, Pose2.IDENTITY, DT);
                world.step(DT);
            }
            assertThat(Math.abs(body.position().y()) > 1e-3).isEqualTo(controller.ki(Axis.Y) == 0);
        }
        assertThat(body.position().length()).isLessThan(1e-6);
    }

    @Test
    void integralStopsAtItsLimitAndCanBeResetAndSet() {
        PidController controller = new PidController(0, 2, 0).withIntegralLimit(0.25, Axis.X, Axis.ABOUT_Y);
        Twist error = new Twist(new Vec3(1, 1, 0), new Vec3(0, -1, 0));
        controller.correctionFromErrors(error, Twist.ZERO, 0.5);
        assertThat(controller.correctionFromErrors(error, Twist.ZERO, 0.5))
                .isEqualTo(new Twist(new Vec3(0.5, 2, 0), new Vec3(0, -0.5, 0)));
        Twist kept = controller.integral();
        controller.reset();
        assertThat(controller.correctionFromErrors(Twist.ZERO, Twist.ZERO, 1)).isEqualTo(Twist.ZERO);
        controller.setIntegral(kept);
        assertThat(controller
                        .correctionFromErrors(Twist.ZERO, Twist.ZERO, 1)
                        .linear()
                        .y())
                .isEqualTo(2);
    }

    @Test
    void batchGivesTheBitsOfALoop() {
        Dice dice = new Dice(3);
        World looped = new World();
        List<Body> bodies = Dice.many(3, () -> lopsided(looped, dice));
        World batched = World.restore(looped.snapshot());
        PidController model = new PidController(5, 7, 0.3).withIntegralLimit(0.05);
        List<PidController> controllers = Dice.many(2, () -> model.withIntegralLimit(0.05));
        Targets targets = Targets.NONE
                .withPositions(Reals.of(1, 2, 3, 4, 5, 6.0))
                .withRotations(Reals.of(new float[] {0, 1, 0, 0}))
                .withVelocities(Reals.of(0, 0, 1.0));
        double[] integrals = new double[12];
        Twist velocity = new Twist(Vec3.Z, Vec3.ZERO);
        for (int step = 0; step < 3; step++) {
            controllers.get(0).drive(bodies.get(2), new Pose(new Vec3(1, 2, 3), new Quat(0, 1, 0, 0)), velocity, DT);
            controllers.get(1).drive(bodies.get(0), new Pose(new Vec3(4, 5, 6), new Quat(0, 1, 0, 0)), velocity, DT);
            model.driveAll(batched, new int[] {2, 0}, targets, DT, Reals.of(integrals));
            looped.step(DT);
            batched.step(DT);
        }
        assertThat(batched.snapshot()).isEqualTo(looped.snapshot());
        assertThat(integrals[11])
                .isEqualTo(controllers.get(1).integral().angular().z())
                .isNotZero();
    }

    @Test
    void batchOfThePlaneTakesAnglesAndLeavesAloneWhatHasNoTarget() {
        World2 world = new World2();
        Body2 body = world.addBody(BodyDefinition2.DYNAMIC.withVelocity(Vec2.X), new Ball2(1));
        new PdController2(2, 1).driveAll(world, new int[] {0}, Targets.NONE.withRotations(Reals.of(2 * Math.PI + 0.5)));
        assertThat(body.velocity()).isEqualTo(Vec2.X);
        assertThat(body.angularVelocity()).isCloseTo(1, within(1e-12));
    }

    @Test
    void badArgumentsAreNamedAndChangeNothing() {
        World world = new World();
        Body body = world.addBody(BodyDefinition.DYNAMIC, new Ball(1));
        Targets spoilt = Targets.NONE.withPositions(Reals.of(1, 1, 1, 0, Double.NaN, 0));
        assertThatThrownBy(() -> new PdController(-1, 1)).hasMessageContaining("kp");
        assertThatThrownBy(() -> DEADBEAT.driveAll(world, new int[] {0, 0}, spoilt))
                .hasMessageContaining("NaN in row 1");
        assertThatThrownBy(() -> DEADBEAT.driveAll(world, new int[] {0}, spoilt))
                .hasMessageContaining("holds 6 numbers");
        assertThatThrownBy(() -> DEADBEAT.driveAll(world, new int[] {0, 1}, Targets.NONE))
                .hasMessageContaining("rows[1]");
        assertThatThrownBy(() ->
                        DEADBEAT.driveAll(world, new int[] {0}, Targets.NONE.withRotations(Reals.of(new double[4]))))
                .hasMessageContaining("zeros in row 0");
        assertThat(body.velocity()).isEqualTo(Vec3.ZERO);
        world.remove(body);
        assertThatThrownBy(() -> DEADBEAT.correction(body, Pose.IDENTITY)).hasMessageContaining("stale");
    }
}
