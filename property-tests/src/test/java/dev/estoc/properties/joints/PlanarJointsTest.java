package dev.estoc.properties.joints;

import static dev.estoc.properties.joints.Rig.DT;
import static dev.estoc.properties.joints.Rig.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.Joint2;
import dev.estoc.planar.world.JointDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.planar.world.WorldEvent2;
import dev.estoc.world.JointAxis;
import dev.estoc.world.Motor;
import dev.estoc.world.WorldSettings;
import org.junit.jupiter.api.Test;

class PlanarJointsTest {
    private final World2 world = new World2(new Vec2(0, -G), WorldSettings.DEFAULT.withSleep(false));

    private Body2 disc(double x, double y) {
        return world.addBody(
                BodyDefinition2.DYNAMIC.withPosition(new Vec2(x, y)),
                ColliderDefinition2.of(new Ball2(0.5)).withMass(3).withMask(0));
    }

    @Test
    void aPendulumAndASpringHaveTheirPeriods() {
        Body2 bob = disc(Math.sin(0.05), -Math.cos(0.05));
        world.addJoint(null, bob, JointDefinition2.revolute(Vec2.ZERO));
        assertThat(JointPhysicsTest.period(
                        () -> world.step(DT), () -> bob.position().x()))
                .isCloseTo(2 * Math.PI * Math.sqrt(1.125 / G), withinPercentage(0.2));
        Body2 weight = disc(0, -2);
        world.addJoint(null, weight, JointDefinition2.spring(Vec2.ZERO, weight.position(), 2, 300, 0));
        assertThat(JointPhysicsTest.period(
                        () -> world.step(DT), () -> weight.velocity().y()))
                .isCloseTo(2 * Math.PI / 10, withinPercentage(1));
    }

    @Test
    void eachPresetHoldsAWeightAndReportsIt() {
        Joint2 weld = world.addJoint(null, disc(2, 0), JointDefinition2.fixed(Vec2.ZERO));
        Joint2 rope = world.addJoint(null, disc(0, -1), JointDefinition2.rope(Vec2.ZERO, new Vec2(0, -1), 2));
        Joint2 hinge = world.addJoint(
                null, disc(-1, 0), JointDefinition2.revolute(Vec2.ZERO).withLimits(5, 7));
        Joint2 slider = world.addJoint(
                null,
                disc(0, 0),
                JointDefinition2.prismatic(Vec2.ZERO, Vec2.X.negate()).withMotor(Motor.position(2, 300, 60)));
        world.step(DT, 90);
        for (Joint2 joint : world.joints()) {
            assertThat(joint.force().distance(new Vec2(0, 3 * G))).isLessThan(0.01);
        }
        assertThat(weld.torque()).isCloseTo(6 * G, within(0.01));
        assertThat(rope.position(JointAxis.DISTANCE)).isCloseTo(2, within(1e-3));
        assertThat(hinge.angle()).isCloseTo(7, within(1e-3));
        assertThat(slider.travel()).isCloseTo(2, within(1e-3));
        assertThat(slider.frameB().position().x()).isCloseTo(-2, within(1e-3));
        assertThat(slider.angle()).isCloseTo(0, within(1e-5));
    }

    @Test
    void aGeneralJointMakesASprungWheel() {
        Joint2 wheel = world.addJoint(
                null,
                disc(0, 0),
                JointDefinition2.general(Pose2.IDENTITY)
                        .withLocked(JointAxis.X)
                        .withMotor(JointAxis.Y, Motor.position(0, 300, 60))
                        .withMotor(JointAxis.ABOUT_Z, Motor.velocity(-50, 100)));
        world.step(DT, 90);
        assertThat(wheel.position(JointAxis.Y)).isCloseTo(-G / 100, within(1e-4));
        assertThat(wheel.velocity(JointAxis.ABOUT_Z)).isCloseTo(-50, within(1e-3));
        assertThat(wheel.motorForce(JointAxis.Y)).isCloseTo(3 * G, within(0.01));
    }

    @Test
    void aBreakNamesItsJoint() {
        Body2 weight = disc(1, 0);
        Joint2 weld =
                world.addJoint(weight, null, JointDefinition2.fixed(Vec2.ZERO).withBreakTorque(20));
        world.step(DT);
        assertThat(world.events()).extracting(WorldEvent2::joint).containsExactly(weld);
        assertThat(weight.joints()).containsExactly(weld);
        assertThat(weld.bodyA()).contains(weight);
        world.remove(weld);
        assertThat(world.jointCount()).isZero();
    }

    @Test
    void axesOutOfThePlaneAreRefused() {
        JointDefinition2 hinge = JointDefinition2.revolute(Vec2.ZERO);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hinge.withLimits(JointAxis.SWING, 0, 1))
                .withMessageContaining("2D");
        Joint2 joint = world.addJoint(null, disc(0, 0), hinge);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> joint.setLocked(JointAxis.Z, false))
                .withMessageContaining("2D");
    }
}
